import { finished } from "node:stream/promises";
import { CsvError, parse } from "csv-parse";
import { minBy } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import { isHeading } from "./headings.js";
import { checkRows, FILE_LIMITS, tooMany } from "./limits.js";
import { paced } from "./paced.js";
import { type Row, rowOf, type Sheet } from "./sheet.js";

const SEPARATORS = ["\t", ";", ",", "|"];
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*$/im;
const CHUNK = 8192;
const LONGEST_ROW = 20_000;

/** The one that parts the most known headings. Counting would not do: "Lee, Ann;12,4" has more commas. */
function separatorOf(text: string): string {
  const start = text.slice(0, CHUNK);
  const lines = start.split(/[\r\n]+/);
  const headings = (separator: string): number =>
    Math.max(...lines.map((line) => line.split(separator).filter(isHeading).length));
  return SEP_LINE.exec(start)?.[1] ?? minBy(SEPARATORS, (separator) => -headings(separator)) ?? ",";
}

/** Counts before parsing, so that a file over the limits is refused at once. */
async function checkLines(text: string): Promise<void> {
  let lines = 0;
  let filled = 0;
  await paced(text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g), ([, line = ""]) => {
    if (line.length > LONGEST_ROW) throw new Refusal(`Line ${lines + 1} is too long to be a row of a table.`);
    if (/[^\s,;|"]/.test(line)) checkRows(++filled);
    if (++lines > FILE_LIMITS.lines) throw tooMany(FILE_LIMITS.lines, "line");
  });
}

/** Pieces of the text with Unix line ends, because the parser counts a quoted CRLF as two lines. */
function* chunksOf(text: string): Generator<string> {
  for (const [chunk] of text.matchAll(/(?:[^\r\n]*(?:\r\n?|\n|$)){1,50}/g))
    yield chunk.replace(/\r\n?/g, "\n");
}

export async function readText(text: string): Promise<Sheet> {
  await checkLines(text);
  const rows: Row[] = [];
  const parser = parse({
    delimiter: separatorOf(text),
    record_delimiter: "\n",
    ltrim: true,
    relax_quotes: true,
    relax_column_count: true,
  });
  let line = 1;
  const drain = (): void => {
    for (let cells: string[] | null = parser.read(); cells; cells = parser.read()) {
      const row = rowOf(line++, cells);
      if (row && !(rows.length === 0 && /^sep=/i.test(cells[0] ?? ""))) rows.push(row);
      for (const cell of cells) if (cell.includes("\n")) line += cell.split("\n").length - 1;
    }
  };
  await paced(chunksOf(text), (chunk) => {
    parser.write(chunk);
    drain();
  });
  // The parser looks a few characters ahead, so blank lines bring out the last row.
  parser.write("\n".repeat(16));
  drain();
  try {
    await finished(parser.end().resume());
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Refusal(`Line ${line} opens a quotation mark that is never closed.`);
  }
  return { name: null, rows };
}
