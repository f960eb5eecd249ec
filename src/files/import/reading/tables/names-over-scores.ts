// Handles a table that has the players across the top, each over several columns such as Handicap, Gross and Net.
import { range } from "../../../../base/lists.js";
import type { Row } from "../../../sheets/sheet.js";
import { fieldOf } from "../cells/headings.js";
import { looksLikeName } from "../cells/looks-like.js";

/** A row of names over headings is looked for in this many rows at the top of a sheet. */
const TOP_ROWS = 20;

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

/** Replaces the two rows of headings with one row, in which each name heads that player's gross scores. */
export function withNamesOverScores(rows: Row[]): Row[] {
  for (const [place, { line, cells }] of rows.slice(0, TOP_ROWS).entries()) {
    const headings = joinHeadingRows(rows[place - 1]?.cells ?? [], cells);
    if (headings) return rows.toSpliced(place - 1, 2, { line, cells: headings });
  }
  return rows;
}
