// A league's file numbers its records, and a database has ids. These turn either into the other.
import { withIdsChanged } from "../../db/schema/terms-ids.js";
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
    terms: terms && withIdsChanged(terms, (table, id) => ({ players, tees, sides })[table].get(id)),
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
