import { didYouMean } from "../base/names.js";
import { Refusal } from "../base/refusal.js";
import { quote } from "../base/words.js";
import { readNumber } from "./figures.js";
export const LARGEST_TEAM = 6;

export const TEAM_KINDS = ["drawn", "fixed", "none"] as const;
export const CONTEST_SIDES = ["singles", "bestball", "sum"] as const;
export const CONTEST_SPANS = ["hole", "threes", "match", "total"] as const;
export const MATCH_STROKES = ["difference", "full"] as const;
export const ABSENCES = ["partner", "forfeit", "ghost", "blind"] as const;
export const TABLE_ORDERS = ["points", "net", "score", "average"] as const;

/** One way of earning points in a match. A tie splits them. */
export interface MatchContest {
  sides: (typeof CONTEST_SIDES)[number];
  span: (typeof CONTEST_SPANS)[number];
  points: number;
}

/** What fills a place that has no player. A ghost shoots net par, or so many over. */
export type Absence = (typeof ABSENCES)[number] | `ghost+${number}`;

export interface Play {
  teams: (typeof TEAM_KINDS)[number];
  contests: MatchContest[];
  strokes: (typeof MATCH_STROKES)[number];
  /** The most strokes on one hole of a match. */
  perhole: number | null;
  absent: Absence;
  table: (typeof TABLE_ORDERS)[number];
  /** How many weeks earn a place in the table. */
  needed: number | null;
  /** How many of a team's whole rounds are added up, if not all. */
  counting: number | null;
  /** How many of a team play on one night, if not all. */
  lineup: number | null;
}

const DRAWN: Play = {
  teams: "drawn",
  contests: [],
  strokes: "difference",
  perhole: null,
  absent: "blind",
  table: "points",
  needed: null,
  counting: null,
  lineup: null,
};

export function playOf({ play }: { play?: Partial<Play> }): Play {
  return play ? { ...DRAWN, ...play } : DRAWN;
}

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

const MOST_POINTS = 100;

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

/** "singles hole 2, singles total 2". */
export function readContests(typed: string): MatchContest[] {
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

/** What a fixture is played for where a league has not said. */
const USUAL_CONTESTS: MatchContest[] = [{ sides: "bestball", span: "match", points: 2 }];

export function contestsOf({ contests, teams }: Play): MatchContest[] {
  if (contests.length > 0) return contests;
  return teams === "none"
    ? USUAL_CONTESTS.map((contest) => ({ ...contest, sides: "singles" }))
    : USUAL_CONTESTS;
}
