import { existsSync, mkdirSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { Refusal } from "../base/refusal.js";
import { requireFilePath } from "./paths.js";

/**
 * Keeps a second bot off a database, until the returned function is called. The lock is SQLite's own, on a file
 * beside the database, so the system releases it however the process ends.
 */
export function lockDatabase(path: string): () => void {
  if (path === ":memory:") return () => {};
  requireFilePath(path);
  mkdirSync(dirname(path), { recursive: true });
  const lock = new Database(`${existsSync(path) ? realpathSync(path) : path}.lock`, { timeout: 0 });
  try {
    lock.pragma("journal_mode = memory");
    lock.exec("begin exclusive");
  } catch (error) {
    lock.close();
    if (!(error instanceof Database.SqliteError) || error.code !== "SQLITE_BUSY") throw error;
    throw new Refusal(`Another Fairway is already running on ${path}. Stop it first.`);
  }
  return () => lock.close();
}
