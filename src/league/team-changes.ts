// What follows any change to a week's teams: blinds are mended, and those whom it touches are told.
import { inArray } from "drizzle-orm";
import { showDate } from "../base/dates.js";
import { at, median } from "../base/lists.js";
import { list } from "../base/words.js";
import { blinds } from "../db/schema/index.js";
import { fillBlinds, type Team } from "../golf/blinds.js";
import { FORMATS } from "../golf/formats/index.js";
import { opponentOf } from "../golf/match-play.js";
import { measureOf } from "../golf/teams.js";
import { type Entry, entriesOf, teamsOf } from "./field.js";
import type { League } from "./league.js";
import { notify, refreshTeams } from "./posts.js";
import { playerLookup } from "./roster.js";
import { type PairedWeek, pairedWeekById, updateWeek } from "./weeks.js";

type Teams = readonly Team<Entry>[];

export function changeTeams(
  league: League,
  week: PairedWeek,
  what: string,
  apply: (teams: Teams) => void,
): void {
  const before = teamsOf(league, week, entriesOf(league, week));
  apply(before);
  const after = mendBlinds(league, week, before);
  const { terms } = pairedWeekById(league, week.id);
  updateWeek(league, week, { terms: { ...terms, chances: null, unmet: [] } });
  refreshTeams(league, week);

  const news = newsOf(league, week, before, after);
  notify(league, {
    text: [`${showDate(week.date)}: ${what}.`, ...news.map(({ line }) => line)].join("\n"),
    to: news.flatMap(({ members }) => members.map(({ playerId }) => playerId)),
  });
}

/** A line for each team that has other players, or in match play other opponents. */
function newsOf(league: League, week: PairedWeek, before: Teams, after: Teams) {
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

/** Keeps the blinds that still fit, and fills each empty place with the player most like whoever held it. */
function mendBlinds(league: League, week: PairedWeek, before: Teams): Team<Entry>[] {
  const { size, format, method } = week.terms.settings;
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
  const teams = fillBlinds(kept, { ...FORMATS[format], size }, (entry, n) =>
    Math.abs(measure(entry) - at(wanted, n)),
  );
  league.db
    .delete(blinds)
    .where(
      inArray(
        blinds.entryId,
        field.map(({ id }) => id),
      ),
    )
    .run();
  const rows = teams.flatMap((team, n) => team.blinds.map(({ id }) => ({ entryId: id, team: n + 1 })));
  if (rows.length > 0) league.db.insert(blinds).values(rows).run();
  return teamsOf(league, week, field);
}
