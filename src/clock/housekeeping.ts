import { and, eq, lt } from "drizzle-orm";
import { DAY_MS, dayIn } from "../base/dates.js";
import { dailyBackup } from "../db/backup.js";
import { transact } from "../db/db.js";
import { departures, imports, linkCodes, stashes, warnings } from "../db/schema/index.js";
import { wipe } from "../db/wipe.js";
import type { Runtime } from "../runtime/runtime.js";

/** Makes the day's backup and drops what has expired. Safe to run at any time. */
export async function keepHouse({ db, now }: Runtime): Promise<void> {
  const time = now();
  transact(db, () => {
    db.delete(linkCodes).where(lt(linkCodes.expiresAt, time)).run();
    db.delete(imports)
      .where(and(eq(imports.state, "previewed"), lt(imports.createdAt, time - DAY_MS)))
      .run();
    db.delete(stashes)
      .where(lt(stashes.createdAt, time - 90 * DAY_MS))
      .run();
    db.delete(departures)
      .where(lt(departures.at, time - 365 * DAY_MS))
      .run();
    // A fault that is still there after a month is worth telling again.
    db.delete(warnings)
      .where(lt(warnings.createdAt, time - 30 * DAY_MS))
      .run();
  });
  wipe(db, "running");
  await dailyBackup(db.$client, dayIn("UTC", time));
}
