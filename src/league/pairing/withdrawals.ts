// Leaving a paired week and coming back changes nothing: the player has the tee and index of the draw again.
import { and, eq } from "drizzle-orm";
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
  const kept = { teeId, figures: { index, source, spread, spreadProvisional } };
  league.db
    .insert(withdrawals)
    .values({ weekId, playerId, ...kept })
    .onConflictDoUpdate({ target: [withdrawals.weekId, withdrawals.playerId], set: kept })
    .run();
  withdrawCard(league, entry);
}

/** Call it before all of a week's entries are deleted, for a new draw. */
export function forgetPairing(league: League, week: Week): void {
  for (const entry of entriesOf(league, week)) withdrawCard(league, entry);
  league.db.delete(withdrawals).where(eq(withdrawals.weekId, week.id)).run();
}

export function withdrawalOf({ db }: League, week: Week, playerId: number) {
  const theirs = and(eq(withdrawals.weekId, week.id), eq(withdrawals.playerId, playerId));
  return db.select().from(withdrawals).where(theirs).get();
}

/** The draft, with the figures that its player was drawn with if they were in the week before. */
export function asFirstPaired(league: League, week: Week, draft: DraftEntry): DraftEntry {
  const before = withdrawalOf(league, week, draft.playerId);
  if (!before) return draft;
  // The week may have moved to another course meanwhile.
  const tee = teesAt(league, week).find(({ id }) => id === before.teeId);
  return { ...draft, ...before.figures, ...(tee && { teeId: tee.id, layout: layoutOf(tee, week.stretch) }) };
}
