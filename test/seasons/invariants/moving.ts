import assert from "node:assert/strict";
import { startBot } from "../bot.js";
import { readLeagueFile } from "../league-file.js";
import { assertSameLines, everythingShown } from "./comparing.js";

export const moving = {
  name: "export all into a new league changes nothing",
  watch: () => async (turn) => {
    const { after, bot, sometimes } = turn;
    if (after.weeks.length === 0 || !sometimes(0.003)) return;
    const other = await startBot(bot.clock.now);
    try {
      await other.ask("setup timezone:UTC");
      const { refused, text } = await other.ask("import confirm:true", after.file);
      assert(!refused, `The league's own file is refused: ${text} ${other.faults}`);
      const moved = readLeagueFile((await other.ask("export all")).file);
      assertSameLines(after.lines, moved.lines, "The file of the new league differs:");
      const shown = await everythingShown(turn, after);
      assertSameLines(shown, await everythingShown(other, moved), "The new league's answers differ:");
      assert(other.faults.length === 0, other.faults[0]);
    } finally {
      await other.close();
    }
  },
};
