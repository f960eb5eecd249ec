import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import { checkTee } from "../../golf/course.js";
import { declareTable } from "../declare-table.js";
import { id, ownedBy } from "./columns.js";
import { imports, leagues } from "./leagues.js";
import { accounts, players } from "./players.js";
import { type RecordEvent, recordEvent } from "./record-events.js";
import { rounds, tees } from "./rounds.js";
import { name, need, whole } from "./values.js";
import { type entries, figureValues, INDEX_SOURCES, weeks } from "./weeks.js";

/** Every change to a handicap record, except the logging of a round. A row with no player concerns a tee or everyone. */
export const recordChanges = sqliteTable(
  "record_changes",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    playerId: integer().references(() => players.id, { onDelete: "cascade" }),
    teeId: integer().references(() => tees.id, { onDelete: "cascade" }),
    roundId: integer().references(() => rounds.id, { onDelete: "set null" }),
    at: integer().notNull(),
    accountId: integer().references(() => accounts.id, { onDelete: "set null" }),
    /** Who made it, when they have no account here. With neither, it was made by the schedule. */
    author: text(),
    event: text({ mode: "json" }).$type<RecordEvent>().notNull(),
    /** The index that the player played off, on either side of a change to a round. */
    indexBefore: integer(),
    indexAfter: integer(),
    importId: integer().references(() => imports.id),
  },
  (t) => [
    index("record_changes_league").on(t.leagueId),
    index("record_changes_player").on(t.playerId),
    index("record_changes_tee").on(t.teeId),
    index("record_changes_round").on(t.roundId),
    index("record_changes_account").on(t.accountId),
    index("record_changes_import").on(t.importId, t.leagueId),
  ],
);

declareTable(recordChanges, {
  goesWith: ["playerId", "teeId", "roundId", "accountId"],
  merge: "move",
  erase: { playerId: "delete" },
  names: { author: "person" },
  // An event names nobody but its own player, with whom it is erased.
  noNames: ["event"],
  file: {
    kind: "change",
    values: {
      at: whole(0, 8e15),
      author: name,
      event: recordEvent,
      indexBefore: z.int(),
      indexAfter: z.int(),
    },
    check({ playerId, teeId, roundId, event }, file) {
      if (roundId) need(file.row(rounds, roundId).playerId === playerId, "The round is another player's.");
      const isShared = event.kind === "tee" || event.kind === "setting";
      need((playerId === null) === isShared, "The change is not of a kind that its player can have.");
      need((teeId !== null) === (event.kind === "tee"), "The change is not of a kind that its tee can have.");
      if (event.kind === "tee") [event.from, ...event.from.earlier].forEach(checkTee);
    },
  },
});

/** A league card that counts as part of a fuller round of its player's. Its own row is marked deleted meanwhile. */
export const fullerRounds = sqliteTable(
  "fuller_rounds",
  { cardId: ownedBy(() => rounds.id).primaryKey(), roundId: ownedBy(() => rounds.id) },
  (t) => [index("fuller_rounds_round").on(t.roundId)],
);

declareTable(fullerRounds, {
  goesWith: ["cardId", "roundId"],
  file: {
    kind: "fuller",
    check({ cardId, roundId }, file) {
      const [card, round] = [file.row(rounds, cardId), file.row(rounds, roundId)];
      const holds = card.deleted && !round.deleted && round.card && card.playerId === round.playerId;
      need(holds, "The round cannot count in place of that card.");
      file.once(`round ${roundId}`, "The round comes twice.");
    },
  },
});

export type Figures = Pick<typeof entries.$inferSelect, "index" | "source" | "spread" | "spreadProvisional">;

/** What a player who left a paired week was drawn with, should they come back to it. */
export const withdrawals = sqliteTable(
  "withdrawals",
  {
    weekId: ownedBy(() => weeks.id),
    playerId: ownedBy(() => players.id),
    teeId: ownedBy(() => tees.id),
    figures: text({ mode: "json" }).$type<Figures>().notNull(),
  },
  (t) => [
    primaryKey({ columns: [t.weekId, t.playerId] }),
    index("withdrawals_player").on(t.playerId),
    index("withdrawals_tee").on(t.teeId),
  ],
);

declareTable(withdrawals, {
  goesWith: ["weekId", "playerId", "teeId"],
  merge: { combine: (held) => held },
  erase: { playerId: "delete" },
  noNames: ["figures"],
  file: {
    kind: "withdrawal",
    values: {
      figures: z.object({ ...figureValues, source: z.enum(INDEX_SOURCES), spreadProvisional: z.boolean() }),
    },
  },
});

/**
 * The index, guest flag or removal that an erased player would be rid of by joining again.
 * A row holds no name, and of the account only a digest.
 */
export const departures = sqliteTable(
  "departures",
  {
    leagueId: ownedBy(() => leagues.id),
    digest: text().notNull(),
    at: integer().notNull(),
    standing: text({ mode: "json" })
      .$type<{ index: number | null; pinned: boolean; guest: boolean; removed: boolean }>()
      .notNull(),
  },
  (t) => [primaryKey({ columns: [t.leagueId, t.digest] })],
);

declareTable(departures, { noNames: ["digest", "standing"], file: "stays behind" });
