// Changes after the teams are out. Each touches as few teams as it can.
import { and, eq, inArray } from "drizzle-orm";
import { at, minBy } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import { blinds, entries } from "../db/schema/index.js";
import { layoutOf } from "../golf/course.js";
import { showIndex, type Tenths } from "../golf/tenths.js";
import { requireTakesScores } from "./access.js";
import { layersOf } from "./cards.js";
import { findTee } from "./courses.js";
import { type Entrant, entrantsFrom, medianIndex, teesAt } from "./entrants.js";
import { type Entry, entriesOf, requireEntry } from "./field.js";
import type { League } from "./league.js";
import { recordOf } from "./records.js";
import { type Player, playerLookup } from "./roster.js";
import { changeTeams } from "./team-changes.js";
import { carryThrough } from "./week-rounds.js";
import { type PairedWeek, pairedWeekById, updateWeek } from "./weeks.js";

/** A late entry takes a blind's place, or else makes a new team with blinds. */
export function bringIn(league: League, week: PairedWeek, player: Player): void {
  changeTeams(league, week, `${player.name} is in${offIndex(league, player)}`, (teams) => {
    const shortest = minBy(teams, ({ members }) => members.length);
    const room = shortest && shortest.members.length < week.terms.settings.size;
    enter(league, week, player, (room ? teams.indexOf(shortest) : teams.length) + 1);
  });
}

export function dropOut(league: League, week: PairedWeek, player: Player): void {
  changeTeams(league, week, `${player.name} is out`, (teams) => {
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
  changeTeams(league, week, `${sub.name} plays in place of ${leaving.name}${offIndex(league, sub)}`, () => {
    enter(league, week, sub, withdraw(league, week, leaving).team);
  });
}

/** Each takes their card with them. */
export function exchange(league: League, week: PairedWeek, a: Entry, b: Entry): void {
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
  to: { tee?: string; index?: Tenths },
): void {
  requireTakesScores(week, { organiser: true });
  const { id } = requireEntry(league, week, player);
  const tee = to.tee === undefined ? undefined : findTee(teesAt(league, week), to.tee);
  const from = tee ? ` from the ${tee.name} tee` : "";
  const off = to.index === undefined ? "" : ` off index ${showIndex(to.index)}`;
  changeTeams(league, week, `${player.name} plays${from}${off}`, () => {
    const source = to.index === undefined ? undefined : "pinned";
    league.db
      .update(entries)
      .set({ teeId: tee?.id, index: to.index, source })
      .where(eq(entries.id, id))
      .run();
    if (tee) admitTee(league, week, { teeId: tee.id, layout: layoutOf(tee, week.stretch) });
  });
  carryThrough(league, pairedWeekById(league, week.id));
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
  admitTee(league, week, entrant);
}

/** A tee that the week has already keeps the card that it was paired with. */
function admitTee(
  league: League,
  week: PairedWeek,
  { teeId, layout }: Pick<Entrant, "teeId" | "layout">,
): void {
  const { terms } = pairedWeekById(league, week.id);
  updateWeek(league, week, { terms: { ...terms, layouts: { [teeId]: layout, ...terms.layouts } } });
}

function withdraw(league: League, week: PairedWeek, player: Player): Entry {
  const entry = requireEntry(league, week, player);
  if (layersOf(league, entry).length > 0) {
    throw new Refusal(
      `${player.name} has scores in, and so stays in the team. If they are wrong, clear the card first.`,
      `score scores:clear player:"${player.name}" date:${week.date}`,
    );
  }
  league.db.delete(entries).where(eq(entries.id, entry.id)).run();
  return entry;
}
