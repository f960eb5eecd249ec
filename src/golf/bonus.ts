// Bonus points, which a league's rules give on top of what a week's competition earns.

import { type Ball, hasScores, type ScoredGolfer } from "./ball.js";
import { FEATS, type Feat } from "./bonus-rule.js";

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
