// The spreadsheets of the side games and the books. A positive amount or balance is owed to the player.

import { paced, pacedMap } from "../../base/paced.js";
import type { League } from "../../league/league.js";
import { balancesOf, booksOf, ledgerOf, noteOf } from "../../league/money/books.js";
import { currencyIn } from "../../league/money/currency.js";
import { historyOf, totalOf } from "../../league/money/pots.js";
import { playerLookup } from "../../league/people/roster.js";
import type { Cell } from "../sheets/write-csv.js";

async function gameRows(league: League): Promise<Cell[][]> {
  const [{ plain }, playerOf] = [currencyIn(league), playerLookup(league)];
  const rows: Cell[][] = [];
  await paced((await historyOf(league)).settled, ({ date, game, pots }) => {
    for (const { entrants, payers, wins, prizes } of pots)
      for (const id of entrants)
        rows.push([
          date,
          game.name,
          playerOf(id).name,
          plain(payers.includes(id) ? game.stake : 0),
          wins.find(({ players }) => players.includes(id))?.count ?? 0,
          plain(prizes.get(id) ?? 0),
        ]);
  });
  return rows;
}

async function potRows(league: League): Promise<Cell[][]> {
  const { plain } = currencyIn(league);
  const figures = ["stakes", "carriedIn", "won", "refunded", "carriedOut", "kept"] as const;
  return pacedMap((await historyOf(league)).settled, (one) => [
    one.date,
    one.game.name,
    ...figures.map((figure) => plain(totalOf(one, figure))),
  ]);
}

async function ledgerRows(league: League): Promise<Cell[][]> {
  const [{ plain }, playerOf] = [currencyIn(league), playerLookup(league)];
  return pacedMap(await ledgerOf(await booksOf(league)), (line) => [
    line.date,
    playerOf(line.playerId).name,
    line.kind,
    "settled" in line.from ? line.from.settled.game.name : null,
    plain(line.amount),
    noteOf(line),
  ]);
}

async function balanceRows(league: League): Promise<Cell[][]> {
  const { plain } = currencyIn(league);
  const balances = await balancesOf(league, await booksOf(league));
  return balances.map(({ player, balance }) => [player.name, plain(balance)]);
}

export const MONEY_TABLES = {
  games: { columns: "date,game,player,stake,count,won", rowsOf: gameRows },
  pots: { columns: "date,game,stakes,carried_in,won,refunded,carried_out,kept", rowsOf: potRows },
  ledger: { columns: "date,player,kind,game,amount,note", rowsOf: ledgerRows },
  balances: { columns: "player,balance", rowsOf: balanceRows },
};
