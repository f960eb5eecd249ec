import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { seatsOf } from "../../src/fairness/field.js";
import { formOf } from "../../src/golf/handicap/spread.js";
import { usgaWorking } from "../../src/golf/handicap/usga2016.js";
import { whsWorking } from "../../src/golf/handicap/whs.js";
import { strokesOnHole } from "../../src/golf/strokes.js";
import { formTeams } from "../../src/golf/teams.js";
import { dealAll, PAPER_METHODS } from "../../src/study/deal.js";
import { meanOf, ratioOf } from "../../src/study/estimate.js";
import { fullRounds, sampler } from "../../src/study/golfers.js";
import { eligibleGolfers, resample } from "../../src/study/resample.js";
import { drawTrial, unfairnessOf } from "../../src/study/trial.js";
import { termsFor, writeNets } from "../../src/study/week.js";
import { inventRecords } from "../fairness/golfers.js";

describe.each([
  ["whs", "both"],
  ["whs", "front"],
  ["usga2016", "both"],
  ["usga2016", "back"],
])("a draw under %s on %s", (system, stretch) => {
  const golfers = eligibleGolfers(inventRecords(4, 70, 1, stretch), system);

  test("has the index and spread that the league's own rules give its 20 differentials", () => {
    for (const golfer of golfers) {
      const rounds = sampler(golfer, system, seeded(1));
      for (const _ of range(0, 10)) {
        const { index, spread } = rounds.draw();
        const scores = rounds.drawn().map(({ differential }) => ({ rounds: [], differential, reduction: 0 }));
        const observations = scores.map(({ differential }) => ({
          holes: golfer.holes,
          differential: (differential * golfer.holes) / 180,
        }));
        expect(index).toBe((system === "whs" ? whsWorking(scores) : usgaWorking(scores, 364)).index);
        expect(spread).toBeCloseTo(formOf(observations, 0).spread, 9);
        expect(new Set([...rounds.drawn(), ...rounds.unused().map((n) => golfer.rounds[n])]).size).toBe(70);
        expect(rounds.unused()).toContain(rounds.anyUnused());
      }
    }
  });

  test.each([-45, 0, 123, 364])("nets a round hole by hole off an index of %i tenths", (index) => {
    const [golfer] = golfers;
    const terms = termsFor(system, 2, golfer.holes, [{ index: -45 }]);
    const { round, layout } = golfer.rounds[5];
    const strokes = terms.strokesOf(index, layout);
    const nets = layout.holes.map(
      (hole) => round.card[hole.number - 1] - hole.par - strokesOnHole(strokes, hole, golfer.holes),
    );
    expect([...writeNets(golfer, 5, index, terms, new Int8Array(golfer.holes))]).toEqual(nets);
  });

  test("shows the methods 20 rounds and plays the other 50", () => {
    const random = seeded(1);
    const samplers = golfers.map((golfer) => sampler(golfer, system, random));
    const { week, decks } = drawTrial(samplers, { system, size: 2, field: 4 }, random);
    const drawn = new Set(samplers.flatMap((rounds) => rounds.drawn().map(({ round }) => round)));
    expect(new Set(week.players.flatMap(({ history }) => history.map(({ round }) => round)))).toEqual(drawn);
    expect([drawn.size, decks.map(({ length }) => length)]).toEqual([80, [50, 50, 50, 50]]);
  });
});

test("the fast deal gives the teams of formTeams, in the same slots", () => {
  const handicap = fc.record({
    index: fc.integer({ min: -5, max: 9 }),
    spread: fc.constantFrom(1.5, 2.25, 3, 4.5, 8),
  });
  const property = fc.property(
    fc.array(handicap, { minLength: 4, maxLength: 40 }),
    fc.constantFrom(2, 4),
    (all, size) => {
      const players = all.slice(all.length % size).map((player, id) => ({ ...player, id }));
      const sorted = (teams) => teams.map((seats) => seats.toSorted());
      for (const method of PAPER_METHODS) {
        expect(sorted(dealAll(players, size)[method])).toEqual(
          sorted(seatsOf(players, formTeams(method, players, size, seeded(1)))),
        );
      }
    },
  );
  fc.assert(property, { seed: 1 });
});

test("totals, pick-ups and unfinished cards are not replayed", () => {
  const [[first, second, third, fourth]] = inventRecords(1, 4);
  const record = [
    { ...first, card: null, total: 90 },
    { ...second, card: second.card.with(3, "7x") },
    { ...third, card: third.card.with(17, null) },
    fourth,
  ];
  expect(fullRounds("whs", record).map(({ round }) => round)).toEqual([fourth]);
});

test("unfairness is 1 when one of two teams always wins, and near 0 when they are equal", () => {
  const players = range(0, 4).map((id) => ({ id }));
  const teams = [
    { members: players.slice(0, 2), blinds: [] },
    { members: players.slice(2), blinds: [] },
  ];
  const measured = (nets) =>
    unfairnessOf(
      { week: { players, size: 2 }, decks: nets.map((net) => [Int8Array.of(net), Int8Array.of(net)]) },
      [{ teams }],
      seeded(1),
    )[0].reduce((a, b) => a + b);
  expect(measured([-1, 5, 0, 0])).toBe(1);
  expect(measured([0, 5, 0, 0])).toBeCloseTo(0, 1);
});

test("standard errors", () => {
  expect(meanOf([1, 2, 3, 6])).toEqual({ value: 3, error: expect.closeTo(Math.sqrt(14 / 3 / 4), 12) });
  expect(ratioOf([1, 2, 4], [2, 4, 8])).toEqual({ value: 0.5, error: 0 });
  expect(ratioOf([1, 3], [4, 4])).toEqual({ value: 0.5, error: 0.25 });
});

test("fair beats wcs on invented golfers' unused rounds, and the pooled χ² sees high-low's slots but not random's", async () => {
  const plan = {
    system: "whs",
    size: 2,
    field: 16,
    methods: ["wcs", "fair", "highlow", "random"],
    draws: 150,
    tournaments: 6000,
    seed: 1,
  };
  const [, fair, highlow, random] = await resample(
    eligibleGolfers(inventRecords(30, 80), "whs"),
    plan,
    () => {},
  );
  expect(fair.ratioToWcs.value).toBeLessThan(0.95);
  expect(Math.abs(random.chiSquare.value - 8 * 7)).toBeLessThan(3 * random.chiSquare.error);
  expect(highlow.chiSquare.value).toBeGreaterThan(100);
});
