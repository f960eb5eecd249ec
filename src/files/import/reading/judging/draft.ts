// A table's columns while they are being judged.
import { range } from "../../../../base/lists.js";
import { quote } from "../../../../base/words.js";
import { columnLetters, type Row } from "../../../sheets/sheet.js";
import { type Ask, type Choice, keyOf } from "../answers.js";
import { isBlank } from "../cells.js";
import { type Columns, columnsRead } from "../columns.js";
import { type Field, fieldOf } from "../headings.js";
import { LENGTHS, PAR, STATISTIC, STROKE_INDEX, SUMMARY, WOMENS_ROW } from "../labels.js";
import type { Period } from "../layout/periods.js";
import type { Hints } from "../source.js";
import type { Title } from "../titles.js";
import type { Meaning } from "./meanings.js";

/** Enough to tell one column of a file from every other, now and in the next file like it. */
export interface Shape {
  shape: string;
  /** The file's own headings. */
  written: readonly string[];
  /** The sheet's column that is the table's first. */
  start: number;
}

export interface Draft extends Shape {
  hints: Hints;
  title: Title;
  /** Some of the rows that are players'. */
  sample: Row[];
  /** With the headings as the organiser has corrected them. */
  columns: Columns;
  periods: Period[];
  /** Columns that are headed by a player's name. */
  players: number[];
  /** What the organiser has said is not judged. */
  told: Map<number, Meaning>;
  /** Columns whose meaning comes from their values alone. */
  guessed: Set<number>;
  notes: string[];
  /** Set when the table cannot be read without an answer. */
  ask?: Ask;
  /** Set when it cannot be read at all. */
  cause?: string;
}

const WINDOW = 50;
const NOT_PLAYERS = [PAR, STROKE_INDEX, WOMENS_ROW, LENGTHS, STATISTIC, SUMMARY];

/** Runs of rows from the start, the middle and the end, without a card's own rows or its sums. */
export function sampleOf(rows: readonly Row[]): Row[] {
  const starts = [0, Math.floor((rows.length - WINDOW) / 2), rows.length - WINDOW];
  const some =
    rows.length <= 3 * WINDOW ? rows : starts.flatMap((start) => rows.slice(start, start + WINDOW));
  return some.filter(({ cells }) => {
    const label = cells.find(Boolean) ?? "";
    return !NOT_PLAYERS.some((pattern) => pattern.test(label));
  });
}

/** Those that are not blank. */
export function valuesIn({ sample }: Pick<Draft, "sample">, column: number | undefined): string[] {
  return sample.map(({ cells }) => cells[column ?? -1] ?? "").filter((cell) => !isBlank(cell));
}

/** The columns whose headings mean that field, the most telling first. */
export function headedAs({ columns, periods }: Draft, field: Field): number[] {
  const inPeriods = new Set(periods.flatMap((period) => period.columns));
  return columns.headings
    .flatMap((heading, column) => {
      const found = heading === "" || inPeriods.has(column) ? undefined : fieldOf(heading);
      return found?.field === field ? [{ column, rank: found.rank }] : [];
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ column }) => column);
}

/** The columns that have values, and no meaning from their heading or from the organiser. */
export function spareColumns(draft: Draft): number[] {
  const { columns, periods, players, told } = draft;
  const taken = new Set([
    ...columnsRead(columns),
    ...periods.flatMap((period) => period.columns),
    ...players,
    ...told.keys(),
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

export function columnKey({ shape, written }: Shape, column: number): string {
  return keyOf("column", shape, column, written[column] ?? "");
}

/** Its heading in quotes, or else its letter. */
export function showColumn({ written, start }: Shape, column: number): string {
  const heading = written[column];
  return heading ? quote(heading) : `column ${columnLetters(start + column)}`;
}

export function choiceOf(draft: Draft, label: string, columns: readonly number[], meaning: Meaning): Choice {
  return { label, answers: Object.fromEntries(columns.map((column) => [columnKey(draft, column), meaning])) };
}
