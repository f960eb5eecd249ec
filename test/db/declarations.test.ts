// Holds each table's declaration against the real database, so that no new table or column can be forgotten.
import { toSnakeCase } from "drizzle-orm/casing";
import { expect, test } from "vitest";
import { openDatabase } from "../../src/db/open.js";
import { ownersOf, TABLES } from "../../src/db/tables.js";
import { TABLES_IN_FILE } from "../../src/files/league-file/format.js";

const sqlite = openDatabase(":memory:").$client;
const NAMES = sqlite
  .prepare(
    "select name from sqlite_schema where type = 'table' and name not glob 'sqlite_*' and name not glob '__*'",
  )
  .pluck()
  .all();

const declared = (name) => TABLES.find((table) => table.name === name);

/** Every foreign key of the database, with the name that the schema gives its column. */
const KEYS = NAMES.flatMap((name) =>
  sqlite.pragma(`foreign_key_list(${name})`).map(({ table: to, from: column, on_delete }) => {
    const from = declared(name);
    const key = Object.keys(from?.columns ?? {}).find((key) => toSnakeCase(key) === column);
    return { from, key, to, cascades: on_delete === "CASCADE", title: `${name}.${column}` };
  }),
);
const TO_PLAYERS = KEYS.filter(({ to }) => to === "players");
const titles = (keys) => keys.map(({ title }) => title);

test("every table of the database is declared", () => {
  expect(TABLES.map(({ name }) => name).sort()).toEqual(NAMES.toSorted());
});

test("every reference to a player says what merging and erasing do", () => {
  expect(TO_PLAYERS.length).toBeGreaterThan(10);
  expect(titles(TO_PLAYERS.filter(({ from, key }) => !from.merge || !from.erase?.[key]))).toEqual([]);
});

test("rows that a merge could make alike are combined, dropped or an obstacle to it", () => {
  const merged = new Set(["players", ...TABLES.flatMap(({ name, merge }) => (merge?.combine ? name : []))]);
  const unsettled = KEYS.filter(
    ({ from, key, to }) =>
      merged.has(to) && from.uniqueKeys.some((keys) => keys.includes(key)) && typeof from.merge !== "object",
  );
  expect(titles(unsettled)).toEqual([]);
});

test("no cascade of a merge or an erasure deletes rows that are not declared to go", () => {
  // Merging deletes the second copy of a round, and scrubbers delete posts and waiting imports.
  const losingRows = new Set(["rounds", "posts", "imports"]);
  for (const { name, erase = {}, names = {} } of TABLES)
    if (
      [...Object.values(erase), ...Object.values(names)].some(
        (rule) => rule === "delete" || rule instanceof Function,
      )
    )
      losingRows.add(name);
  const silent = [];
  for (const name of losingRows)
    for (const { from, key, title } of KEYS.filter(({ to, cascades }) => to === name && cascades)) {
      losingRows.add(from.name);
      const isKept = Object.values(from.erase ?? {}).includes("keep");
      if (isKept || !from.goesWith?.includes(key)) silent.push(title);
    }
  expect(silent).toEqual([]);
});

test("every text column says whether it can hold a name", () => {
  const undeclared = TABLES.flatMap(({ name, columns, names, noNames }) =>
    sqlite
      .pragma(`table_info(${name})`)
      .filter(({ type }) => /text|blob/i.test(type))
      .filter((text) => {
        const [key, column] = Object.entries(columns).find(([key]) => toSnakeCase(key) === text.name) ?? [];
        return !column?.enumValues && !names?.[key] && !noNames?.includes(key);
      })
      .map((text) => `${name}.${text.name}`),
  );
  expect(undeclared).toEqual([]);
});

test("every row can be traced to its league, but for stashed buttons", () => {
  const adrift = TABLES.filter((table) => !table.columns.leagueId && !ownersOf(table)[0]?.column.notNull);
  expect(adrift.map(({ name }) => name).sort()).toEqual(["leagues", "stashes"]);
});

test("every row of a league's file can be staged, undone and written without what stays behind", () => {
  const faulty = TABLES_IN_FILE.filter(
    ({ table }) =>
      (table.columns.leagueId && !table.columns.importId) ||
      table.references.some(({ to, column }) => to.file === "stays behind" && column.notNull),
  );
  expect(faulty.map(({ kind }) => kind)).toEqual([]);
  const kinds = [...TABLES_IN_FILE.map(({ kind }) => kind), "league", "card", "answer"];
  expect(new Set(kinds).size).toBe(kinds.length);
});
