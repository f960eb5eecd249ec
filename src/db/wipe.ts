// Deleted text lingers in two places. The log holds old pages until it is emptied. And although SQLite is told to
// zero what it deletes, a page keeps copies of rows that were once moved out of it, until the file is rebuilt.
import type { Db } from "./db.js";
import { explainStorageFault } from "./faults.js";

/** Rebuilding holds up every league, so a larger file waits for the next start. */
const QUICK_BYTES = 4 * 2 ** 20;

/** Asks for a later `wipe`. Call this in the transaction that deletes, so that a crash cannot lose the request. */
export function askForWipe({ $client }: Db): void {
  $client.pragma("user_version = 1");
}

/** Removes the lingering copies, if `askForWipe` was called. What a full disk or another reader prevents is done by a later call. */
export function wipe({ $client: sqlite }: Db, bot: "starting" | "running"): void {
  const setting = (name: string): number => Number(sqlite.pragma(name, { simple: true }));
  if (setting("user_version") === 0) return;
  const patience = setting("busy_timeout");
  try {
    sqlite.pragma("busy_timeout = 0");
    const rebuilds = bot === "starting" || setting("page_count") * setting("page_size") <= QUICK_BYTES;
    if (rebuilds) sqlite.exec("vacuum");
    const blocked = setting("wal_checkpoint(truncate)") === 1;
    if (rebuilds && !blocked) sqlite.pragma("user_version = 0");
  } catch (error) {
    if (!explainStorageFault(error)) throw error;
  } finally {
    sqlite.pragma(`busy_timeout = ${patience}`);
  }
}
