// Adds up the four spreadsheets of money, with none of the bot's own arithmetic.
import assert from "node:assert/strict";
import { groupBy } from "../../../src/base/lists.js";
import { assertSameLines } from "./comparing.js";

const cents = (amount) => {
  assert.match(amount, /^-?\d+\.\d\d$/);
  return Number(amount.replace(".", ""));
};

const total = (rows, column) => rows.reduce((sum, row) => sum + cents(row[column]), 0);

const FATES = ["won", "refunded", "carried_out", "kept"];

function checkPots(pots, games, ledger, league) {
  for (const [game, own] of groupBy(pots, (pot) => pot.game)) {
    let carried = 0;
    for (const pot of own) {
      const [stakes, carriedIn, ...fates] = ["stakes", "carried_in", ...FATES].map((column) =>
        cents(pot[column]),
      );
      const what = `${game} on ${pot.date}`;
      assert(Math.min(stakes, carriedIn, ...fates) >= 0, `${what} has a negative figure.`);
      assert.equal(
        stakes + carriedIn,
        fates.reduce((sum, amount) => sum + amount),
        `${what} does not add up.`,
      );
      assert.equal(carriedIn, carried, `${what} did not get what was carried.`);
      assert(
        stakes === 0 || league.weeksIn("closed").some(({ date }) => date === pot.date),
        `${what} is not closed.`,
      );
      carried = cents(pot.carried_out);
    }
  }
  const keyOf = ({ date, game }) => `${game} on ${date}`;
  const [entrants, lines] = [groupBy(games, keyOf), groupBy(ledger, keyOf)];
  for (const [key, own] of groupBy(pots, keyOf)) {
    const inLedger = (kind) =>
      total(
        (lines.get(key) ?? []).filter((line) => line.kind === kind),
        "amount",
      );
    const [stakes, won, refunded] = ["stakes", "won", "refunded"].map((column) => total(own, column));
    assert.deepEqual(
      [
        total(entrants.get(key) ?? [], "stake"),
        total(entrants.get(key) ?? [], "won"),
        0 - inLedger("stake"),
        inLedger("won"),
        inLedger("refund"),
      ],
      [stakes, won, stakes, won, refunded],
      `The entrants and the ledger of ${key} differ from its pot.`,
    );
  }
}

export const books = {
  name: "the books add up to the cent",
  watch() {
    let [payments, pastWeeks] = [[], []];
    /** The balances that were not zero after the last line, and before the last money command. */
    let [balanceLast, balanceBefore] = [[], []];
    return async ({ move, before, after, exported }) => {
      if (!/^\{"(game|fee|money)"/m.test(after.text) || (before === after && move.kind !== "restart")) return;
      const [pots, games, ledger, balances] = [
        await exported("pots"),
        await exported("games"),
        await exported("ledger"),
        await exported("balances"),
      ];
      // A game that a setting turns on may share its name with one of the league's own, and carries nothing.
      checkPots(
        pots.filter((pot) => cents(pot.stakes) + cents(pot.carried_in) > 0),
        games,
        ledger,
        after,
      );

      const byPlayer = groupBy(ledger, ({ player }) => player);
      for (const { player, balance } of balances)
        assert.equal(
          cents(balance),
          total(byPlayer.get(player) ?? [], "amount"),
          `${player}'s balance is not their ledger's.`,
        );
      const ofGames = ledger.filter(({ game }) => game);
      const held = total(pots, "kept") + total(pots, "carried_out") - total(pots, "carried_in");
      assert.equal(total(ofGames, "amount") + held, 0, "The games have made or lost money.");
      assert.equal(
        total(balances, "balance"),
        total(ledger, "amount"),
        "Someone in the ledger has no balance.",
      );

      // Payments are facts: nothing takes one away, and only a money command adds one.
      const lineOf = ({ date, kind, game, amount }) => `${date} ${kind} ${game} ${amount}`;
      const facts = ledger.filter(({ kind }) => ["paid", "payout", "adjust"].includes(kind)).map(lineOf);
      const isEntry = move.accepted && move.command?.startsWith("money");
      assertSameLines(payments, isEntry ? facts.slice(0, payments.length) : facts, "The payments changed:");

      const balanceNow = balances.flatMap(({ player, balance }) =>
        cents(balance) ? `${player} ${balance}` : [],
      );
      const isUndo = isEntry && move.label === "Undo";
      if (isUndo) assertSameLines(balanceBefore, balanceNow, "Undo did not restore the balances:");
      if (isEntry && !isUndo) balanceBefore = balanceLast;

      // With no closed week corrected, cancelled or added, no stake, prize or fee of the past changes.
      const derived = ledger
        .filter(({ kind, note }) => ["stake", "won", "refund"].includes(kind) || /fee$/.test(note))
        .map(lineOf);
      const isHarmless =
        /^(game (add|in|out|edit|remove)|money|player (remove|edit|add)|team flight)/.test(
          move.command ?? "",
        ) && !move.options.date;
      if (isHarmless || move.kind === "restart") assertSameLines(pastWeeks, derived, "The past changed:");
      [payments, pastWeeks, balanceLast] = [facts, derived, balanceNow];
    };
  },
};
