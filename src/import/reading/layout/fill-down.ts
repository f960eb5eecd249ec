// A date or a name is often written once, on the first of the rows that share it.
import { paced } from "../../../base/paced.js";
import type { Row } from "../../../sheets/sheet.js";
import { hasNames } from "../columns.js";
import type { Field } from "../headings.js";
import { STROKES } from "../labels.js";
import { isSummary, writtenName } from "../people.js";
import { cellOf, type Table } from "../tables.js";

const OF_A_DAY: Field[] = ["date", "week", "course", "nine"];
const OF_A_CARD: Field[] = [...OF_A_DAY, "player", "tee", "rating", "slope"];

/** Each team is named once, beside its first player, and all are of one size. */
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

/** True if it filled any. A group of rows ends where a player or a hole comes again. */
export async function fillDown(table: Table): Promise<boolean> {
  const { kind, columns, rows } = table;
  const byHole = kind === "holes";
  if (kind === "roster") return fillTeams(table);
  const lead = OF_A_DAY.slice(0, 2).find((field) => columns.fields.has(field));
  if (!lead || !(byHole || kind === "fixtures" || (kind === "rounds" && hasNames(columns.fields))))
    return false;
  // A few blanks among many dates are dates that are missing.
  if (rows.filter((row) => !cellOf(table, row, lead)).length < rows.length * 0.4) return false;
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
