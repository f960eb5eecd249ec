import type { Format } from "./format.js";
import { rounds } from "./rounds.js";

/** A player's quota is this many points a hole less their handicap, so 36 less the handicap over eighteen holes. */
export const QUOTA_A_HOLE = 2;

/** A hole's quota points: 1 for a bogey, 2 for a par, 4 for a birdie, 6 for an eagle and 8 for an albatross. */
export function quotaPoints(grossToPar: number): number {
  return grossToPar > 0 ? Math.max(0, 2 - grossToPar) : 2 - 2 * grossToPar;
}

export const quota: Format = { ...rounds, label: "quota", allowance: () => 100, quota: true };
