// Checks that no column was left unread that could be something the table needs. It goes by the columns' values alone,
// so it does not repeat the mistakes of the reader, and it offers each likely meaning as one tap.

import { median, range } from "../../../../base/lists.js";
import { quote, shorten } from "../../../../base/words.js";
import type { Meaning } from "../answers.js";
import { isDate } from "../cells/dates.js";
import { isHeading, wordsOf } from "../cells/headings.js";
import { NOT_STROKES, OF_GOLF, OF_OTHER_PEOPLE, OF_REMARKS, STATISTIC, SUMMARY } from "../cells/labels.js";
import {
  areHoleScores,
  areTotals,
  couldBePars,
  isBetween,
  looksLikeName,
  mostly,
  strokesIn,
} from "../cells/looks-like.js";
import { choiceOf, columnKey, showColumn } from "../columns/draft.js";
import type { FileReading } from "../rows/file-reading.js";
import type { Part, PartColumn } from "../source.js";

interface Need {
  meaning: Meaning;
  /** What the button calls the meaning. */
  label: string;
  /** Says whether a table could use such a column. `reads` says whether it already reads any of some uses. */
  isWanted(reads: (...uses: PartColumn["use"][]) => boolean, part: Part): boolean;
  fits(values: string[], heading: string, part: Part): boolean;
}

const MOST_ASKED = 3;

const valuesOf = ({ columns }: Part, use: PartColumn["use"]): string[] =>
  columns.flatMap((column) => (column.use === use ? column.values : []));
const typical = (values: string[]): number => median([0, ...values.flatMap((text) => strokesIn(text) || [])]);

/** Says whether a column could be the strokes: it has numbers of their size, and its heading does not say otherwise. */
function couldBeStrokes(values: string[], heading: string, part: Part): boolean {
  const words = wordsOf(heading)
    .join(" ")
    .replace(/score|strokes|total|gross|round/g, "");
  const read = valuesOf(part, "gross");
  const isOther = [NOT_STROKES, OF_GOLF, OF_OTHER_PEOPLE, SUMMARY, STATISTIC].some((other) =>
    other.test(words),
  );
  const fits = part.kind === "holes" ? areHoleScores : areTotals;
  return !isOther && fits(values) && typical(values) > typical(read) * 0.7 && values.join() !== read.join();
}

function areNames(values: string[], heading: string, { kind }: Part): boolean {
  // In a table with a row for each hole, words that change from hole to hole describe the shots.
  const changes = values.filter((text, n) => text !== values[n - 1]).length;
  if (kind === "holes" && changes * 9 > values.length + 9) return false;
  const isOther = OF_REMARKS.test(heading) || OF_OTHER_PEOPLE.test(heading) || isHeading(heading);
  return (
    !isOther &&
    mostly(values, (text) => /^\p{Lu}\S*\p{Ll}/u.test(text) && text.length > 3 && looksLikeName(text))
  );
}

const NEEDS: Need[] = [
  {
    meaning: "gross",
    label: "Gross",
    isWanted: (reads, { across, written, columns }) =>
      !across &&
      !reads("scores", "adjusted") &&
      !columns.some(({ use }, n) => use === "gross" && /gross/i.test(written[n] ?? "")),
    fits: couldBeStrokes,
  },
  {
    meaning: "theirs",
    label: "A player",
    isWanted: (_, { across }) => across === "players",
    fits: couldBeStrokes,
  },
  {
    meaning: "player",
    label: "Names",
    isWanted: (reads, { across }) => !across && !reads("player", "lastName"),
    fits: areNames,
  },
  {
    meaning: "course",
    label: "Course",
    isWanted: (reads, { kind }) => kind !== "roster" && !reads("course", "rating"),
    fits: areNames,
  },
  {
    meaning: "date",
    label: "Date",
    isWanted: (reads, { kind, across }) => kind !== "roster" && across !== "weeks" && !reads("date"),
    fits: (values, heading) =>
      !/birth|dob|join/i.test(heading) && mostly(values, (text) => text.length > 4 && isDate(text)),
  },
  {
    meaning: "index",
    label: "Index",
    isWanted: (reads, { kind }) => kind === "roster" && !reads("index"),
    fits: (values, heading) =>
      (/h(andi|d?ca?p)|index/i.test(heading) ||
        !heading ||
        values.some((text) => /^\+?\d+[.,][1-9]$/.test(text))) &&
      !/point|pts|avg|average|\$|%/i.test(heading) &&
      mostly(values, (text) => isBetween(text, -10, 54)),
  },
];

