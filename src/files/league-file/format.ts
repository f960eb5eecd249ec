// The file that moves a whole league: a header, then a line of JSON for each row, such as {"player":{"name":"Ann"}},
// and then `END`. Rows refer to each other by number, counting those of each kind from 1. Nulls are left out, and
// ratings and indexes are tenths. Each table's declaration says whether it is in the file, and what it may hold.

import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import type { FileRow, Row } from "../../db/declare-table.js";
import { JOB_KINDS, players, rounds, seasons, tees, weeks } from "../../db/schema/index.js";
import { card, name, ref, time, total, weekday } from "../../db/schema/values.js";
import { columnOf, TABLES, type Table } from "../../db/tables.js";
import { storedSettings } from "../../settings/settings.js";

/**
 * The version of the league file's format. Raise it only when existing content changes its meaning. A new
 * table or column needs no new version, since an older Fairway refuses what it does not know and a newer one
 * defaults what is missing.
 */
export const VERSION = 3;

export const HEADER = z.object({ fairway: z.literal("league"), version: ref });

/** The last line of every league file. A file without it has been cut short. */
export const END = '{"end":true}';

/** The schemas of the lines in a league file that are not rows of a database table. */
export const OTHER_LINES = {
  league: z.strictObject({
    name,
    chosen: storedSettings,
    schedule: z
      .array(z.object({ kind: z.enum(JOB_KINDS), weekday, time: time.nullable() }))
      .max(JOB_KINDS.length),
  }),
  /** One player's scores in one week. The chat messages that they were read from are not exported. */
  card: z.strictObject({ entryId: ref, card, total: total.nullable().default(null) }),
  /**
   * An organiser's answer to a question about an imported spreadsheet, remembered for the next similar file.
   */
  answer: z.strictObject({ key: z.string().regex(/^[\da-f]{10}$/), value: z.string().max(20) }),
};

export type OtherLines = { [K in keyof typeof OTHER_LINES]: z.infer<(typeof OTHER_LINES)[K]> };

/**
 * The whole contents of a league file. `rows` has every table, and the tables that the preview counts are
 * also available by name.
 */
export type Archive = ReturnType<typeof emptyArchive>;

export function emptyArchive() {
  const rows = new Map<SQLiteTable, Row[]>(TABLES_IN_FILE.map(({ table }) => [table.schema, []]));
  const others: { [K in keyof OtherLines]: OtherLines[K][] } = { league: [], card: [], answer: [] };
  const of = <T extends SQLiteTable>(table: T) => rowsOf({ rows }, table);
  return {
    ...others,
    rows,
    player: of(players),
    tee: of(tees),
    round: of(rounds),
    season: of(seasons),
    week: of(weeks),
  };
}

interface Rows {
  rows: Map<SQLiteTable, Row[]>;
}

/**
 * Returns a league file's rows for one table. They have been parsed by that table's schema, so they can
 * safely be given its type.
 */
export function rowsOf<T extends SQLiteTable>(archive: Rows, table: T): FileRow<T["$inferSelect"]>[];
export function rowsOf({ rows }: Rows, table: SQLiteTable): Row[] {
  return rows.get(table) ?? [];
}

export interface FiledTable {
  table: Table;
  kind: string;
  /** The keys of the table's columns that are written to a league file. */
  keys: string[];
  line: z.ZodType<Row>;
  check: Exclude<Table["file"], string>["check"];
}

function schemaOfColumn(table: Table, key: string, declared: z.ZodType | undefined): z.ZodType {
  const { dataType, enumValues, notNull, default: preset } = columnOf(table, key);
  const isReference = table.references.some((reference) => reference.key === key);
  const value =
    declared ?? (isReference ? ref : dataType === "boolean" ? z.boolean() : enumValues && z.enum(enumValues));
  if (!value) throw new Error(`The table ${table.name} does not say what a file may hold as its ${key}`);
  if (!notNull) return value.nullable().default(null);
  return preset === undefined ? value : value.default(preset);
}

/** The tables that are written to a league file, ordered so that each comes after the tables it refers to. */
export const TABLES_IN_FILE: FiledTable[] = TABLES.flatMap((table) => {
  if (table.file === "stays behind") return [];
  const { kind, values, check } = table.file;
  const behind = table.references.flatMap(({ key, to }) => (to.file === "stays behind" ? key : []));
  const keys = Object.keys(table.columns).filter(
    (key) => !["id", "leagueId", "importId", ...behind].includes(key),
  );
  const line = z.strictObject(
    Object.fromEntries(keys.map((key) => [key, schemaOfColumn(table, key, values?.[key])])),
  );
  return { table, kind, keys, line, check };
});

/**
 * For each table name, a map from row numbers in a league file to ids in the database, or the reverse when
 * exporting.
 */
export type Numbering = Map<string, Map<number, number>>;

/**
 * Returns a copy of the row with its references translated through `numbering`. A reference to a row that is
 * not in `numbering` becomes null.
 */
export function renumbered({ table, keys }: FiledTable, row: Row, numbering: Numbering): Row {
  const change = (name: string, id: number): number | undefined => numbering.get(name)?.get(id);
  const changed: Row = {};
  for (const key of keys) changed[key] = row[key];
  for (const { key, to } of table.references)
    if (changed[key]) changed[key] = change(to.name, Number(row[key])) ?? null;
  return table.jsonIds?.change(changed, change) ?? changed;
}
