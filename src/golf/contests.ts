// The ways of earning points in a match, and how an organiser writes them.
import { z } from "zod";
import { didYouMean } from "../base/names.js";
import { Refusal } from "../base/refusal.js";
import { quote } from "../base/words.js";
import { readNumber } from "./figures.js";
import { listItems, type Setting } from "./setting.js";

export const CONTEST_SIDES = ["singles", "bestball", "sum", "pick"] as const;
const CONTEST_SPANS = ["hole", "threes", "match", "total", "points", "free"] as const;

const MOST_POINTS = 100;

const storedContest = z.object({
  /**
   * Who is compared: each player with one opponent, the teams' best balls, the teams' added scores, or the one player
   * whom each team has picked by listing them first.
   */
  sides: z.enum(CONTEST_SIDES),
  /**
   * What the points are for: each hole, each three holes, winning more holes, the lower net total, or winning more
   * points in the other contests. `free` points go without play to whoever faces a stand-in or a sub.
   */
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
  pick: "pick",
  picks: "pick",
};

const SPAN_WORDS: Record<string, MatchContest["span"]> = {
  hole: "hole",
  holes: "hole",
  threes: "threes",
  three: "threes",
  match: "match",
  total: "total",
  net: "total",
  points: "points",
  free: "free",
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
    sides: wordFrom(SIDE_WORDS, sides, "A contest's sides are singles, bestball, sum or pick"),
    span: wordFrom(SPAN_WORDS, span, "A contest's span is hole, threes, match, total, points or free"),
    points,
  };
}

/** Reads a list such as "singles hole 2, singles total 2". */
function readContests(typed: string): MatchContest[] {
  // Released versions take a plus sign between two contests, however it is spaced.
  const contests = listItems(typed.replaceAll("+", ",")).map(readContest);
  const names = contests.map(({ sides, span }) => `${sides} ${span}`);
  const twice = names.find((name, n) => names.indexOf(name) < n);
  if (twice) throw new Refusal(`${quote(twice)} is in the list twice.`);
  return contests;
}

export function contestList(description: string): Setting<MatchContest[]> {
  return {
    description,
    usual: () => [],
    stored: z.array(storedContest).max(CONTEST_SIDES.length * CONTEST_SPANS.length),
    read: readContests,
    show: (contests) =>
      contests.map(({ sides, span, points }) => `${sides} ${span} ${points}`).join(", ") || "none",
  };
}
