import { sql } from "drizzle-orm";
import { index, integer, real, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import { fold } from "../../base/names.js";
import { type Card, marksOf } from "../../golf/card.js";
import { checkTee, type Rating, type Tee } from "../../golf/course.js";
import { declareTable } from "../declare-table.js";
import { flag, id, ownedBy } from "./columns.js";
import { imports, leagues } from "./leagues.js";
import { players } from "./players.js";
import { card, date, name, need, rated, rating, slope, total, whole } from "./values.js";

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

const perHole = z.array(z.int()).max(18);
const teeValues = {
  rating: whole(200, 900),
  slope,
  pars: perHole,
  indexes: perHole,
  front: rated,
  back: rated,
};
const teeCard = z.object({
  ...teeValues,
  front: rated.nullable(),
  back: rated.nullable(),
  women: z.boolean(),
  unrated: z.boolean().default(false),
});
const earlier = z.array(teeCard.extend({ until: date }));
export const teeCopy = teeCard.extend({ earlier: earlier.default([]) });

declareTable(tees, {
  names: { course: "report", name: "report" },
  noNames: ["pars", "indexes", "front", "back", "earlier"],
  rowsAStep: 20,
  file: {
    kind: "tee",
    values: { course: name, name, ...teeValues, earlier },
    check(tee, file) {
      [tee, ...tee.earlier].forEach(checkTee);
      file.once(`${fold(tee.course)}\n${fold(tee.name)}`, "The tee comes twice.");
    },
  },
});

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

declareTable(rounds, {
  goesWith: ["playerId"],
  merge: "move",
  erase: { playerId: "delete" },
  noNames: ["date", "card", "awayCourse", "awayTee"],
  rowsAStep: 500,
  file: {
    kind: "round",
    values: { date, card, total, awayCourse: name, awayTee: name, rating, slope, pcc: whole(-1, 3) },
    check({ teeId, card, total, rating, slope }) {
      need(card ? marksOf(card).length > 0 : total, "The round has no scores.");
      need(
        (rating === null) === (slope === null) && (teeId ?? rating),
        "The round lacks a rating or a slope.",
      );
    },
  },
});
