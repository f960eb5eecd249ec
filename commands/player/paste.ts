// `player paste` and `team paste`. A list goes through `import`, and so has its questions and its Undo.

import { lines } from "../../src/chat/option.js";
import { type Command, defineCommand } from "../../src/dispatch/define-command.js";
import {
  type ListedPlayer,
  listAsCsv,
  readPlayerList,
  readTeamList,
} from "../../src/files/import/reading/pasted-list.js";
import { playersMeant, roster } from "../../src/league/people/roster.js";
import importFile from "../import.js";

function pasteCommand(
  noun: "player" | "team",
  read: (text: string) => ListedPlayer[],
  sample: string,
): Command {
  return defineCommand({
    name: `${noun} paste`,
    summary: `Add a whole list of ${noun}s at once, with their handicaps`,
    access: "organiser",
    spoken: { called: `paste ${noun}, list of ${noun} add`, offer: `Paste a list of ${noun}s` },
    examples: [`list:"${sample}"`],
    options: { list: lines(`One ${noun} on each line, or with semicolons between`, read, sample) },
    form: { title: `Paste a list of ${noun}s`, fields: { list: `One ${noun} a line, with any handicaps` } },
    async run({ list }, context) {
      const { league, person } = context;
      const known = roster(league);
      // A first name or a surname alone means the player who has it, if there is just one.
      const named = list.map((listed) => {
        const [player, another] = playersMeant(league, person.platform, listed.name, known);
        return player && !another ? { ...listed, name: player.name } : listed;
      });
      const bytes = listAsCsv(named);
      const name = `the list of ${noun}s`;
      return importFile.execute({ file: name, confirm: "true", pasted: "true" }, context, {
        name,
        download: async () => bytes,
      });
    },
  });
}

export const playerPaste = pasteCommand("player", readPlayerList, "Ivy Tan 12.4; Jo Webb 18");
export const teamPaste = pasteCommand(
  "team",
  readTeamList,
  "Eagles: Kit Fox 9, Lou Marsh 21; Bogeys: Max Reed, Ned Shaw",
);
