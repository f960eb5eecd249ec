// Works out winning chances: for a week's teams, for the teams that other pairing methods would make, and for
// the ways to split four players into pairs.

import { Refusal } from "../../base/refusal.js";
import type { Terms } from "../../db/schema/index.js";
import { winChances } from "../../fairness/chances.js";
import { type Comparison, compareMethods } from "../../fairness/compare.js";
import { prospectsOf } from "../../fairness/prospects.js";
import { type Split, splitFour } from "../../fairness/split.js";
import type { Competition, Competitor } from "../../golf/competition.js";
import { wholeCourse } from "../../golf/course.js";
import { FORMATS } from "../../golf/formats/index.js";
import { playOf } from "../../golf/play.js";
import { addsRounds, hasTeamStrokes, strokeRules, weeklySideSize } from "../../golf/rules.js";
import { baselineOf } from "../../golf/strokes.js";
import { completeSettings, type Settings } from "../../settings/settings.js";
import { ADD_COURSE, coursesOf } from "../courses/finding.js";
import { recordsOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import type { Player } from "../people/roster.js";
import { entriesOf, type ScoredEntry, scoreWeek, teamsOf } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import { hasTeams, latestWeek, pairedWeekById, updateWeek, type Week } from "../week/finding.js";
import { draftEntries, modelOfField, modelWeekOf } from "./draft-entries.js";
import { drawInputsFor } from "./draw.js";
import { guardedStrokes } from "./team-strokes.js";

/**
 * Works out and stores a week's winning chances, if they are missing because its teams are new or have
 * changed.
 */
export async function renewChances(league: League, week: Week): Promise<void> {
  if (!hasTeams(week) || week.terms.chances !== null || !getsForecast(week)) return;
  const standing = (): string => {
    const now = pairedWeekById(league, week.id);
    const entries = entriesOf(league, now);
    return JSON.stringify([now.stretch, now.terms, teamsOf(league, now, entries)]);
  };
  const before = standing();
  const forecast = await forecastOf(league, week);
  if (standing() === before) updateWeek(league, week, { terms: { ...week.terms, ...forecast } });
}

/**
 * Whether winning chances are worked out for this week. The model cannot simulate a scramble, and individuals
 * playing against the field have no use for them.
 */
function getsForecast({ state, terms: { settings, fixtures } }: PairedWeek): boolean {
  if (state !== "paired" || FORMATS[settings.format].oneBall) return false;
  return fixtures !== undefined || weeklySideSize(settings) > 1;
}

async function forecastOf(league: League, week: PairedWeek): Promise<Pick<Terms, "chances" | "expected">> {
  const { fixtures, teamStrokes } = week.terms;
  const { competition } = scoreWeek(league, week);
  const field = competition.teams.flatMap(({ members }) => members);
  if (field.length === 0) return { chances: null };
  const records = await recordsOf(
    league,
    field.map(({ player }) => player),
  );
  const { model, modelled } = modelOfField(week, field, records);
  if (suitsQuickForecast(competition)) {
    const teams = competition.teams.map(({ members, blinds }) => ({
      members: modelled(members),
      blinds: modelled(blinds),
    }));
    return { chances: await winChances(model, teams, teamStrokes) };
  }
  const prospects = await prospectsOf(model, competition, field);
  return {
    chances: prospects.map(({ chance }) => chance),
    expected: fixtures && prospects.map(({ total }) => total),
  };
}

/**
 * Whether the quicker simulation can be used. It handles match play, and otherwise only full teams of the
 * usual size, in one division, scored hole by hole.
 */
function suitsQuickForecast({ teams, rules, fixtures }: Competition<ScoredEntry>): boolean {
  const isPlain = ({ seats = [], division }: Competitor<ScoredEntry>): boolean =>
    division === teams[0]?.division &&
    seats.length === rules.size &&
    seats.every(({ absent }) => absent === null || absent === "blind");
  return (
    FORMATS[rules.format].headToHead === true ||
    (!fixtures && !addsRounds(rules) && playOf(rules).twist === "none" && teams.every(isPlain))
  );
}

export async function compareMethodsFor(
  league: League,
  week: Week,
): Promise<{ settings: Settings; comparisons: Comparison[] }> {
  const { model, wishes, settings, drafts } = await drawInputsFor(league, week, week.terms?.settings ?? {});
  if (model.players.length <= settings.size) throw new Refusal("With one team there is nothing to compare.");
  const records = drafts.map(({ record }) => record);
  const strokesOf = hasTeamStrokes(settings) ? guardedStrokes(league, week, model, records) : undefined;
  return { settings, comparisons: await compareMethods(model, wishes, strokesOf) };
}

/**
 * Returns the ways to split four players into two pairs, rated on the latest week's holes or else on the
 * league's first course.
 */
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
  // In a game among four players, strokes are counted from the lowest handicap of the four.
  return splitFour(
    modelWeekOf(drafts, settings, baselineOf({ ...strokeRules(settings), offset: true }, drafts), 1),
  );
}
