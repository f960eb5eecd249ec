// Tests of what a cell, or a column of cells, looks like, whatever its heading says.
import { sum } from "../../../../base/lists.js";
import { MAX_HOLE_SCORE } from "../../../../golf/card.js";
import { readNumber } from "../../../../golf/figures.js";
import { isDate } from "./dates.js";
import { OF_A_COURSE, OF_GOLF } from "./labels.js";
import { grossOfSum } from "./scores-and-ratings.js";

/** Nobody averages fewer strokes a hole, even on par threes, and hardly anybody averages as many points. */
export const FEWEST_STROKES = 2.6;
const TOTALS = { least: 24, most: 180 };

/** Says whether at least `share` of the values pass a test. An empty list does not. */
export function mostly<T>(values: readonly T[], test: (value: T) => unknown, share = 0.7): boolean {
  return values.length > 0 && values.filter(test).length >= values.length * share;
}

export function isNumber(text: string): boolean {
  return readNumber(text) !== undefined;
}

export function isBetween(text: string, least: number, most: number): boolean {
  const value = readNumber(text);
  return value !== undefined && value >= least && value <= most;
}

/** Reads a cell as a count of strokes: a whole number with no sign, perhaps followed by a mark such as GHIN's. */
export function strokesIn(text: string): number | undefined {
  const digits = /^(\d{1,3})(?:[.,]0+)?(?: ?[a-z*]{1,3}| \(?[-+]?[\d.,½]+\)?)?$/i.exec(text)?.[1];
  return digits === undefined ? grossOfSum(text) : Number(digits);
}

function isTotal(text: string): boolean {
  const strokes = strokesIn(text) ?? 0;
  return strokes >= TOTALS.least && strokes <= TOTALS.most;
}

/**
 * Says whether most values are the size of a round's total. Zeros and words such as DNP mean no score, and are
 * ignored.
 */
export function areTotals(values: readonly string[]): boolean {
  return mostly(
    values.filter((text) => /[1-9]/.test(text)),
    isTotal,
  );
}

export function areHoleScores(values: readonly string[]): boolean {
  const strokes = values.filter((text) => /[1-9]/.test(text)).map((text) => strokesIn(text) ?? 0);
  return (
    mostly(strokes, (score) => score >= 1 && score <= MAX_HOLE_SCORE, 0.9) &&
    sum(strokes) >= FEWEST_STROKES * strokes.length
  );
}

/**
 * Says whether cells are nine or more different numbers up to 18, which stroke indexes are and a player's scores
 * never are.
 */
export function areStrokeIndexes(cells: readonly string[]): boolean {
  return (
    cells.length >= 9 &&
    cells.every((cell) => isBetween(cell, 1, 18)) &&
    new Set(cells.map(readNumber)).size === cells.length
  );
}

export function couldBePars(cells: readonly string[]): boolean {
  const pars = cells.map((cell) => readNumber(cell) ?? 0);
  return pars.length >= 9 && pars.every((par) => par >= 3 && par <= 6) && sum(pars) <= (pars.length * 37) / 9;
}

/** Says whether a cell is words, and not a number, a finishing place, a date or a time. */
export function isWords(text: string): boolean {
  return (
    /\p{L}/u.test(text) && !/^(t-?\d+|\d+(st|nd|rd|th)|[-+\d.,: ]+[ap]?m?)$/i.test(text) && !isDate(text)
  );
}

/** Says whether a cell could be a person's name: up to four words, none of which is a golf word. */
export function looksLikeName(text: string): boolean {
  return (
    /^\p{L}[\p{L}\p{M}'’.-]+(,? \p{L}[\p{L}\p{M}'’.-]*){0,3}$/u.test(text) &&
    !/^(true|false|yes|no|hit|miss|left|right)$/i.test(text) &&
    !OF_GOLF.test(text) &&
    !OF_A_COURSE.test(text)
  );
}

/** Says whether a cell holds a whole card: nine or eighteen small numbers. Returns the numbers if it does. */
export function listIn(text: string): string[] | undefined {
  const items = text.length < 17 ? [] : (text.match(/[^\s,;|/[\]()-]+/g) ?? []);
  return [9, 18].includes(items.length) && items.every((item) => /^(\d\d?|x)$/i.test(item))
    ? items
    : undefined;
}

/**
 * Says whether each of `own` is the highest, or each the lowest, of the numbers in the same place of `others`, as a
 * sheet's Max and Min are. On a whole card `own` may also lie beyond them, as a row of maximum scores does.
 */
export function areExtremes(own: readonly string[], others: readonly (readonly string[])[]): boolean {
  const gaps = (sign: number): number[] =>
    own.flatMap((text, place) => {
      const rest = (others[place] ?? [])
        .map((cell) => sign * (readNumber(cell) || Number.NaN))
        .filter(Boolean);
      return isNumber(text)
        ? sign * (readNumber(text) ?? 0) - rest.reduce((a, b) => Math.max(a, b), -Infinity)
        : [];
    });
  return [1, -1].some((sign) =>
    mostly(gaps(sign), (gap) => gap === 0 || (own.length >= 9 && gap > 0 && gap < 9), 1),
  );
}