/** Finds the first of seven or more neighbouring columns that were not read, and look like strokes on each hole. */
function unreadHoles({ columns, written }: Part): number {
  const isHole = columns.map(
    ({ use, values }, n) =>
      !use &&
      !NOT_STROKES.test(written[n] ?? "") &&
      !OF_OTHER_PEOPLE.test(written[n] ?? "") &&
      areHoleScores(values),
  );
  const card = (first: number): string[] =>
    columns.slice(first, first + 9).map(({ values }) => values[0] ?? "");
  const read = columns.flatMap(({ use, values }) => (use === "scores" ? (values[0] ?? "") : [])).join();
  return isHole.findIndex(
    (_, n) =>
      !isHole[n - 1] &&
      range(n, n + 7).every((one) => isHole[one]) &&
      !couldBePars(card(n)) &&
      !read.includes(card(n).join()) &&
      new Set(card(n)).size < 9,
  );
}

/** Asks about each column of a table that was not read, and might matter. A column that was corrected is settled. */
export function accountForColumns({ asks, warnings, hints }: FileReading, part: Part): void {
  const { kind, columns, written } = part;
  const reads = (...uses: PartColumn["use"][]): boolean => columns.some(({ use }) => uses.includes(use));
  if (
    part.skipped ||
    reads("ours") ||
    !(kind === "roster" || reads("gross", "scores", "adjusted")) ||
    kind === "unusable" ||
    kind === "courses"
  )
    return;
  const sheet = part.name ? ` of ${shorten(part.name, 40)}` : "";
  const figures = columns.findIndex(
    ({ use, values }) => !use && values.some((text) => /^\W?[\d,.]+$/.test(text)),
  );
  if (kind === "roster" && figures >= 0 && !reads("index", "team", "tee"))
    warnings.add(
      `The names${sheet} are taken as a roster, though they stand beside ${showColumn(part, figures)}.`,
    );
  const holes = unreadHoles(part);
  if (holes >= 0)
    warnings.add(
      `From ${showColumn(part, holes)}${sheet} on, there seem to be hole scores that are not read.`,
    );
  const said = columns.map((_, column) => hints.answers?.get(columnKey(part, column)));
  const needs = NEEDS.filter(({ meaning, isWanted }) => !said.includes(meaning) && isWanted(reads, part));
  const doubts = columns.flatMap(({ use, values }, column) => {
    const likely = use ? [] : needs.filter(({ fits }) => fits(values, written[column] ?? "", part));
    if (likely.length === 0 || said[column]) return [];
    // Importing without the column answers the question, for the league's next file too.
    hints.answers?.keep(columnKey(part, column), "none");
    const name = showColumn(part, column);
    const question = `Not read: ${name}${sheet}, which begins ${quote(values[0] ?? "")}. Is it needed?`;
    const choices = likely.map(({ meaning, label }) =>
      choiceOf(part, `${label}: ${name}`, [column], meaning),
    );
    return { question, choices, assumed: true, isDoubt: true } as const;
  });
  asks.push(...doubts.slice(0, MOST_ASKED));
  const names = written[columns.findIndex(({ use }) => use === "player")] ?? "";
  if (STATISTIC.test(names))
    warnings.add(`The names${sheet} are under ${quote(names)}, so these may not be gross strokes.`);
}
