// The limits on a file, which bound the memory and time of one import, and the refusals that name them.
import { Refusal } from "../../base/refusal.js";
import { count } from "../../base/words.js";
import { LIMITS } from "../../chat/limits.js";

export const MEGABYTE = 1024 * 1024;

export const FILE_LIMITS = {
  bytes: LIMITS.fileBytes,
  unpackedBytes: 50 * MEGABYTE,
  /** The most that spreadsheets may unpack to, which is lower since they take more memory than a league file. */
  tableBytes: 25 * MEGABYTE,
  /** The most for one xls or XML workbook, which takes about 40 times its size in memory to open. */
  oldWorkbookBytes: 4 * MEGABYTE,
  /** The most files in a zip, and the most tables in an import. */
  parts: 1000,
  /** The most rows, not counting the first row or blank rows. */
  rows: 100_000,
  /** The most lines, including blank lines. */
  lines: 300_000,
  columns: 500,
  cells: 4_000_000,
  /** The most different values among the cells. */
  values: 250_000,
  /** The most new players, and the most new tees. Every command of a league reads all its players and tees. */
  names: 5_000,
};

export function checkRows(filled: number): void {
  if (filled - 1 > FILE_LIMITS.rows) throw tooMany(FILE_LIMITS.rows, "row");
}

/**
 * The refusal of a file that is over a limit. It stops the whole import, while other faults in a zip cost only one
 * file.
 */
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
