// The real bot on a database file, with a clock that a season sets. It needs no test runner, unlike support/club.ts.
import "./pictures.js";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { commands } from "../../commands/index.js";
import { createBot } from "../../src/bot/bot.js";
import { openDatabase } from "../../src/db/open.js";
import { memoryChat, shown } from "../support/memory-chat.js";
import { accountOf, ORGANISER } from "./people.js";

export const CHANNEL = "golf";

/** The bytes of a database with no league, which spare each season the migrations. */
let emptyDatabase: Buffer | undefined;

/** Spares a season two costs that bear on no result: waiting for the disk, and compiling a query each time it runs. */
function economise(sqlite) {
  const [prepare, exec, prepared] = [sqlite.prepare.bind(sqlite), sqlite.exec.bind(sqlite), new Map()];
  sqlite.pragma("synchronous = off");
  sqlite.exec = (sql) => (sql.startsWith("pragma synchronous") ? sqlite : exec(sql));
  sqlite.prepare = (sql) => prepared.get(sql) ?? prepared.set(sql, prepare(sql)).get(sql);
}

export async function startBot(startTime) {
  const folder = mkdtempSync(join(tmpdir(), "fairway-season-"));
  const path = join(folder, "fairway.db");
  if (emptyDatabase) writeFileSync(path, emptyDatabase);
  else {
    openDatabase(path).$client.close();
    emptyDatabase = readFileSync(path);
  }

  // The terminal's name spares the platform the rate limit.
  const chat = memoryChat("terminal");
  const faults = [];
  const ignore = () => {};
  const error = (fields, message) =>
    faults.push(`${message}: ${fields.err?.stack ?? JSON.stringify(fields)}`);
  const log = { debug: ignore, info: ignore, warn: ignore, error };
  const clock = { now: startTime };
  let [db, bot, requests, starts] = [undefined, undefined, 0, 0];

  async function start() {
    starts++;
    db = openDatabase(path);
    economise(db.$client);
    bot = createBot({ db, log, now: () => clock.now, commands, adapters: [chat], editGapMs: 0 });
    await bot.start(chat);
    await bot.idle();
  }

  async function stop() {
    await bot.stop();
    db.$client.close();
  }

  async function send(person, input, file) {
    const user = { ...accountOf(person), admin: false, maySetUp: true };
    const attachment = file && { name: file.name, download: async () => Buffer.from(file.bytes) };
    const request = { id: String(requests++), place: { channelId: CHANNEL }, user, input, attachment };
    const { pages, refused } = await chat.host.receive(request).run();
    await bot.idle();
    const all = pages.map((page) => shown(page, chat.platform));
    return {
      refused,
      text: all.map(({ text }) => text).join("\n"),
      blocks: all.flatMap(({ blocks }) => blocks),
      buttons: all.at(-1).buttons,
      file: all.findLast((page) => page.file)?.file,
    };
  }

  const ask = (text, file) => send(ORGANISER, { kind: "text", text }, file);

  await start();
  return {
    chat,
    clock,
    /** Every error that the bot has logged. */
    faults,
    send,
    /** Types a command as the organiser. */
    ask,
    /** The rows of an export as objects, or none if it is refused. */
    async exported(what) {
      const { file } = await ask(`export ${what}`);
      return file ? parse(Buffer.from(file.bytes), { bom: true, columns: true }) : [];
    },
    /** A figure that changes whenever anything has been written to the database. */
    writes: () => `${starts} ${db.$client.prepare("select total_changes()").pluck().get()}`,
    idle: () => bot.idle(),
    tick: () => bot.tick(),
    restart: () => stop().then(start),
    /** Starts again from the bytes that a killed process would leave: the file and its log, never closed. */
    async kill() {
      const left = [path, `${path}-wal`].filter(existsSync).map((file) => [file, readFileSync(file)]);
      await stop();
      for (const [file, bytes] of left) writeFileSync(file, bytes);
      await start();
    },
    /** All that is on the disk, as text. */
    rawBytes: () =>
      [path, `${path}-wal`]
        .filter(existsSync)
        .map((file) => readFileSync(file, "latin1"))
        .join(),
    async close() {
      await stop();
      rmSync(folder, { recursive: true });
    },
  };
}
