// Each write of an operation fails in turn. The league is then as it was before, or as it should be after: while the
// disk is still full, after a restart, and once the operation has been tried again.
import { createHash, randomUUID } from "node:crypto";
import { copyFileSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { commands } from "../../commands/index.js";
import { seeded } from "../../src/base/random.js";
import { createBot } from "../../src/bot/bot.js";
import { plainText } from "../../src/chat/plain-text.js";
import { openDatabase } from "../../src/db/open.js";
import { sweepUnfinishedImports } from "../../src/files/import/writing/staging.js";
import { loadLeague } from "../../src/league/league.js";
import { warn } from "../../src/league/warnings.js";
import { csv } from "../import/support.js";
import { addCourse, startClub, startWeek } from "../support/club.js";
import { fillableDisk } from "../support/full-disk.js";
import { memoryChat } from "../support/memory-chat.js";
import { scratchFolder } from "../support/scratch.js";

const NOW = "2026-05-07T12:00Z";
const NINE = "4 5 3 4 4 4 4 3 5";
const ROUNDS = csv(
  "Player,Date,Gross",
  "Ann,2026-04-01,80",
  "Ann,2026-04-02,81",
  "Eve,2026-04-01,90",
  "Flo,2026-04-01,99",
);
const ROSTER = csv("Name,Index", "Bob,7", "Gus,20");

/** A bot on a copy of a database, started as `serve` starts it. */
async function botOn(folder, bytes) {
  const path = join(folder, `${randomUUID()}.db`);
  writeFileSync(path, bytes);
  const db = openDatabase(path);
  db.$client.pragma("synchronous = off");
  sweepUnfinishedImports(db, ["terminal"]);
  const chat = memoryChat("terminal");
  const log = { debug() {}, info() {}, warn() {}, error() {} };
  const bot = createBot({ db, log, now: () => Date.parse(NOW), commands, adapters: [chat], editGapMs: 0 });
  await bot.start(chat);

  async function send(text, file) {
    const user = { id: "Olive", name: "Olive", admin: false, maySetUp: true };
    const attachment = file && { name: file.name, download: async () => Buffer.from(file.bytes) };
    const request = {
      id: randomUUID(),
      place: { channelId: "golf" },
      user,
      input: { kind: "text", text },
      attachment,
    };
    const { pages, refused } = await chat.host.receive(request).run();
    return {
      refused,
      text: pages.map(({ blocks }) => plainText(blocks)).join("\n"),
      file: pages.at(-1).file,
    };
  }

  return {
    db,
    send,
    /** All that anyone can see of the league. */
    async state() {
      // A draw's chances are worked out after its commit, and may or may not be in by the time of the export.
      const file = Buffer.from((await send("export all")).file.bytes)
        .toString()
        .replace(/"chances":\[[^\]]*\]/g, '"chances":null');
      const seen = [await send("players"), await send("course list")].map(({ text }) =>
        text.split("⚠")[0].trim(),
      );
      const tied = db.$client
        .prepare("select user_id, name, player_id is null, organiser from accounts")
        .raw()
        .all();
      return [file, ...seen, JSON.stringify(tied)].join("\n");
    },
    async stop() {
      await bot.stop();
      db.$client.close();
    },
  };
}

async function playing() {
  const club = await startWeek({ at: NOW, players: { Ann: 5, Bob: null, Cy: 12, Di: 20 } });
  for (const name of ["Ann", "Bob", "Cy", "Di"]) await club.as(name).run(`score scores:"${NINE}"`);
  return club;
}

async function played() {
  const club = await playing();
  await club.organiser.run("week close");
  await club.as("Ann").run(`round ${NINE} ${NINE}`);
  return club;
}

async function movingIn() {
  const { file } = await (await played()).organiser.run("export all");
  const club = await startClub({ at: NOW });
  await club.organiser.run("setup");
  return { club, file };
}

async function after(start, ...lines) {
  const club = await start();
  for (const line of lines) await club.organiser.run(...[line].flat());
  return club;
}

