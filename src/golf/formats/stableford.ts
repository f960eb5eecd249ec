import { bestball } from "./bestball.js";
import type { Format } from "./format.js";

export function stablefordPoints(netToPar: number): number {
  return Math.max(0, 2 - netToPar);
}

export const stableford: Format = {
  ...bestball,
  label: "best-ball Stableford",
  points: stablefordPoints,
};
