// Turns the items of a clause into one score a hole, and checks any totals against them.
import { sum } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { type HoleScore, likelyScore, MAX_HOLE_SCORE } from "../card.js";
import type { Item } from "./items.js";

export type Scored = Extract<Item, { kind: "score" | "toPar" }>;

export interface Run {
  scores: Scored[];
  /** Each total, and how many scores came before it. */
  totals: { total: number; after: number }[];
}

export function runOf(items: readonly Item[]): Run {
  const run: Run = { scores: [], totals: [] };
  for (const [place, item] of items.entries()) {
    const after = run.scores.length;
    const nineDone = after > 0 && after % 9 === 0;
    const number = item.kind === "digits" ? Number(item.digits) : item.kind === "score" ? item.score : null;
    if (item.kind === "total") run.totals.push({ total: item.total, after });
    else if (isTotal(number, after)) run.totals.push({ total: number, after });
    else if (item.kind === "digits") run.scores.push(...[...item.digits].map(digitScore));
    else if (!(nineDone && isAside(item, run, items.slice(place + 1)))) run.scores.push(item);
  }
  return run;
}

/** A large number after a whole nine. Three digits are a total only after eighteen, and "453" never is. */
function isTotal(number: HoleScore | null, after: number): number is number {
  if (typeof number !== "number" || number <= MAX_HOLE_SCORE) return false;
  return (after === 9 && number < 100) || (after === 18 && number < 200);
}

/** After a whole nine: a closing "+2", or a dash that no eight further scores make into a pick-up. */
function isAside(item: Scored, { scores }: Run, following: readonly Item[]): boolean {
  if (item.kind === "toPar") return following.length === 0 && scores.every(({ kind }) => kind === "score");
  const more = following.filter((next) => next.kind === "score" && !isTotal(next.score, 9));
  return item.dash === true && (scores.length === 18 || more.length % 9 === 0);
}

function digitScore(digit: string): Scored {
  return { kind: "score", score: digit === "x" ? "x" : Number(digit) };
}

export function holeScore(item: Scored, par: number | null): HoleScore {
  if (item.kind === "score") return checked(item.score);
  if (item.toPar === -Infinity) return 1;
  if (par === null) throw new Refusal("Without the course's pars I need each hole as a number.");
  return checked(par + item.toPar);
}

function checked(score: HoleScore): HoleScore {
  const strokes = likelyScore(score);
  if (strokes !== null && (strokes < 1 || strokes > MAX_HOLE_SCORE)) {
    throw new Refusal(
      `${strokes} is not a score for a hole: that is 1 to ${MAX_HOLE_SCORE}, or x for a pick-up.`,
    );
  }
  return score;
}

/** A total may be that of all the holes before it, or of either nine. Pick-ups leave nothing to check. */
export function checkTotals({ totals }: Run, scores: readonly HoleScore[]): void {
  for (const { total, after } of totals) {
    const strokes = scores.slice(0, after).map(likelyScore);
    if (!strokes.every((n) => n !== null)) continue;
    const whole = sum(strokes);
    const nines = after === 18 ? [sum(strokes.slice(0, 9)), sum(strokes.slice(9))] : [];
    if (total === whole || nines.includes(total)) continue;
    const meant = nines[1] !== undefined && total < whole * 0.75 ? nines[1] : whole;
    throw new Refusal(`The holes add up to ${meant}, not ${total}.`);
  }
}
