// Removes an import's rows from the league in one commit, except for rows that other data now depends on.

import { and, eq, exists, inArray, isNull, or, type SQL, sql } from "drizzle-orm";
import { type Db, perDatabase } from "../../../db/db.js";
import { accounts, entries, fullerRounds, nights, players, rounds, weeks } from "../../../db/schema/index.js";
import {
  among,
  belongsTo,
  idsNeededByJson,
  ROWID,
  referencesTo,
  type Table,
  tableOf,
} from "../../../db/tables.js";
import type { League } from "../../../league/league.js";
import { beginStaging, IMPORTED, isInLeague, moveToHolder } from "../../../league/staged.js";
import { findUpload } from "../planning/uploads.js";

/** What undoing an import would do to one player's rounds. */
export interface Use {
  playerId: number;
  /** The ids of the imported rounds that must be kept, because a league week depends on them. */
  needed: number[];
  /** How many of the player's imported rounds the undo will remove from their record. */
  leaving: number;
}

const roundsQuery = perDatabase((db) => {
  const notImported = sql`${weeks.importId} is not ${sql.placeholder("import")}`;
  const played = (where: SQL | undefined): SQL =>
    exists(
      db
        .select({ one: sql`1` })
        .from(entries)
        .innerJoin(weeks, eq(weeks.id, entries.weekId))
        .where(and(notImported, where)),
    );
  const cardsWithin = db
    .select({ id: fullerRounds.cardId })
    .from(fullerRounds)
    .where(eq(fullerRounds.roundId, rounds.id));
  const daysWithoutCard = db
    .select({ date: weeks.date })
    .from(entries)
    .innerJoin(weeks, eq(weeks.id, entries.weekId))
    .where(
      and(
        eq(entries.playerId, sql.placeholder("player")),
        isNull(entries.roundId),
        eq(weeks.state, "closed"),
        notImported,
      ),
    );
  const needed = or(
    played(eq(entries.roundId, rounds.id)),
    played(inArray(entries.roundId, cardsWithin)),
    // When version 0.1.0 closed a week on a shorter card of the same day, it logged no round and relied on
    // this one, so this round must stay.
    inArray(rounds.date, daysWithoutCard),
  );
  const { id, deleted } = rounds;
  return db
    .select({ id, deleted, needed: sql`${needed}`.mapWith(Boolean) })
    .from(rounds)
    .where(
      and(
        eq(rounds.playerId, sql.placeholder("player")),
        sql`+${rounds.importId} = ${sql.placeholder("import")}`,
      ),
    )
    .prepare();
});

export function importUsageOf(db: Db, importId: number, { id: playerId }: { id: number }): Use {
  const all = roundsQuery(db).all({ player: playerId, import: importId });
  return {
    playerId,
    needed: all.flatMap((round) => (round.needed ? round.id : [])),
    leaving: all.filter((round) => !round.needed && !round.deleted).length,
  };
}

/**
 * Returns an SQL condition for the rows of a table that other data in the league depends on, or undefined if
 * nothing can depend on them.
 */
function isNeeded(league: League, table: Table): SQL | undefined {
  const reasons = referencesTo(table).flatMap(({ from, key, column }) => {
    // A referring row that would be deleted along with its target is no reason to keep the target, unless
    // something else depends on that row.
    const holding = !from.goesWith?.includes(key)
      ? belongsTo(league.id, from)
      : from !== table && isNeeded(league, from);
    return holding ? sql`id in (select ${column} from ${from.schema} where ${holding})` : [];
  });
  const inJson = idsNeededByJson(league.db, league.id, table);
  return or(...reasons, inJson.size > 0 ? sql`id in ${among(inJson)}` : undefined);
}

/**
 * Hides an import's rows from the league, ready for deletion. Rows that other data depends on stay, and no
 * longer count as imported. `uses` must cover every player of the league. Call this in a transaction.
 */
export function hideImportedRows(league: League, importId: number, uses: readonly Use[]): void {
  const { db, id: leagueId } = league;
  const importer = eq(accounts.id, findUpload(league, importId).replaced?.accountId ?? 0);
  const staged = beginStaging(league, importId);
  const keep = ({ schema, columns }: Table, reason: () => SQL | undefined): boolean => {
    const imported = and(columns.leagueId && eq(columns.leagueId, leagueId), sql`import_id = ${importId}`);
    const needed = db.select({ rowid: ROWID }).from(schema).where(imported).get() && reason();
    return needed
      ? db.update(schema).set({ importId: null }).where(and(imported, needed)).run().changes > 0
      : false;
  };

  keep(tableOf(rounds), () => inArray(rounds.id, among(uses.flatMap(({ needed }) => needed))));
  const ownDays = db
    .select({ date: weeks.date })
    .from(weeks)
    .where(belongsTo(leagueId, tableOf(weeks)));
  keep(tableOf(nights), () => inArray(nights.date, ownDays));
  const hasRounds = db
    .select({ id: rounds.id })
    .from(rounds)
    .where(and(eq(rounds.playerId, players.id), eq(rounds.deleted, false), isInLeague));
  keep(tableOf(players), () => exists(hasRounds));
  // The account that the import itself tied to a new player is no reason to keep that player.
  const playerId = db.select().from(accounts).where(importer).get()?.playerId ?? 0;
  db.update(accounts).set({ playerId: null }).where(importer).run();
  // A row that is kept may itself depend on other imported rows, so this repeats until no more need keeping.
  const keepNeeded = (table: Table): boolean => keep(table, () => isNeeded(league, table));
  while (IMPORTED.toReversed().filter(keepNeeded).length > 0);
  const stayed = db
    .select()
    .from(players)
    .where(and(eq(players.id, playerId), belongsTo(leagueId, tableOf(players))))
    .get();
  if (stayed) db.update(accounts).set({ playerId }).where(importer).run();
  moveToHolder(db, staged);
}
