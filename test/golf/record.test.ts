import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mean, range, sum } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { readIndex } from "../../src/golf/figures.js";
import { replay } from "../../src/golf/handicap/record.js";
import { formOf } from "../../src/golf/handicap/spread.js";
import { card, day, NO_INDEXES, PARS, round, roundOf, tee } from "./support.js";

const starting = (index) => ({ startingIndex: index * 10, pinnedIndex: null });
const nine = (n, total, changes) => round(n, { stretch: "front", total, ...changes });
const indexes = ({ lines }) => lines.map((line) => line.indexAfter);
const adjusted = (system, played, given = NO_INDEXES) =>
  replay(system, [round(0, played)], given).lines[0].posting;

describe("whs", () => {
  it("counts a 9 on the easiest hole of a nine as 7 off a nine-hole handicap of 9", () => {
    const indexes = [17, 3, 7, 1, 11, 5, 15, 13, 9];
    const played = {
      tee: tee({ pars: PARS.slice(0, 9), indexes, rating: 360 }),
      stretch: "front",
      card: card([9, ...PARS.slice(1, 9)]),
    };
    expect(adjusted("whs", played, starting(18)).adjusted).toBe(36 - 4 + 7);
  });

  it("caps holes at par + 5 with no index, and takes a pick-up as its likely score or the cap", () => {
    expect(adjusted("whs", { card: card([15, "x", "6x", ...PARS.slice(3)]) }).adjusted).toBe(72 + 5 + 5 + 3);
    expect(adjusted("whs", { card: card([15, "x", "9x", ...PARS.slice(3)]) }, starting(0)).adjusted).toBe(
      72 + 2 + 2 + 2,
    );
  });

  it("fills in from 14 holes, and otherwise posts a whole nine or nothing", () => {
    expect(adjusted("whs", { card: card(PARS.slice(0, 14)) }, starting(18))).toMatchObject({
      holes: 18,
      adjusted: 76,
    });
    expect(adjusted("whs", { card: card(PARS.slice(0, 13)) }, starting(18))).toMatchObject({
      holes: 9,
      adjusted: 36,
      rating: 360,
    });
    expect(adjusted("whs", { card: card(PARS.slice(0, 8)) })).toBeNull();
  });

  it("needs 54 holes, and doubles a nine that is played with no index", () => {
    const record = replay(
      "whs",
      range(0, 6).map((n) => nine(n, 45)),
      NO_INDEXES,
    );
    expect(record.lines[0].differential).toBe(180);
    expect(indexes(record)).toEqual([null, null, null, null, null, 170]);
  });

  it("takes expected scores from a starting index, which makes no score exceptional", () => {
    expect(replay("whs", [nine(0, 45)], starting(20)).lines[0].differential).toBe(90 + 104 + 12);
    expect(indexes(replay("whs", [5, 5, 5].map(roundOf), starting(20))).at(-1)).toBe(30);
  });

  it("judges the rounds of one day by that morning's index", () => {
    const history = [20, 20, 20, 20, 20].map(roundOf);
    const sameDay = replay("whs", [...history, roundOf(12, 9), roundOf(12, 9)], NO_INDEXES);
    const nextDay = replay("whs", [...history, roundOf(12, 9), roundOf(12, 10)], NO_INDEXES);
    expect(sameDay.working.index).toBe(105);
    expect(nextDay.working.index).toBe(115);
  });

  it("caps a rise at 5.0 over the Low Index until that is a year old", () => {
    const steady = range(0, 20).map((n) => roundOf(10, n));
    const worse = (from) => range(0, 20).map((n) => roundOf(25, from + n));
    expect(replay("whs", [...steady, ...worse(20)], NO_INDEXES).working).toMatchObject({
      index: 150,
      cappedFrom: 100,
    });
    const later = replay("whs", [...steady, ...worse(20), roundOf(25, 500), roundOf(25, 501)], NO_INDEXES);
    expect(indexes(later).slice(-2)).toEqual([150, 200]);
  });

  it("takes off the PCC, and never gives more than 54.0", () => {
    expect(replay("whs", [round(0, { total: 82, pcc: 2 })], NO_INDEXES).lines[0].differential).toBe(80);
    expect(replay("whs", [70, 70, 70].map(roundOf), NO_INDEXES).working.index).toBe(540);
  });
});

