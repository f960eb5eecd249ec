// Faults that only a person can mend. The bot may be unable to post, so they go with an organiser's next reply.

import { and, eq, sql } from "drizzle-orm";
import { perDatabase } from "../db/db.js";
import { explainStorageFault } from "../db/faults.js";
import { warnings } from "../db/schema/index.js";
import type { League } from "./league.js";

const untold = perDatabase((db) =>
  db
    .select()
    .from(warnings)
    .where(and(eq(warnings.leagueId, sql.placeholder("league")), eq(warnings.told, false)))
    .prepare(),
);

/** False if the league has had this warning already. */
export function warn({ db, id, now }: League, text: string): boolean {
  return (
    db.insert(warnings).values({ leagueId: id, text, createdAt: now }).onConflictDoNothing().run().changes > 0
  );
}

export function takeWarnings({ db, id }: League): string[] {
  const texts = untold(db)
    .all({ league: id })
    .map(({ text }) => text);
  try {
    if (texts.length > 0) db.update(warnings).set({ told: true }).where(eq(warnings.leagueId, id)).run();
  } catch (error) {
    // The command that they go with has been saved, so it must not fail now. They are told again next time.
    if (!explainStorageFault(error)) throw error;
  }
  return texts;
}

/** False if the league has no such warning. */
export function withdrawWarning({ db, id }: League, text: string): boolean {
  const mended = and(eq(warnings.leagueId, id), eq(warnings.text, text));
  return db.delete(warnings).where(mended).run().changes > 0;
}
