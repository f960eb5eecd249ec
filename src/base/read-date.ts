// Reads dates as they are typed or saved. Commands and files share this, so both are as tolerant.
import { addDays, type IsoDate, showDate } from "./dates.js";
import { at, minBy, range } from "./lists.js";
import { Refusal } from "./refusal.js";
import { WEEKDAYS, weekdayOf } from "./times.js";
import { quote } from "./words.js";

/** Whether the day or the month comes first in a date such as 5/6. */
export type DateOrder = "dmy" | "mdy";

export interface Day {
  year: number | null;
  month: number;
  day: number;
}

/** What a written date means when read day first and month first. A reading is null where there is no such day. */
export type Readings = Record<DateOrder, Day | null>;

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const DAYS_FROM_TODAY = new Map([
  ["yesterday", -1],
  ["last night", -1],
  ["today", 0],
  ["tonight", 0],
  ["tomorrow", 1],
]);
const LONGEST_DATE = 60;
const TIME =
  /(t|,? (at )?)\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([ap]\.?m\.?)? ?(z|utc|gmt)? ?([+-]\d\d(:?\d\d)?)?$/;
/**
 * A date with no year is read in the expected direction (past or future), unless the other way is this many
 * times nearer, which is about a month away.
 */
const WRONG_WAY_FACTOR = 10;

/** The position in `names` of the name that `word` spells or abbreviates, or -1. */
function positionIn(names: readonly string[], word: string): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));
}

export function isoOf({ month, day }: Day, year: number): IsoDate {
  return `${year}-${String(month).padStart(2, "0")}-${String(day).padStart(2, "0")}`;
}

function exists({ month, day }: Day, year: number): boolean {
  return month >= 1 && month <= 12 && new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day;
}

function dayOf(yearText: string | undefined, month: number, dayText: string): Day | null {
  if (yearText !== undefined && !/^(19|20)?\d\d$/.test(yearText)) return null;
  const written = yearText === undefined ? null : Number(yearText);
  const year = written === null || written > 99 ? written : written + (written < 70 ? 2000 : 1900);
  const day = { year, month, day: Number(dayText) };
  return exists(day, year ?? 2000) ? day : null;
}

/**
 * Reads a written date both day first and month first. Both readings are null when the text is no date, and
 * alike when the order makes no difference.
 */
