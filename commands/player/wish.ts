// Defines `player together` and `player apart`, which differ only in whether the two players are kept in one
// team or in different teams.
import { at } from "../../src/base/lists.js";
import { command, paragraph, say } from "../../src/chat/message.js";
import { flag, optional } from "../../src/chat/option.js";
import { type Command, defineCommand } from "../../src/dispatch/define-command.js";
import { players } from "../../src/dispatch/options/common.js";
import { playerLookup } from "../../src/league/people/roster.js";
import { setWish, type Wish, wishesOf } from "../../src/league/people/wishes.js";

function wishCommand(kind: Wish["kind"], summary: string, called: string): Command {
  const example = 'players:"Ann, Sam"';
  return defineCommand({
    name: `player ${kind}`,
    summary,
    access: "organiser",
    spoken: {
      called,
      offer: [`Stop keeping {players} ${kind}{off=true}`, `Keep {players|two players} ${kind}`],
      looks: [],
    },
    examples: [example, `${example} off:true`, ""],
    options: {
      players: optional(players("Two names; none lists the pairs", 2, "Ann, Sam")),
      off: flag("Drop the wish"),
    },
    run({ players: pair, off }, { league }) {
      if (pair) setWish(league, at(pair, 0).id, at(pair, 1).id, off ? null : kind);
      const playerOf = playerLookup(league);
      const pairs = wishesOf(league)
        .filter((wish) => wish.kind === kind)
        .map(({ firstId, secondId }) => `${playerOf(firstId).name} & ${playerOf(secondId).name}`);
      if (pairs.length === 0)
        return say(`Nobody is kept ${kind}. For two who should be: `, command(`player ${kind} ${example}`));
      return { blocks: [paragraph(`Kept ${kind}, from the next draw on:\n${pairs.join("\n")}`)] };
    },
  });
}

export const together = wishCommand(
  "together",
  "Keep two players in one team, or one group",
  "together, same team, same group, {player} with {player}, pair {player} {player}",
);
export const apart = wishCommand(
  "apart",
  "Keep two players in different teams, or groups",
  "apart, not together, not same team, not same group, different teams, not pair {player} {player}, not {player} with {player}, split {player} {player}",
);
