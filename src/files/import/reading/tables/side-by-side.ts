// Tables that stand side by side, with an empty column between them, are read as separate sheets.
import { range } from "../../../../base/lists.js";
import { paced } from "../../../../base/paced.js";
import type { Row } from "../../../sheets/sheet.js";
import { type Columns, columnsOf, hasNames, type Kind, kindOf } from "./heading-row.js";

/** A range of a sheet's columns, which begins at column `start`. */
export interface Block {
  start: number;
  rows: Row[];
}

interface Headed {
  line: number;
  columns: Columns;
  kind: Kind;
  /** The number of rows under the headings, among the top rows of the sheet. */
  height: number;
}

/** Empty columns and headings are looked for in this many rows at the top of a sheet. */
const TOP_ROWS = 40;

function cut(rows: readonly Row[], from: number, to?: number): Row[] {
  return rows
    .map(({ line, cells }) => ({ line, cells: cells.slice(from, to) }))
    .filter(({ cells }) => cells.some(Boolean));
}

function headedIn(rows: readonly Row[]): Headed | undefined {
  for (const { line, cells } of rows) {
    const columns = columnsOf(cells);
    const kind = columns && kindOf(columns);
    if (columns && kind) return { line, columns, kind, height: rows.filter((row) => row.line > line).length };
  }
  return undefined;
}

/**
 * Says whether the two sides of an empty column are separate tables. The gap may be only for looks, as between
 * names and holes.
 */
function areSeparate(left: Headed, right: Headed): boolean {
  const [ours, theirs] = [left.columns, right.columns];
  const level = left.line === right.line;
  if (level && ours.scores.has(9) && !ours.scores.has(10) && theirs.scores.has(10) && !theirs.scores.has(1))
    return false;
  const dated = ({ fields }: Columns): boolean => fields.has("date") || fields.has("week");
  // Rounds on the right that have no date of their own are the second players of the matches on the left.
  if (level && dated(ours) && !dated(theirs) && right.kind === "rounds" && left.height === right.height)
    return false;
  if (hasNames(theirs.fields) && (hasNames(ours.fields) || left.height !== right.height)) return true;
  if (
    (["date", "course", "hole"] as const).some((field) => ours.fields.has(field) && theirs.fields.has(field))
  )
    return true;
  return !level || (right.kind === "courses" && left.height !== right.height);
}

/** Cuts a sheet into blocks of columns, one for each table across it. Most sheets are a single block. */
export async function blocksOf(rows: Row[]): Promise<Block[]> {
  const top = rows.slice(0, TOP_ROWS);
  // A title across the top of the sheet belongs to every table under it.
  const titles = top.slice(
    0,
    Math.max(
      0,
      top.findIndex(({ cells }) => cells.filter(Boolean).length > 1),
    ),
  );
  const below = top.slice(titles.length);
  const width = Math.max(0, ...below.map(({ cells }) => cells.length));
  const isGap = (column: number): boolean =>
    below.filter(({ cells }) => cells[column]).length <= below.length / 10;
  const edges = range(1, width).filter((column) => isGap(column - 1) && !isGap(column));
  const starts = [0];
  await paced(edges.entries(), ([place, edge]) => {
    // A column of names with no heading may stand between two empty columns.
    const right = headedIn(cut(below, edge, edges[place + 1]));
    const named =
      right && (!right.columns.labelled || below.some(({ cells }) => /\p{L}/u.test(cells[edge] ?? "")));
    const left = named && headedIn(cut(below, starts.at(-1) ?? 0, edge));
    if (left && right && areSeparate(left, right)) starts.push(edge);
  });
  if (starts.length === 1) return [{ start: 0, rows }];
  const blocks = starts.map((start) => ({ start, rows: [...titles] }));
  await paced(rows.slice(titles.length), (row) => {
    for (const [place, block] of blocks.entries())
      block.rows.push(...cut([row], block.start, starts[place + 1]));
  });
  return blocks;
}
