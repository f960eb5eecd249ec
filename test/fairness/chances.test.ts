import { describe, expect, test } from "vitest";
import { chunk, mean, range, sum } from "../../src/base/lists.js";
import { abilityOf } from "../../src/fairness/ability.js";
import { winChances } from "../../src/fairness/chances.js";
import { compareMethods } from "../../src/fairness/compare.js";
import { NO_WISHES } from "../../src/fairness/field.js";
import { unfairness } from "../../src/fairness/measures.js";
import { outlooksOf } from "../../src/fairness/outlook.js";
import { splitFour } from "../../src/fairness/split.js";
import { teamStrengthFor } from "../../src/fairness/strength.js";
import { layoutOf } from "../../src/golf/course.js";
import { FORMAT_NAMES, FORMATS } from "../../src/golf/formats/index.js";
import { strokesOnHole } from "../../src/golf/strokes.js";
import { METHODS } from "../../src/golf/teams.js";
import { entrant, inventContest, inventRecords, TEE } from "./golfers.js";

const [RECORD] = inventRecords(1, 20);
const twins = (...extraStrokes) =>
  extraStrokes.map((extra, id) => {
    const player = entrant(id, RECORD);
    return { ...player, strokes: player.strokes + extra };
  });
const weekOf = (players, format = "bestball") => ({ players, size: 2, format, seed: 1 });
const inOrder = (players, size = 2) => chunk(players, size).map((members) => ({ members, blinds: [] }));
const chancesOf = (players, format) => winChances(weekOf(players, format), inOrder(players));

describe("the model", () => {
  test.each(FORMAT_NAMES)(
    "ranks a team's strength as every combination of its balls does, under %s",
    async (name) => {
      const format = FORMATS[name];
      const outlooks = await outlooksOf(inventContest(8, { format: name }));
      const expected = (seats, hole, nets = []) => {
        if (nets.length === seats.length) {
          return sum(
            format
              .counting(nets.toSorted((a, b) => a - b))
              .map((net) => (format.points ? -format.points(net) : net)),
          );
        }
        const { best, odds } = outlooks[seats[nets.length]].holes[hole];
        return sum(
          [...odds, 1].map(
            (upTo, n) => (upTo - (odds[n - 1] ?? 0)) * expected(seats, hole, [...nets, best + n]),
          ),
        );
      };
      for (const size of format.sizes) {
        const [first, second] = chunk(range(0, 8), size);
        const strength = teamStrengthFor(outlooks, format, size);
        const gap = sum(range(0, 18).map((hole) => expected(first, hole) - expected(second, hole)));
        expect(strength(first)[0] - strength(second)[0]).toBeCloseTo(gap, 1);
      }
    },
  );

  test("finds one level in cards, totals, nines and pick-ups, and is surest of the longest record", () => {
    const [rounds] = inventRecords(1, 40);
    const full = entrant(1, rounds);
    const totals = full.history.map(({ round, posting }) => ({
      ...round,
      card: null,
      total: posting.adjusted,
    }));
    const nines = rounds.map((round) => ({
      ...round,
      stretch: "front",
      card: round.card.map((score, n) => (n < 9 ? score : null)),
    }));
    const pickUps = rounds.map((round) => ({
      ...round,
      card: round.card.map((score, n) => (score > TEE.pars[n] + 3 ? "x" : score)),
    }));
    const { level, doubt } = abilityOf(full);
    for (const record of [totals, nines, pickUps])
      expect(Math.abs(abilityOf(entrant(1, record)).level - level)).toBeLessThan(0.08);
    for (const record of [nines, rounds.slice(0, 3), []])
      expect(abilityOf(entrant(1, record)).doubt).toBeGreaterThan(doubt);
  });

  test("values a streaky player above a steady one of the same average in best-ball, and below in worst-ball", async () => {
    const playing = (id, over) =>
      entrant(
        id,
        RECORD.map((round, week) => ({
          ...round,
          card: TEE.pars.map((par, n) => par + over[(n + week) % 3]),
        })),
      );
    const players = [
      playing(1, [0, 1, 2]),
      playing(2, [0, 1, 2]),
      playing(3, [1, 1, 1]),
      playing(4, [1, 1, 1]),
    ];
    expect((await chancesOf(players, "bestball"))[0]).toBeGreaterThan(0.7);
    expect((await chancesOf(players, "worstball"))[0]).toBeLessThan(0.3);
  });

  test("counts a higher-par tee against the field's par, but for points against its own", async () => {
    const [player] = twins(0);
    const longer = { ...player, id: 9, layout: layoutOf({ ...TEE, pars: TEE.pars.with(0, 5) }, "both") };
    const gap = async (format) => {
      const [own, other] = await outlooksOf(weekOf([player, longer], format));
      return other.holes[0].best - own.holes[0].best;
    };
    expect([await gap("bestball"), await gap("stableford")]).toEqual([1, 0]);
  });

  test.each([-100, 0, 540])("gives sound odds to a newcomer with an index of %i tenths", async (index) => {
    const player = { ...entrant(1, []), index, strokes: index / 10 };
    const [{ holes }] = await outlooksOf(weekOf([player]));
    const net = sum(holes.map(({ best, odds }) => best + sum(odds.map((upTo) => 1 - upTo))));
    expect(net).toBeGreaterThan(0);
    expect(net).toBeLessThan(18);
  });
});

