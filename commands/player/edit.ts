import { showDate } from "../../src/base/dates.js";
import { command, say } from "../../src/chat/message.js";
import { flag, hidden, optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { account, index, personName, player, usualTeeName } from "../../src/dispatch/options/common.js";
import { teeOff } from "../../src/dispatch/options/days.js";
import { editPlayer } from "../../src/league/people/editing.js";
import { retryQuestions } from "../../src/league/scores/rereading.js";
import { entryOf } from "../../src/league/week/entries.js";
import { weeksIn } from "../../src/league/week/finding.js";
import { describePlayer } from "../../src/views/records/player.js";

export default defineCommand({
  name: "player edit",
  summary: "Change a player, or make them an organiser",
  access: "organiser",
  spoken: {
    options: {
      index: "{player} index, {player} off {number}, {player} play off {number}",
      pinned: "pin, official index, freeze index, lock index",
      tee: "{player} tee, move {player} tee",
      name: "rename {player}, {player} name",
      "organiser:true": "make {player} organiser, {player} organiser",
      "organiser:false": "remove {player} organiser, {player} not organiser",
      regular: "{player} always in",
      "teeoff:early": "{player} always early",
      "teeoff:late": "{player} always late",
    },
    offer: [
      "Make {player} an organiser{organiser=true}",
      "Set {player} to index {index}",
      "Rename {player} to {name}",
      "Change {player|a player}",
    ],
  },
  examples: ["player:Sam tee:Red", "player:Sam pinned:9.4", "player:Sam organiser:true"],
  options: {
    player: player("Who"),
    name: optional({ ...personName("A new name"), takesRest: undefined }),
    index: optional(index("A starting index, or none")),
    pinned: optional(index("An official index to play off, or none")),
    tee: optional(usualTeeName("The tee they play from, or none")),
    guest: flag("Keep them out of the standings"),
    regular: flag("In every week by default"),
    teeoff: teeOff("Whether they always need to tee off early or late"),
    account: optional(account("Their chat account")),
    organiser: flag("Let them run the league"),
    move: hidden(flag("Take the account from whoever has it")),
    removed: hidden(flag("False puts a removed player back")),
  },
  run({ player, index, pinned, removed, ...changes }, { league }) {
    const back = removed === false ? { removed } : {};
    const edited = editPlayer(league, player, {
      ...changes,
      ...back,
      startingIndex: index,
      pinnedIndex: pinned,
    });
    retryQuestions(league);
    const asked = Object.values({ ...changes, index, pinned, removed }).filter(
      (value) => value !== undefined,
    );
    // A rename does not affect the handicap, so the reply skips the cost of working it out.
    if (changes.name !== undefined && asked.length === 1)
      return say(`${player.name} is now called ${edited.name}.`);
    const movesStrokes = [changes.tee, index, pinned].some((value) => value !== undefined);
    const drawn = weeksIn(league, "paired").find((week) => movesStrokes && entryOf(league, week, player));
    const keeps = drawn
      ? [
          `\n${showDate(drawn.date)} keeps the tee and index of its draw. To change those: `,
          command("help week edit"),
        ]
      : [];
    return say(describePlayer(league, edited), ...keeps);
  },
});
