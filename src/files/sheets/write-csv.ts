import { stringify } from "csv-stringify/sync";
import { chunk } from "../../base/lists.js";
import { paced } from "../../base/paced.js";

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

const ROWS_AT_ONCE = 200;

function csvText(rows: Cell[][]): string {
  return stringify(rows, {
    record_delimiter: "windows",
    // Where the separator is a semicolon or a tab, an unquoted one would start a cell of its own.
    quoted_match: /[;\t\r\n]/,
    cast: { string: defused, boolean: String },
  });
}

/** Excel needs the byte-order mark to read accents as UTF-8. */
export async function csvBytes(columns: string[], rows: Cell[][]): Promise<Uint8Array> {
  const parts = [Buffer.from(`\ufeff${csvText([columns])}`)];
  await paced(chunk(rows, ROWS_AT_ONCE), (some) => parts.push(Buffer.from(csvText(some))));
  return Buffer.concat(parts);
}
