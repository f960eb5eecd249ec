// Cuts a sheet into tables: a row of headings, the titles above it and the rows below.

import { paced } from "../../base/paced.js";
import type { Row, Sheet } from "../../sheets/sheet.js";
import { type Columns, columnsOf, hasNames, type Kind, kindOf, unread } from "./columns.js";
import type { Field } from "./headings.js";
import { type Title, titleOf } from "./titles.js";

export interface Table {
  sheet: string | null;
  title: Title;
  kind: Kind;
  columns: Columns;
  rows: Row[];
}

/** How far down a sheet a title, or a lone heading, is looked for. */
const TOP_ROWS = 20;

const GHIN_HEADINGS = ["Score", "Date", "C.R./Slope", "PCC", "Differential", "Course"];
const GHIN_ROW =
  /^(\d+ ?[a-z]{0,3}) (\d+\/\d+\/\d+) ([\d.]+ ?\/ ?\d+) ([-+]?\d?) ([-+]?[\d.]+)\S*(?: (.*?))??(?: (?:no|view) stats)?$/i;

/** Empty when the table has no such column. */
export function cellOf({ columns }: Table, row: Row, field: Field): string {
  const column = columns.fields.get(field);
  return column === undefined ? "" : (row.cells[column] ?? "");
}

/** A line such as "Week 2: 21 May" dates the cards below it. */
function isDateLine(row: Row, table: Table): boolean {
  if (table.columns.fields.has("date") || table.kind === "roster" || table.kind === "courses") return false;
  const filled = row.cells.filter((cell) => cell !== "");
  return filled.length <= 2 && !filled.some((cell) => /^\d{1,3}$/.test(cell)) && "date" in titleOf(filled);
}

/** Among a table's rows, numbers in order or "Ann Lee, Member, Ladies" are not enough to start another. */
function startsAnother(columns: Columns, current: Table): boolean {
  const first = columns.headings.find((heading) => heading !== "");
  if (columns.scores.size > 0) return columns.fields.size > 0;
  return current.columns.headings.includes(first ?? "") || unread(columns)[0] !== first;
}

async function headedTables({ name, rows }: Sheet, notes: Set<string>): Promise<Table[]> {
  const tables: Table[] = [];
  let title = titleOf([name ?? ""]);
  let above = 0;
  await paced(rows, (row) => {
    const current = tables.at(-1);
    const columns = columnsOf(row.cells);
    const kind = columns && kindOf(columns);
    if (columns && kind && (!current || startsAnother(columns, current))) {
      tables.push({ sheet: name, title, kind, columns, rows: [] });
    } else if (!current) {
      if (++above <= TOP_ROWS) title = { ...title, ...titleOf(row.cells) };
    } else if (isDateLine(row, current)) {
      title = { ...title, side: undefined, ...titleOf(row.cells) };
      tables.push({ ...current, title, rows: [] });
    } else current.rows.push(row);
  });
  if (above > 0 && tables.length > 0)
    notes.add("Rows above the headings were read as titles, not as scores.");
  return tables;
}

/** GHIN's score history, pasted without its headings or with spaces for its tabs. */
async function ghinTable({ name, rows }: Sheet): Promise<Table | null> {
  const cellsOf = (row: Row) => GHIN_ROW.exec(row.cells.join(" ").trim())?.slice(1);
  const first = rows.slice(0, TOP_ROWS).findIndex(cellsOf);
  const columns = columnsOf(GHIN_HEADINGS);
  if (first < 0 || !columns) return null;
  const table: Table = { sheet: name, title: {}, kind: "rounds", columns, rows: [] };
  await paced(rows.slice(first), (row) => {
    table.rows.push({ line: row.line, cells: (cellsOf(row) ?? row.cells).map((cell) => cell ?? "") });
  });
  return table;
}

/** A roster with nothing known but its column of names. */
function nameTable({ name, rows }: Sheet): Table | null {
  for (const [place, row] of rows.slice(0, TOP_ROWS).entries()) {
    const columns = columnsOf(row.cells);
    if (!columns || !hasNames(columns.fields) || columns.labelled) continue;
    return { sheet: name, title: {}, kind: "roster", columns, rows: rows.slice(place + 1) };
  }
  return null;
}

export async function tablesOf(sheet: Sheet, notes: Set<string>): Promise<Table[]> {
  const tables = await headedTables(sheet, notes);
  if (tables.length > 0) return tables;
  const table = (await ghinTable(sheet)) ?? nameTable(sheet);
  return table ? [table] : [];
}
