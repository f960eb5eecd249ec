// `player add` adds a player or guest, and first checks that they are not someone who was removed earlier.

import { Question, Refusal } from "../../src/base/refusal.js";
import { button, command, messageWith, paragraph } from "../../src/chat/message.js";
import { flag, hidden, optional, text } from "../../src/chat/option.js";
import { type Context, defineCommand } from "../../src/dispatch/define-command.js";
import { index, readAccount, readPersonName, usualTeeName } from "../../src/dispatch/options/common.js";
import { showIndex } from "../../src/golf/tenths.js";
import { callerOf } from "../../src/league/people/accounts.js";
import { addPlayer, tieAccount } from "../../src/league/people/editing.js";
import { readMention, referenceTo, removedNamed, rosterNamed } from "../../src/league/people/roster.js";
import { describePlayer } from "../../src/views/records/player.js";

/** Reads a new player's name. If the name is an @mention, the mentioned chat account is returned too. */
function readNewcomer(typed: string, context: Context) {
  const account = readMention(typed) && readAccount(typed, context);
  return { name: readPersonName(typed), account };
}

export default defineCommand({
  name: "player add",
  summary: "Add a player or guest; they need no chat account",
  access: "organiser",
  spoken: {
    called: "add, add roster, add league",
    options: { name: "named, called" },
    offer: ["Add {name} as a guest{guest=true}", "Add {name}", "Add a player"],
  },
  examples: ['name:"Sam Cole" index:18.2', 'name:"Lee Park" guest:true'],
  options: {
    name: { ...text("Their name", readNewcomer, "Sam Cole"), takesRest: "person" },
    index: optional(index("A starting index, such as 12.4 or +2.1")),
    tee: optional(usualTeeName("The tee they play from")),
    guest: flag("Keep them out of the standings"),
    regular: flag("In every week by default"),
    another: hidden(flag("They are not the removed player of that name")),
  },
  form: { title: "Add a player", fields: { name: "Name", index: "Handicap index, if known", tee: "Tee" } },
  run({ name: { name, account }, index, another, ...details }, { league }) {
    const held = account && callerOf(league, { ...account, nameIsProof: undefined }).player;
    if (held && !held.removed)
      throw new Refusal(`That account is ${held.name}'s, who is a player already.`, "help player edit");
    const removed = held ? [held] : another ? [] : removedNamed(league, name);
    if (removed.length > 0) {
      const mention = account && `<@${account.id}|${name.replaceAll(">", "")}>`;
      const values = {
        ...details,
        index: index === undefined || index === null ? undefined : showIndex(index),
      };
      const back = removed.map((player) =>
        button(`Bring back ${player.name}`, "player edit", {
          ...values,
          player: referenceTo(player),
          removed: false,
          account: mention,
        }),
      );
      const anew = button("Someone else", "player add", { ...values, name: mention ?? name, another: true });
      throw new Question(
        `${removed[0]?.name} was removed from the league, and their record is kept. Is this the same person?`,
        held ? back : [...back, anew],
      );
    }
    const player = addPlayer(league, { ...details, name, startingIndex: index });
    if (account) tieAccount(league, player, account);
    const added = paragraph(`Added ${describePlayer(league, player)}`);
    if (rosterNamed(league, name).length === 1) return { blocks: [added] };
    const rename = command(`player edit player:${referenceTo(player)} name:"${name} B"`);
    return messageWith(
      added,
      paragraph(`Another player is also called ${name}, so they are numbered. To tell them apart: `, rename),
      button("Undo", "player remove", { player: referenceTo(player) }),
    );
  },
});
