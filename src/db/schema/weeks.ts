import { and, eq, inArray } from "drizzle-orm";
import { index, integer, primaryKey, real, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import { showDate } from "../../base/dates.js";
import type { Layout } from "../../golf/course.js";
import { LARGEST_TEAM } from "../../golf/play.js";
import type { Baseline } from "../../golf/strokes.js";
import type { SeasonScoring, Settings } from "../../settings/settings.js";
import { declareTable } from "../declare-table.js";
import { flag, id, ownedBy } from "./columns.js";
import { imports, leagues } from "./leagues.js";
import { players } from "./players.js";
import { rounds, STRETCHES, tees } from "./rounds.js";
import { type FixtureKind, sides } from "./sides.js";
import { checkTerms, seasonScoring, terms } from "./terms.js";
import { withIdsChanged } from "./terms-ids.js";
import { date, index as handicapIndex, hole, holesOf, MOST_IN_A_WEEK, name, need, whole } from "./values.js";

/** A part of a season with a table of its own. It runs until the next begins. */
export interface Segment {
  name: string;
  /** Null for the first. */
  from: string | null;
}

export const seasons = sqliteTable(
  "seasons",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    name: text().notNull(),
    /** How it was scored, from when it ends; the running season follows the league's settings. */
    scoring: text({ mode: "json" }).$type<SeasonScoring>(),
    /** Its parts, if it has any, in order. */
    segments: text({ mode: "json" }).$type<Segment[]>(),
    importId: integer().references(() => imports.id),
  },
  (t) => [index("seasons_league").on(t.leagueId)],
);

declareTable(seasons, {
  names: { name: "report" },
  noNames: ["scoring", "segments"],
  file: {
    kind: "season",
    values: {
      name,
      scoring: seasonScoring,
      segments: z.array(z.object({ name, from: date.nullable() })).max(12),
    },
  },
});

/** A side as it stood in one week. */
export interface Lineup {
  /** Null for a player on their own against the field. */
  sideId: number | null;
  division: string | null;
  /** Its first tee time, counting from 1. */
  group: number;
  /** Whose each place is, and the strokes by which it is ranked while it is empty. */
  places: { playerId: number; handicap: number }[];
}

/** One of a week's fixtures, between two of its team numbers. */
export interface WeekFixture {
  home: number;
  away: number;
  kind: FixtureKind;
  due: string | null;
}

/** What a week was paired with. Later changes to the league or the course do not reach it. */
export interface Terms {
  settings: Settings;
  /** What an organiser chose for this week alone, which a new draw keeps. */
  own?: Partial<Pick<Settings, "method" | "size" | "teetime">>;
  /** What the field's strokes are measured from. */
  datum: Baseline;
  /** In team order, unless the teams were drawn. */
  lineups?: Lineup[];
  /** Without them, the teams play against the field. */
  fixtures?: WeekFixture[];
  /** In a playoff, the sides' ids from the top seed down. */
  seeds?: number[];
  /** By tee id. */
  layouts: Record<string, Layout>;
  /** Each team's chance of winning, in team order; null while that is being worked out. */
  chances: number[] | null;
  /** With the chances, in a week of fixtures: the points that each team is expected to win. */
  expected?: number[];
  /** In team order, when the week has them. */
  teamStrokes?: number[];
  unmet: { kind: "together" | "apart" | "repeat"; ids: [number, number] }[];
}

export const WEEK_STATES = ["open", "paired", "closed", "cancelled"] as const;

export const weeks = sqliteTable(
  "weeks",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    seasonId: ownedBy(() => seasons.id),
    date: text().notNull(),
    teeId: integer()
      .notNull()
      .references(() => tees.id),
    stretch: text({ enum: STRETCHES }).notNull(),
    state: text({ enum: WEEK_STATES }).notNull(),
    terms: text({ mode: "json" }).$type<Terms>(),
    /** The holes that count, when play was cut short. */
    counted: text({ mode: "json" }).$type<number[]>(),
    reopenedAt: integer(),
    importId: integer().references(() => imports.id),
  },
  (t) => [index("weeks_league").on(t.leagueId, t.date), index("weeks_tee").on(t.teeId)],
);

declareTable(weeks, {
  jsonIds: {
    column: "terms",
    of: [players, sides, tees],
    change: (week, change) => ({ ...week, terms: week.terms && withIdsChanged(week.terms, change) }),
  },
  noNames: ["date", "terms", "counted"],
  decidesResult: true,
  rowsAStep: 1,
  file: {
    kind: "week",
    values: { date, terms, counted: z.array(hole).min(1).max(18), reopenedAt: z.int() },
    check({ state, date, stretch, terms, counted }, file, number) {
      if (state !== "cancelled") {
        file.once(date, "Two weeks have that date.");
        need(
          (state === "open") === (terms === null),
          `A week that is ${state} ${terms ? "has no" : "needs"} terms.`,
        );
      }
      if (state === "open") file.once("open", "Two weeks are open for sign-up.");
      need(
        (counted ?? []).every((hole) => holesOf(stretch).includes(hole)),
        "A hole counts that was not played.",
      );
      const field = file.rowsWith(entries, "weekId", number);
      need(terms || field.length === 0, "The week has teams but no terms.");
      need(field.length <= MOST_IN_A_WEEK, "The week has too many players.");
      if (terms) checkTerms(terms, stretch, field);
    },
  },
});

