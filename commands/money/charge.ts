// `money charge` adds a charge to players' accounts, either once or as a fee for each week.

import { showDate } from "../../src/base/dates.js";
import { Refusal } from "../../src/base/refusal.js";
import { count } from "../../src/base/words.js";
import { type Message, messageWith, paragraph } from "../../src/chat/message.js";
import { choice, optional } from "../../src/chat/option.js";
import { transact } from "../../src/db/db.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { amount, listedPlayer, note } from "../../src/dispatch/options/money.js";
import type { League } from "../../src/league/league.js";
import { currencyIn } from "../../src/league/money/currency.js";
import { addEntry, type NewFee, setFee, setFeeInWeek } from "../../src/league/money/entries.js";
import { regularPlayers } from "../../src/league/season/sub-list.js";
import { requireTeams, type Week, weeksIn } from "../../src/league/week/finding.js";
import { enteredView, feeButton, undoButton, WHO_OWES } from "../../src/views/money/books.js";
import { describeFee } from "../../src/views/money/game-rules.js";

function chargeFee(league: League, fee: NewFee, only: Week | undefined): Message {
  if (only) {
    setFeeInWeek(league, requireTeams(league, only), fee);
    return messageWith(paragraph(`For ${showDate(only.date)} only. ${describeFee(league, fee)}`), WHO_OWES);
  }
  const former = setFee(league, fee);
  const { show } = currencyIn(league);
  const paired = weeksIn(league, "paired").filter(({ reopenedAt }) => reopenedAt === null);
  const was = former && former.amount !== fee.amount ? ` It was ${show(former.amount)}.` : "";
  return messageWith(
    paragraph(
      fee.amount > 0
        ? `${describeFee(league, fee)} It is charged from the next pairing on, as each week closes.${was}`
        : `${former?.note ?? "The fee"} stops from the next pairing on.${was}`,
    ),
    ...paired.map(({ date }) => feeButton(league, `For ${showDate(date)} too`, fee, { date })),
    feeButton(league, "Undo", { ...fee, amount: former?.amount ?? 0 }),
    WHO_OWES,
  );
}

export default defineCommand({
  name: "money charge",
  summary: "Charge dues, or a fee for each week played",
  access: "organiser",
  spoken: {
    called: "charge, fee, bill, everyone owe, {player} owe {number}",
    options: {
      "note:Dues": "dues",
      "every:week": "always, per week, {number} week",
      "every:sub": "sub fee, guest fee, sub pay, guest pay, charge subs {number}, charge guests {number}",
    },
    offer: ["Charge {player|everyone} {amount}", "Charge dues or a fee"],
  },
  examples: [
    "amount:40 note:Dues",
    "amount:3 every:week",
    "amount:15 every:sub",
    "amount:10 player:Sam note:Shirt",
  ],
  options: {
    amount: amount("How much; 0 stops a weekly fee", "or zero"),
    player: optional(listedPlayer("Who, if not every regular")),
    note: optional(note("What it is for", "Dues")),
    every: optional(
      choice("week: each week played. sub: each week played as a sub or guest", ["once", "week", "sub"], {
        weekly: "week",
        subs: "sub",
        guest: "sub",
      }),
    ),
    date: week("Set a weekly fee for this week only"),
  },
  form: {
    title: "Charge dues or a fee",
    fields: {
      amount: "Amount",
      note: "What it is for",
      every: "Once, each week played, or each week as a sub",
      player: "Player, if not everyone",
    },
  },
  async run({ amount, player, note = null, every = "once", date }, { league }) {
    if (every !== "once")
      return transact(league.db, () =>
        chargeFee(league, { amount, every, note, playerId: player?.id ?? null }, date),
      );
    if (date)
      throw new Refusal(
        "A date is for a weekly fee. A single charge is dated today.",
        "money charge amount:3 every:week",
      );
    if (amount === 0) throw new Refusal("An amount of nothing would change nothing.");
    const payers = player ? [player] : regularPlayers(league);
    if (payers.length === 0)
      throw new Refusal("The league has no regulars to charge yet.", "help player add");
    const number = addEntry(
      league,
      payers.map(({ id }) => ({ playerId: id, kind: "charge", amount: -amount, note })),
    );
    const { show } = currencyIn(league);
    const what = `${show(amount)}${note ? ` (${note})` : ""}`;
    if (player) return enteredView(league, player, number, `${player.name} is charged ${what}.`);
    return messageWith(
      paragraph(
        `${count(payers.length, "regular is", "regulars are")} charged ${what}, which makes ${show(amount * payers.length)}. Guests, subs and anyone who joins later are not. That is entry ${number}.`,
      ),
      undoButton(number),
      WHO_OWES,
    );
  },
});
