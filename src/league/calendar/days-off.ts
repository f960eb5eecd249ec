// Sets the season's first and last days and its days off, and shifts the fixture list around a day off.

import { addDays, dayNumber, type IsoDate, showDate } from "../../base/dates.js";
import { at } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { MOST_DAYS_OFF } from "../../db/schema/index.js";
import { syncSignupWithSides } from "../attendance/expected.js";
import { hasLineups } from "../fixtures/setting.js";
import { type League, today } from "../league.js";
import { requireWithin } from "../limits.js";
import { notify } from "../posts.js";
import { nextFreeDateAfter } from "../season/days-of-play.js";
import { moveNightRules } from "../season/night-rules.js";
import { type Night, nightOn, nightsOf, removeNight, saveNight } from "../season/nights.js";
import { currentSeason, forgetDayOff, type Season, startSeason, updateSeason } from "../season/seasons.js";
import { saveSegments } from "../season/segments.js";
import { hasStarted } from "../week/cards.js";
import { isUnderWay, requireNotClosedOrCancelled, updateWeek, weekOn, weeksIn } from "../week/finding.js";
import { requireNight } from "./makeups.js";
import { cancelWeek } from "./moving.js";

/**
 * Sets the season's first and last days. Null clears a day, and undefined leaves it unchanged. A first day
 * that falls after the season has ended starts the next season.
 */
export function setSeasonDays(league: League, first?: IsoDate | null, last?: IsoDate | null): Season {
  const { endedOn } = currentSeason(league);
  const season = endedOn && first && first > endedOn ? startSeason(league) : currentSeason(league);
  const [firstDay, lastDay] = [
    first === undefined ? season.firstDay : first,
    last === undefined ? season.lastDay : last,
  ];
  if (firstDay && lastDay && lastDay < firstDay)
    throw new Refusal(
      `The last day, ${showDate(lastDay, true)}, is before the first, ${showDate(firstDay, true)}.`,
    );
  for (const day of [first, last])
    if (day) requireWithin("daysAhead", dayNumber(day) - dayNumber(today(league)));
  return updateSeason(league, season, { firstDay, lastDay });
}

/**
 * Makes a date a day off, and cancels any week on it. That day's fixtures are either dropped or, with
 * `putBack`, moved one night later along with all those after them.
 */
export function takeDayOff(league: League, date: IsoDate, fixtures: "drop" | "putBack"): void {
  const season = currentSeason(league);
  const week = weekOn(league, date);
  if (week && week.state !== "cancelled" && hasStarted(league, week))
    throw new Refusal(
      `Scores for ${showDate(date)} are in, so it is no day off.`,
      `week cancel date:${date}`,
    );
  if (nightOn(league, date)?.kind === "makeup" && fixtures === "putBack")
    throw new Refusal(
      `${showDate(date)} has only make-up matches. Move them to another day instead.`,
      "help fixtures move",
    );
  if (season.daysOff.length >= MOST_DAYS_OFF)
    throw new Refusal(`A season has at most ${MOST_DAYS_OFF} days off.`);
  if (nightOn(league, date) && fixtures === "putBack") putSeasonBack(league, date);
  else {
    removeNight(league, date);
    if (week && isUnderWay(week)) cancelWeek(league, week, ": it is a day off");
  }
  updateSeason(league, season, { daysOff: [...new Set([...season.daysOff, date])].sort() });
}

/** Makes a day off a day of play again. With `bringForward`, the later fixtures each move up a night to fill it. */
export function restoreDay(league: League, date: IsoDate, bringForward: boolean): void {
  if (!currentSeason(league).daysOff.includes(date))
    throw new Refusal(`${showDate(date)} is not a day off.`, "schedule");
  forgetDayOff(league, date);
  const later = nightsOf(league).filter((night) => night.date > date && night.kind !== "makeup");
  if (!bringForward || later.length === 0) return;
  requireNoLineups(league, later);
  moveNights(league, later, [date, ...later.map((night) => night.date)]);
  notify(league, {
    text: `${showDate(date)} is played after all, and the later fixtures each move up a night.`,
  });
}

/**
 * Postpones the season by one night: every night from `from` on takes the date of the next, and the last
 * moves to the next free week. Returns the new last date.
 */
export function putSeasonBack(league: League, from: IsoDate): IsoDate {
  return transact(league.db, () => {
    const nights = [
      requireNight(league, from),
      ...nightsOf(league).filter(({ date, kind }) => date > from && kind !== "makeup"),
    ];
    requireNoLineups(league, nights.slice(1));
    const week = weekOn(league, from);
    if (week?.state === "closed") requireNotClosedOrCancelled(week);
    if (week && week.state !== "cancelled") cancelWeek(league, week);
    const end = nextFreeDateAfter(league, at(nights, nights.length - 1).date);
    moveNights(league, nights, [...nights.slice(1).map(({ date }) => date), end]);
    notify(league, {
      text: `The fixtures from ${showDate(from)} on each move back a night, and now end on ${showDate(end)}.`,
    });
    return end;
  });
}

function requireNoLineups(league: League, nights: readonly Night[]): void {
  const begun = nights.find(({ date }) => hasLineups(league, date));
  if (begun)
    throw new Refusal(
      `${showDate(begun.date)} has its line-ups, so the season cannot move. Move this night to a free day instead.`,
      "help fixtures move",
    );
}

/**
 * Moves each night to the date at the same index in `days`. A segment of the season that begins on one of
 * those nights moves with it.
 */
function moveNights(league: League, nights: readonly Night[], days: readonly IsoDate[]): void {
  for (const { date } of nights) removeNight(league, date);
  moveNightRules(league, new Map(nights.map(({ date }, n) => [date, at(days, n)])));
  for (const [n, night] of nights.entries())
    saveNight(league, { ...night, date: at(days, n) }, night.fixtures);
  for (const open of weeksIn(league, "open"))
    updateWeek(league, open, { stretch: nightOn(league, open.date)?.stretch ?? open.stretch });
  const firstMoved = at(nights, 0).date;
  const newStart = (from: IsoDate | null): IsoDate | null =>
    from === null || from < firstMoved
      ? from
      : (days[nights.findIndex(({ date }) => date >= from)] ?? addDays(from, 7));
  const { segments } = currentSeason(league);
  if (segments)
    saveSegments(
      league,
      segments.map(({ name, from }) => ({ name, from: newStart(from) })),
    );
  syncSignupWithSides(league);
}
