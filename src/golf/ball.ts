import { sum } from "../base/lists.js";
import { type Card, type HoleScore, scoreOn } from "./card.js";
import type { MaxScore } from "./rules.js";
import { type Golfer, strokesOnHole } from "./strokes.js";
import { toTenth } from "./tenths.js";

export interface ScoredGolfer extends Golfer {
  card: Card;
  /** A gross score for the whole round. It counts unless the card is complete. */
  total?: number | null;
  /** The hole on which they teed off, if it may not be the first. */
  startHole?: number | null;
}

export interface BallHole {
  number: number;
  par: number;
  strokes: number;
  entry: HoleScore | null;
  /** After the league's maximum. Null without a holed ball: a pick-up is none, even with a likely score. */
  gross: number | null;
  net: number | null;
}

/** One player's round in a competition. */
export interface Ball<P> {
  player: P;
  strokes: number;
  /** What comes off the whole round: the strokes, with any tenths. */
  handicap: number;
  holes: BallHole[];
  /** Whether its gross is a total, with no full card behind it. */
  byTotal: boolean;
  /** Null unless every hole has a ball, or there is a total. */
  gross: number | null;
  net: number | null;
}

/** `counted` lists the holes that count when that is not all of them; strokes still fall as on the full card. */
export function playBall<P extends ScoredGolfer>(
  player: P,
  strokes: number,
  max: MaxScore,
  counted: readonly number[] | null,
  handicap = strokes,
): Ball<P> {
  const all = player.layout.holes;
  const holes = all
    .filter(({ number }) => counted?.includes(number) ?? true)
    .map((hole): BallHole => {
      const { number, par } = hole;
      const received = strokesOnHole(strokes, hole, all.length);
      const entry = scoreOn(player.card, number);
      const gross = typeof entry === "number" ? Math.min(entry, ceiling(max, par, received)) : null;
      return { number, par, strokes: received, entry, gross, net: gross === null ? null : gross - received };
    });
  const total = (values: (number | null)[]): number | null =>
    values.every((value) => value !== null) ? sum(values) : null;
  const byTotal = player.total != null && counted === null && holes.some(({ entry }) => entry === null);
  const gross = byTotal ? (player.total ?? null) : total(holes.map((h) => h.gross));
  const off = counted === null ? handicap : sum(holes.map((h) => h.strokes));
  return {
    player,
    strokes,
    handicap,
    holes,
    byTotal,
    gross,
    net: gross === null ? null : toTenth(gross - off),
  };
}

/** Whether they have posted anything. */
export function hasScores({ card, total }: ScoredGolfer): boolean {
  return total != null || card.some((score) => score !== null);
}

/** Whether nothing more is to come. */
export function isComplete({ byTotal, holes }: Ball<unknown>): boolean {
  return byTotal || holes.every(({ entry }) => entry !== null);
}

/** The most that a ball can count on a hole, gross. */
export function ceiling(max: MaxScore, par: number, strokes: number): number {
  if (max === "none") return Infinity;
  if (max === "double-par") return par * 2;
  return par + (max === "net-double" ? 2 + strokes : Number(max.slice("par+".length)));
}