const OPERATIONS = {
  "an import of rounds": async () => [await played(), "import confirm:true", ROUNDS],
  "an import of a roster": async () => [await played(), "import confirm:true", ROSTER],
  "an import from its preview": async () => [
    await after(played, ["import", ROUNDS]),
    "import upload:1 accept:true",
  ],
  "an undo": async () => [
    await after(played, ["import confirm:true", ROUNDS], "round 85 player:Eve"),
    "import undo:1",
  ],
  "moving a league in": async () => {
    const { club, file } = await movingIn();
    return [club, "import confirm:true", file];
  },
  "moving it out again": async () => {
    const { club, file } = await movingIn();
    await club.organiser.run("import confirm:true", file);
    return [club, "import undo:1"];
  },
  "a merge": async () => [
    await after(played, "player add Annie", "round 80 player:Annie"),
    "player merge Ann into:Annie",
  ],
  "an erasure": async () => [await after(played, ["import", ROUNDS]), "player remove Ann erase:true"],
  "a close": async () => [await playing(), "week close"],
  "a draw": async () => [await after(played, "week open", "in Ann", "in Bob", "in Cy"), "week pair"],
  "a correction of a course": async () => [await played(), addCourse({ rating: "70/120" })],
};

test.each(Object.keys(OPERATIONS))(
  "%s is whole or absent, whichever write fails",
  { timeout: 300_000 },
  async (name) => {
    const [club, line, file] = await OPERATIONS[name]();
    // A warning goes with the answer, and is a write of its own.
    warn(loadLeague(club.db, 1, 0), "A permission is missing.");
    const start = club.db.$client.serialize();
    const folder = scratchFolder();
    const disk = fillableDisk();
    const random = seeded(12);

    const [idle, clean] = [await botOn(folder, start), await botOn(folder, start)];
    const before = await idle.state();
    expect(await clean.send(line, file)).toMatchObject({ refused: false });
    const done = await clean.state();
    expect(done).not.toBe(before);
    await Promise.all([idle.stop(), clean.stop()]);

    // Many failures leave the very same file.
    const restarted = new Map();
    async function expectAfterRestart(bytes, expected, where) {
      const digest = createHash("sha1").update(bytes).digest("hex");
      if (!restarted.has(digest)) {
        const bot = await botOn(folder, bytes);
        restarted.set(digest, await bot.state());
        await bot.stop();
      }
      expect(restarted.get(digest), where).toBe(expected);
    }

    let writes = 0;
    for (let failed = true; failed; writes++) {
      const bot = await botOn(folder, start);
      const filling = { after: writes, once: random() < 0.25, rollsBack: random() < 0.5 };
      const where = JSON.stringify(filling);
      disk.fill(filling);
      const answer = await bot.send(line, file);
      // What it says is what happened.
      const expected = answer.refused ? before : done;
      if (answer.refused) expect(answer.text, where).toContain("disk is full");
      expect(await bot.state(), where).toBe(expected);
      const left = bot.db.$client.serialize();
      failed = disk.free();

      if (answer.refused) expect((await bot.send(line, file)).refused, where).toBe(false);
      expect(await bot.state(), where).toBe(done);
      expect(bot.db.$client.pragma("foreign_key_check"), where).toEqual([]);
      await expectAfterRestart(left, expected, where);
      await expectAfterRestart(bot.db.$client.serialize(), done, where);
      await bot.stop();
    }
    expect(writes).toBeGreaterThan(3);
  },
);

test("a migration is whole or absent, whichever write fails", { timeout: 300_000 }, () => {
  const disk = fillableDisk();
  const dump = (path) => {
    const sqlite = new Database(path);
    const tables = sqlite
      .prepare("select name, sql from sqlite_schema where type = 'table' order by name")
      .all();
    const rows = tables.map(({ name, sql }) => [
      sql,
      sqlite.prepare(`select count(*) from "${name}"`).pluck().get(),
    ]);
    sqlite.close();
    return rows;
  };
  const released = () => {
    const path = join(scratchFolder(), "fairway.db");
    copyFileSync(join(import.meta.dirname, "../fixtures/databases/0.1.0/fairway.db"), path);
    return path;
  };
  const upgraded = (path) => {
    openDatabase(path).$client.close();
    return dump(path);
  };
  const [before, done] = [dump(released()), upgraded(released())];

  let writes = 0;
  for (let failed = true; failed; writes++) {
    const path = released();
    disk.fill({ after: writes, once: false, rollsBack: false });
    try {
      openDatabase(path).$client.close();
    } catch {}
    failed = disk.free();
    expect(dump(path), `write ${writes}`).toEqual(failed ? before : done);
    expect(readdirSync(join(dirname(path), "backups")).join()).not.toContain("partial");
    expect(upgraded(path)).toEqual(done);
  }
  expect(writes).toBeGreaterThan(10);
});
