// Shows the season's standings, for players and for teams, and its playoffs.

import { at } from "../../base/lists.js";
import { count, sentences } from "../../base/words.js";
import {
  type Block,
  type Button,
  bold,
  command,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
  say,
} from "../../chat/message.js";
import { table } from "../../chat/table.js";
import type { Segment } from "../../db/schema/index.js";
import { knockoutRoundsFor, type Tie } from "../../golf/bracket.js";
import { showPosition } from "../../golf/ranking.js";
import type { League } from "../../league/league.js";
import { playoffChampion } from "../../league/results/playoffs.js";
import type { SideStanding, Standing, Standings } from "../../league/results/standings.js";
import { showSegment } from "../../league/season/segments.js";
import { byDivision, sideLookup } from "../../league/season/sides.js";
import { type Ranking, rankingPicture } from "../pictures/ranking.js";
import { pointsWriter, showDivision, showPoints, showScore } from "../words.js";

export type TableOf = "teams" | "players";

/**
 * The standings under a week's result are cut to this many rows, and to the columns up to the weeks played.
 */
const ROWS_IN_BRIEF = 20;
const COLUMNS_IN_BRIEF = 5;
/** Standings that exceed `ROWS_IN_BRIEF` by no more than this many rows are shown whole. */
const ROWS_TO_SPARE = 5;

const ROUND_NAMES = ["Final", "Semi-finals", "Quarter-finals"];

type Row = Standing | SideStanding;

/**
 * Picks the rows to show: the sides' standings if the league has any, unless the players' standings were
 * asked for.
 */
function rowsOf({ rows, sides, play }: Standings, of: TableOf | undefined): Row[] {
  return sides.length > 0 && (of !== "players" || play.teams === "none") ? sides : rows;
}

const isPlayer = (row: Row): boolean => "player" in row || row.side.playerId !== null;
const hasMatches = (row: Row): boolean => row.won + row.halved + row.lost > 0;

function rankingsOf(
  standings: Standings,
  rows: readonly Row[],
): { title: string | null; ranking: Ranking }[] {
  const order = standings.play.table;
  const showTotal = rows.some(hasMatches) ? showPoints : pointsWriter(rows.map(({ points }) => points));
  const showAverage = pointsWriter(rows.flatMap(({ score }) => score ?? []));
  const [title, figureOf] = {
    points: ["Pts", ({ points }: Row) => showTotal(points)] as const,
    net: [
      "Net",
      ({ netToPar }: Row) => (netToPar === null ? "" : `${netToPar > 0 ? "+" : ""}${netToPar.toFixed(2)}`),
    ] as const,
    score: ["Score", ({ score }: Row) => String(score ?? "")] as const,
    average: ["Score", ({ score }: Row) => (score === null ? "" : showAverage(score))] as const,
  }[order];
  const byMatches = rows.some(hasMatches);
  const ofPlayers = rows.every(isPlayer);
  const columns: Ranking["columns"] = [
    { title: "" },
    { title: "", align: "left" },
    { title: ofPlayers ? "Player" : "Team", align: "wide" },
    { title },
    { title: "Wk" },
    { title: byMatches ? "W-H-L" : "Avg" },
  ];
  const cellsOf = (row: Row): string[] => [
    row.qualified ? showPosition(row) : "-",
    row.movement && row.qualified ? `${row.movement > 0 ? "▲" : "▼"}${Math.abs(row.movement)}` : "",
    "player" in row ? row.player.name : row.side.name,
    figureOf(row),
    String(row.weeks),
    byMatches ? `${row.won}-${row.halved}-${row.lost}` : (row.netAverage?.toFixed(1) ?? ""),
  ];
  return byDivision(rows).map(([division, own], _, all) => ({
    title: all.length > 1 ? showDivision(division, ofPlayers) : null,
    ranking: { columns, rows: own.map(cellsOf) },
  }));
}

function playoffBlocks(league: League, { playoffs }: Standings): Block[] {
  if (!playoffs) return [];
  const { seeds, rounds, pointsIn } = playoffs;
  const sideOf = sideLookup(league);
  const nameOf = (id: number): string => `${sideOf(id).name} (${seeds.indexOf(id) + 1})`;
  const lineOf = (tie: Tie<number>, roundsLeft: number): string => {
    const places =
      roundsLeft > 1
        ? `Places ${tie.place}-${Math.min(seeds.length, tie.place + 2 ** roundsLeft - 1)}`
        : `For place ${tie.place}`;
    return tie.place === 1 ? resultOf(tie) : `${places}: ${resultOf(tie)}`;
  };
  const resultOf = ({ sides: [higher, lower], winner }: Tie<number>): string => {
    if (lower === null) return `${nameOf(higher)}: bye`;
    if (winner === undefined) return `${nameOf(higher)} v ${nameOf(lower)}`;
    const loser = winner === higher ? lower : higher;
    const points = pointsIn(winner, loser) ?? [0, 0];
    return `${nameOf(winner)} beat ${nameOf(loser)}, ${showScore(points)}${points[0] === points[1] ? ", as the higher seed" : ""}`;
  };
  const total = knockoutRoundsFor(seeds.length);
  const champion = playoffChampion(playoffs);
  return [
    heading(champion === undefined ? "Playoffs" : `Playoffs: won by ${sideOf(champion).name}`),
    ...rounds.map((ties, n) =>
      paragraph(
        bold(ROUND_NAMES[total - 1 - n] ?? `Round ${n + 1}`),
        `\n${ties.map((tie) => lineOf(tie, total - n)).join("\n")}`,
      ),
    ),
  ];
}