/** The ids give the order of the queue. */
export const signups = sqliteTable(
  "signups",
  {
    id: id(),
    weekId: ownedBy(() => weeks.id),
    playerId: ownedBy(() => players.id),
    answer: text({ enum: ["in", "waiting", "out"] }).notNull(),
    /** Whose place a sub has, until the line-ups are out. */
    subFor: integer().references(() => players.id, { onDelete: "set null" }),
  },
  (t) => [index("signups_week").on(t.weekId, t.playerId), index("signups_player").on(t.playerId)],
);

const KEENNESS = { out: 0, waiting: 1, in: 2 };

declareTable(signups, {
  goesWith: ["weekId"],
  unique: ["weekId", "playerId"],
  merge: { combine: (held, moved) => (KEENNESS[moved.answer] > KEENNESS[held.answer] ? moved : held) },
  erase: { playerId: "delete", subFor: "unlink" },
  file: { kind: "signup" },
});

/** Besides a record's own sources: the field's median for a newcomer, nothing when all play level, or that night's card. */
export const INDEX_SOURCES = [
  "pinned",
  "calculated",
  "starting",
  "provisional",
  "median",
  "level",
  "card",
] as const;

/** A player in a paired week, with the figures that they had then. */
export const entries = sqliteTable(
  "entries",
  {
    id: id(),
    weekId: ownedBy(() => weeks.id),
    playerId: ownedBy(() => players.id),
    team: integer().notNull(),
    teeId: integer()
      .notNull()
      .references(() => tees.id),
    index: integer().notNull(),
    source: text({ enum: INDEX_SOURCES }).notNull(),
    spread: real().notNull(),
    spreadProvisional: flag(),
    /** The hole on which their group said that it started, which overrides a shotgun's. */
    startHole: integer(),
    /** Which place of a line-up, from 0, and whether they are a sub in it. */
    place: integer().notNull().default(0),
    sub: flag(),
    /** The strokes that an organiser set for this week, in tenths, in place of any that the index gives. */
    handicap: integer(),
    /** The round that this card became when the week closed. */
    roundId: integer().references(() => rounds.id, { onDelete: "set null" }),
  },
  (t) => [
    index("entries_week").on(t.weekId, t.playerId),
    index("entries_player").on(t.playerId),
    index("entries_round").on(t.roundId),
    index("entries_tee").on(t.teeId),
  ],
);

export const figureValues = { index: handicapIndex, spread: z.number().positive().max(100) };

declareTable(entries, {
  goesWith: ["weekId", "roundId"],
  unique: ["weekId", "playerId"],
  merge: {
    obstacle(db, ...playerIds) {
      const played = playerIds.map((playerId) =>
        inArray(
          weeks.id,
          db.select({ id: entries.weekId }).from(entries).where(eq(entries.playerId, playerId)),
        ),
      );
      const week = db
        .select({ date: weeks.date })
        .from(weeks)
        .where(and(...played))
        .get();
      return week && `both played on ${showDate(week.date, true)}`;
    },
  },
  // Other people's results rest on the player's scores.
  erase: { playerId: "keep" },
  decidesResult: true,
  file: {
    kind: "entry",
    values: {
      ...figureValues,
      team: whole(1, MOST_IN_A_WEEK),
      startHole: hole,
      place: whole(0, LARGEST_TEAM - 1),
      handicap: handicapIndex,
    },
    check({ playerId, roundId }, file) {
      if (roundId)
        need(file.row(rounds, roundId).playerId === playerId, `Round ${roundId} is another player's.`);
    },
  },
});

/** An entry whose card also counts for a short team. */
export const blinds = sqliteTable(
  "blinds",
  { entryId: ownedBy(() => entries.id), team: integer().notNull() },
  (t) => [primaryKey({ columns: [t.entryId, t.team] })],
);

declareTable(blinds, {
  goesWith: ["entryId"],
  decidesResult: true,
  file: {
    kind: "blind",
    values: { team: whole(1, MOST_IN_A_WEEK) },
    check({ entryId, team }, file) {
      const field = file.rowsWith(entries, "weekId", file.row(entries, entryId).weekId);
      need(
        field.some((entry) => entry.team === team),
        "A blind has no team.",
      );
    },
  },
});
