// Finds every table of a file and decides what it is. Tables on one sheet that have the same headings make one part,
// which the organiser can skip or correct.

import { at, groupBy } from "../../../base/lists.js";
import { paced } from "../../../base/paced.js";
import { quote } from "../../../base/words.js";
import { FILE_LIMITS, tooMany } from "../../sheets/limits.js";
import { columnLetters, type Sheet } from "../../sheets/sheet.js";
import { type Ask, keyOf } from "./answers.js";
import type { Kind } from "./columns.js";
import { isDate } from "./dates.js";
import type { Field, Series } from "./headings.js";
import { type Shape, valuesIn } from "./judging/draft.js";
import { judge, type Verdict } from "./judging/judge.js";
import { blocksOf } from "./layout/side-by-side.js";
import type { Hints } from "./source.js";
import { type Found, type Table, tablesOf } from "./tables.js";
import { type Title, titleOfName } from "./titles.js";
import { isNumber } from "./values.js";

export interface PartColumn {
  /** What the column is read as, or null if it is not read. */
  use: Field | Series | null;
  hole?: number;
  /** The column's first value. */
  example: string;
  /** True if the column's use was worked out from its values, and not from its heading. */
  guessed: boolean;
}

export interface Part extends Shape, Pick<Verdict, "across" | "cause"> {
  /** The key of the answer that skips this part, or has it read in spite of its title. */
  key: string;
  /** The name of the part's sheet, or null in a file of one sheet. */
  name: string | null;
  kind: Kind;
  skipped: boolean;
  /** True if the part is left out because of what its title says. The organiser may overrule that. */
  doubted: boolean;
  columns: PartColumn[];
}

export interface Survey {
  parts: Part[];
  /** The tables that are usable and not skipped. */
  tables: Table[];
  /** The unusable tables, which may still say on what date each week was played. */
  others: Table[];
  asks: Ask[];
}

/** Returns a file's name without its folders and its extension. */
export function baseName(path: string): string {
  return path.slice(-200).replace(/^.*[\\/]|(\.json)?\.[a-z]+$/gi, "");
}

function sheetTitle({ path, name }: Sheet, inSeveralFolders: boolean): Title {
  const { year } = titleOfName(path ?? "");
  const { date, week, side } = titleOfName(path?.split("/").at(-2) ?? "");
  // A single folder around all of a zip's files may be named for the day of zipping, so its date is not used.
  const folder = inSeveralFolders && { ...(date && { date }), ...(week && { week }), ...(side && { side }) };
  return {
    ...(year && { year }),
    ...folder,
    ...titleOfName(baseName(path ?? "")),
    ...titleOfName(name ?? ""),
  };
}

/** Returns the headings to show the organiser. A week's columns have the week in front, as in "week 3 Gross". */
function writtenHeadings({ columns, periods }: Found): string[] {
  const written = [...columns.headings];
  for (const { label, columns: own } of periods)
    for (const column of own) written[column] = `${label} ${written[column]}`.trim();
  return written;
}

/**
 * Makes a key from a table's headings that next week's file will share, even if that has one more week across the
 * top.
 */
function shapeOf({ columns: { headings }, periods, rows }: Found): string {
  if (periods.length > 0) return keyOf("weeks", ...headings.slice(0, periods[0]?.columns[0]));
  if (headings.some(Boolean)) return keyOf(...headings.slice(0, headings.findLastIndex(Boolean) + 1));
  const start = rows[0]?.cells.slice(0, 4) ?? [];
  return keyOf(
    headings.length,
    ...start.map((cell) => (isDate(cell) ? "date" : isNumber(cell) ? "figure" : "words")),
  );
}

function columnsOf(verdict: Verdict, written: readonly string[]): PartColumn[] {
  const uses = new Map<number, Pick<PartColumn, "use" | "hole">>();
  for (const { columns } of verdict.strips) {
    for (const [use, column] of columns.fields) uses.set(column, { use });
    for (const use of ["scores", "pars", "indexes"] as const)
      for (const [hole, column] of columns[use]) uses.set(column, { use, hole });
  }
  return written.map((_, column) => ({
    use: null,
    example: valuesIn(verdict, column)[0] ?? "",
    guessed: verdict.guessed.has(column),
    ...uses.get(column),
  }));
}

interface Origin {
  name: string | null;
  start: number;
}

function addPart(
  survey: Survey,
  alike: Found[],
  { name, start }: Origin,
  hints: Hints,
  notes: Set<string>,
): void {
  if (survey.parts.length === FILE_LIMITS.parts) throw tooMany(FILE_LIMITS.parts, "table");
  const first = at(alike, 0);
  const shape = { shape: shapeOf(first), written: writtenHeadings(first), start };
  const verdict = judge(
    first,
    alike.length > 1 ? alike.flatMap(({ rows }) => rows) : first.rows,
    shape,
    hints,
  );
  const key = keyOf("part", shape.shape, name ?? "", first.title.figures ?? "");
  const said = hints.answers?.get(key);
  const { figures, isAside } = first.title;
  const isOverruled = said === "read" || [...verdict.told.values()].includes("gross");
  const doubted =
    figures !== undefined &&
    verdict.kind === "rounds" &&
    !isOverruled &&
    (isAside || !shape.written.some((one) => /gross/i.test(one)));
  const kind = doubted ? "unusable" : verdict.kind;
  const cause = doubted
    ? `Its title says ${quote(figures)}, so its figures were not taken for players' gross strokes.`
    : verdict.cause;
  const skipped = said === "skip";
  const part = survey.parts.length;
  survey.parts.push({
    key,
    name,
    kind,
    cause,
    skipped,
    doubted,
    across: verdict.across,
    columns: columnsOf(verdict, shape.written),
    ...shape,
  });
  if (skipped) return;
  if (verdict.ask) survey.asks.push(verdict.ask);
  if (kind !== "unusable") for (const note of verdict.notes) notes.add(note);
  for (const { title, rows } of alike) {
    for (const { columns, under, title: own } of verdict.strips) {
      const table = {
        sheet: name,
        part,
        kind,
        columns,
        rows,
        under,
        title: { ...title, ...(isOverruled && { notStrokes: undefined }), ...own },
      };
      (kind === "unusable" ? survey.others : survey.tables).push(table);
    }
    if (survey.tables.length + survey.others.length > FILE_LIMITS.rows)
      throw tooMany(FILE_LIMITS.rows, "score");
  }
}

export async function surveyOf(sheets: readonly Sheet[], hints: Hints, notes: Set<string>): Promise<Survey> {
  const folders = new Set(sheets.map(({ path }) => path?.split("/").at(-2)));
  const survey: Survey = { parts: [], tables: [], others: [], asks: [] };
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const byFile = groupBy(filled, ({ path }) => path);
  for (const sheet of filled) {
    const blocks = await blocksOf(sheet.rows);
    const isAlone = sheet.path !== undefined && byFile.get(sheet.path)?.length === 1;
    for (const { start, rows } of blocks) {
      const from = blocks.length > 1 && `from column ${columnLetters(start)}`;
      const name = [sheet.path, !isAlone && sheet.name, from].filter(Boolean).join(", ") || null;
      const found = (await tablesOf(rows, sheetTitle(sheet, folders.size > 1))).filter(
        (table) => table.rows.length > 0,
      );
      const groups = groupBy(found, (table) =>
        [table.title.figures, ...writtenHeadings(table)].join("\n").trimEnd(),
      );
      await paced(groups.values(), (alike) => addPart(survey, alike, { name, start }, hints, notes));
    }
  }
  return survey;
}
