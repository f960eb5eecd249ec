import { explainStorageFault } from "../db/faults.js";
import { deleteRows, findRows, updateRows } from "../db/rows.js";
import { warnings } from "../db/schema/index.js";
import type { League } from "./league.js";

/** False if the league has had this warning already. */
export function warn({ db, id, now }: League, text: string): boolean {
  return (
    db.insert(warnings).values({ leagueId: id, text, createdAt: now }).onConflictDoNothing().run().changes > 0
  );
}

export function takeWarnings({ db, id }: League): string[] {
  const texts = findRows(db, warnings, { leagueId: id, told: false }).map(({ text }) => text);
  try {
    if (texts.length > 0) updateRows(db, warnings, { leagueId: id }, { told: true });
  } catch (error) {
    // The command that they go with has been saved, so it must not fail now. They are told again next time.
    if (!explainStorageFault(error)) throw error;
  }
  return texts;
}

/** False if the league has no such warning. */
export function withdrawWarning({ db, id }: League, text: string): boolean {
  return deleteRows(db, warnings, { leagueId: id, text }) > 0;
}
