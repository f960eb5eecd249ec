// Matches that have been taken off their nights, and are waiting for a new day.

import { eq, getTableColumns } from "drizzle-orm";
import type { IsoDate } from "../../base/dates.js";
import { deleteRows, insertRow } from "../../db/rows.js";
import { postponed, sides } from "../../db/schema/index.js";
import type { League } from "../league.js";
import type { NewFixture } from "./nights.js";
import { seasonStart } from "./seasons.js";
import { sideLookup } from "./sides.js";

export type PostponedMatch = typeof postponed.$inferSelect;

/** The running season's postponed matches, oldest first. A match of a side that has left the league is not among them. */
export function postponedMatches(league: League): PostponedMatch[] {
  const all = league.db
    .select(getTableColumns(postponed))
    .from(postponed)
    .innerJoin(sides, eq(sides.id, postponed.homeId))
    .where(eq(sides.leagueId, league.id))
    .orderBy(postponed.due, postponed.id)
    .all();
  if (all.length === 0) return [];
  const [sideOf, start] = [sideLookup(league), seasonStart(league)];
  return all.filter(
    ({ homeId, awayId, due }) => due >= start && !sideOf(homeId).removed && !sideOf(awayId).removed,
  );
}

/** Adds a match that was due on `date` to the list of postponed matches. A bye is ignored. */
export function addPostponed({ db }: League, { kind, homeId, awayId, due }: NewFixture, date: IsoDate): void {
  if (awayId !== null) insertRow(db, postponed, { kind, homeId, awayId, due: due ?? date });
}

export function removePostponed({ db }: League, { id }: PostponedMatch): void {
  deleteRows(db, postponed, { id });
}
