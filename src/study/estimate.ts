// Means and ratios with their standard errors.
import { at, mean, sum } from "../base/lists.js";

export interface Estimate {
  value: number;
  /** One standard error. In this file it covers the luck of the draws, and not the choice of players. */
  error: number;
}

export function meanOf(figures: readonly number[]): Estimate {
  const value = mean(figures);
  const squares = sum(figures.map((figure) => (figure - value) ** 2));
  return { value, error: Math.sqrt(squares / (figures.length - 1) / figures.length) };
}

/** The ratio of two means whose figures come in pairs, with its error by the delta method. */
export function ratioOf(figures: readonly number[], against: readonly number[]): Estimate {
  const base = mean(against);
  const value = mean(figures) / base;
  const { error } = meanOf(figures.map((figure, draw) => figure - value * at(against, draw)));
  return { value, error: error / Math.abs(base) };
}

/**
 * The standard error of a pooled χ². Each tournament fills every row and column once, which makes the statistic
 * a noncentral χ² on (n − 1)² degrees of freedom, times n / (n − 1). With fair teams it therefore averages n (n
 * − 1).
 */
export function chiSquareError(value: number, teams: number): number {
  const scale = teams / (teams - 1);
  const freedom = (teams - 1) ** 2;
  return scale * Math.sqrt(2 * freedom + 4 * Math.max(0, value / scale - freedom));
}
