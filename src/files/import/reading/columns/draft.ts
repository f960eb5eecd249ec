// The working notes on a table while the meaning of each column is being decided.
import { range } from "../../../../base/lists.js";
import { quote } from "../../../../base/words.js";
import { columnLetters, type Row } from "../../../sheets/sheet.js";
import { type Ask, answerKey, type Choice, type Meaning } from "../answers.js";
import { type Field, fieldOf } from "../cells/headings.js";
import { isLabel } from "../cells/labels.js";
import { isBlank } from "../cells/scores-and-ratings.js";
import type { Title } from "../cells/titles.js";
import type { Hints, TableIdentity } from "../source.js";
import { type Columns, columnsRead } from "../tables/heading-row.js";
import type { WeekColumns } from "../tables/weeks-across.js";

export interface Draft extends TableIdentity {
  hints: Hints;
  title: Title;
  /** Some of the rows that belong to players. */
  sample: Row[];
  /** The meaning of each column so far, including the organiser's corrections. */
  columns: Columns;
  weeks: WeekColumns[];
  /** The columns that are headed by a player's name. */
  players: number[];
  /** The meanings that the organiser has given to columns, which are never overruled. */
  corrected: Map<number, Meaning>;
  /** The columns whose meaning was worked out from their values alone. */
  guessed: Set<number>;
  notes: string[];
  /** The question to put to the organiser, if the table cannot be read without an answer. */
  ask?: Ask;
  /** The reason why the table cannot be read at all, if there is one. */
  cause?: string;
}

const WINDOW = 50;

/** Picks rows from the start, middle and end of a table, leaving out rows of pars, yardages and totals. */
export function sampleOf(rows: readonly Row[]): Row[] {
  const starts = [0, Math.floor((rows.length - WINDOW) / 2), rows.length - WINDOW];
  const some =
    rows.length <= 3 * WINDOW ? rows : starts.flatMap((start) => rows.slice(start, start + WINDOW));
  return some.filter(({ cells }) => !isLabel(cells.find(Boolean) ?? ""));
}

/** Returns a column's values in the sample of rows, without the blanks. */
export function valuesIn({ sample }: Pick<Draft, "sample">, column: number | undefined): string[] {
  return sample.map(({ cells }) => cells[column ?? -1] ?? "").filter((cell) => !isBlank(cell));
}

/** Lists the columns whose headings mean a field, the surest heading first. */
export function headedAs({ columns, weeks }: Draft, field: Field): number[] {
  const inWeeks = new Set(weeks.flatMap((week) => week.columns));
  return columns.headings
    .flatMap((heading, column) => {
      const found = heading === "" || inWeeks.has(column) ? undefined : fieldOf(heading);
      return found?.field === field ? [{ column, rank: found.rank }] : [];
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ column }) => column);
}

/** Lists the columns that have values but no meaning yet, either from their heading or from the organiser. */
export function spareColumns(draft: Draft): number[] {
  const { columns, weeks, players, corrected } = draft;
  const taken = new Set([
    ...columnsRead(columns),
    ...weeks.flatMap((week) => week.columns),
    ...players,
    ...corrected.keys(),
  ]);
  return range(0, columns.headings.length).filter(
    (column) =>
      !taken.has(column) && !fieldOf(columns.headings[column] ?? "") && valuesIn(draft, column).length > 0,
  );
}

export function guess(draft: Draft, field: Field, column: number | undefined): void {
  if (column === undefined) return;
  draft.columns.fields.set(field, column);
  draft.guessed.add(column);
}

export function columnKey({ shape, written }: TableIdentity, column: number): string {
  return answerKey("column", shape, column, written[column] ?? "");
}

/** Names a column for the organiser, by its heading in quotes or else by its letter. */
export function showColumn({ written, start }: TableIdentity, column: number): string {
  const heading = written[column];
  return heading ? quote(heading) : `column ${columnLetters(start + column)}`;
}

export function choiceOf(
  draft: TableIdentity,
  label: string,
  columns: readonly number[],
  meaning: Meaning,
): Choice {
  return { label, answers: Object.fromEntries(columns.map((column) => [columnKey(draft, column), meaning])) };
}
