import { index, integer, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { type Settings, storedSettings } from "../../settings/settings.js";
import { declareTable } from "../declare-table.js";
import { id, ownedBy } from "./columns.js";
import { imports, leagues } from "./leagues.js";
import { FIXTURE_KINDS, sides } from "./sides.js";
import { date, need } from "./values.js";

/** The rules that one day is to be played under, where they differ from the league's. */
export const nightRules = sqliteTable(
  "night_rules",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    date: text().notNull(),
    chosen: text({ mode: "json" }).$type<Partial<Settings>>().notNull(),
    importId: integer().references(() => imports.id),
  },
  (t) => [uniqueIndex("night_rules_date").on(t.leagueId, t.date)],
);

declareTable(nightRules, {
  noNames: ["date", "chosen"],
  file: { kind: "nightRules", values: { date, chosen: storedSettings } },
});

/** A match that has been taken off its night, and has no new day yet. */
export const postponed = sqliteTable(
  "postponed",
  {
    id: id(),
    kind: text({ enum: FIXTURE_KINDS }).notNull(),
    homeId: ownedBy(() => sides.id),
    awayId: ownedBy(() => sides.id),
    /** The day that the match was to be played, in whose segment it will count. */
    due: text().notNull(),
  },
  (t) => [index("postponed_home").on(t.homeId), index("postponed_away").on(t.awayId)],
);

declareTable(postponed, {
  goesWith: ["homeId", "awayId"],
  // Two records of one player have no match to play against each other.
  merge: { adjust: (moved) => (moved.homeId === moved.awayId ? null : moved) },
  noNames: ["due"],
  file: {
    kind: "postponed",
    values: { due: date },
    check: ({ homeId, awayId }) => need(homeId !== awayId, "A side cannot play itself."),
  },
});
