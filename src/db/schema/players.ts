import { index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { declareTable } from "../declare-table.js";
import { flag, id, ownedBy } from "./columns.js";
import { imports, leagues, PLATFORMS } from "./leagues.js";
import { index as handicapIndex, name, need } from "./values.js";

export const TEE_OFFS = ["any", "early", "late"] as const;
export type TeeOffNeed = (typeof TEE_OFFS)[number];

export const players = sqliteTable(
  "players",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    name: text().notNull(),
    /** A tee's name, which applies on every course that has it. */
    tee: text(),
    startingIndex: integer(),
    pinnedIndex: integer(),
    guest: flag(),
    /** In every week unless they say otherwise. */
    regular: flag(),
    /** When the player needs to tee off, every week. */
    teeoff: text({ enum: TEE_OFFS }).notNull().default("any"),
    /** Off the roster, and still in past results. */
    removed: flag(),
    importId: integer().references(() => imports.id),
  },
  (t) => [index("players_league").on(t.leagueId)],
);

declareTable(players, {
  names: { name: "scrubber" },
  noNames: ["tee"],
  rowsAStep: 10,
  file: {
    kind: "player",
    values: { name, tee: name, startingIndex: handicapIndex, pinnedIndex: handicapIndex },
  },
});

/** A person on one platform, within one league. */
export const accounts = sqliteTable(
  "accounts",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    platform: text({ enum: PLATFORMS }).notNull(),
    userId: text().notNull(),
    name: text().notNull(),
    playerId: integer().references(() => players.id, { onDelete: "set null" }),
    organiser: flag(),
    /** Named in the bot's posts without being notified. */
    mentionsOff: flag(),
  },
  (t) => [
    uniqueIndex("accounts_user").on(t.leagueId, t.platform, t.userId),
    index("accounts_player").on(t.playerId),
  ],
);

declareTable(accounts, {
  merge: "move",
  erase: { playerId: ({ organiser }) => (organiser ? { playerId: null, name: "An organiser" } : null) },
  names: { name: "person" },
  noNames: ["userId"],
  file: "stays behind",
});

/** Two players to keep together or apart. `firstId` is the lower. */
export const wishes = sqliteTable(
  "wishes",
  {
    firstId: ownedBy(() => players.id),
    secondId: ownedBy(() => players.id),
    kind: text({ enum: ["together", "apart"] }).notNull(),
  },
  (t) => [primaryKey({ columns: [t.firstId, t.secondId] }), index("wishes_second").on(t.secondId)],
);

declareTable(wishes, {
  goesWith: ["firstId", "secondId"],
  merge: {
    adjust: ({ firstId, secondId, kind }) =>
      firstId === secondId
        ? null
        : { firstId: Math.min(firstId, secondId), secondId: Math.max(firstId, secondId), kind },
    combine: (_, moved) => moved,
  },
  erase: { firstId: "delete", secondId: "delete" },
  file: {
    kind: "wish",
    check: ({ firstId, secondId }) => need(firstId < secondId, "The lower-numbered player comes first."),
  },
});

export const linkCodes = sqliteTable("link_codes", {
  code: text().primaryKey(),
  accountId: ownedBy(() => accounts.id),
  kind: text({ enum: ["account", "channel"] }).notNull(),
  expiresAt: integer().notNull(),
});

declareTable(linkCodes, { goesWith: ["accountId"], noNames: ["code"], file: "stays behind" });
