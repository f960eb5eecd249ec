// The long run of generated seasons: npm run seasons -- [COUNT] [FIRST_SEED] [--steps N] [--no-shrink] [--keep FOLDER]
// --keep writes each failure's lines to a file. To play one again and see each answer: npm run seasons -- --replay FILE
import "../support/loopback-only.js";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { z } from "zod";
import { createCoverage } from "./coverage.js";
import { generateSeason, STEPS_IN_A_SEASON } from "./generate.js";
import { replay } from "./season.js";
import { showFailure, shrink } from "./shrink.js";

async function replayFile(path) {
  const lines = readFileSync(path, "utf8").split("\n").filter(Boolean);
  const { broken } = await replay(lines, ({ line, answer, message }) =>
    console.log(`» ${line}${message?.ticked ? " ✓" : ""}${answer ? `\n${answer.text}` : ""}`),
  );
  console.log(broken?.message ?? "Every invariant holds.");
  return broken ? 1 : 0;
}

async function playSeasons(count, firstSeed, length, shrinks, folder) {
  const coverage = createCoverage();
  if (folder) mkdirSync(folder, { recursive: true });
  const failedSeeds = [];
  const shrunk = new Set();
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const season = await generateSeason(seed, length);
    coverage.add(season);
    if (!season.broken) continue;
    failedSeeds.push(seed);
    if (folder) writeFileSync(join(folder, `${seed}.txt`), season.lines.join("\n"));
    // Shrinking takes as long as many seasons, so only the first failure of each invariant is shrunk.
    const { invariant, message } = season.broken;
    if (shrinks && !shrunk.has(invariant)) console.log(showFailure(seed, await shrink(season)));
    else console.log(`Seed ${seed}, line ${season.lines.length} (${season.lines.at(-1)}): ${message}\n`);
    shrunk.add(invariant);
  }
  console.table(coverage.steps);
  console.table(coverage.kinds);
  const { user, system } = process.cpuUsage();
  const time = `${Math.round((user + system) / 1e6)} s of processor time`;
  console.log(`${count - failedSeeds.length} of ${count} seasons from seed ${firstSeed} pass, in ${time}.`);
  if (failedSeeds.length > 0) console.log(`These seeds fail: ${failedSeeds.join(" ")}`);
  return failedSeeds.length;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    replay: { type: "string" },
    keep: { type: "string" },
    steps: { type: "string" },
    "no-shrink": { type: "boolean" },
  },
});
const whole = z.coerce.number().int().min(1);
const [count, firstSeed] = [whole.parse(positionals[0] ?? 2000), whole.parse(positionals[1] ?? 1)];
const failures = await (values.replay
  ? replayFile(values.replay)
  : playSeasons(
      count,
      firstSeed,
      whole.parse(values.steps ?? STEPS_IN_A_SEASON),
      !values["no-shrink"],
      values.keep,
    ));
process.exitCode = failures > 0 ? 1 : 0;
