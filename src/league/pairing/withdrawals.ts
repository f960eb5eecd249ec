// Remembers the index and tee of a player who drops out of a paired week, so that they get the same ones if
// they come back.

import { deleteRows, findRow, insertOrUpdate } from "../../db/rows.js";
import { withdrawals } from "../../db/schema/index.js";
import { layoutOf } from "../../golf/course.js";
import { withdrawCard } from "../handicaps/league-cards.js";
import type { League } from "../league.js";
import { type Entry, entriesOf } from "../week/entries.js";
import type { Week } from "../week/finding.js";
import { type DraftEntry, teesAt } from "./draft-entries.js";

/**
 * Saves the index and tee of a player who is leaving a paired week, and withdraws their card. Call this
 * before deleting the entry.
 */
export function noteWithdrawal(league: League, entry: Entry): void {
  const { weekId, playerId, teeId, index, source, spread, spreadProvisional } = entry;
  const figures = { index, source, spread, spreadProvisional };
  insertOrUpdate(league.db, withdrawals, { weekId, playerId, teeId, figures });
  withdrawCard(league, entry);
}

/**
 * Withdraws a week's cards and forgets who dropped out of it. Call this before deleting all of its entries
 * for a new draw.
 */
export function forgetPairing(league: League, week: Week): void {
  for (const entry of entriesOf(league, week)) withdrawCard(league, entry);
  deleteRows(league.db, withdrawals, { weekId: week.id });
}

export function withdrawalOf({ db }: League, week: Week, playerId: number) {
  return findRow(db, withdrawals, { weekId: week.id, playerId });
}

/**
 * If the player dropped out of this week earlier, returns the draft with the index and tee that they were
 * first paired with. Otherwise the draft is returned unchanged.
 */
export function withEarlierFigures(league: League, week: Week, draft: DraftEntry): DraftEntry {
  const before = withdrawalOf(league, week, draft.playerId);
  if (!before) return draft;
  // The old tee may not be found, since the week may have moved to another course after the player dropped
  // out.
  const tee = teesAt(league, week).find(({ id }) => id === before.teeId);
  return { ...draft, ...before.figures, ...(tee && { teeId: tee.id, layout: layoutOf(tee, week.stretch) }) };
}
