// Finds the columns that have the strokes. Two that could both be the score are checked against each other and the holes.

import { chunk, median, range, sum } from "../../../../base/lists.js";
import { list } from "../../../../base/words.js";
import { readNumber } from "../../../../golf/figures.js";
import type { Row } from "../../../sheets/sheet.js";
import { weekIn } from "../cells/dates.js";
import { wordsOf } from "../cells/headings.js";
import { NAME_OR_STATISTIC, NOT_STROKES, OF_GOLF, PAR, STROKE_INDEX, SUMMARY } from "../cells/labels.js";
import {
  areExtremes,
  areHoleScores,
  areStrokeIndexes,
  areTotals,
  couldBePars,
  looksLikeName,
  mostly,
  strokesIn,
} from "../cells/looks-like.js";
import { hasNames } from "../tables/heading-row.js";
import { weekOf } from "../tables/weeks-across.js";
import { holesFrom } from "./corrections.js";
import { choiceOf, type Draft, guess, headedAs, showColumn, spareColumns, valuesIn } from "./draft.js";

const MOST_OFFERED = 4;
/**
 * A column whose numbers are less than this share of the largest column's holds points or strokes given, and not
 * the score.
 */
const RIVAL_SIZE = 0.6;

const figure = ({ cells }: Row, column: number | undefined): number | undefined =>
  readNumber(cells[column ?? -1] ?? "");

function typical(draft: Draft, column: number): number {
  const strokes = valuesIn(draft, column).flatMap((text) => strokesIn(text) || []);
  return strokes.length > 0 ? median(strokes) : 0;
}

/** Adds up a row's holes, or its two nines if the table has no holes. */
function addedUp({ columns }: Draft, row: Row): number {
  const parts =
    columns.scores.size > 0
      ? [...columns.scores.values()]
      : [columns.fields.get("out"), columns.fields.get("in")];
  return sum(parts.map((column) => strokesIn(row.cells[column ?? -1] ?? "") ?? 0));
}

function addsUp(draft: Draft, column: number): boolean {
  const rows = draft.sample.filter((row) => addedUp(draft, row) > 0 && figure(row, column));
  return mostly(rows, (row) => addedUp(draft, row) === figure(row, column), 0.5);
}

/**
 * Finds nine or eighteen neighbouring columns of hole scores that have no headings, or unknown headings with
 * numbers.
 */
function findHoles(draft: Draft): void {
  const { headings, scores } = draft.columns;
  const spare = spareColumns(draft);
  const numberOf = (column: number): number => Number(/\d+/.exec(headings[column] ?? "")?.[0]);
  const fits = (column: number): boolean =>
    spare.includes(column) &&
    mostly(valuesIn(draft, column), (text) => /^x$/i.test(text) || (strokesIn(text) ?? 99) <= 15, 0.9);
  const first = spare.find(
    (column) =>
      range(column, column + 9).every(fits) && (!headings[column] || [1, 10].includes(numberOf(column))),
  );
  if (first === undefined || NOT_STROKES.test(headings[first] ?? "")) return;
  const after = holesFrom(draft, first, Infinity);
  const end = after.findIndex(
    (column, n) => !fits(column) || (headings[first] && numberOf(column) !== numberOf(first) + n),
  );
  const all = end < 0 ? after : after.slice(0, end);
  const nines = chunk(all, 9).map((nine) => areHoleScores(nine.flatMap((column) => valuesIn(draft, column))));
  // A run of putts may follow the run of strokes, and is left out.
  const run = all.slice(0, 9 * (nines.includes(false) ? nines.indexOf(false) : nines.length));
  // If the run has a column too many, nothing shows which column is hole 1.
  if (all.length % 9 !== 0 || (run.length !== 9 && run.length !== 18)) return;
  for (const [n, column] of run.entries()) {
    scores.set((numberOf(first) || 1) + n, column);
    draft.guessed.add(column);
  }
}

/**
 * Checks that columns headed 1 to 18 hold hole scores, and not weekly totals or the pars or stroke indexes of
 * courses.
 */
