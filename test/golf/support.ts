import { EMPTY_CARD, withMarks } from "../../src/golf/card.js";
import { layoutOf } from "../../src/golf/course.js";

export const PARS = [4, 5, 3, 4, 4, 4, 4, 3, 5, 4, 4, 3, 5, 4, 4, 3, 5, 4];
export const INDEXES = [7, 3, 17, 1, 11, 5, 15, 13, 9, 8, 4, 18, 2, 12, 6, 16, 10, 14];
export const NO_INDEXES = { startingIndex: null, pinnedIndex: null };

export const tenths = (value) => Math.round(value * 10);

/** By default neutral: a course handicap is the index. */
export function tee(changes = {}) {
  return {
    rating: 720,
    slope: 113,
    pars: PARS,
    indexes: INDEXES,
    front: null,
    back: null,
    women: false,
    ...changes,
  };
}

export function card(scores, firstHole = 1) {
  return withMarks(
    EMPTY_CARD,
    scores.flatMap((score, n) => (score === null ? [] : { hole: firstHole + n, score })),
  );
}

export function day(n) {
  return new Date(Date.UTC(2025, 0, 1 + n)).toISOString().slice(0, 10);
}

export function round(n, changes) {
  return {
    date: day(n),
    stretch: "both",
    card: null,
    total: null,
    tee: tee(),
    rating: null,
    pcc: 0,
    ...changes,
  };
}

/** A round whose differential is exactly this. */
export function roundOf(differential, n) {
  return round(n, { total: 100, tee: null, rating: { rating: 1000 - tenths(differential), slope: 113 } });
}

export function golfer(index, scores = [], { from = tee(), stretch = "front" } = {}) {
  return {
    index: tenths(index),
    layout: layoutOf(from, stretch),
    card: card(scores, stretch === "back" ? 10 : 1),
  };
}
