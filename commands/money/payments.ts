// Defines `money paid` and `money payout`. Fairway only records a payment, and never moves money.

import { Question } from "../../src/base/refusal.js";
import { hidden, integer, optional } from "../../src/chat/option.js";
import { type Command, defineCommand } from "../../src/dispatch/define-command.js";
import { amount, listedPlayer, note } from "../../src/dispatch/options/money.js";
import { booksOf, ledgerOf } from "../../src/league/money/books.js";
import { currencyIn } from "../../src/league/money/currency.js";
import { addEntry, latestEntryNumber } from "../../src/league/money/entries.js";
import { basisOf } from "../../src/league/money/taken-back.js";
import { enteredView, statementButton, WHO_OWES } from "../../src/views/money/books.js";

function paymentCommand(kind: "paid" | "payout", summary: string): Command {
  const isOut = kind === "payout";
  return defineCommand({
    name: `money ${kind}`,
    summary,
    access: "organiser",
    spoken: isOut
      ? {
          called:
            "payout, pay out, pay to {player}, i pay {player}, pay {player}, i give {player} {number}, pay winnings",
          offer: ["Record {amount} paid to {player}", "Record a payout"],
        }
      : {
          options: { "note:Dues": "dues" },
          called:
            "pay, {player} pay, {player} pay me,  {player} give me, {number} from {player}, received, collected, settled",
          offer: ["Record {amount} paid by {player}", "Record a payment"],
        },
    examples: ["player:Sam amount:20", "player:Sam amount:12.50 note:Cash"],
    options: {
      player: listedPlayer(isOut ? "Who was paid" : "Who paid"),
      amount: amount("How much", "positive"),
      note: optional(note("How, or what for", "Cash")),
      seen: hidden(integer("The player's latest entry when the button was made", Number)),
    },
    form: {
      title: isOut ? "Payment to a player" : "Payment from a player",
      fields: { player: "Player", amount: "Amount", note: "Note" },
    },
    async run({ player, amount, note, seen }, { league }) {
      const basis = isOut ? basisOf(await ledgerOf(await booksOf(league), player)) : null;
      if (seen !== undefined && seen !== latestEntryNumber(league, player))
        throw new Question(
          `${player.name} has had an entry since that button was made, so nothing was recorded.`,
          [statementButton(player), WHO_OWES],
        );
      const number = addEntry(league, [
        { playerId: player.id, kind, amount: isOut ? -amount : amount, note, basis },
      ]);
      const what = `${currencyIn(league).show(amount)} ${isOut ? "paid out to" : "paid by"} ${player.name}.`;
      return enteredView(league, player, number, what);
    },
  });
}

export const moneyPaid = paymentCommand("paid", "Record that a player paid the treasurer");
export const moneyPayout = paymentCommand("payout", "Record that the treasurer paid a player their winnings");
