// Applies what the organiser has said that each column is, in place of the column's own heading.
import { range } from "../../../../base/lists.js";
import { fieldOf, holeOf } from "../cells/headings.js";
import { areTotals, isNumber } from "../cells/looks-like.js";
import { columnsOrNone } from "../tables/heading-row.js";
import { columnKey, type Draft, valuesIn } from "./draft.js";
import { describeMeaning, isMeaning, type Meaning } from "./meanings.js";

/** Says whether a heading claims a meaning that the organiser has given to another column. */
function isOverruled(heading: string, meaning: Meaning): boolean {
  if (describeMeaning(meaning).holes) return holeOf(heading)?.series === "scores";
  const field = fieldOf(heading)?.field;
  if (meaning === "player") return field === "player" || field === "firstName" || field === "lastName";
  return field === (meaning === "theirs" ? "gross" : meaning);
}

/** Returns up to `length` columns from `first` on, skipping any that hold the total of a nine. */
export function holesFrom(draft: Draft, first: number, length: number): number[] {
  return range(first, draft.written.length)
    .filter((column) => !areTotals(valuesIn(draft, column)))
    .slice(0, length);
}

export function applyCorrections(draft: Draft): void {
  const { hints, corrected, columns, written } = draft;
  for (const column of written.keys()) {
    const said = hints.answers?.get(columnKey(draft, column));
    if (isMeaning(said)) corrected.set(column, said);
  }
  if (corrected.size === 0) return;
  const inWeeks = new Set(draft.weeks.flatMap((week) => week.columns));
  const headings = columns.headings.map((own, column) => {
    const heading = isNumber(own) ? `h${Number(own)}` : own;
    const isTaken =
      !inWeeks.has(column) && [...corrected.values()].some((meaning) => isOverruled(heading, meaning));
    return isTaken ? "" : heading;
  });
  for (const [column, meaning] of corrected) {
    const { heading = "", holes } = describeMeaning(meaning);
    headings[column] = heading;
    if (meaning === "theirs") draft.players.push(column);
    if (holes)
      for (const [n, own] of holesFrom(draft, column, holes[1]).entries()) headings[own] = `h${holes[0] + n}`;
  }
  draft.weeks = draft.weeks
    .map((week) => ({
      ...week,
      columns: week.columns.filter((column) => (corrected.get(column) ?? "gross") === "gross"),
    }))
    .filter((week) => week.columns.length > 0);
  const kept = new Set(draft.weeks.flatMap((week) => week.columns));
  const shared = headings.map((heading, column) => (kept.has(column) ? "" : heading));
  draft.columns = { ...columnsOrNone(shared), headings };
  const label = draft.columns.labelled ? draft.columns.fields.get("player") : undefined;
  if (label !== undefined && corrected.has(label)) draft.columns.fields.delete("player");
}
