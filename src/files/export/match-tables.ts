// Builds the exported spreadsheets of fixtures, matches and standings. People script against these columns,
// so a new column goes at the end.

import type { IsoDate } from "../../base/dates.js";
import { at } from "../../base/lists.js";
import { showRank } from "../../golf/fixture.js";
import type { Tally } from "../../golf/season.js";
import type { League } from "../../league/league.js";
import { everyone } from "../../league/people/roster.js";
import { standingsOf } from "../../league/results/standings.js";
import { nightsOf } from "../../league/season/nights.js";
import { currentSeason, seasonOf, seasonsOf } from "../../league/season/seasons.js";
import { segmentOn } from "../../league/season/segments.js";
import { sideLookup } from "../../league/season/sides.js";
import { eachPlayedWeek } from "../../league/week/entries.js";
import { weekOn } from "../../league/week/finding.js";
import { lineupOf } from "../../league/week/tee-sheet.js";
import type { Cell } from "../sheets/write-csv.js";

/**
 * Rounds a figure to four decimals for a spreadsheet, which is fine enough for a season's thirds of a point
 * to add up.
 */
export function figure(value: number | null): Cell {
  return value === null ? null : Math.round(value * 10_000) / 10_000;
}

export const TALLY_COLUMNS = "net_average,net_to_par,score,qualified";

export function tallyCells({ netAverage, netToPar, score, qualified }: Tally): Cell[] {
  return [figure(netAverage), figure(netToPar), figure(score), qualified];
}

export const MATCH_COLUMNS =
  "date,match,team,player,position,sub,absent,handicap,gross,net,points,team_points,kind,in_place_of,points_by_hole,season";

/**
 * Returns a row for each place in each match. If the place was empty, the `player` column names whose card
 * stood in, or else the absent player.
 */
export async function matchRows(league: League): Promise<Cell[][]> {
  const rows: Cell[][] = [];
  const [sideOf, names] = [sideLookup(league), new Map(everyone(league).map(({ id, name }) => [id, name]))];
  await eachPlayedWeek(
    league,
    ({ terms }) => terms.fixtures !== undefined,
    ({ week, results }) => {
      const season = seasonOf(league, week).name;
      for (const [n, { number, fixture, total }] of results.entries()) {
        const { sideId, places } = lineupOf(week, number);
        if (!fixture || sideId === null) continue;
        const match = Math.floor(n / 2);
        for (const [rank, { place, player, absent, handicap, ball, points }] of fixture.result.seats[
          fixture.side
        ].entries()) {
          const regular = names.get(places[place]?.playerId ?? 0) ?? null;
          const own = absent === "ghost" ? null : player;
          const single = fixture.result.duels.filter(({ sides }) => sides === "singles")[rank];
          const byHole = single?.decided
            .filter(({ contest }) => contest.span === "hole")
            .map((won) => won.points[fixture.side]);
          rows.push([
            week.date,
            match + 1,
            sideOf(sideId).name,
            own?.player.name ?? regular,
            showRank(rank),
            absent !== "blind" && (own?.sub ?? false),
            absent !== null,
            own && handicap,
            ball?.gross ?? null,
            ball?.net ?? null,
            points,
            total,
            week.terms.fixtures?.[match]?.kind ?? null,
            absent || own?.sub ? regular : null,
            byHole?.join(" ") ?? null,
            season,
          ]);
        }
      }
    },
  );
  return rows;
}

export const FIXTURE_COLUMNS = "date,segment,kind,home,away,nine,state";

/**
 * Returns a row for each fixture. A bye has no `away` side, and a night whose matches are not known yet has
 * neither side.
 */
export function fixtureRows(league: League): Cell[][] {
  const sideOf = sideLookup(league);
  const seasons = seasonsOf(league);
  return nightsOf(league).flatMap(({ date, kind, stretch, fixtures }) => {
    const week = weekOn(league, date);
    const season = seasons.find(({ id }) => id === week?.seasonId) ?? at(seasons, seasons.length - 1);
    const segment = (day: IsoDate): Cell => segmentOn(season, day)?.name ?? null;
    const rest = [week?.stretch ?? stretch, week?.state ?? null];
    if (fixtures.length === 0) return [[date, segment(date), kind, null, null, ...rest]];
    return fixtures.map(({ kind, due, homeId, awayId }) => [
      date,
      segment(due ?? date),
      kind,
      sideOf(homeId).name,
      awayId === null ? null : sideOf(awayId).name,
      ...rest,
    ]);
  });
}

export const TABLE_COLUMNS = `division,position,team,played,won,halved,lost,points,${TALLY_COLUMNS}`;

/**
 * Returns the whole season's standings, with a row for each team or, in a league without teams, for each
 * player.
 */
export async function tableRows(league: League): Promise<Cell[][]> {
  const { sides, rows } = await standingsOf(league, currentSeason(league));
  return (sides.length > 0 ? sides : rows).map((row) => [
    row.division,
    row.qualified ? row.position : null,
    "side" in row ? row.side.name : row.player.name,
    row.weeks,
    row.won,
    row.halved,
    row.lost,
    figure(row.points),
    ...tallyCells(row),
  ]);
}
