// Reads and writes the rows of one table that have given values in given columns, as most queries do.
// A query that needs a join or any other condition is written with drizzle itself.
import { and, eq, type SQL, sql } from "drizzle-orm";
import type { SQLiteTable, SQLiteUpdateSetSource } from "drizzle-orm/sqlite-core";
import { at } from "../base/lists.js";
import { cachedIn } from "../base/once.js";
import { type Db, perDatabase } from "./db.js";
import type { Row } from "./declare-table.js";
import { columnOf, tableOf } from "./tables.js";

type RowOf<T extends SQLiteTable> = T["$inferSelect"];

/** The value that each of some columns must have. As in SQL, null is equal to nothing. */
type Match<T extends SQLiteTable> = Partial<RowOf<T>>;

/** Prepares a statement once for each table and set of columns, since that costs far more than running it. */
function preparedOnce<S>(prepare: (db: Db, table: SQLiteTable, keys: string[], order: string[]) => S) {
  const statements = perDatabase(() => new Map<string, S>());
  return (db: Db, table: SQLiteTable, values: Row, order: string[] = []): S => {
    const keys = Object.keys(values);
    const name = `${tableOf(table).name} ${keys} ${order}`;
    return cachedIn(statements(db), name, () => prepare(db, table, keys, order));
  };
}

/** The values as SQLite stores them, such as 1 for true and text for JSON. */
function asStored(table: SQLiteTable, values: Row, keys = Object.keys(values)): Row {
  const described = tableOf(table);
  const stored: Row = {};
  for (const key of keys)
    stored[key] = values[key] == null ? null : columnOf(described, key).mapToDriverValue(values[key]);
  return stored;
}

function matching(table: SQLiteTable, keys: string[], valueAt: (key: string) => unknown): SQL | undefined {
  return and(...keys.map((key) => eq(columnOf(tableOf(table), key), valueAt(key))));
}

const selection = preparedOnce((db, table, keys, order) =>
  db
    .select()
    .from(table)
    .where(matching(table, keys, sql.placeholder))
    .orderBy(...order.map((key) => columnOf(tableOf(table), key)))
    .prepare(),
);

const deletion = preparedOnce((db, table, keys) =>
  db
    .delete(table)
    .where(matching(table, keys, sql.placeholder))
    .prepare(),
);

const insertion = preparedOnce((db, table, keys) => {
  // A bare placeholder would have drizzle store a null in a JSON column as the text "null".
  const placeholders = Object.fromEntries(keys.map((key) => [key, sql`${sql.placeholder(key)}`]));
  return db.insert(table).values(placeholders).prepare();
});

/** The matching rows, sorted by the columns of `order`, or else in no promised order. */
export function findRows<T extends SQLiteTable>(
  db: Db,
  table: T,
  match: Match<T>,
  ...order: (keyof RowOf<T> & string)[]
): RowOf<T>[];
export function findRows(db: Db, table: SQLiteTable, match: Row, ...order: string[]): Row[] {
  return selection(db, table, match, order).all(asStored(table, match));
}

export function findRow<T extends SQLiteTable>(db: Db, table: T, match: Match<T>): RowOf<T> | undefined;
export function findRow(db: Db, table: SQLiteTable, match: Row): Row | undefined {
  return selection(db, table, match).get(asStored(table, match));
}

export function updateRows<T extends SQLiteTable>(
  db: Db,
  table: T,
  match: Match<T>,
  values: SQLiteUpdateSetSource<T>,
): void {
  const wanted: Row = match;
  const where = matching(table, Object.keys(wanted), (key) => wanted[key]);
  db.update(table).set(values).where(where).run();
}

/** Returns how many rows were deleted. */
export function deleteRows<T extends SQLiteTable>(db: Db, table: T, match: Match<T>): number {
  return deletion(db, table, match).run(asStored(table, match)).changes;
}

/** Returns the new row's id. An undefined value takes its column's default, and a value with no column is ignored. */
export function insertRow<T extends SQLiteTable>(db: Db, table: T, row: T["$inferInsert"]): number;
export function insertRow(db: Db, table: SQLiteTable, row: Row): number {
  const given = Object.keys(tableOf(table).columns).filter((key) => row[key] !== undefined);
  const values = asStored(table, row, given);
  return Number(insertion(db, table, values).run(values).lastInsertRowid);
}

/** Inserts a row into a table that has an `id`, and returns the row as it was stored. */
export function insertAndRead<T extends SQLiteTable>(db: Db, table: T, row: T["$inferInsert"]): RowOf<T>;
export function insertAndRead(db: Db, table: SQLiteTable, row: Row): Row {
  return at(findRows(db, table, { id: insertRow(db, table, row) }), 0);
}

/** Inserts a row, or gives its values to the row that already has its primary key. */
export function insertOrUpdate<T extends SQLiteTable>(db: Db, table: T, row: T["$inferInsert"]): void;
export function insertOrUpdate(db: Db, table: SQLiteTable, row: Row): void {
  const target = tableOf(table).primaryKey.map((key) => columnOf(tableOf(table), key));
  db.insert(table).values(row).onConflictDoUpdate({ target, set: row }).run();
}
