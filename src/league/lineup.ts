// Changes after the teams are out. Each touches as few teams as it can, and tells those whom it touches.
import { and, eq, inArray } from "drizzle-orm";
import { showDate } from "../base/dates.js";
import { at, median, minBy } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import { list } from "../base/words.js";
import { blinds, entries } from "../db/schema/index.js";
import { fillBlinds, type Team } from "../golf/blinds.js";
import { FORMATS } from "../golf/formats/index.js";
import { measureOf } from "../golf/teams.js";
import { showIndex } from "../golf/tenths.js";
import { layersOf } from "./cards.js";
import { entrantsFrom, medianIndex } from "./entrants.js";
import { type Entry, entriesOf, entryOf, teamsOf } from "./field.js";
import type { League } from "./league.js";
import { notify, refresh } from "./posts.js";
import { recordOf } from "./records.js";
import { type Player, playerLookup } from "./roster.js";
import { hasTeams, type PairedWeek, updateWeek, weekById } from "./weeks.js";

/** A late entry takes a blind's place, or else makes a new team with blinds. */
export function bringIn(league: League, week: PairedWeek, player: Player): void {
  change(league, week, `${player.name} is in${offIndex(league, player)}`, (teams) => {
    const shortest = minBy(teams, ({ members }) => members.length);
    const room = shortest && shortest.members.length < week.terms.settings.size;
    enter(league, week, player, (room ? teams.indexOf(shortest) : teams.length) + 1);
  });
}

export function dropOut(league: League, week: PairedWeek, player: Player): void {
  change(league, week, `${player.name} is out`, (teams) => {
    const { team } = withdraw(league, week, player);
    if (at(teams, team - 1).members.length > 1) return;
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
  change(league, week, `${sub.name} plays in place of ${leaving.name}${offIndex(league, sub)}`, () => {
    enter(league, week, sub, withdraw(league, week, leaving).team);
  });
}

/** Each takes their card with them. */
export function exchange(league: League, week: PairedWeek, a: Entry, b: Entry): void {
  const playerOf = playerLookup(league);
  const names = `${playerOf(a.playerId).name} and ${playerOf(b.playerId).name}`;
  if (a.team === b.team) throw new Refusal(`${names} are in the same team.`);
  change(league, week, `${names} change places`, () => {
    league.db.update(entries).set({ team: b.team }).where(eq(entries.id, a.id)).run();
    league.db.update(entries).set({ team: a.team }).where(eq(entries.id, b.id)).run();
  });
}

/** Said aloud, since a late entry brings today's index and not that of the draw. */
function offIndex(league: League, player: Player): string {
  const { playing } = recordOf(league, player);
  return playing ? `, off index ${showIndex(playing.index)}` : "";
}

function enter(league: League, week: PairedWeek, player: Player, team: number): void {
  const rated = entriesOf(league, week).filter(({ source }) => source !== "median" && source !== "level");
  const fallback = medianIndex(rated.map(({ index }) => index));
  const entrant = at(entrantsFrom(league, week, [recordOf(league, player)], fallback), 0);
  league.db
    .insert(entries)
    .values({ ...entrant, weekId: week.id, team })
    .run();
  const { terms } = current(league, week);
  updateWeek(league, week, {
    terms: { ...terms, layouts: { [entrant.teeId]: entrant.layout, ...terms.layouts } },
  });
}

function withdraw(league: League, week: PairedWeek, player: Player): Entry {
  const entry = entryOf(league, week, player);
  if (!entry) throw new Refusal(`${player.name} is not playing on ${showDate(week.date)}.`);
  if (layersOf(league, entry).length > 0) {
    throw new Refusal(
      `${player.name} has scores in, and so stays in the team. If they are wrong, clear the card first.`,
      `score scores:clear player:"${player.name}" date:${week.date}`,
    );
  }
  league.db.delete(entries).where(eq(entries.id, entry.id)).run();
  return entry;
}

function current(league: League, { id }: PairedWeek): PairedWeek {
  const week = weekById(league, id);
  if (!hasTeams(week)) throw new Error(`Week ${id} has lost its teams`);
  return week;
}

function change(league: League, week: PairedWeek, what: string, apply: (teams: Team<Entry>[]) => void): void {
  const before = teamsOf(league, week, entriesOf(league, week));
  apply(before);
  const after = mendBlinds(league, week, before);
  updateWeek(league, week, { terms: { ...current(league, week).terms, chances: null, unmet: [] } });
  refresh(league, "teams", week);

  const playerOf = playerLookup(league);
  const namesOf = (team: Team<Entry> | undefined): string =>
    list([
      ...(team?.members ?? []).map(({ playerId }) => playerOf(playerId).name),
      ...(team?.blinds ?? []).map(({ playerId }) => `${playerOf(playerId).name} (blind)`),
    ]);
  const touched = after.filter((team, n) => namesOf(team) !== namesOf(before[n]));
  const lines = touched.map((team) => `Team ${after.indexOf(team) + 1} is now ${namesOf(team)}.`);
  notify(league, {
    text: [`${showDate(week.date)}: ${what}.`, ...lines].join("\n"),
    to: touched.flatMap(({ members }) => members.map(({ playerId }) => playerId)),
  });
}

/** Keeps the blinds that still fit, and fills each empty place with the player most like whoever held it. */
function mendBlinds(league: League, week: PairedWeek, before: readonly Team<Entry>[]): Team<Entry>[] {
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
