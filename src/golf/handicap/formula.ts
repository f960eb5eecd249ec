// A league's own handicap: a formula over a window of cards.

import { z } from "zod";
import { Refusal } from "../../base/refusal.js";
import { count, quote } from "../../base/words.js";
import { readStrokes } from "../figures.js";
import {
  countOrAll,
  type Declarations,
  holeCap,
  oneOf,
  onOrOff,
  orOff,
  percentage,
  roundLength,
  type ValuesOf,
  wholeNumber,
  withDefaults,
} from "../setting.js";
import type { Tenths } from "../tenths.js";
import { divideRounding, showTenths } from "../tenths.js";
import { strokeChart, strokesByChart } from "./chart.js";
import { type CardResult, type Cut, cutList } from "./cuts.js";

function readMost(typed: string): Tenths {
  const most = readStrokes(typed);
  if (most <= 0 || most > 540)
    throw new Refusal(`The highest handicap is above 0 and at most 54, not ${quote(typed)}.`);
  return most;
}

/** The rules that `rules handicap` sets. */
export const FORMULA_RULES = {
  last: countOrAll("How many of the latest cards are looked at, or all", 100, "4"),
  best: countOrAll("How many of those count, or all", 100, "3"),
  skip: wholeNumber("How many of the lowest are left out first", { least: 0, most: 99, sample: "1" }),
  /** With `rating` the formula gives an index, and otherwise it gives the strokes themselves. */
  against: oneOf("What a card is measured against", ["par", "rating", "quota"]),
  percent: percentage("The share of the average, such as 90", { least: 1, sample: "90" }),
  round: {
    ...oneOf("How it is rounded", ["nearest", "down", "tenth", "down-tenth", "towards"], { tenths: "tenth" }),
    usual: ({ against, cuts = [] }) =>
      against === "rating" || cuts.some(({ change }) => change % 10 !== 0) ? "tenth" : "nearest",
  },
  cap: {
    ...holeCap("The most on a hole: none, net-double, bands or par+N", ["none", "net-double", "bands"], {
      esc: "bands",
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
  establish: countOrAll("Cards needed before a newcomer earns points", 20, "3"),
  weeks: countOrAll("Only cards of the last so many league weeks", 100, "8"),
  /** With fewer cards than `last`: the same share counts, rounded down or up, or the starting figure fills the gap. */
  short: oneOf("With too few cards: a share, or start fills in", ["share", "share-up", "start"]),
  chart: strokeChart,
  cuts: cutList,
  step: orOff(wholeNumber("The most that one result moves it", { least: 1, most: 20, sample: "2" }), "none"),
  scratch: onOrOff("Nobody goes below scratch"),
  /** A pinned index is then an official one for eighteen holes, and no longer overrides the formula. */
  official: onOrOff("A pinned index counts only when lower"),
} satisfies Declarations<{ against?: string; cuts?: Cut[] }>;

export type Formula = ValuesOf<typeof FORMULA_RULES>;

export function completeFormula(chosen: Partial<Formula> = {}): Formula {
  return withDefaults(FORMULA_RULES, chosen, chosen);
}

export function checkFormula({
  last,
  best,
  skip,
  move,
  weeks,
  short,
  chart,
  cuts,
  step,
  round,
  against,
  percent,
}: Formula): void {
  const reset = "rules handicap move:off cuts:none chart:none step:none round:default";
  const hasWindow =
    last !== null || best !== null || skip > 0 || weeks !== null || short !== "share" || chart.length > 0;
  if (cuts.length > 0 && (hasWindow || move !== null))
    throw new Refusal(
      "A handicap that is cut by results has no last, best, skip, weeks, short, chart or move.",
      reset,
    );
  if (step !== null && cuts.length === 0)
    throw new Refusal("step limits the cuts, and there are none.", reset);
  if (round === "towards" && move === null)
    throw new Refusal(
      "Only a handicap that moves with each card can be rounded towards where it was.",
      reset,
    );
  if (chart.length > 0 && (against !== "par" || percent !== 100))
    throw new Refusal(
      "A chart goes from the average score straight to strokes, with no against or percent.",
      reset,
    );
  if (move !== null && hasWindow)
    throw new Refusal(
      "A handicap that moves with each card has no last, best or skip, nor weeks, short or chart.",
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
  /** The position of the card's round in the player's record, or null for a starting figure that stands in for a card. */
  position: number | null;
  /** The card's gross score, after any cap on each hole. */
  adjusted: number;
  /** The card's strokes over par or the rating (or points short of quota, or for a chart its score), scaled to the formula's number of holes. */
  figure: Tenths;
  /** How the card did in its week, under a formula with cuts. */
  result?: CardResult;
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
export function countingCards<T>({ last, best, skip, short }: Formula, lowestFirst: readonly T[]): T[] {
  const have = lowestFirst.length;
  const round = short === "share-up" ? Math.ceil : Math.floor;
  const share = (wanted: number): number => (last === null ? wanted : round((wanted * have) / last));
  const skipped = Math.min(share(skip), have - 1);
  return lowestFirst.slice(skipped, best === null ? have : skipped + Math.max(1, share(best)));
}

export function keepsTenths({ round }: Formula): boolean {
  return round === "tenth" || round === "down-tenth";
}

/**
 * Turns `sum` (in tenths) divided by `parts` into a handicap: rounded by the league's rule, looked up in any chart, and
 * held within the league's limits. `before` is the handicap that it is moving from.
 */
export function roundFigure(formula: Formula, sum: number, parts: number, before?: Tenths): Tenths {
  const { round, most, chart, scratch } = formula;
  const unit = keepsTenths(formula) ? 1 : 10;
  const towardsBefore =
    round === "towards" && before !== undefined && (sum > before * parts ? Math.floor : Math.ceil);
  const directed = round.startsWith("down") ? Math.floor : towardsBefore;
  const rounded = unit * (directed ? directed(sum / (parts * unit)) : divideRounding(sum, parts * unit));
  const figure = chart.length > 0 ? 10 * strokesByChart(chart, rounded / 10) : rounded;
  return Math.max(scratch ? 0 : -Infinity, Math.min(most ?? Infinity, figure)) + 0;
}
