// Builds the league's exported spreadsheets. People script against these columns, so a new column goes at the
// end.

import { range } from "../../base/lists.js";
import { paced } from "../../base/paced.js";
import { Refusal } from "../../base/refusal.js";
import { grossOf } from "../../golf/card.js";
import { stretchOf } from "../../golf/course.js";
import type { Line } from "../../golf/handicap/record.js";
import { showMatch } from "../../golf/match-play.js";
import { playOf } from "../../golf/play.js";
import { strokeRules } from "../../golf/rules.js";
import { handicapUnder } from "../../golf/strokes.js";
import { showTenths, type Tenths } from "../../golf/tenths.js";
import { teesOf } from "../../league/courses/finding.js";
import { type LoggedRound, recordsOf } from "../../league/handicaps/records.js";
import type { League } from "../../league/league.js";
import { roster } from "../../league/people/roster.js";
import { awardsOf } from "../../league/results/awards.js";
import { standingsOf } from "../../league/results/standings.js";
import { pointsOf } from "../../league/results/week-points.js";
import { currentSeason, seasonOf, seasonsOf } from "../../league/season/seasons.js";
import { flightsOf, sideLookup } from "../../league/season/sides.js";
import { eachPlayedWeek, scoreWeek } from "../../league/week/entries.js";
import { hasTeams, type PairedWeek, weeksIn } from "../../league/week/finding.js";
import { lineupOf, teeOffOf } from "../../league/week/tee-sheet.js";
import type { Cell } from "../sheets/write-csv.js";
import {
  FIXTURE_COLUMNS,
  figure,
  fixtureRows,
  MATCH_COLUMNS,
  matchRows,
  TABLE_COLUMNS,
  TALLY_COLUMNS,
  tableRows,
  tallyCells,
} from "./match-tables.js";
import { MONEY_TABLES } from "./money-tables.js";
import { POINTS_COLUMNS, pointsRows } from "./points-table.js";

export const TABLE_NAMES = [
  "players",
  "courses",
  "rounds",
  "teams",
  "results",
  "standings",
  "matches",
  "fixtures",
  "table",
  "points",
  "awards",
  "games",
  "pots",
  "ledger",
  "balances",
] as const;

interface ExportTable {
  columns: string;
  /** Returns the names of the extra columns that only some leagues have, each preceded by a comma. */
  moreColumns?(league: League): string;
  rowsOf(league: League): Cell[][] | Promise<Cell[][]>;
}

const HOLES = range(0, 18);
const series = (prefix: string): string => HOLES.map((place) => prefix + (place + 1)).join();
const byHole = (figures: readonly Cell[] | null): Cell[] => HOLES.map((place) => figures?.[place] ?? null);
const tenths = (value: Tenths | null | undefined): Cell => (value == null ? null : showTenths(value));
const hundredths = (value: number | null | undefined): Cell =>
  value == null ? null : (Math.round(value * 100) / 100).toFixed(2);
/**
 * Writes a course rating. A nine's rating may be half of an 18-hole rating, and so may need a second decimal.
 */
const rating = (value: Tenths | undefined): Cell =>
  value === undefined || Number.isInteger(value) ? tenths(value) : hundredths(value / 10);

async function playerRows(league: League): Promise<Cell[][]> {
  return (await recordsOf(league, roster(league))).map(({ player, playing, form, lines }) => [
    player.name,
    // A provisional index is left out of the export, since it is only an estimate used for giving strokes.
    tenths(playing?.source === "provisional" ? null : playing?.index),
    hundredths(form?.mean),
    hundredths(form?.spread),
    lines.length,
    tenths(player.startingIndex),
    tenths(player.pinnedIndex),
    player.tee,
    player.guest,
  ]);
}

function courseRows(league: League): Cell[][] {
  return teesOf(league)
    .filter(({ removed }) => !removed)
    .map((tee) => [
      tee.course,
      tee.name,
      ...[tee, tee.front, tee.back].flatMap((rated) => [rating(rated?.rating), rated?.slope ?? null]),
      ...byHole(tee.pars),
      ...byHole(tee.indexes),
      tee.women,
      tee.unrated,
    ]);
}

function roundRow(name: string, { round, posting, differential, indexAfter }: Line<LoggedRound>): Cell[] {
  return [
    name,
    round.date,
    round.course,
    round.teeName,
    ...byHole(round.card),
    round.card ? grossOf(round.card) : round.total,
    posting?.adjusted ?? null,
    rating(posting?.rating),
    posting?.slope ?? null,
    round.pcc,
    tenths(differential),
    tenths(indexAfter),
    round.card ? stretchOf(round.card) : round.stretch,
  ];
}

async function roundRows(league: League): Promise<Cell[][]> {
  const played = (await recordsOf(league, roster(league))).flatMap(({ player, lines }) =>
    lines.map((line) => ({ name: player.name, line, day: Date.parse(line.round.date), id: line.round.id })),
  );
  const rows: Cell[][] = [];
  played.sort((a, b) => a.day - b.day || a.id - b.id);
  await paced(played, ({ name, line }) => rows.push(roundRow(name, line)));
  return rows;
}

const hasTeamNames = (league: League): boolean => playOf(league.settings).teams === "fixed";

/** The last columns of `teams` and `results`, which say where a side is on the tee sheet. */
function teeSheetColumns(league: League): string {
  return `${hasTeamNames(league) ? ",team_name" : ""},group,tee_time`;
}

