// Checks the lines of a league's file against each other: references, unique keys, and what each table declares.
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import { groupBy } from "../../base/lists.js";
import { cachedIn } from "../../base/once.js";
import { Refusal } from "../../base/refusal.js";
import type { FileContents, Row } from "../../db/declare-table.js";
import { entries } from "../../db/schema/index.js";
import { need } from "../../db/schema/values.js";
import { TABLES, tableOf } from "../../db/tables.js";
import { checkRules } from "../../golf/rule-check.js";
import { completeSettings } from "../../settings/settings.js";
import { type Archive, type FiledTable, rowsOf, TABLES_IN_FILE } from "./format.js";

function contentsOf(archive: Archive): FileContents {
  const taken = new Set<string>();
  const groups = new Map<string, Map<unknown, Row[]>>();
  function rowsWith<T extends SQLiteTable>(
    table: T,
    column: string,
    value: number,
  ): ReturnType<typeof rowsOf<T>>;
  function rowsWith(table: SQLiteTable, column: string, value: number): Row[] {
    const key = `${tableOf(table).name} ${column}`;
    const group = cachedIn(groups, key, () => groupBy(rowsOf(archive, table), (row) => row[column]));
    return group.get(value) ?? [];
  }
  return {
    rowsWith,
    row(table, number) {
      const row = rowsOf(archive, table)[number - 1];
      if (row) return row;
      throw new Refusal(
        `There is no ${TABLES_IN_FILE.find((filed) => filed.table.schema === table)?.kind} ${number}.`,
      );
    },
    once(key, cause) {
      need(!taken.has(key), cause);
      taken.add(key);
    },
  };
}

function checkRow({ table, kind, check }: FiledTable, row: Row, number: number, file: FileContents): void {
  for (const { key, to } of table.references) {
    if (!row[key]) continue;
    file.row(to.schema, Number(row[key]));
    need(
      to !== table || Number(row[key]) < number,
      `The ${kind} refers to one that does not come before it.`,
    );
  }
  table.jsonIds?.change(row, (name, id, passing) => {
    if (!passing) for (const other of TABLES) if (other.name === name) file.row(other.schema, id);
    return id;
  });
  for (const [n, keys] of table.uniqueKeys.entries()) {
    const values = keys.map((key) => row[key]);
    if (!values.includes(null)) file.once(`${n} ${values.join("\n")}`, `The ${kind} comes twice.`);
  }
  check?.(row, file, number);
}

/**
 * Yields a check for each line of a league file, with the line's kind and its number among lines of that
 * kind. A check throws a refusal if it fails.
 */
export function* checksOf(archive: Archive): Generator<[kind: string, number: number, check: () => void]> {
  for (const [n, { chosen, schedule }] of archive.league.entries())
    yield [
      "league",
      n + 1,
      () => {
        need(n === 0, "The file has two leagues.");
        checkRules(completeSettings(chosen));
        need(
          schedule.every(({ kind, time }) => time || kind === "play"),
          "A scheduled job has no time.",
        );
      },
    ];
  for (const filed of TABLES_IN_FILE) {
    const file = contentsOf(archive);
    for (const [n, row] of rowsOf(archive, filed.table.schema).entries())
      yield [filed.kind, n + 1, () => checkRow(filed, row, n + 1, file)];
  }
  const file = contentsOf(archive);
  for (const [n, { entryId }] of archive.card.entries())
    yield [
      "card",
      n + 1,
      () => {
        file.row(entries, entryId);
        file.once(String(entryId), "The card comes twice.");
      },
    ];
}