/** Renders the short form of the standings, which follows a week's result. */
export function standingsInBrief(league: League, standings: Standings): Block[] {
  if (standings.playoffs) return playoffBlocks(league, standings);
  const rows = rowsOf(standings, undefined);
  if (rows.length === 0 || standings.weeks === 0) return [];
  const rankings = rankingsOf(standings, rows);
  const isCut = rankings.some(({ ranking }) => ranking.rows.length > ROWS_IN_BRIEF + ROWS_TO_SPARE);
  return [
    heading(
      `${standings.segment ? showSegment(standings.season, standings.segment) : "Standings"} after ${count(standings.weeks, "week")}`,
    ),
    ...rankings.flatMap(({ title, ranking }) => [
      ...(title ? [paragraph(bold(title))] : []),
      table(
        ranking.columns.slice(0, COLUMNS_IN_BRIEF),
        isCut ? ranking.rows.slice(0, ROWS_IN_BRIEF) : ranking.rows,
      ),
    ]),
    ...(isCut ? [note(`All ${rows.length} are in `, command("standings"))] : []),
  ];
}

function keyTo({ play }: Standings, rows: readonly Row[]): string {
  return sentences(
    play.table === "net" && "Net is the average to par.",
    rows.some(hasMatches)
      ? "Wk is weeks played, and W-H-L matches won, halved and lost. Ties go by meetings, then net average."
      : "Wk is weeks played, and Avg the average net score.",
    play.needed !== null &&
      rows.some(({ qualified }) => !qualified) &&
      `A place needs ${count(play.needed, "week")}.`,
    rows.some(({ byHand }) => byHand !== 0) && "It includes points given by hand.",
    rows.some(({ movement }) => movement) && "▲ and ▼ are places gained and lost in the last week.",
  );
}

export async function standingsView(league: League, standings: Standings, of?: TableOf): Promise<Message> {
  const { season, segment, weeks, best } = standings;
  const rows = rowsOf(standings, of);
  const part = `Season ${season.name}${segment ? `, ${showSegment(season, segment)}` : ""}`;
  if (rows.length === 0 || (weeks === 0 && !standings.playoffs && rows.every(({ byHand }) => byHand === 0)))
    return say(`${part} has no standings yet. They begin when a week closes.`);
  const title = `Standings: ${league.name}`;
  const subtitle = `${part}, after ${count(weeks, "week")}.${best ? ` Each ${rows.every(isPlayer) ? "player" : "team"}'s best ${best} count.` : ""}`;
  const rankings = rankingsOf(standings, rows);
  const { columns } = at(rankings, 0).ranking;
  const drawn = rankings.flatMap(({ title, ranking }) => [
    ...(title ? [columns.map(({ align }) => (align === "wide" ? title.toUpperCase() : ""))] : []),
    ...ranking.rows,
  ]);
  return messageWith(
    heading(title),
    paragraph(subtitle),
    ...rankings.flatMap(({ title, ranking }) => [
      ...(title ? [paragraph(bold(title))] : []),
      table(ranking.columns, ranking.rows),
    ]),
    note(keyTo(standings, rows)),
    ...(of === "players" ? [] : playoffBlocks(league, standings)),
    { file: await rankingPicture("standings.png", title, subtitle, { columns, rows: drawn }) },
  );
}

/** Returns the buttons that switch to the season's other standings, such as players, teams or a segment. */
export function tableButtons(standings: Standings, of: TableOf | undefined): Button[] {
  const { season, segment, sides, play } = standings;
  const button = (label: string, part: Segment | undefined, whose = of): Button => ({
    label,
    command: "table",
    values: { season: season.name, ...(part && { segment: part.name }), ...(whose && { of: whose }) },
  });
  const hasBoth = sides.length > 0 && play.teams !== "none";
  return [
    ...(hasBoth
      ? [of === "players" ? button("Teams", segment, "teams") : button("Players", segment, "players")]
      : []),
    ...(segment ? [button("Whole season", undefined)] : []),
    ...(season.segments ?? [])
      .filter(({ from }) => !segment || from !== segment.from)
      .map((part) => button(showSegment(season, part), part)),
    ...(rowsOf(standings, of).some(({ byHand }) => byHand !== 0)
      ? [{ label: "Points by hand", command: "points list", values: { season: season.name } }]
      : []),
  ];
}
