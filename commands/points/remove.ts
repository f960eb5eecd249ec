import { Refusal } from "../../src/base/refusal.js";
import { quote } from "../../src/base/words.js";
import { say } from "../../src/chat/message.js";
import { text } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { reseedAfterCorrection } from "../../src/league/fixtures/seeding.js";
import { takePointsBack } from "../../src/league/results/points-by-hand.js";
import { outdatedNote } from "../../src/views/week/result.js";

function readNumbers(typed: string): [first: number, last: number] {
  const [, first, last = first] = /^#?(\d{1,15})(?: ?- ?#?(\d{1,15}))?$/.exec(typed) ?? [];
  if (!first)
    throw new Refusal(
      `Give a number from the list, or a run such as 3-6; not ${quote(typed)}.`,
      "points list",
    );
  return [Number(first), Number(last)];
}

export default defineCommand({
  name: "points remove",
  summary: "Take back points that were given by hand",
  access: "organiser",
  spoken: { called: "undo points", offer: "Take back points" },
  examples: ["number:1"],
  options: { number: text("Their number in the list, or a run such as 3-6", readNumbers) },
  run: ({ number }, { league }) =>
    say(takePointsBack(league, ...number), ...outdatedNote(reseedAfterCorrection(league))),
});
