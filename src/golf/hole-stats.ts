// What a player's cards on one course add up to: their average and their best on each hole.

import { at, groupBy } from "../base/lists.js";
import { marksOf } from "./card.js";
import type { Round } from "./handicap/round.js";

export interface HoleFigures {
  number: number;
  par: number;
  /** Every score that the player has made on this hole, leaving out pick-ups. */
  scores: number[];
}

/** The holes that have a score on any of these cards, in order. A hole's par is that of the latest card with it. */
export function holeFiguresOf(rounds: readonly Pick<Round, "card" | "tee">[]): HoleFigures[] {
  const holes = new Map<number, HoleFigures>();
  for (const { card, tee } of rounds) {
    if (!card || !tee) continue;
    for (const { hole, score } of marksOf(card)) {
      // On a course of nine holes, the tenth is the first again.
      const place = (hole - 1) % tee.pars.length;
      const scores = holes.get(place)?.scores ?? [];
      if (typeof score === "number")
        holes.set(place, { number: place + 1, par: at(tee.pars, place), scores: [...scores, score] });
    }
  }
  return [...holes.values()].sort((a, b) => a.number - b.number);
}

/**
 * Counts the holes played at each score to par, from −2 for an eagle or better to 2 for a double bogey or
 * worse.
 */
export function countsToPar(holes: readonly HoleFigures[]): Map<number, number> {
  const toPar = holes.flatMap(({ par, scores }) =>
    scores.map((score) => Math.max(-2, Math.min(2, score - par))),
  );
  return new Map(
    [...groupBy(toPar, (strokes) => strokes)]
      .sort(([a], [b]) => a - b)
      .map(([strokes, own]) => [strokes, own.length]),
  );
}
