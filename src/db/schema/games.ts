// What a league plays for and what it charges each week. A paired week has both in its terms.

import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import { MOST_MONEY } from "../../base/money.js";
import { KIND_NAMES } from "../../golf/games/index.js";
import { GAME_RULES, type GameRules } from "../../golf/games/rules.js";
import { storedAs } from "../../golf/setting.js";
import { declareTable } from "../declare-table.js";
import { flag, id, ownedBy } from "./columns.js";
import { imports, leagues } from "./leagues.js";
import { accounts, players } from "./players.js";
import { name, ref, whole } from "./values.js";

/** Who made a row: their account, or their name where they have no account here. */
export const authorship = () => ({
  accountId: integer().references(() => accounts.id, { onDelete: "set null" }),
  author: text(),
});

export const note = z.string().max(1000);

/** A league's side games as they are now. Each paired week has a copy of their stakes and rules in its terms. */
export const games = sqliteTable(
  "games",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    name: text().notNull(),
    kind: text({ enum: KIND_NAMES }).notNull(),
    stake: integer().notNull(),
    chosen: text({ mode: "json" }).$type<Partial<GameRules>>().notNull(),
    /** A removed game is left out of each new pairing, and stays in the weeks that had it. */
    removed: flag(),
    importId: integer().references(() => imports.id),
  },
  (t) => [index("games_league").on(t.leagueId)],
);

const values = { stake: whole(0, MOST_MONEY), chosen: storedAs(GAME_RULES) };

/** A game as a week's terms have it. */
export const gameTerms = z.object({ id: ref, kind: z.enum(KIND_NAMES), ...values });

declareTable(games, {
  names: { name: "report" },
  noNames: ["chosen"],
  file: { kind: "game", values: { name, ...values } },
});

/** A charge for each week played. A paired week lists its fees in its terms, so a new price is a new row. */
export const fees = sqliteTable(
  "fees",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    /** Null for a fee that everyone pays. */
    playerId: integer().references(() => players.id),
    /** With `sub`, only a week played as a sub or a guest is charged. */
    every: text({ enum: ["week", "sub"] }).notNull(),
    amount: integer().notNull(),
    note: text(),
    stopped: flag(),
    ...authorship(),
    importId: integer().references(() => imports.id),
  },
  (t) => [index("fees_league").on(t.leagueId), index("fees_player").on(t.playerId)],
);

declareTable(fees, {
  goesWith: ["accountId"],
  merge: "move",
  erase: { playerId: "keep" },
  names: { note: "replace", author: "person" },
  file: { kind: "fee", values: { amount: whole(1, MOST_MONEY), note, author: name } },
});
