// The file that moves a whole league: a line of JSON for each record, so that it is read and written a line at a time.
// Records refer to each other by number, counting those of each kind from 1. Ratings and indexes are tenths.

import { IANAZone } from "luxon";
import { z } from "zod";
import { asName } from "../base/names.js";
import {
  FIXTURE_KINDS,
  INDEX_SOURCES,
  JOB_KINDS,
  NIGHT_KINDS,
  type RecordEvent,
  type Settings,
  STRETCHES,
  type Terms,
  WEEK_STATES,
} from "../db/schema/index.js";
import { type HoleScore, MAX_HOLE_SCORE } from "../golf/card.js";
import { FORMAT_NAMES } from "../golf/formats/index.js";
import type { Formula } from "../golf/handicap/formula.js";
import { CARD_KINDS, CARD_SPANS, MEASURES, ROUNDINGS } from "../golf/handicap/formula.js";
import type { Play } from "../golf/play.js";
import {
  ABSENCES,
  CONTEST_SIDES,
  CONTEST_SPANS,
  LARGEST_TEAM,
  MATCH_STROKES,
  TABLE_ORDERS,
  TEAM_KINDS,
} from "../golf/play.js";
import { PICKUPS, TIEBREAKS } from "../golf/rules.js";
import { ALL_SYSTEMS } from "../golf/strokes.js";
import { METHODS } from "../golf/teams.js";

/** Raise it when a file written now could be misread by the version before. */
export const VERSION = 2;

const MOST_IN_A_WEEK = 5000;

const whole = (min: number, max: number) => z.int().min(min).max(max);
const ref = z.int().min(1);
// Tidied rather than refused, so that nothing which an earlier version stored can stop an export.
const name = z.string().overwrite(asName);
const date = z.iso.date();
const time = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/);
const weekday = whole(1, 7);
const hole = whole(1, 18);
const index = whole(-1000, 2000);
const slope = whole(55, 155);
const rating = z.number().min(100).max(1800).multipleOf(0.5);
const rated = z.object({ rating, slope });
const stretch = z.enum(STRETCHES);
const strokes = whole(1, MAX_HOLE_SCORE);
const likely = z
  .templateLiteral([z.int(), "x"])
  .refine((text) => strokes.safeParse(Number.parseInt(text, 10)).success);
const score = z.union([strokes, z.literal("x"), likely]) satisfies z.ZodType<HoleScore>;
const card = z.array(score.nullable()).length(18).readonly();

const play = z.object({
  teams: z.enum(TEAM_KINDS),
  contests: z
    .array(
      z.object({
        sides: z.enum(CONTEST_SIDES),
        span: z.enum(CONTEST_SPANS),
        points: z.number().positive().max(100),
      }),
    )
    .max(CONTEST_SIDES.length * CONTEST_SPANS.length),
  strokes: z.enum(MATCH_STROKES),
  perhole: whole(1, 9).nullable(),
  absent: z.union([
    z.enum(ABSENCES),
    z.templateLiteral(["ghost+", z.int()]).refine((text) => /\+\d\d?$/.test(text)),
  ]),
  table: z.enum(TABLE_ORDERS),
  needed: whole(1, 100).nullable(),
  counting: whole(1, LARGEST_TEAM).nullable(),
  lineup: whole(1, LARGEST_TEAM).nullable(),
}) satisfies z.ZodType<Play>;

const overPar = z.templateLiteral(["par+", z.int()]).refine((text) => /\+([1-9]|10)$/.test(text));

const formula = z.object({
  last: whole(1, 100).nullable(),
  best: whole(1, 100).nullable(),
  skip: whole(0, 99),
  against: z.enum(MEASURES),
  percent: whole(1, 100),
  round: z.enum(ROUNDINGS),
  cap: z.union([z.enum(["none", "net-double"]), overPar]),
  most: whole(0, 540).nullable(),
  holes: z.literal([9, 18]),
  span: z.enum(CARD_SPANS),
  counts: z.enum(CARD_KINDS),
  move: whole(1, 100).nullable(),
}) satisfies z.ZodType<Formula>;

const settings = z.object({
  system: z.enum(ALL_SYSTEMS),
  format: z.enum(FORMAT_NAMES),
  size: z.literal([2, 4]),
  allowance: whole(0, 100),
  offset: z.boolean(),
  tiebreak: z.enum(TIEBREAKS),
  pickup: z.enum(PICKUPS),
  max: z.union([z.enum(["none", "double-par", "net-double"]), overPar]),
  play: play.partial().optional(),
  formula: formula.partial().optional(),
  method: z.enum(METHODS),
  timezone: z.string().max(64).refine(IANAZone.isValidZone, "Not a time zone"),
  dates: z.enum(["dmy", "mdy"]).optional(),
  rotate: whole(0, 52),
  limit: whole(2, 1000).nullable(),
  cutoff: z.object({ weekday, time }).nullable(),
  teetime: time.nullable(),
  interval: whole(1, 60),
  shotgun: z.boolean(),
  lownet: z.boolean(),
  skins: z.boolean(),
  teamstrokes: z.boolean().optional(),
  best: whole(1, 100).nullable(),
  points: z.array(z.number().min(0).max(10_000)).min(1).max(100).nullable(),
}) satisfies z.ZodType<Settings>;

const layout = rated.extend({
  holes: z
    .array(z.object({ number: hole, par: whole(3, 7), rank: hole }))
    .max(18)
    .readonly(),
  par: whole(27, 126),
});

const lineup = z.object({
  sideId: ref.nullable(),
  division: name.nullable(),
  group: whole(1, MOST_IN_A_WEEK),
  /** Player 0 is one who has been erased. */
  places: z
    .array(z.object({ playerId: z.int().min(0), handicap: z.number().min(-300).max(300) }))
    .max(LARGEST_TEAM),
});

const fixture = z.object({ kind: z.enum(FIXTURE_KINDS), due: date.nullable() });

const terms = z.object({
  settings,
  own: settings.pick({ method: true, size: true, teetime: true }).partial().optional(),
  datum: z.object({ par: whole(27, 126), rating, offset: whole(-300, 300) }),
  lineups: z.array(lineup).max(MOST_IN_A_WEEK).optional(),
  fixtures: z
    .array(fixture.extend({ home: ref, away: ref }))
    .max(MOST_IN_A_WEEK)
    .optional(),
  seeds: z.array(ref).max(64).optional(),
  layouts: z.record(z.string().regex(/^[1-9]\d{0,5}$/), layout),
  chances: z.array(z.number().min(0).max(1.001)).max(MOST_IN_A_WEEK).nullable(),
  expected: z.array(z.number().min(0).max(100_000)).max(MOST_IN_A_WEEK).optional(),
  teamStrokes: z.array(z.number().min(0).max(1000).multipleOf(0.5)).max(MOST_IN_A_WEEK).optional(),
  unmet: z.array(z.object({ kind: z.enum(["together", "apart", "repeat"]), ids: z.tuple([ref, ref]) })),
}) satisfies z.ZodType<Terms>;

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
    chosen: settings.partial(),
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
    scoring: settings.pick({ best: true, points: true, play: true }).nullable(),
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
