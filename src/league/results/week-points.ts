// What one closed week gives each player and each side towards the season's tables.

import type { IsoDate } from "../../base/dates.js";
import { at, groupBy, mean } from "../../base/lists.js";
import { hasScores } from "../../golf/ball.js";
import type { TeamResult } from "../../golf/competition.js";
import { pointsOfAmount } from "../../golf/earnings.js";
import { FORMATS } from "../../golf/formats/index.js";
import { individualBalls } from "../../golf/games/cards.js";
import { playOf } from "../../golf/play.js";
import { pointsFor } from "../../golf/ranking.js";
import { formulaOf } from "../../golf/rules.js";
import type { Outing } from "../../golf/season.js";
import type { League } from "../league.js";
import { scoringOf, seasonOf } from "../season/seasons.js";
import type { ScoredEntry, ScoredWeek } from "../week/entries.js";
import { lineupOf } from "../week/tee-sheet.js";
import { absenteesIn, bonusesIn, bonusFor, ownPlacesIn, ownScore } from "./own-points.js";

export interface WeekPoints extends Outing {
  /** The id of the player or of the side. */
  id: number;
  date: IsoDate;
  /** The day for which the points count. For a make-up, that is the day that the match was moved from. */
  due: IsoDate;
}

type Result = TeamResult<ScoredEntry>;

/**
 * Returns a function that gives a side's points for the week: its match points, or the points for its place in the
 * field.
 */
export function pointsOf(league: League, { week, results }: ScoredWeek): (result: Result) => number {
  const table = scoringOf(league, seasonOf(league, week)).points;
  const ranked = groupBy(
    results.filter(({ placing }) => placing),
    ({ division }) => division,
  );
  const { counts } = playOf(week.terms.settings);
  return ({ placing, fixture, total, division }) =>
    fixture ? total : placing && counts ? pointsFor(placing, ranked.get(division)?.length ?? 0, table) : 0;
}

/** What a closed week adds to the tables of players and of sides. Playoff and friendly matches add nothing. */
export function weekPointsOf(league: League, played: ScoredWeek): Record<"players" | "sides", WeekPoints[]> {
  const { week, competition, results } = played;
  const { date, terms, counted } = week;
  const play = playOf(terms.settings);
  const pointsWon = pointsOf(league, played);
  const bonuses = bonusesIn(league, played);
  const ownPoints = new Map(ownPlacesIn(league, played).map(({ playerId, points }) => [playerId, points]));
  const needsCards = (formulaOf(terms.settings)?.establish ?? null) !== null;
  const format = FORMATS[terms.settings.format];
  const inPoints = format.points !== undefined || format.quota;
  const balls = new Map(individualBalls(competition).map((ball) => [ball.player.id, ball]));
  const holeCount = week.stretch === "both" ? 18 : 9;
  const fixtureOf = ({ number }: Result) =>
    terms.fixtures?.find(({ home, away }) => home === number || away === number);

  function netOf({ id, layout }: ScoredEntry): Outing["net"] {
    const net = balls.get(id)?.net ?? null;
    return net === null || counted
      ? null
      : { strokes: net / holeCount, toPar: (net - layout.par) / holeCount };
  }

  function ofPlayers(result: Result, due: IsoDate): WeekPoints[] {
    const singles = result.fixture?.result.duels.some(({ sides }) => sides === "singles")
      ? result.fixture.result.seats[result.fixture.side]
      : null;
    return result.members.flatMap((golfer, n) => {
      const ball = at(result.balls, n);
      const ofSingles = singles?.find(({ player, absent }) => player === golfer && !absent)?.points;
      const points = play.individual
        ? ownPoints.get(golfer.playerId)
        : singles
          ? ofSingles
          : pointsWon(result);
      const isNewcomer = needsCards && (golfer.source === "provisional" || golfer.source === "card");
      if (points === undefined || golfer.guest || isNewcomer) return [];
      const score = inPoints && hasScores(golfer) ? ownScore(played, ball).total : null;
      return {
        id: golfer.playerId,
        date,
        due,
        points,
        net: netOf(golfer),
        score,
        bonus: bonusFor(bonuses, [golfer]),
      };
    });
  }

  /**
   * Returns what a week adds to one side's standing. In a match, the side's net score is its players'
   * average. Against the field, it is the side's own score.
   */
  function ofSide(result: Result, due: IsoDate): WeekPoints[] {
    const idOf = (number: number): number | null => lineupOf(week, number).sideId;
    const id = idOf(result.number);
    if (id === null) return [];
    const { fixture, total, toPar, members, unranked } = result;
    const nets = members.flatMap((golfer) => netOf(golfer) ?? []);
    const average =
      nets.length > 0
        ? { strokes: mean(nets.map((net) => net.strokes)), toPar: mean(nets.map((net) => net.toPar)) }
        : null;
    const own = unranked || counted ? null : { strokes: total / holeCount, toPar: toPar / holeCount };
    const against = fixture && {
      id: idOf(at(fixture.result.teams, 1 - fixture.side)) ?? 0,
      points: at(fixture.result.points, 1 - fixture.side),
    };
    return [
      {
        id,
        date,
        due,
        points: pointsWon(result),
        net: fixture || inPoints || play.twist !== "none" ? average : own,
        score: inPoints && !fixture ? total : null,
        bonus: bonusFor(bonuses, members),
        against,
      },
    ];
  }

  const counting = results.flatMap((result) => {
    const { kind = "regular", due = null } = fixtureOf(result) ?? {};
    return result.unranked !== "no scores" && (kind === "regular" || kind === "position")
      ? [{ result, due: due ?? date }]
      : [];
  });
  const absentees = absenteesIn(played).map(({ playerId, round, earned = 0 }) => ({
    id: playerId,
    date,
    due: date,
    points: ownPoints.get(playerId) ?? 0,
    net:
      round && !inPoints && !counted
        ? { strokes: round.total / holeCount, toPar: round.toPar / holeCount }
        : null,
    score: inPoints ? (round?.total ?? 0) : null,
    bonus: earned,
  }));
  const byes = byesIn(played).map(({ id, points }) => ({
    id,
    date,
    due: date,
    points,
    net: null,
    score: null,
    bonus: 0,
  }));
  return {
    players: [...counting.flatMap(({ result, due }) => ofPlayers(result, due)), ...absentees],
    sides: [...counting.flatMap(({ result, due }) => ofSide(result, due)), ...byes],
  };
}

/** The sides that earn points for having a bye in this week. */
export function byesIn({ week: { terms }, results }: ScoredWeek): { id: number; points: number }[] {
  const { bye } = playOf(terms.settings).earns;
  if (bye === undefined) return [];
  const points = pointsOfAmount(
    bye,
    results.flatMap(({ fixture }) => (fixture?.side === 0 ? fixture.result : [])),
  );
  return (terms.byes ?? []).map((id) => ({ id, points }));
}
