// Takes an import's rows out again, except those that something else now rests on.
import { and, eq, inArray, isNull, ne, notExists, type SQL, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import { chunk } from "../../base/lists.js";
import type { Db } from "../../db/db.js";
import {
  accounts,
  entries,
  imports,
  players,
  rounds,
  seasons,
  signups,
  tees,
  weeks,
} from "../../db/schema/index.js";
import { updateUpload } from "../planning/uploads.js";

type Stamped = typeof weeks | typeof seasons | typeof rounds | typeof players | typeof tees;

const ROUNDS_A_STEP = 500;
const OTHERS_A_STEP = 10;

/** The steps must be taken in turn. They can be begun again after a crash. */
export function* removalOf(db: Db, importId: number): Generator<() => void> {
  const upload = db.select().from(imports).where(eq(imports.id, importId)).get();
  const none = (table: SQLiteTable, where: SQL | undefined): SQL =>
    notExists(db.select({ one: sql`1` }).from(table).where(where));
  const closedThatDay = db
    .select({ id: weeks.id })
    .from(weeks)
    .where(
      and(eq(weeks.leagueId, upload?.leagueId ?? 0), eq(weeks.date, rounds.date), eq(weeks.state, "closed")),
    );

  function* remove(table: Stamped, size: number, ...unused: SQL[]): Generator<() => void> {
    const ids = db.select({ id: table.id }).from(table).where(eq(table.importId, importId)).values().flat();
    for (const some of chunk(ids.map(Number), size)) {
      yield () =>
        db
          .delete(table)
          .where(and(inArray(table.id, some), ...unused))
          .run();
    }
  }

  yield* remove(weeks, 1);
  yield* remove(seasons, OTHERS_A_STEP, none(weeks, eq(weeks.seasonId, seasons.id)));
  yield* remove(
    rounds,
    ROUNDS_A_STEP,
    none(entries, eq(entries.roundId, rounds.id)),
    // A week that closed on a shorter card logged nothing, and left this round to stand for it.
    none(
      entries,
      and(
        eq(entries.playerId, rounds.playerId),
        isNull(entries.roundId),
        inArray(entries.weekId, closedThatDay),
      ),
    ),
  );
  yield* remove(
    players,
    OTHERS_A_STEP,
    none(rounds, and(eq(rounds.playerId, players.id), eq(rounds.deleted, false))),
    none(entries, eq(entries.playerId, players.id)),
    none(signups, eq(signups.playerId, players.id)),
    none(accounts, and(eq(accounts.playerId, players.id), ne(accounts.id, upload?.replaced?.accountId ?? 0))),
  );
  yield* remove(
    tees,
    OTHERS_A_STEP,
    none(rounds, eq(rounds.teeId, tees.id)),
    none(weeks, eq(weeks.teeId, tees.id)),
    none(entries, eq(entries.teeId, tees.id)),
  );
  // While the file is still held, the Import button of its preview works again.
  yield () => updateUpload(db, importId, { state: upload?.bytes ? "previewed" : "undone", replaced: null });
}
