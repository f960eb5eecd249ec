// A league's own handicap: a formula over a window of cards.

import { z } from "zod";
import { readChoice } from "../../base/read-choice.js";
import { Refusal } from "../../base/refusal.js";
import { count, quote } from "../../base/words.js";
import { readStrokes } from "../figures.js";
import {
  countOrAll,
  type Declarations,
  holeCap,
  oneOf,
  orOff,
  percentage,
  type Setting,
  type ValuesOf,
  wholeNumber,
  withDefaults,
} from "../setting.js";
import type { Tenths } from "../tenths.js";
import { divideRounding, showTenths } from "../tenths.js";

function readMost(typed: string): Tenths {
  const most = readStrokes(typed);
  if (most <= 0 || most > 540)
    throw new Refusal(`The highest handicap is above 0 and at most 54, not ${quote(typed)}.`);
  return most;
}

const roundLength: Setting<9 | 18> = {
  description: "For rounds of 9 or 18 holes",
  sample: "9",
  usual: () => 9,
  stored: z.literal([9, 18]),
  read: (typed) => (readChoice(typed, ["9", "18"], { nine: "9", eighteen: "18" }) === "9" ? 9 : 18),
  show: String,
};

/** The rules that `rules handicap` sets. */
export const FORMULA_RULES = {
  last: countOrAll("How many of the latest cards are looked at, or all", 100, "4"),
  best: countOrAll("How many of those count, or all", 100, "3"),
  skip: wholeNumber("How many of the lowest are left out first", { least: 0, most: 99, sample: "1" }),
  /** With `rating` the formula gives an index, and otherwise it gives the strokes themselves. */
  against: oneOf("What a card is measured against", ["par", "rating", "quota"]),
  percent: percentage("The share of the average, such as 90", { least: 1, sample: "90" }),
  round: {
    ...oneOf("How it is rounded", ["nearest", "down", "tenth"], { tenths: "tenth" }),
    usual: ({ against }) => (against === "rating" ? "tenth" : "nearest"),
  },
  cap: {
    ...holeCap("The most on a hole: none, net-double or par+N", ["none", "net-double"], {
      off: "none",
      netdoublebogey: "net-double",
    }),
    sample: "net-double",
  },
  most: orOff(
    {
      description: "The highest handicap, or none",
      sample: "18",
      stored: z.int().min(0).max(540),
      read: readMost,
      show: showTenths,
    },
    "none",
  ),
  holes: roundLength,
  span: oneOf("Cards of all time, or of this season", ["all", "season"]),
  counts: oneOf("All rounds, or league cards only", ["all", "league"]),
  /** In place of a window of cards, each card moves the handicap this percent of the way to its own figure. */
  move: orOff(percentage("Or: the percent by which each card moves it, or off", { least: 1, sample: "50" })),
} satisfies Declarations<{ against?: string }>;

export type Formula = ValuesOf<typeof FORMULA_RULES>;

export function completeFormula(chosen: Partial<Formula> = {}): Formula {
  return withDefaults(FORMULA_RULES, chosen, chosen);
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
