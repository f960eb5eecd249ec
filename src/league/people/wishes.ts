// Stores an organiser's wishes that two players always be in the same team, or never be.
import { eq, getTableColumns } from "drizzle-orm";
import { deleteRows, insertOrUpdate } from "../../db/rows.js";
import { players, wishes } from "../../db/schema/index.js";
import type { League } from "../league.js";

export type Wish = typeof wishes.$inferSelect;

export function wishesOf({ db, id }: League): Wish[] {
  return db
    .select(getTableColumns(wishes))
    .from(wishes)
    .innerJoin(players, eq(players.id, wishes.firstId))
    .where(eq(players.leagueId, id))
    .all();
}

/**
 * Sets whether two players are kept together or apart, replacing any earlier wish for that pair. Null removes
 * the wish.
 */
export function setWish({ db }: League, a: number, b: number, kind: Wish["kind"] | null): void {
  const [firstId, secondId] = [Math.min(a, b), Math.max(a, b)];
  if (kind === null) deleteRows(db, wishes, { firstId, secondId });
  else insertOrUpdate(db, wishes, { firstId, secondId, kind });
}
