// Days and weeks, as a league's members write them.

import { addDays, type IsoDate, showDate } from "../../base/dates.js";
import { fold } from "../../base/names.js";
import { readDate } from "../../base/read-date.js";
import { Refusal, unlessRefused } from "../../base/refusal.js";
import type { Invocation } from "../../chat/message.js";
import { choice, type Option, optional, text } from "../../chat/option.js";
import { TEE_OFFS, type TeeOffNeed } from "../../db/schema/index.js";
import { type League, today } from "../../league/league.js";
import { comingDays, requireDayOfPlay } from "../../league/season/days-of-play.js";
import { isUnderWay, type Week, weekOn, weeksIn } from "../../league/week/finding.js";
import type { Context } from "../define-command.js";

export const RELATIVE_WEEK = /^(last|this|next) week$/i;

export function readDay(typed: string, league: League, lean: "past" | "future"): IsoDate {
  return readDate(typed, today(league), lean, league.settings.dates);
}

/** "4 5" would pass for a date, but not unless it is given as one. */
export function isDate(typed: string, { league }: Context): boolean {
  const looksLikeOne = /[a-z/]|^\d{4}-/i.test(typed) && !/\d:\d/.test(typed);
  return looksLikeOne && unlessRefused(() => readDate(typed, today(league), "past", "dmy")) !== undefined;
}

/** The Monday that begins "last", "this" or "next" week. */
function mondayOf(league: League, which: string): IsoDate {
  return addDays(
    readDate("monday", today(league), "past"),
    7 * (["last", "this", "next"].indexOf(which) - 1),
  );
}

/** The league's week that falls in "last", "this" or "next" week of the calendar. */
export function relativeWeek(league: League, which: string): Week {
  const monday = mondayOf(league, which);
  const found = weeksIn(league, "open", "paired", "closed").find(
    ({ date }) => date >= monday && date < addDays(monday, 7),
  );
  if (found) return found;
  throw new Refusal(
    which === "last" ? "The league did not play last week." : `Sign-up for ${which} week is not open yet.`,
    "teams",
  );
}

/** The day that someone means when they say that they will play or not: a week under way, or else a day to come. */
function readPlayDay(typed: string, { league }: Context): IsoDate {
  const which = RELATIVE_WEEK.exec(typed)?.[1]?.toLowerCase();
  if (which) {
    const monday = mondayOf(league, which);
    const planned = comingDays(league).find((date) => date >= monday && date < addDays(monday, 7));
    return planned ?? relativeWeek(league, which).date;
  }
  const [past, coming] = [readDay(typed, league, "past"), readDay(typed, league, "future")];
  return !isUnderWay(weekOn(league, coming)) && isUnderWay(weekOn(league, past)) ? past : coming;
}

export function playDay(description: string): Option<IsoDate | undefined, Context> {
  return optional({
    ...text(description, readPlayDay),
    picker: "date",
    fits: (typed: string, context: Context) => RELATIVE_WEEK.test(typed) || isDate(typed, context),
    suggest: (typed: string, { league }: Context) =>
      comingDays(league)
        .map((date) => ({ label: showDate(date), value: date }))
        .filter(({ label }) => fold(label).includes(fold(typed))),
  });
}

/** Several days, with commas or "and" between them. */
export function days(description: string): Option<IsoDate[], Context> {
  const read = (typed: string, { league }: Context): IsoDate[] =>
    typed
      // A comma before a year, or after a weekday's name, is part of one date.
      .replace(/,\s*(?=\d{4}(?!-))|(?<=\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*),/gi, " ")
      .split(/[,;\n]|\band\b|(?<=-\d\d)\s+(?=\d{4}-)/)
      .filter((part) => part.trim() !== "")
      .map((part) => readDay(part, league, "future"));
  return text(description, read, "2 Jul, 3 Sep");
}

export function teeOff(description: string): Option<TeeOffNeed | undefined> {
  return optional(choice(description, TEE_OFFS, { none: "any", off: "any", first: "early", last: "late" }));
}

/** The week that has been opened for a day. Undefined for a coming day of play that has none yet, and any other day is refused. */
export function weekOrComingDay(
  league: League,
  date: IsoDate,
  { command, values }: Invocation,
): Week | undefined {
  const week = weekOn(league, date);
  if (!week) requireDayOfPlay(league, date, (day) => ({ command, values: { ...values, date: day } }));
  return week;
}