function checkHoles(draft: Draft): void {
  const { columns, sample } = draft;
  const { scores, fields } = columns;
  const holes = [...scores.values()];
  if (holes.some((column) => draft.corrected.has(column))) return;
  const values = holes.flatMap((column) => valuesIn(draft, column));
  if (!fields.has("date") && mostly(values, (text) => areTotals([text]), 0.9)) {
    draft.weeks = [...scores].map(([week, column]) => weekOf(column, week));
    columns.headings = columns.headings.map((heading, column) => (holes.includes(column) ? "" : heading));
    scores.clear();
    return;
  }
  const isLabelled = sample.some(({ cells }) =>
    cells.some((cell) => PAR.test(cell) || STROKE_INDEX.test(cell)),
  );
  if (fields.has("date") || !fields.has("course") || hasNames(fields) || isLabelled) return;
  const cards = sample.map(({ cells }) => holes.map((column) => cells[column] ?? "").filter(Boolean));
  const series = mostly(cards, couldBePars, 1) ? "pars" : mostly(cards, areStrokeIndexes, 1) && "indexes";
  if (!series) return;
  columns[series] = new Map(scores);
  scores.clear();
  fields.delete("gross");
}

/**
 * Picks the total that the holes add up to, which then serves as a check on them. A total that is always lower is
 * net or to par, and is ignored.
 */
function decideTotalOfHoles(draft: Draft): void {
  const { fields, headings } = draft.columns;
  const own = fields.get("gross");
  const agreeing = headedAs(draft, "gross").find((column) => addsUp(draft, column));
  if (agreeing !== undefined) fields.set("gross", agreeing);
  if (agreeing !== undefined || own === undefined || /gross/i.test(headings[own] ?? "")) return;
  const values = valuesIn(draft, own).filter((text) => text !== "0");
  const rows = draft.sample.filter((row) => addedUp(draft, row) > 0 && figure(row, own));
  const isLower = rows.length >= 3 && mostly(rows, (row) => (figure(row, own) ?? 0) < addedUp(draft, row));
  if (rows.length + values.length === 0 || (areTotals(values) && !isLower)) return;
  fields.delete("gross");
  draft.notes.push(`${showColumn(draft, own)} is not what the holes add up to, so the holes were used.`);
}

/**
 * Says whether column `low` is the net of column `high`: it is lower by the handicap, or equal to a column headed
 * Net.
 */
function isNetOf(draft: Draft, low: number, high: number): boolean {
  const rows = draft.sample.filter((row) => figure(row, low) && figure(row, high));
  const gap = (row: Row): number => (figure(row, high) ?? 0) - (figure(row, low) ?? 0);
  return range(0, draft.written.length).some((column) =>
    column === draft.columns.fields.get("net")
      ? mostly(rows, (row) => figure(row, column) === figure(row, low))
      : /h(andi|d)?ca?p|index|^hc$/i.test(draft.written[column] ?? "") &&
        mostly(rows, (row) => Math.abs(gap(row) - (figure(row, column) ?? Infinity)) <= 1),
  );
}

function askWhich(draft: Draft, columns: readonly number[]): void {
  const shown = columns.slice(0, MOST_OFFERED);
  const isOneHeading = new Set(shown.map((column) => draft.written[column])).size < shown.length;
  const names = shown.map((column) => showColumn(isOneHeading ? { ...draft, written: [] } : draft, column));
  draft.ask = {
    question:
      shown.length > 1
        ? `Which has the gross strokes: ${list(names, "or")}?`
        : `Does ${names[0]} hold gross strokes?`,
    choices: shown.map((column, n) => choiceOf(draft, `Gross: ${names[n]}`, [column], "gross")),
  };
}

function chooseAmongHeaded(draft: Draft, fits: (values: string[]) => boolean): void {
  const { fields, headings } = draft.columns;
  const fitting = headedAs(draft, "gross").filter((column) => fits(valuesIn(draft, column)));
  const [first] = fitting;
  if (first === undefined) return;
  const largest = Math.max(...fitting.map((column) => typical(draft, column)));
  const sizeable = fitting.filter((column) => typical(draft, column) >= largest * RIVAL_SIZE);
  const rivals = sizeable.filter(
    (low) =>
      !sizeable.some((high) => typical(draft, high) > typical(draft, low) && isNetOf(draft, low, high)),
  );
  const isPlain = (column: number): boolean => /gross|brut|hole score/i.test(headings[column] ?? "");
  // When two columns are both headed Gross, they are two rounds or two players, so neither is sure.
  const plain = fitting.find(isPlain);
  const twice = fitting.some((column) => column !== plain && headings[column] === headings[plain ?? -1]);
  const sure = fitting.find((column) => addsUp(draft, column)) ?? (twice ? undefined : plain);
  const chosen = sure ?? rivals[0] ?? first;
  fields.set("gross", chosen);
  const differs = (column: number): boolean =>
    !mostly(draft.sample, (row) => figure(row, column) === figure(row, chosen), 0.9);
  if (sure === undefined && rivals.some(differs)) askWhich(draft, rivals);
}

