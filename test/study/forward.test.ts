import { describe, expect, test } from "vitest";
import { chunk, mean, range, sum } from "../../src/base/lists.js";
import { seeded, shuffled } from "../../src/base/random.js";
import { replay } from "../../src/golf/handicap/record.js";
import { cutsOfRecord, drawForward } from "../../src/study/cuts.js";
import { forwardGolfers, playForward } from "../../src/study/forward.js";
import { addDraw, meanOverPlayers, newSeries } from "../../src/study/jackknife.js";
import { lineupsOf, WAYS } from "../../src/study/lineups.js";
import { eligibleGolfers, resample } from "../../src/study/resample.js";
import { inventRecords } from "../fairness/golfers.js";

const NONE_GIVEN = { startingIndex: null, pinnedIndex: null };
const everyoneOf = (records, system = "whs") => forwardGolfers(eligibleGolfers(records, system, 22), system);
const quietly = () => {};

describe.each([
  ["whs", "both"],
  ["whs", "front"],
  ["usga2016", "back"],
])("under %s on %s", (system, stretch) => {
  test("a cut has the index and spread of that morning, totals included, and never splits a day", () => {
    const [rounds] = inventRecords(1, 40, 1, stretch);
    const record = rounds
      .with(5, { ...rounds[5], card: null, total: stretch === "both" ? 70 : 33 })
      .with(26, { ...rounds[26], date: rounds[25].date });
    const [golfer] = eligibleGolfers([record], system, 22);
    const cuts = cutsOfRecord(golfer, system);
    const firsts = cuts.map(({ next }) => record.indexOf(golfer.rounds[next[0]].round));
    expect(firsts).toEqual(range(21, 35).filter((first) => first !== 26));
    for (const [n, { index, spread, history, next }] of cuts.entries()) {
      const { playing, form, lines } = replay(system, record.slice(0, firsts[n]), NONE_GIVEN);
      expect({ index, spread, history }).toEqual({
        index: playing.index,
        spread: form.spread,
        history: lines,
      });
      expect(next.map((place) => golfer.rounds[place].round)).toEqual(record.slice(firsts[n], firsts[n] + 6));
    }
  });

  test("no later round reaches a method", async () => {
    const records = inventRecords(8, 40, 1, stretch);
    // From the 25th round on, each is another golfer, on a far harder course.
    const others = inventRecords(8, 40, 2, stretch).map((record, n) =>
      record.map((round, week) =>
        week < 24 ? records[n][week] : { ...round, tee: { ...round.tee, rating: 770, slope: 150 } },
      ),
    );
    const methods = WAYS.flatMap((way) => [way, `${way}+strokes`]);
    const seen = async (scores, cut) => {
      const everyone = everyoneOf(scores, system).map((cuts) => [cuts[cut]]);
      const trial = drawForward(everyone, { system, size: 2, field: 8 }, seeded(1));
      return { shown: [trial.week, await lineupsOf(trial, methods)], decks: trial.decks };
    };
    const [first, second] = [await seen(records, 4), await seen(others, 4)];
    expect(second.shown).toEqual(first.shown);
    expect(second.decks).not.toEqual(first.decks);
    expect((await seen(others, 5)).shown).not.toEqual((await seen(records, 5)).shown);
  });
});

describe("on invented golfers", () => {
  const methods = ["wcs", "highlow", "random", "fair"];
  const plan = { system: "whs", size: 2, field: 16, methods, draws: 250, tournaments: 1, seed: 1 };
  async function both(drift) {
    const golfers = eligibleGolfers(inventRecords(60, 50, 1, "both", drift), "whs");
    const forward = await playForward(forwardGolfers(golfers, "whs"), plan, quietly);
    return { forward, shuffled: await resample(golfers, plan, quietly) };
  }

  test("who never change, the forward and shuffled studies agree within their errors", async () => {
    const { forward, shuffled } = await both(0);
    for (const [n, { unfairness, error }] of forward.entries()) {
      const other = shuffled[n].unfairness;
      expect(Math.abs(unfairness - other.value)).toBeLessThan(2 * Math.hypot(error, other.error));
    }
  }, 60_000);

  test("who drift, the forward study finds what shuffling hides", async () => {
    const { forward, shuffled } = await both(0.04);
    expect(forward[0].unfairness - 2 * forward[0].error).toBeGreaterThan(1.5 * shuffled[0].unfairness.value);
  }, 60_000);

  test("team strokes make friends' teams fairer", async () => {
    const methods = ["friends", "friends+strokes"];
    const [plain, given] = await playForward(
      everyoneOf(inventRecords(40, 60)),
      { ...plan, methods },
      quietly,
    );
    expect(plain).toMatchObject({ ratioToWcs: null, ratioToSameTeams: null });
    expect(given.ratioToSameTeams.value).toBeLessThan(0.85);
  }, 60_000);
});

test.each([
  [2, 16],
  [4, 24],
  [4, 12],
])(
  "the error in teams of %i from %i is about how much one set of 24 players differs from another",
  (size, field) => {
    const random = seeded(1);
    const figures = range(0, 60).map(() => {
      // Each player is better or worse than their handicap, and a team is as unfair as it is far from the field.
      const edges = range(0, 24).map((id) => ({ id, edge: random() + random() - 1 }));
      const series = newSeries(24);
      for (const _ of range(0, 300)) {
        const teams = chunk(shuffled(edges, random).slice(0, field), size).map((members) => ({ members }));
        const totals = teams.map(({ members }) => sum(members.map(({ edge }) => edge)));
        addDraw(
          series,
          { teams },
          totals.map((total) => (total - mean(totals)) ** 2),
        );
      }
      return meanOverPlayers(series, { size, field });
    });
    const centre = mean(figures.map(({ value }) => value));
    const between = Math.sqrt(mean(figures.map(({ value }) => (value - centre) ** 2)));
    const claimed = Math.sqrt(mean(figures.map(({ error }) => error ** 2)));
    expect(claimed / between).toBeGreaterThan(0.75);
    expect(claimed / between).toBeLessThan(1.4);
  },
);
