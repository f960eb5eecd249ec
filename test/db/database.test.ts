import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { runHousekeeping } from "../../src/clock/housekeeping.js";
import { backUp, dailyBackup, restoreFrom } from "../../src/db/backup.js";
import { explainStorageFault } from "../../src/db/faults.js";
import { lockDatabase } from "../../src/db/lock.js";
import { MIGRATIONS_FOLDER } from "../../src/db/migrations.js";
import { openDatabase } from "../../src/db/open.js";
import { startLeague } from "../support/club.js";
import { scratchFolder } from "../support/scratch.js";

function leagueFile(folder = scratchFolder(), name = "Kept") {
  const path = join(folder, "fairway.db");
  const { $client: sqlite } = openDatabase(path);
  sqlite.prepare("insert into leagues (name, chosen) values (?, '{}')").run(name);
  sqlite.exec("insert into players (league_id, name) values (1, 'Ann')");
  sqlite.close();
  return { folder, path };
}

function namesIn(path, table = "leagues") {
  const sqlite = new Database(path, { readonly: true });
  const names = sqlite.prepare(`select name from ${table}`).pluck().all();
  sqlite.close();
  return names;
}

/** Today's migrations and one more. */
function migrationsWith(sql) {
  const folder = scratchFolder();
  cpSync(MIGRATIONS_FOLDER, folder, { recursive: true });
  const journal = JSON.parse(readFileSync(join(folder, "meta/_journal.json"), "utf8"));
  const last = journal.entries.at(-1);
  journal.entries.push({ ...last, idx: last.idx + 1, when: last.when + 1, tag: "next" });
  writeFileSync(join(folder, "meta/_journal.json"), JSON.stringify(journal));
  writeFileSync(join(folder, "next.sql"), sql.join("\n--> statement-breakpoint\n"));
  return folder;
}

function faultOf(work) {
  try {
    work();
  } catch (error) {
    return explainStorageFault(error) ?? error.message;
  }
  return "no fault";
}

function damage(path) {
  writeFileSync(path, readFileSync(path).fill(0xa5, 8192, 30_000));
}

