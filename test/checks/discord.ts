// Runs the suites that use the Discord stand-in, with every request held against Discord's API description:
// npm run check:discord -- FILE
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { groupBy } from "../../src/base/lists.js";

const [file] = process.argv.slice(2);
if (!file || !existsSync(file)) {
  console.error("Name specs/openapi.json of discord/discord-api-spec: npm run check:discord -- FILE");
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), "fairway-"));
const tally = join(folder, "requests");
writeFileSync(tally, "");
const { status } = spawnSync("npm", ["test", "--", "test/platforms", "test/adapters/discord.test.ts"], {
  stdio: "inherit",
  env: { ...process.env, DISCORD_OPENAPI: resolve(file), DISCORD_OPENAPI_TALLY: tally },
});
const requests = readFileSync(tally, "utf8").split("\n").filter(Boolean);
rmSync(folder, { recursive: true });
const routes = groupBy(requests.sort(), (route) => route);
for (const [route, { length }] of routes) console.log(`${String(length).padStart(6)} ${route}`);
const ok = status === 0 && requests.length > 0;
console.log(`${ok ? "✓" : "✗"} ${requests.length} requests to ${routes.size} routes`);
process.exitCode = ok ? 0 : 1;
