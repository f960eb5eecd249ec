import { Refusal } from "../base/refusal.js";
import { count } from "../base/words.js";
import { LIMITS } from "../chat/limits.js";

export const MEGABYTE = 1024 * 1024;

export const FILE_LIMITS = {
  bytes: LIMITS.fileBytes,
  unpackedBytes: 50 * MEGABYTE,
  /** Files in a zip, and tables in an import. */
  parts: 1000,
  /** Besides the first, and not counting blank ones. */
  rows: 100_000,
  /** Blank ones included. */
  lines: 300_000,
  columns: 500,
  /** New players, and new tees: every command of a league reads them all. */
  names: 5_000,
};

export function checkRows(filled: number): void {
  if (filled - 1 > FILE_LIMITS.rows) throw tooMany(FILE_LIMITS.rows, "row");
}

export function tooMany(limit: number, noun: string): Refusal {
  return new Refusal(
    `The file has more than ${count(limit, noun)}, which is the limit. Split it into parts.`,
  );
}
