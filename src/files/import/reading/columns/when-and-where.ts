// Checks the columns that say when and where a round was played, and finds those that no known heading names.
import { mean } from "../../../../base/lists.js";
import { isDate, NOT_PLAYED_ON, weekIn } from "../cells/dates.js";
import type { Field } from "../cells/headings.js";
import { SHARED_BALL, TEE_COLOUR } from "../cells/labels.js";
import { areTotals, isBetween, isNumber, isWords, mostly, strokesIn } from "../cells/looks-like.js";
import { type Draft, guess, headedAs, spareColumns, valuesIn } from "./draft.js";

const SIDE = /^((front|back)([ _-]?(9|nine))?|[fb]9|1 ?[-–] ?9|10 ?[-–] ?18)$/i;
const SIDE_OR_BOTH = /^([fb]|out|in|both|all|full([ _-]?(18|round))?|18|1 ?[-–] ?18)$/i;

/** Says whether a column only numbers the rows, as programs do under the heading "index". */
function countsRows(values: readonly string[]): boolean {
  const isCounting = values.slice(0, 20).every((text, n) => Number(text) === Number(values[0]) + n);
  return isCounting && Number(values[0]) <= 1 && values.length > (values[0] === "0" ? 3 : 9);
}

/** The test that a column's values must pass for its heading to be believed. */
const HEADING_TESTS: [Field, (values: string[]) => boolean][] = [
  ["out", areTotals],
  ["in", areTotals],
  ["adjusted", areTotals],
  ["course", (values) => !mostly(values, (text) => /^\d+[.,]\d+$/.test(text))],
  ["tee", (values) => !mostly(values, (text) => /\d:\d\d/.test(text))],
  ["week", (values) => mostly(values, (text) => weekIn(text) !== undefined)],
  ["index", (values) => !countsRows(values)],
  ["hole", (values) => !mostly(values, (text) => isDate(text) || isBetween(text, 28, Infinity))],
];

function checkHeadings(draft: Draft): void {
  const { fields } = draft.columns;
  for (const [field, isBelieved] of HEADING_TESTS) {
    const column = fields.get(field);
    const values = valuesIn(draft, column);
    const isEmpty = values.every((text) => text === "0");
    if (column === undefined || draft.corrected.has(column) || isEmpty || isBelieved(values)) continue;
    const other = headedAs(draft, field).find((one) => one !== column && isBelieved(valuesIn(draft, one)));
    if (other === undefined) fields.delete(field);
    else fields.set(field, other);
  }
}

function decideDate(draft: Draft): void {
  const { fields, headings } = draft.columns;
  const own = fields.get("date");
  if (own !== undefined && draft.corrected.has(own)) return;
  const holdsDates = (column: number): boolean => mostly(valuesIn(draft, column), isDate, 0.5);
  const headed = [...headedAs(draft, "date"), ...headedAs(draft, "week"), ...headedAs(draft, "roundId")].find(
    holdsDates,
  );
  if (headed !== undefined) {
    fields.set("date", headed);
    return;
  }
  // In a column with no known heading, neither 46156 nor a win-loss record such as 4-2 is taken for a date.
  const found = spareColumns(draft).find(
    (column) =>
      holdsDates(column) &&
      !NOT_PLAYED_ON.test(headings[column] ?? "") &&
      !valuesIn(draft, column).some((text) => isNumber(text) || /^\d\d?-\d\d?(-\d)?$/.test(text)),
  );
  guess(draft, "date", found);
  if (found !== undefined || own === undefined) return;
  // A column headed "Day" may number or name the days, and one headed "Played" may count rounds.
  const values = valuesIn(draft, own);
  if (/date/i.test(headings[own] ?? "") && !mostly(values, (text) => /^(week|wk)/i.test(text))) return;
  fields.delete("date");
  if (!fields.has("week") && /da/i.test(headings[own] ?? "") && mostly(values, weekIn))
    fields.set("week", own);
}

/** Finds the column that says which nine was played. Another column may count the holes. */
function decideNine(draft: Draft): void {
  const { fields } = draft.columns;
  const own = fields.get("nine");
  if (own !== undefined && draft.corrected.has(own)) return;
  const saysSide = (column: number): boolean => {
    const values = valuesIn(draft, column);
    const namesSide =
      values.some((text) => SIDE.test(text)) || (values.includes("F") && values.includes("B"));
    return namesSide && mostly(values, (text) => SIDE.test(text) || SIDE_OR_BOTH.test(text), 0.9);
  };
  const headed = headedAs(draft, "nine");
  const courses = fields.has("hole") ? [] : headedAs(draft, "course");
  const side = [...headed, ...headedAs(draft, "roundId"), ...courses, ...spareColumns(draft)].find(saysSide);
  if (side === undefined) return;
  const counting = headed.find((column) => column !== side && mostly(valuesIn(draft, column), isNumber));
  if (counting !== undefined) fields.set("holeCount", counting);
  if (fields.get("course") === side) fields.delete("course");
  if (headed.includes(side)) fields.set("nine", side);
  else guess(draft, "nine", side);
}

/** Finds a rating and slope with no known headings: a column of numbers with tenths, beside a column of slopes. */
function findRating(draft: Draft): void {
  const { fields } = draft.columns;
  if (fields.has("rating") || fields.has("ratingAndSlope")) return;
  const spare = spareColumns(draft);
  const areRatings = (values: string[]): boolean =>
    mostly(values, (text) => isBetween(text, 25, 80), 1) && values.some((text) => /[.,]0*[1-9]/.test(text));
  const areSlopes = (values: string[]): boolean =>
    mostly(values, (text) => isBetween(text, 55, 155) && strokesIn(text), 1) &&
    mean(values.map(Number)) > 100;
  for (const rating of spare.filter((column) => areRatings(valuesIn(draft, column)))) {
    // In a list of rounds, the column before the rating may be the score, so only the column after it can be the slope.
    const beside = [rating + 1, ...(fields.has("date") ? [] : [rating - 1])];
    const slope = beside.find(
      (one) => [...spare, fields.get("slope")].includes(one) && areSlopes(valuesIn(draft, one)),
    );
    if (slope === undefined || fields.has("rating")) continue;
    guess(draft, "rating", rating);
    if (!fields.has("slope")) guess(draft, "slope", slope);
  }
}

/** Gives a field that has no column yet the first spare column whose values fit it. */
function guessBy(draft: Draft, field: Field, fits: (values: string[]) => boolean): void {
  const column = spareColumns(draft).find((one) => fits(valuesIn(draft, one)));
  if (!draft.columns.fields.has(field)) guess(draft, field, column);
}

export function decideWhenAndWhere(draft: Draft): void {
  const { fields, scores } = draft.columns;
  decideDate(draft);
  checkHeadings(draft);
  decideNine(draft);
  findRating(draft);
  // In a cell of more than two words, "scramble" may be part of a remark, such as "Good scramble on 7".
  const namesGame = (text: string): boolean => SHARED_BALL.test(text) && text.split(" ").length <= 2;
  const saysFormat = (text: string): boolean =>
    SHARED_BALL.test(text) || /^(stroke ?|individual |low )?nett?$/i.test(text);
  guessBy(
    draft,
    "format",
    (values) => values.some(namesGame) || (scores.size === 0 && mostly(values, saysFormat, 0.3)),
  );
  if (!draft.written.some(isWords))
    guessBy(draft, "tee", (values) => mostly(values, (text) => TEE_COLOUR.test(text), 1));
  const round = fields.get("roundId") ?? -1;
  if (!fields.has("date") && !fields.has("week") && mostly(valuesIn(draft, round), weekIn))
    fields.set("week", round);
}
