import { count } from "../../src/base/words.js";
import { say } from "../../src/chat/message.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { unmistakablePlayer } from "../../src/dispatch/options/common.js";
import { mergePlayers } from "../../src/league/records/merging.js";
import { describePlayer } from "../../src/views/records/player.js";

export default defineCommand({
  name: "player merge",
  summary: "Make two records of one person into one",
  access: "organiser",
  spoken: { called: "merge, same player", offer: ["Merge {player} into {into}", "Merge two players"] },
  examples: ['player:"S. Cole" into:"Sam Cole"'],
  options: {
    player: unmistakablePlayer("The record to give up"),
    into: unmistakablePlayer("The record to keep"),
  },
  run({ player, into }, { league }) {
    const { moved } = mergePlayers(league, player, into);
    return say(`Merged ${player.name}, with ${count(moved, "round")}, into ${describePlayer(league, into)}`);
  },
});
