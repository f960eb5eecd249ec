// How a golfer's scores on one hole are spread, given only their average there.
import { at, range, sum } from "../base/lists.js";

/** The best score modelled, to par. */
export const EAGLE = -2;

/** A bogey golfer's log odds of an eagle, of a birdie or better, and so on up to six over. */
const LOG_ODDS = [-7.6, -3.3, -0.75, 0.95, 2.3, 3.6, 4.9, 6, 7];

export const STEPS = LOG_ODDS.length;

/** The chances of scoring at most EAGLE, at most one more, and so on: STEPS of them. */
export type Odds = readonly number[];

/** Multiplies the odds of a chance. */
export function tilt(chance: number, factor: number): number {
  return (chance * factor) / (1 - chance + chance * factor);
}

const LOWEST_AVERAGE = -0.8;
const HIGHEST_AVERAGE = 5;
const ROWS_A_STROKE = 100;

/** Every golfer has the bogey golfer's odds times one factor, which is solved for each average. */
function tabulate(): Odds[] {
  let shift = -4;
  let odds: Odds = [];
  return range(0, (HIGHEST_AVERAGE - LOWEST_AVERAGE) * ROWS_A_STROKE + 1).map((row) => {
    for (let pass = 0; pass < (row === 0 ? 8 : 2); pass++) {
      odds = LOG_ODDS.map((logOdds) => 1 / (1 + Math.exp(shift - logOdds)));
      shift += (LOWEST_AVERAGE + row / ROWS_A_STROKE - (EAGLE + STEPS - sum(odds))) / looseness(odds);
    }
    return odds;
  });
}

const TABLE = tabulate();

export function oddsAt(averageToPar: number): Odds {
  const row = Math.round((averageToPar - LOWEST_AVERAGE) * ROWS_A_STROKE);
  return at(TABLE, Math.max(0, Math.min(TABLE.length - 1, row)));
}

/** The strokes by which the average moves when the log odds move by one. */
export function looseness(odds: Odds): number {
  return odds.reduce((total, chance) => total + chance * (1 - chance), 0);
}
