// Where a player's rounds came from, which decides how far they are taken on trust.
import { and, eq, sql } from "drizzle-orm";
import { perDatabase } from "../../db/db.js";
import { entries, rounds, weeks } from "../../db/schema/index.js";
import type { League } from "../league.js";
import type { Player } from "../people/roster.js";

/**
 * A `league` card was played in a week. An `inherited` round was imported by an organiser, and is from before the
 * league's first week. Any other is `outside`: nobody in the league need have seen it.
 */
export type Origin = "league" | "inherited" | "outside";

const query = perDatabase((db) => {
  const firstWeek = db
    .select({ date: sql`min(${weeks.date})` })
    .from(weeks)
    .where(eq(weeks.leagueId, sql.placeholder("league")));
  const origin = sql<Origin>`case
    when ${entries.id} is not null then 'league'
    when ${rounds.importId} is not null and ${rounds.date} < coalesce(${firstWeek}, '9999') then 'inherited'
    else 'outside' end`;
  return db
    .select({ id: rounds.id, origin })
    .from(rounds)
    .leftJoin(entries, eq(entries.roundId, rounds.id))
    .where(and(eq(rounds.playerId, sql.placeholder("player")), eq(rounds.deleted, false)))
    .prepare();
});

/** The origin of each of a player's rounds, by round id. */
export function originsOf({ db, id }: League, player: Pick<Player, "id">): Map<number, Origin> {
  const rows = query(db).all({ league: id, player: player.id });
  return new Map(rows.map((row) => [row.id, row.origin]));
}
