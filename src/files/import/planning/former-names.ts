// Recognises the name under which a player was first imported, since the league's spreadsheet may go on using
// it after the player is renamed or merged.
import { fold } from "../../../base/names.js";
import { findRow } from "../../../db/rows.js";
import { type Replaced, rounds } from "../../../db/schema/index.js";
import type { League } from "../../../league/league.js";
import type { Player } from "../../../league/people/roster.js";
import { digestOf, doneImports } from "./uploads.js";

type Introduced = NonNullable<Replaced["introduced"]>[number];

/**
 * Records which player an imported name became. Only a digest of the name is kept, so erasing the player erases the
 * name.
 */
export function importedNameRecord(name: string, playerId: number, roundId: number | null): Introduced {
  return { digest: digestOf(fold(name)), playerId, roundId };
}

/**
 * Makes a function that finds the player who was first imported under a name. After a merge, the owner of their
 * round is that player.
 */
export function formerNames(league: League, known: readonly Player[]): (name: string) => Player | undefined {
  const all = doneImports(league).flatMap(({ replaced }) => replaced?.introduced ?? []);
  const introduced = new Map(all.map((one) => [one.digest, one]));
  const byId = new Map(known.filter(({ removed }) => !removed).map((player) => [player.id, player]));
  return (name) => {
    const found = introduced.size > 0 ? introduced.get(digestOf(fold(name))) : undefined;
    if (!found) return undefined;
    const round = findRow(league.db, rounds, { id: found.roundId ?? 0 });
    return byId.get(round?.playerId ?? found.playerId);
  };
}
