// Rewrites a sheet into rows and columns of the usual kind, before its tables are looked for.
import { range } from "../../../../base/lists.js";
import { paced } from "../../../../base/paced.js";
import { FILE_LIMITS, tooMany } from "../../../sheets/limits.js";
import type { Row } from "../../../sheets/sheet.js";
import { listIn } from "../cells/looks-like.js";

/** Lists are looked for in this many rows at the top of a sheet. */
const TOP_ROWS = 20;
/** At most this many columns of lists are split, since each may become eighteen. */
const MOST_LISTS = 6;

/** Turns a sheet whose headings run down the side, so that they run across the top. A column's number is its line. */
export function turned(rows: readonly Row[]): Row[] {
  if (rows.length > FILE_LIMITS.columns) throw tooMany(FILE_LIMITS.columns, "column");
  return range(0, Math.max(...rows.map(({ cells }) => cells.length)))
    .map((column) => ({ line: column + 1, cells: rows.map(({ cells }) => cells[column] ?? "") }))
    .filter(({ cells }) => cells.some(Boolean));
}

/** Splits each column that has a whole card in every cell into eighteen. A heading "Pars" becomes "Pars 1" and so on. */
export async function withListsSplit(rows: Row[]): Promise<Row[]> {
  const top = rows.slice(0, TOP_ROWS);
  const found = top.flatMap(({ cells }) => cells.flatMap((cell, column) => (listIn(cell) ? column : [])));
  const lists = [...new Set(found)].slice(0, MOST_LISTS);
  if (lists.length === 0) return rows;
  const first = rows.findIndex(({ cells }) => cells.some(listIn));
  const split: Row[] = [];
  await paced(rows.entries(), ([place, { line, cells }]) => {
    const holesOf = (cell: string): string[] => {
      const items =
        listIn(cell) ??
        (place === first - 1 && cell ? range(1, 19).map((hole) => `${cell} ${hole}`) : [cell]);
      return range(0, 18).map((hole) => items[hole] ?? "");
    };
    split.push({
      line,
      cells: cells.flatMap((cell, column) => (lists.includes(column) ? holesOf(cell) : cell)),
    });
  });
  return split;
}
