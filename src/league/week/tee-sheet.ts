// A week's tee sheet: which group each side is in, and when and where that group starts.

import { at } from "../../base/lists.js";
import type { Lineup } from "../../db/schema/index.js";
import { type TeeOff, teeOff } from "../../golf/tee-sheet.js";
import type { League } from "../league.js";
import { type PairedWeek, pairedWeekById, updateTerms, type Week } from "./finding.js";

export function lineupOf({ terms }: PairedWeek, team: number): Lineup {
  return at(terms.lineups, team - 1);
}

/**
 * Returns the number of a team's playing group. The two sides of a fixture count as one group, even if they
 * need several tee times.
 */
export function groupOf(week: PairedWeek, team: number): number {
  return lineupOf(week, team).group;
}

export function teeOffOf(week: PairedWeek, team: number): TeeOff {
  return groupTeeOff(week, groupOf(week, team));
}

export function groupTeeOff(week: PairedWeek, group: number): TeeOff {
  const { settings, lineups, layouts } = week.terms;
  const holes = Object.values(layouts)[0]?.holes.map(({ number }) => number) ?? [];
  const lastGroup = settings.shotgun ? Math.max(...lineups.map((lineup) => lineup.group)) : 0;
  return teeOff(group, lastGroup, holes, settings);
}

export function saveLineups(league: League, week: Week, change: (lineups: Lineup[]) => Lineup[]): PairedWeek {
  return updateTerms(league, week, { lineups: change(pairedWeekById(league, week.id).terms.lineups) });
}

export function editLineup(league: League, week: Week, team: number, changes: Partial<Lineup>): PairedWeek {
  return saveLineups(league, week, (all) => all.with(team - 1, { ...at(all, team - 1), ...changes }));
}
