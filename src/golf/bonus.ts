// Bonus points, which a league's rules give on top of what a week's competition earns.

import { z } from "zod";
import { Refusal } from "../base/refusal.js";
import { quote } from "../base/words.js";
import { type Ball, hasScores, type ScoredGolfer } from "./ball.js";
import { readNumber } from "./figures.js";
import { valuesByWord } from "./setting.js";

const MOST_BONUS = 100;
const bonusPoints = z.number().positive().max(MOST_BONUS);

/** What a bonus can be for: posting a score, a gross birdie or eagle, the night's lowest net, or winning a claimed game. */
export const FEATS = ["playing", "birdie", "eagle", "low", "claim"] as const;
export type Feat = (typeof FEATS)[number];

export const bonusList = valuesByWord('Bonus points: "playing 2, birdie 1, eagle 3, low 1, claim 1"', FEATS, {
  stored: bonusPoints,
  read(typed) {
    const points = bonusPoints.safeParse(readNumber(typed)).data;
    if (!points)
      throw new Refusal(`A bonus is above 0 and at most ${MOST_BONUS} points, not ${quote(typed)}.`);
    return points;
  },
});

export interface Bonus<P> {
  player: P;
  feat: Feat;
  points: number;
}

/** A week's bonuses, player by player. Those who tie for the lowest net share its bonus. */
export function bonusesOf<P extends ScoredGolfer>(
  worth: Partial<Record<Feat, number>>,
  balls: readonly Ball<P>[],
  claimsWonBy: (player: P) => number,
): Bonus<P>[] {
  const lowestNet = Math.min(...balls.map(({ net }) => net ?? Infinity));
  const sharingLow = balls.filter(({ net }) => net === lowestNet).length;
  return balls.flatMap(({ player, holes, net }) => {
    const holesUnder = (strokes: number): number =>
      holes.filter(({ gross, par }) => gross !== null && gross <= par - strokes).length;
    // Where eagles have no bonus of their own, an eagle counts as a birdie.
    const eagles = worth.eagle ? holesUnder(2) : 0;
    const times: Record<Feat, number> = {
      playing: Number(hasScores(player)),
      birdie: holesUnder(1) - eagles,
      eagle: eagles,
      low: net === lowestNet ? 1 / sharingLow : 0,
      claim: worth.claim ? claimsWonBy(player) : 0,
    };
    return FEATS.map((feat) => ({ player, feat, points: times[feat] * (worth[feat] ?? 0) })).filter(
      ({ points }) => points > 0,
    );
  });
}
