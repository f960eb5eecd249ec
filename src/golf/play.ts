// The rules that `rules play` sets: what kind of sides a league has, and how they meet.

import { z } from "zod";
import { readChoice } from "../base/read-choice.js";
import { contestList, type MatchContest } from "./contests.js";
import {
  countOrAll,
  type Declarations,
  oneOf,
  type Setting,
  type ValuesOf,
  withDefaults,
} from "./setting.js";

export const LARGEST_TEAM = 6;

export const ABSENCES = ["partner", "forfeit", "ghost", "blind"] as const;

/** What fills a place that has no player. A ghost shoots net par, and "ghost+3" three over that. */
export type Absence = (typeof ABSENCES)[number] | `ghost+${number}`;

const absence: Setting<Absence> = {
  description: "With no sub: partner, forfeit, ghost, ghost+N or blind",
  sample: "forfeit",
  usual: () => "blind",
  stored: z.union([
    z.enum(ABSENCES),
    z.templateLiteral(["ghost+", z.int()]).refine((text) => /\+\d\d?$/.test(text)),
  ]),
  read(typed) {
    const over = /^ghost ?\+ ?(\d\d?)$/i.exec(typed)?.[1];
    if (over) return Number(over) === 0 ? "ghost" : `ghost+${Number(over)}`;
    return readChoice(typed, [...ABSENCES, "ghost+3"]);
  },
  show: String,
};

export const PLAY_RULES = {
  teams: {
    ...oneOf("Drawn each week, fixed, or none for individual play", ["drawn", "fixed", "none"], {
      individual: "none",
      individuals: "none",
    }),
    sample: "fixed",
  },
  contests: contestList,
  strokes: oneOf("Strokes in a match: off the lowest, or in full", ["difference", "full"]),
  perhole: countOrAll("The most strokes on one hole, or any", 9, "1"),
  absent: absence,
  table: oneOf("What the season goes by", ["points", "net", "score", "average"]),
  needed: countOrAll("Weeks needed for a place in the table, or none", 100, "5"),
  counting: countOrAll("How many of a team's rounds count, or all", LARGEST_TEAM, "all"),
  lineup: countOrAll("How many of a team play each night, or all", LARGEST_TEAM, "all"),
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
