// The rules of play: what kind of sides a league has, how they meet, and how its season is decided.

import { ABSENCE_RULES } from "./absence-rules.js";
import { bonusList } from "./bonus-rule.js";
import { contestList, type MatchContest } from "./contests.js";
import {
  type Changes,
  countOrAll,
  type Declarations,
  oneOf,
  onOrOff,
  type ValuesOf,
  withChanges,
  withDefaults,
} from "./setting.js";
import { TWIST_NAMES } from "./twists.js";

export const LARGEST_TEAM = 24;
const LARGEST_PLAYOFF = 64;

/** The rules that `rules play` sets. */
export const SIDE_RULES = {
  teams: {
    ...oneOf("Drawn each week, fixed, or none for individual play", ["drawn", "fixed", "none"], {
      individual: "none",
      individuals: "none",
    }),
    sample: "fixed",
  },
  contests: contestList('What earns points: "singles hole 2, singles total 2", or none'),
  strokes: oneOf("Strokes: off the lowest, in full, or by team", ["difference", "full", "team"]),
  perhole: countOrAll("The most strokes on one hole, or any", 9, "1"),
  absent: ABSENCE_RULES.absent,
  table: oneOf("What the season goes by", ["points", "net", "score", "average"]),
  needed: countOrAll("Weeks needed for a place in the table, or none", 100, "5"),
  counting: countOrAll("How many of a team's rounds count, or all", LARGEST_TEAM, "all"),
  lineup: countOrAll("How many of a team play each night, or all", LARGEST_TEAM, "all"),
  individual: onOrOff("Players earn points for their own place"),
  bonus: bonusList,
  twist: oneOf("Which holes or balls count", TWIST_NAMES),
  each: countOrAll("Weeks needed in each segment, or none", 100, "3"),
  ties: oneOf("Level teams go by their meetings' points, or wins", ["points", "wins"]),
} satisfies Declarations;

/** The rules that `rules playoffs` sets. */
export const PLAYOFF_RULES = {
  qualify: oneOf("Seeded first: by table, or winners of segments or weeks", ["table", "segments", "weeks"]),
  /**
   * How many finishing places the playoffs decide. Null means all of them, with consolation matches for the
   * sides that missed the playoffs.
   */
  places: { ...countOrAll("Places played for: 3 for third, or all", LARGEST_PLAYOFF, "3"), usual: () => 1 },
} satisfies Declarations;

export const PLAY_RULES = {
  ...SIDE_RULES,
  ...ABSENCE_RULES,
  ...PLAYOFF_RULES,
  /** Whether a week counts in the standings. Only a single night's special rules can turn this off. */
  counts: { ...onOrOff("False keeps the night out of the table"), usual: () => true },
} satisfies Declarations;

export type Play = ValuesOf<typeof PLAY_RULES>;

const USUAL_PLAY = withDefaults(PLAY_RULES, {});

export function playOf({ play }: { play?: Partial<Play> }): Play {
  return play ? { ...USUAL_PLAY, ...play } : USUAL_PLAY;
}

/** The contest that a fixture is played for when the league has listed none. */
const USUAL_CONTESTS: MatchContest[] = [{ sides: "bestball", span: "match", points: 2 }];

export function contestsOf({ contests, teams }: Play): MatchContest[] {
  if (contests.length > 0) return contests;
  return teams === "none"
    ? USUAL_CONTESTS.map((contest) => ({ ...contest, sides: "singles" }))
    : USUAL_CONTESTS;
}

/**
 * Applies changes to the rules of play. A rule that no longer makes sense after the changes is reset rather
 * than refused.
 */
export function changedPlay(before: Partial<Play> | undefined, changes: Changes<Play>): Partial<Play> {
  const isDrawn = changes.teams === "drawn" || changes.teams === "default";
  const hasNoMatches = isDrawn || changes.contests === "default" || changes.contests?.length === 0;
  const dropped: Changes<Play> = {
    ...(hasNoMatches && { contests: "default", unopposed: "default", subbed: "default", earns: "default" }),
    ...((isDrawn || changes.teams === "none") && { lineup: "default", individual: "default" }),
    ...(isDrawn && { absent: "default", noshow: "default" }),
  };
  return withChanges<Play>(withChanges<Play>(before, dropped), changes);
}
