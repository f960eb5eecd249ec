import { assertSameLines, postTexts } from "./comparing.js";

export const refusals = {
  name: "a refusal changes nothing",
  watch() {
    let posts = [];
    return ({ move, before, after, bot }) => {
      const earlier = posts;
      posts = postTexts(bot);
      if (move.accepted) return;
      assertSameLines(before.lines, after.lines, `The league changed, after: ${move.answer.text}`);
      assertSameLines(earlier, posts, `The posts changed, after: ${move.answer.text}`);
    };
  },
};
