// Cuts a sheet into tables: a row of headings, the titles above it and the rows below.

import { range } from "../../../../base/lists.js";
import { paced } from "../../../../base/paced.js";
import type { Row } from "../../../sheets/sheet.js";
import { isDate } from "../cells/dates.js";
import { type Field, fieldOf, isHeading } from "../cells/headings.js";
import { isNumber, isWords, mostly } from "../cells/looks-like.js";
import { isNoScore } from "../cells/scores-and-ratings.js";
import { type Title, titleOf } from "../cells/titles.js";
import {
  type Columns,
  columnsOf,
  columnsOrNone,
  columnsRead,
  hasNames,
  type Kind,
  kindOf,
} from "./heading-row.js";
import { grossRows, withListsSplit, withNamesOverScores } from "./reshape.js";
import { type WeekColumns, weekHeadingsAt } from "./weeks-across.js";

/** A table as its headings describe it, before its values have been looked at. */
export interface FoundTable {
  title: Title;
  /** What the headings suggest that the table is, or null if they are unknown or missing. */
  kind: Kind | null;
  columns: Columns;
  weeks: WeekColumns[];
  rows: Row[];
}

/**
 * A table that is ready to have its rows read. A table with several weeks or players across it becomes one of these
 * for each.
 */
export interface Table {
  sheet: string | null;
  /** The table's place in the source's `parts`. */
  part: number;
  title: Title;
  kind: Kind;
  columns: Columns;
  rows: Row[];
  /** Whether each doubtful name, such as Max, is a player's. All of a file's tables share the one map. */
  isPlayer: Map<string, boolean>;
  /** The heading of the week or player, if the sheet has several across the top. */
  under?: string;
}

/** Titles, and a lone row of headings, are looked for in this many rows at the top of a sheet. */
const TOP_ROWS = 20;
const MOST_CAPTIONS = 3;

const GHIN_HEADINGS = ["Score", "Date", "C.R./Slope", "PCC", "Differential", "Course"];
const GHIN_ROW =
  /^(\d+ ?[a-z]{0,3}) (\d+\/\d+\/\d+) ([\d.]+ ?\/ ?\d+) ([-+]?\d?) ([-+]?[\d.]+)\S*(?: (.*?))??(?: (?:no|view) stats)?$/i;

/** Returns a row's cell for a field, or "" if the table has no such column. */
export function cellOf({ columns }: Table, row: Row, field: Field): string {
  const column = columns.fields.get(field);
  return column === undefined ? "" : (row.cells[column] ?? "");
}

function holdsRounds({ kind, weeks }: FoundTable): boolean {
  return weeks.length === 0 && kind !== "roster" && kind !== "courses";
}

/** Says whether a row has several of the table's own headings again, as the first row of each team's block may. */
function repeatsHeadings({ cells }: Row, headings: readonly string[]): boolean {
  return (
    cells.filter((cell, column) => cell === headings[column] && isHeading(cell)).length > 1 &&
    !cells.some(isNumber)
  );
}

/** Says whether a row is a line such as "Week 2: 21 May", which dates the cards below it. */
function isDateLine(row: Row, table: FoundTable): boolean {
  if (table.columns.fields.has("date") || !holdsRounds(table)) return false;
  const filled = row.cells.filter((cell) => cell !== "");
  if (filled.length > 2 || filled.some((cell) => /^\d{1,3}$/.test(cell))) return false;
  const { date, week } = titleOf(filled);
  return date !== undefined || (week !== undefined && !table.columns.fields.has("week"));
}

/**
 * Says whether a row after an empty line has words where the scores were, as "Raffle, Won" has, and so heads a list
 * of something else.
 */
function headsOtherFigures({ line, cells }: Row, { rows, columns }: FoundTable): boolean {
  const word = cells[columns.fields.get("gross") ?? -1] ?? "";
  const isApart = line > (rows.at(-1)?.line ?? line) + 1;
  return (
    isApart &&
    !cells.some((cell) => /^\d+([.,]\d+)?$/.test(cell) || isDate(cell)) &&
    !isHeading(word) &&
    !isNoScore(word)
  );
}

/** Updates a title from a later title row. A new date or week also drops the earlier date, week and nine. */
function withLaterTitle(title: Title, cells: string[]): Title {
  const next = titleOf(cells);
  const isNextDay =
    (next.date && title.date) ||
    (next.week !== undefined && title.week !== undefined && next.week !== title.week);
  return { ...title, ...(isNextDay && { date: undefined, week: undefined, side: undefined }), ...next };
}

