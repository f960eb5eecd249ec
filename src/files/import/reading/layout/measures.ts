// A player may have several rows, with a column that says what each is: Gross, Handicap, Net.
import { range } from "../../../../base/lists.js";
import type { Row } from "../../../sheets/sheet.js";
import { STATISTIC, STROKE_INDEX, STROKES } from "../labels.js";
import { mostly } from "../values.js";

/** How many rows, and how many columns from the left, are looked at for such labels. */
const TOP_ROWS = 30;
const LEFT_COLUMNS = 5;

const isGross = (label: string): boolean => STROKES.test(label) && !/^(strokes|shots)$/i.test(label);
const isOther = (label: string): boolean => [STATISTIC, STROKE_INDEX].some((words) => words.test(label));

/** Only the gross rows, each with the name and whatever else was written once before the labels. */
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
