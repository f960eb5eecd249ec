// Who is in the side games, what they have claimed, and the facts of the league's books. Stakes and winnings are not
// stored: they are worked out from the weeks. Amounts are whole minor units.

import {
  type AnySQLiteColumn,
  index,
  integer,
  primaryKey,
  real,
  sqliteTable,
  text,
} from "drizzle-orm/sqlite-core";
import { z } from "zod";
import { MOST_MONEY } from "../../base/money.js";
import { declareTable } from "../declare-table.js";
import { flag, id, ownedBy } from "./columns.js";
import { authorship, games, note } from "./games.js";
import { imports, leagues } from "./leagues.js";
import { players } from "./players.js";
import { scoreMessages } from "./scores.js";
import { date, hole, name, need, ref, whole } from "./values.js";
import { weeks } from "./weeks.js";

/** A reference that keeps its target from being deleted, so that no cascade can change the books. */
const lasting = (target: () => AnySQLiteColumn) => integer().notNull().references(target);

/** A player's standing answer to a game. Pairing a week copies it into that week's `gameChoices`. */
export const standingChoices = sqliteTable(
  "standing_choices",
  { gameId: ownedBy(() => games.id), playerId: ownedBy(() => players.id), isIn: flag(), ...authorship() },
  (t) => [primaryKey({ columns: [t.gameId, t.playerId] }), index("standing_choices_player").on(t.playerId)],
);

declareTable(standingChoices, {
  goesWith: ["gameId", "playerId", "accountId"],
  merge: { combine: (held) => held },
  erase: { playerId: "delete" },
  names: { author: "person" },
  file: { kind: "standingChoice", values: { author: name } },
});

/** Whether a player is in one week's game. A player without a row is in or out as the game's `entry` says. */
export const gameChoices = sqliteTable(
  "game_choices",
  {
    weekId: ownedBy(() => weeks.id),
    gameId: lasting(() => games.id),
    playerId: lasting(() => players.id),
    isIn: flag(),
    ...authorship(),
  },
  (t) => [
    primaryKey({ columns: [t.weekId, t.gameId, t.playerId] }),
    index("game_choices_player").on(t.playerId),
  ],
);

declareTable(gameChoices, {
  goesWith: ["weekId", "accountId"],
  merge: { combine: (held, moved) => (held.isIn ? held : moved) },
  erase: { playerId: "keep" },
  names: { author: "person" },
  decidesResult: true,
  file: { kind: "gameChoice", values: { author: name } },
});

/** Who has been said to win a game that no card shows. The latest claim for a hole stands. */
export const claims = sqliteTable(
  "claims",
  {
    id: id(),
    weekId: ownedBy(() => weeks.id),
    gameId: lasting(() => games.id),
    hole: integer(),
    /** Null says that nobody won, which takes back the claims before it. */
    playerId: integer().references(() => players.id),
    /** The message in the score thread that made the claim, if a command did not. */
    messageId: integer().references(() => scoreMessages.id, { onDelete: "set null" }),
    at: real().notNull(),
    ...authorship(),
  },
  (t) => [
    index("claims_week").on(t.weekId),
    index("claims_player").on(t.playerId),
    index("claims_message").on(t.messageId),
  ],
);

declareTable(claims, {
  goesWith: ["weekId", "messageId", "accountId"],
  merge: "move",
  erase: { playerId: "keep" },
  names: { author: "person" },
  decidesResult: true,
  file: { kind: "claim", values: { hole, at: z.number(), author: name } },
});

/** Dues, payments and adjustments. No amount here is ever changed or deleted: an undo is a further row. */
export const moneyEntries = sqliteTable(
  "money_entries",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    /** Counts the league's entries from 1. Dues for all are one entry, with a row for each player. */
    number: integer().notNull(),
    date: text().notNull(),
    playerId: lasting(() => players.id),
    kind: text({ enum: ["charge", "paid", "payout", "adjust"] }).notNull(),
    /** A positive amount is owed to the player. */
    amount: integer().notNull(),
    note: text(),
    undoesId: integer().references((): AnySQLiteColumn => moneyEntries.id),
    /** For a payout: what the player had won up to a day, as they were last told. A correction may lower it. */
    basis: text({ mode: "json" }).$type<{ through: string; winnings: number }>(),
    ...authorship(),
    importId: integer().references(() => imports.id),
  },
  (t) => [
    index("money_entries_league").on(t.leagueId, t.number),
    index("money_entries_player").on(t.playerId),
    index("money_entries_undoes").on(t.undoesId),
  ],
);

declareTable(moneyEntries, {
  goesWith: ["accountId"],
  merge: "move",
  erase: { playerId: "keep" },
  names: { note: "replace", author: "person" },
  noNames: ["date", "basis"],
  file: {
    kind: "money",
    values: {
      number: ref,
      date,
      amount: whole(-MOST_MONEY, MOST_MONEY),
      note,
      basis: z.object({ through: date, winnings: z.int().min(0) }),
      author: name,
    },
    check({ undoesId, playerId, amount }, file) {
      if (!undoesId) return;
      const undone = file.row(moneyEntries, undoesId);
      need(
        undone.playerId === playerId && undone.amount === -amount,
        "An undo is not the reverse of its entry.",
      );
      file.once(String(undoesId), "An entry is undone twice.");
    },
  },
});
