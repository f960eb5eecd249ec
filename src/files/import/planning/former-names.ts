// An imported player may be renamed or merged, while the league's spreadsheet goes on using the old name.
import { and, eq } from "drizzle-orm";
import { fold } from "../../../base/names.js";
import { imports, type Replaced, rounds } from "../../../db/schema/index.js";
import type { League } from "../../../league/league.js";
import type { Player } from "../../../league/people/roster.js";
import { digestOf } from "./uploads.js";

type Introduced = NonNullable<Replaced["introduced"]>[number];

/** The name itself is not kept, so that it goes when its player is erased. */
export function introduction(name: string, playerId: number, roundId: number | null): Introduced {
  return { digest: digestOf(fold(name)), playerId, roundId };
}

/** Finds who on the roster was imported under a name. After a merge, their round shows whom they became. */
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
    const round = db
      .select()
      .from(rounds)
      .where(eq(rounds.id, found.roundId ?? 0))
      .get();
    return byId.get(round?.playerId ?? found.playerId);
  };
}
