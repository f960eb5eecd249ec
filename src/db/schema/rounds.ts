import { sql } from "drizzle-orm";
import { index, integer, real, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Card } from "../../golf/card.js";
import type { Rating, Tee } from "../../golf/course.js";
import { flag, id, ownedBy } from "./columns.js";
import { imports, leagues } from "./leagues.js";
import { players } from "./players.js";

export const STRETCHES = ["front", "back", "both"] as const;

/** What a scorecard says of a tee. */
export type TeeCard = Required<Tee>;

/** The card that held for rounds played before `until`. */
export type EarlierCard = TeeCard & { until: string };

export const tees = sqliteTable(
  "tees",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    course: text().notNull(),
    name: text().notNull(),
    rating: integer().notNull(),
    slope: integer().notNull(),
    pars: text({ mode: "json" }).$type<number[]>().notNull(),
    indexes: text({ mode: "json" }).$type<number[]>().notNull(),
    front: text({ mode: "json" }).$type<Rating>(),
    back: text({ mode: "json" }).$type<Rating>(),
    women: flag(),
    /** The course has no rating, so par stands in for one, with the standard slope. */
    unrated: flag(),
    /** What it was before each re-rating, oldest first. */
    earlier: text({ mode: "json" }).$type<EarlierCard[]>().notNull().default([]),
    /** No longer offered, and still behind the rounds played from it. */
    removed: flag(),
    importId: integer().references(() => imports.id),
  },
  (t) => [index("tees_league").on(t.leagueId)],
);

export const rounds = sqliteTable(
  "rounds",
  {
    id: id(),
    playerId: ownedBy(() => players.id),
    date: text().notNull(),
    stretch: text({ enum: STRETCHES }).notNull(),
    card: text({ mode: "json" }).$type<Card>(),
    total: integer(),
    teeId: integer().references(() => tees.id),
    /** Where it was played, when that is no tee of the league's. */
    awayCourse: text(),
    awayTee: text(),
    /** Half an eighteen's rating may end in half a tenth. */
    rating: real(),
    slope: integer(),
    pcc: integer().notNull().default(0),
    /** Out of the record, and kept for Undo. */
    deleted: flag(),
    importId: integer().references(() => imports.id),
  },
  (t) => [
    index("rounds_player").on(t.playerId, t.date),
    index("rounds_tee").on(t.teeId),
    index("rounds_import").on(t.importId).where(sql`import_id is not null`),
  ],
);