describe("usga2016", () => {
  it("combines nines in order, adding ratings and averaging slopes", () => {
    const second = nine(2, 44, { rating: { rating: 350, slope: 131 } });
    const { lines } = replay("usga2016", [nine(0, 45), round(1, { total: 80 }), second], NO_INDEXES);
    expect(lines.map((line) => line.differential)).toEqual([null, 80, 167]);
  });

  it("stops at 36.4, or 40.4 from a women's tee", () => {
    const record = (women) =>
      replay(
        "usga2016",
        range(0, 5).map((n) => round(n, { total: 130, tee: tee({ women }) })),
        NO_INDEXES,
      );
    expect([record(false).working.index, record(true).working.index]).toEqual([364, 404]);
  });

  it("truncates a plus index towards zero, and ignores the PCC", () => {
    const rounds = range(0, 5).map((n) => round(n, { total: 70, pcc: 3 }));
    expect(replay("usga2016", rounds, NO_INDEXES).working.index).toBe(-19);
  });

  it("caps a newcomer's holes as for the highest index", () => {
    expect(adjusted("usga2016", { card: card([15, ...PARS.slice(1)]) }).adjusted).toBe(72 - 4 + 9);
  });
});

describe("the index that sets strokes", () => {
  const three = [14, 15, 16].map(roundOf);
  it.each([
    [[], NO_INDEXES, null],
    [[roundOf(15, 0), nine(1, 42)], NO_INDEXES, { index: 100, source: "provisional" }],
    [three.slice(0, 2), starting(20), { index: 200, source: "starting" }],
    [three, starting(20), { index: 120, source: "calculated" }],
    [three, { startingIndex: 200, pinnedIndex: 0 }, { index: 0, source: "pinned" }],
  ])("%#", (rounds, given, playing) => {
    expect(replay("whs", rounds, given).playing).toEqual(playing);
  });

  it.each([
    ["NH", null],
    ["", null],
    ["999", null],
    ["19.1M", 191],
    ["+2", -20],
    ["-1.2", -12],
    ["12,4", 124],
    ["+0", 0],
  ])("reads %j", (typed, index) => {
    expect(readIndex(typed)).toBe(index);
  });

  it.each(["55", "twelve", "1.2.3", "+30"])("refuses %j", (typed) => {
    expect(() => readIndex(typed)).toThrow(/An index is from/);
  });
});

describe("spread", () => {
  const TABLE_1 = [-1511, -1006, -792, -632, -500, -384, -277, -178, -82, 11, 103, 196, 291, 389, 492, 3880];
  const eighteens = (values) => values.map((differential) => ({ holes: 18, differential }));

  it("is the paper's Table 1 on the lowest 16 of the latest 20, within 1.5 and 8", () => {
    const differentials = fc.array(
      fc.integer({ min: -30, max: 300 }).map((n) => n / 10),
      { minLength: 20, maxLength: 30 },
    );
    fc.assert(
      fc.property(differentials, (values) => {
        const sorted = values.slice(-20).sort((a, b) => a - b);
        const paper = sum(TABLE_1.map((q, n) => (q / 10_000) * sorted[n]));
        expect(replay("whs", values.map(roundOf), NO_INDEXES).form.spread).toBeCloseTo(
          Math.min(8, Math.max(1.5, paper)),
          9,
        );
      }),
    );
  });

  it("blends a short record with what is usual for the index", () => {
    expect(formOf(eighteens([10, 30]), 10)).toMatchObject({ mean: 20, spread: expect.closeTo(3.8) });
    expect(formOf(eighteens([10, 13, 30]), 10).spread).toBeCloseTo((3 * 1.181636) / 18 + (3.8 * 17) / 18);
  });

  it.each(["whs", "usga2016"])("averages the same from nines as from eighteens under %s", (system) => {
    const random = seeded(11);
    const overPar = () => [-1, 0, 0, 0, 1, 1, 1, 1, 2, 2][Math.floor(random() * 10)];
    const average = (holes) =>
      mean(
        range(0, 300).map(() => {
          const played = (n) => ({
            date: day(n),
            stretch: holes === 9 ? "front" : "both",
            card: card(PARS.slice(0, holes).map((par) => par + overPar())),
          });
          return replay(
            system,
            range(0, 24).map((n) => round(n, played(n))),
            starting(14),
          ).form.spread;
        }),
      );
    expect(Math.abs(average(9) / average(18) - 1)).toBeLessThan(0.05);
  });
});
