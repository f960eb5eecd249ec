// Reads CSV and other separated text as a sheet.
import { finished } from "node:stream/promises";
import { CsvError, parse } from "csv-parse";
import { groupBy, minBy } from "../../base/lists.js";
import { paced } from "../../base/paced.js";
import { Refusal } from "../../base/refusal.js";
import { checkRows, FILE_LIMITS, tooMany } from "./limits.js";
import type { RowMaker } from "./row-maker.js";
import type { Row, Sheet } from "./sheet.js";

type AddRow = (line: number, cells: string[]) => void;
export type HeadingTest = (cell: string) => boolean;

const SEPARATORS = ["\t", ";", ",", "|"];
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*$/im;
const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/g;
/** Matches the line of backticks that stands before and after a table copied from a chat. */
const CODE_FENCE = /^```\w*$/;
/** The separator is looked for in this many characters at the start of a file. */
const SAMPLE = 8192;
const LONGEST_ROW = 20_000;

/**
 * Picks the separator that splits off the most known headings. Counting separators would fail on "Lee, Ann;12,4",
 * which has more commas.
 */
function separatorOf(text: string, isHeading: HeadingTest): string {
  const start = text.slice(0, SAMPLE);
  const lines = start.split(/[\r\n]+/);
  const headings = (separator: string): number =>
    Math.max(...lines.map((line) => line.split(separator).filter(isHeading).length));
  // Without known headings, the separator is the one that splits the most lines into equally many cells.
  const evenness = (separator: string): number => {
    const widths = lines
      .map((line) => line.replace(/"[^"]*"/g, "").split(separator).length)
      .filter((n) => n > 1);
    return Math.max(0, ...[...groupBy(widths, (width) => width).values()].map(({ length }) => length));
  };
  // A separator must be usual in the file, since a title too may have a comma between two words that are headings.
  const steadiest = Math.max(...SEPARATORS.map(evenness));
  const usual = SEPARATORS.filter((separator) => 2 * evenness(separator) >= steadiest);
  const most = Math.max(...usual.map(headings));
  // A list of names written "Last, First" has a comma in every line but its heading, and is one column.
  const isList = isHeading(lines[0] ?? "") && !/[\t;,|]/.test(lines[0] ?? "");
  if (most < 2 && isList && !lines.some((line) => /\d.*,.*\d/.test(line))) return "\t";
  const likely = usual.filter((separator) => most < 2 || headings(separator) === most);
  return SEP_LINE.exec(start)?.[1] ?? minBy(likely, (separator) => -evenness(separator)) ?? ",";
}

/** Counts a text's lines before it is parsed, so that a file over the limits is refused at once. */
async function checkLines(text: string): Promise<void> {
  let lines = 0;
  let filled = 0;
  await paced(text.matchAll(LINE), ([, line = ""]) => {
    if (line.length > LONGEST_ROW) throw new Refusal(`Line ${lines + 1} is too long to be a row of a table.`);
    if (/[^\s,;|"]/.test(line)) checkRows(++filled);
    if (++lines > FILE_LIMITS.lines) throw tooMany(FILE_LIMITS.lines, "line");
  });
}

/** Cuts text into pieces with Unix line ends, because the parser counts a quoted CRLF as two lines. */
function* chunksOf(text: string): Generator<string> {
  for (const [chunk] of text.matchAll(/(?:[^\r\n]*(?:\r\n?|\n|$)){1,50}/g))
    yield chunk.replace(/\r\n?/g, "\n");
}

async function parseQuoted(text: string, delimiter: string, add: AddRow): Promise<void> {
  const parser = parse({
    delimiter,
    record_delimiter: "\n",
    ltrim: true,
    relax_quotes: true,
    relax_column_count: true,
  });
  let line = 1;
  const feed = (chunk: string): void => {
    parser.write(chunk);
    for (let cells: string[] | null = parser.read(); cells; cells = parser.read()) {
      add(line++, cells);
      for (const cell of cells) if (cell.includes("\n")) line += cell.split("\n").length - 1;
    }
  };
  await paced(chunksOf(text), feed);
  // The parser looks a few characters ahead, so blank lines bring out the last row.
  feed("\n".repeat(16));
  try {
    await finished(parser.end().resume());
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Refusal(`Line ${line} opens a quotation mark that is never closed.`);
  }
}

/** Splits text that has no quotes into rows, which is several times as fast as parsing it. */
function splitPlain(text: string, separator: string, add: AddRow): Promise<void> {
  let line = 1;
  return paced(text.matchAll(LINE), ([, row = ""]) => add(line++, row.split(separator)));
}

export async function readText(text: string, isHeading: HeadingTest, { rowOf }: RowMaker): Promise<Sheet> {
  await checkLines(text);
  const rows: Row[] = [];
  const parseRows = text.includes('"') ? parseQuoted : splitPlain;
  await parseRows(text, separatorOf(text, isHeading), (line, cells) => {
    const row = rowOf(line, cells);
    const isWrapping = cells.length === 1 && CODE_FENCE.test(cells[0] ?? "");
    if (row && !isWrapping && !(rows.length === 0 && /^sep=/i.test(cells[0] ?? ""))) rows.push(row);
  });
  return { name: null, rows };
}
