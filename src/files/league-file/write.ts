// Exports a whole league as one file. Nothing in the file depends on database ids, so the same league always
// gives the same bytes.
import { and, eq, inArray, type SQL } from "drizzle-orm";
import { chunk } from "../../base/lists.js";
import { paced } from "../../base/paced.js";
import type { Row } from "../../db/declare-table.js";
import { among, columnOf, isNotStaged, ownersOf, ROWID, ROWS_A_STEP, type Table } from "../../db/tables.js";
import { EMPTY_CARD } from "../../golf/card.js";
import type { League } from "../../league/league.js";
import { accountsOf } from "../../league/people/accounts.js";
import { everyone, unnumbered } from "../../league/people/roster.js";
import { cardsOf, totalsOf } from "../../league/week/cards.js";
import { rememberedAnswers } from "../import/planning/remembered.js";
import { END, type Numbering, OTHER_LINES, renumbered, TABLES_IN_FILE, VERSION } from "./format.js";
import { settingsOf } from "./move.js";

/**
 * Calls `visit` with each of the league's rows in a table, in key order, pausing between batches. The table
 * that owns these rows must already be in `numbering`.
 */
async function eachRow(
  { db, id }: League,
  table: Table,
  numbering: Numbering,
  visit: (row: Row) => void,
): Promise<void> {
  const [owner] = table.columns.leagueId ? [] : ownersOf(table);
  const key = table.primaryKey.map((part) => columnOf(table, part));
  const order = owner && !table.columns.id ? [owner.column, ...key] : key;
  const parts: SQL[] = owner
    ? chunk([...(numbering.get(owner.to.name)?.keys() ?? [])], owner.to.rowsAStep ?? ROWS_A_STEP).map((ids) =>
        inArray(owner.column, among(ids)),
      )
    : [eq(columnOf(table, "leagueId"), id)];
  const rowids: number[] = [];
  await paced(parts, (part) => {
    const found = db
      .select({ rowid: ROWID })
      .from(table.schema)
      .where(and(part, isNotStaged(table)));
    for (const { rowid } of found.orderBy(...order).all()) rowids.push(rowid);
  });
  // Ids give the order in which things were logged or queued, which the file must keep.
  if (table.columns.id) rowids.sort((a, b) => a - b);
  await paced(chunk(rowids, table.rowsAStep ?? ROWS_A_STEP), (some) =>
    db
      .select()
      .from(table.schema)
      .where(inArray(ROWID, among(some)))
      .orderBy(...order)
      .all()
      .forEach(visit),
  );
}

/**
 * Returns the name of each account's owner, by account id. Accounts are not exported, so the file records the
 * author of a change by name.
 */
function namesOfAccounts(league: League): Map<unknown, string> {
  const names = new Map(everyone(league).map(({ id, name }) => [id, unnumbered(name)]));
  return new Map(accountsOf(league).map(({ id, playerId, name }) => [id, names.get(playerId ?? 0) ?? name]));
}

/**
 * Exports a league as the bytes of a league file. The caller must keep the league from changing meanwhile, or
 * rows could refer to others that the file lacks.
 */
export async function archiveBytes(league: League): Promise<Buffer> {
  const lines = [Buffer.from(`${JSON.stringify({ fairway: "league", version: VERSION })}\n`)];
  // Each line is parsed before it is written, which puts its keys in a fixed order and ensures that the file
  // can be read back.
  function write(kind: string, line: { parse(value: unknown): Row }, value: unknown): void {
    const record = line.parse(value);
    for (const key in record) record[key] ??= undefined;
    lines.push(Buffer.from(`${JSON.stringify({ [kind]: record })}\n`));
  }

  write("league", OTHER_LINES.league, settingsOf(league));
  const numbering: Numbering = new Map();
  const authors = namesOfAccounts(league);
  for (const filed of TABLES_IN_FILE) {
    const { table, kind, line } = filed;
    const [numbers, owners] = [new Map<number, number>(), ownersOf(table)];
    numbering.set(table.name, numbers);
    await eachRow(league, table, numbering, (row) => {
      const record = renumbered(filed, row, numbering);
      // A row whose owner belongs to an unfinished import is left out, as its owner was.
      if (owners.some(({ key }) => row[key] && !record[key])) return;
      if ("author" in record) record.author = authors.get(row.accountId) ?? record.author;
      if (row.id) numbers.set(Number(row.id), numbers.size + 1);
      write(kind, line, record);
    });
  }
  await paced(numbering.get("weeks")?.keys() ?? [], (id) => {
    const [cards, totals] = [cardsOf(league, { id }), totalsOf(league, { id })];
    for (const entry of [...cards.keys()].sort((a, b) => a - b)) {
      const [entryId, card, total] = [
        numbering.get("entries")?.get(entry),
        cards.get(entry) ?? EMPTY_CARD,
        totals.get(entry),
      ];
      if (total || card.some(Boolean)) write("card", OTHER_LINES.card, { entryId, card, total });
    }
  });
  for (const [key, value] of [...rememberedAnswers(league)].sort())
    write("answer", OTHER_LINES.answer, { key, value });
  return Buffer.concat([...lines, Buffer.from(`${END}\n`)]);
}
