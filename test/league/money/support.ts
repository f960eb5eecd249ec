// Leagues that play for money, on the front nine of the usual course. Everyone is invented.
import { expect } from "vitest";
import { PARS } from "../../support/club.js";
import { leagueOf } from "../kinds/support.js";

export const DAYS = ["2026-05-07", "2026-05-14", "2026-05-21", "2026-05-28"];

/** A card of pars, but for these strokes over or under par, by hole. */
export function card(changes: Record<number, number> = {}): string {
  return PARS.slice(0, 9)
    .map((par, n) => par + (changes[n + 1] ?? 0))
    .join(" ");
}

export const PAR = card();

const cents = (amount: string): number => Math.round(Number(amount) * 100);

/** Everyone plays off scratch, and has the given cards or else pars. `lines` set the league up. */
export async function moneyLeague(names: string, ...lines: string[]) {
  const all = names.split(" ");
  const club = await leagueOf(Object.fromEntries(all.map((name) => [name, 0])));
  for (const name of all) await club.run(`player edit player:${name} pinned:0`);
  if (lines.length > 0) await club.run(...lines);
  let weeks = 0;
  const rows = async (what: string): Promise<string[]> =>
    (await club.organiser.table(what)).map((row) => Object.values(row).join(" ").trim());

  async function pair(playing = all, ...beforePairing: string[]) {
    const day = DAYS[weeks++];
    await club.jumpTo(`${day}T12:00Z`);
    await club.run(
      `week open date:${day} nine:front`,
      ...playing.map((name) => `in player:${name}`),
      ...beforePairing,
      "week pair",
    );
  }

  async function close(cards: Record<string, string> = {}, playing = all) {
    await club.enter({ ...Object.fromEntries(playing.map((name) => [name, PAR])), ...cards });
    await club.run("week close");
  }

  return {
    ...club,
    rows,
    pair,
    close,
    async week(cards: Record<string, string> = {}, playing = all, ...beforePairing: string[]) {
      await pair(playing, ...beforePairing);
      await close(cards, playing);
    },
    /** What each winner has won, over all weeks and games. */
    async winnings(): Promise<Record<string, number>> {
      const won = {};
      for (const { player, won: amount } of await club.organiser.table("games"))
        if (cents(amount) > 0) won[player] = (cents(amount) + cents(won[player] ?? 0)) / 100;
      return won;
    },
    /** Each balance that is not zero. Reading them also checks that they are the sums of the ledger. */
    async balances(): Promise<Record<string, number>> {
      const ledger = await club.organiser.table("ledger");
      const balances = await club.organiser.table("balances");
      for (const { player, balance } of balances) {
        const own = ledger.filter((line) => line.player === player);
        expect(own.reduce((total, { amount }) => total + cents(amount), 0)).toBe(cents(balance));
      }
      return Object.fromEntries(
        balances.flatMap(({ player, balance }) => (Number(balance) ? [[player, Number(balance)]] : [])),
      );
    },
  };
}
