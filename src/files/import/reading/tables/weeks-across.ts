// Reads headings that run across the top by week, in up to four rows: "Week 1" over its date, over "Gross" and
// "Points".
import { range } from "../../../../base/lists.js";
import type { Row } from "../../../sheets/sheet.js";
import { isDate } from "../cells/dates.js";
import { fieldOf, isHeading } from "../cells/headings.js";
import { isNumber } from "../cells/looks-like.js";
import { type Title, titleOf } from "../cells/titles.js";
import { numberedHoles } from "./heading-row.js";

/** The columns that belong to one week. */
export interface WeekColumns {
  label: string;
  title: Pick<Title, "date" | "week" | "side">;
  columns: number[];
}

interface WeekHeadings {
  /**
   * Each column's heading without its week or date, such as "Gross". It is empty if the week is all that heads the
   * column.
   */
  headings: string[];
  weeks: WeekColumns[];
  /** The number of rows that the headings take up. */
  depth: number;
}

const DEEPEST = 4;
const NUMBERED =
  /^(?:(.*?)[ _-])??(?:week|wk|w|night|round|rnd|rd|r|day)[ ._-]?#?(\d\d?)(?![\d/])[ :_(-]*(.*?)\)?$/i;
const DATED = /^(\d\S*\d|\p{L}{3,9} \d\d?|\d\d? \p{L}{3,9}) (\p{L}[\p{L} ]*)$/u;

interface Heading {
  title: WeekColumns["title"];
  /** What the heading says besides its week or date, such as "Gross". */
  rest: string;
}

function weekInHeading(cell: string): Heading | null {
  if (!/\d/.test(cell)) return null;
  if (isDate(cell)) return { title: { date: cell }, rest: "" };
  const [, before = "", week, after = ""] = NUMBERED.exec(cell) ?? [];
  if (week) {
    const { date, side } = titleOf([after]);
    const title = { week: Number(week), ...(date && { date }), ...(side && { side }) };
    return { title, rest: date || side ? before : `${before} ${after}`.trim() };
  }
  const [, date = "", rest = ""] = DATED.exec(cell) ?? [];
  return isDate(date) ? { title: { date }, rest } : null;
}

/**
 * Says whether a row is one more row of headings: it has no numbers but those of holes, and no player's name before
 * the weeks.
 */
function continuesHeadings({ cells }: Row, firstWeekColumn: number): boolean {
  const figures = cells.filter((cell) => isNumber(cell) && !isDate(cell));
  return (
    (figures.length === 0 || (figures.length >= 9 && numberedHoles(figures) !== null)) &&
    (cells.filter(isHeading).length > 2 ||
      cells.slice(0, firstWeekColumn).every((cell) => cell === "" || fieldOf(cell)))
  );
}

/**
 * Rewrites the headings "Player, 1, 2, 3" as weeks when their count is not that of a card's holes. If other columns
 * are headed by dates, the numbers count something else, such as the latest scores.
 */
function numberedWeeks(cells: string[]): string[] {
  const figures = cells.filter(isNumber);
  const counts =
    figures.length >= 2 && figures.length % 9 !== 0 && figures.every((cell, n) => Number(cell) === n + 1);
  const named = counts && cells.some((cell) => fieldOf(cell)?.field === "player");
  const isDated = cells.filter(isDate).length > 1;
  return named
    ? cells.map((cell) => (isNumber(cell) ? `${isDated ? "No." : "Week"} ${Number(cell)}` : cell))
    : cells;
}

/** Reads the weeks' headings that begin at row `place`, or returns null if none begin there. */
export function weekHeadingsAt(rows: readonly Row[], place: number): WeekHeadings | null {
  const written = rows[place]?.cells ?? [];
  const top = written.find(isNumber) === "1" ? numberedWeeks(written) : written;
  if (top.some((cell) => isNumber(cell) && !isDate(cell))) return null;
  const first = top.findIndex(weekInHeading);
  if (first < 1) return null;
  const band = [top];
  for (const row of rows.slice(place + 1, place + DEEPEST)) {
    if (!continuesHeadings(row, first)) break;
    band.push(row.cells);
  }
  const weeks: WeekColumns[] = [];
  let open: WeekColumns | undefined;
  const headings = range(0, Math.max(...band.map(({ length }) => length))).map((column) => {
    const cells = band.map((row) => row[column] ?? "").filter(Boolean);
    const found = cells.map(weekInHeading);
    const rests = cells.map((cell, row) => found[row]?.rest ?? cell).filter(Boolean);
    const title: WeekColumns["title"] = Object.assign({}, ...found.map((one) => one?.title));
    const side = rests.find((rest) => /^(front|back)( 9| nine)?$/i.test(rest));
    if (found.some(Boolean)) {
      const isSame =
        open &&
        (title.week ?? open.title.week) === open.title.week &&
        (title.date ?? open.title.date) === open.title.date;
      // The same date over two columns, with no other heading under it, means two rounds on one day.
      if (!isSame || rests.length === 0) {
        open = { label: title.date?.replace(/T00.*/, "") ?? `week ${title.week}`, title, columns: [] };
        weeks.push(open);
      }
      if (side && rests.length > 1 && open) open.title.side = /^f/i.test(side) ? "front" : "back";
    } else if (top[column]) open = undefined;
    open?.columns.push(column);
    // In the column of names, the word "Date" labels the row of dates and is not the column's heading.
    const own = open ? rests : rests.filter((rest) => rests.length === 1 || fieldOf(rest)?.field !== "date");
    return own.at(-1) ?? "";
  });
  // The last week is given no more columns than the week before it, since season totals may follow.
  weeks.at(-1)?.columns.splice(weeks.at(-2)?.columns.length ?? Infinity);
  return { headings, weeks, depth: band.length };
}

/** Describes a week that has a single column. */
export function weekOf(column: number, week: number, date?: string): WeekColumns {
  return { label: date ?? `week ${week}`, title: { week, date }, columns: [column] };
}
