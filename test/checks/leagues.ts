// Three real leagues through the commands: npm run check:leagues -- FOLDER [pairs fours singles]
import { existsSync } from "node:fs";
import { join } from "node:path";
import { checkFours } from "./leagues/fours.js";
import { checkPairs } from "./leagues/pairs.js";
import { checkSingles } from "./leagues/singles.js";

const CHECKS = { singles: checkSingles, fours: checkFours, pairs: checkPairs };

const [folder, ...wanted] = process.argv.slice(2);
if (!folder || !existsSync(folder)) {
  console.error("Name the folder that holds pairs, fours and singles: npm run check:leagues -- FOLDER");
  process.exit(2);
}

for (const [league, check] of Object.entries(CHECKS)) {
  if (wanted.length > 0 && !wanted.includes(league)) continue;
  for (const { name, ok, detail } of await check(join(folder, league))) {
    console.log(`${ok ? "✓" : "✗"} ${name}: ${detail}`);
    if (!ok) process.exitCode = 1;
  }
}
