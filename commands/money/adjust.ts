import { defineCommand } from "../../src/dispatch/define-command.js";
import { amount, listedPlayer, note } from "../../src/dispatch/options/money.js";
import { currencyIn } from "../../src/league/money/currency.js";
import { addEntry } from "../../src/league/money/entries.js";
import { enteredView } from "../../src/views/money/books.js";

export default defineCommand({
  name: "money adjust",
  summary: "Credit or debit a player's balance for anything else",
  access: "organiser",
  spoken: {
    called: "credit, refund, change balance, deduct money",
    offer: ["Adjust {player} by {amount}", "Adjust a balance"],
  },
  examples: ['player:Sam amount:25 note:"Hole in one"', "player:Sam amount:-2 note:Mulligans"],
  options: {
    player: listedPlayer("Whose balance"),
    amount: amount("Positive is owed to the player, and negative by them", "either sign"),
    note: note("Why", "Hole in one"),
  },
  form: {
    title: "Adjust a balance",
    fields: { player: "Player", amount: "Amount (negative if they owe it)", note: "Why" },
  },
  async run({ player, amount, note }, { league }) {
    const number = addEntry(league, [{ playerId: player.id, kind: "adjust", amount, note }]);
    const what = `${player.name} is ${amount > 0 ? "credited" : "debited"} ${currencyIn(league).show(Math.abs(amount))} (${note}).`;
    return enteredView(league, player, number, what);
  },
});
