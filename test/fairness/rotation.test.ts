// Partners under rotate:all, over whole seasons of invented golfers.
import { expect, it } from "vitest";
import { range, sum } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { drawTeams } from "../../src/fairness/draw.js";
import { NO_WISHES } from "../../src/fairness/field.js";
import { pairsOf, playSeason, timesPartnered } from "./seasons.js";

it.each([
  [16, 2, 15],
  [14, 2, 13],
  [18, 2, 17],
  [15, 2, 15],
  [16, 4, 5],
])(
  "gives %i who always come, in teams of %i, every partner once in %i weeks",
  async (players, size, weeks) => {
    for (const seed of range(1, 4)) {
      const times = timesPartnered(await playSeason({ players, size, weeks, seed }));
      expect([times.size, Math.max(...times.values())]).toEqual([(players * (players - 1)) / 2, 1]);
    }
  },
);

it("goes round everyone a second time before anyone has a third turn", async () => {
  const season = await playSeason({ players: 8, size: 2, weeks: 14, seed: 1 });
  expect(new Set(timesPartnered(season).values())).toEqual(new Set([2]));
  expect(pairsOf(season[7]).filter((pair) => pairsOf(season[6]).includes(pair))).toEqual([]);
});

it("keeps within a tenth of the fewest repeats possible when a fifth are away each week", async () => {
  const seasons = [];
  for (const seed of range(1, 6))
    seasons.push(await playSeason({ players: 16, size: 2, weeks: 30, seed, away: 0.2 }));
  const played = sum(seasons.map((season) => season.flatMap(pairsOf).length));
  const repeats = played - sum(seasons.map((season) => timesPartnered(season).size));
  // Sixteen have only 120 pairs between them, so even hindsight repeats the rest.
  expect(repeats).toBeLessThanOrEqual(1.1 * (played - 120 * seasons.length));
});

it("has the method's own teams in the first week, and keeps an organiser's wishes throughout", async () => {
  const wishes = { ...NO_WISHES, together: [[1, 2]], apart: [[3, 4]] };
  const times = timesPartnered(await playSeason({ players: 10, size: 2, weeks: 9, seed: 1, wishes }));
  expect([times.get("1 2"), times.get("3 4")]).toEqual([9, undefined]);

  const players = range(1, 9).map((id) => ({ id, index: 100, spread: 2 + seeded(id)(), history: [] }));
  const week = { players, size: 2, format: "bestball", seed: 1 };
  expect(await drawTeams(week, "wcs", { ...NO_WISHES, season: [] })).toEqual(
    await drawTeams(week, "wcs", NO_WISHES),
  );
});
