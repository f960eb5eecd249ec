// Keeps warnings about faults that only a person can fix. The bot may be unable to post, so they are shown
// with the next reply to an organiser.

import { explainStorageFault } from "../db/faults.js";
import { deleteRows, findRows, updateRows } from "../db/rows.js";
import { warnings } from "../db/schema/index.js";
import type { League } from "./league.js";

/** Stores a warning for the league's organisers. Returns false if the league has had this warning already. */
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
    // The command that these warnings accompany is already saved, so a storage fault must not fail it now.
    // The warnings are simply shown again next time.
    if (!explainStorageFault(error)) throw error;
  }
  return texts;
}

/** Deletes a warning that no longer applies. Returns false if the league had no such warning. */
export function withdrawWarning({ db, id }: League, text: string): boolean {
  return deleteRows(db, warnings, { leagueId: id, text }) > 0;
}
