// Each player's ledger and balance: the pots, the weekly fees and the entries, put together.

import type { IsoDate } from "../../base/dates.js";
import { joined, lookupBy, sum } from "../../base/lists.js";
import { cachedIn } from "../../base/once.js";
import { paced } from "../../base/paced.js";
import type { Win } from "../../golf/games/game.js";
import { showPosition } from "../../golf/ranking.js";
import type { League } from "../league.js";
import type { Player } from "../people/roster.js";
import { everyone } from "../people/roster.js";
import { keepsBooks } from "./currency.js";
import { type Fee, feesOf, type MoneyEntry, moneyEntriesOf } from "./entries.js";
import { type History, historyOf, type Pot, type Settled } from "./pots.js";

/** One amount in a player's ledger, with what it came from. A positive amount is owed to the player. */
export interface Line {
  date: IsoDate;
  playerId: number;
  kind: "stake" | "won" | "refund" | MoneyEntry["kind"];
  amount: number;
  from: { settled: Settled; pot: Pot } | { fee: Fee } | { entry: MoneyEntry };
}

export interface Books extends History {
  fees: Fee[];
  entries: MoneyEntry[];
}

export async function booksOf(league: League): Promise<Books> {
  return { ...(await historyOf(league)), fees: feesOf(league), entries: moneyEntriesOf(league) };
}

/**
 * Calls `visit` with each ledger line whose amount is not zero: first those of side games, then fees, then
 * entries made by hand.
 */
export async function eachLine(
  { settled, feeWeeks, fees, entries }: Books,
  visit: (line: Line) => void,
): Promise<void> {
  await paced(settled, (one) => {
    const { date, game } = one;
    for (const pot of one.pots) {
      const from = { settled: one, pot };
      const add = (kind: Line["kind"], playerId: number, amount: number): void => {
        if (amount !== 0) visit({ date, playerId, kind, amount, from });
      };
      for (const playerId of pot.payers) add("stake", playerId, -game.stake);
      for (const [playerId, amount] of pot.prizes) add("won", playerId, amount);
      for (const [playerId, amount] of pot.refunds) add("refund", playerId, amount);
    }
  });
  const feeWithId = lookupBy(fees, ({ id }) => id);
  await paced(feeWeeks, ({ date, feeIds, players }) => {
    for (const fee of feeIds.map(feeWithId))
      for (const { id, sub, guest } of players)
        if (id === (fee.playerId ?? id) && (fee.every === "week" || sub || guest))
          visit({ date, playerId: id, kind: "charge", amount: -fee.amount, from: { fee } });
  });
  await paced(entries, (entry) => {
    const { date, playerId, kind, amount } = entry;
    visit({ date, playerId, kind, amount, from: { entry } });
  });
}

/** The ledger of the league or of one player, oldest first. */
export async function ledgerOf(books: Books, player?: Pick<Player, "id">): Promise<Line[]> {
  const byDate = new Map<IsoDate, Line[]>();
  await eachLine(books, (line) => {
    if (player && line.playerId !== player.id) return;
    cachedIn(byDate, line.date, (): Line[] => []).push(line);
  });
  return joined([...byDate.keys()].sort().map((date) => byDate.get(date) ?? []));
}

export const balanceOf = (lines: readonly Line[]): number => sum(lines.map(({ amount }) => amount));

/** The balance of everyone who is on the roster or in the ledger, in order of name. */
export async function balancesOf(
  league: League,
  books: Books,
): Promise<{ player: Player; balance: number }[]> {
  const balances = new Map<number, number>();
  await eachLine(books, ({ playerId, amount }) =>
    balances.set(playerId, (balances.get(playerId) ?? 0) + amount),
  );
  return everyone(league)
    .filter(({ id, removed }) => balances.has(id) || !removed)
    .map((player) => ({ player, balance: balances.get(player.id) ?? 0 }))
    .sort((a, b) => a.player.name.localeCompare(b.player.name, "en"));
}

/**
 * Says what a side-game win was for, as in "holes 3, 7" or "place T2". Returns "" for a claim that names no
 * hole.
 */
export function showWhatWon({ holes, place }: Win): string {
  if (place) return `place ${showPosition(place)}`;
  return holes.length === 0 ? "" : `${holes.length > 1 ? "holes" : "hole"} ${holes.join(", ")}`;
}

/**
 * Returns the note to show on a ledger line: an entry's or a fee's own note or, for winnings, the holes or
 * place won.
 */
export function noteOf({ kind, playerId, from }: Line): string {
  if ("entry" in from) return from.entry.note ?? "";
  if ("fee" in from) return from.fee.note ?? (from.fee.every === "sub" ? "Sub's fee" : "Weekly fee");
  const win = kind === "won" && from.pot.wins.find(({ players }) => players.includes(playerId));
  return win ? showWhatWon(win) : "";
}

export async function balanceOfPlayer(league: League, player: Player): Promise<number> {
  return keepsBooks(league) ? balanceOf(await ledgerOf(await booksOf(league), player)) : 0;
}
