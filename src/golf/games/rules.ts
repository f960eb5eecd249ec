// The options of a side game. Each is declared once, as a league's settings are.

import { z } from "zod";
import { range, sum } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { showHoles } from "../card.js";
import { readNumber, readWhole } from "../figures.js";
import {
  type Declarations,
  oneOf,
  onOrOff,
  orOff,
  percentage,
  type Setting,
  type ValuesOf,
  wholeNumber,
} from "../setting.js";

/** The percent of the pot for each place, in a pot that has at least `from` entrants. */
export interface Payout {
  from: number;
  percents: number[];
}

const MOST_PLACES = 50;

/** A percent in hundredths, so that shares such as 33.33 add up exactly. */
export const hundredths = (percent: number): number => Math.round(percent * 100);

const addsUp = (percents: number[]): boolean => sum(percents.map(hundredths)) === hundredths(100);

const percentsByPlace = z.array(z.number().positive().max(100).multipleOf(0.01)).min(1).max(MOST_PLACES);

function readPercents(typed: string): number[] {
  const figures = typed.split(/[\s,;/%-]+/).filter(Boolean);
  const percents = percentsByPlace.safeParse(figures.map(readNumber)).data;
  if (!percents || /(^|\s)-/.test(typed))
    throw new Refusal(`Give the percent that each place gets, such as "50 30 20"; not ${quote(typed)}.`);
  if (!addsUp(percents))
    throw new Refusal(
      `The shares ${percents.join(" ")} add up to ${sum(percents.map(hundredths)) / 100}, not 100.`,
    );
  if (percents.some((percent, place) => percent > (percents[place - 1] ?? percent)))
    throw new Refusal("The shares run from first place down, and no place gets more than the one above.");
  return percents;
}

function readPayouts(typed: string): Payout[] {
  const [beforeAnySize = "", ...rest] = typed.split(/(\d+)\+?\s*:/);
  const payouts = range(0, rest.length / 2).map((n) => ({
    from: readWhole(rest[2 * n] ?? "", "A number of entrants", 1, 1000),
    percents: readPercents(rest[2 * n + 1] ?? ""),
  }));
  if (beforeAnySize.trim() || payouts.length === 0)
    payouts.unshift({ from: 1, percents: readPercents(beforeAnySize) });
  if (new Set(payouts.map(({ from }) => from)).size < payouts.length)
    throw new Refusal("The same number of entrants has two lists of shares.");
  return payouts.sort((a, b) => a.from - b.from);
}

const pays: Setting<Payout[]> = {
  description: 'Percent by place, "50 30 20"; or by entrants, "4: 60 40, 17: 50 30 20"',
  sample: "50 30 20",
  usual: () => [{ from: 1, percents: [100] }],
  stored: z
    .array(z.object({ from: z.int().min(1).max(1000), percents: percentsByPlace.refine(addsUp) }))
    .min(1)
    .max(1000),
  read: readPayouts,
  show: (payouts) =>
    payouts
      .map(({ from, percents }) => (payouts.length > 1 ? `${from}: ` : "") + percents.join(" "))
      .join(", "),
};

const NAMED_HOLES: Record<string, string> = {
  front: "1-9",
  back: "10-18",
  odd: "1 3 5 7 9 11 13 15 17",
  even: "2 4 6 8 10 12 14 16 18",
};

function readHoles(typed: string): number[] | "par3" {
  if (/^(the )?par[ -]?(3|three)s?$/i.test(typed)) return "par3";
  const named = Object.entries(NAMED_HOLES).find(([word]) => word === typed.toLowerCase())?.[1];
  const holes = (named ?? typed).split(/(?:[\s,;&]|and)+/).flatMap((run) => {
    const ends = run.split("-").map((end) => readWhole(end, "A hole", 1, 18));
    return range(Math.min(...ends), Math.max(...ends) + 1);
  });
  return [...new Set(holes)].sort((a, b) => a - b);
}

const handicapLimits = z.array(z.int().min(0).max(54)).min(1).max(10);

function readBands(typed: string): number[] {
  const limits = handicapLimits.safeParse([...new Set(typed.split(/[\s,;]+/).map(readNumber))]).data;
  if (!limits)
    throw new Refusal(
      `Give the highest handicap of each band but the last, such as "9 18"; not ${quote(typed)}.`,
    );
  return limits.sort((a, b) => a - b);
}

/** The name of the band that a handicap is in, such as "0-9" or "19+". Plus handicaps are in the first. */
export function bandOf(limits: readonly number[], handicap: number): string {
  const strokes = Math.round(handicap);
  const [below, top] = [
    limits.findLast((limit) => limit < strokes),
    limits.find((limit) => limit >= strokes),
  ];
  return `${below === undefined ? 0 : below + 1}${top === undefined ? "+" : `-${top}`}`;
}

export const GAME_RULES = {
  entry: oneOf("Who is in: all who play, or those who opt in", ["all", "optin"], {
    everyone: "all",
    optional: "optin",
  }),
  scoring: oneOf("Net or gross scores", ["net", "gross"], { scratch: "gross" }),
  /** The percent of handicap that the game uses. Null means the league's allowance for individual play. */
  allowance: {
    ...percentage("The percent of handicap", { least: 0, sample: "100" }),
    usual: () => null,
    stored: z.int().min(0).max(100).nullable(),
    read: (typed: string): number | null => readWhole(typed.replace(/ ?%$/, ""), "A percentage", 0, 100),
    show: (percent: number | null) => (percent === null ? "default" : `${percent}%`),
  },
  value: oneOf("share: the pot over the skins won. hole: the pot over the holes, and ties carry", [
    "share",
    "hole",
  ]),
  split: wholeNumber("2 lets two who tie share a hole", { least: 1, most: 2, noun: "A split", sample: "2" }),
  unwon: oneOf("What is not won: carry it to next week, keep it for the league, or refund it", [
    "carry",
    "keep",
    "refund",
  ]),
  pays,
  back: wholeNumber("Or: runners-up who get their stake back", { least: 0, most: 10, sample: "1" }),
  rest: wholeNumber("Prizes running after which one sits out", { least: 0, most: 10, sample: "2" }),
  // Unlike "off", a typed 0 is a limit here: a band for scratch players.
  bands: {
    description: 'A pot for each band of handicaps: "9 18"',
    sample: "9 18",
    usual: () => null,
    stored: handicapLimits.nullable(),
    read: (typed: string): number[] | null => (/^(off|none)$/i.test(typed) ? null : readBands(typed)),
    show: (limits: number[] | null) => limits?.join(" ") ?? "off",
  },
  flights: { ...onOrOff("Give each flight its own pot"), sample: "yes" },
  holes: orOff<number[] | "par3">(
    {
      description: 'The holes that it is played on: "3 7", par3, front, odd, or all',
      sample: "3 7",
      stored: z.union([z.array(z.int().min(1).max(18)).min(1).max(18), z.literal("par3")]),
      read: readHoles,
      show: (holes) => (holes === "par3" ? holes : showHoles(holes)),
    },
    "all",
  ),
  round: oneOf("Pay to the cent, or round down to whole amounts", ["cent", "whole"], { dollar: "whole" }),
  cut: percentage("The percent of the stakes that the league keeps, as in a 50/50 draw", {
    least: 0,
    usual: 0,
    sample: "50",
  }),
  every: oneOf("Whether a season's game takes its stake each week, or once a season", ["week", "season"]),
} satisfies Declarations;

export type GameRules = ValuesOf<typeof GAME_RULES>;
