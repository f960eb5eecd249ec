import { bestball } from "./bestball.js";
import type { Format } from "./format.js";

export const stableford: Format = {
  ...bestball,
  label: "best-ball Stableford",
  points: (netToPar) => Math.max(0, 2 - netToPar),
};
