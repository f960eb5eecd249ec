import { assertSameLines, everythingShown, postTexts } from "./comparing.js";

export const restarting = {
  name: "a restart changes nothing",
  watch() {
    let posts = [];
    return async (turn) => {
      const { move, before, after, bot, isLast } = turn;
      if (move.kind === "restart") {
        assertSameLines(before.lines, after.lines, "The league changed:");
        assertSameLines(posts, postTexts(bot), "The posts changed:");
      }
      posts = postTexts(bot);
      if (!isLast) return;
      // What the running bot has remembered must be what a new one works out.
      const shown = await everythingShown(turn, after);
      await bot.restart();
      assertSameLines(shown, await everythingShown(bot, after), "The answers changed:");
      assertSameLines(posts, postTexts(bot), "The posts changed:");
    };
  },
};
