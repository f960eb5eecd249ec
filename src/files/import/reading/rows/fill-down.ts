// Fills in a date, name or team that a sheet writes only once, on the first of the rows that share it.
import { paced } from "../../../../base/paced.js";
import { quote } from "../../../../base/words.js";
import type { Row } from "../../../sheets/sheet.js";
import { isDate, NOT_PLAYED_ON } from "../cells/dates.js";
import type { Field } from "../cells/headings.js";
import { STROKES } from "../cells/labels.js";
import { cellOf, type Table } from "../tables/find-tables.js";
import { hasNames, isFairwayExport } from "../tables/heading-row.js";
import { isSummary, writtenName } from "./people.js";

const OF_A_DAY: Field[] = ["date", "week", "course", "nine"];
const OF_A_CARD: Field[] = [...OF_A_DAY, "player", "tee", "rating", "slope"];

/**
 * A column is filled in only if at least this share of it is blank. Fewer blanks are values that are really
 * missing.
 */
const MANY_BLANKS = 0.4;

/**
 * Fills in the teams of a roster in which each team is named once, beside its first player, and all teams are of
 * one size.
 */
function fillTeams(table: Table): boolean {
  const { columns, rows } = table;
  const column = columns.fields.get("team") ?? -1;
  const starts = rows.flatMap((row, place) => (cellOf(table, row, "team") ? place : []));
  const [first, size = 0] = starts;
  if (first !== 0 || size < 2 || !starts.every((start, n) => start === n * size)) return false;
  for (const [place, { cells }] of rows.slice(0, starts.length * size).entries()) {
    cells[column] = rows[place - (place % size)]?.cells[column] ?? "";
  }
  return true;
}

const DITTO = /^("+|''|[”″〃]|ditto)$/i;

function fillDittos({ rows, columns }: Table): void {
  for (const field of OF_A_CARD) {
    const column = columns.fields.get(field) ?? -1;
    for (const [place, { cells }] of column < 0 ? [] : rows.entries())
      if (DITTO.test(cells[column] ?? "")) cells[column] = rows[place - 1]?.cells[column] ?? "";
  }
}

/** Fills the gaps in a date column such as "Played, if different" from another column that has every date. */
function fillFromOtherDates(table: Table, warnings: Set<string>): void {
  const { rows, columns } = table;
  const own = columns.fields.get("date");
  const blank = own === undefined ? [] : rows.filter((row) => !cellOf(table, row, "date"));
  const headingOf = (column: number): string => columns.headings[column] ?? "";
  const mayBePlayedOn = (cell: string, column: number): boolean =>
    /[-/.]/.test(cell) && isDate(cell) && !NOT_PLAYED_ON.test(headingOf(column));
  const other = blank[0]?.cells.findIndex(mayBePlayedOn) ?? -1;
  if (own === undefined || other < 0 || blank.length < rows.length * MANY_BLANKS) return;
  for (const { cells } of blank) cells[own] = cells[other] ?? "";
  warnings.add(`Where ${quote(headingOf(own))} is empty, the date is taken from ${quote(headingOf(other))}.`);
}

/** Fills in the names of a table in which every row has a date, and a name stands only on a player's first row. */
function fillNames(table: Table, lead: Field): boolean {
  const { rows, columns } = table;
  const column = columns.fields.get("player");
  const dated = rows.filter((row) => cellOf(table, row, lead));
  const nameless = dated.filter((row) => !writtenName(table, row));
  if (column === undefined || nameless.length < rows.length * MANY_BLANKS) return false;
  for (const [place, row] of dated.entries()) {
    const above = dated[place - 1];
    if (above && cellOf(table, above, lead) !== cellOf(table, row, lead))
      row.cells[column] ||= cellOf(table, above, "player");
  }
  return true;
}

/** Fills a table's blank cells from the rows above them, and says whether it filled any. */
export async function fillDown(table: Table, warnings: Set<string>): Promise<boolean> {
  if (!isFairwayExport(table) && table.kind !== "courses") fillDittos(table);
  fillFromOtherDates(table, warnings);
  return fillDays(table);
}

/** Copies a day's date, course and nine down its rows. A day's rows end where a player or a hole comes again. */
async function fillDays(table: Table): Promise<boolean> {
  const { kind, columns, rows } = table;
  const byHole = kind === "holes";
  if (kind === "roster") return fillTeams(table);
  const lead = OF_A_DAY.slice(0, 2).find((field) => columns.fields.has(field));
  if (!lead || !(byHole || kind === "fixtures" || (kind === "rounds" && hasNames(columns.fields))))
    return false;
  if (rows.filter((row) => !cellOf(table, row, lead)).length < rows.length * MANY_BLANKS)
    return kind === "rounds" && fillNames(table, lead);
  let first: Row | undefined;
  let filled = false;
  const seen = new Set<string>();
  await paced(rows, (row) => {
    const own = cellOf(table, row, byHole ? "hole" : "home") || writtenName(table, row);
    if (cellOf(table, row, lead)) {
      first = row;
      seen.clear();
    } else if (seen.has(own) && !STROKES.test(own) && !isSummary(table, row)) first = undefined;
    seen.add(own);
    if (!first || first === row || !own) return;
    for (const field of byHole ? OF_A_CARD : OF_A_DAY) {
      const column = columns.fields.get(field);
      if (column !== undefined && column < row.cells.length)
        row.cells[column] ||= cellOf(table, first, field);
    }
    filled = true;
  });
  return filled;
}
