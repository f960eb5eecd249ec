// The days on which the running season is played, whether they come from fixtures or from a day of the week.

import { addDays, dayNumber, type IsoDate, showDate } from "../../base/dates.js";
import { lowest, range } from "../../base/lists.js";
import { type Answer, Question } from "../../base/refusal.js";
import { weekdayOf } from "../../base/times.js";
import { list } from "../../base/words.js";
import { playOf } from "../../golf/play.js";
import { type League, today } from "../league.js";
import { MOST, requireWithin } from "../limits.js";
import { latestWeek, weekOn, weeksIn } from "../week/finding.js";
import { isSetAside, nightRulesOf } from "./night-rules.js";
import { nightOn } from "./nights.js";
import { scheduleOf } from "./schedule.js";
import { currentSeason, seasonNights } from "./seasons.js";

/** How many weeks are listed ahead in a season that has no last day. */
const WEEKS_AHEAD = 12;

/**
 * Whether the league has a round robin this season, in which case it plays only on the nights of its fixture
 * list.
 */
function playsByFixtures(league: League): boolean {
  return (
    playOf(league.settings).teams !== "drawn" && seasonNights(league).some(({ kind }) => kind === "regular")
  );
}

/**
 * Returns the league's usual day of play, from 1 for Monday to 7, or undefined if nothing shows which day
 * that is yet.
 */
export function usualWeekday(league: League): number | undefined {
  const schedule = scheduleOf(league);
  const known = currentSeason(league).firstDay ?? latestWeek(league)?.date;
  // If no day of play is set and no week has been played, the weekday of the closing job is the best guess.
  return (
    schedule.get("play")?.weekday ??
    (known ? weekdayOf(known) : (schedule.get("close") ?? schedule.get("pair"))?.weekday)
  );
}

/**
 * Returns a function that says whether the season's calendar has golf on a date. It ignores which weeks have
 * actually been opened.
 */
export function calendarOf(league: League): (date: IsoDate) => boolean {
  const { firstDay, lastDay, daysOff, endedOn } = currentSeason(league);
  const nights = new Set(
    playOf(league.settings).teams === "drawn" ? [] : seasonNights(league).map(({ date }) => date),
  );
  for (const rules of nightRulesOf(league)) if (isSetAside(rules)) nights.add(rules.date);
  const [byFixtures, weekday] = [playsByFixtures(league), usualWeekday(league)];
  return (date) => {
    if (endedOn !== null || daysOff.includes(date)) return false;
    if (nights.has(date) || byFixtures) return nights.has(date);
    return (
      date >= (firstDay ?? date) &&
      date <= (lastDay ?? date) &&
      weekdayOf(date) === (weekday ?? weekdayOf(date))
    );
  };
}

/**
 * Returns the season's last day of play, if it has one: the last day that an organiser set, or the last night
 * of fixtures if that is later.
 */
export function lastDayOf(league: League): IsoDate | undefined {
  const lastNight = playsByFixtures(league) ? seasonNights(league).at(-1)?.date : undefined;
  return [currentSeason(league).lastDay ?? undefined, lastNight].filter(Boolean).sort().at(-1);
}

/**
 * Returns the days of play from today on: the dates of the weeks under way, and the planned dates that have
 * no week yet.
 */
export function comingDays(league: League, through?: IsoDate): IsoDate[] {
  const from = today(league);
  const start = [from, currentSeason(league).firstDay ?? from].sort().at(-1) ?? from;
  const end = through ?? lastDayOf(league) ?? addDays(start, 7 * WEEKS_AHEAD);
  const isKnown = playsByFixtures(league) || usualWeekday(league) !== undefined;
  const planned = range(0, isKnown ? Math.min(dayNumber(end) - dayNumber(from) + 1, MOST.daysAhead) : 0)
    .map((days) => addDays(from, days))
    .filter(calendarOf(league))
    .filter((date) => !weekOn(league, date));
  const underWay = weeksIn(league, "open", "paired").map(({ date }) => date);
  return [...underWay.filter((date) => date >= from), ...planned].sort();
}

/** Refuses a date on which the league does not play, and offers the nearest days of play as buttons. */
export function requireDayOfPlay(
  league: League,
  date: IsoDate,
  again: (date: IsoDate) => Omit<Answer, "label">,
): void {
  requireWithin("daysAhead", dayNumber(date) - dayNumber(today(league)));
  if (date >= today(league) && calendarOf(league)(date) && !weekOn(league, date)) return;
  const all = comingDays(league, addDays(date > today(league) ? date : today(league), 7 * WEEKS_AHEAD));
  const nearest = lowest(all, 2, (day) => Math.abs(dayNumber(day) - dayNumber(date))).sort();
  const { name, endedOn, daysOff } = currentSeason(league);
  const cause =
    date < today(league)
      ? `${showDate(date)} has passed.`
      : endedOn
        ? `Season ${name} is over, and the next has no dates yet.`
        : `There is no golf on ${showDate(date)}${daysOff.includes(date) ? ", which is a day off" : ""}.`;
  throw new Question(
    `${cause}${
      nearest.length > 0
        ? ` Did you mean ${list(
            nearest.map((day) => showDate(day)),
            "or",
          )}?`
        : ""
    }`,
    nearest.map((day) => ({ label: showDate(day), ...again(day) })),
  );
}

/** Whether the season has had its last day of play, and has a result but no champion yet. */
export function isReadyToEnd(league: League): boolean {
  const { id, endedOn } = currentSeason(league);
  return (
    endedOn === null &&
    lastDayOf(league) !== undefined &&
    weeksIn(league, "open", "paired").length + comingDays(league).length === 0 &&
    weeksIn(league, "closed").at(-1)?.seasonId === id
  );
}

/** Returns the first later date, on the same weekday, that has no fixtures, no week and no day off. */
export function nextFreeDateAfter(league: League, date: IsoDate): IsoDate {
  const next = addDays(date, 7);
  const isTaken =
    nightOn(league, next) ?? weekOn(league, next) ?? currentSeason(league).daysOff.includes(next);
  return isTaken ? nextFreeDateAfter(league, next) : next;
}

/**
 * Returns the next day of play if no week is under way, so that an "in" or "out" can be saved for that day in
 * advance.
 */
export function nextDayIfNoWeek(league: League): IsoDate | undefined {
  const isPlanned = scheduleOf(league).has("open") || lastDayOf(league) !== undefined;
  return isPlanned && weeksIn(league, "open", "paired").length === 0 ? comingDays(league)[0] : undefined;
}
