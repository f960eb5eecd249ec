// Writes a database with a full invented season to test/fixtures/databases/NAME, for later releases to open.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { playInventedSeason } from "../league/invented-season.js";
import { startChat } from "../support/terminal.js";

const folder = join(import.meta.dirname, "../fixtures/databases", process.argv[2]);
// Fails if the folder exists, since a kept database is never changed.
mkdirSync(folder);

const chat = await startChat();
await playInventedSeason(chat);
await chat.type(
  "!as Organiser",
  "/golf player apart Ada Ben",
  "/golf round 91 player:Cai course:Away rating:71.9/131",
);
const exported = {};
for (const what of ["players", "courses", "rounds", "teams", "results", "standings"])
  exported[what] = await chat.table(what);
const lines = Object.entries(exported).map(
  ([what, rows]) => `"${what}": [\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]`,
);
writeFileSync(join(folder, "exports.json"), `{\n${lines.join(",\n")}\n}\n`);
chat.db.$client.prepare("vacuum into ?").run(join(folder, "fairway.db"));
