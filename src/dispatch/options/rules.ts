// The options of `rules play` and `rules handicap`.

import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { choice, type Option, text } from "../../chat/option.js";
import { readNumber, readWhole } from "../../golf/figures.js";
import type { Formula } from "../../golf/handicap/formula.js";
import { CARD_KINDS, CARD_SPANS, MEASURES, ROUNDINGS } from "../../golf/handicap/formula.js";
import type { Absence, Play } from "../../golf/play.js";
import {
  ABSENCES,
  LARGEST_TEAM,
  MATCH_STROKES,
  readContests,
  TABLE_ORDERS,
  TEAM_KINDS,
} from "../../golf/play.js";
import type { Tenths } from "../../golf/tenths.js";
import { orOff, setting } from "./settings.js";

/** A whole number, or a word for no limit. */
function limit(
  description: string,
  most: number,
  sample: string,
): Option<number | null | "default" | undefined> {
  const read = orOff((typed) => readWhole(typed, "That", 1, most));
  return setting(text(description, (typed) => (/^any$/i.test(typed) ? null : read(typed)), sample));
}

function readAbsence(typed: string): Absence {
  const over = /^ghost ?\+ ?(\d\d?)$/i.exec(typed)?.[1];
  if (over) return Number(over) === 0 ? "ghost" : `ghost+${Number(over)}`;
  return choice("", [...ABSENCES, "ghost+3"]).read(typed, null);
}

function readCap(typed: string): Formula["cap"] {
  const over = /^par ?\+ ?([1-9]|10)$/i.exec(typed)?.[1];
  return over
    ? `par+${Number(over)}`
    : choice("", ["none", "net-double", "par+3"], { off: "none", netdoublebogey: "net-double" }).read(
        typed,
        null,
      );
}

/** Strokes, which may have tenths. A plus handicap is written +2 or -2. */
export function readStrokes(typed: string): Tenths {
  const value = readNumber(typed);
  const tenths = Math.round(Math.abs(value ?? Number.NaN) * 10);
  const isPlus = /^\s*[+\-−–]/.test(typed);
  if (!(tenths <= (isPlus ? 150 : 720)))
    throw new Refusal(`A handicap is strokes from +15 to 72, such as 7 or 7.5; not ${quote(typed)}.`);
  return isPlus ? 0 - tenths : tenths;
}

function readMost(typed: string): Tenths {
  const most = readStrokes(typed);
  if (most <= 0 || most > 540)
    throw new Refusal(`The highest handicap is above 0 and at most 54, not ${quote(typed)}.`);
  return most;
}

function readHoles(typed: string): 9 | 18 {
  return choice("", ["9", "18"], { nine: "9", eighteen: "18" }).read(typed, null) === "9" ? 9 : 18;
}

const readPercent = (typed: string): number => readWhole(typed.replace(/ ?%$/, ""), "A percentage", 1, 100);

export const PLAY_OPTIONS = {
  teams: setting({
    ...choice("Drawn each week, fixed, or none for individual play", TEAM_KINDS, {
      individual: "none",
      individuals: "none",
    }),
    sample: "fixed",
  }),
  contests: setting(text('What earns points: "singles hole 2, singles total 2", or none', readContests)),
  strokes: setting(choice("Strokes in a match: off the lowest, or in full", MATCH_STROKES)),
  perhole: limit("The most strokes on one hole, or any", 9, "1"),
  absent: setting(text("With no sub: partner, forfeit, ghost, ghost+N or blind", readAbsence, "forfeit")),
  table: setting(choice("What the season goes by", TABLE_ORDERS)),
  needed: limit("Weeks needed for a place in the table, or none", 100, "5"),
  counting: limit("How many of a team's rounds count, or all", LARGEST_TEAM, "all"),
  lineup: limit("How many of a team play each night, or all", LARGEST_TEAM, "all"),
} satisfies Record<keyof Play, Option<unknown>>;

export const FORMULA_OPTIONS = {
  last: limit("How many of the latest cards are looked at, or all", 100, "4"),
  best: limit("How many of those count, or all", 100, "3"),
  skip: setting(
    text(
      "How many of the lowest are left out first",
      (typed) => readWhole(typed.replace(/^(none|off)$/i, "0"), "That", 0, 99),
      "1",
    ),
  ),
  against: setting(choice("What a card is measured against", MEASURES)),
  percent: setting(text("The share of the average, such as 90", readPercent, "90")),
  round: setting(choice("How it is rounded", ROUNDINGS, { tenths: "tenth" })),
  cap: setting(text("The most on a hole: none, net-double or par+N", readCap, "net-double")),
  most: setting(text("The highest handicap, or none", orOff(readMost), "18")),
  holes: setting(text("For rounds of 9 or 18 holes", readHoles, "9")),
  span: setting(choice("Cards of all time, or of this season", CARD_SPANS)),
  counts: setting(choice("All rounds, or league cards only", CARD_KINDS)),
  move: setting(text("Or: the percent by which each card moves it, or off", orOff(readPercent), "50")),
} satisfies Record<keyof Formula, Option<unknown>>;
