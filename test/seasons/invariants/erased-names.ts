import assert from "node:assert/strict";
import { FIRST_NAMES, wordsOf } from "../people.js";
import { headingOf } from "../reading.js";

/** The person whom a move has erased, if any. */
export function erasedBy({ accepted, command, options, label, person }, season) {
  const erases = command === "player remove" && (options.erase === "true" || label === "Delete my data");
  return accepted && erases ? season.recordOf(options.player ?? person) : undefined;
}

export const erasedNames = {
  name: "an erased name is nowhere",
  watch() {
    const erased = new Set();
    return ({ move, after, season, bot, sometimes }) => {
      // Whoever types an erased name again has brought it back themselves.
      for (const person of erased) if (move.line.includes(person)) erased.delete(person);
      const gone = erasedBy(move, season);
      for (const person of FIRST_NAMES) if (season.recordOf(person) === gone) erased.add(person);
      if (erased.size === 0) return;

      const name = new RegExp(`.{0,60}(${[...erased].flatMap(wordsOf).join("|")}).{0,60}`, "is");
      const bare = new RegExp([...erased].flatMap(wordsOf).join("|"), "i");
      const assertNotIn = (text, place) => {
        if (bare.test(text)) assert.fail(`It is in ${place}: ${JSON.stringify(text.match(name)[0])}`);
      };
      assertNotIn(after.text, "export all");
      if (!gone) assertNotIn(move.answer?.text ?? "", "an answer");
      // A week's posts have a heading. One-off notices have none, and are out of the bot's reach once sent.
      for (const post of bot.chat.posts.filter(headingOf))
        assertNotIn(post.text, `the post "${headingOf(post)}"`);
      if (gone || sometimes(0.2)) assertNotIn(bot.rawBytes(), "the database's file");
    };
  },
};
