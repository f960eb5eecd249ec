import { addDays, type IsoDate, showDate } from "../../base/dates.js";
import { paced } from "../../base/paced.js";
import {
  type DateOrder,
  type Day,
  datesAround,
  isoOf,
  type Readings,
  readingsOf,
} from "../../base/read-date.js";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { type Hints, OrderQuestion } from "./source.js";

/** `year` is for a date that has none. */
export type DateReader = (text: string, year: number | null) => IsoDate;

/** Excel counts days from here. Only counts from 1982 to 2064 are taken as dates. */
const EXCEL_EPOCH = "1899-12-30";
const SERIAL = /^([345]\d{4})([.,]\d+)?$/;
const ORDER_NAMES = { dmy: "day first", mdy: "month first" };

function savedReadings(text: string): Readings {
  const serial = SERIAL.exec(text);
  if (serial) return readingsOf(addDays(EXCEL_EPOCH, Number(serial[1])));
  // A lone 12.4 is a figure far more often than a day.
  return readingsOf(/^-?\d+[.,]\d+$/.test(text) ? "" : text);
}

export function isDate(text: string): boolean {
  if (!/\d/.test(text)) return false;
  const { dmy, mdy } = savedReadings(text);
  return (dmy ?? mdy) !== null;
}

function dated(day: Day, year: number | null, today: IsoDate): IsoDate {
  const given = day.year ?? year;
  const past = datesAround(day, today).filter((date) => date <= today);
  return given === null ? (past.at(-1) ?? today) : isoOf(day, given);
}

/** Null when no date depends on the order. */
function orderOf(written: Map<string, Readings>, today: IsoDate, notes: Set<string>): DateOrder | null {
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
  const readings = { dmy: dated(doubt.dmy, null, today), mdy: dated(doubt.mdy, null, today) };
  throw new OrderQuestion(
    `Is ${quote(doubt.text)} ${showDate(readings.dmy, true)} (day first) or ${showDate(readings.mdy, true)} (month first)? ` +
      (contrary ? "The file has dates of both kinds." : "No date in the file settles it."),
    readings,
  );
}

/** Settles day first or month first from all the dates that a file has. */
export async function dateReader(texts: Set<string>, hints: Hints, notes: Set<string>): Promise<DateReader> {
  const written = new Map<string, Readings>();
  await paced(texts, (text) => written.set(text, savedReadings(text)));
  const order = hints.order ?? orderOf(written, hints.today, notes);
  return (text, year) => {
    const readings = written.get(text) ?? savedReadings(text);
    const either = readings.dmy ?? readings.mdy;
    if (!either) throw new Refusal(`${quote(text)} is not a date. Write one such as ${hints.today}.`);
    const day = order ? readings[order] : either;
    if (!day) throw new Refusal(`${quote(text)} is not a date with the ${ORDER_NAMES[order ?? "dmy"]}.`);
    if (day.year !== null) return isoOf(day, day.year);
    notes.add(`Dates without a year are taken to be in ${year ?? "the last twelve months"}.`);
    const date = dated(day, year, hints.today);
    if (!isDate(date)) throw new Refusal(`${quote(text)} is not a date in ${year}.`);
    return date;
  };
}
