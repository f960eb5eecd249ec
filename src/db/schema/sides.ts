import { index, integer, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { flag, id, ownedBy } from "./columns.js";
import { imports, leagues } from "./leagues.js";
import { players } from "./players.js";
import { STRETCHES } from "./rounds.js";

/** A fixed team, or a player who is in a flight or has fixtures of their own. */
export const sides = sqliteTable(
  "sides",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    /** A team has a name, and a side of one has its player. */
    name: text(),
    playerId: integer().references(() => players.id, { onDelete: "cascade" }),
    division: text(),
    /** Gone from the league, and still in past results. */
    removed: flag(),
    importId: integer().references(() => imports.id),
  },
  (t) => [index("sides_league").on(t.leagueId), uniqueIndex("sides_player").on(t.playerId)],
);

/** A player is in one team at most. */
export const members = sqliteTable(
  "members",
  {
    playerId: ownedBy(() => players.id).primaryKey(),
    sideId: ownedBy(() => sides.id),
    /** The team's own order, from 0. */
    place: integer().notNull(),
  },
  (t) => [index("members_side").on(t.sideId)],
);

/** Those who are offered an empty place. */
export const subs = sqliteTable("subs", { playerId: ownedBy(() => players.id).primaryKey() });

/** Only `regular` and `position` matches count in the table. */
export const FIXTURE_KINDS = ["regular", "position", "playoff", "friendly"] as const;
export type FixtureKind = (typeof FIXTURE_KINDS)[number];

/** A `makeup` night has only matches that were moved from other nights. */
export const NIGHT_KINDS = [...FIXTURE_KINDS, "drawn", "makeup"] as const;

/** A day in the fixture list. The week of the same date plays it. */
export const nights = sqliteTable(
  "nights",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    date: text().notNull(),
    kind: text({ enum: NIGHT_KINDS }).notNull(),
    stretch: text({ enum: STRETCHES }),
    /** How many sides the playoffs take, if not as many as their nights allow. */
    field: integer(),
    importId: integer().references(() => imports.id),
  },
  (t) => [uniqueIndex("nights_date").on(t.leagueId, t.date)],
);

/** The ids give the order of play. Those of a position round or playoff are filled in as its week comes. */
export const fixtures = sqliteTable(
  "fixtures",
  {
    id: id(),
    nightId: ownedBy(() => nights.id),
    kind: text({ enum: FIXTURE_KINDS }).notNull(),
    homeId: ownedBy(() => sides.id),
    /** Null for a bye. */
    awayId: integer().references(() => sides.id, { onDelete: "cascade" }),
    /** The day that it was moved from, in whose segment it still counts. */
    due: text(),
  },
  (t) => [
    index("fixtures_night").on(t.nightId),
    index("fixtures_home").on(t.homeId),
    index("fixtures_away").on(t.awayId),
  ],
);
