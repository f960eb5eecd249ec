import { best2 } from "./best2.js";
import { bestball } from "./bestball.js";
import type { Format } from "./format.js";
import { match } from "./match.js";
import { stableford } from "./stableford.js";
import { worstball } from "./worstball.js";

export const FORMAT_NAMES = ["bestball", "best2", "worstball", "match", "stableford"] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export const FORMATS: Record<FormatName, Format> = { bestball, best2, worstball, match, stableford };
