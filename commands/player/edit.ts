import { defineCommand } from "../../src/bot/define-command.js";
import { account, index, name, player, usualTeeName } from "../../src/bot/options.js";
import { say } from "../../src/chat/message.js";
import { flag, hidden, optional } from "../../src/chat/option.js";
import { editPlayer } from "../../src/league/players.js";
import { describePlayer } from "../../src/views/player.js";

export default defineCommand({
  name: "player edit",
  summary: "Change a player, or make them an organiser",
  access: "organiser",
  examples: ["player:Sam tee:Red", "player:Sam pinned:9.4", "player:Sam account:@sam organiser:true"],
  options: {
    player: player("Who"),
    name: optional(name("A new name")),
    index: optional(index("A starting index, or none")),
    pinned: optional(index("An official index to play off, or none")),
    tee: optional(usualTeeName("The tee they play from, or none")),
    guest: flag("Keep them out of the standings"),
    regular: flag("In every week by default"),
    account: optional(account("Their chat account")),
    organiser: flag("Let them run the league"),
    move: hidden(flag("Take the account from whoever has it")),
    removed: hidden(flag("False puts a removed player back")),
  },
  run({ player, index, pinned, removed, ...changes }, { league }) {
    const back = removed === false ? { removed } : {};
    return say(
      describePlayer(
        league,
        editPlayer(league, player, { ...changes, ...back, startingIndex: index, pinnedIndex: pinned }),
      ),
    );
  },
});
