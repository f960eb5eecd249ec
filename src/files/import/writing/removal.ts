// Takes an import's rows out of the league in one commit, except those that something else now rests on.

import { and, eq, exists, inArray, isNull, ne, or, type SQL, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import { type Db, perDatabase } from "../../../db/db.js";
import {
  accounts,
  entries,
  fixtures,
  fullerRounds,
  members,
  nights,
  players,
  rounds,
  seasons,
  sides,
  signups,
  tees,
  weeks,
} from "../../../db/schema/index.js";
import type { League } from "../../../league/league.js";
import { beginStaging, putAside } from "../../../league/staged.js";
import { findUpload } from "../planning/uploads.js";

/** How one player's rounds bear on an import. */
export interface Use {
  playerId: number;
  /** The import's rounds that a league week rests on. */
  needed: number[];
  /** How many more of the import's are in the record. */
  leaving: number;
  /** Whether the record has rounds that stay. */
  hasOthers: boolean;
  /** The tees of the rounds that stay, deleted ones included. */
  teeIds: number[];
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
    // A week that version 0.1.0 closed on a shorter card logged nothing, and left this round to stand for it.
    inArray(rounds.date, daysWithoutCard),
  );
  const { id, teeId, deleted, importId } = rounds;
  return db
    .select({ id, teeId, deleted, importId, needed: sql`${needed}`.mapWith(Boolean) })
    .from(rounds)
    .where(eq(rounds.playerId, sql.placeholder("player")))
    .prepare();
});

export function useBy(db: Db, importId: number, { id: playerId }: { id: number }): Use {
  const all = roundsQuery(db).all({ player: playerId, import: importId });
  const staying = all.filter((round) => round.importId !== importId || round.needed);
  return {
    playerId,
    needed: staying.flatMap((round) => (round.importId === importId ? round.id : [])),
    leaving: all.filter((round) => round.importId === importId && !round.needed && !round.deleted).length,
    hasOthers: staying.some(({ deleted }) => !deleted),
    teeIds: [...new Set(staying.flatMap(({ teeId }) => teeId ?? []))],
  };
}

/** The ids of the import's rows that stay, and are from now on the league's own. */
export type Kept = Record<"rounds" | "players" | "tees", number[]>;

/** `uses` has every player of the league. Call it in a transaction. */
export function takeOut(league: League, importId: number, uses: readonly Use[]): Kept {
  const { db } = league;
  const any = (table: SQLiteTable, ...where: SQL[]): SQL =>
    exists(
      db
        .select({ one: sql`1` })
        .from(table)
        .where(and(...where)),
    );
  const keep = (
    table: typeof rounds | typeof players | typeof tees | typeof seasons | typeof nights | typeof sides,
    ...reasons: SQL[]
  ) =>
    db
      .update(table)
      .set({ importId: null })
      .where(and(eq(table.importId, importId), or(...reasons)))
      .returning({ id: table.id })
      .all()
      .map(({ id }) => id);
  const among = (ids: readonly number[]): SQL => sql`(select value from json_each(${JSON.stringify(ids)}))`;
  const notImported = sql`${weeks.leagueId} = ${league.id} and ${weeks.importId} is not ${importId}`;
  const ownWeeks = db.select({ id: weeks.id }).from(weeks).where(notImported);
  const importer = findUpload(league, importId).replaced?.accountId ?? 0;

  const keptRounds = keep(rounds, inArray(rounds.id, among(uses.flatMap(({ needed }) => needed))));
  keep(nights, any(weeks, eq(weeks.date, nights.date), notImported));
  const inLineup = sql`exists (select 1 from json_each(${weeks.terms}, '$.lineups') where value ->> 'sideId' = ${sides.id})`;
  const ownNights = db
    .select({ id: nights.id })
    .from(nights)
    .where(sql`${nights.importId} is not ${importId}`);
  keep(
    sides,
    any(weeks, inLineup, notImported),
    any(
      fixtures,
      sql`${sides.id} in (${fixtures.homeId}, ${fixtures.awayId})`,
      inArray(fixtures.nightId, ownNights),
    ),
  );
  const ownSides = db.select({ id: sides.id }).from(sides).where(sql`${sides.importId} is not ${importId}`);
  const keptPlayers = keep(
    players,
    any(members, eq(members.playerId, players.id), inArray(members.sideId, ownSides)),
    any(
      fixtures,
      sql`(select id from ${sides} where player_id = ${players.id}) in (${fixtures.homeId}, ${fixtures.awayId})`,
      inArray(fixtures.nightId, ownNights),
    ),
    inArray(players.id, among(uses.flatMap(({ playerId, hasOthers }) => (hasOthers ? playerId : [])))),
    inArray(
      players.id,
      db.select({ id: entries.playerId }).from(entries).where(inArray(entries.weekId, ownWeeks)),
    ),
    inArray(
      players.id,
      db.select({ id: signups.playerId }).from(signups).where(inArray(signups.weekId, ownWeeks)),
    ),
    any(accounts, eq(accounts.playerId, players.id), ne(accounts.id, importer)),
  );
  const leaving = db.select({ id: players.id }).from(players).where(eq(players.importId, importId));
  db.update(accounts).set({ playerId: null }).where(inArray(accounts.playerId, leaving)).run();
  const gone = new Set(leaving.values().flat());
  const keptTees = keep(
    tees,
    inArray(tees.id, among(uses.flatMap(({ playerId, teeIds }) => (gone.has(playerId) ? [] : teeIds)))),
    any(weeks, eq(weeks.teeId, tees.id), notImported),
    inArray(tees.id, db.select({ id: entries.teeId }).from(entries).where(inArray(entries.weekId, ownWeeks))),
  );
  keep(seasons, any(weeks, eq(weeks.seasonId, seasons.id), notImported));
  putAside(db, beginStaging(league, importId));
  return { rounds: keptRounds, players: keptPlayers, tees: keptTees };
}
