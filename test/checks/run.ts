// Checks against real scores, which are not in the repository: npm run check:data -- FOLDER
import { existsSync } from "node:fs";
import { checkHandicaps } from "./handicaps.js";
import { checkImports } from "./imports.js";
import { checkLeague } from "./league.js";

const [dataDir] = process.argv.slice(2);
if (!dataDir || !existsSync(dataDir)) {
  console.error(
    "Name the folder that holds league-9, club-18, imports and rule-examples.json: npm run check:data -- FOLDER",
  );
  process.exit(2);
}

for (const check of [checkHandicaps, checkImports, checkLeague]) {
  for (const { name, ok, detail } of await check(dataDir)) {
    console.log(`${ok ? "✓" : "✗"} ${name}: ${detail}`);
    if (!ok) process.exitCode = 1;
  }
}
