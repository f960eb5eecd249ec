// Who has had which tee times this season, and who has played in a group with whom.

import { and, desc, eq, inArray, lt, sql } from "drizzle-orm";
import { groupBy } from "../../base/lists.js";
import { entries, weeks } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { type PairedWeek, pairedWeekById, type Week } from "../week/finding.js";
import { groupOf } from "../week/tee-sheet.js";

/** Only this many past weeks are looked at, so that making groups takes no longer in a very long season. */
const WEEKS_REMEMBERED = 30;

/**
 * One player's tee times so far. `first` and `last` count how often they had the first and last group beyond
 * a fair share, and `lateness` is above zero if their times have tended to be late.
 */
interface TeeTimes {
  first: number;
  last: number;
  lateness: number;
}

export interface Company {
  teeTimes: Map<number, TeeTimes>;
  /** How often two players, by their ids, have been in one group without being partners. */
  meetings(a: number, b: number): number;
}

/** A group's place in the order of tee times, from −1 for the first to 1 for the last. */
export function latenessOf(position: number, groups: number): number {
  return groups > 1 ? (2 * position) / (groups - 1) - 1 : 0;
}

/** The weeks of a week's season that have been paired before it, oldest first, each with who played in which team. */
export function earlierWeeks(
  league: League,
  week: Week,
  most: number,
): { week: PairedWeek; teams: Map<number, number[]> }[] {
  const { db } = league;
  const ids = db
    .select({ id: weeks.id })
    .from(weeks)
    .where(
      and(
        eq(weeks.leagueId, league.id),
        eq(weeks.seasonId, week.seasonId),
        lt(weeks.date, week.date),
        inArray(weeks.state, ["paired", "closed"]),
      ),
    )
    .orderBy(desc(weeks.date))
    .limit(most)
    .all();
  const fieldIn = db
    .select({ team: entries.team, playerId: entries.playerId })
    .from(entries)
    .where(eq(entries.weekId, sql.placeholder("id")))
    .prepare();
  return ids.reverse().map(({ id }) => {
    const teams = new Map<number, number[]>();
    for (const { team, playerId } of fieldIn.all({ id }))
      teams.set(team, [...(teams.get(team) ?? []), playerId]);
    return { week: pairedWeekById(league, id), teams };
  });
}

export function groupHistoryOf(league: League, week: Week): Company {
  const teeTimes = new Map<number, TeeTimes>();
  const met = new Map<number, Map<number, number>>();
  for (const { week: past, teams } of earlierWeeks(league, week, WEEKS_REMEMBERED)) {
    const groups = [...groupBy(teams, ([team]) => groupOf(past, team))].sort(([a], [b]) => a - b);
    for (const [position, [, sides]] of groups.entries()) {
      for (const [team, players] of sides) {
        const others = sides.flatMap(([other, ids]) => (other === team ? [] : ids));
        for (const id of players) {
          const { first, last, lateness } = teeTimes.get(id) ?? { first: 0, last: 0, lateness: 0 };
          teeTimes.set(id, {
            first: first + Number(position === 0) - 1 / groups.length,
            last: last + Number(position === groups.length - 1) - 1 / groups.length,
            lateness: lateness + latenessOf(position, groups.length),
          });
          const own = met.get(id) ?? new Map<number, number>();
          met.set(id, own);
          for (const other of others) own.set(other, (own.get(other) ?? 0) + 1);
        }
      }
    }
  }
  return { teeTimes, meetings: (a, b) => met.get(a)?.get(b) ?? 0 };
}
