// A league's file numbers its records, and a database has ids. These turn either into the other.
import type { Records } from "./format.js";

export type Numbering = Record<"players" | "tees" | "rounds" | "seasons" | "sides", Map<number, number>>;

export function idIn(ids: Map<number, number>, id: number): number {
  const found = ids.get(id);
  if (found === undefined) throw new Error(`Nothing is numbered ${id}`);
  return found;
}

export function renumbered(
  week: Records["week"],
  { players, tees, rounds, seasons, sides }: Numbering,
): Records["week"] {
  const { terms } = week;
  return {
    ...week,
    seasonId: idIn(seasons, week.seasonId),
    teeId: idIn(tees, week.teeId),
    // A week's terms may still name a player who has since been merged, or a tee that an undo took away.
    terms: terms && {
      ...terms,
      layouts: Object.fromEntries(
        Object.entries(terms.layouts)
          .filter(([id]) => tees.has(Number(id)))
          .map(([id, layout]) => [idIn(tees, Number(id)), layout]),
      ),
      lineups: terms.lineups?.map((lineup) => ({
        ...lineup,
        sideId: lineup.sideId && idIn(sides, lineup.sideId),
        places: lineup.places.map(({ playerId, handicap }) => ({
          playerId: players.get(playerId) ?? 0,
          handicap,
        })),
      })),
      seeds: terms.seeds?.map((id) => idIn(sides, id)),
      unmet: terms.unmet
        .filter(({ ids }) => ids.every((id) => players.has(id)))
        .map(({ kind, ids: [a, b] }) => ({ kind, ids: [idIn(players, a), idIn(players, b)] })),
    },
    signups: week.signups.map(({ playerId, answer, subFor }) => ({
      playerId: idIn(players, playerId),
      answer,
      subFor: subFor && idIn(players, subFor),
    })),
    entries: week.entries.map((entry) => ({
      ...entry,
      playerId: idIn(players, entry.playerId),
      teeId: idIn(tees, entry.teeId),
      roundId: entry.roundId && idIn(rounds, entry.roundId),
    })),
  };
}
