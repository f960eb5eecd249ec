// Divides one side game's pot. In every case, stakes + carried in = won + refunded + carried out + kept.

import { at, sum } from "../../base/lists.js";
import { divide, divideBy } from "../../base/money.js";
import type { Win } from "./game.js";
import type { GameRules } from "./rules.js";

/** Amounts of money, keyed by player id. */
export type Amounts = ReadonlyMap<number, number>;

export interface Settlement {
  stakes: number;
  carriedIn: number;
  won: number;
  refunded: number;
  carriedOut: number;
  kept: number;
  prizes: Amounts;
  refunds: Amounts;
}

const NOTHING: Amounts = new Map();

/**
 * Returns the settlement of a pot before any prize is paid: all of it is carried forward, less the league's
 * cut of the stakes.
 */
export function settlementBeforePrizes(stakes: number, carriedIn: number, cutPercent = 0): Settlement {
  const kept = Math.floor((stakes * cutPercent) / 100);
  const carriedOut = stakes + carriedIn - kept;
  return { stakes, carriedIn, won: 0, refunded: 0, carriedOut, kept, prizes: NOTHING, refunds: NOTHING };
}

const greatestDivisor = (a: bigint, b: bigint): bigint => (b === 0n ? a : greatestDivisor(b, a % b));

/**
 * Divides an amount among the winners, by player id. Where prizes are equal, an odd cent goes to the winner
 * whom the result lists first.
 */
function prizesOf(amount: number, wins: readonly Win[]): Map<number, number> {
  const denominators = wins.map(({ share, players }) => BigInt(share[1] * players.length));
  const whole = denominators.reduce((common, one) => (common * one) / greatestDivisor(common, one), 1n);
  const parts = new Map<number, bigint>();
  for (const [n, { players, share }] of wins.entries())
    for (const player of players)
      parts.set(player, (parts.get(player) ?? 0n) + (BigInt(share[0]) * whole) / at(denominators, n));
  const amounts = divide(amount, [...parts.values()], whole);
  return new Map([...parts.keys()].map((player, n) => [player, at(amounts, n)]));
}

/**
 * Pays a pot to its winners, and carries, refunds or keeps the rest as the game's rules say. Refunds are in
 * proportion to what each entrant `staked`. `unit` is how many minor units make one whole unit of the
 * currency.
 */
export function payOut(
  held: Settlement,
  wins: readonly Win[],
  staked: () => Amounts,
  { round, unwon }: GameRules,
  unit: number,
): Settlement {
  if (held.carriedOut === 0) return held;
  const prizes = prizesOf(held.carriedOut, wins);
  if (round === "whole") for (const [player, prize] of prizes) prizes.set(player, prize - (prize % unit));
  const won = sum([...prizes.values()]);
  const left = held.carriedOut - won;
  const paid = { ...held, prizes, won, carriedOut: 0 };
  if (unwon === "keep") return { ...paid, kept: held.kept + left };
  if (unwon === "carry" || left === 0) return { ...paid, carriedOut: left };
  const entrants = staked();
  const amounts = divideBy(left, [...entrants.values()]);
  const refunds = new Map([...entrants.keys()].map((player, n) => [player, at(amounts, n)]));
  return { ...paid, refunded: left, refunds };
}
