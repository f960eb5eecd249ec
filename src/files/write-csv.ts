import { stringify } from "csv-stringify/sync";

export type Cell = string | number | boolean | null;

/** Leading apostrophes count, so that taking one off again is never wrong. */
const FORMULA = /^['\s]*[=+\-@＝＋－＠]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

/** A spreadsheet would run text that begins like a formula. An apostrophe in front keeps it text. */
function defused(text: string): string {
  return FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}

/** The text that `csvBytes` was given. */
export function undefused(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** Excel needs the byte-order mark to read accents as UTF-8. */
export function csvBytes(columns: string[], rows: Cell[][]): Uint8Array {
  const text = stringify([columns, ...rows], {
    bom: true,
    record_delimiter: "windows",
    // Where the separator is a semicolon or a tab, an unquoted one would start a cell of its own.
    quoted_match: /[;\t\r\n]/,
    cast: { string: defused, boolean: String },
  });
  return new TextEncoder().encode(text);
}
