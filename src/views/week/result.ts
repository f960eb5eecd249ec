// Renders the result that is posted when a week closes.

import { showDate } from "../../base/dates.js";
import { capitalise, list } from "../../base/words.js";
import {
  type Block,
  bold,
  button,
  command,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
  type Span,
  say,
} from "../../chat/message.js";
import { table, wideColumn } from "../../chat/table.js";
import { showHoles } from "../../golf/card.js";
import { FORMATS } from "../../golf/formats/index.js";
import { showMatch } from "../../golf/match-play.js";
import { playOf } from "../../golf/play.js";
import type { League } from "../../league/league.js";
import { keepsBooks } from "../../league/money/currency.js";
import { fullSideNamer } from "../../league/results/corrections.js";
import type { Standings } from "../../league/results/standings.js";
import { pointsOf } from "../../league/results/week-points.js";
import { nightOn } from "../../league/season/nights.js";
import { scoringOf, seasonOf } from "../../league/season/seasons.js";
import { byDivision } from "../../league/season/sides.js";
import type { ScoredWeek } from "../../league/week/entries.js";
import type { Week } from "../../league/week/finding.js";
import { gameResults } from "../money/winners.js";
import { rankingPicture } from "../pictures/ranking.js";
import { standingsInBrief } from "../season/standings.js";
import { pointsWriter, showDivision, showVenueAndFormat, teamNamer } from "../words.js";
import { filledNote, positionOf, rowsByDivision, scoreColumn, sideNoun } from "./board.js";
import { cardPicture } from "./card.js";
import { extraPointsBlocks } from "./extra-points.js";
import { matchRanking, matchResults } from "./matches.js";
import { teamStrokesNote } from "./team-strokes.js";

function resultTable(league: League, played: ScoredWeek): Block {
  const nameOf = teamNamer(league, played);
  const score = scoreColumn(played);
  const points = pointsOf(league, played);
  const showPoints = pointsWriter(played.results.map(points));
  const { points: inPoints, quota, headToHead } = FORMATS[played.week.terms.settings.format];
  const isByPoints =
    playOf(scoringOf(league, seasonOf(league, played.week))).table === "points" &&
    nightOn(league, played.week.date)?.kind !== "drawn";
  const inStrokes = !inPoints && !quota && !headToHead;
  return table(
    ["", wideColumn(sideNoun(played)), score.title, inStrokes ? "Par" : score.title, "Pts"],
    rowsByDivision(played, played.results, (result) => [
      positionOf(result),
      nameOf(result),
      inStrokes && !result.unranked ? String(result.total) : "",
      score.of(result),
      isByPoints ? showPoints(points(result)) : "",
    ]),
  );
}

export async function resultView(league: League, played: ScoredWeek): Promise<Message> {
  const { week, results } = played;
  const subtitle = showVenueAndFormat(league, week);
  const top = results.find(({ placing }) => placing);
  return messageWith(
    heading(`${showDate(week.date)}: result`),
    paragraph(subtitle + (week.counted ? ` Play was cut short: ${showCounted(week.counted)}.` : "")),
    ...(week.terms.fixtures
      ? matchResults(league, played)
      : [
          ...winners(league, played),
          ...matchLines(league, played),
          resultTable(league, played),
          ...filledNote(played),
          ...blindsNote(league, played),
          ...teamStrokesNote(league, played),
          ...tieNote(played),
        ]),
    ...extraPointsBlocks(league, played),
    ...(await gameResults(league, played)),
    {
      file: week.terms.fixtures
        ? await rankingPicture(
            "result.png",
            `${showDate(week.date)}: result`,
            subtitle,
            matchRanking(league, played),
          )
        : top && { ...(await cardPicture(league, played, top)), name: "result.png" },
    },
  );
}

export async function resultPost(league: League, played: ScoredWeek, standings: Standings): Promise<Message> {
  const { state, date } = played.week;
  if (state === "cancelled") return say(`${showDate(date)} was cancelled, and has no result.`);
  if (state !== "closed")
    return say(`${showDate(date)} is open again for corrections. The result will be back here.`);
  const result = await resultView(league, played);
  return messageWith(
    result,
    ...standingsInBrief(league, standings),
    button("Standings", "standings"),
    button("My card", "card", { date }),
    keepsBooks(league) && button("My balance", "money show"),
  );
}

