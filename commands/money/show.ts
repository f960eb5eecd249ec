import { defineCommand } from "../../src/dispatch/define-command.js";
import { actedFor, namedOrSelf, PAGE } from "../../src/dispatch/options/common.js";
import { listedPlayer } from "../../src/dispatch/options/money.js";
import { statementView, treasurerView } from "../../src/views/money/books.js";

export default defineCommand({
  name: "money show",
  summary: "How much you owe or are owed, with a statement; for organisers, who owes",
  access: "member",
  spoken: {
    called:
      "money, owe, balance, statement, winnings, books, my dues, how much win, who not pay, who pay, i pay up, have i pay, did pay",
    offer: "Who owes what",
    looks: true,
  },
  examples: ["", "player:Sam"],
  options: {
    player: actedFor("Whose statement; organisers may name anyone", listedPlayer),
    page: PAGE,
  },
  form: { title: "A statement", fields: { player: "Player" }, needs: ["player"] },
  async run({ player, page }, context) {
    const { league, caller } = context;
    if (caller.organiser && !player) return treasurerView(league, page);
    return statementView(league, caller, namedOrSelf(player, context), page);
  },
});
