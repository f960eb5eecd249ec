// One player's card with their handicap strokes applied, as a competition counts it.
import { sum } from "../base/lists.js";
import { type Card, type HoleScore, scoreOn } from "./card.js";
import type { MaxScore } from "./rules.js";
import { type Golfer, strokesOnHole } from "./strokes.js";
import { toTenth } from "./tenths.js";

export interface ScoredGolfer extends Golfer {
  card: Card;
  /** A gross score that was posted for the whole round. It is used unless every hole has a score. */
  total?: number | null;
  /** The hole on which the player teed off, where that may not be the first. */
  startHole?: number | null;
}

export interface BallHole {
  number: number;
  par: number;
  strokes: number;
  entry: HoleScore | null;
  /** The hole's score, held to the league's maximum. It is null until a ball is holed, and so for any pick-up. */
  gross: number | null;
  net: number | null;
}

/** One player's round in a competition. */
export interface Ball<P> {
  player: P;
  strokes: number;
  /** The handicap that comes off the round's total: `strokes`, with tenths where the league keeps them. */
  handicap: number;
  holes: BallHole[];
  /** Whether the gross score is a posted total, with no complete card behind it. */
  byTotal: boolean;
  /** The round's gross score, or null unless every hole has a score or a total was posted. */
  gross: number | null;
  net: number | null;
}

/**
 * Applies a player's strokes to their card. If play was cut short, `counted` lists the holes that count, and strokes
 * still fall as on the full card.
 */
export function applyStrokes<P extends ScoredGolfer>(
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
      const gross = typeof entry === "number" ? Math.min(entry, maxHoleScore(max, par, received)) : null;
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

/** Whether a player has posted any hole or a total. */
export function hasScores({ card, total }: ScoredGolfer): boolean {
  return total != null || card.some((score) => score !== null);
}

/** Whether a round is finished: it has a total, or an entry on every hole. */
export function isComplete({ byTotal, holes }: Ball<unknown>): boolean {
  return byTotal || holes.every(({ entry }) => entry !== null);
}

/** The highest gross score that a hole can count under the league's maximum. */
export function maxHoleScore(max: MaxScore, par: number, strokes: number): number {
  if (max === "none") return Infinity;
  if (max === "double-par") return par * 2;
  if (max === "net-double") return par + 2 + strokes;
  return max.startsWith("par+") ? par + Number(max.slice("par+".length)) : Number(max);
}
