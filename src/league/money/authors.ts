// Records and looks up who made an entry in the books, a choice to enter a side game, or a claim.

import type { League } from "../league.js";
import { accountFor, accountsOf } from "../people/accounts.js";
import { everyone } from "../people/roster.js";

export interface Authored {
  accountId: number | null;
  author: string | null;
}

/** Returns the column values that mark a new row as made by the person who sent the current request. */
export function byActor(league: League): Authored {
  return { accountId: league.actor && accountFor(league, league.actor).id, author: null };
}

export function authorNamer(league: League): (row: Authored) => string {
  const players = new Map(everyone(league).map(({ id, name }) => [id, name]));
  const names = new Map(
    accountsOf(league).map(({ id, playerId, name }) => [id, players.get(playerId ?? 0) ?? name]),
  );
  return ({ accountId, author }) => names.get(accountId ?? 0) ?? author ?? "a former member";
}
