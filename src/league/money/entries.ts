// Stores the entries in the league's books: dues, fees, payments and adjustments.

import { and, eq, max } from "drizzle-orm";
import { fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { findRows, insertAndRead, insertRow, updateRows } from "../../db/rows.js";
import { fees, moneyEntries } from "../../db/schema/index.js";
import { type League, today } from "../league.js";
import type { Player } from "../people/roster.js";
import { type PairedWeek, updateTerms } from "../week/finding.js";
import { byActor } from "./authors.js";
import { weekChanged } from "./choices.js";
import { fixCurrency } from "./currency.js";

export type MoneyEntry = typeof moneyEntries.$inferSelect;
export type Fee = typeof fees.$inferSelect;

/** Returns every entry in the league's books, oldest first. */
export function moneyEntriesOf({ db, id }: League): MoneyEntry[] {
  return findRows(db, moneyEntries, { leagueId: id }, "id");
}

/** The number of the latest entry in the league's books, or of the latest that is for one player. */
export function latestEntryNumber({ db, id }: League, player?: Pick<Player, "id">): number {
  const ours = and(eq(moneyEntries.leagueId, id), player && eq(moneyEntries.playerId, player.id));
  return (
    db
      .select({ number: max(moneyEntries.number) })
      .from(moneyEntries)
      .where(ours)
      .get()?.number ?? 0
  );
}

export type NewRow = Pick<
  typeof moneyEntries.$inferInsert,
  "playerId" | "kind" | "amount" | "note" | "undoesId" | "basis"
>;

/** Writes one entry, which has a row for each player that it concerns, and returns its number. */
export function addEntry(league: League, rows: readonly NewRow[]): number {
  return transact(league.db, () => {
    const number = latestEntryNumber(league) + 1;
    const shared = { leagueId: league.id, number, date: today(league), ...byActor(league) };
    for (const row of rows) insertRow(league.db, moneyEntries, { ...shared, ...row });
    fixCurrency(league);
    return number;
  });
}

/** Returns the rows of the books that have not been reversed by a later row. */
export function standingRows(rows: readonly MoneyEntry[]): MoneyEntry[] {
  const undone = new Set(rows.map(({ undoesId }) => undoesId));
  return rows.filter(({ id }) => !undone.has(id));
}

/** Reverses an entry, or one player's part of it, with a new entry. Both stay in the books. */
export function undoEntry(
  league: League,
  number: number,
  player?: Player,
): { number: number; undone: MoneyEntry[] } {
  const all = moneyEntriesOf(league);
  const isMeant = (row: MoneyEntry): boolean =>
    row.number === number && row.playerId === (player?.id ?? row.playerId);
  const undone = standingRows(all).filter(isMeant);
  if (!all.some(isMeant))
    throw new Refusal(`There is no entry ${number}${player ? ` for ${player.name}` : ""}.`, "money show");
  if (undone.length === 0) throw new Refusal(`Entry ${number} has been undone already.`, "money show");
  const reversed = undone.map(({ id, playerId, kind, amount, undoesId }) => ({
    playerId,
    kind,
    amount: -amount,
    note: `Undoes entry ${number}`,
    undoesId: id,
    // A payout that is restored keeps the record of the winnings that it was first paid against.
    basis: all.find((row) => row.id === undoesId)?.basis,
  }));
  return { number: addEntry(league, reversed), undone };
}

/** Every fee that the league has had, oldest first. */
export function feesOf({ db, id }: League): Fee[] {
  return findRows(db, fees, { leagueId: id }, "id");
}

export function feesInForce(league: League): Fee[] {
  return feesOf(league).filter(({ stopped }) => !stopped);
}

export type NewFee = Pick<Fee, "amount" | "every" | "playerId" | "note">;

function isSameFee(a: NewFee, b: NewFee): boolean {
  return a.every === b.every && a.playerId === b.playerId && fold(a.note ?? "") === fold(b.note ?? "");
}

/**
 * Starts a weekly fee from the next pairing on. It replaces any fee with the same note and payers, which is
 * returned. An amount of zero just stops that fee.
 */
export function setFee(league: League, fee: NewFee): Fee | undefined {
  const { db } = league;
  const former = feesInForce(league).find((one) => isSameFee(one, fee));
  if (!former && fee.amount === 0)
    throw new Refusal(
      "There is no such fee to stop. Give the note and the player that it has.",
      "money show",
    );
  if (former?.amount === fee.amount) return former;
  if (former) updateRows(db, fees, { id: former.id }, { stopped: true });
  if (fee.amount > 0) insertRow(db, fees, { leagueId: league.id, ...fee, ...byActor(league) });
  fixCurrency(league);
  return former;
}

/** Changes one fee of a paired week alone, which for a closed week is a correction. An amount of zero waives it. */
export function setFeeInWeek(league: League, week: PairedWeek, fee: NewFee): void {
  const all = feesOf(league);
  const others = all.filter((one) => week.terms.fees?.includes(one.id) && !isSameFee(one, fee));
  const row = { leagueId: league.id, stopped: true, ...fee, ...byActor(league) };
  const own = fee.amount > 0 ? [insertAndRead(league.db, fees, row)] : [];
  fixCurrency(league);
  weekChanged(league, updateTerms(league, week, { fees: [...others, ...own].map(({ id }) => id) }));
}
