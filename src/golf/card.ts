// A player's scorecard: their gross score on each hole.
import { range, sum } from "../base/lists.js";

export const MAX_HOLE_SCORE = 20;

/** Strokes taken, or a pick-up: "x", or "7x" with the likely score. */
export type HoleScore = number | "x" | `${number}x`;

/**
 * A player's scores on holes 1 to 18, always eighteen long whichever holes were played. A hole with no score is
 * null.
 */
export type Card = readonly (HoleScore | null)[];

/** One hole's score on a card. Holes count from 1. */
export interface Mark {
  hole: number;
  score: HoleScore;
}

export const EMPTY_CARD: Card = range(0, 18).map(() => null);

export function scoreOn(card: Card, hole: number): HoleScore | null {
  return card[hole - 1] ?? null;
}

export function withMarks(card: Card, marks: readonly Mark[]): Card {
  const marked = [...card];
  for (const { hole, score } of marks) marked[hole - 1] = score;
  return marked;
}

export function marksOf(card: Card): Mark[] {
  // Every card of an import comes through here, and flatMap is several times slower.
  const marks: Mark[] = [];
  for (const [place, score] of card.entries()) if (score !== null) marks.push({ hole: place + 1, score });
  return marks;
}

/**
 * The strokes that a hole counts for handicap: the score, or a pick-up's likely score, or null for a pick-up
 * without one.
 */
export function likelyScore(score: HoleScore): number | null {
  if (typeof score === "number") return score;
  return score === "x" ? null : Number.parseInt(score, 10);
}

/** The total of the holes that have a score, or null if there are none or a pick-up has no likely score. */
export function grossOf(card: Card): number | null {
  const strokes = marksOf(card).map(({ score }) => likelyScore(score));
  return strokes.length > 0 && strokes.every((n) => n !== null) ? sum(strokes) : null;
}

/** The first and last hole of each run of consecutive holes. */
export function runsOf(holes: readonly number[]): [number, number][] {
  const has = new Set(holes);
  return holes
    .filter((hole) => !has.has(hole - 1))
    .map((first) => {
      let last = first;
      while (has.has(last + 1)) last++;
      return [first, last];
    });
}

/** Writes hole numbers as ranges, such as "1-3, 7". */
export function showHoles(holes: readonly number[]): string {
  return runsOf(holes)
    .map(([first, last]) => (last === first ? `${first}` : `${first}-${last}`))
    .join(", ");
}
