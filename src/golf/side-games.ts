// Individual games that run beside any team format.
import { at, range } from "../base/lists.js";
import { type Ball, playBall, type ScoredGolfer } from "./ball.js";
import type { Competition } from "./competition.js";
import { type Placing, rank, tiebreakKey } from "./ranking.js";
import { playingHandicap } from "./strokes.js";

export interface Skin<P> {
  player: P;
  hole: number;
  net: number;
}

/** Everyone's ball at the individual allowance and with no offset, whatever the teams play off. */
export function individualBalls<P extends ScoredGolfer>({
  teams,
  rules,
  baseline,
  counted,
}: Competition<P>): Ball<P>[] {
  const { system } = rules;
  const allowance = rules.allowance === 0 ? 0 : system === "whs" ? 95 : 100;
  const individual = { system, allowance, offset: false, ownPar: false };
  return teams
    .flatMap(({ members }) => members)
    .map((player) =>
      playBall(player, playingHandicap(individual, player, { ...baseline, offset: 0 }), rules.max, counted),
    );
}

/** Complete cards only, lowest first. */
export function lowNet<P extends ScoredGolfer>(competition: Competition<P>): (Ball<P> & Placing)[] {
  return rank(
    individualBalls(competition).filter(({ net }) => net !== null),
    ({ net, holes }) => [
      net ?? 0,
      ...tiebreakKey(
        competition.rules.tiebreak,
        holes.map((hole) => hole.net ?? 0),
      ),
    ],
  );
}

/** A hole's skin goes to the one lowest net score in the field. A tied hole has none, and nothing carries over. */
export function skins<P extends ScoredGolfer>(competition: Competition<P>): Skin<P>[] {
  const balls = individualBalls(competition);
  return range(0, balls[0]?.holes.length ?? 0).flatMap((place) => {
    const holed = balls.flatMap(({ player, holes }) => {
      const { net, number } = at(holes, place);
      return net === null ? [] : [{ player, hole: number, net }];
    });
    const [best, next] = holed.sort((a, b) => a.net - b.net);
    return best && best.net !== next?.net ? [best] : [];
  });
}