describe("opening", () => {
  it("commits durably to a write-ahead log, with foreign keys", () => {
    const { $client: sqlite } = openDatabase(join(scratchFolder(), "new/folder/fairway.db"));
    const pragmas = ["journal_mode", "synchronous", "foreign_keys"].map((name) =>
      sqlite.pragma(name, { simple: true }),
    );
    expect(pragmas).toEqual(["wal", 2, 1]);
    sqlite.close();
  });

  it("copies the file before a migration, and a rebuilt table keeps the rows that hang from it", () => {
    const { folder, path } = leagueFile();
    const rebuild = [
      "create table new (id integer primary key, name text, chosen text)",
      "insert into new select id, 'Migrated', chosen from leagues",
      "drop table leagues",
      "alter table new rename to leagues",
    ];
    openDatabase(path, migrationsWith(rebuild)).$client.close();
    const [copy] = readdirSync(join(folder, "backups"));
    expect([namesIn(path), namesIn(path, "players"), namesIn(join(folder, "backups", copy))]).toEqual([
      ["Migrated"],
      ["Ann"],
      ["Kept"],
    ]);
  });

  it("leaves the file as it was when a migration fails", () => {
    const { path } = leagueFile();
    expect(() =>
      openDatabase(path, migrationsWith(["update leagues set name = 'Half'", "no such sql"])),
    ).toThrow();
    expect(namesIn(path)).toEqual(["Kept"]);
  });

  it.each([
    [
      "a newer schema",
      (path) => openDatabase(path, migrationsWith(["create table later (id)"])).$client.close(),
      /newer Fairway/,
    ],
    ["a damaged file", damage, /damaged.*fairway restore/],
    ["a file of text", (path) => writeFileSync(path, "player,date\n".repeat(100)), /not a database/],
    [
      "another program's database",
      (path) => new Database(path).exec("drop table __drizzle_migrations").close(),
      /another program/,
    ],
  ])("refuses %s, and does not touch it", (_, spoil, message) => {
    const { path } = leagueFile();
    spoil(path);
    const before = readFileSync(path);
    expect(faultOf(() => openDatabase(path))).toMatch(message);
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});

it("says that the disk is full, applies nothing, and carries on when there is room", async () => {
  const club = await startLeague();
  const sqlite = club.db.$client;
  sqlite.pragma(`max_page_count = ${sqlite.pragma("page_count", { simple: true })}`);
  let [saved, reply] = [-1, undefined];
  for (; !reply?.refused; saved++)
    reply = await club.as(`Player ${saved}`).send({ kind: "text", text: "round 84" });
  expect(reply.text).toMatch(/disk is full, so nothing was saved/);
  expect(club.errors.splice(0)).toHaveLength(1);
  sqlite.pragma("max_page_count = 100000");
  await club.as("Late").run("round 84");
  expect((await club.organiser.table("players")).map(({ rounds }) => rounds)).toEqual(
    Array(saved + 1).fill("1"),
  );
});

describe("copies", () => {
  it("backs up a running database, and restores over a damaged one, which it keeps", async () => {
    const folder = scratchFolder();
    const [live, copy] = [join(folder, "live.db"), join(folder, "copy.db")];
    await startLeague({ path: live });
    await backUp(live, copy);
    await expect(backUp(live, copy)).rejects.toThrow(/exists already/);

    const { path } = leagueFile();
    damage(path);
    const damaged = readFileSync(path);
    const kept = await restoreFrom(path, copy, new Date());
    expect(namesIn(path)).toEqual(["Test League"]);
    expect(readFileSync(kept).equals(damaged)).toBe(true);
  });

  it.each([
    ["a missing copy", () => "nowhere.db", /no database at/],
    ["an empty file", (path) => writeFileSync(path, "") ?? path, /is empty/],
    ["a damaged copy", (path) => damage(path) ?? path, /damaged/],
  ])("does not restore %s", async (_, spoil, message) => {
    const { path } = leagueFile();
    const error = await restoreFrom(path, spoil(leagueFile(undefined, "Other").path), new Date()).catch(
      (thrown) => thrown,
    );
    expect(explainStorageFault(error) ?? error.message).toMatch(message);
    expect(namesIn(path)).toEqual(["Kept"]);
  });

  it("does not restore under a running bot", async () => {
    const { path } = leagueFile();
    const unlock = lockDatabase(path);
    await expect(restoreFrom(path, leagueFile().path, new Date())).rejects.toThrow(/already running/);
    unlock();
    await restoreFrom(path, leagueFile(undefined, "Other").path, new Date());
    expect(namesIn(path)).toEqual(["Other"]);
  });

  it("makes one copy a day, and keeps fourteen", async () => {
    const { folder, path } = leagueFile();
    const db = openDatabase(path);
    for (let hours = 0; hours < 20 * 24; hours += 12)
      await runHousekeeping({ db, now: () => Date.UTC(2026, 4, 1, hours) });
    db.$client.close();
    const copies = readdirSync(join(folder, "backups"));
    expect([copies.length, copies[0]]).toEqual([14, "fairway.db.daily-2026-05-07"]);
    expect(existsSync(join(folder, "backups/fairway.db.daily-2026-05-20"))).toBe(true);
    expect(namesIn(join(folder, "backups", copies.at(-1)))).toEqual(["Kept"]);
  });
});

it.each(["emptied", "deleted"])("does not start afresh in place of a file that was %s", async (how) => {
  const { path } = leagueFile();
  const { $client: sqlite } = openDatabase(path);
  await dailyBackup(sqlite, "2026-05-07");
  sqlite.close();
  if (how === "emptied") writeFileSync(path, "");
  else rmSync(path);
  const [, copy] = /fairway restore (.*daily-2026-05-07)/.exec(faultOf(() => openDatabase(path)));
  await restoreFrom(path, copy, new Date());
  expect(namesIn(path)).toEqual(["Kept"]);
});

it("names a file that stands where the database's folder should", () => {
  expect(faultOf(() => lockDatabase(join(leagueFile().path, "data/x.db")))).toMatch(
    /is a file and not a folder/,
  );
});

it("restores nothing over a file that another user must go on writing", async () => {
  const { path } = leagueFile();
  const other = vi.spyOn(process, "getuid").mockReturnValue(process.getuid() + 1);
  onTestFinished(() => other.mockRestore());
  await expect(restoreFrom(path, leagueFile().path, new Date())).rejects.toThrow(/belongs to another user/);
});
