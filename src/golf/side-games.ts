// Individual games that run beside any team format.

import { at, range } from "../base/lists.js";
import { type Ball, playBall, type ScoredGolfer } from "./ball.js";
import type { Competition } from "./competition.js";
import { FORMATS } from "./formats/index.js";
import { playOf } from "./play.js";
import { type Placing, rank, tiebreakKey } from "./ranking.js";
import { addsRounds, strokeRules } from "./rules.js";
import { exactHandicap, playingHandicap } from "./strokes.js";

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
  const { teams: kind, contests } = playOf(rules);
  const isOwn = rules.system === "league" || kind === "none" || contests.length > 0 || addsRounds(rules);
  const allowance = isOwn || rules.allowance === 0 ? rules.allowance : rules.system === "whs" ? 95 : 100;
  const individual = { ...strokeRules(rules), allowance, offset: false, ownPar: false };
  const level = { ...baseline, offset: 0 };
  // A scramble's ball is nobody's own.
  if (FORMATS[rules.format].oneBall) return [];
  return teams
    .flatMap(({ members }) => members)
    .map((player) =>
      playBall(
        player,
        playingHandicap(individual, player, level),
        rules.max,
        counted,
        exactHandicap(individual, player, level),
      ),
    );
}

/** Complete cards only, lowest first. */
export function lowNet<P extends ScoredGolfer>(competition: Competition<P>): (Ball<P> & Placing)[] {
  const balls = individualBalls(competition).filter(({ net }) => net !== null);
  // A total has no holes to count back.
  const totals = new Set(balls.filter(({ byTotal }) => byTotal).map(({ net }) => net));
  return rank(balls, ({ net, holes }) => [
    net ?? 0,
    ...tiebreakKey(
      totals.has(net) ? "share" : competition.rules.tiebreak,
      holes.map((hole) => hole.net ?? 0),
    ),
  ]);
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
