// Scores that are likelier a slip, or a count of something else, than a round of golf.

import { sum } from "../base/lists.js";
import { type Card, type Mark, marksOf, withMarks } from "./card.js";
import { courseHandicap, type Golfer } from "./strokes.js";

/** An index is a player's better rounds. Their usual one is about this much worse, over 18 holes. */
const USUAL_OVER_INDEX = 3;
/** In strokes over 18 holes. Few golfers are steadier, whatever a short record says. */
const LEAST_SPREAD = 4;
/** So many spreads from the usual round. Real bad days are much further off than real good ones. */
const FAR = { better: 4.5, worse: 8 };

/**
 * Says why these marks should be checked before they go on the card, if they should.
 * @param spread The player's σ̂, or null unless their index comes from their rounds.
 */
export function implausible(
  golfer: Golfer,
  spread: number | null,
  card: Card,
  marks: readonly Mark[],
): string | undefined {
  const holed = marks.flatMap(({ hole, score }) => {
    const par = golfer.layout.holes.find(({ number }) => number === hole)?.par;
    return typeof score === "number" && par !== undefined ? { hole, score, par } : [];
  });
  const toPar = sum(holed.map(({ score, par }) => score - par));
  if (holed.length >= 3 && -toPar >= 4 + holed.length / 3) return `That is ${-toPar} under par.`;
  const aces = withMarks(card, marks).filter((score) => score === 1).length;
  if (aces > 1 && holed.some(({ score }) => score === 1)) return `That makes ${aces} holes in one.`;
  const albatross = holed.find(({ score, par }) => par - score >= 3);
  if (albatross) return `That is a ${albatross.score} on hole ${albatross.hole}, a par ${albatross.par}.`;

  if (spread === null || holed.length < 9) return undefined;
  return farFromUsual(golfer, spread, toPar, holed.length);
}

function farFromUsual(golfer: Golfer, spread: number, toPar: number, holes: number): string | undefined {
  const share = holes / golfer.layout.holes.length;
  const usual = courseHandicap("whs", golfer) * share + (USUAL_OVER_INDEX * holes) / 18;
  const off = Math.round(toPar - usual);
  const side = off < 0 ? "better" : "worse";
  if (Math.abs(off) <= FAR[side] * Math.max(spread, LEAST_SPREAD) * Math.sqrt(holes / 18)) return undefined;
  return `That is about ${Math.abs(off)} strokes ${side} than usual.`;
}

/** The same, for a total. One for a nine may well be an eighteen's, however little is known of the player. */
export function implausibleTotal(golfer: Golfer, spread: number | null, total: number): string | undefined {
  const { holes, par } = golfer.layout;
  const far = farFromUsual(golfer, spread ?? 0, total - par, holes.length);
  if (far && holes.length === 9 && total >= 2 * par) return `Is ${total} for nine holes?`;
  return spread === null ? undefined : far;
}

/** The same, for scores that were put on the next holes because they named none. */
export function misplaced(card: Card, marks: readonly Mark[]): string | undefined {
  if (marks.length % 9 === 8 && marksOf(card).length === 0)
    return `That is ${marks.length} scores. If one is missing, send them all again.`;
  const high = marks.find(({ score }) => Number(score) > 12);
  return high && `Is the ${high.score} a hole's score?`;
}
