import { and, eq, lt, type SQL } from "drizzle-orm";
import type { SQLiteColumn } from "drizzle-orm/sqlite-core";
import { DAY_MS, dayIn } from "../base/dates.js";
import { dailyBackup } from "../db/backup.js";
import { transact } from "../db/db.js";
import { departures, imports, linkCodes, stashes, warnings } from "../db/schema/index.js";
import { wipe } from "../db/wipe.js";
import type { Runtime } from "../runtime/runtime.js";

/**
 * Makes the day's backup and deletes expired rows, such as old link codes and import previews. It is safe to
 * run at any time.
 */
export async function runHousekeeping({ db, now }: Runtime): Promise<void> {
  const time = now();
  const olderThan = (days: number, column: SQLiteColumn): SQL => lt(column, time - days * DAY_MS);
  transact(db, () => {
    db.delete(linkCodes).where(lt(linkCodes.expiresAt, time)).run();
    db.delete(imports)
      .where(and(eq(imports.state, "previewed"), olderThan(1, imports.createdAt)))
      .run();
    db.delete(stashes).where(olderThan(90, stashes.createdAt)).run();
    db.delete(departures).where(olderThan(365, departures.at)).run();
    // Warnings are forgotten after a month, so that organisers are warned again about a fault that is still
    // there.
    db.delete(warnings).where(olderThan(30, warnings.createdAt)).run();
  });
  wipe(db, "running");
  await dailyBackup(db.$client, dayIn("UTC", time));
}
