// Every change to a week that already has its teams goes through this file, which repairs the blinds and team
// strokes and tells the players.

import { showDate } from "../../base/dates.js";
import { at, median } from "../../base/lists.js";
import { list } from "../../base/words.js";
import { deleteRows, insertRow } from "../../db/rows.js";
import { blinds } from "../../db/schema/index.js";
import { fillBlinds, type Team } from "../../golf/blinds.js";
import { FORMATS } from "../../golf/formats/index.js";
import { opponentOf } from "../../golf/match-play.js";
import { weeklySideSize } from "../../golf/rules.js";
import { measureOf } from "../../golf/teams.js";
import type { League } from "../league.js";
import { updateTeamStrokes } from "../pairing/team-strokes.js";
import { playerLookup } from "../people/roster.js";
import { notify, refreshTeams } from "../posts.js";
import { type Entry, entriesOf, teamsOf } from "../week/entries.js";
import { type PairedWeek, pairedWeekById, updateTerms } from "../week/finding.js";

type Teams = readonly Team<Entry>[];

/**
 * Runs `apply` to change a paired week, then repairs the week's blinds and team strokes and tells the
 * players. `what` describes the change in that notice.
 */
export function changeTeams(
  league: League,
  week: PairedWeek,
  what: string,
  apply: (teams: Teams) => void,
): void {
  const before = teamsOf(league, pairedWeekById(league, week.id), entriesOf(league, week));
  apply(before);
  const after = mendBlinds(league, updateTerms(league, week, { chances: null, unmet: [] }), before);
  updateTeamStrokes(league, week, { before });
  refreshTeams(league, week);

  const news = weeklySideSize(week.terms.settings) > 1 ? changedTeams(league, week, before, after) : [];
  notify(league, {
    text: [`${showDate(week.date)}: ${what}.`, ...news.map(({ line }) => line)].join("\n"),
    to: news.flatMap(({ members }) => members.map(({ playerId }) => playerId)),
  });
}

/**
 * Returns a line of news for each team whose players have changed or, in match play, whose opponents have.
 */
function changedTeams(league: League, week: PairedWeek, before: Teams, after: Teams) {
  const playerOf = playerLookup(league);
  const namesOf = (team: Team<Entry> | undefined): string =>
    list([
      ...(team?.members ?? []).map(({ playerId }) => playerOf(playerId).name),
      ...(team?.blinds ?? []).map(({ playerId }) => `${playerOf(playerId).name} (blind)`),
    ]);
  const rivalsOf = (teams: Teams, n: number): string => namesOf(teams[opponentOf(n, teams.length)]);
  const hasMatches = FORMATS[week.terms.settings.format].headToHead && after.length > 1;
  return after.flatMap((team, n) => {
    if (namesOf(team) !== namesOf(before[n]))
      return { ...team, line: `Team ${n + 1} is now ${namesOf(team)}.` };
    if (hasMatches && rivalsOf(after, n) !== rivalsOf(before, n))
      return { ...team, line: `Team ${n + 1} now plays ${rivalsOf(after, n)}.` };
    return [];
  });
}

/**
 * Keeps the blinds (cards borrowed from other teams) that still fit, and fills each empty place with the card
 * of the player most like the one who left it.
 */
function mendBlinds(league: League, week: PairedWeek, before: Teams): Team<Entry>[] {
  const { settings, lineups } = week.terms;
  const { format, method } = settings;
  const field = entriesOf(league, week);
  if (field.length === 0) return [];
  const measure = measureOf(method);
  const kept = teamsOf(league, week, field);
  const wanted = kept.map(({ members }, n) => {
    const lost = [...(before[n]?.members ?? []), ...(before[n]?.blinds ?? [])].find(
      ({ id }) => !members.some((entry) => entry.id === id),
    );
    return lost ? measure(lost) : median(field.map(measure));
  });
  // Fixed sides take no blinds here: their empty places follow the league's rule for absences.
  if (lineups.some(({ sideId }) => sideId !== null)) return kept;
  const teams = fillBlinds(kept, { ...FORMATS[format], size: weeklySideSize(settings) }, (entry, n) =>
    Math.abs(measure(entry) - at(wanted, n)),
  );
  for (const { id } of field) deleteRows(league.db, blinds, { entryId: id });
  for (const [n, team] of teams.entries())
    for (const { id } of team.blinds) insertRow(league.db, blinds, { entryId: id, team: n + 1 });
  return teamsOf(league, week, field);
}
