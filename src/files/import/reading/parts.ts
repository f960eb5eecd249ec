// Finds every table of a file and decides what it is. Tables on one sheet that have the same headings make one part,
// which the organiser can skip or correct.

import { at, groupBy } from "../../../base/lists.js";
import { paced } from "../../../base/paced.js";
import { quote } from "../../../base/words.js";
import { FILE_LIMITS, tooMany } from "../../sheets/limits.js";
import { columnLetters, type Row, type Sheet } from "../../sheets/sheet.js";
import { type Ask, answerKey } from "./answers.js";
import { isDate } from "./cells/dates.js";
import { isNumber } from "./cells/looks-like.js";
import { type Title, titleOfName } from "./cells/titles.js";
import { type Decision, decideTable } from "./columns/decide.js";
import { valuesIn } from "./columns/draft.js";
import type { Hints, Part, PartColumn } from "./source.js";
import { type FoundTable, type Table, tablesOf } from "./tables/find-tables.js";
import { turned } from "./tables/reshape.js";
import { blocksOf } from "./tables/side-by-side.js";

export interface FileTables {
  parts: Part[];
  /** The tables that are usable and not skipped. */
  tables: Table[];
  /** The unusable tables, which may still say on what date each week was played. */
  others: Table[];
  asks: Ask[];
  /** Each sheet's rows as the file has them, by the name that its parts go by. */
  rows: Map<string | null, Row[]>;
  isPlayer: Table["isPlayer"];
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
function writtenHeadings({ columns, weeks }: FoundTable): string[] {
  const written = [...columns.headings];
  for (const { label, columns: own } of weeks)
    for (const column of own) written[column] = `${label} ${written[column]}`.trim();
  return written;
}

/**
 * Makes a key from a table's headings that next week's file will share, even if that has one more week across the
 * top.
 */
function fingerprintOf({ columns: { headings }, weeks, rows }: FoundTable): string {
  if (weeks.length > 0) return answerKey("weeks", ...headings.slice(0, weeks[0]?.columns[0]));
  if (headings.some(Boolean)) return answerKey(...headings.slice(0, headings.findLastIndex(Boolean) + 1));
  const start = rows[0]?.cells.slice(0, 4) ?? [];
  return answerKey(
    headings.length,
    ...start.map((cell) => (isDate(cell) ? "date" : isNumber(cell) ? "figure" : "words")),
  );
}

function columnsOf(decision: Decision, written: readonly string[]): PartColumn[] {
  const uses = new Map<number, Pick<PartColumn, "use" | "hole">>();
  for (const { columns } of decision.groups) {
    for (const [use, column] of columns.fields) uses.set(column, { use });
    for (const use of ["scores", "pars", "indexes"] as const)
      for (const [hole, column] of columns[use]) uses.set(column, { use, hole });
  }
  return written.map((_, column) => ({
    use: null,
    values: valuesIn(decision, column),
    guessed: decision.guessed.has(column),
    ...uses.get(column),
  }));
}

function addPart(
  file: FileTables,
  alike: FoundTable[],
  { name, start, turnKey }: Pick<Part, "name" | "start" | "turnKey">,
  hints: Hints,
  notes: Set<string>,
): void {
  if (file.parts.length === FILE_LIMITS.parts) throw tooMany(FILE_LIMITS.parts, "table");
  const first = at(alike, 0);
  const shape = { shape: fingerprintOf(first), written: writtenHeadings(first), start };
  const allRows = alike.length > 1 ? alike.flatMap(({ rows }) => rows) : first.rows;
  const decision = decideTable(first, allRows, shape, hints);
  const key = answerKey("part", shape.shape, name ?? "", first.title.figures ?? "");
  const said = hints.answers?.get(key);
  const { figures, isNobodysRound } = first.title;
  const isOverruled = said === "read" || [...decision.corrected.values()].includes("gross");
  const doubted =
    figures !== undefined &&
    decision.kind === "rounds" &&
    !isOverruled &&
    (isNobodysRound || !shape.written.some((one) => /gross/i.test(one)));
  const kind = doubted ? "unusable" : decision.kind;
  const cause = doubted
    ? `Its title says ${quote(figures)}, so its figures were not taken for players' gross strokes.`
    : decision.cause;
  const skipped = said === "skip";
  const part = file.parts.length;
  const read = { kind, cause, across: decision.across, columns: columnsOf(decision, shape.written) };
  file.parts.push({ key, turnKey, name, skipped, doubted, ...read, ...shape });
  if (skipped) return;
  if (decision.ask) file.asks.push(decision.ask);
  if (kind !== "unusable") for (const note of decision.notes) notes.add(note);
  for (const { title, rows } of alike) {
    for (const group of decision.groups) {
      const own = { ...title, ...(isOverruled && { notStrokes: undefined }), ...group.title };
      const table = { ...group, sheet: name, part, kind, rows, title: own, isPlayer: file.isPlayer };
      (kind === "unusable" ? file.others : file.tables).push(table);
    }
    if (file.tables.length + file.others.length > FILE_LIMITS.rows) throw tooMany(FILE_LIMITS.rows, "score");
  }
}

export async function findTables(
  sheets: readonly Sheet[],
  hints: Hints,
  notes: Set<string>,
): Promise<FileTables> {
  const folders = new Set(sheets.map(({ path }) => path?.split("/").at(-2)));
  const file: FileTables = {
    parts: [],
    tables: [],
    others: [],
    asks: [],
    rows: new Map(),
    isPlayer: new Map(),
  };
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const byFile = groupBy(filled, ({ path }) => path);
  for (const sheet of filled) {
    const turnKey = answerKey(
      "turn",
      sheet.name ?? "",
      ...sheet.rows.slice(0, 3).map(({ cells }) => cells[0] ?? ""),
    );
    const isTurned = hints.answers?.get(turnKey) === "turn";
    if (isTurned)
      notes.add("A sheet was turned, so its rows are called columns here, and its columns lines.");
    const blocks = await blocksOf(isTurned ? turned(sheet.rows) : sheet.rows);
    const isAlone = sheet.path !== undefined && byFile.get(sheet.path)?.length === 1;
    for (const { start, rows } of blocks) {
      const from = blocks.length > 1 && `from column ${columnLetters(start)}`;
      const name = [sheet.path, !isAlone && sheet.name, from].filter(Boolean).join(", ") || null;
      file.rows.set(name, rows);
      const found = (await tablesOf(rows, sheetTitle(sheet, folders.size > 1))).filter(
        (table) => table.rows.length > 0,
      );
      const groups = groupBy(found, (table) =>
        [table.title.figures, ...writtenHeadings(table)].join("\n").trimEnd(),
      );
      await paced(groups.values(), (alike) => addPart(file, alike, { name, start, turnKey }, hints, notes));
    }
  }
  return file;
}
