// Warns of remarks beside or below the scores that cast doubt on a round, such as "only 12 holes".
import { quote } from "../../../../base/words.js";
import type { Row } from "../../../sheets/sheet.js";
import type { FileReading } from "./file-reading.js";

const DOUBTS =
  /\b(absent|default|did ?n[o']t (play|finish)|no.show|dnf|(only|after) \d+ holes|\d+ holes only|correction|in place of|played for)\b/i;

/**
 * Warns if a row has a doubting remark. Columns in `read` have a meaning, so only a starred footnote counts there.
 */
export function warnOfRemarks(
  { warnings }: FileReading,
  { line, cells }: Row,
  read: ReadonlySet<number>,
): void {
  const isRemark = (cell: string, column: number): boolean =>
    cell.includes(" ") && (!read.has(column) || cell.startsWith("*")) && DOUBTS.test(cell);
  const remark = cells.find(isRemark);
  if (remark) warnings.add(`Line ${line} says ${quote(remark)}. I do not act on remarks.`);
}
