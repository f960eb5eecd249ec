// A fixture from line-ups to points: a duel for each rank of singles, and one for each kind of team contest.

import { at, range, sum } from "../base/lists.js";
import type { Seat } from "./absences.js";
import { inRankOrder } from "./absences.js";
import type { Ball, ScoredGolfer } from "./ball.js";
import { CONTEST_SIDES, type MatchContest } from "./contests.js";
import type { Both, Duel, DuelTerms } from "./duel.js";
import { both, forfeitedDuel, playDuel } from "./duel.js";
import { contestsOf, playOf } from "./play.js";

export interface RankedSeat<P> extends Seat<P> {
  /** The round that plays this place, at its full handicap. */
  ball: Ball<P> | null;
  /** The points that this place won in its singles match. */
  points: number;
}

export interface FixtureResult<P> {
  /** The two teams' numbers on the tee sheet, counting from 1. */
  teams: Both<number>;
  /** Each team's places, from the lowest handicap up. */
  seats: Both<RankedSeat<P>[]>;
  /** The singles matches in order of rank, followed by the duels between whole teams. */
  duels: Duel<P>[];
  points: Both<number>;
}

export interface Entrant<P> {
  number: number;
  seats: readonly Seat<P>[];
  /** Whether the team had any player in its line-up, whether or not they posted a score. */
  entered: boolean;
}

export function playFixture<P extends ScoredGolfer>(
  entrants: Both<Entrant<P>>,
  ballOf: (player: P) => Ball<P>,
  terms: DuelTerms,
): FixtureResult<P> {
  const play = playOf(terms.rules);
  const ranked = both((side) =>
    inRankOrder(entrants[side].seats).map((seat) => ({ ball: seat.player && ballOf(seat.player), ...seat })),
  );
  const ballsOf = (seats: readonly { ball: Ball<P> | null }[]): Ball<P>[] =>
    seats.flatMap(({ ball }) => ball ?? []);
  // A team whose opponents all dropped out before the night wins without having to play.
  const walkover = ([0, 1] as const).find(
    (side) =>
      entrants[side].entered && !entrants[1 - side]?.entered && ballsOf(at(ranked, 1 - side)).length === 0,
  );

  function duel(contests: readonly MatchContest[], balls: Both<Ball<P>[]>, needed: number): Duel<P> {
    const [home, away] = both((side) => Math.min(needed, balls[side].length));
    if (home === away && home > 0) return playDuel(contests, balls, terms);
    return forfeitedDuel(contests, balls, walkover ?? (home === away ? null : home > away ? 0 : 1), terms);
  }
  const duels = CONTEST_SIDES.flatMap((sides) => {
    const contests = contestsOf(play).filter((contest) => contest.sides === sides);
    if (contests.length === 0) return [];
    if (sides === "singles")
      return range(0, ranked[0].length).map((rank) =>
        duel(
          contests,
          both((side) => ballsOf([at(ranked[side], rank)])),
          1,
        ),
      );
    return duel(
      contests,
      both((side) => ballsOf(ranked[side])),
      sides === "sum" ? (play.counting ?? Infinity) : 1,
    );
  });

  // A ghost that stands in for a whole side earns that side no points.
  const earns = both((side) => walkover === side || ranked[side].some(({ absent }) => absent === null));
  const singles = duels.filter(({ sides }) => sides === "singles");
  return {
    teams: both((side) => entrants[side].number),
    seats: both((side) =>
      ranked[side].map((seat, rank) => ({
        points: earns[side] ? (singles[rank]?.points[side] ?? 0) : 0,
        ...seat,
      })),
    ),
    duels,
    points: both((side) => (earns[side] ? sum(duels.map(({ points }) => points[side])) : 0)),
  };
}

/** Writes a rank within a team as a letter: "A" for the lowest handicap, then "B". */
export function showRank(rank: number): string {
  return String.fromCharCode(65 + rank);
}
