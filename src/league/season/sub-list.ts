// The league's sub list.

import { eq } from "drizzle-orm";
import { deleteRows } from "../../db/rows.js";
import { players, subs } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { type Player, roster } from "../people/roster.js";

export function subList(league: League): Player[] {
  const rows = league.db
    .select({ id: subs.playerId })
    .from(subs)
    .innerJoin(players, eq(players.id, subs.playerId))
    .where(eq(players.leagueId, league.id))
    .all();
  return roster(league).filter((player) => rows.some(({ id }) => id === player.id));
}

export function setListed({ db }: League, { id }: Pick<Player, "id">, listed: boolean): void {
  if (listed) db.insert(subs).values({ playerId: id }).onConflictDoNothing().run();
  else deleteRows(db, subs, { playerId: id });
}

/** Those who are neither guests nor subs. */
export function regularPlayers(league: League): Player[] {
  const listed = new Set(subList(league).map(({ id }) => id));
  return roster(league).filter(({ id, guest }) => !guest && !listed.has(id));
}
