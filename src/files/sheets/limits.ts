import { Refusal } from "../../base/refusal.js";
import { count } from "../../base/words.js";
import { LIMITS } from "../../chat/limits.js";

export const MEGABYTE = 1024 * 1024;

export const FILE_LIMITS = {
  bytes: LIMITS.fileBytes,
  unpackedBytes: 50 * MEGABYTE,
  /** Spreadsheets take more memory than a league file of the same size. */
  tableBytes: 25 * MEGABYTE,
  /** One xls or XML workbook. Those take about 40 times their size to open. */
  oldWorkbookBytes: 4 * MEGABYTE,
  /** Files in a zip, and tables in an import. */
  parts: 1000,
  /** Besides the first, and not counting blank ones. */
  rows: 100_000,
  /** Blank ones included. */
  lines: 300_000,
  columns: 500,
  cells: 4_000_000,
  /** Different ones, among those cells. */
  values: 250_000,
  /** New players, and new tees: every command of a league reads them all. */
  names: 5_000,
};

export function checkRows(filled: number): void {
  if (filled - 1 > FILE_LIMITS.rows) throw tooMany(FILE_LIMITS.rows, "row");
}

/** It stops a whole import, where another fault of a file in a zip costs only that file. */
export class OverLimit extends Refusal {
  constructor(what: string, advice = "Split it into parts.") {
    super(`The file ${what}, which is the limit. ${advice}`);
  }
}

export function tooMany(limit: number, noun: string): Refusal {
  return new OverLimit(`has more than ${count(limit, noun)}`);
}

export function tooLarge(how: string, limit: number, advice?: string): Refusal {
  return new OverLimit(`${how} ${limit / MEGABYTE} MB`, advice);
}
