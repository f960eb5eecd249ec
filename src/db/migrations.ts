import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type Database from "better-sqlite3";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { Refusal } from "../base/refusal.js";

/** Found through the package's own name, which works from the source and from the build alike. */
export const MIGRATIONS_FOLDER = join(
  dirname(createRequire(import.meta.url).resolve("fairway-bot/package.json")),
  "migrations",
);

/** How many migrations a database has had, and how many it lacks. Refuses another program's, or a newer one. */
export function migrationState(
  sqlite: Database.Database,
  migrationsFolder = MIGRATIONS_FOLDER,
): { applied: number; pending: number } {
  const tables = sqlite.prepare("select name from sqlite_master where type = 'table'").pluck().all();
  const tracked = tables.includes("__drizzle_migrations");
  const applied = tracked ? sqlite.prepare("select created_at from __drizzle_migrations").pluck().all() : [];
  if (tables.length > (tracked ? 1 : 0) && !(tracked && tables.includes("leagues"))) {
    throw new Refusal("This database belongs to another program. Nothing was changed.");
  }
  const known = readMigrationFiles({ migrationsFolder }).map(({ folderMillis }) => folderMillis);
  if (applied.some((time) => !known.includes(Number(time)))) {
    throw new Refusal(
      "This database was written by a newer Fairway. Nothing was changed. Upgrade Fairway, or restore the copy made before that upgrade.",
    );
  }
  return { applied: applied.length, pending: known.length - applied.length };
}
