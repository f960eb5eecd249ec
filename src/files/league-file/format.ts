// The file that moves a whole league: a line of JSON for each record, so that it is read and written a line at a time.
// Records refer to each other by number, counting those of each kind from 1. Ratings and indexes are tenths.

import { z } from "zod";
import {
  FIXTURE_KINDS,
  INDEX_SOURCES,
  JOB_KINDS,
  NIGHT_KINDS,
  type RecordEvent,
  WEEK_STATES,
} from "../../db/schema/index.js";
import { LARGEST_TEAM } from "../../golf/play.js";
import { chosenSettings, seasonScoring, terms } from "./terms.js";
import {
  card,
  date,
  hole,
  index,
  MOST_IN_A_WEEK,
  name,
  rated,
  rating,
  ref,
  slope,
  stretch,
  time,
  weekday,
  whole,
} from "./values.js";

/** Raise it when a file written now could be misread by the version before. */
export const VERSION = 2;

const fixture = z.object({ kind: z.enum(FIXTURE_KINDS), due: date.nullable() });

const entry = z.object({
  playerId: ref,
  team: whole(1, MOST_IN_A_WEEK),
  /** The short teams for which this card counts too. */
  blindFor: z.array(ref),
  teeId: ref,
  index,
  source: z.enum(INDEX_SOURCES),
  spread: z.number().positive().max(100),
  spreadProvisional: z.boolean(),
  startHole: hole.nullable().default(null),
  place: whole(0, LARGEST_TEAM - 1).default(0),
  sub: z.boolean().default(false),
  handicap: index.nullable().default(null),
  card,
  total: whole(1, 999).nullable().default(null),
  roundId: ref.nullable(),
});

const teeCard = z.object({
  rating: whole(200, 900),
  slope,
  pars: z.array(z.int()).max(18),
  indexes: z.array(z.int()).max(18),
  front: rated.nullable(),
  back: rated.nullable(),
  women: z.boolean(),
  unrated: z.boolean().default(false),
});
const ratedTee = teeCard.extend({ earlier: z.array(teeCard.extend({ until: date })).default([]) });

const played = z.object({
  date,
  stretch,
  card: card.nullable(),
  total: whole(1, 999).nullable(),
  course: name.nullable(),
  tee: name.nullable(),
  away: z.boolean(),
  rating: rating.nullable(),
  slope: slope.nullable(),
  pcc: whole(-1, 3),
});
const details = z
  .object({
    name,
    tee: name.nullable(),
    startingIndex: index.nullable(),
    pinnedIndex: index.nullable(),
    guest: z.boolean(),
    removed: z.boolean(),
  })
  .partial();
const event = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(["corrected", "scored"]), from: played, to: played }),
  z.object({ kind: z.enum(["rated", "deleted", "restored", "withdrawn", "covered"]), round: played }),
  z.object({ kind: z.literal("details"), from: details, to: details }),
  z.object({ kind: z.literal("joined"), index }),
  z.object({ kind: z.literal("merged"), name, rounds: z.int().min(0) }),
  z.object({ kind: z.literal("unimported"), rounds: ref }),
  z.object({ kind: z.literal("tee"), from: ratedTee, to: ratedTee, since: date.nullable() }),
  z.object({ kind: z.literal("setting"), name, from: z.string().max(500), to: z.string().max(500) }),
]) satisfies z.ZodType<RecordEvent>;

export const HEADER = z.object({ fairway: z.literal("league"), version: ref });

/** After the header, in this order, and then `END`. */
export const RECORDS = {
  league: z.object({
    name,
    chosen: chosenSettings,
    schedule: z
      .array(z.object({ kind: z.enum(JOB_KINDS), weekday, time: time.nullable() }))
      .max(JOB_KINDS.length),
  }),
  tee: z.object({
    course: name,
    name,
    ...ratedTee.shape,
    removed: z.boolean(),
  }),
  player: z.object({
    name,
    tee: name.nullable(),
    startingIndex: index.nullable(),
    pinnedIndex: index.nullable(),
    guest: z.boolean(),
    regular: z.boolean(),
    removed: z.boolean(),
  }),
  wish: z.object({ firstId: ref, secondId: ref, kind: z.enum(["together", "apart"]) }),
  sub: z.object({ playerId: ref }),
  side: z.object({
    name: name.nullable(),
    playerId: ref.nullable(),
    division: name.nullable(),
    removed: z.boolean(),
    members: z.array(ref).max(LARGEST_TEAM),
  }),
  night: z.object({
    date,
    kind: z.enum(NIGHT_KINDS),
    stretch: stretch.nullable(),
    field: whole(2, 64).nullable(),
    fixtures: z.array(fixture.extend({ homeId: ref, awayId: ref.nullable() })).max(MOST_IN_A_WEEK),
  }),
  round: z.object({
    playerId: ref,
    date,
    stretch,
    card: card.nullable(),
    total: whole(1, 999).nullable(),
    teeId: ref.nullable(),
    awayCourse: name.nullable(),
    awayTee: name.nullable(),
    rating: rating.nullable(),
    slope: slope.nullable(),
    pcc: whole(-1, 3),
    deleted: z.boolean(),
  }),
  season: z.object({
    name,
    scoring: seasonScoring.nullable(),
    segments: z
      .array(z.object({ name, from: date.nullable() }))
      .max(12)
      .nullable()
      .default(null),
  }),
  week: z.object({
    seasonId: ref,
    date,
    teeId: ref,
    stretch,
    state: z.enum(WEEK_STATES),
    terms: terms.nullable(),
    counted: z.array(hole).min(1).max(18).nullable(),
    reopenedAt: z.int().nullable(),
    signups: z
      .array(
        z.object({
          playerId: ref,
          answer: z.enum(["in", "waiting", "out"]),
          subFor: ref.nullable().default(null),
        }),
      )
      .max(MOST_IN_A_WEEK),
    entries: z.array(entry).max(MOST_IN_A_WEEK),
  }),
  /** What an organiser said of a spreadsheet, for the next one like it. */
  answer: z.object({ key: z.string().regex(/^[\da-f]{10}$/), value: z.string().max(20) }),
  /** A league card that counts as part of another round. */
  fuller: z.object({ cardId: ref, roundId: ref }),
  withdrawal: z.object({
    date,
    playerId: ref,
    teeId: ref,
    figures: entry.pick({ index: true, source: true, spread: true, spreadProvisional: true }),
  }),
  change: z.object({
    playerId: ref.nullable(),
    teeId: ref.nullable(),
    roundId: ref.nullable(),
    at: whole(0, 8e15),
    author: name.nullable(),
    event,
    indexBefore: z.int().nullable(),
    indexAfter: z.int().nullable(),
  }),
};

/** Without it, the file has been cut short. */
export const END = '{"end":true}';

export type Kind = keyof typeof RECORDS;
export type Records = { [K in Kind]: z.infer<(typeof RECORDS)[K]> };
export type Archive = { [K in Kind]: Records[K][] };
