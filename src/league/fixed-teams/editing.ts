// Adds, edits and removes fixed teams and flights. A week that is already paired is not affected.

import { range } from "../../base/lists.js";
import { fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { count, quote } from "../../base/words.js";
import { transact } from "../../db/db.js";
import { deleteRows, insertAndRead, insertOrUpdate, updateRows } from "../../db/rows.js";
import { leagues, members, sides, subs } from "../../db/schema/index.js";
import { LARGEST_TEAM, playOf } from "../../golf/play.js";
import { checkRules } from "../../golf/rule-check.js";
import { completeSettings, type Settings } from "../../settings/settings.js";
import { syncSignupWithSides } from "../attendance/expected.js";
import { hasLineups } from "../fixtures/setting.js";
import { type PlayerRecord, recordsOf } from "../handicaps/records.js";
import { type League, loadLeague } from "../league.js";
import type { Player } from "../people/roster.js";
import { refreshSeason, refreshTeams } from "../posts.js";
import { involves, nightsOf, saveNight } from "../season/nights.js";
import { currentSeason } from "../season/seasons.js";
import {
  allSides,
  canonicalDivision,
  fixedTeams,
  moveToDivision,
  playsAlone,
  type Side,
  sideLookup,
  sideOfOne,
} from "../season/sides.js";
import { regularPlayers } from "../season/sub-list.js";
import { weeksIn } from "../week/finding.js";

export interface TeamDetails {
  name: string;
  /** The team's players in order. Where two have equal handicaps, the one listed earlier plays first. */
  players: readonly Pick<Player, "id" | "name">[];
  division?: string | null;
}

export function requireNameFree(league: League, name: string, own?: Side): void {
  if (/^#\d+$|^(bye|none|position|playoffs?|drawn)$|[,;]|\s(v|vs|versus)\.?\s/i.test(name))
    throw new Refusal(
      `A team cannot be called ${quote(name)}, as that would be misread in a list of fixtures.`,
    );
  const taken = fixedTeams(league).find((team) => team.id !== own?.id && fold(team.name) === fold(name));
  if (taken) throw new Refusal(`There is a team called ${taken.name} already.`, "team list");
}

function setMembers(league: League, sideId: number, players: TeamDetails["players"]): void {
  if (players.length > LARGEST_TEAM)
    throw new Refusal(`A team has at most ${LARGEST_TEAM} players, and that is ${players.length}.`);
  const others = fixedTeams(league).filter(({ id }) => id !== sideId);
  for (const [place, player] of players.entries()) {
    if (players.findIndex(({ id }) => id === player.id) < place)
      throw new Refusal(`${player.name} is named twice.`);
    const other = others.find((team) => team.players.some(({ id }) => id === player.id));
    if (other)
      throw new Refusal(
        `${player.name} is in ${other.name} already. Take them out of it first.`,
        "help team edit",
      );
  }
  const { db } = league;
  deleteRows(db, members, { sideId });
  for (const [place, { id: playerId }] of players.entries()) {
    insertOrUpdate(db, members, { playerId, sideId, place });
    deleteRows(db, subs, { playerId });
  }
}

/**
 * Switches a league from drawn teams to fixed teams if need be, and returns the league with its updated
 * settings.
 */
function withFixedTeams(league: League): League {
  const { db, id, chosen, settings } = league;
  if (playOf(settings).teams === "fixed") return league;
  if (playsAlone(league))
    throw new Refusal("Everyone here plays for themselves. Change that first.", "rules play teams:fixed");
  const fixed: Partial<Settings> = { ...chosen, play: { ...chosen.play, teams: "fixed" } };
  checkRules(completeSettings(fixed));
  updateRows(db, leagues, { id }, { chosen: fixed });
  return loadLeague(db, id, league.now, league.actor);
}

/**
 * Adds a fixed team. A league of drawn teams is switched to fixed teams, so the caller should load the league
 * again afterwards.
 */
export function addTeam(
  before: League,
  { name, players, division = null }: TeamDetails,
  importId?: number,
): Side {
  return transact(before.db, () => {
    const league = withFixedTeams(loadLeague(before.db, before.id, before.now, before.actor));
    requireNameFree(league, name);
    // Adding a removed team's name restores that team with its results. An import always makes a new team, so
    // that it can be undone.
    const former =
      importId === undefined &&
      allSides(league).findLast((side) => side.playerId === null && fold(side.name) === fold(name));
    const row = { leagueId: league.id, name, division: canonicalDivision(league, division), importId };
    const { id } = former || insertAndRead(league.db, sides, row);
    if (former) {
      moveToDivision(league, [former], row.division);
      updateRows(league.db, sides, { id }, { name, removed: false });
    }
    setMembers(league, id, players);
    syncSignupWithSides(league);
    return sideLookup(league)(id);
  });
}

export function editTeam(
  league: League,
  team: Side,
  { name, players, division }: Partial<TeamDetails>,
): Side {
  return transact(league.db, () => {
    if (name !== undefined) requireNameFree(league, name, team);
    if (players) setMembers(league, team.id, players);
    if (name !== undefined) updateRows(league.db, sides, { id: team.id }, { name });
    if (division !== undefined) moveToDivision(league, [team], canonicalDivision(league, division));
    syncSignupWithSides(league);
    if (name !== undefined) {
      for (const week of weeksIn(league, "paired")) refreshTeams(league, week);
      refreshSeason(league, currentSeason(league).id);
    }
    return sideLookup(league)(team.id);
  });
}

/** Removes a team from the league. Its past results stay, and the teams that were yet to play it get byes. */
export function removeTeam(league: League, team: Side): void {
  const { db } = league;
  transact(db, () => {
    updateRows(db, sides, { id: team.id }, { removed: true });
    deleteRows(db, members, { sideId: team.id });
    for (const night of nightsOf(league).filter(({ date }) => !hasLineups(league, date))) {
      const own = night.fixtures.find((fixture) => involves(fixture, team));
      if (!own) continue;
      const opponent = own.homeId === team.id ? own.awayId : own.homeId;
      const bye = opponent === null ? [] : [{ ...own, homeId: opponent, awayId: null }];
      saveNight(league, night, [...night.fixtures.filter((fixture) => fixture !== own), ...bye]);
    }
    syncSignupWithSides(league);
  });
}

/**
 * Puts players in a flight, or with null takes them out of theirs. A flight is a division of individual
 * players, whether or not they are in teams.
 */
export function setFlight(league: League, players: readonly Player[], flight: string | null): void {
  transact(league.db, () => {
    const moved = players.map((player) => sideOfOne(league, player));
    moveToDivision(league, moved, canonicalDivision(league, flight));
  });
}

/**
 * Splits the regular players into evenly sized flights A, B and so on, lowest handicaps first. Asking for one
 * flight removes all flights.
 */
export async function splitIntoFlights(league: League, flights: number): Promise<void> {
  const records = await recordsOf(league, regularPlayers(league));
  if (records.length < flights)
    throw new Refusal(`${count(records.length, "player")} cannot fill ${flights} flights.`);
  const indexOf = ({ playing }: PlayerRecord): number => playing?.index ?? Number.MAX_SAFE_INTEGER;
  const ranked = records.sort((a, b) => indexOf(a) - indexOf(b)).map(({ player }) => player);
  transact(league.db, () => {
    for (const flight of range(0, flights)) {
      const own = ranked.filter((_, n) => Math.floor((n * flights) / ranked.length) === flight);
      setFlight(league, own, flights === 1 ? null : String.fromCharCode(65 + flight));
    }
  });
}
