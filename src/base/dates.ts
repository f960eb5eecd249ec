import { DateTime } from "luxon";

/** A calendar day as YYYY-MM-DD, which sorts as text. */
export type IsoDate = string;

export function dayIn(zone: string, time: number): IsoDate {
  return DateTime.fromMillis(time, { zone }).toFormat("yyyy-MM-dd");
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}

/** "Thu 7 May", or with `withYear` "7 May 2026". */
export function showDate(date: IsoDate, withYear = false): string {
  const [weekday, day, month, year] = new Date(date).toUTCString().split(/,? 0?/);
  return withYear ? `${day} ${month} ${year}` : `${weekday} ${day} ${month}`;
}

/** The first day from `date` on that is this weekday, Monday being 1. */
export function onOrAfter(date: IsoDate, weekday: number): IsoDate {
  return addDays(date, (weekday - new Date(date).getUTCDay() + 7) % 7);
}