export function readingsOf(text: string): Readings {
  const either = (day: Day | null): Readings => ({ dmy: day, mdy: day });
  if (text.length > LONGEST_DATE) return either(null);
  const words = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .trim()
    .replace(TIME, "")
    .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
    .replace(/(?<=\d)(st|nd|rd|th)\b|\bof\b|\bthe\b/g, " ")
    .match(/\d+|[^\d\s.,/'’()_\p{Pd}年月日]+/gu)
    ?.filter((word) => positionIn(WEEKDAYS, word) < 0);
  if (!words || words.length < 2 || words.length > 3) return either(null);
  const [first, second, third] = [at(words, 0), at(words, 1), words[2]];
  const monthNamed = (word: string): number => positionIn(MONTHS, word) + 1;
  if (/^\d{4}$/.test(first)) return either(dayOf(first, monthNamed(second) || Number(second), third ?? ""));
  if (monthNamed(first)) return either(dayOf(third, monthNamed(first), second));
  if (monthNamed(second)) return either(dayOf(third, monthNamed(second), first));
  const dmy = dayOf(third, Number(second), first);
  return Number(first) === Number(second) ? either(dmy) : { dmy, mdy: dayOf(third, Number(first), second) };
}

/**
 * The dates that a day without a year could be, oldest first. Four years each way are searched, so that a 29
 * February is among them.
 */
export function datesAround(day: Day, today: IsoDate): IsoDate[] {
  const thisYear = Number(today.slice(0, 4));
  return range(thisYear - 4, thisYear + 5)
    .filter((year) => exists(day, year))
    .map((year) => isoOf(day, year));
}

function nearestDate(day: Day, today: IsoDate, direction: number): IsoDate {
  if (day.year !== null) return isoOf(day, day.year);
  const distance = (date: IsoDate): number => {
    const along = (Date.parse(date) - Date.parse(today)) * direction;
    return along >= 0 ? along : -along * WRONG_WAY_FACTOR;
  };
  return minBy(datesAround(day, today), distance) ?? today;
}

/**
 * Reads a typed date, or refuses it. `lean` says which way to look for a weekday's name or a missing year:
 * rounds lie in the past, and weeks in the future. `order` says how to read 7/4, which is refused without it.
 */
export function readDate(
  text: string,
  today: IsoDate,
  lean: "past" | "future",
  order: DateOrder | null = null,
): IsoDate {
  const direction = lean === "past" ? -1 : 1;
  const word = text
    .trim()
    .toLowerCase()
    .replace(/\.$/, "")
    .replace(/^this (morning|afternoon|evening)$/, "today")
    .replace(/^this | (morning|afternoon|evening)$/g, "");
  const [, which, name = ""] = /^(last|next) (\w+)$/.exec(word) ?? [];
  if (positionIn(WEEKDAYS, name) >= 0)
    return which === "last"
      ? readDate(name, addDays(today, -1), "past")
      : readDate(name, addDays(today, 1), "future");
  const ago = /^(\d\d?) days? ago$/.exec(word)?.[1];
  if (ago) return addDays(today, -Number(ago));
  const offset = DAYS_FROM_TODAY.get(word);
  if (offset !== undefined) return addDays(today, offset);
  const weekday = positionIn(WEEKDAYS, word) + 1;
  if (weekday > 0) {
    return addDays(today, direction * ((direction * (weekday - weekdayOf(today)) + 7) % 7));
  }
  const ordinal = /^(?:[a-z]+,? )?(?:the )?([1-9]|[12]\d|3[01])(?:st|nd|rd|th)$/.exec(word)?.[1];
  const readings = readingsOf(text);
  if (ordinal && !readings.dmy && /^(the |\d|mon|tue|wed|thu|fri|sat|sun)/.test(word)) {
    const nearby = range(0, 63).map((days) => addDays(today, direction * days));
    return nearby.find((date) => Number(date.slice(8)) === Number(ordinal)) ?? today;
  }
  const usual = order && readings[order];
  const dates = [...new Set(usual ? [usual] : [readings.mdy, readings.dmy])].flatMap((day) =>
    day ? [nearestDate(day, today, direction)] : [],
  );
  const [date, other] = dates;
  if (date === undefined) {
    throw new Refusal(
      `${quote(text)} is not a date. Write one such as ${today}, "14 May", today or Thursday.`,
    );
  }
  if (other !== undefined) {
    throw new Refusal(
      `${quote(text)} could be ${showDate(date, true)} or ${showDate(other, true)}. Write ${date} or ${other}.`,
    );
  }
  return date;
}

/** The zones of the United States, Canada and the Philippines, where the month comes first. */
const MONTH_FIRST = new RegExp(
  `^(US/|Canada/|Asia/Manila|Pacific/(Honolulu|Guam)|America/(${[
    "New_York|Detroit|Chicago|Menominee|Denver|Boise|Phoenix|Los_Angeles|Puerto_Rico|Indiana|Kentucky|Louisville|North_Dakota",
    "Anchorage|Juneau|Sitka|Metlakatla|Yakutat|Nome|Adak",
    "Toronto|Montreal|Winnipeg|Regina|Swift_Current|Edmonton|Vancouver|Whitehorse|Dawson|Halifax|Moncton|Glace_Bay|St_Johns",
  ].join("|")}))`,
);

export function usualDateOrder(zone: string): DateOrder | null {
  return zone === "UTC" ? null : MONTH_FIRST.test(zone) ? "mdy" : "dmy";
}
