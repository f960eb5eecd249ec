// Works out the points that players earn individually in a closed week, apart from their sides' points:
// bonuses, points for their own place, and whatever the league gives an absent player.

import { groupBy, sum } from "../../base/lists.js";
import { followsNight } from "../../golf/absence-rules.js";
import { absenceRule } from "../../golf/absences.js";
import { type Ball, hasScores } from "../../golf/ball.js";
import { type Bonus, bonusesOf } from "../../golf/bonus.js";
import { earnedByAbsence } from "../../golf/earnings.js";
import { FORMATS } from "../../golf/formats/index.js";
import { individualBalls } from "../../golf/games/cards.js";
import { playOf } from "../../golf/play.js";
import { type Placing, pointsFor } from "../../golf/ranking.js";
import { rankRounds, roundScore, type Scored } from "../../golf/whole-rounds.js";
import type { League } from "../league.js";
import { scoringOf, seasonOf } from "../season/seasons.js";
import type { ScoredEntry, ScoredWeek } from "../week/entries.js";
import { lineupOf } from "../week/tee-sheet.js";
import { playGames } from "./games.js";

/** One player's round in the week's format, as if they had played it alone. */
export function ownScore({ week }: ScoredWeek, ball: Ball<ScoredEntry>): Scored {
  return roundScore(
    FORMATS[week.terms.settings.format],
    ball,
    ball.holes.map(({ par }) => par),
    true,
  );
}

export function bonusesIn(league: League, played: ScoredWeek): Bonus<ScoredEntry>[] {
  const { week, competition } = played;
  const { bonus, counts } = playOf(week.terms.settings);
  if (!counts || Object.keys(bonus).length === 0) return [];
  const outsideTable =
    week.terms.fixtures?.filter(({ kind }) => kind === "playoff" || kind === "friendly") ?? [];
  const balls = individualBalls(competition).filter(
    ({ player: { guest, team } }) =>
      !guest && outsideTable.every(({ home, away }) => home !== team && away !== team),
  );
  const claims = (bonus.claim ? playGames(league, played) : [])
    .filter(({ game }) => game.kind === "claim")
    .flatMap(({ pots }) => pots.flatMap(({ wins }) => wins));
  return bonusesOf(bonus, balls, ({ playerId }) =>
    sum(claims.map(({ players, count }) => (players.includes(playerId) ? count : 0))),
  );
}

/** An absent player to whom the league's rules give a score or points. */
export interface Absentee {
  playerId: number;
  flight: string | null;
  /** The round that the player is given, such as the night's average. */
  round?: Scored;
  /** The fixed number of points that the absent player is given, if the rules give them no round. */
  earned?: number;
}

/**
 * Returns the absent players who earn something in a week that is played against the field. In a match,
 * whatever an absence earns goes to the side instead.
 */
export function absenteesIn(played: ScoredWeek): Absentee[] {
  const { week, results } = played;
  const play = playOf(week.terms.settings);
  if (week.terms.fixtures || FORMATS[week.terms.settings.format].oneBall) return [];
  return results.flatMap(({ number, seats = [], balls }) =>
    seats.flatMap((seat): Absentee | [] => {
      const { playerId, flight = null } = lineupOf(week, number).places[seat.place] ?? {};
      if (!seat.absent || !playerId) return [];
      const earned = earnedByAbsence(play, seat);
      if (earned !== undefined) return { playerId, flight, earned };
      const ghost =
        followsNight(absenceRule(play, seat)) && balls.find(({ player }) => player === seat.player);
      return ghost ? { playerId, flight, round: ownScore(played, ghost) } : [];
    }),
  );
}

export interface OwnPlace extends Placing {
  playerId: number;
  flight: string | null;
  total: number;
  points: number;
}

/** Each regular's place within their flight, leaders first, in a league whose players earn points for that. */
export function ownPlacesIn(league: League, played: ScoredWeek): OwnPlace[] {
  const { week, competition } = played;
  const { settings } = week.terms;
  if (!playOf(settings).individual || !playOf(settings).counts) return [];
  const rounds = [
    ...individualBalls(competition).flatMap((ball) => {
      const { playerId, team, place, sub, guest } = ball.player;
      const flight = lineupOf(week, team).places[place]?.flight ?? null;
      return sub || guest || !hasScores(ball.player)
        ? []
        : { playerId, flight, round: ownScore(played, ball) };
    }),
    ...absenteesIn(played).flatMap(({ playerId, flight, round }) =>
      round ? { playerId, flight, round: { ...round, holes: [] } } : [],
    ),
  ];
  const table = scoringOf(league, seasonOf(league, week)).points;
  return [...groupBy(rounds, ({ flight }) => flight).values()].flatMap((own) =>
    rankRounds(own, settings.tiebreak).map(({ round, ...place }) => ({
      total: round.total,
      points: pointsFor(place, own.length, table),
      ...place,
    })),
  );
}

/** The bonus points of some of a week's players, added up. */
export function bonusFor(bonuses: readonly Bonus<ScoredEntry>[], golfers: readonly ScoredEntry[]): number {
  return sum(bonuses.map(({ player, points }) => (golfers.some(({ id }) => id === player.id) ? points : 0)));
}
