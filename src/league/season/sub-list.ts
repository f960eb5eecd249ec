// Keeps the league's sub list, which holds the players who are offered a place whenever one comes free.

import { deleteRows, findRow } from "../../db/rows.js";
import { subs } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { type Player, roster } from "../people/roster.js";

export function subList(league: League): Player[] {
  return roster(league).filter(({ id }) => findRow(league.db, subs, { playerId: id }));
}

export function setOnSubList({ db }: League, { id }: Pick<Player, "id">, listed: boolean): void {
  if (listed) db.insert(subs).values({ playerId: id }).onConflictDoNothing().run();
  else deleteRows(db, subs, { playerId: id });
}

/** Returns the players on the roster who are neither guests nor on the sub list. */
export function regularPlayers(league: League): Player[] {
  const listed = new Set(subList(league).map(({ id }) => id));
  return roster(league).filter(({ id, guest }) => !guest && !listed.has(id));
}