/** Returns a function that gives the cells under `teeSheetColumns` for a week and a team number. */
function teeSheetCells(league: League): (week: PairedWeek) => (team: number) => Cell[] {
  const sideOf = sideLookup(league);
  return (week) => (team) => {
    const { sideId, group } = lineupOf(week, team);
    return [
      ...(hasTeamNames(league) ? [sideId && sideOf(sideId).name] : []),
      group,
      teeOffOf(week, team).time,
    ];
  };
}

function teamRows(league: League): Cell[][] {
  const week = weeksIn(league, "paired", "closed").findLast(hasTeams);
  if (!week) throw new Refusal("No week has teams yet.", "week pair");
  const sheetCells = teeSheetCells(league)(week);
  return scoreWeek(league, week)
    .results.toSorted((a, b) => a.number - b.number)
    .flatMap(({ number, balls, members }) =>
      balls.map(({ player: golfer, strokes }, place) => [
        number,
        golfer.player.name,
        place >= members.length,
        tenths(golfer.index),
        hundredths(golfer.spread),
        handicapUnder(strokeRules(week.terms.settings), golfer),
        strokes,
        ...sheetCells(number),
      ]),
    );
}

async function resultRows(league: League): Promise<Cell[][]> {
  const cellsIn = teeSheetCells(league);
  const rows: Cell[][] = [];
  await eachPlayedWeek(
    league,
    () => true,
    (played) => {
      const [earned, sheetCells] = [pointsOf(league, played), cellsIn(played.week)];
      const season = seasonOf(league, played.week).name;
      for (const team of played.results) {
        const { number, placing, unranked, match, total, fixture } = team;
        const outcome =
          fixture && (placing?.sharedBy === 2 ? "halved" : placing?.position === 1 ? "won" : "lost");
        const result =
          unranked === "disqualified" ? "DQ" : (unranked ?? outcome ?? (match && showMatch(match)));
        for (const { player: golfer, gross, net } of team.balls.slice(0, team.members.length)) {
          const teamFigures = [
            unranked || fixture ? null : total,
            golfer.guest ? null : figure(earned(team)),
            result,
          ];
          rows.push([
            played.week.date,
            placing?.position ?? null,
            number,
            golfer.player.name,
            gross,
            net,
            ...teamFigures,
            season,
            team.teamStrokes ?? 0,
            ...sheetCells(number),
          ]);
        }
      }
    },
  );
  return rows;
}

/**
 * Whether the league's standings export needs more columns than points and weeks, as it does with flights,
 * fixed sides or another way of ranking.
 */
function needsMoreColumns(league: League): boolean {
  const { teams, table } = playOf(league.settings);
  return teams !== "drawn" || table !== "points" || flightsOf(league).size > 0;
}

async function standingRows(league: League): Promise<Cell[][]> {
  const { rows } = await standingsOf(league, currentSeason(league));
  const saysMore = needsMoreColumns(league);
  return rows.map((row) => [
    row.qualified ? row.position : null,
    row.player.name,
    figure(row.points),
    row.weeks,
    ...(saysMore ? [row.division, ...tallyCells(row)] : []),
  ]);
}

/** A row for each player of each winning side, in every season that is over. */
async function awardRows(league: League): Promise<Cell[][]> {
  const rows: Cell[][] = [];
  for (const season of seasonsOf(league).filter(({ scoring }) => scoring !== null))
    for (const { award, winners } of await awardsOf(league, season))
      for (const winner of winners)
        rows.push(...winner.players.map(({ name }) => [season.name, award, name, figure(winner.figure)]));
  return rows;
}

export const EXPORT_TABLES: Record<(typeof TABLE_NAMES)[number], ExportTable> = {
  players: {
    columns: "player,index,mean,spread,rounds,starting_index,pinned_index,tee,guest",
    rowsOf: playerRows,
  },
  courses: {
    columns: `course,tee,rating,slope,front_rating,front_slope,back_rating,back_slope,${series("par")},${series("si")},women,unrated`,
    rowsOf: courseRows,
  },
  rounds: {
    columns: `player,date,course,tee,${series("h")},gross,adjusted,rating,slope,pcc,differential,index_after,nine`,
    rowsOf: roundRows,
  },
  teams: {
    columns: "team,player,blind,index,spread,course_handicap,playing_handicap",
    moreColumns: teeSheetColumns,
    rowsOf: teamRows,
  },
  results: {
    columns: "date,position,team,player,gross,net,team_net,points,result,season,team_strokes",
    moreColumns: teeSheetColumns,
    rowsOf: resultRows,
  },
  standings: {
    columns: "position,player,points,weeks",
    moreColumns: (league) => (needsMoreColumns(league) ? `,flight,${TALLY_COLUMNS}` : ""),
    rowsOf: standingRows,
  },
  matches: { columns: MATCH_COLUMNS, rowsOf: matchRows },
  fixtures: { columns: FIXTURE_COLUMNS, rowsOf: fixtureRows },
  table: { columns: TABLE_COLUMNS, rowsOf: tableRows },
  points: { columns: POINTS_COLUMNS, rowsOf: pointsRows },
  awards: { columns: "season,award,player,figure", rowsOf: awardRows },
  ...MONEY_TABLES,
};
