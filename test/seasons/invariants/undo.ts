import { newestChange } from "../reading.js";
import { assertSameLines } from "./comparing.js";

/** Putting back joins the history, and a deleted round is kept so that it can be brought back. */
const isLasting = (line) => !/^\{"change"|^\{"round".*"deleted":true/.test(line);

/** A night that is put back gets a new number in the file, so fixtures are compared by their night's date. */
const lasting = ({ lines, nights }) =>
  lines
    .filter(isLasting)
    .map((line) => line.replace(/"nightId":(\d+)/, (_, id) => `"night":"${nights[id - 1]}"`));

export const undo = {
  name: "Undo restores everything",
  watch() {
    let previous = null;
    return async ({ move, before, after, ask }) => {
      const last = previous;
      previous = { move, before };
      // An undo in the books is a further entry, which books.ts checks.
      if (!last || !move.accepted || /^(money|game)/.test(move.command ?? "")) return;
      const undoesLast =
        move.label === "Undo"
          ? move.tapped === last.move.answer ||
            (last.move.kind === "say" && move.message === last.move.message)
          : before.history === last.before.history + 1 &&
            Number(move.options.undo) > 0 &&
            Number(move.options.undo) === newestChange(await ask("changes")) - 1;
      if (undoesLast)
        assertSameLines(lasting(last.before), lasting(after), `Undoing "${last.move.line}" left:`);
    };
  },
};
