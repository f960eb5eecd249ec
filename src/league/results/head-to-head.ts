// A player's record this season with each partner and against each opponent.

import type { TeamResult } from "../../golf/competition.js";
import type { League } from "../league.js";
import type { Player } from "../people/roster.js";
import { currentSeason } from "../season/seasons.js";
import { eachPlayedWeek, entryOf, type ScoredEntry } from "../week/entries.js";
import { groupOf } from "../week/tee-sheet.js";

export interface HeadToHead {
  player: Player;
  weeks: number;
  won: number;
  halved: number;
}

/**
 * Counts a player's wins this season with each partner and against each opponent. A win with a partner is
 * first place or a match won. Where there are no matches, the opponents are the other sides in the player's
 * group, who are beaten by finishing ahead of them.
 */
export async function headToHeadOf(
  league: League,
  { id }: Player,
): Promise<Record<"partners" | "opponents", HeadToHead[]>> {
  const season = currentSeason(league);
  const [partners, opponents] = [new Map<number, HeadToHead>(), new Map<number, HeadToHead>()];
  function note(tallies: Map<number, HeadToHead>, golfers: readonly ScoredEntry[], lead: number): void {
    for (const { player } of golfers.filter(({ playerId }) => playerId !== id)) {
      const { weeks = 0, won = 0, halved = 0 } = tallies.get(player.id) ?? {};
      tallies.set(player.id, {
        player,
        weeks: weeks + 1,
        won: won + Number(lead > 0),
        halved: halved + Number(lead === 0),
      });
    }
  }
  await eachPlayedWeek(
    league,
    (week) => week.seasonId === season.id && entryOf(league, week, { id }) !== undefined,
    ({ week, results }) => {
      const own = results.find(({ members }) => members.some(({ playerId }) => playerId === id));
      if (!own?.placing) return;
      const { fixture, match, placing, number } = own;
      const rivalNumber = fixture ? fixture.result.teams[1 - fixture.side] : match?.opponent;
      const rivals = results.filter((side) =>
        rivalNumber === undefined
          ? side !== own && side.placing && groupOf(week, side.number) === groupOf(week, number)
          : side.number === rivalNumber,
      );
      const leadOver = (rival: TeamResult<ScoredEntry>): number =>
        fixture ? own.total - rival.total : match ? match.up : rival.toPar - own.toPar;
      for (const rival of rivals) note(opponents, rival.members, leadOver(rival));
      const inMatch = rivalNumber !== undefined && rivals[0];
      note(
        partners,
        own.members,
        inMatch ? leadOver(inMatch) : placing.position > 1 ? -1 : Number(placing.sharedBy === 1),
      );
    },
  );
  const ordered = (tallies: Map<number, HeadToHead>): HeadToHead[] =>
    [...tallies.values()].sort(
      (a, b) => b.weeks - a.weeks || b.won - a.won || a.player.name.localeCompare(b.player.name, "en"),
    );
  return { partners: ordered(partners), opponents: ordered(opponents) };
}
