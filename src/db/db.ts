import type Database from "better-sqlite3";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { at } from "../base/lists.js";
import { cachedIn } from "../base/once.js";

export type Db = BetterSQLite3Database & { $client: Database.Database };

/** Builds something once for each database: above all a prepared query, for paths that every event takes. */
export function perDatabase<T>(build: (db: Db) => T): (db: Db) => T {
  const built = new WeakMap<Db, T>();
  return (db) => cachedIn(built, db, () => build(db));
}

const transaction = perDatabase((db) => db.$client.transaction((work: () => void) => work()));

/** All of `work` or none of it. Transactions nest. `work` may give a promise, but what follows an await is outside. */
export function transact<T>(db: Db, work: () => T): T {
  const results: [T][] = [];
  transaction(db).immediate(() => {
    results.push([work()]);
  });
  return at(results, 0)[0];
}

/** A commit that does not wait for the disk. Only for bookkeeping that is safe to do again after a power cut. */
export function transactLightly(db: Db, work: () => void): void {
  db.$client.exec("pragma synchronous = normal");
  try {
    transact(db, work);
  } finally {
    db.$client.exec("pragma synchronous = full");
  }
}
