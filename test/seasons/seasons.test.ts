import { expect, test } from "vitest";
import { createCoverage } from "./coverage.js";
import { generateSeason } from "./generate.js";
import { KINDS_OF_LEAGUE } from "./leagues.js";
import { showFailure, shrink } from "./shrink.js";

const SEASONS = 2 * KINDS_OF_LEAGUE.length;

test("every invariant holds through generated seasons, in which every kind of league gets weeks played", async () => {
  const coverage = createCoverage();
  for (let seed = 1; seed <= SEASONS; seed++) {
    const season = await generateSeason(seed);
    if (season.broken) expect.fail(showFailure(seed, await shrink(season)));
    coverage.add(season);
  }

  for (const [kind, { seasons, weeksClosed, cards }] of Object.entries(coverage.kinds)) {
    expect(weeksClosed / seasons, `weeks closed in a season of ${kind}`).toBeGreaterThanOrEqual(1);
    expect(cards / weeksClosed, `cards in a week of ${kind}`).toBeGreaterThanOrEqual(2);
  }
  const closed = Object.values(coverage.kinds).reduce((sum, { weeksClosed }) => sum + weeksClosed, 0);
  expect(closed / SEASONS, "weeks closed in a season").toBeGreaterThanOrEqual(1.75);
  const steps = Object.values(coverage.steps);
  const total = (count) => steps.reduce((sum, step) => sum + step[count], 0);
  expect(total("accepted") / total("tried")).toBeGreaterThan(0.75);
  expect(steps.filter(({ accepted }) => accepted > 0).length / steps.length).toBeGreaterThan(2 / 3);
}, 600_000);
