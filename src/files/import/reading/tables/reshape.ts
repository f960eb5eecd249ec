// Rewrites a sheet into rows and columns of the usual kind, before its tables are looked for.
import { range } from "../../../../base/lists.js";
import { paced } from "../../../../base/paced.js";
import { FILE_LIMITS, tooMany } from "../../../sheets/limits.js";
import type { Row } from "../../../sheets/sheet.js";
import { fieldOf } from "../cells/headings.js";
import { STATISTIC, STROKE_INDEX, STROKES } from "../cells/labels.js";
import { listIn, looksLikeName, mostly } from "../cells/looks-like.js";

/** What calls for a rewriting is looked for in this many rows at the top of a sheet. */
const TOP_ROWS = 30;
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

/** The labels Gross, Handicap and Net are looked for in this many columns from the left. */
const LEFT_COLUMNS = 5;

const isGross = (label: string): boolean => STROKES.test(label) && !/^(strokes|shots)$/i.test(label);
const isOther = (label: string): boolean => [STATISTIC, STROKE_INDEX].some((words) => words.test(label));

/**
 * Where each player has rows labelled Gross, Handicap and Net, keeps only the gross rows, and gives each the name and other cells that were written once for the
 * player.
 */
export function grossRows(rows: Row[]): Row[] {
  const column = range(1, LEFT_COLUMNS).find((one) => {
    const labels = rows.slice(0, TOP_ROWS).map(({ cells }) => cells[one] ?? "");
    return (
      labels.some(isGross) &&
      labels.some(isOther) &&
      mostly(labels, (label) => STROKES.test(label) || isOther(label))
    );
  });
  if (column === undefined) return rows;
  let before: string[] = [];
  return rows.flatMap(({ line, cells }) => {
    const own = cells.slice(0, column);
    if (own.some(Boolean)) before = own;
    return isGross(cells[column] ?? "") ? { line, cells: [...before, "", ...cells.slice(column + 1)] } : [];
  });
}

/**
 * Joins a row of names and the row of headings under it. Returns undefined unless each name stands over exactly one
 * gross score.
 */
function joinHeadingRows(names: readonly string[], under: readonly string[]): string[] | undefined {
  const starts = range(0, names.length).filter((column) => looksLikeName(names[column] ?? ""));
  if (starts.length < 2) return undefined;
  const ownerOf = (column: number): number | undefined => starts.findLast((start) => start <= column);
  const isGross = (column: number): boolean => fieldOf(under[column] ?? "")?.field === "gross";
  const owners = range(0, under.length).flatMap((column) => (isGross(column) ? (ownerOf(column) ?? []) : []));
  if (owners.length < 2 || new Set(owners).size < owners.length) return undefined;
  if (under.some((heading) => fieldOf(heading)?.field === "player")) return undefined;
  return under.map((heading, column) => {
    const name = names[ownerOf(column) ?? -1];
    // A "Score" to the left of the first name labels the row of headings, and heads no scores.
    if (name === undefined) return isGross(column) ? "" : heading || (names[column] ?? "");
    return isGross(column) ? name : heading && `${heading} (${name})`;
  });
}

/** Where each name stands over headings such as Gross and Net, joins the two rows into one, in which each name heads that player's gross scores. */
export function withNamesOverScores(rows: Row[]): Row[] {
  for (const [place, { line, cells }] of rows.slice(0, TOP_ROWS).entries()) {
    const headings = joinHeadingRows(rows[place - 1]?.cells ?? [], cells);
    if (headings) return rows.toSpliced(place - 1, 2, { line, cells: headings });
  }
  return rows;
}