describe("winChances", () => {
  test.each(["bestball", "worstball", "stableford"])(
    "are even for equal teams and rise with strokes, under %s",
    async (format) => {
      const [first, second, third] = await chancesOf(twins(0, 0, 0, 0, 3, 3), format);
      expect(first + second + third).toBeCloseTo(1, 9);
      expect(Math.abs(first - second)).toBeLessThan(0.02);
      expect(third).toBeGreaterThan(0.45);
    },
  );

  test("in match play are for each match, and an odd team plays the first team's card", async () => {
    const chances = await chancesOf(twins(4, 4, 0, 0, 0, 0, 0, 0, 4, 4), "match");
    expect(chances[0]).toBeGreaterThan(0.7);
    expect(chances[0] + chances[1]).toBeCloseTo(1, 9);
    expect(chances.slice(2)).toEqual(Array(3).fill(expect.closeTo(0.5, 1)));
  });

  test("allow for a blind's card counting twice", async () => {
    const [a, b, c, d, e] = twins(0, 0, 0, 0, 0);
    const teams = [...inOrder([a, b, c, d]), { members: [e], blinds: [a] }];
    const [lender, other, borrower] = await winChances(weekOf([a, b, c, d, e]), teams);
    expect(other).toBeGreaterThan(Math.max(lender, borrower) + 0.03);
  });

  test("match how often invented golfers win on rounds that the model has not seen", async () => {
    const errors = [];
    for (const seed of range(1, 13)) {
      const records = inventRecords(4, 320, seed);
      const players = records
        .map((record, id) => entrant(id, record.slice(0, 20)))
        .map((player) => ({ ...player, strokes: player.strokes + (player.id < 2 ? 3 : 0) }));
      const net = (id, week, hole) =>
        records[id][week].card[hole.number - 1] - strokesOnHole(players[id].strokes, hole, 18);
      const total = (ids, week) =>
        sum(players[0].layout.holes.map((hole) => Math.min(...ids.map((id) => net(id, week, hole)))));
      const won = mean(
        range(20, 320).map((week) => (1 + Math.sign(total([2, 3], week) - total([0, 1], week))) / 2),
      );
      errors.push((await chancesOf(players))[0] - won);
    }
    expect(Math.abs(mean(errors))).toBeLessThan(0.05);
  });
});

describe("compareMethods", () => {
  test("puts fair first, without crediting it with what no record can show", async () => {
    const comparisons = await compareMethods(inventContest(16, { size: 4 }), NO_WISHES);
    expect(comparisons.map(({ method }) => method)).toEqual(METHODS);
    for (const { matrix } of comparisons)
      expect(matrix.map(sum)).toEqual(Array(4).fill(expect.closeTo(1, 9)));
    const [wcs, fair] = [comparisons[0], comparisons.at(-1)];
    expect(fair.unfairness).toBeLessThan(wcs.unfairness);
    expect(fair.unfairness).toBeGreaterThan(0.015);
    expect(unfairness(fair.matrix, fair.matrix)).toBeLessThan(0.002);
  });

  test("gives the same teams the same figures", async () => {
    const [wcs, wcsz] = await compareMethods(inventContest(5), NO_WISHES);
    expect({ ...wcsz, method: "wcs" }).toEqual(wcs);
  });

  test("finds one team fair", async () => {
    const [wcs] = await compareMethods(inventContest(3, { size: 4 }), NO_WISHES);
    expect(wcs).toMatchObject({ matrix: [[1]], unfairness: 0 });
  });
});

describe("splitFour", () => {
  test.each(["bestball", "match"])("gives three splits, fairest first, under %s", async (format) => {
    const splits = await splitFour(weekOf(twins(6, 3, -3, -6), format));
    expect(splits.map(({ sides }) => sides.map((side) => side.map(({ id }) => id)).join(" v "))).toEqual([
      "0,3 v 1,2",
      "0,2 v 1,3",
      "0,1 v 2,3",
    ]);
    for (const { chances } of splits) expect(sum(chances)).toBeCloseTo(1, 9);
  });

  test("refuses another number of players", async () => {
    await expect(splitFour(weekOf(twins(0, 0, 0)))).rejects.toThrow("A split takes four players, not 3.");
  });
});