/** In a table with players across the top, takes a first column that counts upwards as the week. */
function findWeeks(draft: Draft): void {
  const weeks = draft.sample.map(({ cells }) => weekIn(cells[0] ?? ""));
  const isInOrder = mostly(
    [...weeks.entries()],
    ([n, week]) => week !== undefined && week > (weeks[n - 1] ?? 0),
  );
  if (isInOrder && spareColumns(draft).includes(0)) guess(draft, "week", 0);
}

/** Looks for scores under unknown headings, which may be players' names or another word for strokes. */
function findUnderOtherHeadings(draft: Draft, fits: (values: string[]) => boolean, byHole: boolean): void {
  const { fields, headings } = draft.columns;
  const headingOf = (column: number): string => headings[column] ?? "";
  const isDated = fields.has("date") || fields.has("week");
  const isKnown = (column: number): boolean => draft.hints.knows?.(headingOf(column)) === "player";
  const cellsOf = (column: number): string[] => draft.sample.map(({ cells }) => cells[column] ?? "");
  const plain = spareColumns(draft).filter((column) => !SUMMARY.test(headingOf(column)));
  const others = draft.sample.map(({ cells }) =>
    plain.map((column) => cells[column] ?? "").filter((text) => fits([text])),
  );
  const isNamed = (column: number): boolean =>
    NAME_OR_STATISTIC.test(headingOf(column)) && !areExtremes(cellsOf(column), others);
  const spare = spareColumns(draft).filter(
    (column) => plain.includes(column) || isKnown(column) || isNamed(column),
  );
  const likely = spare.filter(
    (column) =>
      fits(valuesIn(draft, column)) &&
      !(byHole && areStrokeIndexes(valuesIn(draft, column).slice(0, 9))) &&
      (looksLikeName(headingOf(column)) || !NOT_STROKES.test(wordsOf(headingOf(column)).join(" "))),
  );
  // A name that heads a second column heads something else there, such as that player's net scores.
  const isPerson = (column: number): boolean =>
    !hasNames(fields) &&
    (looksLikeName(headingOf(column)) || isKnown(column)) &&
    headings.indexOf(headingOf(column)) === column;
  const people = likely.filter(isPerson);
  const areFullNames = mostly(people, (column) => /^\p{Lu}\S+ \p{Lu}\S*$/u.test(headingOf(column)), 1);
  const isStrokes = (column: number): boolean =>
    !OF_GOLF.test(headingOf(column).replace(/score|strokes|shots/i, ""));
  if (draft.players.length > 0 || people.length > 2 || people.some(isKnown) || areFullNames) {
    // A player with few rounds may have more averages than scores in their column, so one score is enough.
    const found = byHole
      ? people
      : spare.filter((one) => isPerson(one) && cellsOf(one).some((text) => fits([text])));
    for (const column of found) draft.guessed.add(column);
    draft.players.push(...found);
    if (!byHole && !isDated) findWeeks(draft);
  } else if (byHole && likely.length === 1 && fields.has("par") && likely.every(isStrokes))
    guess(draft, "gross", likely[0]);
  else if (likely.length > 0 && (byHole || isDated || !fields.has("index"))) {
    askWhich(draft, likely);
    if (people.length > 0 && (byHole || isDated))
      draft.ask?.choices.unshift(choiceOf(draft, "The headings are players", people, "theirs"));
  }
}

export function decideStrokes(draft: Draft): void {
  const { fields, scores, pars } = draft.columns;
  if (draft.weeks.length > 0) return;
  if (scores.size === 0 && pars.size + draft.players.length === 0 && !fields.has("hole")) findHoles(draft);
  else if (scores.size > 0) checkHoles(draft);
  if (draft.weeks.length > 0 || draft.corrected.has(fields.get("gross") ?? -1)) return;
  const byHole = fields.has("hole") && scores.size === 0;
  const fits = byHole ? areHoleScores : areTotals;
  if (scores.size > 0) decideTotalOfHoles(draft);
  else if (fields.has("gross")) chooseAmongHeaded(draft, fits);
  else if (
    draft.columns.pars.size === 0 &&
    !fields.has("adjusted") &&
    !fields.has("out") &&
    !fields.has("in")
  )
    findUnderOtherHeadings(draft, fits, byHole);
}
