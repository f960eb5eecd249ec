// The ways of earning points in a match, and how an organiser writes them.
import { z } from "zod";
import { didYouMean } from "../base/names.js";
import { Refusal } from "../base/refusal.js";
import { quote } from "../base/words.js";
import { readNumber } from "./figures.js";
import type { Setting } from "./setting.js";

export const CONTEST_SIDES = ["singles", "bestball", "sum"] as const;
const CONTEST_SPANS = ["hole", "threes", "match", "total"] as const;

const MOST_POINTS = 100;

const storedContest = z.object({
  /** Who is compared: each player with one opponent, the teams' best balls, or the teams' added scores. */
  sides: z.enum(CONTEST_SIDES),
  /** What the points are for: each hole, each three holes, winning more holes, or the lower net total. */
  span: z.enum(CONTEST_SPANS),
  points: z.number().positive().max(MOST_POINTS),
});

/** One way of earning points in a match, such as 2 points a hole in singles. A tie splits the points. */
export type MatchContest = z.infer<typeof storedContest>;

const SIDE_WORDS: Record<string, MatchContest["sides"]> = {
  singles: "singles",
  single: "singles",
  individual: "singles",
  bestball: "bestball",
  fourball: "bestball",
  sum: "sum",
  team: "sum",
  aggregate: "sum",
};

const SPAN_WORDS: Record<string, MatchContest["span"]> = {
  hole: "hole",
  holes: "hole",
  threes: "threes",
  three: "threes",
  match: "match",
  total: "total",
  net: "total",
};

function wordFrom<T extends string>(words: Record<string, T>, typed: string, what: string): T {
  const [, found] = Object.entries(words).find(([word]) => word === typed) ?? [];
  if (found) return found;
  throw new Refusal(`${what}, not ${quote(typed)}.${didYouMean(typed, Object.values(words))}`);
}

function readContest(typed: string): MatchContest {
  const [sides = "", span = "", figure = "", ...rest] = typed
    .replace(/(best|four)[ -]ball/, "$1ball")
    .split(/\s+/);
  if (figure === "" || rest.some((word) => !/^(points?|pts?)$/.test(word)))
    throw new Refusal(
      `A contest is its sides, span and points, such as "singles hole 2"; not ${quote(typed)}.`,
    );
  const points = readNumber(figure);
  if (points === undefined || points <= 0 || points > MOST_POINTS || !Number.isInteger(points * 4))
    throw new Refusal(
      `A contest is worth up to ${MOST_POINTS} points, such as 2 or 0.5; not ${quote(figure)}.`,
    );
  return {
    sides: wordFrom(SIDE_WORDS, sides, "A contest's sides are singles, bestball or sum"),
    span: wordFrom(SPAN_WORDS, span, "A contest's span is hole, threes, match or total"),
    points,
  };
}

/** Reads a list such as "singles hole 2, singles total 2". */
function readContests(typed: string): MatchContest[] {
  if (/^(none|off)$/i.test(typed)) return [];
  const contests = typed
    .toLowerCase()
    .split(/[,;+\n]|\band\b/)
    .map((part) => part.trim())
    .filter(Boolean)
    .map(readContest);
  if (contests.length === 0) throw new Refusal(`There is no contest in ${quote(typed)}.`);
  const names = contests.map(({ sides, span }) => `${sides} ${span}`);
  const twice = names.find((name, n) => names.indexOf(name) < n);
  if (twice) throw new Refusal(`${quote(twice)} is in the list twice.`);
  return contests;
}

export const contestList: Setting<MatchContest[]> = {
  description: 'What earns points: "singles hole 2, singles total 2", or none',
  usual: () => [],
  stored: z.array(storedContest).max(CONTEST_SIDES.length * CONTEST_SPANS.length),
  read: readContests,
  show: (contests) =>
    contests.map(({ sides, span, points }) => `${sides} ${span} ${points}`).join(", ") || "none",
};
