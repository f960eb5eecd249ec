// Applies what the organiser has said that each column is, in place of the column's own heading.
import { range } from "../../../../base/lists.js";
import { columnsOf, columnsWith } from "../columns.js";
import { fieldOf, holeOf } from "../headings.js";
import { areTotals, isNumber } from "../values.js";
import { columnKey, type Draft, valuesIn } from "./draft.js";
import { isMeaning, type Meaning, saidBy } from "./meanings.js";

/** Says whether a heading claims a meaning that the organiser has given to another column. */
function isDisplaced(heading: string, meaning: Meaning): boolean {
  if (saidBy(meaning).holes) return holeOf(heading)?.series === "scores";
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
  const { hints, told, columns, written } = draft;
  for (const column of written.keys()) {
    const said = hints.answers?.get(columnKey(draft, column));
    if (isMeaning(said)) told.set(column, said);
  }
  if (told.size === 0) return;
  const inPeriods = new Set(draft.periods.flatMap((period) => period.columns));
  const headings = columns.headings.map((own, column) => {
    const heading = isNumber(own) ? `h${Number(own)}` : own;
    const isTaken =
      !inPeriods.has(column) && [...told.values()].some((meaning) => isDisplaced(heading, meaning));
    return isTaken ? "" : heading;
  });
  for (const [column, meaning] of told) {
    const { heading = "", holes } = saidBy(meaning);
    headings[column] = heading;
    if (meaning === "theirs") draft.players.push(column);
    if (holes)
      for (const [n, own] of holesFrom(draft, column, holes[1]).entries()) headings[own] = `h${holes[0] + n}`;
  }
  draft.periods = draft.periods
    .map((period) => ({
      ...period,
      columns: period.columns.filter((column) => (told.get(column) ?? "gross") === "gross"),
    }))
    .filter((period) => period.columns.length > 0);
  const kept = new Set(draft.periods.flatMap((period) => period.columns));
  const shared = headings.map((heading, column) => (kept.has(column) ? "" : heading));
  draft.columns = { ...(columnsOf(shared) ?? columnsWith(shared)), headings };
  const label = draft.columns.labelled ? draft.columns.fields.get("player") : undefined;
  if (label !== undefined && told.has(label)) draft.columns.fields.delete("player");
}
