// Calendar days as text, and arithmetic on them.

/** A calendar day as YYYY-MM-DD, which sorts as text. */
export type IsoDate = string;

export const DAY_MS = 86_400_000;

/**
 * Each time zone's formatter and its latest answer. They are cached because making a formatter costs far more
 * than using it.
 */
const calendars = new Map<string, { format: Intl.DateTimeFormat; second?: number; day: IsoDate }>();

export function dayIn(timeZone: string, time: number): IsoDate {
  const calendar = calendars.get(timeZone) ?? {
    format: new Intl.DateTimeFormat("en-US", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" }),
    day: "",
  };
  calendars.set(timeZone, calendar);
  const second = Math.floor(time / 1000);
  if (second !== calendar.second) {
    calendar.day = calendar.format.format(time).replace(/(\d+)\/(\d+)\/(\d+)/, "$3-$1-$2");
    calendar.second = second;
  }
  return calendar.day;
}

/** The number of days from 1 January 1970 to the date. */
export function dayNumber(date: IsoDate): number {
  return Date.parse(date) / DAY_MS;
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Writes a date as "Thu 7 May", or with `withYear` as "7 May 2026". */
export function showDate(date: IsoDate, withYear = false): string {
  const [weekday, day, month, year] = new Date(date).toUTCString().split(/,? 0?/);
  return withYear ? `${day} ${month} ${year}` : `${weekday} ${day} ${month}`;
}

/** The first day from `date` on that is this weekday, Monday being 1. */
export function onOrAfter(date: IsoDate, weekday: number): IsoDate {
  return addDays(date, (weekday - new Date(date).getUTCDay() + 7) % 7);
}
