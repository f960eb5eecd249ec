// What a league's file may hold as settings, and as the terms that a week was paired with.

import { z } from "zod";
import { sum } from "../../base/lists.js";
import type { Stretch } from "../../golf/course.js";
import { LARGEST_TEAM, playOf } from "../../golf/play.js";
import { checkRules } from "../../golf/rule-check.js";
import { completeSettings, seasonScoringOf, storedSettings } from "../../settings/settings.js";
import { FIXTURE_KINDS } from "./sides.js";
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
  whole,
} from "./values.js";
import type { Terms } from "./weeks.js";

export const chosenSettings = storedSettings;

const settings = storedSettings.transform(completeSettings);

export const seasonScoring = settings.transform(seasonScoringOf);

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
  own: storedSettings.optional(),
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
