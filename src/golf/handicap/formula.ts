// A league's own handicap: a formula over a window of cards.
import type { Tenths } from "../tenths.js";

export const MEASURES = ["par", "rating", "quota"] as const;
export const ROUNDINGS = ["nearest", "down", "tenth"] as const;
export const CARD_SPANS = ["all", "season"] as const;
export const CARD_KINDS = ["all", "league"] as const;

export interface Formula {
  /** How many of the latest cards are looked at, and how many of those count. Null is all. */
  last: number | null;
  best: number | null;
  /** How many of the lowest are left out first. */
  skip: number;
  /** With `rating` the figure is an index, and otherwise it is the strokes. */
  against: (typeof MEASURES)[number];
  percent: number;
  round: (typeof ROUNDINGS)[number];
  cap: "none" | "net-double" | `par+${number}`;
  most: Tenths | null;
  holes: 9 | 18;
  span: (typeof CARD_SPANS)[number];
  counts: (typeof CARD_KINDS)[number];
  /** In place of a window: each card moves the handicap this many percent of the way to its own figure. */
  move: number | null;
}
