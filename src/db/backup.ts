import { copyFileSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import Database from "better-sqlite3";
import type { IsoDate } from "../base/dates.js";
import { Refusal } from "../base/refusal.js";
import { checkIntact } from "./faults.js";
import { lockDatabase } from "./lock.js";
import { migrationState } from "./migrations.js";
import { requireFilePath } from "./paths.js";

const DAILY_COPIES = 14;

/** Where a copy of the database at `path` goes: `backups/fairway.db.LABEL` beside it. */
function copyPath(path: string, label: string): string {
  mkdirSync(folderOf(path), { recursive: true });
  return join(folderOf(path), `${basename(path)}.${label}`);
}

function folderOf(path: string): string {
  return join(dirname(path), "backups");
}

/** The whole daily copies, oldest first. */
function dailiesOf(path: string): string[] {
  const names = existsSync(folderOf(path)) ? readdirSync(folderOf(path)) : [];
  return names
    .filter((name) => name.startsWith(`${basename(path)}.daily-`) && /\d$/.test(name))
    .sort()
    .map((name) => join(folderOf(path), name));
}

/** Starting afresh in place of a lost file would, in time, push out every good copy of it. */
export function requireNotLost(path: string): void {
  const latest = dailiesOf(path).at(-1);
  if (!latest || statSync(path, { throwIfNoEntry: false })?.size) return;
  throw new Refusal(
    `${path} is missing or empty, but has been in use. Bring it back with: fairway restore ${latest}\nTo start afresh instead, move ${folderOf(path)} away.`,
  );
}

export function copyBeforeMigration(sqlite: Database.Database, applied: number): void {
  const target = copyPath(sqlite.name, `before-migration-${applied}`);
  const partial = `${target}.partial`;
  try {
    rmSync(partial, { force: true });
    sqlite.prepare("vacuum into ?").run(partial);
    renameSync(partial, target);
  } finally {
    rmSync(partial, { force: true });
  }
}

/** A consistent copy, made a few pages at a time while the bot runs. `target` appears only when it is whole. */
async function copy(sqlite: Database.Database, target: string): Promise<void> {
  const partial = `${target}.partial`;
  try {
    rmSync(partial, { force: true });
    await sqlite.backup(partial);
    // One file that opens anywhere, with no write-ahead log beside it.
    const copied = new Database(partial);
    copied.pragma("journal_mode = delete");
    copied.close();
    renameSync(partial, target);
  } finally {
    rmSync(partial, { force: true });
  }
}

/** Makes the day's copy unless it is there, and drops the oldest. */
export async function dailyBackup(sqlite: Database.Database, today: IsoDate): Promise<void> {
  if (sqlite.memory) return;
  const target = copyPath(sqlite.name, `daily-${today}`);
  if (existsSync(target)) return;
  await copy(sqlite, target);
  for (const old of dailiesOf(sqlite.name).slice(0, -DAILY_COPIES)) rmSync(old);
}

/** Opens an existing Fairway database for reading, having checked it. The caller closes it. */
export function openChecked(path: string): Database.Database {
  if (!existsSync(path)) throw new Refusal(`There is no database at ${path}.`);
  requireFilePath(path);
  const sqlite = new Database(path, { readonly: true });
  try {
    checkIntact(sqlite);
    if (migrationState(sqlite).applied === 0)
      throw new Refusal(`${path} is empty: it holds no Fairway data.`);
    return sqlite;
  } catch (error) {
    sqlite.close();
    if (!isDamage(error)) throw error;
    throw new Refusal(
      `${path} is damaged, or is not a database. Nothing was changed. Use one of the copies in the backups folder, with: fairway restore FILE`,
    );
  }
}

export async function backUp(path: string, target: string): Promise<void> {
  requireFilePath(target);
  if (existsSync(target)) throw new Refusal(`${target} exists already. Choose a new name for the copy.`);
  const sqlite = openChecked(path);
  try {
    mkdirSync(dirname(target), { recursive: true });
    await copy(sqlite, target);
  } finally {
    sqlite.close();
  }
}

/** Replaces the database with a checked copy. Gives where the one it replaced was put, if there was one. */
export async function restoreFrom(path: string, source: string, now: Date): Promise<string | null> {
  const owner = statSync(path, { throwIfNoEntry: false })?.uid;
  if (owner !== undefined && owner !== (process.getuid?.() ?? owner))
    throw new Refusal(
      `${path} belongs to another user, who could not write to the new one. Run this as that user.`,
    );
  const unlock = lockDatabase(path);
  const incoming = `${path}.incoming`;
  try {
    rmSync(incoming, { force: true });
    await backUp(source, incoming);
    const label = `before-restore-${now.toISOString().replaceAll(":", "")}`;
    const kept = existsSync(path) && statSync(path).isFile() ? copyPath(path, label) : null;
    if (kept) keepAs(path, kept);
    // The old file's log must not be applied to the new one. Until the one rename, `path` is the old database.
    try {
      for (const suffix of ["-wal", "-shm"]) rmSync(path + suffix, { force: true });
      renameSync(incoming, path);
    } catch (error) {
      if (kept && existsSync(`${kept}-wal`)) copyFileSync(`${kept}-wal`, `${path}-wal`);
      throw error;
    }
    return kept;
  } finally {
    rmSync(incoming, { force: true });
    unlock();
  }
}

/** Copies a database that may be damaged, as it is. A sound one first takes in its log, and so no longer needs it. */
function keepAs(path: string, kept: string): void {
  const suffixes = ["", "-wal"];
  try {
    for (const suffix of suffixes) if (existsSync(path + suffix)) copyFileSync(path + suffix, kept + suffix);
    if (existsSync(`${path}-wal`)) takeInLog(path);
  } catch (error) {
    for (const suffix of suffixes) rmSync(kept + suffix, { force: true });
    throw error;
  }
}

function takeInLog(path: string): void {
  const sqlite = new Database(path);
  try {
    sqlite.pragma("wal_checkpoint(truncate)");
  } catch (error) {
    if (!isDamage(error)) throw error;
  } finally {
    sqlite.close();
  }
}

function isDamage(error: unknown): boolean {
  return error instanceof Database.SqliteError && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code);
}
