// Works out the state of a season's playoffs. Sides are identified by their ids.

import { sum } from "../../base/lists.js";
import { bracketOf, knockoutRoundsFor, type Tie } from "../../golf/bracket.js";
import type { Both } from "../../golf/duel.js";
import { playOf } from "../../golf/play.js";
import type { League } from "../league.js";
import { sideLookup } from "../season/sides.js";
import { lineupOf } from "../week/tee-sheet.js";
import type { Outcome } from "./outcomes.js";
import { belongsToSide, pointsByHandIn } from "./points-by-hand.js";

export interface Playoffs {
  seeds: number[];
  rounds: Tie<number>[][];
  /**
   * Returns both sides' points in their playoff match, in the order of the arguments, or undefined if they
   * have not played.
   */
  pointsIn(first: number, second: number): Both<number> | undefined;
}

/**
 * Works out the playoffs from the closed weeks. A level match goes to the higher seed. The result is null until a
 * playoff week has closed, unless `seeds` are given.
 */
export function playoffsOf(
  league: League,
  played: readonly Outcome[],
  seeds = played.findLast(({ week }) => week.terms.seeds)?.week.terms.seeds,
  { places } = playOf(played.findLast(({ week }) => week.terms.seeds)?.week.terms.settings ?? {}),
): Playoffs | null {
  if (!seeds) return null;
  const season = played[0] && { id: played[0].week.seasonId };
  const [byHand, sideOf] = [season ? pointsByHandIn(league, season) : [], sideLookup(league)];
  const points = new Map<string, number>();
  for (const { week, totals } of played) {
    const idOf = (number: number) => lineupOf(week, number).sideId;
    for (const { home, away } of week.terms.fixtures?.filter(({ kind }) => kind === "playoff") ?? []) {
      for (const number of [home, away]) {
        const total = totals.get(number);
        const id = idOf(number);
        if (total === undefined || id === null) continue;
        const given = byHand.filter((one) => one.weekId === week.id && belongsToSide(one, sideOf(id)));
        points.set(`${id} ${idOf(home + away - number)}`, total + sum(given.map((one) => one.points)));
      }
    }
  }
  const pointsIn = (first: number, second: number): Both<number> | undefined => {
    const [own, theirs] = [points.get(`${first} ${second}`), points.get(`${second} ${first}`)];
    return own === undefined || theirs === undefined ? undefined : [own, theirs];
  };
  const rounds = bracketOf(
    seeds,
    (higher, lower) => {
      const result = pointsIn(higher, lower);
      return result && (result[0] >= result[1] ? higher : lower);
    },
    places ?? Infinity,
  );
  return { seeds, rounds, pointsIn };
}

/** The id of the side that has won the final, or undefined until that has been played. */
export function playoffChampion({ seeds, rounds }: Playoffs): number | undefined {
  return rounds[knockoutRoundsFor(seeds.length) - 1]?.[0]?.winner;
}
