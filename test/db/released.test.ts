// Each folder of test/fixtures/databases holds a database as a release wrote it, and what that release exported.
// They are never changed: a release with a new migration adds a folder, with `tsx test/db/keep-database.ts NAME`.
import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "../support/scratch.js";
import { startChat } from "../support/terminal.js";

const KEPT = join(import.meta.dirname, "../fixtures/databases");

it.each(readdirSync(KEPT))("opens %s whole, and carries its season on", async (name) => {
  const path = join(scratchFolder(), "fairway.db");
  copyFileSync(join(KEPT, name, "fairway.db"), path);
  const chat = await startChat(path);
  expect(chat.db.$client.pragma("foreign_key_check")).toEqual([]);
  for (const [what, rows] of Object.entries(
    JSON.parse(readFileSync(join(KEPT, name, "exports.json"), "utf8")),
  )) {
    expect(await chat.table(what), what).toMatchObject(rows);
  }

  await chat.type("!at 2026-12-17T20:00", "!as Ada", "4 5 3 4 6 4 5 3 4");
  expect(await chat.type("!at 2026-12-17T22:00")).toContain("only 1 of 16 cards is in");
  expect(await chat.type("!at 2026-12-19T22:00")).toContain("Standings after 16 weeks");
  chat.db.$client.close();
});

it("takes in the league file that 0.1.0 exported from its database", async () => {
  const chat = await startChat();
  const file = join(KEPT, "../league-files/version-1.jsonl");
  await chat.type("!at 2026-12-17T12:00", "/golf setup", `!attach ${file}`, "/golf import confirm:true");
  const exported = JSON.parse(readFileSync(join(KEPT, "0.1.0/exports.json"), "utf8"));
  for (const [what, rows] of Object.entries(exported))
    expect(await chat.table(what), what).toMatchObject(rows);
});

it("takes in a league file of version 2, with fixed teams, fixtures and a history", async () => {
  const chat = await startChat();
  const file = join(KEPT, "../league-files/version-2.jsonl");
  await chat.type("!at 2026-07-16T12:00", "/golf setup", `!attach ${file}`, "/golf import confirm:true");
  const exported = JSON.parse(readFileSync(file.replace(".jsonl", "-exports.json"), "utf8"));
  for (const [what, rows] of Object.entries(exported))
    expect(await chat.table(what), what).toMatchObject(rows);
  expect(await chat.type("/golf changes")).toMatch(/by Organiser[\s\S]*Gus → Gustav/);
  const counts = { wishes: 1, subs: 1, members: 8, fuller_rounds: 1, withdrawals: 1, record_changes: 13 };
  for (const [table, rows] of Object.entries(counts))
    expect(chat.db.$client.prepare(`select count(*) from ${table}`).pluck().get(), table).toBe(rows);
});
