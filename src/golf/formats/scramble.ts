import { at, sum } from "../../base/lists.js";
import { divideRounding } from "../tenths.js";
import { bestball } from "./bestball.js";
import type { Format } from "./format.js";

export const scramble: Format = { ...bestball, label: "scramble", allowance: () => 0, oneBall: true };

/**
 * The percent of each player's handicap that goes into a scramble team's, from the lowest handicap up, for teams of
 * one to four. A larger team counts its lowest four.
 */
export const SCRAMBLE_SHARES = [[100], [35, 15], [30, 20, 10], [25, 20, 15, 10]];

/** The whole strokes that a scramble team receives, from its players' handicaps. */
export function scrambleStrokes(handicaps: readonly number[]): number {
  const shares = SCRAMBLE_SHARES[Math.min(handicaps.length, SCRAMBLE_SHARES.length) - 1] ?? [];
  const lowestFirst = handicaps.toSorted((a, b) => a - b);
  return divideRounding(sum(shares.map((share, n) => share * Math.round(10 * at(lowestFirst, n)))), 1000);
}
