// Times of day and of the week, and time zones.
import { DateTime, IANAZone } from "luxon";
import type { IsoDate } from "./dates.js";
import { at } from "./lists.js";
import { didYouMean, fold } from "./names.js";
import { Refusal } from "./refusal.js";
import { capitalise, quote } from "./words.js";

export const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/** A time of the week. In `weekday` Monday is 1, and `time` is written as "17:30". */
export interface WeeklyTime {
  weekday: number;
  time: string;
}

/** Reads a time of day such as "17:30", "5:30pm", "5 pm" or "17.30", and returns it in the form "17:30". */
export function readTime(text: string): string {
  const [, hours, minutes = "00", half] =
    /^(\d{1,2})(?:[:.h]?(\d\d))? ?(?:([ap])\.?m?\.?)?$/i.exec(text.trim()) ?? [];
  const typed = Number(hours);
  const hour = half ? (typed % 12) + (/p/i.test(half) ? 12 : 0) : typed;
  if (!(typed <= (half ? 12 : 23) && Number(minutes) < 60)) {
    throw new Refusal(`A time looks like 17:30 or 5:30pm, not ${quote(text)}.`);
  }
  return `${String(hour).padStart(2, "0")}:${minutes}`;
}

/** Reads a weekday with an optional time, such as "thu" or "Thursdays at 5:30pm". Monday is 1. */
export function readWeekday(text: string): { weekday: number; time: string | null } {
  const [, day = "", time] = /^(?:every )?([a-z]{2,})\.?,? ?(?:at )?(.+)?$/.exec(fold(text)) ?? [];
  const weekday =
    WEEKDAYS.findIndex((name) => day !== "" && name.startsWith(day.replace(/(?<=...)s$/, ""))) + 1;
  if (weekday === 0) throw new Refusal(`A weekly time looks like "wed 18:00", not ${quote(text)}.`);
  return { weekday, time: time === undefined ? null : readTime(time) };
}

export function readWeeklyTime(text: string): WeeklyTime {
  const { weekday, time } = readWeekday(text);
  if (time === null) throw new Refusal(`${quote(text)} needs a time too, as in "wed 18:00".`);
  return { weekday, time };
}

/** Writes a time of the week as "Wed 18:00". */
export function showWeekly({ weekday, time }: { weekday: number; time: string | null }): string {
  return `${capitalise(at(WEEKDAYS, weekday - 1).slice(0, 3))} ${time ?? ""}`.trim();
}

/** Reads a time zone, given as its IANA name in any letter case or as just its city. */
export function readZone(text: string): string {
  const typed = fold(text).replaceAll(" ", "_");
  const zones = ["UTC", ...Intl.supportedValuesOf("timeZone")];
  const zone = zones.find((name) => fold(name) === typed || fold(name).endsWith(`/${typed}`));
  if (zone) return zone;
  // A bare "EST" is valid too, but ignores summer time, which nobody who types it wants.
  if (typed.includes("/") && IANAZone.isValidZone(text.trim())) return text.trim();
  throw new Refusal(
    `${quote(text)} is not a time zone. Use a name such as America/Chicago or Europe/London.${didYouMean(text, zones)}`,
  );
}

export function weekdayOf(date: IsoDate): number {
  return new Date(date).getUTCDay() || 7;
}

/**
 * The instant of a local date and time, in milliseconds since 1970. A time that summer time skips falls an hour
 * later.
 */
export function instantOf(date: IsoDate, time: string, zone: string): number {
  return DateTime.fromISO(`${date}T${time}`, { zone }).toMillis();
}

/** Writes an instant as local time, such as "Thu 7 May 18:00". */
export function showInstant(instant: number, zone: string): string {
  return DateTime.fromMillis(instant, { zone, locale: "en" }).toFormat("ccc d LLL HH:mm");
}
