// Estimates a golfer's mean and spread, by equations 7 and 8 of Wu, Chow-White and Swartz. Figures here are
// strokes, not tenths.
import { at, mean, sum } from "../../base/lists.js";
import { WEIGHTS } from "./spread-weights.js";
import { WINDOW } from "./system.js";

const MIN_SPREAD = 1.5;
const MAX_SPREAD = 8;

/** A round's differential over its own holes, before any exceptional-score reduction. */
export interface Observation {
  holes: 9 | 18;
  differential: number;
}

export interface Form {
  /** The golfer's typical differential (μ̂), or null with no rounds. */
  mean: number | null;
  /** The standard deviation of the golfer's differentials (σ̂). */
  spread: number;
  /**
   * The spread that the rounds alone give, before it is blended with the typical spread and clamped. It is null
   * under 3 rounds.
   */
  estimate: number | null;
  /** How many rounds the figures rest on. With fewer than 20, they are provisional. */
  rounds: number;
}

/** The spread of a golfer known only by their index: a straight-line fit to real records. */
export function typicalSpread(index: number): number {
  return 3.1 + 0.07 * index;
}

export function doubled({ holes, differential }: Observation): number {
  return holes === 9 ? differential * 2 : differential;
}

/**
 * A golfer's mean and spread from their latest 20 rounds. `observations` run oldest first, and `index` matters
 * only with fewer than 20.
 */
export function formOf(observations: readonly Observation[], index: number): Form {
  const window = observations.slice(-WINDOW);
  const rounds = window.length;
  const centre = mean(window.map(doubled));
  // Doubling a nine would overstate its distance from the centre; √2 is exact for independent holes.
  const sorted = window
    .map(({ holes, differential }) =>
      holes === 9 ? centre + Math.SQRT2 * (differential - centre / 2) : differential,
    )
    .sort((a, b) => a - b);
  const weigh = (weights: readonly number[]): number => sum(weights.map((w, i) => w * at(sorted, i)));

  const weights = WEIGHTS[rounds];
  const estimate = weights ? weigh(weights.q) : null;
  const trust = Math.max(0, rounds - 2) / (WINDOW - 2);
  const blended = trust * (estimate ?? 0) + (1 - trust) * typicalSpread(index);
  return {
    mean: rounds === 0 ? null : weights ? weigh(weights.w) : centre,
    spread: Math.min(MAX_SPREAD, Math.max(MIN_SPREAD, blended)),
    estimate,
    rounds,
  };
}
