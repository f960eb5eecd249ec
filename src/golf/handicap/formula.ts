// A league's own handicap: a formula over a window of cards.

import { Refusal } from "../../base/refusal.js";
import { count } from "../../base/words.js";
import type { Tenths } from "../tenths.js";
import { divideRounding } from "../tenths.js";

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

export function completeFormula(chosen: Partial<Formula> = {}): Formula {
  return {
    last: null,
    best: null,
    skip: 0,
    against: "par",
    percent: 100,
    round: chosen.against === "rating" ? "tenth" : "nearest",
    cap: "none",
    most: null,
    holes: 9,
    span: "all",
    counts: "all",
    move: null,
    ...chosen,
  };
}

export function checkFormula({ last, best, skip, move }: Formula): void {
  if (move !== null && (last !== null || best !== null || skip > 0))
    throw new Refusal(
      "A handicap that moves with each card has no last, best or skip.",
      "rules handicap move:50 last:all best:all skip:0",
    );
  if (last === null || skip + (best ?? 1) <= last) return;
  const wanted = `${skip > 0 ? `leave out ${skip} and ` : ""}keep ${best ?? 1}`;
  throw new Refusal(
    `The last ${count(last, "card")} cannot be enough to ${wanted}.`,
    "rules handicap last:5 best:3 skip:0",
  );
}

/** One card's score as a league's handicap formula measures it. */
export interface FormulaCard {
  /** The position of the card's round in the player's record. */
  position: number;
  /** The card's gross score, after any cap on each hole. */
  adjusted: number;
  /** The card's strokes over par or the rating (or points short of quota), scaled to the formula's number of holes. */
  figure: Tenths;
}

export interface FormulaWorking {
  handicap: Tenths;
  /** The cards that the formula looked at, oldest first. `used` are those among them that count. */
  window: FormulaCard[];
  used: FormulaCard[];
  /** The handicap before the latest card, under a formula where each card moves the handicap. Otherwise it is null. */
  from: Tenths | null;
}

/**
 * Picks the cards that count from those that the formula looks at. With fewer cards than `last`, the same share
 * counts, and at least one.
 */
export function countingCards<T>({ last, best, skip }: Formula, lowestFirst: readonly T[]): T[] {
  const have = lowestFirst.length;
  const share = (wanted: number): number => (last === null ? wanted : Math.floor((wanted * have) / last));
  const skipped = Math.min(share(skip), have - 1);
  return lowestFirst.slice(skipped, best === null ? have : skipped + Math.max(1, share(best)));
}

/**
 * Divides `sum` (in tenths) by `parts`, rounds the result by the league's rule, and caps it at the league's
 * highest handicap.
 */
export function roundFigure({ round, most }: Formula, sum: number, parts: number): Tenths {
  const whole = round === "down" ? Math.floor(sum / (parts * 10)) : divideRounding(sum, parts * 10);
  return Math.min(most ?? Infinity, round === "tenth" ? divideRounding(sum, parts) : whole * 10);
}
