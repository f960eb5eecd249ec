import { index, integer, real, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import { declareTable } from "../declare-table.js";
import { id, ownedBy } from "./columns.js";
import { accounts, players } from "./players.js";
import { sides } from "./sides.js";
import { date, name, need } from "./values.js";
import { seasons, weeks } from "./weeks.js";

export const MOST_POINTS_BY_HAND = 10_000;
export const LONGEST_POINTS_NOTE = 100;

/** Points that an organiser has given to a team or a player, or taken from them. */
export const pointsByHand = sqliteTable(
  "points_by_hand",
  {
    id: id(),
    seasonId: ownedBy(() => seasons.id),
    /** A row has a fixed team or a player, and never both. */
    sideId: integer().references(() => sides.id),
    playerId: integer().references(() => players.id),
    /** The day that the points count for, which decides their segment. */
    date: text().notNull(),
    /** Set when the points count in that week's playoff match, and so not in the table. */
    weekId: integer().references(() => weeks.id, { onDelete: "cascade" }),
    points: real().notNull(),
    note: text(),
    accountId: integer().references(() => accounts.id, { onDelete: "set null" }),
    /** Who gave the points, when they have no account in this league. */
    author: text(),
  },
  (t) => [index("points_by_hand_season").on(t.seasonId)],
);

declareTable(pointsByHand, {
  goesWith: ["seasonId", "weekId", "accountId"],
  merge: "move",
  // Other people's places in the table rest on these points.
  erase: { playerId: "keep" },
  names: { note: "replace", author: "person" },
  noNames: ["date"],
  file: {
    kind: "points",
    values: {
      date,
      points: z.number().min(-MOST_POINTS_BY_HAND).max(MOST_POINTS_BY_HAND),
      // Erasure can lengthen a note, by putting "Former player" in place of a short name.
      note: z.string().max(10 * LONGEST_POINTS_NOTE),
      author: name,
    },
    check: ({ sideId, playerId }) =>
      need((sideId === null) !== (playerId === null), "Points are for a team or a player, and not both."),
  },
});
