// What a league's file may hold as settings, and as the terms that a week was paired with.
import { IANAZone } from "luxon";
import { z } from "zod";
import { sum } from "../../base/lists.js";
import { FIXTURE_KINDS, type Settings, type Terms } from "../../db/schema/index.js";
import type { Stretch } from "../../golf/course.js";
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
  playOf,
  TABLE_ORDERS,
  TEAM_KINDS,
} from "../../golf/play.js";
import { checkRules } from "../../golf/rule-check.js";
import { PICKUPS, TIEBREAKS } from "../../golf/rules.js";
import { ALL_SYSTEMS } from "../../golf/strokes.js";
import { METHODS } from "../../golf/teams.js";
import { completeSettings } from "../../league/league.js";
import {
  areDistinct,
  date,
  hole,
  holesOf,
  MOST_IN_A_WEEK,
  name,
  need,
  rated,
  rating,
  ref,
  time,
  weekday,
  whole,
} from "./values.js";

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

export const chosenSettings = settings.partial();

export const seasonScoring = settings.pick({ best: true, points: true, play: true });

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

export const terms = z.object({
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

export function checkChosenSettings(chosen: Partial<Settings>): void {
  checkRules(completeSettings(chosen));
}

/** Refuses terms that do not suit their week or its entries. The ids in the terms are checked elsewhere. */
export function checkTerms(
  { lineups, fixtures, layouts, settings }: Terms,
  stretch: Stretch,
  entries: readonly { team: number; place: number; teeId: number }[],
): void {
  checkRules(settings);
  need((playOf(settings).teams === "drawn") === !lineups, "The week's line-ups do not suit its rules.");
  const playing = (fixtures ?? []).flatMap(({ home, away }) => [home, away]);
  need(
    areDistinct(playing) && playing.every((team) => lineups?.[team - 1]?.sideId),
    "A fixture has no team of its own.",
  );
  need(
    !lineups ||
      (areDistinct(entries.map(({ team, place }) => `${team} ${place}`)) &&
        entries.every(({ team, place }) => lineups[team - 1]?.places[place])),
    "A player has no place of their own in a line-up.",
  );
  for (const { holes, par } of Object.values(layouts)) {
    const fits = holes.map(({ number }) => number).join() === holesOf(stretch).join();
    need(fits && par === sum(holes.map((hole) => hole.par)), "A tee's holes are not those of the week.");
  }
  const teams = lineups?.length ?? new Set(entries.map(({ team }) => team)).size;
  for (const { team, teeId } of entries) {
    need(team <= teams, "The teams are not numbered from 1 without gaps.");
    need(layouts[teeId], `The week's terms lack tee ${teeId}.`);
  }
}
