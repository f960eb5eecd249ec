// Scores one fixture from its line-ups. Each pair of singles opponents, and each kind of team contest, is
// compared separately as a duel.

import { at, range, sum } from "../base/lists.js";
import { isGhost } from "./absence-rules.js";
import { inRankOrder, type Seat } from "./absences.js";
import type { Ball, ScoredGolfer } from "./ball.js";
import { CONTEST_SIDES, type MatchContest } from "./contests.js";
import { type Both, both, type Duel, type DuelTerms, forfeitedDuel, playDuel } from "./duel.js";
import { contestsOf, type Play, playOf } from "./play.js";

export interface RankedSeat<P> extends Seat<P> {
  /** The round that counts for this place, with its full handicap, or null if the place is forfeited. */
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
  /** What the league's rules add to the duels' points, or take from them. */
  adjustments: Adjustment[];
  /** The side whose opponents had nobody playing, if there is one. */
  unopposed: 0 | 1 | null;
  points: Both<number>;
}

export interface Adjustment {
  side: 0 | 1;
  /** The rank of the place that the points belong to, or null if they are the whole side's. */
  rank: number | null;
  /**
   * Why the points were adjusted. "points" is the prize for winning more points, and the other reasons are
   * the keys of the `earns` rule.
   */
  reason: keyof Play["earns"] | "points";
  points: number;
}

/** The one side of which something is true, or null if it is true of both or neither. */
function onlySide(holds: (side: 0 | 1) => boolean | undefined): 0 | 1 | null {
  return !holds(0) === !holds(1) ? null : holds(0) ? 0 : 1;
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

  /**
   * Plays one duel between these places of the two sides. The league's `unopposed` or `subbed` contests apply
   * if one side is all stand-ins or all subs.
   */
  function duel(sides: MatchContest["sides"], seats: Both<(typeof ranked)[0]>, needed: number): Duel<P> {
    const ofSides = (list: readonly MatchContest[]) =>
      list.filter((one) => one.sides === sides && one.span !== "points");
    const present = walkover ?? onlySide((side) => seats[side].some(({ absent }) => absent === null));
    const regular = onlySide((side) => seats[side].some(({ sub }) => !sub));
    const favoured = present ?? regular;
    const special = favoured === null ? [] : ofSides(present === null ? play.subbed : play.unopposed);
    const contests = special.length > 0 ? special : ofSides(contestsOf(play));

    const balls = both((side) => ballsOf(seats[side]));
    const [home, away] = both((side) => Math.min(needed, balls[side].length));
    if (home === away && home > 0) return playDuel(contests, balls, favoured, terms);
    // A player who could have played against a ghost card but did not gets only the free points.
    const skippedGhost = special.length > 0 && home + away === 0 && isGhost(play.absent);
    const free = contests.filter(({ span }) => span === "free");
    const winner = walkover ?? (home === away ? null : home > away ? 0 : 1);
    if (!skippedGhost) return forfeitedDuel(contests, balls, winner, terms);
    return free.length > 0
      ? forfeitedDuel(free, balls, winner, terms)
      : forfeitedDuel(contests, balls, null, terms);
  }
  const duels = CONTEST_SIDES.flatMap((sides) => {
    if (!contestsOf(play).some((contest) => contest.sides === sides && contest.span !== "points")) return [];
    if (sides === "singles")
      return range(0, ranked[0].length).map((rank) =>
        duel(
          sides,
          both((side) => [at(ranked[side], rank)]),
          1,
        ),
      );
    const seats = both((side) => ranked[side].filter(({ place }) => sides !== "pick" || place === 0));
    return duel(sides, seats, sides === "sum" ? (play.counting ?? Infinity) : 1);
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
    adjustments: [],
    unopposed: onlySide((side) => earns[side]),
    points: both((side) => (earns[side] ? sum(duels.map(({ points }) => points[side])) : 0)),
  };
}

/** Writes a rank within a team as a letter: "A" for the lowest handicap, then "B". */
export function showRank(rank: number): string {
  return String.fromCharCode(65 + rank);
}
