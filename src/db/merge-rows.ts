// Points everything that refers to one row at another, as each table declares, so that no cascade has anything to delete.
import { isDeepStrictEqual } from "node:util";
import { and, eq, ne } from "drizzle-orm";
import type { Db } from "./db.js";
import {
  columnOf,
  type Reference,
  ROWID,
  referencesTo,
  rewrite,
  rowsWhere,
  rowsWithJsonIds,
  TABLES,
  type Table,
} from "./tables.js";

/** The first reason that any table has why two players cannot be merged. */
export function obstacleToMerge(db: Db, fromId: number, intoId: number): string | undefined {
  return TABLES.map(({ merge }) =>
    merge === "move" ? undefined : merge?.obstacle?.(db, fromId, intoId),
  ).find(Boolean);
}

/** Afterwards nothing refers to the row `fromId` of `target`, and it can be deleted. */
export function moveReferences(
  db: Db,
  leagueId: number,
  target: Table,
  fromId: number,
  intoId: number,
): void {
  for (const reference of referencesTo(target)) moveRows(db, leagueId, reference, fromId, intoId);
  for (const { table, rowid, row, change } of rowsWithJsonIds(db, leagueId, target)) {
    const changed = change(row, (name, id) => (name === target.name && id === fromId ? intoId : id));
    if (
      !isDeepStrictEqual(
        changed,
        change(row, (_, id) => id),
      )
    )
      rewrite(db, table, rowid, changed);
  }
}

function moveRows(
  db: Db,
  leagueId: number,
  { from: table, key, column }: Reference,
  fromId: number,
  intoId: number,
): void {
  const { adjust, combine } = typeof table.merge === "object" ? table.merge : {};
  const uniqueKey = table.uniqueKeys.find((keys) => keys.includes(key));
  if (!adjust && !uniqueKey) {
    rewrite(db, table, eq(column, fromId), { [key]: intoId });
    return;
  }
  for (const { rowid, row } of rowsWhere(db, table, eq(column, fromId))) {
    const moved = adjust ? adjust({ ...row, [key]: intoId }) : { ...row, [key]: intoId };
    const sameKey = moved && uniqueKey?.map((part) => eq(columnOf(table, part), moved[part]));
    const [held] = sameKey ? rowsWhere(db, table, and(ne(ROWID, rowid), ...sameKey)) : [];
    if (!moved || !held) {
      rewrite(db, table, rowid, moved);
      continue;
    }
    if (!combine) throw new Error(`The table ${table.name} does not say how two of its rows are combined`);
    const combined = combine(held.row, moved);
    const [stays, goes] = combined.id === held.row.id ? [held.rowid, rowid] : [rowid, held.rowid];
    // Only a table with an `id` is referred to, and its ids are its rowids.
    moveReferences(db, leagueId, table, goes, stays);
    rewrite(db, table, goes, null);
    rewrite(db, table, stays, combined);
  }
}
