// How a golfer's scores on one hole are spread, given only their average there.
import { at, range, sum } from "../base/lists.js";

/** The best score modelled, to par. */
export const EAGLE = -2;

/** A bogey golfer's log odds of an eagle, of a birdie or better, and so on up to six over. */
const LOG_ODDS = [-7, -3.45, -0.75, 1, 2.45, 3.8, 5.2, 6.4, 7.5];

export const STEPS = LOG_ODDS.length;

/** A cumulative distribution: the chance of the best score, then of at most one stroke more, and so on. */
export type Odds = readonly number[];

/** The chance that results when the odds of `chance`, p / (1 − p), are multiplied by `factor`. */
export function scaleOdds(chance: number, factor: number): number {
  return (chance * factor) / (1 - chance + chance * factor);
}

const LOWEST_AVERAGE = -0.8;
const HIGHEST_AVERAGE = 5;
const ROWS_A_STROKE = 100;

/** Net double bogey, where handicap records stop counting, lies about this far above a player's average. */
const MAXIMUM_OVER_AVERAGE = 1.85;

/**
 * Builds the odds for each average score. Every golfer has the bogey golfer's odds times one factor, which is
 * solved for each average.
 */
function tabulate(): Odds[] {
  let shift = -4;
  let odds: Odds = [];
  return range(0, (HIGHEST_AVERAGE - LOWEST_AVERAGE) * ROWS_A_STROKE + 1).map((row) => {
    const wanted = LOWEST_AVERAGE + row / ROWS_A_STROKE;
    const counted = (step: number): number =>
      Math.max(0, Math.min(1, wanted + MAXIMUM_OVER_AVERAGE - EAGLE - step));
    for (let pass = 0; pass < (row === 0 ? 8 : 2); pass++) {
      odds = LOG_ODDS.map((logOdds) => 1 / (1 + Math.exp(shift - logOdds)));
      const average = EAGLE + sum(odds.map((chance, step) => (1 - chance) * counted(step)));
      shift += (wanted - average) / strokesPerLogOdds(odds);
    }
    return odds;
  });
}

const TABLE = tabulate();

/** The odds of a typical golfer whose adjusted scores on the hole average this much over par. */
export function oddsAt(averageToPar: number): Odds {
  const row = Math.round((averageToPar - LOWEST_AVERAGE) * ROWS_A_STROKE);
  return at(TABLE, Math.max(0, Math.min(TABLE.length - 1, row)));
}

/** The strokes by which the average moves when the log odds move by one. */
export function strokesPerLogOdds(odds: Odds): number {
  return odds.reduce((total, chance) => total + chance * (1 - chance), 0);
}
