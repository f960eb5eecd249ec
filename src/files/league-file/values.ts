// The values that a league's file is made of, and its settings.
import { IANAZone } from "luxon";
import { z } from "zod";
import { asName } from "../../base/names.js";
import { type Settings, STRETCHES } from "../../db/schema/index.js";
import { type HoleScore, MAX_HOLE_SCORE } from "../../golf/card.js";
import { FORMAT_NAMES } from "../../golf/formats/index.js";
import type { Formula } from "../../golf/handicap/formula.js";
import { CARD_KINDS, CARD_SPANS, MEASURES, ROUNDINGS } from "../../golf/handicap/formula.js";
import type { Play } from "../../golf/play.js";
import {
  ABSENCES,
  CONTEST_SIDES,
  CONTEST_SPANS,
  LARGEST_TEAM,
  MATCH_STROKES,
  TABLE_ORDERS,
  TEAM_KINDS,
} from "../../golf/play.js";
import { PICKUPS, TIEBREAKS } from "../../golf/rules.js";
import { ALL_SYSTEMS } from "../../golf/strokes.js";
import { METHODS } from "../../golf/teams.js";

export const whole = (min: number, max: number) => z.int().min(min).max(max);
export const ref = z.int().min(1);
// Tidied rather than refused, so that nothing which an earlier version stored can stop an export.
export const name = z.string().overwrite(asName);
export const date = z.iso.date();
export const time = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/);
export const weekday = whole(1, 7);
export const hole = whole(1, 18);
export const index = whole(-1000, 2000);
export const slope = whole(55, 155);
export const rating = z.number().min(100).max(1800).multipleOf(0.5);
export const rated = z.object({ rating, slope });
export const stretch = z.enum(STRETCHES);
const strokes = whole(1, MAX_HOLE_SCORE);
const likely = z
  .templateLiteral([z.int(), "x"])
  .refine((text) => strokes.safeParse(Number.parseInt(text, 10)).success);
const score = z.union([strokes, z.literal("x"), likely]) satisfies z.ZodType<HoleScore>;
export const card = z.array(score.nullable()).length(18).readonly();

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

export const settings = z.object({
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
