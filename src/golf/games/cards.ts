// The cards that side games are played on.

import { at, minBy, sum } from "../../base/lists.js";
import { type Ball, playBall, type ScoredGolfer } from "../ball.js";
import type { Competition } from "../competition.js";
import { FORMATS } from "../formats/index.js";
import { playOf } from "../play.js";
import { addsRounds, strokeRules } from "../rules.js";
import { exactHandicap, playingHandicap } from "../strokes.js";
import type { GameCard } from "./game.js";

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

/** A scramble team's ball, whichever of its players posted each hole. */
function teamBall<P>(balls: readonly Ball<P>[]): Ball<P> {
  const first = at(balls, 0);
  const holes = first.holes.map(
    (hole, place) =>
      minBy(
        balls.map((ball) => at(ball.holes, place)),
        ({ net }) => net ?? Infinity,
      ) ?? hole,
  );
  const nets = holes.flatMap(({ net }) => net ?? []);
  if (nets.length < holes.length) return balls.find(({ byTotal }) => byTotal) ?? { ...first, holes };
  return { ...first, holes, byTotal: false, gross: sum(nets), net: sum(nets) };
}

export function gameCards<P extends ScoredGolfer>(competition: Competition<P>): GameCard<P>[] {
  const { teams, rules, counted } = competition;
  if (!FORMATS[rules.format].oneBall)
    return individualBalls(competition).map((ball) => ({ players: [ball.player], ball }));
  return teams
    .filter(({ members }) => members.length > 0)
    .map(({ members }) => ({
      players: members,
      ball: teamBall(members.map((player) => playBall(player, 0, rules.max, counted))),
    }));
}
