// Whether scores are believable for the golfer that they are given to. This check knows nothing of how a message was
// worded, so it catches misreadings that the reader cannot see, as well as slips of the thumb.

import { sum } from "../base/lists.js";
import { type Card, type Mark, marksOf, scoreOn, withMarks } from "./card.js";
import { courseHandicap, type Golfer } from "./strokes.js";

/** A golfer, with how much their rounds vary and their card so far. */
export interface GolferInPlay extends Golfer {
  /** The golfer's σ̂ in strokes over 18 holes, or null unless their index comes from their own rounds. */
  spread: number | null;
  /** False for a newcomer or in a level game, where the index says little about how the golfer scores. */
  hasOwnIndex: boolean;
  card: Card;
}

/** An index reflects a player's better rounds. Their usual round is about this much worse, over 18 holes. */
const USUAL_OVER_INDEX = 3;
/**
 * Spreads of scores, in strokes over 18 holes: the least that is believed of any golfer, and those assumed
 * for a golfer with no rounds or no index.
 */
const SPREAD = { least: 4, withoutRounds: 5.5, withoutIndex: 9 };
/**
 * Scores are questioned if they are this many spreads better or worse than the golfer's usual. The limits
 * differ because real bad days stray much further than good ones.
 */
const FAR = { better: 4.5, worse: 7 };
/**
 * A message that replaces this many scores, or changes them by this many strokes in all, is questioned, since
 * real corrections are usually smaller.
 */
const BIG_CHANGE = { holes: 4, strokes: 5 };

function holedOut(
  { layout }: Golfer,
  marks: readonly Mark[],
): { hole: number; score: number; par: number }[] {
  return marks.flatMap(({ hole, score }) => {
    const par = layout.holes.find(({ number }) => number === hole)?.par;
    return typeof score === "number" && par !== undefined ? { hole, score, par } : [];
  });
}

/** How much worse than the golfer's usual a score to par is over some holes, in strokes and in spreads. */
function offUsual(golfer: GolferInPlay, toPar: number, holes: number): { strokes: number; spreads: number } {
  const usual = (courseHandicap("whs", golfer) / golfer.layout.holes.length + USUAL_OVER_INDEX / 18) * holes;
  const own = golfer.spread ?? (golfer.hasOwnIndex ? SPREAD.withoutRounds : SPREAD.withoutIndex);
  const spread = Math.max(own, SPREAD.least) * Math.sqrt(Math.max(1, holes) / 18);
  return { strokes: Math.round(toPar - usual), spreads: (toPar - usual) / spread };
}

function farFromUsual(golfer: GolferInPlay, toPar: number, holes: number): string | undefined {
  const { strokes, spreads } = offUsual(golfer, toPar, holes);
  const side = spreads < 0 ? "better" : "worse";
  return Math.abs(spreads) > FAR[side]
    ? `That is about ${Math.abs(strokes)} strokes ${side} than usual.`
    : undefined;
}

/**
 * For each mark that replaces a score, how many strokes further from a bogey the new score is. Putting an
 * 11 right to a 4 counts for nothing.
 */
function changesTo({ card, layout }: GolferInPlay, marks: readonly Mark[]): number[] {
  return marks.flatMap(({ hole, score }) => {
    const old = scoreOn(card, hole);
    if (old === null || old === score) return [];
    const bogey = (layout.holes.find(({ number }) => number === hole)?.par ?? 0) + 1;
    return Math.max(0, Math.abs(Number(score) - bogey) - Math.abs(Number(old) - bogey)) || 0;
  });
}

/** Says why these marks should be checked before they go on the golfer's card, if they should. */
export function implausible(
  golfer: GolferInPlay,
  marks: readonly Mark[],
  how: { assumed: boolean; isCorrection: boolean },
): string | undefined {
  const { card } = golfer;
  const holed = holedOut(golfer, marks);
  const toPar = sum(holed.map(({ score, par }) => score - par));
  if (holed.length >= 3 && -toPar >= 4 + holed.length / 3) return `That is ${-toPar} under par.`;
  const aces = withMarks(card, marks).filter((score) => score === 1).length;
  if (aces > 1 && holed.some(({ score }) => score === 1)) return `That makes ${aces} holes in one.`;
  const albatross = holed.find(({ score, par }) => par - score >= 3);
  if (albatross) return `That is a ${albatross.score} on hole ${albatross.hole}, a par ${albatross.par}.`;
  if (how.assumed && marks.length % 9 === 8 && marksOf(card).length === 0)
    return `That is ${marks.length} scores. If one is missing, send them all again.`;
  const high = holed.find(({ score }) => how.assumed && score > 12);
  if (high) return `Is the ${high.score} a hole's score?`;
  const changes = how.isCorrection ? [] : changesTo(golfer, marks);
  const isBigChange = changes.length >= BIG_CHANGE.holes || sum(changes) >= BIG_CHANGE.strokes;
  return (
    farFromUsual(golfer, toPar, holed.length) ??
    (isBigChange ? "That is very different from what is on the card." : undefined)
  );
}

/** Says why a total for the round should be checked, if it should. A high total for a nine may be for eighteen. */
export function implausibleTotal(golfer: GolferInPlay, total: number): string | undefined {
  const { holes, par } = golfer.layout;
  const far = farFromUsual(golfer, total - par, holes.length);
  return far && holes.length === 9 && total >= 2 * par ? `Is ${total} for nine holes?` : far;
}

/**
 * How unlikely these marks are for the golfer, for putting guesses in order. It is roughly minus the logarithm of
 * their chance: half the square of their distance from the usual, and 1 for each score that they would replace.
 */
export function surprise(golfer: GolferInPlay, marks: readonly Mark[]): number {
  const holed = holedOut(golfer, marks);
  const { spreads } = offUsual(golfer, sum(holed.map(({ score, par }) => score - par)), holed.length);
  return spreads ** 2 / 2 + changesTo(golfer, marks).length;
}
