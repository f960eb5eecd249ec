// The cards that side games are played on.

import { at, minBy, sum } from "../../base/lists.js";
import { applyStrokes, type Ball, type ScoredGolfer } from "../ball.js";
import { type Competition, fullHandicapScorer } from "../competition.js";
import type { Layout } from "../course.js";
import { FORMATS } from "../formats/index.js";
import { playOf } from "../play.js";
import { addsRounds, type Rules, strokeRules } from "../rules.js";
import { exactHandicap, playingHandicap } from "../strokes.js";
import { divideRounding } from "../tenths.js";
import type { GameCard } from "./game.js";
import type { GameRules } from "./rules.js";

/**
 * Returns the percent of handicap that a player gets in an individual side game, which may differ from the
 * allowance for teams.
 */
export function individualAllowance(rules: Rules): number {
  const { teams, contests } = playOf(rules);
  const isOwn = rules.system === "league" || teams === "none" || contests.length > 0 || addsRounds(rules);
  return isOwn || rules.allowance === 0 ? rules.allowance : rules.system === "whs" ? 95 : 100;
}

/**
 * Returns each player's own round with their individual strokes, not played off the lowest handicap. A game's
 * `percent` replaces the individual allowance, and also applies to strokes that an organiser has set.
 */
export function individualBalls<P extends ScoredGolfer>(
  { teams, rules, baseline, counted }: Competition<P>,
  percent: number | null = null,
): Ball<P>[] {
  const allowance = percent ?? individualAllowance(rules);
  const individual = { ...strokeRules(rules), allowance, offset: false, ownPar: false };
  const level = { ...baseline, offset: 0 };
  // In a scramble the team plays one ball, so no player has a round of their own.
  if (FORMATS[rules.format].oneBall) return [];
  return teams
    .flatMap(({ members }) => members)
    .map((player) => {
      const { handicap } = player;
      const golfer =
        handicap && percent !== null
          ? { ...player, handicap: divideRounding(handicap * percent, 100) }
          : player;
      return applyStrokes(
        player,
        playingHandicap(individual, golfer, level),
        rules.max,
        counted,
        exactHandicap(individual, golfer, level),
      );
    });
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
  return {
    ...first,
    holes,
    byTotal: false,
    gross: sum(holes.map(({ gross }) => gross ?? 0)),
    net: sum(nets),
  };
}

/**
 * Returns the numbers of the holes that a side game is played on, leaving out any that do not count this
 * week.
 */
export function holesOfGame(
  layout: Layout,
  counted: readonly number[] | null,
  { holes }: GameRules,
): number[] {
  return layout.holes
    .filter(({ number, par }) => (holes === "par3" ? par === 3 : (holes?.includes(number) ?? true)))
    .map(({ number }) => number)
    .filter((hole) => counted?.includes(hole) ?? true);
}

/**
 * Returns the cards that a side game compares on the given holes: one for each player, or in a scramble one
 * for each team.
 */
export function gameCards<P extends ScoredGolfer & { playerId: number }>(
  competition: Competition<P>,
  { scoring, allowance }: GameRules,
  holes: readonly number[],
): GameCard[] {
  const { teams, rules } = competition;
  const isWholeRound = holes.length === teams.flatMap(({ members }) => members)[0]?.layout.holes.length;
  const counted = isWholeRound ? competition.counted : holes;
  const cardOf = (players: readonly P[], ball: Ball<P>): GameCard => ({
    players: players.map(({ playerId }) => playerId),
    strokes: scoring === "net" ? ball.strokes : 0,
    scores: ball.holes.map((hole) => hole[scoring]),
    pars: ball.holes.map(({ par }) => par),
    total: ball[scoring],
    byTotal: ball.byTotal,
  });
  if (!FORMATS[rules.format].oneBall)
    return individualBalls({ ...competition, counted }, allowance).map((ball) => cardOf([ball.player], ball));
  const percent = allowance ?? rules.allowance;
  const ballOf =
    percent > 0
      ? fullHandicapScorer({ ...competition, counted, rules: { ...rules, allowance: percent } })
      : (player: P) => applyStrokes(player, 0, rules.max, counted);
  return teams
    .filter(({ members }) => members.length > 0)
    .map(({ members }) => cardOf(members, teamBall(members.map(ballOf))));
}
