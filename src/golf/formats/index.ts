import { best2 } from "./best2.js";
import { bestball } from "./bestball.js";
import type { Format } from "./format.js";
import { match } from "./match.js";
import { quota } from "./quota.js";
import { rounds } from "./rounds.js";
import { scramble } from "./scramble.js";
import { stableford } from "./stableford.js";
import { worstball } from "./worstball.js";

export const FORMATS = {
  bestball,
  best2,
  worstball,
  match,
  stableford,
  quota,
  rounds,
  scramble,
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS).filter((name): name is FormatName => name in FORMATS);
