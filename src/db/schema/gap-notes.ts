import { integer, sqliteTable } from "drizzle-orm/sqlite-core";
import { declareTable } from "../declare-table.js";
import { flag, ownedBy } from "./columns.js";
import { players } from "./players.js";

/** Notes that a player's outside rounds were found much worse than their league cards. The figures are not kept. */
export const gapNotes = sqliteTable("gap_notes", {
  playerId: ownedBy(() => players.id).primaryKey(),
  /** Whether an organiser has been told. */
  told: flag(),
  createdAt: integer().notNull(),
});

declareTable(gapNotes, {
  goesWith: ["playerId"],
  // The merged record is compared afresh.
  merge: { adjust: () => null },
  erase: { playerId: "delete" },
  file: "stays behind",
});
