// Reads and writes the fixture list, which is stored as nights that each hold some fixtures.
import { and, eq } from "drizzle-orm";
import type { IsoDate } from "../../base/dates.js";
import { groupBy } from "../../base/lists.js";
import { jsonRows } from "../../db/json-rows.js";
import { deleteRows, insertRow } from "../../db/rows.js";
import { fixtures, nights } from "../../db/schema/index.js";
import type { League } from "../league.js";

export type Fixture = typeof fixtures.$inferSelect;
export type NewFixture = Omit<Fixture, "id" | "nightId">;

export interface Night extends Readonly<typeof nights.$inferSelect> {
  /** The night's fixtures in the order of play, including byes. */
  fixtures: Fixture[];
}

export type NewNight = Pick<Night, "date" | "kind"> & Partial<Pick<Night, "stretch" | "field" | "importId">>;

/**
 * Returns the league's nights with their fixtures, oldest first, or only the night of `date` if it is given.
 */
export function nightsOf({ db, id }: League, date?: IsoDate): Night[] {
  const ours = and(eq(nights.leagueId, id), date === undefined ? undefined : eq(nights.date, date));
  const rows = db.select().from(nights).where(ours).orderBy(nights.date).all();
  if (rows.length === 0) return [];
  const found = db
    .select({ all: jsonRows(fixtures) })
    .from(fixtures)
    .innerJoin(nights, eq(nights.id, fixtures.nightId))
    .where(ours)
    .get();
  const byNight = groupBy(found?.all.sort((a, b) => a.id - b.id) ?? [], ({ nightId }) => nightId);
  return rows.map((night) => ({ ...night, fixtures: byNight.get(night.id) ?? [] }));
}

export function nightOn(league: League, date: IsoDate): Night | undefined {
  return nightsOf(league, date)[0];
}

export function removeNight({ db, id }: League, date: IsoDate): void {
  deleteRows(db, nights, { leagueId: id, date });
}

/** Stores a night and its fixtures, replacing any night on the same date. */
export function saveNight(league: League, night: NewNight, list: readonly NewFixture[]): void {
  const { db, id: leagueId } = league;
  const { date, kind, stretch, field, importId } = night;
  removeNight(league, date);
  const nightId = insertRow(db, nights, { leagueId, date, kind, stretch, field, importId });
  for (const { kind, homeId, awayId, due } of list)
    insertRow(db, fixtures, { nightId, kind, homeId, awayId, due });
}

/** Makes a fixture that has not been moved from another night. Without `awayId`, the fixture is a bye. */
export function newFixture(kind: Fixture["kind"], homeId: number, awayId: number | null = null): NewFixture {
  return { kind, homeId, awayId, due: null };
}

/** Whether the side has this fixture, be it a match or a bye. */
export function involves({ homeId, awayId }: NewFixture, side: { id: number }): boolean {
  return homeId === side.id || awayId === side.id;
}

/** The ids of the sides that have a match. */
export function sidesPlaying(list: readonly NewFixture[]): number[] {
  return list.flatMap(({ homeId, awayId }) => (awayId === null ? [] : [homeId, awayId]));
}
