// Points that a league's rules give or withhold once a night's duels are played: for absences, subs, forfeits and
// byes, and for winning more points than the other team.

import { at, mean, sum } from "../base/lists.js";
import type { Amount } from "./absence-rules.js";
import type { Seat } from "./absences.js";
import { isComplete } from "./ball.js";
import { both } from "./duel.js";
import type { Adjustment, FixtureResult } from "./fixture.js";
import type { Play } from "./play.js";
import { toTenth } from "./tenths.js";

/**
 * Converts an amount, which is a number, "best" or "average", into points on a night with these matches. An
 * average is rounded to a tenth.
 */
export function pointsOfAmount(amount: Amount, matches: readonly FixtureResult<unknown>[]): number {
  if (typeof amount === "number") return amount;
  const played = matches
    .filter(({ seats }) => seats.every((own) => own.some(({ absent }) => absent === null)))
    .flatMap(({ points }) => points);
  return played.length === 0 ? 0 : amount === "best" ? Math.max(...played) : toTenth(mean(played));
}

/** Returns the fixed points that the league gives an absent player, or undefined if it gives none. */
export function earnedByAbsence({ earns }: Play, { noShow }: Seat<unknown>): number | undefined {
  const amount = (noShow ? earns.noshow : undefined) ?? earns.absent;
  return typeof amount === "number" ? amount : undefined;
}

function adjusted<P>(match: FixtureResult<P>, wanted: readonly Adjustment[]): FixtureResult<P> {
  const changes = wanted.filter(({ points }) => points !== 0);
  if (changes.length === 0) return match;
  const added = (side: number, rank?: number): number =>
    sum(changes.map((one) => (one.side === side && (rank ?? one.rank) === one.rank ? one.points : 0)));
  return {
    ...match,
    adjustments: [...match.adjustments, ...changes],
    seats: both((side) =>
      match.seats[side].map((seat, rank) => ({ ...seat, points: seat.points + added(side, rank) })),
    ),
    points: both((side) => match.points[side] + added(side)),
  };
}

/**
 * Returns the adjustments to players' singles points: an absent player gets the league's fixed points instead
 * of what their stand-in won, and a sub's points are capped.
 */
function playerAdjustments({ seats, unopposed }: FixtureResult<unknown>, play: Play): Adjustment[] {
  const most = typeof play.earns.sub === "number" ? play.earns.sub : Infinity;
  return ([0, 1] as const).flatMap((side) =>
    seats[side].flatMap((seat, rank): Adjustment | [] => {
      if (!seat.absent)
        return { side, rank, reason: "sub", points: seat.sub ? Math.min(0, most - seat.points) : 0 };
      const earned = earnedByAbsence(play, seat);
      // If the other team had nobody playing, a player who then stayed at home is not treated as a no-show.
      if (earned === undefined || (unopposed === side && seat.noShow)) return [];
      return { side, rank, reason: seat.noShow ? "noshow" : "absent", points: earned - seat.points };
    }),
  );
}

/**
 * Returns the extra points for the team that won more points in the other contests. They are awarded only
 * once every card is in.
 */
function morePointsAdjustments(
  { points, duels, unopposed }: FixtureResult<unknown>,
  { contests }: Play,
  final: boolean,
): Adjustment[] {
  const worth = contests.find(({ span }) => span === "points")?.points;
  if (!worth || !points.some(Boolean)) return [];
  if (!final && !duels.every(({ balls, forfeited }) => forfeited || balls.flat().every(isComplete)))
    return [];
  return both((side): Adjustment => {
    const lead =
      unopposed === null ? Math.sign(points[side] - at(points, 1 - side)) : unopposed === side ? 1 : -1;
    return { side, rank: null, reason: "points", points: (worth * (lead + 1)) / 2 };
  });
}

/**
 * Adjusts the points of a night's matches by the league's rules for absences, subs, forfeits and winning more
 * points.
 */
export function withEarnings<P>(
  matches: readonly FixtureResult<P>[],
  play: Play,
  final: boolean,
): FixtureResult<P>[] {
  const settled = matches
    .map((match) => adjusted(match, playerAdjustments(match, play)))
    .map((match) => adjusted(match, morePointsAdjustments(match, play, final)));
  const { forfeit } = play.earns;
  if (forfeit === undefined) return settled;
  const worth = pointsOfAmount(forfeit, settled);
  return settled.map((match) => {
    const side = match.unopposed;
    return side === null
      ? match
      : adjusted(match, [{ side, rank: null, reason: "forfeit", points: worth - match.points[side] }]);
  });
}
