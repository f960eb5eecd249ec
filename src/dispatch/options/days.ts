// Days and weeks, as a league's members write them.
import { addDays, type IsoDate } from "../../base/dates.js";
import { readDate } from "../../base/read-date.js";
import { Refusal } from "../../base/refusal.js";
import { type League, today } from "../../league/league.js";
import { type Week, weeksIn } from "../../league/week/finding.js";
import type { Context } from "../define-command.js";

export const RELATIVE_WEEK = /^(last|this|next) week$/i;

export function readDay(typed: string, league: League, lean: "past" | "future"): IsoDate {
  return readDate(typed, today(league), lean, league.settings.dates);
}

/** "4 5" would pass for a date, but not unless it is given as one. */
export function isDate(typed: string, { league }: Context): boolean {
  try {
    return (
      /[a-z/]|^\d{4}-/i.test(typed) &&
      !/\d:\d/.test(typed) &&
      Boolean(readDate(typed, today(league), "past", "dmy"))
    );
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** By the calendar, with weeks that begin on Monday. */
export function relativeWeek(league: League, which: string): Week {
  const shift = ["last", "this", "next"].indexOf(which) - 1;
  const monday = addDays(readDate("monday", today(league), "past"), 7 * shift);
  const found = weeksIn(league, "open", "paired", "closed").find(
    ({ date }) => date >= monday && date < addDays(monday, 7),
  );
  if (found) return found;
  throw new Refusal(
    shift < 0 ? "The league did not play last week." : `Sign-up for ${which} week is not open yet.`,
    "teams",
  );
}
