// Chances: of a week's teams, of the other methods' teams, and of a four on the first tee.

import { at } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import type { Settings } from "../../db/schema/index.js";
import { winChances } from "../../fairness/chances.js";
import { type Comparison, compareMethods } from "../../fairness/compare.js";
import { type Split, splitFour } from "../../fairness/split.js";
import { wholeCourse } from "../../golf/course.js";
import { FORMATS } from "../../golf/formats/index.js";
import { strokeRules } from "../../golf/rules.js";
import { baselineOf } from "../../golf/strokes.js";
import { ADD_COURSE, coursesOf } from "../courses/finding.js";
import { recordsOf } from "../handicaps/records.js";
import { completeSettings, type League } from "../league.js";
import type { Player } from "../people/roster.js";
import { entriesOf, fieldOf, type ScoredEntry, teamsOf } from "../weeks/entries.js";
import { hasTeams, latestWeek, updateWeek, type Week, weekById } from "../weeks/finding.js";
import { contestOf, draftEntries } from "./draft-entries.js";
import { drawInputsFor } from "./draw.js";

/** Works the chances out again if the week's teams have changed since they were last worked out. */
export async function renewChances(league: League, week: Week): Promise<void> {
  if (!hasTeams(week) || week.terms.lineups || week.terms.chances !== null) return;
  const lineup = (): string =>
    JSON.stringify([weekById(league, week.id).stretch, teamsOf(league, week, entriesOf(league, week))]);
  const before = lineup();
  const field = fieldOf(league, week);
  const byPlayer = (golfers: readonly ScoredEntry[]) =>
    golfers.map((golfer) => ({ ...golfer, id: golfer.playerId }));
  const teams = teamsOf(league, week, field).map((team) => ({
    members: byPlayer(team.members),
    blinds: byPlayer(team.blinds),
  }));
  const records = await recordsOf(
    league,
    field.map(({ player }) => player),
  );
  const drafts = field.map((golfer, n) => ({ ...golfer, record: at(records, n) }));
  const chances = await winChances(contestOf(drafts, week.terms.settings, week.terms.datum, 1), teams);
  const now = weekById(league, week.id);
  if (hasTeams(now) && lineup() === before) updateWeek(league, now, { terms: { ...now.terms, chances } });
}

export async function compareFor(
  league: League,
  week: Week,
): Promise<{ settings: Settings; comparisons: Comparison[] }> {
  const { contest, wishes, settings } = await drawInputsFor(league, week, week.terms?.settings ?? {});
  if (contest.players.length <= settings.size)
    throw new Refusal("With one team there is nothing to compare.");
  return { settings, comparisons: await compareMethods(contest, wishes) };
}

/** Two against two on this week's holes, or else round the league's first course. */
export async function splitsFor(league: League, players: readonly Player[]): Promise<Split[]> {
  const [tee] = coursesOf(league)[0] ?? [];
  const venue = latestWeek(league) ?? (tee && { teeId: tee.id, stretch: wholeCourse(tee) });
  if (!venue)
    throw new Refusal("Strokes need a course. An organiser adds one from its scorecard.", ADD_COURSE);
  const { format } = league.settings;
  const settings = completeSettings({
    ...league.chosen,
    size: 2,
    format: FORMATS[format].sizes.includes(2) ? format : "bestball",
  });
  const drafts = draftEntries(league, venue, await recordsOf(league, players));
  // Among four, everyone plays off the lowest.
  return splitFour(
    contestOf(drafts, settings, baselineOf({ ...strokeRules(settings), offset: true }, drafts), 1),
  );
}
