import { and, eq, inArray, or } from "drizzle-orm";
import { index, integer, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import { showDate } from "../../base/dates.js";
import { fold } from "../../base/names.js";
import { LARGEST_TEAM } from "../../golf/play.js";
import { declareTable } from "../declare-table.js";
import { flag, id, ownedBy } from "./columns.js";
import { imports, leagues } from "./leagues.js";
import { players } from "./players.js";
import { STRETCHES } from "./rounds.js";
import { date, name, need, whole } from "./values.js";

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
    /** The divisions that the side was in before, oldest first, each with the last day of play that it held for. */
    earlier: text({ mode: "json" })
      .$type<{ through: string; division: string | null }[]>()
      .notNull()
      .default([]),
    /** Gone from the league, and still in past results. */
    removed: flag(),
    importId: integer().references(() => imports.id),
  },
  (t) => [index("sides_league").on(t.leagueId), uniqueIndex("sides_player").on(t.playerId)],
);

declareTable(sides, {
  goesWith: ["playerId"],
  merge: {
    combine: (held, moved) =>
      held.division === null ? { ...held, division: moved.division, earlier: moved.earlier } : held,
  },
  erase: { playerId: "keep" },
  names: { name: "scrubber", division: "report" },
  noNames: ["earlier"],
  file: {
    kind: "side",
    values: {
      name,
      division: name,
      earlier: z.array(z.object({ through: date, division: name.nullable() })).max(1000),
    },
    check({ name, playerId, removed }, file, number) {
      need((name === null) !== (playerId === null), "A side has a name or a player, and not both.");
      if (name !== null && !removed) file.once(`team ${fold(name)}`, "The team comes twice.");
      const playing = file
        .rowsWith(members, "sideId", number)
        .filter(({ playerId }) => !file.row(players, playerId).removed);
      need(playing.length <= (name === null ? 0 : LARGEST_TEAM), "The side has too many players.");
    },
  },
});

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

declareTable(members, {
  goesWith: ["sideId"],
  // Where both records are in a team, the one that stays keeps its own.
  merge: { combine: (held) => held },
  erase: { playerId: "delete" },
  file: { kind: "member", values: { place: whole(0, 10_000) } },
});

/** The sub list: the players who are offered an empty place. */
export const subs = sqliteTable("subs", { playerId: ownedBy(() => players.id).primaryKey() });

declareTable(subs, {
  goesWith: ["playerId"],
  merge: { combine: (held) => held },
  erase: { playerId: "delete" },
  file: { kind: "sub" },
});

/** Only `regular` and `position` matches count in the table. */
export const FIXTURE_KINDS = ["regular", "position", "playoff", "friendly"] as const;
export type FixtureKind = (typeof FIXTURE_KINDS)[number];

/** A `makeup` night has only matches that were moved from other nights. */
const NIGHT_KINDS = [...FIXTURE_KINDS, "drawn", "makeup"] as const;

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

declareTable(nights, {
  noNames: ["date"],
  rowsAStep: 5,
  file: { kind: "night", values: { date, field: whole(2, 64) } },
});

/** The ids give the order of play. The fixtures of a position round or playoff are filled in as its week comes. */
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

declareTable(fixtures, {
  goesWith: ["nightId"],
  merge: {
    obstacle(db, ...playerIds) {
      const withFixture = playerIds.map((playerId) => {
        const own = db.select({ id: sides.id }).from(sides).where(eq(sides.playerId, playerId));
        const theirs = or(inArray(fixtures.homeId, own), inArray(fixtures.awayId, own));
        return inArray(nights.id, db.select({ id: fixtures.nightId }).from(fixtures).where(theirs));
      });
      const night = db
        .select()
        .from(nights)
        .where(and(...withFixture))
        .get();
      return night && `both have a fixture on ${showDate(night.date, true)}`;
    },
  },
  noNames: ["due"],
  file: {
    kind: "fixture",
    values: { due: date },
    check({ nightId, homeId, awayId }, file) {
      for (const side of [homeId, awayId])
        if (side) file.once(`${nightId} ${side}`, "A side plays twice in the night.");
    },
  },
});
