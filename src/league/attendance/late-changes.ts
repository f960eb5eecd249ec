// Changes after the teams are out: late entries, drop-outs, subs and swaps. Each touches as few teams as it can.

import { and, eq, inArray } from "drizzle-orm";
import { showDate } from "../../base/dates.js";
import { at, groupBy, median, minBy } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { list } from "../../base/words.js";
import { transact } from "../../db/db.js";
import { blinds, entries } from "../../db/schema/index.js";
import { fillBlinds, type Team } from "../../golf/blinds.js";
import { layoutOf } from "../../golf/course.js";
import { FORMATS } from "../../golf/formats/index.js";
import { opponentOf } from "../../golf/match-play.js";
import { measureOf } from "../../golf/teams.js";
import { GROUP_SIZE } from "../../golf/tee-sheet.js";
import { showIndex, showStrokes, type Tenths } from "../../golf/tenths.js";
import { findTee } from "../courses/finding.js";
import { updateClosedWeek } from "../handicaps/league-cards.js";
import { recordOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { type DraftEntry, draftEntries, medianIndex, teesAt } from "../pairing/draft-entries.js";
import { settleTeamStrokes } from "../pairing/team-strokes.js";
import { asDrawn, noteWithdrawal, withdrawalOf } from "../pairing/withdrawals.js";
import type { Player } from "../people/roster.js";
import { playerLookup } from "../people/roster.js";
import { notify, refreshTeams } from "../posts.js";
import { flightsOf } from "../season/sides.js";
import { layersOf } from "../week/cards.js";
import { type Entry, entriesOf, entryOf, requireEntry, teamsOf } from "../week/entries.js";
import { groupIn, type PairedWeek, pairedWeekById, requireLive, updateWeek } from "../week/finding.js";
import { requireTakesScores } from "../week/rights.js";
import { setAnswer } from "../week/signups.js";

/** A late entry takes a blind's place, or else makes a new team with blinds. */
export function bringIn(league: League, week: PairedWeek, player: Player): void {
  changeTeams(league, week, `${player.name} is in${offIndex(league, week, player)}`, (teams) => {
    if (week.terms.lineups) return enter(league, week, player, addLineup(league, week, player));
    const shortest = minBy(teams, ({ members }) => members.length);
    const room = shortest && shortest.members.length < week.terms.settings.size;
    enter(league, week, player, (room ? teams.indexOf(shortest) : teams.length) + 1);
  });
}

export function dropOut(league: League, week: PairedWeek, player: Player): void {
  changeTeams(league, week, `${player.name} is out`, (teams) => {
    const { team } = withdraw(league, week, player);
    if (week.terms.lineups || at(teams, team - 1).members.length > 1) return;
    // The team is gone. The last takes its number, so that no other changes.
    const ofWeek = inArray(
      blinds.entryId,
      entriesOf(league, week).map(({ id }) => id),
    );
    league.db
      .delete(blinds)
      .where(and(ofWeek, eq(blinds.team, team)))
      .run();
    league.db
      .update(blinds)
      .set({ team })
      .where(and(ofWeek, eq(blinds.team, teams.length)))
      .run();
    league.db
      .update(entries)
      .set({ team })
      .where(and(eq(entries.weekId, week.id), eq(entries.team, teams.length)))
      .run();
  });
}

export function replace(league: League, week: PairedWeek, leaving: Player, sub: Player): void {
  changeTeams(
    league,
    week,
    `${sub.name} plays in place of ${leaving.name}${offIndex(league, week, sub)}`,
    () => {
      const { team } = withdraw(league, week, leaving);
      enter(league, week, sub, week.terms.lineups ? addLineup(league, week, sub, groupIn(week, team)) : team);
    },
  );
}

/** Where each plays for themselves, a late entry joins the smallest group that has room. Gives their number. */
function addLineup(league: League, week: PairedWeek, player: Player, group?: number): number {
  const { terms } = pairedWeekById(league, week.id);
  const { lineups = [] } = terms;
  const groups = groupBy(entriesOf(league, week), ({ team }) => at(lineups, team - 1).group);
  const [roomy] =
    minBy(
      [...groups].filter(([, own]) => own.length < GROUP_SIZE),
      ([, own]) => own.length,
    ) ?? [];
  const lineup = {
    sideId: null,
    division: flightsOf(league).get(player.id) ?? null,
    group: group ?? roomy ?? Math.max(0, ...groups.keys()) + 1,
    places: [{ playerId: player.id, handicap: 0 }],
  };
  updateWeek(league, week, { terms: { ...terms, lineups: [...lineups, lineup] } });
  return lineups.length + 1;
}

/** Each takes their card with them. */
function exchange(league: League, week: PairedWeek, a: Entry, b: Entry): void {
  const playerOf = playerLookup(league);
  const names = `${playerOf(a.playerId).name} and ${playerOf(b.playerId).name}`;
  if (a.team === b.team) throw new Refusal(`${names} are in the same team.`);
  changeTeams(league, week, `${names} change places`, () => {
    league.db.update(entries).set({ team: b.team }).where(eq(entries.id, a.id)).run();
    league.db.update(entries).set({ team: a.team }).where(eq(entries.id, b.id)).run();
  });
}

/** Puts right the tee or index that a player was drawn with. */
export function amend(
  league: League,
  week: PairedWeek,
  player: Player,
  to: { tee?: string; index?: Tenths; handicap?: Tenths | null },
): void {
  requireTakesScores(week, { organiser: true });
  const { id } = requireEntry(league, week, player);
  const tee = to.tee === undefined ? undefined : findTee(teesAt(league, week), to.tee);
  const from = tee ? ` from the ${tee.name} tee` : "";
  const strokes =
    to.handicap === null
      ? " off their own handicap"
      : to.handicap !== undefined && ` off ${showStrokes(to.handicap / 10)}`;
  const off = strokes || (to.index === undefined ? "" : ` off index ${showIndex(to.index)}`);
  changeTeams(league, week, `${player.name} plays${from}${off}`, () => {
    const source = to.index === undefined ? undefined : "pinned";
    league.db
      .update(entries)
      .set({ teeId: tee?.id, index: to.index, source, handicap: to.index === undefined ? to.handicap : null })
      .where(eq(entries.id, id))
      .run();
    if (tee) admitTee(league, week, { teeId: tee.id, layout: layoutOf(tee, week.stretch) });
  });
  updateClosedWeek(league, pairedWeekById(league, week.id));
}

/** Said aloud, since a late entry brings today's index and not that of the draw. */
function offIndex(league: League, week: PairedWeek, player: Player): string {
  if (withdrawalOf(league, week, player.id)) return ", off the index of the draw";
  const { playing } = recordOf(league, player);
  return playing
    ? `, off ${week.terms.settings.system === "league" ? "handicap" : "index"} ${showIndex(playing.index)}`
    : "";
}

export function enter(
  league: League,
  week: PairedWeek,
  player: Player,
  team: number,
  seat?: Pick<Entry, "place" | "sub">,
): void {
  const rated = entriesOf(league, week).filter(({ source }) => !["median", "level", "card"].includes(source));
  const fallback = medianIndex(rated.map(({ index }) => index));
  const draft = asDrawn(
    league,
    week,
    at(draftEntries(league, week, [recordOf(league, player)], fallback), 0),
  );
  league.db
    .insert(entries)
    .values({ ...draft, weekId: week.id, team, ...seat })
    .run();
  admitTee(league, week, draft);
}

/** A tee that the week has already keeps the card that it was paired with. */
function admitTee(
  league: League,
  week: PairedWeek,
  { teeId, layout }: Pick<DraftEntry, "teeId" | "layout">,
): void {
  const { terms } = pairedWeekById(league, week.id);
  updateWeek(league, week, { terms: { ...terms, layouts: { [teeId]: layout, ...terms.layouts } } });
}

export function withdraw(league: League, week: PairedWeek, player: Player): Entry {
  const entry = requireEntry(league, week, player);
  if (layersOf(league, entry).length > 0) {
    throw new Refusal(
      `${player.name} has scores in, and so stays in the team. If they are wrong, clear the card first.`,
      `score scores:clear player:"${player.name}" date:${week.date}`,
    );
  }
  noteWithdrawal(league, entry);
  league.db.delete(entries).where(eq(entries.id, entry.id)).run();
  return entry;
}

type Teams = readonly Team<Entry>[];

function changeTeams(league: League, week: PairedWeek, what: string, apply: (teams: Teams) => void): void {
  const before = teamsOf(league, week, entriesOf(league, week));
  apply(before);
  // Line-ups have no blinds to mend, and stay as they are but for this change.
  const after = week.terms.lineups ? before : mendBlinds(league, week, before);
  const { terms } = pairedWeekById(league, week.id);
  updateWeek(league, week, { terms: { ...terms, chances: null, unmet: [] } });
  settleTeamStrokes(league, week, { before });
  refreshTeams(league, week);

  const news = changedTeams(league, week, before, after);
  notify(league, {
    text: [`${showDate(week.date)}: ${what}.`, ...news.map(({ line }) => line)].join("\n"),
    to: news.flatMap(({ members }) => members.map(({ playerId }) => playerId)),
  });
}

/** A line for each team that has other players, or in match play other opponents. */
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

/** Two players of the field change teams; or one who is not in it subs for the other. */
export function swapPlayers(league: League, week: PairedWeek, a: Player, b: Player): void {
  transact(league.db, () => {
    requireLive(week);
    const [first, second] = [entryOf(league, week, a), entryOf(league, week, b)];
    if (first && second) return exchange(league, week, first, second);
    if (!first && !second)
      throw new Refusal(`Neither ${a.name} nor ${b.name} is playing on ${showDate(week.date)}.`);
    const [leaving, sub] = first ? [a, b] : [b, a];
    replace(league, week, leaving, sub);
    setAnswer(league, week, leaving, "out");
    setAnswer(league, week, sub, "in");
  });
}
