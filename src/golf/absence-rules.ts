// The rules that `rules absence` sets: what plays an absent player's place, and what an absence or a bye earns.

import { z } from "zod";
import { readChoice } from "../base/read-choice.js";
import { Refusal } from "../base/refusal.js";
import { quote } from "../base/words.js";
import { contestList } from "./contests.js";
import { readNumber } from "./figures.js";
import { type Declarations, orOff, type Setting, valuesByWord } from "./setting.js";

export const STAND_INS = ["partner", "forfeit", "ghost", "blind"] as const;

/**
 * The kinds of ghost (an invented score for an absent player) that depend on the night's play: its average
 * score, its worst, or the worst in the absent player's flight.
 */
const NIGHT_GHOSTS = ["average", "worst", "flight-worst"] as const;

/**
 * What fills a place that has no player. A ghost shoots net par, "ghost+3" three over that, and "ghost+20%" a fifth
 * more than the absent player's usual score. With "own", the opponent plays against their own average score.
 */
export type Absence =
  "own" | (typeof STAND_INS)[number] | (typeof NIGHT_GHOSTS)[number] | `ghost+${number}` | `ghost+${number}%`;

export function isGhost(absence: Absence): boolean {
  return absence !== "partner" && absence !== "blind" && absence !== "forfeit";
}

export function followsNight(absence: Absence): boolean {
  return NIGHT_GHOSTS.some((word) => word === absence);
}

const absence: Setting<Absence> = {
  description: "With no sub: partner, forfeit, ghost, ghost+N, blind, own, average or worst",
  sample: "forfeit",
  usual: () => "blind",
  stored: z.union([
    z.enum([...STAND_INS, "own", ...NIGHT_GHOSTS]),
    z.templateLiteral(["ghost+", z.int(), z.literal(["", "%"])]).refine((text) => /\+\d\d?%?$/.test(text)),
  ]),
  read(typed) {
    const [, over, percent] = /^ghost ?\+ ?(\d\d?) ?(%?)$/i.exec(typed) ?? [];
    if (!over) return readChoice(typed, [...STAND_INS, "ghost+3", "own", ...NIGHT_GHOSTS]);
    return Number(over) === 0 ? "ghost" : percent ? `ghost+${Number(over)}%` : `ghost+${Number(over)}`;
  },
  show: String,
};

const MOST_EARNED = 1000;

/** A number of points, or the best or the average of the points that the night's played matches gave a side. */
const amount = z.union([z.number().min(-MOST_EARNED).max(MOST_EARNED), z.enum(["best", "average"])]);
export type Amount = z.infer<typeof amount>;

const earnings = valuesByWord(
  'Fixed points: "absent 4, noshow 0, forfeit 12, bye 7, sub 5.5"',
  ["absent", "noshow", "forfeit", "bye", "sub"],
  {
    stored: amount,
    read(typed, word): Amount {
      const isForSide = word === "forfeit" || word === "bye";
      const read = amount.safeParse(readNumber(typed) ?? (isForSide && typed)).data;
      if (read === undefined)
        throw new Refusal(
          `${word} takes a number of points${isForSide ? ", best or average" : ""}; not ${quote(typed)}.`,
        );
      return read;
    },
  },
);

export const ABSENCE_RULES = {
  absent: absence,
  noshow: orOff({ ...absence, description: "The same, for someone who gave no notice" }, "the same"),
  unopposed: contestList('Contests against a stand-in: "singles hole 2, singles free 6"'),
  subbed: contestList("Contests against a sub, if they differ"),
  earns: earnings,
} satisfies Declarations;