/** Removes and returns the rows at the end of a table that are really titles of the next table. */
function takeCaptions({ rows, columns, kind }: FoundTable): Row[] {
  const isCaption = ({ line, cells }: Row, place: number): boolean => {
    const filled = cells.filter(Boolean);
    if (filled.some((cell) => cell.endsWith(":"))) return filled.filter(isNumber).length < 5;
    const hasHoles = [...columns.scores.values()].filter((column) => cells[column]).length > 2;
    if (columns.scores.size > 0 && !hasHoles && titleOf(cells).rating) return true;
    const most = columns.scores.size > 0 ? 3 : 1;
    // In a roster a name alone is a player's row, unless an empty line sets it apart.
    const isApart = line > (rows[place - 1]?.line ?? line) + 1;
    return (
      (kind !== "roster" || isApart) &&
      filled.length <= most &&
      !filled.some(isNumber) &&
      columns.headings.length > 1
    );
  };
  return rows.splice(
    Math.max(rows.findLastIndex((row, place) => !isCaption(row, place)) + 1, rows.length - MOST_CAPTIONS),
  );
}

/**
 * Says whether a row in the middle of a table heads a new one. Numbers in order, or "Ann Lee, Member, Ladies", are
 * not enough.
 */
function startsAnother(columns: Columns, current: FoundTable): boolean {
  const first = columns.headings.findIndex((heading) => heading !== "");
  if (columns.scores.size > 0) return columns.fields.size > 0;
  return current.columns.headings.includes(columns.headings[first] ?? "") || columnsRead(columns).has(first);
}

/** Fills the gaps in a row of hole numbers with headings, such as "Player", from the row above it. */
function withHeadingsAbove(cells: string[], above: Row | undefined): string[] {
  if (!above || above.cells.some((cell) => isNumber(cell) || cell.endsWith(":"))) return cells;
  const isUsable = (cell = ""): boolean => !["hole", "out", "in", undefined].includes(fieldOf(cell)?.field);
  return range(0, Math.max(cells.length, above.cells.findLastIndex(isUsable) + 1)).map(
    (column) => cells[column] || (isUsable(above.cells[column]) ? (above.cells[column] ?? "") : ""),
  );
}

type Headings = Pick<FoundTable, "kind" | "columns" | "weeks"> & { depth: number };

function weeksAt(rows: readonly Row[], place: number, current: FoundTable | undefined): Headings | null {
  const band = weekHeadingsAt(rows, place);
  if (!band) return null;
  const { weeks, depth } = band;
  const inWeeks = new Set(weeks.flatMap(({ columns }) => columns));
  // The word "Week" over the weeks' numbers does not say what their columns hold, so it is dropped.
  const headings = (current ? band.headings : withHeadingsAbove(band.headings, rows[place - 1])).map(
    (heading, column) =>
      inWeeks.has(column) && ["week", "date"].includes(fieldOf(heading)?.field ?? "") ? "" : heading,
  );
  const shared = columnsOf(headings.map((heading, column) => (inWeeks.has(column) ? "" : heading)));
  if (!shared || shared.scores.size > 0) return null;
  const named =
    hasNames(shared.fields) && !shared.labelled && !rows[place]?.cells.some((cell) => cell.endsWith(":"));
  const isEnough = named
    ? weeks.length > 1 ||
      (!current && depth === 1 && !shared.fields.has("gross") && !shared.fields.has("index"))
    : weeks.length > (current || headings[0] ? 2 : 1);
  return isEnough ? { kind: "rounds", columns: { ...shared, headings }, weeks, depth } : null;
}

/** Reads the headings that begin at a row, if any do. With `loosely`, a heading over the names is enough. */
function headingsAt(
  rows: readonly Row[],
  place: number,
  current: FoundTable | undefined,
  loosely: boolean,
): Headings | null {
  const weeks = weeksAt(rows, place, current);
  if (weeks) return weeks;
  const own = columnsOf(rows[place]?.cells ?? []);
  if (!own || (current && !startsAnother(own, current))) return null;
  // A line such as "Course:, Brook, Date:, 14 May" is a title.
  if (own.scores.size === 0 && own.headings.some(isDate)) return null;
  const columns =
    own.scores.size > 0 ? (columnsOf(withHeadingsAbove(own.headings, rows[place - 1])) ?? own) : own;
  const kind = kindOf(columns);
  const names = columns.labelled ? undefined : columns.fields.get("player");
  const isAgain =
    current?.columns.scores.size === 0 &&
    current.columns.headings.includes(own.headings[names ?? -1] ?? "\n");
  return kind || (current ? isAgain : loosely && names !== undefined)
    ? { kind, columns, weeks: [], depth: 1 }
    : null;
}

