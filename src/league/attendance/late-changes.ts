// Handles late entries, drop-outs and swaps in a paired week whose sides were made from the sign-up, changing
// as few sides as possible. For fixed sides, see subs.ts.

import { showDate } from "../../base/dates.js";
import { at, groupBy, minBy } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { deleteRows, updateRows } from "../../db/rows.js";
import { blinds, entries } from "../../db/schema/index.js";
import { FORMATS } from "../../golf/formats/index.js";
import { GROUP_SIZE } from "../../golf/groups.js";
import { weeklySideSize } from "../../golf/rules.js";
import { showIndex } from "../../golf/tenths.js";
import { recordOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { withdrawalOf } from "../pairing/withdrawals.js";
import { type Player, playerLookup } from "../people/roster.js";
import { flightsOf } from "../season/sides.js";
import { type Entry, entriesOf, entryOf } from "../week/entries.js";
import { type PairedWeek, pairedWeekById, requireNotClosedOrCancelled } from "../week/finding.js";
import { setAnswer } from "../week/signups.js";
import { editLineup, lineupOf, saveLineups } from "../week/tee-sheet.js";
import { changeTeams } from "./changing-teams.js";
import { addEntry, removeEntry } from "./entering.js";

/**
 * Adds a latecomer to the team that is shortest of players. If every team is full, they start a new side in
 * the smallest group that has room.
 */
export function addLateEntry(league: League, week: PairedWeek, player: Player): void {
  changeTeams(league, week, `${player.name} is in${offIndex(league, week, player)}`, (teams) => {
    const { lineups, settings } = pairedWeekById(league, week.id).terms;
    const size = weeklySideSize(settings);
    const shortest = minBy(teams, ({ members }) => members.length);
    if (shortest && shortest.members.length < size)
      return joinSide(league, week, player, teams.indexOf(shortest) + 1);
    const roomy = [...groupBy(lineups, ({ group }) => group)].filter(
      ([, own]) => (own.length + 1) * size <= GROUP_SIZE,
    );
    const group =
      minBy(roomy, ([, own]) => own.length)?.[0] ?? Math.max(0, ...lineups.map((one) => one.group)) + 1;
    saveLineups(league, week, (all) => [...all, { sideId: null, division: null, group, places: [] }]);
    joinSide(league, week, player, lineups.length + 1);
  });
}

/** Adds a player to a side. In individual play, the side is also put in that player's flight. */
function joinSide(league: League, week: PairedWeek, player: Player, team: number): void {
  addEntry(league, week, player, team);
  if (weeklySideSize(week.terms.settings) === 1)
    editLineup(league, week, team, { division: flightsOf(league).get(player.id) ?? null });
}

export function dropOut(league: League, week: PairedWeek, player: Player): void {
  changeTeams(league, week, `${player.name} is out`, (teams) => {
    const { team } = removeEntry(league, week, player);
    if (at(teams, team - 1).members.length === 1) removeSide(league, week, team, teams.length);
  });
}

/**
 * Removes an empty side and gives its number to the last side, so that no other side is renumbered. In match
 * play the last side also takes over its match.
 */
function removeSide(league: League, week: PairedWeek, team: number, last: number): void {
  const { db } = league;
  for (const { id: entryId } of entriesOf(league, week)) {
    deleteRows(db, blinds, { entryId, team });
    updateRows(db, blinds, { entryId, team: last }, { team });
  }
  updateRows(db, entries, { weekId: week.id, team: last }, { team });
  const { headToHead } = FORMATS[week.terms.settings.format];
  saveLineups(league, week, (all) =>
    all.with(team - 1, at(all, (headToHead ? team : last) - 1)).slice(0, -1),
  );
}

export function substitute(league: League, week: PairedWeek, leaving: Player, sub: Player): void {
  changeTeams(
    league,
    week,
    `${sub.name} plays in place of ${leaving.name}${offIndex(league, week, sub)}`,
    () => joinSide(league, week, sub, removeEntry(league, week, leaving).team),
  );
}

/** Swaps two players between their teams. Each keeps their own scores and flight. */
function exchange(league: League, week: PairedWeek, a: Entry, b: Entry): void {
  const playerOf = playerLookup(league);
  const names = `${playerOf(a.playerId).name} and ${playerOf(b.playerId).name}`;
  if (a.team === b.team) throw new Refusal(`${names} are in the same team.`);
  changeTeams(league, week, `${names} change places`, () => {
    for (const [mover, { team, startHole }] of [
      [a, b],
      [b, a],
    ] as const) {
      updateRows(league.db, entries, { id: mover.id }, { team, startHole });
      editLineup(league, week, team, { division: lineupOf(week, mover.team).division });
    }
  });
}

/**
 * Returns the words that tell a late entry which index they play off, which may differ from their index on
 * the day of the draw.
 */
function offIndex(league: League, week: PairedWeek, player: Player): string {
  if (withdrawalOf(league, week, player.id)) return ", off the index of the draw";
  const { playing } = recordOf(league, player);
  return playing
    ? `, off ${week.terms.settings.system === "league" ? "handicap" : "index"} ${showIndex(playing.index)}`
    : "";
}

/**
 * Swaps the teams of two players who are both in the week. If only one of them is in it, the other takes that
 * place as a sub.
 */
export function swapPlayers(league: League, week: PairedWeek, a: Player, b: Player): void {
  transact(league.db, () => {
    requireNotClosedOrCancelled(week);
    const [first, second] = [entryOf(league, week, a), entryOf(league, week, b)];
    if (first && second) return exchange(league, week, first, second);
    if (!first && !second)
      throw new Refusal(`Neither ${a.name} nor ${b.name} is playing on ${showDate(week.date)}.`);
    const [leaving, sub] = first ? [a, b] : [b, a];
    substitute(league, week, leaving, sub);
    setAnswer(league, week, leaving, "out");
    setAnswer(league, week, sub, "in");
  });
}
