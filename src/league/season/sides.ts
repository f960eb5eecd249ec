// A side is a fixed team or, in individual play, a single player. This file lists the league's sides and
// finds them by name.

import type { IsoDate } from "../../base/dates.js";
import { groupBy, lookupBy, namesOf } from "../../base/lists.js";
import { didYouMean, fold, named } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { list, quote } from "../../base/words.js";
import { findRow, findRows, updateRows } from "../../db/rows.js";
import { members, sides } from "../../db/schema/index.js";
import { playOf } from "../../golf/play.js";
import type { League } from "../league.js";
import { type Player, playerLookup, roster } from "../people/roster.js";
import { weeksIn } from "../week/finding.js";

export const ADD_TEAM = 'team add name:Hackers players:"Ann, Sam"';

export interface Side extends Omit<typeof sides.$inferSelect, "name"> {
  /** The team's name or, for a side that is a single player, that player's name. */
  name: string;
  /** The side's players, in the order in which the team lists them. */
  players: Player[];
}

/** Every side that the league has had, removed ones too, oldest first. */
export function allSides(league: League): Side[] {
  const { db, id } = league;
  const rows = findRows(db, sides, { leagueId: id }, "id");
  if (rows.length === 0) return [];
  const playerOf = playerLookup(league);

  return rows.map((row) => {
    const own = row.playerId === null ? null : playerOf(row.playerId);
    const players = own
      ? [own]
      : findRows(db, members, { sideId: row.id }, "place").map(({ playerId }) => playerOf(playerId));
    return {
      ...row,
      name: own?.name ?? row.name ?? "",
      removed: own?.removed ?? row.removed,
      players: players.filter(({ removed }) => !removed),
    };
  });
}

/** Returns a function that finds a side by id. The id must come from one of this league's own rows. */
export function sideLookup(league: League): (id: number) => Side {
  return lookupBy(allSides(league), ({ id }) => id);
}

export function fixedTeams(league: League): Side[] {
  return allSides(league).filter(({ playerId, removed }) => playerId === null && !removed);
}

/** Each player's flight, by the player's id: as it is now, or as it was on a day of play. */
export function flightsOf(league: League, date?: IsoDate): Map<number | null, string | null> {
  const ofPlayers = allSides(league).filter(({ playerId }) => playerId !== null);
  return new Map(ofPlayers.map((side) => [side.playerId, date ? divisionOn(side, date) : side.division]));
}

export function playsAlone({ settings }: League): boolean {
  return playOf(settings).teams === "none";
}

/** Returns the side that consists of this one player, creating its row on first use. */
export function sideOfOne(league: League, player: Player): Side {
  league.db.insert(sides).values({ leagueId: league.id, playerId: player.id }).onConflictDoNothing().run();
  const row = findRow(league.db, sides, { playerId: player.id });
  if (!row) throw new Error(`Player ${player.id} has no side`);
  return { ...row, name: player.name, players: [player] };
}

/**
 * Returns the text, such as "#12", by which a button refers to a side. It still works after the side is
 * renamed.
 */
export function referenceToSide({ id }: Pick<Side, "id">): string {
  return `#${id}`;
}

function onlyOne<T extends { name: string }>(
  typed: string,
  meant: readonly T[],
  among: readonly T[],
  noun: string,
): T {
  const [found, another] = meant;
  if (found && !another) return found;
  const names = (some: readonly T[]): string[] => namesOf(some);
  if (found) throw new Refusal(`Which ${quote(typed)}: ${list(names(meant).slice(0, 6), "or")}?`);
  const example = noun === "player" ? "players" : among.length > 0 ? "team list" : ADD_TEAM;
  throw new Refusal(`There is no ${noun} ${quote(typed)}.${didYouMean(typed, names(among))}`, example);
}

/** Finds a fixed team by its name or reference, or else by the name of one of its players. */
export function findTeam(league: League, typed: string): Side {
  const teams = fixedTeams(league);
  const byName = named(typed, teams, ({ name }) => name);
  const byPlayer = teams.filter(({ players }) => named(typed, players, ({ name }) => name).length > 0);
  return (
    teams.find((team) => referenceToSide(team) === typed) ??
    onlyOne(typed, byName.length > 0 ? byName : byPlayer, teams, "team")
  );
}

/** Finds the side that a typed name means: a fixed team or, in individual play, a player. */
export function findSide(league: League, typed: string): Side {
  if (!playsAlone(league)) return findTeam(league, typed);
  const players = roster(league);
  return (
    allSides(league).find((side) => side.playerId !== null && referenceToSide(side) === typed) ??
    sideOfOne(
      league,
      onlyOne(
        typed,
        named(typed, players, ({ name }) => name),
        players,
        "player",
      ),
    )
  );
}

/**
 * Groups items by division. The divisions come in order of name, and the items with no division come last.
 */
export function byDivision<T extends { division: string | null }>(
  items: readonly T[],
): [string | null, T[]][] {
  return [...groupBy(items, ({ division }) => division)].sort(
    ([a], [b]) =>
      Number(a === null) - Number(b === null) || (a ?? "").localeCompare(b ?? "", "en", { numeric: true }),
  );
}

/**
 * Returns the league's existing spelling of a typed division name, or the typed name itself if the division
 * is new.
 */
export function canonicalDivision(league: League, typed: string | null): string | null {
  if (typed === null) return null;
  const known = allSides(league).find(
    ({ division, removed }) => !removed && fold(division ?? "") === fold(typed),
  );
  return known?.division ?? typed;
}

/** The division, or flight, that a side was in on a day of play. */
export function divisionOn({ earlier, division }: Side, date: IsoDate): string | null {
  return (earlier.find(({ through }) => date <= through) ?? { division }).division;
}

/**
 * Moves sides to another division. Their old division is remembered, so that weeks already closed still count
 * there.
 */
export function moveToDivision(league: League, moved: readonly Side[], division: string | null): void {
  const through = weeksIn(league, "paired", "closed").findLast(
    ({ state, reopenedAt }) => state === "closed" || reopenedAt !== null,
  )?.date;
  for (const side of moved.filter((one) => one.division !== division)) {
    const isNews = through !== undefined && through > (side.earlier.at(-1)?.through ?? "");
    const earlier = isNews ? [...side.earlier, { through, division: side.division }] : side.earlier;
    updateRows(league.db, sides, { id: side.id }, { division, earlier });
  }
}
