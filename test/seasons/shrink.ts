// Each step is chosen by the state that the last one left, so changing one random number changes all that follows,
// and fast-check's own shrinking gets nowhere. The lines that were played are shrunk instead.
import { replay } from "./season.js";

/** Leaves out runs of lines, then single lines, for as long as the same invariant still breaks. */
export async function shrink(failure) {
  let least = failure;
  for (let size = Math.ceil(failure.lines.length / 4); size >= 1; size = Math.floor(size / 2)) {
    // The first line sets the league up, and the last ones are the likeliest to be needless.
    for (let end = least.lines.length; end > 1; end = Math.min(end - size, least.lines.length)) {
      const tried = await replay(least.lines.filter((_, n) => n < Math.max(1, end - size) || n >= end));
      if (tried.broken?.invariant === failure.broken.invariant) least = tried;
    }
  }
  return least;
}

export const showFailure = (seed, { lines, broken }) =>
  [`Seed ${seed} breaks "${broken.message}`.replace(": ", '":\n'), "", ...lines, ""].join("\n");
