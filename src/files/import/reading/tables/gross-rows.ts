// Handles a table that has several rows for each player, with a column that labels each row as Gross, Handicap or
// Net.
import { range } from "../../../../base/lists.js";
import type { Row } from "../../../sheets/sheet.js";
import { STATISTIC, STROKE_INDEX, STROKES } from "../cells/labels.js";
import { mostly } from "../cells/looks-like.js";

/** The labels are looked for in this many rows from the top, and in `LEFT_COLUMNS` columns from the left. */
const TOP_ROWS = 30;
const LEFT_COLUMNS = 5;

const isGross = (label: string): boolean => STROKES.test(label) && !/^(strokes|shots)$/i.test(label);
const isOther = (label: string): boolean => [STATISTIC, STROKE_INDEX].some((words) => words.test(label));

/**
 * Keeps only the rows labelled Gross, and gives each the name and other cells that were written once for the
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
