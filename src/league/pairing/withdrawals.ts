import { deleteRows, findRow, insertOrUpdate } from "../../db/rows.js";
import { withdrawals } from "../../db/schema/index.js";
import { layoutOf } from "../../golf/course.js";
import { withdrawCard } from "../handicaps/league-cards.js";
import type { League } from "../league.js";
import { type Entry, entriesOf } from "../week/entries.js";
import type { Week } from "../week/finding.js";
import { type DraftEntry, teesAt } from "./draft-entries.js";

/** Call it before one entry is deleted. */
export function noteWithdrawal(league: League, entry: Entry): void {
  const { weekId, playerId, teeId, index, source, spread, spreadProvisional } = entry;
  const figures = { index, source, spread, spreadProvisional };
  insertOrUpdate(league.db, withdrawals, { weekId, playerId, teeId, figures });
  withdrawCard(league, entry);
}

/** Call it before all of a week's entries are deleted, for a new draw. */
export function forgetPairing(league: League, week: Week): void {
  for (const entry of entriesOf(league, week)) withdrawCard(league, entry);
  deleteRows(league.db, withdrawals, { weekId: week.id });
}

export function withdrawalOf({ db }: League, week: Week, playerId: number) {
  return findRow(db, withdrawals, { weekId: week.id, playerId });
}

/** The draft, with the figures that its player was drawn with if they were in the week before. */
export function asFirstPaired(league: League, week: Week, draft: DraftEntry): DraftEntry {
  const before = withdrawalOf(league, week, draft.playerId);
  if (!before) return draft;
  // The week may have moved to another course meanwhile.
  const tee = teesAt(league, week).find(({ id }) => id === before.teeId);
  return { ...draft, ...before.figures, ...(tee && { teeId: tee.id, layout: layoutOf(tee, week.stretch) }) };
}
