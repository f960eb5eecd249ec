// Every table's declaration, joined with what drizzle knows of its columns, keys and references.
import { and, eq, getTableColumns, getTableName, inArray, is, isNull, or, type SQL, sql } from "drizzle-orm";
import { getTableConfig, SQLiteColumn, type SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Db } from "./db.js";
import { type Declaration, declarations, type Row } from "./declare-table.js";
import { imports } from "./schema/index.js";

export interface Table extends Declaration {
  schema: SQLiteTable;
  name: string;
  columns: Record<string, SQLiteColumn>;
  primaryKey: string[];
  /** The primary key, the unique indexes and the declared one, but for a plain `id`. */
  uniqueKeys: string[][];
  /** The foreign keys, but for `leagueId` and `importId`. */
  references: Reference[];
}

export interface Reference {
  from: Table;
  key: string;
  column: SQLiteColumn;
  to: Table;
  cascades: boolean;
}

const described = new Map<SQLiteTable, Table>();

/** Each table comes after those that it refers to. */
export const TABLES: Table[] = [];

export function tableOf(schema: SQLiteTable): Table {
  const known = described.get(schema);
  if (known) return known;
  const { name, columns, primaryKeys, indexes, foreignKeys } = getTableConfig(schema);
  const declaration = declarations.get(schema);
  if (!declaration) throw new Error(`The table ${name} has no declaration`);
  const keysOf = (some: unknown[]): string[] =>
    some.flatMap((one) => (is(one, SQLiteColumn) ? one.name : []));
  const primaryKey = keysOf(primaryKeys[0]?.columns ?? columns.filter(({ primary }) => primary));
  const indexed = indexes.flatMap(({ config }) => (config.unique ? [keysOf(config.columns)] : []));
  const uniqueKeys = [primaryKey, ...indexed, declaration.unique ?? ["id"]].filter(
    (key) => !key.includes("id"),
  );
  const table: Table = {
    ...declaration,
    schema,
    name,
    columns: getTableColumns(schema),
    primaryKey,
    uniqueKeys,
    references: [],
  };
  described.set(schema, table);
  for (const { reference, onDelete } of foreignKeys) {
    const { columns, foreignTable } = reference();
    const to = tableOf(foreignTable);
    for (const column of columns.filter(({ name }) => name !== "leagueId" && name !== "importId"))
      table.references.push({ from: table, key: column.name, column, to, cascades: onDelete === "cascade" });
  }
  declaration.jsonIds?.of.forEach(tableOf);
  TABLES.push(table);
  return table;
}

// Starting in order of name makes the order of the tables the same, whichever module was loaded first.
for (const schema of [...declarations.keys()].sort((a, b) => (getTableName(a) < getTableName(b) ? -1 : 1)))
  tableOf(schema);

export const ROWS_A_STEP = 250;

export const ROWID = sql<number>`rowid`;

export function columnOf({ name, columns }: Table, key: string): SQLiteColumn {
  const column = columns[key];
  if (!column) throw new Error(`The table ${name} has no column ${key}`);
  return column;
}

export function referencesTo(table: Table): Reference[] {
  return TABLES.flatMap(({ references }) => references.filter(({ to }) => to === table));
}

/** The references whose targets take the row with them when they are deleted. The first is the row's owner. */
export function ownersOf({ goesWith = [], references }: Table): Reference[] {
  return goesWith.flatMap((owner) => references.filter(({ key, cascades }) => cascades && key === owner));
}

/** A list of any length, for `inArray`. */
export function among(ids: Iterable<number>): SQL {
  return sql`(select value from json_each(${JSON.stringify([...ids])}))`;
}

export function isNotStaged({ columns: { importId } }: Table): SQL | undefined {
  return (
    importId &&
    sql`(${importId} is null or ${importId} not in (select id from ${imports} where state = 'staging'))`
  );
}

/** True of the table's rows that are the league's: neither they nor their owners are being imported or undone. */
export function belongsTo(leagueId: number, table: Table): SQL | undefined {
  const league = table.name === "leagues" ? table.columns.id : table.columns.leagueId;
  const owned = ownersOf(table).map(({ column, to }) =>
    or(
      column.notNull ? undefined : isNull(column),
      inArray(column, sql`(select id from ${to.schema} where ${belongsTo(leagueId, to)})`),
    ),
  );
  return and(league && eq(league, leagueId), isNotStaged(table), ...owned);
}

export function rowsWhere(
  db: Db,
  table: Table,
  where: SQL | undefined,
  columns = table.columns,
): { rowid: number; row: Row }[] {
  return db
    .select({ ...columns, rowid: ROWID })
    .from(table.schema)
    .where(where)
    .all()
    .map(({ rowid, ...row }) => ({ rowid, row }));
}

/** Gives new values to the row of that rowid, or to the rows that meet a condition. Null deletes them. */
export function rewrite(
  db: Db,
  { schema }: Table,
  which: number | SQL | undefined,
  values: Row | null,
): void {
  const where = typeof which === "number" ? eq(ROWID, which) : which;
  if (values) db.update(schema).set(values).where(where).run();
  else db.delete(schema).where(where).run();
}

/** The league's rows that may have ids of `target` inside JSON. Each has that column alone. */
export function* rowsWithJsonIds(db: Db, leagueId: number, target: Table) {
  for (const table of TABLES) {
    const { jsonIds } = table;
    if (!jsonIds?.of.includes(target.schema)) continue;
    const only = { [jsonIds.column]: columnOf(table, jsonIds.column) };
    for (const found of rowsWhere(db, table, belongsTo(leagueId, table), only))
      yield { ...found, table, change: jsonIds.change };
  }
}

/** The ids of `target` that the league's JSON cannot do without. */
export function idsNeededByJson(db: Db, leagueId: number, target: Table): Set<number> {
  const needed = new Set<number>();
  for (const { row, change } of rowsWithJsonIds(db, leagueId, target))
    change(row, (name, id, passing) => {
      if (name === target.name && !passing) needed.add(id);
      return id;
    });
  return needed;
}
