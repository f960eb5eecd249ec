import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { migrate } from "drizzle-orm/better-sqlite3/migrator";
import { copyBeforeMigration, requireNotLost } from "./backup.js";
import type { Db } from "./db.js";
import { checkIntact } from "./faults.js";
import { MIGRATIONS_FOLDER, migrationState } from "./migrations.js";
import { requireFilePath } from "./paths.js";
import { watchWeeks } from "./week-stamps.js";
import { wipe } from "./wipe.js";

/** Opens a database, or makes it, and brings it up to date. */
export function openDatabase(path: string, migrationsFolder = MIGRATIONS_FOLDER): Db {
  if (path !== ":memory:") {
    requireFilePath(path);
    requireNotLost(path);
    mkdirSync(dirname(path), { recursive: true });
  }
  const sqlite = new Database(path);
  try {
    checkIntact(sqlite);
    const { applied, pending } = migrationState(sqlite, migrationsFolder);
    sqlite.pragma("journal_mode = wal");
    sqlite.pragma("synchronous = full");
    // Removed members' data must not linger in free pages.
    sqlite.pragma("secure_delete = on");
    // Otherwise the undo log of each batch spills into a file of its own.
    sqlite.pragma("temp_store = memory");
    const db = drizzle({ client: sqlite, casing: "snake_case" });
    if (pending > 0) {
      if (applied > 0) copyBeforeMigration(sqlite, applied);
      // drizzle-kit alters a table by rebuilding it, and with foreign keys on, the drop would cascade.
      sqlite.pragma("foreign_keys = off");
      migrate(db, { migrationsFolder });
    }
    sqlite.pragma("foreign_keys = on");
    wipe(db, "starting");
    watchWeeks(db);
    return db;
  } catch (error) {
    sqlite.close();
    throw error;
  }
}
