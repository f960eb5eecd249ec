// Applies what the organiser has said that each column is, in place of the column's own heading.
import { range } from "../../../../base/lists.js";
import { isMeaning, type Meaning } from "../answers.js";
import { fieldOf, holeOf } from "../cells/headings.js";
import { NOT_STROKES, SUMMARY } from "../cells/labels.js";
import { areTotals, isNumber } from "../cells/looks-like.js";
import { titleOf } from "../cells/titles.js";
import { columnsOrNone } from "../tables/heading-row.js";
import { weekOf } from "../tables/weeks-across.js";
import { columnKey, type Draft, valuesIn } from "./draft.js";

/** For each meaning that stands for a run of holes, the first hole and how many holes there are. */
const RUNS: Partial<Record<Meaning, [number, number]>> = { eighteen: [1, 18], front: [1, 9], back: [10, 9] };

/** Says whether a heading claims a meaning that the organiser has given to another column. */
function isOverruled(heading: string, meaning: Meaning): boolean {
  if (RUNS[meaning]) return holeOf(heading)?.series === "scores";
  const field = fieldOf(heading)?.field;
  if (meaning === "player") return field === "player" || field === "firstName" || field === "lastName";
  return field === (meaning === "theirs" || meaning === "weekly" ? "gross" : meaning);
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
  draft.weeks = draft.weeks
    .map((week) => ({
      ...week,
      columns: week.columns.filter((column) => (corrected.get(column) ?? "gross") === "gross"),
    }))
    .filter((week) => week.columns.length > 0);
  for (const [column, meaning] of corrected) {
    const [first = 0, length = 0] = RUNS[meaning] ?? [];
    headings[column] = fieldOf(meaning) ? meaning : "";
    for (const [n, own] of holesFrom(draft, column, length).entries()) headings[own] = `h${first + n}`;
    if (meaning === "theirs") draft.players.push(column);
    if (meaning === "weekly") {
      const later = range(column, written.length).filter(
        (own) =>
          own === column ||
          (!corrected.has(own) &&
            !SUMMARY.test(written[own] ?? "") &&
            !NOT_STROKES.test(written[own] ?? "") &&
            areTotals(valuesIn(draft, own))),
      );
      draft.weeks = later.map((own, n) => weekOf(own, n + 1, titleOf([written[own] ?? ""]).date));
      for (const own of later) headings[own] = "Gross";
    }
  }
  const kept = new Set(draft.weeks.flatMap((week) => week.columns));
  const shared = headings.map((heading, column) => (kept.has(column) ? "" : heading));
  draft.columns = { ...columnsOrNone(shared), headings };
  const label = draft.columns.labelled ? draft.columns.fields.get("player") : undefined;
  if (label !== undefined && corrected.has(label)) draft.columns.fields.delete("player");
}
