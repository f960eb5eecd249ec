// A large import, or undoing one, takes many commits, and a league must never see only part of either. While
// an import is `staging`, its rows are therefore hidden: rows with a league id belong to a holder (a league
// with no channel), and rounds are left out by `isInLeague`. One commit then reveals them all, or hides them
// all. Deleting hidden rows only frees their space, so that may fail or wait without harm.

import { and, eq, inArray, sql } from "drizzle-orm";
import { chunk } from "../base/lists.js";
import { paced } from "../base/paced.js";
import { type Db, perDatabase, transactLightly } from "../db/db.js";
import { deleteRows, findRows, insertRow, updateRows } from "../db/rows.js";
import { imports, leagues, rounds, tees } from "../db/schema/index.js";
import { isNotStaged, ROWID, ROWS_A_STEP, TABLES, tableOf } from "../db/tables.js";
import type { League } from "./league.js";

/** A short piece of database work that is committed in a transaction of its own. */
export type Step = () => void;

export interface Staged {
  importId: number;
  leagueId: number;
  holderId: number;
}

/**
 * An SQL condition that leaves out the rounds of an unfinished import. Every query that reaches rounds
 * through their player must include it.
 */
export const isInLeague = isNotStaged(tableOf(rounds));

/** The tables whose rows say which import brought them. */
export const IMPORTED = TABLES.filter(({ columns }) => columns.importId);

/**
 * Prepared statements that move an import's rows from one league to another, one for each table that has both
 * a league id and an import id.
 */
const movers = perDatabase(({ $client }) =>
  IMPORTED.filter(({ columns }) => columns.leagueId).map(({ name }) =>
    $client.prepare(`update "${name}" set league_id = ? where league_id = ? and import_id = ?`),
  ),
);

export function beginStaging({ db, id: leagueId }: Pick<League, "db" | "id">, importId: number): Staged {
  const holderId = insertRow(db, leagues, { name: "", chosen: {} });
  updateRows(db, imports, { id: importId }, { state: "staging", holderId });
  return { importId, leagueId, holderId };
}

/** Hides an import's rows from the league, by moving them to the holder league that has no channel. */
export function moveToHolder(db: Db, { importId, leagueId, holderId }: Staged): void {
  for (const move of movers(db)) move.run(holderId, leagueId, importId);
}

export function bringIntoLeague(db: Db, { importId, leagueId, holderId }: Staged): void {
  for (const move of movers(db)) move.run(leagueId, holderId, importId);
  deleteRows(db, leagues, { id: holderId });
  updateRows(db, imports, { id: importId }, { state: "done", holderId: null, bytes: null });
}

export function commitEachStep(db: Db, steps: Iterable<Step>): Promise<void> {
  return paced(steps, (step) => transactLightly(db, step));
}

/**
 * Yields the steps that delete the rows left by the league's unfinished imports. Run the steps in order, and
 * never while the league is importing.
 */
export function* stepsToClearStaged({ db, id: leagueId }: Pick<League, "db" | "id">): Generator<Step> {
  for (const { id, holderId, bytes } of findRows(db, imports, { leagueId, state: "staging" })) {
    if (holderId === null) continue;
    // Tees are skipped here and deleted last, with the holder league, because a staged player's rounds may
    // refer to them.
    for (const { schema, columns, rowsAStep = ROWS_A_STEP } of IMPORTED.toReversed()) {
      if (schema === tees) continue;
      const staged = and(columns.leagueId && eq(columns.leagueId, holderId), sql`import_id = ${id}`);
      const rowids = db.select({ rowid: ROWID }).from(schema).where(staged).values().flat();
      for (const some of chunk(rowids.map(Number), rowsAStep))
        yield () => db.delete(schema).where(inArray(ROWID, some)).run();
    }
    yield () => {
      deleteRows(db, leagues, { id: holderId });
      // If the uploaded file is still stored, the import goes back to being a preview, whose Import button
      // works again.
      const state = bytes ? "previewed" : "undone";
      updateRows(db, imports, { id }, { state, holderId: null, replaced: null });
    };
  }
}

export function clearStaged(league: League): Promise<void> {
  return commitEachStep(league.db, stepsToClearStaged(league));
}
