// A week's terms: its tee sheet and the rules that it was paired with. Later changes to the league or the course do not reach them.

import { z } from "zod";
import { groupBy, sum } from "../../base/lists.js";
import type { Stretch } from "../../golf/course.js";
import { LARGEST_TEAM } from "../../golf/play.js";
import { checkRules } from "../../golf/rule-check.js";
import { completeSettings, seasonScoringOf, storedSettings } from "../../settings/settings.js";
import { gameTerms } from "./games.js";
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

const settings = storedSettings.transform(completeSettings);

export const seasonScoring = settings.transform(seasonScoringOf);

const layout = rated.extend({
  holes: z
    .array(z.object({ number: hole, par: whole(3, 7), rank: hole }))
    .max(18)
    .readonly(),
  par: whole(27, 126),
});

const perTeam = <T extends z.ZodType>(item: T) => z.array(item).max(MOST_IN_A_WEEK);

const lineup = z.object({
  /** Null for a side that was made for this week alone, from whoever signed up. */
  sideId: ref.nullable(),
  division: name.nullable(),
  /** The group that the side plays in, by that group's tee time, counting from 1. */
  group: whole(1, MOST_IN_A_WEEK),
  /**
   * The regular whom each place of a fixed side belongs to, and the handicap by which the place ranks while it is
   * empty. Player 0 is someone who has been erased. `flight` is the regular's, if they were in one, and `average` their average score, where they
   * may have to play against it.
   */
  places: z
    .array(
      z.object({
        playerId: z.int().min(0),
        handicap: z.number().min(-300).max(300),
        flight: name.optional(),
        average: z.number().min(0).max(1000).optional(),
      }),
    )
    .max(LARGEST_TEAM),
});

/** One side on a week's tee sheet: a team, or a player on their own. The week's entries say who is playing in it. */
export type Lineup = z.output<typeof lineup>;

export const terms = z.object({
  settings,
  /** The settings that an organiser chose for this week alone, which pairing it again keeps. */
  own: storedSettings.optional(),
  /** What the field's strokes are measured from. */
  datum: z.object({ par: whole(27, 126), rating, offset: whole(-300, 300) }),
  /** The tee sheet. Team number n is at position n − 1. */
  lineups: perTeam(lineup),
  /** Who meets whom, by team number. `due` is the day that a match was moved from. Without fixtures, all play the field. */
  fixtures: perTeam(
    z.object({ home: ref, away: ref, kind: z.enum(FIXTURE_KINDS), due: date.nullable() }),
  ).optional(),
  /** The ids of the sides that have a bye which counts in the table. */
  byes: perTeam(ref).optional(),
  /** In a playoff, the sides' ids from the top seed down. */
  seeds: z.array(ref).max(64).optional(),
  /** The holes as they are played from each tee, by the tee's id. */
  layouts: z.record(z.string().regex(/^[1-9]\d{0,5}$/), layout),
  /** Each team's chance of winning, in team order; null until that has been worked out. */
  chances: perTeam(z.number().min(0).max(1.001)).nullable(),
  /** The points that each team is expected to win in its fixture, which come with the chances. */
  expected: perTeam(z.number().min(0).max(100_000)).optional(),
  /** Each team's team strokes, in team order, if the week has them. */
  teamStrokes: perTeam(z.number().min(0).max(1000).multipleOf(0.5)).optional(),
  /** The side games, with their stakes and rules. Those that the settings turn on are not among them. */
  games: z.array(gameTerms).max(100).optional(),
  /** The ids of the fees that the week charges. */
  fees: z.array(ref).max(MOST_IN_A_WEEK).optional(),
  /** The wishes about partners that the pairing could not meet, with the ids of the two players. */
  unmet: z.array(z.object({ kind: z.enum(["together", "apart", "repeat"]), ids: z.tuple([ref, ref]) })),
});

export type Terms = z.output<typeof terms>;

/** Refuses terms that do not suit their week or its entries. The ids in the terms are checked elsewhere. */
export function checkTerms(
  { lineups, fixtures, layouts, settings }: Terms,
  stretch: Stretch,
  entries: readonly { team: number; place: number; teeId: number }[],
): void {
  checkRules(settings);
  const playing = (fixtures ?? []).flatMap(({ home, away }) => [home, away]);
  need(
    areDistinct(playing) && playing.every((team) => lineups[team - 1]?.sideId),
    "A fixture has no team of its own.",
  );
  const inFixedSides = entries.filter(({ team }) => lineups[team - 1]?.sideId);
  need(
    areDistinct(inFixedSides.map(({ team, place }) => `${team} ${place}`)) &&
      inFixedSides.every(({ team, place }) => lineups[team - 1]?.places[place]),
    "A player has no place of their own in a line-up.",
  );
  const sizes = groupBy(entries, ({ team }) => team);
  const isFilled = ({ sideId, places }: Lineup, n: number): boolean =>
    sideId !== null || places.length > 0 || sizes.has(n + 1);
  need(
    lineups.every(isFilled) && entries.every(({ team }) => team <= lineups.length),
    "The teams are not numbered from 1 without gaps.",
  );
  for (const { holes, par } of Object.values(layouts)) {
    const fits = holes.map(({ number }) => number).join() === holesOf(stretch).join();
    need(fits && par === sum(holes.map((hole) => hole.par)), "A tee's holes are not those of the week.");
  }
  for (const { teeId } of entries) need(layouts[teeId], `The week's terms lack tee ${teeId}.`);
}
