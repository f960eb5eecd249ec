import type { Terms } from "./terms.js";

/**
 * Gives the id that is to stand in place of another, or undefined if that row is gone. A `passing` mention is one
 * that does not keep its row from being deleted.
 */
type IdChange = (
  table: "players" | "sides" | "tees" | "games" | "fees",
  id: number,
  mention?: "passing",
) => number | undefined;

/** The terms with every id in them changed. Merging, erasing, undoing and the league's file all find the ids here. */
export function withIdsChanged(terms: Terms, change: IdChange): Terms {
  return {
    ...terms,
    layouts: Object.fromEntries(
      Object.entries(terms.layouts).flatMap(([id, layout]) => {
        const teeId = change("tees", Number(id), "passing");
        return teeId ? [[teeId, layout]] : [];
      }),
    ),
    lineups: terms.lineups.map((lineup) => ({
      ...lineup,
      sideId: lineup.sideId && (change("sides", lineup.sideId) ?? null),
      places: lineup.places.map((place) => ({
        ...place,
        playerId: place.playerId && (change("players", place.playerId) ?? 0),
      })),
    })),
    byes: terms.byes?.flatMap((id) => change("sides", id) ?? []),
    seeds: terms.seeds?.flatMap((id) => change("sides", id) ?? []),
    games: terms.games?.map((game) => ({ ...game, id: change("games", game.id) ?? 0 })),
    fees: terms.fees?.flatMap((id) => change("fees", id) ?? []),
    unmet: terms.unmet.flatMap(({ kind, ids }) => {
      const [first, second] = ids.map((id) => change("players", id, "passing"));
      return first && second ? { kind, ids: [first, second] } : [];
    }),
  };
}
