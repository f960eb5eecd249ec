// Reads dates and week numbers, and settles whether a file puts the day or the month first.
import { addDays, type IsoDate, showDate } from "../../../../base/dates.js";
import { paced } from "../../../../base/paced.js";
import {
  type DateOrder,
  type Day,
  datesAround,
  isoOf,
  type Readings,
  readingsOf,
} from "../../../../base/read-date.js";
import { Refusal } from "../../../../base/refusal.js";
import { quote } from "../../../../base/words.js";
import { answerKey } from "../answers.js";
import { type Hints, OrderQuestion } from "../source.js";

/** Reads a date from a cell. `year` is used if the cell gives no year. */
export type DateReader = (text: string, year: number | null) => IsoDate;

/** Excel stores a date as a count of days from this one. Only counts that fall in 1982 to 2064 are taken as dates. */
const EXCEL_EPOCH = "1899-12-30";
const SERIAL = /^([345]\d{4})([.,]\d+)?$/;
/** Matches the heading of a date that is not the day of play, such as a birthday. */
export const NOT_PLAYED_ON = /birth|dob|join|updat|creat|modif|paid|expir|since|revis/i;
const ORDER_NAMES = { dmy: "day first", mdy: "month first" };

/** Matches a date followed by a time that has no colon: 1742, 17.42, 17-42-05, 17h42, 5pm, pm. */
const BARE_TIME =
  /^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d{8}|.*\p{L}.* \d{4})(?:[ _t-]|,? at |, )(?:[0-2]?\d[-.h]?[0-5]\d(?:[-.]?[0-5]\d)?(?:z| ?h(?:rs?)?)?|(?:\d\d?(?:\.?\d\d)? ?)?[ap]m)$/iu;
const ZONE = /(?<=:\d\d(?: ?[AP]M)?) (?![AP]M)[A-Z]{3,4}$/;

function readingsOfCell(saved: string): Readings {
  const text = BARE_TIME.exec(saved)?.[1] ?? saved.replace(ZONE, "");
  const serial = SERIAL.exec(text);
  if (serial) return readingsOf(addDays(EXCEL_EPOCH, Number(serial[1])));
  // A lone 12.4 is a number far more often than a date, and "5 2" is strokes and points.
  return readingsOf(/^-?\d+([.,]\d+| \(?[\d.,]+\)?)$/.test(text) ? "" : text);
}

export function isDate(text: string): boolean {
  if (!/\d/.test(text)) return false;
  const { dmy, mdy } = readingsOfCell(text);
  return (dmy ?? mdy) !== null;
}

function withYear(day: Day, year: number | null, today: IsoDate): IsoDate {
  const given = day.year ?? year;
  const past = datesAround(day, today).filter((date) => date <= today);
  return given === null ? (past.at(-1) ?? today) : isoOf(day, given);
}

/**
 * Works out whether a file's dates are day first or month first, or asks. Returns null if no date depends on the
 * order.
 */
function orderOf(
  written: Map<string, Readings>,
  today: IsoDate,
  notes: Set<string>,
  lastTime: () => string | undefined,
): DateOrder | null {
  const proofs = new Map<DateOrder, string>();
  let doubt: { text: string; dmy: Day; mdy: Day } | undefined;
  for (const [text, { dmy, mdy }] of written) {
    if (dmy === mdy) continue;
    if (dmy && mdy) doubt ??= { text, dmy, mdy };
    else proofs.set(dmy ? "dmy" : "mdy", text);
  }
  const [proof, contrary] = proofs;
  if (proof && !contrary) {
    notes.add(`Dates are ${ORDER_NAMES[proof[0]]}, as ${quote(proof[1])} shows.`);
    return proof[0];
  }
  if (!doubt) {
    if (contrary)
      notes.add("Some dates are day first and some month first. Each could be read in only one way.");
    return null;
  }
  const before = contrary ? undefined : lastTime();
  if (before === "dmy" || before === "mdy") {
    notes.add(`Dates are taken as ${ORDER_NAMES[before]}.`);
    return before;
  }
  const readings = { dmy: withYear(doubt.dmy, null, today), mdy: withYear(doubt.mdy, null, today) };
  throw new OrderQuestion(
    `Is ${quote(doubt.text)} ${showDate(readings.dmy, true)} (day first) or ${showDate(readings.mdy, true)} (month first)? ` +
      (contrary ? "The file has dates of both kinds." : "No date in the file settles it."),
    readings,
  );
}

/**
 * Makes the reader of a file's dates. `texts` are all its dates, which mostly show whether day or month comes
 * first. If they do not, the answer for the last file with the same headings is used.
 */
export async function dateReader(
  texts: Set<string>,
  hints: Hints,
  notes: Set<string>,
  shape: string,
): Promise<DateReader> {
  const written = new Map<string, Readings>();
  await paced(texts, (text) => written.set(text, readingsOfCell(text)));
  const key = answerKey("order", shape);
  if (hints.order) hints.answers?.keep(key, hints.order);
  const order = hints.order ?? orderOf(written, hints.today, notes, () => hints.answers?.get(key));
  return (text, year) => {
    const readings = written.get(text) ?? readingsOfCell(text);
    const either = readings.dmy ?? readings.mdy;
    if (!either) throw new Refusal(`${quote(text)} is not a date. Write one such as ${hints.today}.`);
    const day = order ? readings[order] : either;
    if (!day) throw new Refusal(`${quote(text)} is not a date with the ${ORDER_NAMES[order ?? "dmy"]}.`);
    if (day.year !== null) return isoOf(day, day.year);
    notes.add(`Dates without a year are taken to be in ${year ?? "the last twelve months"}.`);
    const date = withYear(day, year, hints.today);
    if (!isDate(date)) throw new Refusal(`${quote(text)} is not a date in ${year}.`);
    return date;
  };
}

/** Reads the number of a week from a cell such as "3", "Week 3" or "3rd". */
export function weekIn(text: string): number | undefined {
  const digits = /^(?:\p{L}+\.? ?#?)?(\d{1,3})(?:[.,]0*|\p{L}{1,2})?$/u.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
