// Players whom an organiser wants in one team, or never in one.
import { and, eq, getTableColumns } from "drizzle-orm";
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

/** A pair has one wish at most; null takes it away. */
export function setWish({ db }: League, a: number, b: number, kind: Wish["kind"] | null): void {
  const [firstId, secondId] = [Math.min(a, b), Math.max(a, b)];
  if (kind === null) {
    db.delete(wishes)
      .where(and(eq(wishes.firstId, firstId), eq(wishes.secondId, secondId)))
      .run();
    return;
  }
  db.insert(wishes)
    .values({ firstId, secondId, kind })
    .onConflictDoUpdate({ target: [wishes.firstId, wishes.secondId], set: { kind } })
    .run();
}
