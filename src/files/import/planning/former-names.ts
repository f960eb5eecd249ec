// An imported player may be renamed or merged, while the league's spreadsheet goes on using the old name.
import { and, eq } from "drizzle-orm";
import { fold } from "../../../base/names.js";
import { findRow } from "../../../db/rows.js";
import { imports, type Replaced, rounds } from "../../../db/schema/index.js";
import type { League } from "../../../league/league.js";
import type { Player } from "../../../league/people/roster.js";
import { digestOf } from "./uploads.js";

type Introduced = NonNullable<Replaced["introduced"]>[number];

/**
 * Records which player an imported name became. Only a digest of the name is kept, so erasing the player erases the
 * name.
 */
export function introduction(name: string, playerId: number, roundId: number | null): Introduced {
  return { digest: digestOf(fold(name)), playerId, roundId };
}

/**
 * Makes a function that finds the player who was first imported under a name. After a merge, the owner of their
 * round is that player.
 */
export function formerNames(
  { db, id }: League,
  known: readonly Player[],
): (name: string) => Player | undefined {
  const introduced = new Map(
    db
      .select({ replaced: imports.replaced })
      .from(imports)
      .where(and(eq(imports.leagueId, id), eq(imports.state, "done")))
      .orderBy(imports.id)
      .all()
      .flatMap(({ replaced }) => replaced?.introduced ?? [])
      .map((one) => [one.digest, one]),
  );
  const byId = new Map(known.filter(({ removed }) => !removed).map((player) => [player.id, player]));
  return (name) => {
    const found = introduced.size > 0 ? introduced.get(digestOf(fold(name))) : undefined;
    if (!found) return undefined;
    const round = findRow(db, rounds, { id: found.roundId ?? 0 });
    return byId.get(round?.playerId ?? found.playerId);
  };
}
