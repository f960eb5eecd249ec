// Builds the exported spreadsheet of points that come from neither a match nor a finishing place. A new
// column goes at the end.

import type { League } from "../../league/league.js";
import { playerLookup } from "../../league/people/roster.js";
import { absenteesIn, bonusesIn } from "../../league/results/own-points.js";
import { pointsByHandIn } from "../../league/results/points-by-hand.js";
import { byesIn } from "../../league/results/week-points.js";
import { seasonOf, seasonsOf } from "../../league/season/seasons.js";
import { sideLookup } from "../../league/season/sides.js";
import { eachPlayedWeek } from "../../league/week/entries.js";
import { lineupOf } from "../../league/week/tee-sheet.js";
import type { Cell } from "../sheets/write-csv.js";
import { figure } from "./match-tables.js";

export const POINTS_COLUMNS = "date,season,team,player,kind,points,note";

/**
 * Returns a row for each award of points: first those given by the rules, then those given by hand. A row
 * that names both a team and a player counts for each.
 */
export async function pointsRows(league: League): Promise<Cell[][]> {
  const [sideOf, playerOf] = [sideLookup(league), playerLookup(league)];
  const namesOf = (sideId: number | null, playerId: number | null): Cell[] => [
    sideId && sideOf(sideId).name,
    playerId && playerOf(playerId).name,
  ];
  const rows: Cell[][] = [];
  await eachPlayedWeek(
    league,
    () => true,
    (played) => {
      const { week } = played;
      const season = seasonOf(league, week).name;
      const add = (names: Cell[], kind: string, points: number, note: Cell = null) =>
        rows.push([week.date, season, ...names, kind, figure(points), note]);
      for (const { player, feat, points } of bonusesIn(league, played))
        add(namesOf(lineupOf(week, player.team).sideId, player.playerId), "bonus", points, feat);
      for (const { id, points } of byesIn(played)) add(namesOf(id, null), "bye", points);
      for (const { playerId, earned } of absenteesIn(played))
        if (earned) add(namesOf(null, playerId), "absence", earned);
    },
  );
  for (const season of seasonsOf(league))
    for (const { date, sideId, playerId, weekId, points, note } of pointsByHandIn(league, season))
      rows.push([date, season.name, ...namesOf(sideId, playerId), weekId ? "playoff" : "hand", points, note]);
  return rows;
}
