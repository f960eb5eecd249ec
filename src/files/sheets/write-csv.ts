// Writes CSV that is safe to open in a spreadsheet.
import { stringify } from "csv-stringify/sync";
import { chunk } from "../../base/lists.js";
import { paced } from "../../base/paced.js";

export type Cell = string | number | boolean | null;

/**
 * Matches text that begins like a formula. Leading apostrophes match too, so that removing one on import is always
 * right.
 */
const FORMULA = /^['\s]*[=+\-@＝＋－＠]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

/** Puts an apostrophe before text that begins like a formula, so that a spreadsheet will not run it. */
function escapeFormula(text: string): string {
  return FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}

/** Removes the apostrophe that `csvBytes` put before text that begins like a formula. */
export function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

const ROWS_AT_ONCE = 200;

function csvText(rows: Cell[][]): string {
  return stringify(rows, {
    record_delimiter: "windows",
    // Semicolons and tabs are quoted, since a spreadsheet that uses them as separators would split the cell.
    quoted_match: /[;\t\r\n]/,
    cast: { string: escapeFormula, boolean: String },
  });
}

/** Writes rows as CSV, with the byte-order mark that Excel needs to read accents as UTF-8. */
export async function csvBytes(columns: string[], rows: Cell[][]): Promise<Uint8Array> {
  const parts = [Buffer.from(`\ufeff${csvText([columns])}`)];
  await paced(chunk(rows, ROWS_AT_ONCE), (some) => parts.push(Buffer.from(csvText(some))));
  return Buffer.concat(parts);
}
