// What one closed week gives each player and each side towards the season's tables.

import type { IsoDate } from "../../base/dates.js";
import { at, groupBy, mean } from "../../base/lists.js";
import { hasScores } from "../../golf/ball.js";
import type { TeamResult } from "../../golf/competition.js";
import { FORMATS } from "../../golf/formats/index.js";
import { individualBalls } from "../../golf/games/cards.js";
import { pointsFor } from "../../golf/ranking.js";
import type { Outing } from "../../golf/season.js";
import { roundScore } from "../../golf/whole-rounds.js";
import type { League } from "../league.js";
import { scoringOf, seasonOf } from "../season/seasons.js";
import type { ScoredEntry, ScoredWeek } from "../week/entries.js";
import { lineupOf } from "../week/tee-sheet.js";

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
  return ({ placing, fixture, total, division }) =>
    fixture ? total : placing ? pointsFor(placing, ranked.get(division)?.length ?? 0, table) : 0;
}

/** What a closed week adds to the tables of players and of sides. Playoff and friendly matches add nothing. */
export function weekPointsOf(
  { week, competition, results }: ScoredWeek,
  pointsWon: (result: Result) => number,
): Record<"players" | "sides", WeekPoints[]> {
  const { date, terms, counted } = week;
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
      const points = singles
        ? singles.find(({ player, absent }) => player === golfer && !absent)?.points
        : pointsWon(result);
      const score =
        inPoints && hasScores(golfer)
          ? roundScore(
              format,
              ball,
              ball.holes.map(({ par }) => par),
              true,
            ).total
          : null;
      return points === undefined || golfer.guest
        ? []
        : { id: golfer.playerId, date, due, points, net: netOf(golfer), score };
    });
  }

  /** In a fixture, a side's net is its players' average. Against the field it is the side's own score. */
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
        net: fixture || inPoints ? average : own,
        score: inPoints && !fixture ? total : null,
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
  return {
    players: counting.flatMap(({ result, due }) => ofPlayers(result, due)),
    sides: counting.flatMap(({ result, due }) => ofSide(result, due)),
  };
}
