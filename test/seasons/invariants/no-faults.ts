import assert from "node:assert/strict";

const LEAKED_VALUE = /\bundefined\b|\bNaN\b|\bInfinity\b|\bnull\b|\[object /;

export const noFaults = {
  name: "no step ends in an internal fault",
  watch:
    () =>
    ({ move, bot }) => {
      assert(bot.faults.length === 0, bot.faults[0]);
      // An answer may quote what was typed.
      const answer = LEAKED_VALUE.test(move.line) ? undefined : move.answer;
      const leak = [answer, ...bot.chat.posts].find((shown) => shown && LEAKED_VALUE.test(shown.text));
      assert(!leak, `A value of the program's is shown:\n${leak?.text}`);
    },
};