async function headedTables(
  rows: readonly Row[],
  sheetTitle: Title,
  loosely: boolean,
): Promise<FoundTable[]> {
  const tables: FoundTable[] = [];
  let title = sheetTitle;
  let next = 0;
  await paced(rows.entries(), ([place, row]) => {
    if (place < next) return;
    const current = tables.at(-1);
    const headings = headingsAt(rows, place, current, loosely);
    if (headings) {
      const { depth, ...found } = headings;
      if (current) {
        title = {
          ...title,
          caption: current.rows.length > 0 ? undefined : title.caption,
          figures: sheetTitle.figures,
          isNobodysRound: sheetTitle.isNobodysRound,
        };
        for (const { cells } of takeCaptions(current)) title = withLaterTitle(title, cells);
      }
      tables.push({ title, rows: [], ...found });
      next = place + depth;
    } else if (!current) {
      if (place < TOP_ROWS) title = { ...title, ...titleOf(row.cells) };
    } else if (headsOtherFigures(row, current)) {
      const figures = row.cells.filter(Boolean).join(", ");
      tables.push({ ...current, title: { ...title, figures, isNobodysRound: true }, rows: [] });
    } else if (isDateLine(row, current)) {
      title = withLaterTitle(title, row.cells);
      tables.push({ ...current, title, rows: [] });
    } else if (!repeatsHeadings(row, current.columns.headings)) current.rows.push(row);
  });
  return tables;
}

/** Reads GHIN's score history when it was pasted without its headings, or with spaces in place of its tabs. */
async function ghinTable(rows: readonly Row[]): Promise<FoundTable | null> {
  const cellsOf = (row: Row) => GHIN_ROW.exec(row.cells.join(" ").trim())?.slice(1);
  const first = rows.slice(0, TOP_ROWS).findIndex(cellsOf);
  const columns = columnsOf(GHIN_HEADINGS);
  if (first < 0 || !columns) return null;
  const table: FoundTable = { title: {}, kind: "rounds", columns, weeks: [], rows: [] };
  await paced(rows.slice(first), (row) => {
    table.rows.push({ line: row.line, cells: (cellsOf(row) ?? row.cells).map((cell) => cell ?? "") });
  });
  return table;
}

/**
 * Takes a whole sheet as one table when it has few known headings or none. The values must then show what the
 * columns are.
 */
function wholeSheetAsTable(rows: Row[], sheetTitle: Title): FoundTable {
  const top = rows.slice(0, TOP_ROWS);
  const filled = top.map(({ cells }) => cells.filter(Boolean));
  const widest = Math.max(...filled.map(({ length }) => length));
  const start = filled.findIndex(({ length }) => length > widest / 2);
  const [first = [], second = []] = filled.slice(start);
  const hasHeadings = first.some(isHeading)
    ? !first.some(isDate) && !mostly(first, isNumber, 0.5)
    : first.every(isWords) && !second.every(isWords);
  const headings = range(0, Math.max(...top.map(({ cells }) => cells.length))).map(
    (column) => (hasHeadings && top[start]?.cells[column]) || "",
  );
  const body = rows.slice(hasHeadings ? start + 1 : start).filter((row) => !repeatsHeadings(row, headings));
  const title: Title = Object.assign(
    {},
    sheetTitle,
    ...top.slice(0, start).map(({ cells }) => titleOf(cells)),
  );
  return { title, kind: null, columns: columnsOrNone(headings), weeks: [], rows: body };
}

/** Cuts rows into tables. Unless there are no rows, there is at least one table. */
export async function tablesOf(written: Row[], sheetTitle: Title): Promise<FoundTable[]> {
  const rows = withNamesOverScores(await withListsSplit(written));
  let tables = await headedTables(rows, sheetTitle, false);
  if (tables.length === 0) tables = await headedTables(rows, sheetTitle, true);
  for (const table of tables) if (table.columns.scores.size === 0) table.rows = grossRows(table.rows);
  return tables.length > 0 ? tables : [(await ghinTable(rows)) ?? wholeSheetAsTable(rows, sheetTitle)];
}
