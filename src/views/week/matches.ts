// How a week's fixtures stand, on the live board and in the result.

import { at, groupBy } from "../../base/lists.js";
import { capitalise, list } from "../../base/words.js";
import { type Block, bold, paragraph } from "../../chat/message.js";
import { table, wideColumn } from "../../chat/table.js";
import { isComplete } from "../../golf/ball.js";
import type { MatchContest } from "../../golf/contests.js";
import { both } from "../../golf/duel.js";
import type { Adjustment, FixtureResult } from "../../golf/fixture.js";
import { contestsOf, type Play } from "../../golf/play.js";
import type { League } from "../../league/league.js";
import { showSigned } from "../../league/results/points-by-hand.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";
import type { Ranking } from "../pictures/ranking.js";
import { seatName, showPoints, showScore, sideNamer } from "../words.js";

type Match = FixtureResult<ScoredEntry>;

export const SIDES_NAMES: Record<MatchContest["sides"], string> = {
  singles: "singles",
  bestball: "best ball",
  sum: "team",
  pick: "captains' picks",
};

const SPAN_NAMES: Record<MatchContest["span"], string> = {
  hole: "a hole",
  threes: "for each three holes",
  match: "for most holes",
  total: "for the net total",
  points: "for winning more points",
  free: "without play",
};

const ADJUSTMENT_NAMES: Record<Adjustment["reason"], string> = {
  absent: "for an absence",
  noshow: "for an absence without notice",
  forfeit: "to make up what a forfeit is worth",
  bye: "for a bye",
  sub: "over a sub's limit",
  points: "for winning more points",
};

/** A line for each figure that the league's rules add to a match's games, such as "Hackers +4 for an absence". */
export function adjustmentLines({ adjustments, teams }: Match, nameOf: (team: number) => string): string[] {
  return adjustments.map(
    ({ side, points, reason }) => `${nameOf(teams[side])} ${showSigned(points)} ${ADJUSTMENT_NAMES[reason]}`,
  );
}

/** Describes a match's contests, as in "singles 2 a hole and 2 for the net total; team 3 for the net total". */
export function showContests(play: Play, contests = contestsOf(play)): string {
  return [...groupBy(contests, ({ sides }) => sides)]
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
  return table([wideColumn("Match"), "Thru", "Pts"], rows.slice(1));
}

/** A paragraph for each match: its winner and score, and under that the score of each game in it. */
export function matchResults(league: League, played: ScoredWeek): Block[] {
  const nameOf = sideNamer(league, played.week);
  return matchesOf(played).map((match) => {
    const { teams, points, duels, seats } = match;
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
    const adjustments = adjustmentLines(match, nameOf);
    const lines = [...(!whole && games.length + adjustments.length > 1 ? games : []), ...adjustments];
    return paragraph(
      bold(headline),
      (whole ? " by forfeit" : "") + lines.map((line) => `\n${line}`).join(""),
    );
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
