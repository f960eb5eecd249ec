// Seasons of draws under rotate:all, for invented golfers. A season is its weeks' teams, as ids.
import { groupBy, range } from "../../src/base/lists.js";
import { seeded, shuffled } from "../../src/base/random.js";
import { drawTeams } from "../../src/fairness/draw.js";
import { NO_WISHES } from "../../src/fairness/field.js";

/** `away` is the share of the players, chosen at random, who miss each week. */
export async function playSeason({
  players,
  size,
  weeks,
  seed,
  away = 0,
  wishes = NO_WISHES,
  timed = (_ms: number) => {},
}) {
  const random = seeded(seed);
  const everyone = range(1, players + 1).map((id) => ({
    id,
    index: 300 * random(),
    spread: 2 + 4 * random(),
    history: [],
  }));
  const season: number[][][] = [];
  for (const week of range(0, weeks)) {
    const present = shuffled(everyone, random).slice(Math.round(away * players));
    const began = performance.now();
    const { teams } = await drawTeams(
      { players: present, size, format: "bestball", seed: 100 * seed + week },
      "wcs",
      { ...wishes, season },
    );
    timed(performance.now() - began);
    season.push(teams.map(({ members }) => members.map(({ id }) => id)));
  }
  return season;
}

/** Each two partners of a week, as "3 12". */
export function pairsOf(teams: number[][]): string[] {
  return teams.flatMap((team) => team.flatMap((a) => team.filter((b) => a < b).map((b) => `${a} ${b}`)));
}

export function timesPartnered(season: number[][][]): Map<string, number> {
  return new Map(
    [...groupBy(season.flatMap(pairsOf), (pair) => pair)].map(([pair, { length }]) => [pair, length]),
  );
}
