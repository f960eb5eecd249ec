// How a week's fixtures stand, on the live board and in the result.

import { at, groupBy } from "../../base/lists.js";
import { capitalise, list } from "../../base/words.js";
import { type Block, bold, paragraph } from "../../chat/message.js";
import { table } from "../../chat/table.js";
import { isComplete } from "../../golf/ball.js";
import type { MatchContest } from "../../golf/contests.js";
import { both } from "../../golf/duel.js";
import type { FixtureResult } from "../../golf/fixture.js";
import type { Play } from "../../golf/play.js";
import { contestsOf } from "../../golf/play.js";
import type { League } from "../../league/league.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";
import type { Ranking } from "../pictures/ranking.js";
import { seatName, showPoints, showScore, sideNamer } from "../words.js";

type Match = FixtureResult<ScoredEntry>;

export const SIDES_NAMES: Record<MatchContest["sides"], string> = {
  singles: "singles",
  bestball: "best ball",
  sum: "team",
};

const SPAN_NAMES: Record<MatchContest["span"], string> = {
  hole: "a hole",
  threes: "for each three holes",
  match: "for most holes",
  total: "for the net total",
};

/** Describes a match's contests, as in "singles 2 a hole and 2 for the net total; team 3 for the net total". */
export function showContests(play: Play): string {
  return [...groupBy(contestsOf(play), ({ sides }) => sides)]
    .map(
      ([sides, own]) =>
        `${SIDES_NAMES[sides]} ${list(own.map(({ span, points }) => `${showPoints(points)} ${SPAN_NAMES[span]}`))}`,
    )
    .join("; ");
}

function matchesOf({ results }: ScoredWeek): Match[] {
  return results.flatMap(({ fixture }) => (fixture?.side === 0 ? fixture.result : []));
}

/** How many holes every game of a match has finished, or "F" when all of its cards are complete. */
function thruOf({ duels }: Match): string {
  const played = duels.filter(({ forfeited }) => !forfeited);
  if (played.every(({ balls }) => balls.flat().every(isComplete))) return "F";
  return String(
    Math.min(...played.map(({ holes }) => holes.filter(({ result }) => result !== null).length)) || "",
  );
}

export function matchBoard(league: League, played: ScoredWeek): Block {
  const nameOf = sideNamer(league, played.week);
  const rows = matchesOf(played).flatMap((match) => [
    "",
    ...both((side) => [
      nameOf(match.teams[side]),
      side === 0 ? thruOf(match) : "",
      showPoints(match.points[side]),
    ]),
  ]);
  return table([{ title: "Match", align: "wide" }, { title: "Thru" }, { title: "Pts" }], rows.slice(1));
}

/** A paragraph for each match: its winner and score, and under that the score of each game in it. */
export function matchResults(league: League, played: ScoredWeek): Block[] {
  const nameOf = sideNamer(league, played.week);
  return matchesOf(played).map(({ teams, points, duels, seats }) => {
    const [first, second] = points[1] > points[0] ? ([1, 0] as const) : ([0, 1] as const);
    const verb = points[0] !== points[1] ? "beat" : points[0] > 0 ? "halved with" : "did not play";
    const games = duels.map(({ sides, points: won, forfeited }, rank) => {
      const score = showScore([won[first], won[second]]) + (forfeited ? ", forfeit" : "");
      if (sides !== "singles") return `${capitalise(SIDES_NAMES[sides])}: ${score}`;
      return `${seatName(at(seats[first], rank))} v ${seatName(at(seats[second], rank))}: ${score}`;
    });
    const whole = duels.every(({ forfeited }) => forfeited);
    if (whole && !points.some(Boolean))
      return paragraph(bold(teams.map(nameOf).join(" v ")), ": neither turned up.");
    const headline = `${nameOf(teams[first])} ${verb} ${nameOf(teams[second])}, ${showScore([points[first], points[second]])}`;
    return paragraph(bold(headline), whole ? " by forfeit" : games.length > 1 ? `\n${games.join("\n")}` : "");
  });
}

export function matchRanking(league: League, played: ScoredWeek): Ranking {
  const nameOf = sideNamer(league, played.week);
  return {
    columns: [{ title: "" }, { title: "Match", align: "wide" }, { title: "Pts" }],
    rows: matchesOf(played).map(({ teams, points }) => [
      "",
      teams.map(nameOf).join("\n"),
      points.map(showPoints).join("\n"),
    ]),
  };
}
