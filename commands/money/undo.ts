import { at } from "../../src/base/lists.js";
import { count } from "../../src/base/words.js";
import { messageWith, paragraph } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { player, wholeNumber } from "../../src/dispatch/options/common.js";
import { currencyIn } from "../../src/league/money/currency.js";
import { undoEntry } from "../../src/league/money/entries.js";
import { playerLookup } from "../../src/league/people/roster.js";
import { ENTRY_WORDS, enteredView, undoButton, WHO_OWES } from "../../src/views/money/books.js";

export default defineCommand({
  name: "money undo",
  summary: "Reverse a charge, a payment or an adjustment",
  access: "organiser",
  spoken: {
    called: "undo pay, undo charge, undo entry, remove pay, remove charge, remove entry",
    offer: ["Undo entry {entry}", "Undo a payment or charge"],
  },
  examples: ["entry:1", "entry:1 player:Sam"],
  options: {
    entry: {
      ...wholeNumber("Its number, as a statement shows it", "An entry", [1, 1e9], "1"),
      fits: (typed) => /^\d+$/.test(typed),
    },
    player: optional(player("Only this player's part of dues for all")),
  },
  async run({ entry, player }, { league }) {
    const { number, undone } = undoEntry(league, entry, player);
    const { kind, amount, playerId } = at(undone, 0);
    const what = `Entry ${entry} (${ENTRY_WORDS[kind].toLowerCase()}, ${currencyIn(league).show(Math.abs(amount))}) is undone`;
    if (undone.length === 1) return enteredView(league, playerLookup(league)(playerId), number, `${what}.`);
    return messageWith(
      paragraph(`${what} for ${count(undone.length, "player")}. That is entry ${number}.`),
      undoButton(number),
      WHO_OWES,
    );
  },
});
