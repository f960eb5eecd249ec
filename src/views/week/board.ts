// Renders a week's live leaderboard, and the columns that it shares with the result.

import { showDate } from "../../base/dates.js";
import { type Block, heading, type Message, messageWith, note, paragraph } from "../../chat/message.js";
import { table, wideColumn } from "../../chat/table.js";
import { isComplete } from "../../golf/ball.js";
import type { TeamResult } from "../../golf/competition.js";
import { FORMATS } from "../../golf/formats/index.js";
import { showMatch } from "../../golf/match-play.js";
import { playOf } from "../../golf/play.js";
import { showPosition } from "../../golf/ranking.js";
import type { League } from "../../league/league.js";
import { byDivision } from "../../league/season/sides.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";
import { gameButtons } from "../money/games.js";
import { gamesSoFar } from "../money/winners.js";
import { playButtons } from "../scores/score-thread.js";
import { showDivision, showToPar, showVenueAndFormat, teamNamer } from "../words.js";
import { matchBoard } from "./matches.js";
import { teamStrokesNote } from "./team-strokes.js";

export function positionOf({ placing, unranked }: TeamResult<ScoredEntry>): string {
  return placing ? showPosition(placing) : unranked === "disqualified" ? "DQ" : "-";
}

/**
 * Returns the title and cell text of the column that says how a team stands: to par, in points or in holes,
 * depending on the format.
 */
export function scoreColumn({ week }: ScoredWeek): {
  title: string;
  of(result: TeamResult<ScoredEntry>): string;
} {
  const { format, allowance } = week.terms.settings;
  const { points, quota, headToHead } = FORMATS[format];
  return {
    title: headToHead ? "Match" : quota ? "Quota" : points ? "Score" : allowance === 0 ? "Gross" : "Net",
    of({ unranked, match, total, toPar, holes }) {
      if (unranked) return "";
      if (match) return match.played > 0 || match.over ? showMatch(match) : "";
      return (
        (holes.some(({ filled }) => filled) ? "*" : "") +
        (points ? String(total) : showToPar(quota ? total : toPar))
      );
    },
  };
}

export function filledNote({ results }: ScoredWeek): Block[] {
  const filled = results.some(
    ({ unranked, match, holes }) => !unranked && !match && holes.some((hole) => hole.filled),
  );
  return filled ? [note("* has a hole with no ball, scored as the tee's par + 4.")] : [];
}

/** Returns the word for a side in a column title: "Team", or "Player" in individual play. */
export function sideNoun({ week }: ScoredWeek): string {
  return playOf(week.terms.settings).teams === "none" ? "Player" : "Team";
}

/**
 * Returns a table row for each side. If there are several divisions, the rows are grouped under the
 * divisions' names.
 */
export function rowsByDivision(
  played: ScoredWeek,
  order: readonly TeamResult<ScoredEntry>[],
  rowOf: (result: TeamResult<ScoredEntry>) => string[],
): (string | string[])[] {
  const alone = sideNoun(played) === "Player";
  const shown = order.map((result) => ({ result, division: result.division ?? null }));
  return byDivision(shown).flatMap(([division, own], _, all) => [
    ...(all.length > 1 ? [showDivision(division, alone)] : []),
    ...own.map(({ result }) => rowOf(result)),
  ]);
}

function boardBlocks(league: League, played: ScoredWeek): Block[] {
  if (played.week.terms.fixtures) return [matchBoard(league, played)];
  const { oneBall } = FORMATS[played.week.terms.settings.format];
  const isAllIn = ({ balls }: TeamResult<ScoredEntry>): boolean =>
    oneBall ? balls.some(isComplete) : balls.every(isComplete);
  const nameOf = teamNamer(league, played);
  const score = scoreColumn(played);
  const matches = played.results.some(({ match }) => match);
  // In match play the board is in order of team number, which keeps opponents next to each other.
  const order = matches ? played.results.toSorted((a, b) => a.number - b.number) : played.results;
  const rows = rowsByDivision(played, order, (result) => {
    const thru = result.match?.played ?? result.holes.length;
    const rival = played.results.find(({ number }) => number === result.match?.opponent);
    const finished = isAllIn(result) && isAllIn(rival ?? result);
    return [
      matches ? String(result.number) : positionOf(result),
      nameOf(result),
      result.unranked ? "" : finished ? "F" : String(thru),
      score.of(result),
    ];
  });
  return [
    table(["", wideColumn(sideNoun(played)), "Thru", score.title], rows),
    ...filledNote(played),
    ...teamStrokesNote(league, played),
  ];
}

export function boardView(league: League, played: ScoredWeek): Message {
  const { week } = played;
  return messageWith(
    heading(`${showDate(week.date)}: ${week.state === "cancelled" ? "cancelled" : "live board"}`),
    paragraph(showVenueAndFormat(league, week)),
    ...boardBlocks(league, played),
    ...(week.state === "paired" ? gamesSoFar(league, played) : []),
    ...playButtons(week).filter(({ command }) => command !== "board"),
    ...gameButtons(league, week),
  );
}
