import { expect, test } from "vitest";
import { trial } from "./trial.js";

// The trial throws on any lost or doubled score, tick or post. `npm run faults` is the long version.
test("weeks on both platforms come out as in a clean run, through kills and faults", async () => {
  const figures = await trial({ kills: 6, seed: 1, leastWeeks: 1 });
  expect(figures).toMatchObject({ kills: 6, cards: 28 * figures.weeks });
  expect(figures["429s"] + figures["500s"]).toBeGreaterThan(0);
}, 300_000);
