import { FILE_LIMITS, tooMany } from "./limits.js";
import { undefused } from "./write-csv.js";

export interface Row {
  line: number;
  cells: string[];
}

/** The rows that are not blank. A text file is one sheet without a name. */
export interface Sheet {
  name: string | null;
  rows: Row[];
  /** The path of its file, if that came in a zip. */
  path?: string;
}

/** Longer than any name, figure or title, and short enough that no pattern can take long over it. */
const LONGEST_CELL = 200;
const UNTIDY = /^[ '="]| $| {2}|[^ -~]/;

function tidy(cell: string): string {
  if (cell.length <= LONGEST_CELL && !UNTIDY.test(cell)) return cell;
  const text = cell
    // The parser leaves the quotes on a cell that has spaces after them.
    .replace(/^"([^"]*)"\s+$/, "$1")
    .replace(/[\u200b\u200e\u200f\u2060]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .slice(0, LONGEST_CELL);
  return undefused(text.replace(/^="(.*)"$/, "$1"));
}

/** Null for a blank row. */
export function rowOf(line: number, saved: string[]): Row | null {
  if (saved.findLastIndex((cell) => cell !== "") >= FILE_LIMITS.columns) {
    throw tooMany(FILE_LIMITS.columns, "column");
  }
  const cells = saved.slice(0, FILE_LIMITS.columns).map(tidy);
  return cells.some((cell) => cell !== "") ? { line, cells } : null;
}

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

/** As a spreadsheet shows it: 0 is A, and 26 is AA. */
export function columnLetters(column: number): string {
  const before = column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "";
  return before + String.fromCharCode(65 + (column % 26));
}
