// Tidies the cells of one import into rows, and holds all its sheets together to the limits that bound its memory.
import { FILE_LIMITS, tooLarge, tooMany } from "./limits.js";
import type { Row } from "./sheet.js";
import { unescapeFormula } from "./write-csv.js";

export interface RowMaker {
  /** Counts a file's unpacked size towards the import's limit. Call this before opening the file. */
  countBytes(bytes: number): void;
  /** Makes a row of tidied cells, or returns null if they are all blank. */
  rowOf(line: number, saved: string[]): Row | null;
}

/** Cells are cut to this length, which is more than any name or title needs, and keeps every pattern quick. */
const LONGEST_CELL = 200;
const UNTIDY = /^[ '="]| $| {2}|[^ -~]/;

function tidy(cell: string): string {
  // A spreadsheet that shows numbers in scientific form saves 69.8 as 6.98E+01.
  if (cell.includes("E+0") && /^-?\d(\.\d+)?E\+0\d$/.test(cell)) return String(Number(cell));
  if (cell.length <= LONGEST_CELL && !UNTIDY.test(cell)) return cell;
  const text = cell
    // The CSV parser leaves the quotes on a cell that has spaces after them.
    .replace(/^"([^"]*)"\s+$/, "$1")
    .replace(/[＋－．／０-９Ａ-Ｚａ-ｚ]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u200b\u200e\u200f\u2060]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .slice(0, LONGEST_CELL);
  return unescapeFormula(text.replace(/^="(.*)"$/, "$1"));
}

export function createRowMaker(): RowMaker {
  const values = new Map<string, string>();
  const taken = { bytes: 0, cells: 0 };

  /**
   * Returns one shared copy of each different value. A slice of the file's text would keep the whole text in
   * memory.
   */
  function keep(saved: string): string {
    const cell = tidy(saved);
    const known = cell.length < 2 ? cell : values.get(cell);
    if (known !== undefined) return known;
    if (values.size >= FILE_LIMITS.values) throw tooMany(FILE_LIMITS.values, "different value");
    const copy = Buffer.from(cell).toString();
    values.set(copy, copy);
    return copy;
  }

  return {
    countBytes(bytes) {
      taken.bytes += bytes;
      if (taken.bytes > FILE_LIMITS.tableBytes)
        throw tooLarge("unpacks to more than", FILE_LIMITS.tableBytes);
    },
    rowOf(line, saved) {
      if (saved.findLastIndex((cell) => cell !== "") >= FILE_LIMITS.columns)
        throw tooMany(FILE_LIMITS.columns, "column");
      const cells = saved.slice(0, FILE_LIMITS.columns).map(keep);
      if (cells.every((cell) => cell === "")) return null;
      taken.cells += cells.length;
      if (taken.cells > FILE_LIMITS.cells) throw tooMany(FILE_LIMITS.cells, "cell");
      return { line, cells };
    },
  };
}
