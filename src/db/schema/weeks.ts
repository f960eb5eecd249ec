import { and, eq, inArray } from "drizzle-orm";
import { customType, index, integer, primaryKey, real, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import { showDate } from "../../base/dates.js";
import { LARGEST_TEAM } from "../../golf/play.js";
import { completeSettings, type SeasonScoring } from "../../settings/settings.js";
import { declareTable } from "../declare-table.js";
import { flag, id, ownedBy } from "./columns.js";
import { fees, games } from "./games.js";
import { imports, leagues } from "./leagues.js";
import { players, TEE_OFFS } from "./players.js";
import { rounds, STRETCHES, tees } from "./rounds.js";
import { sides } from "./sides.js";
import { checkTerms, seasonScoring, type Terms, terms } from "./terms.js";
import { withIdsChanged } from "./terms-ids.js";
import {
  date,
  index as handicapIndex,
  hole,
  holesOf,
  MOST_IN_A_WEEK,
  name,
  need,
  ref,
  whole,
} from "./values.js";

/** A part of a season with a table of its own. It runs until the next begins. */
export interface Segment {
  name: string;
  /** The segment's first day, or null for the first segment. */
  from: string | null;
}

export const MOST_DAYS_OFF = 200;

export const seasons = sqliteTable(
  "seasons",
  {
    id: id(),
    leagueId: ownedBy(() => leagues.id),
    name: text().notNull(),
    /** How the season was scored, once it is over. The running season follows the league's settings. */
    scoring: text({ mode: "json" }).$type<SeasonScoring>(),
    /** The season's parts, if it has any, in order. */
    segments: text({ mode: "json" }).$type<Segment[]>(),
    /** The first and last days of play, if an organiser has given them, and the days between on which there is none. */
    firstDay: text(),
    lastDay: text(),
    daysOff: text({ mode: "json" }).$type<string[]>().notNull().default([]),
    /** The day on which its champion was named. A season is also over once a later one has begun. */
    endedOn: text(),
    importId: integer().references(() => imports.id),
  },
  (t) => [index("seasons_league").on(t.leagueId)],
);

declareTable(seasons, {
  names: { name: "report" },
  noNames: ["scoring", "segments", "firstDay", "lastDay", "daysOff", "endedOn"],
  file: {
    kind: "season",
    values: {
      name,
      scoring: seasonScoring,
      firstDay: date,
      lastDay: date,
      daysOff: z.array(date).max(MOST_DAYS_OFF),
      endedOn: date,
      segments: z.array(z.object({ name, from: date.nullable() })).max(12),
    },
  },
});

/** A setting that is newer than the week takes its default as the week is read. */
const termsColumn = customType<{ data: Terms; driverData: string }>({
  dataType: () => "text",
  toDriver: (terms) => JSON.stringify(terms),
  fromDriver(stored) {
    const terms: Terms = JSON.parse(stored);
    terms.settings = completeSettings(terms.settings);
    return terms;
  },
});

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
    terms: termsColumn(),
    /** The holes that count, when play was cut short. */
    counted: text({ mode: "json" }).$type<number[]>(),
    reopenedAt: integer(),
    /** The numbers of the teams that the league was last told had won, so that it is told if a correction changes them. */
    winners: text({ mode: "json" }).$type<number[]>(),
    importId: integer().references(() => imports.id),
  },
  (t) => [index("weeks_league").on(t.leagueId, t.date), index("weeks_tee").on(t.teeId)],
);

declareTable(weeks, {
  jsonIds: {
    column: "terms",
    of: [players, sides, tees, games, fees],
    change: (week, change) => ({ ...week, terms: week.terms && withIdsChanged(week.terms, change) }),
  },
  noNames: ["date", "terms", "counted", "winners"],
  decidesResult: true,
  rowsAStep: 1,
  file: {
    kind: "week",
    values: {
      date,
      terms,
      counted: z.array(hole).min(1).max(18),
      reopenedAt: z.int(),
      winners: z.array(ref).max(MOST_IN_A_WEEK),
    },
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
    /** When the player needs to tee off this week, in place of their standing need. */
    teeoff: text({ enum: TEE_OFFS }),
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

/** An answer given before its week is open. Where several of a player's cover a day, the one with the highest id holds. */
export const plans = sqliteTable(
  "plans",
  {
    id: id(),
    playerId: ownedBy(() => players.id),
    /** The first and last day that the answer is for. */
    first: text().notNull(),
    last: text().notNull(),
    answer: text({ enum: ["in", "out"] }).notNull(),
    /** Whose place the player is to take. */
    subFor: integer().references(() => players.id, { onDelete: "set null" }),
    teeoff: text({ enum: TEE_OFFS }),
  },
  (t) => [index("plans_player").on(t.playerId), index("plans_sub_for").on(t.subFor)],
);

declareTable(plans, {
  goesWith: ["playerId", "subFor"],
  merge: { adjust: (plan) => (plan.subFor === plan.playerId ? { ...plan, subFor: null } : plan) },
  erase: { playerId: "delete", subFor: "unlink" },
  noNames: ["first", "last"],
  file: {
    kind: "plan",
    values: { first: date, last: date },
    check: ({ first, last }) => need(first <= last, "The plan ends before it begins."),
  },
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
    /** Which place of a fixed side the player has, from 0, and whether they are a sub in it. */
    place: integer().notNull().default(0),
    sub: flag(),
    /** The strokes that an organiser set for this week, in tenths, in place of any that the index gives. */
    handicap: integer(),
    /** Whether the player was a guest when the week first closed. Until then it is null, and their record decides. */
    guest: integer({ mode: "boolean" }),
    /** The player's flight when a week with a pot for each flight first closed. It is empty if they had none. */
    flight: text(),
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
  noNames: ["flight"],
  decidesResult: true,
  file: {
    kind: "entry",
    values: {
      ...figureValues,
      team: whole(1, MOST_IN_A_WEEK),
      startHole: hole,
      place: whole(0, LARGEST_TEAM - 1),
      flight: z.string().max(200),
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