/** Says which teams counted the card of a player from another team. */
function blindsNote(league: League, played: ScoredWeek): Block[] {
  const nameOf = teamNamer(league, played);
  const lines = played.results
    .filter(({ blinds }) => blinds.length > 0)
    .map((team) => `${nameOf(team)} had ${list(team.blinds.map(({ player }) => player.name))}`);
  return lines.length > 0
    ? [note(`Blinds, whose cards counted for a second team: ${lines.join("; ")}.`)]
    : [];
}

function showCounted(holes: readonly number[]): string {
  return holes.length === 1 ? `only hole ${holes[0]} counts` : `only holes ${showHoles(holes)} count`;
}

/** Warns that a correction has left this playoff week with the wrong sides. */
export function outdatedNote(playoff: Week | undefined): Span[] {
  if (!playoff) return [];
  const { date, state } = playoff;
  return [
    `\n⚠ That changes who should be in the playoffs of ${showDate(date)}, which have their line-ups. To follow it: `,
    ...(state === "closed" ? [command(`week reopen date:${date}`), ", then "] : []),
    command(`week pair date:${date}`),
  ];
}

/** What an organiser is told after changing a closed week. */
export function correctedNote({ counted, date }: Week, outdated: Week | undefined): Span[] {
  const corrected = "\nThe result and standings have been corrected.";
  if (!counted) return [corrected, ...outdatedNote(outdated)];
  return [
    `${corrected} Play was cut short, and ${showCounted(counted)}. To count the holes that everyone has now finished: `,
    command(`week reopen date:${date}`),
    ", then ",
    command("week close"),
    ...outdatedNote(outdated),
  ];
}

/**
 * Lists who played whom in match play, since the result table is in finishing order and so separates
 * opponents.
 */
function matchLines(league: League, played: ScoredWeek): Block[] {
  const { results } = played;
  const nameOf = teamNamer(league, played);
  const lines = results.flatMap((team) => {
    const { match, number } = team;
    const rival = results.find((other) => other.number === match?.opponent);
    if (!match || !rival || team.unranked) return [];
    const toldByRival =
      rival.match?.opponent === number && !rival.unranked && results.indexOf(rival) < results.indexOf(team);
    return toldByRival ? [] : [`${nameOf(team)} v ${nameOf(rival)}: ${showMatch(match)}`];
  });
  return lines.length > 0 ? [paragraph(lines.join("\n"))] : [];
}

function winners(league: League, played: ScoredWeek): Block[] {
  const nameOf = fullSideNamer(league, played.week);
  const leaders = played.results.filter(({ placing, match }) => placing?.position === 1 && !match);
  return byDivision(leaders.map((team) => ({ team, division: team.division ?? null }))).flatMap(
    ([division, first], _, all) => {
      if (first.length > 3) return [];
      const where = all.length > 1 ? `${showDivision(division, sideNoun(played) === "Player")} ` : "";
      const verb = capitalise(`${where}${first.length > 1 ? "shared" : "won"} by`);
      return [paragraph(bold(verb), ` ${list(first.map(({ team }) => nameOf(team)))}.`)];
    },
  );
}

/** Returns a note on how ties were broken, if any teams with the same score finished in different places. */
function tieNote({ results, week }: ScoredWeek): Block[] {
  const ranked = results.filter(({ placing, match }) => placing && !match);
  const split = ranked.some(
    (team, n) =>
      team.toPar === ranked[n + 1]?.toPar &&
      team.division === ranked[n + 1]?.division &&
      team.placing?.position !== ranked[n + 1]?.placing?.position,
  );
  const how =
    week.terms.settings.tiebreak !== "last-hole"
      ? "on countback over the closing holes"
      : "by the last hole, then the one before";
  return split ? [note(`Ties are split ${how}.`)] : [];
}
