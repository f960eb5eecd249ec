// The real bot, dispatcher and database, with people to drive them. Everyone in the tests is invented.
import { randomUUID } from "node:crypto";
import { parse } from "csv-parse/sync";
import { expect, onTestFinished } from "vitest";
import { commands } from "../../commands/index.js";
import { createBot } from "../../src/bot/bot.js";
import { openDatabase } from "../../src/db/open.js";
import { nextDue } from "../../src/league/season/schedule.js";
import { memoryChat, shown } from "./memory-chat.js";

export const PARS = [4, 5, 3, 4, 4, 4, 4, 3, 5, 4, 4, 3, 5, 4, 4, 3, 5, 4];
export const INDEXES = [7, 3, 17, 1, 11, 5, 15, 13, 9, 8, 4, 18, 2, 12, 6, 16, 10, 14];

/** By default a neutral tee, on which a course handicap is the index. */
export function addCourse({
  name = "Pine Hills",
  tee = "White",
  rating = "72/113",
  pars = PARS,
  indexes = INDEXES,
} = {}) {
  return `course add name:"${name}" tee:${tee} rating:${rating} pars:"${pars.join(" ")}" indexes:"${indexes.join(" ")}"`;
}

/** A bot on two platforms, with no league yet. Any error that it logs fails the test. */
export async function startClub({ at = "2026-05-07T12:00Z", path = ":memory:" } = {}) {
  let now = Date.parse(at);
  let sequence = 0;
  const errors = [];
  const log = {
    debug() {},
    info() {},
    warn() {},
    error: (fields, message) => errors.push([message, fields.err]),
  };
  const db = openDatabase(path);
  // The terminal's name spares the main platform the rate limit.
  const chats = { terminal: memoryChat("terminal"), slack: memoryChat("slack") };
  const bot = createBot({ db, log, now: () => now, commands, adapters: Object.values(chats), editGapMs: 0 });
  for (const chat of Object.values(chats)) await bot.start(chat);
  onTestFinished(async () => {
    await bot.stop();
    db.$client.close();
    expect(errors).toEqual([]);
  });

  function as(name, { channel = "golf", platform = "terminal", id = name, ...rights } = {}) {
    const chat = chats[platform];
    const user = { id, name, admin: false, maySetUp: true, ...rights };
    const plan = (input, file) => {
      const attachment = file && { name: file.name, download: async () => Buffer.from(file.bytes) };
      return chat.host.receive({ id: randomUUID(), place: { channelId: channel }, user, input, attachment });
    };
    async function send(input, file) {
      const { form, run } = plan(input, file);
      const { pages, refused } = await run();
      await bot.idle();
      const all = pages.map((page) => shown(page, platform));
      return {
        refused,
        form,
        pages: all,
        text: all.map(({ text }) => text).join("\n"),
        buttons: all.at(-1).buttons,
        file: all.findLast((page) => page.file)?.file,
      };
    }
    const expecting = (refused) => async (text, file) => {
      const reply = await send({ kind: "text", text }, file);
      expect(reply.refused, `${text}\n${reply.text}`).toBe(refused);
      return reply;
    };
    async function deliver(message) {
      await chat.host.heard({ ...message });
      await bot.idle();
      return message;
    }
    /** A message in the newest open thread that the bot has not been told of. */
    function write(text, threadId = chat.host.threads().find((one) => one.channelId === channel).threadId) {
      const message = {
        id: chat.newId(),
        place: { channelId: channel, threadId },
        author: { id, name },
        isAdmin: async () => user.admin,
        text,
        postedAt: now + sequence++ / 100,
        editedAt: null,
        ticked: false,
        get reply() {
          return chat.posts.find((post) => post.replyTo === message.id)?.text;
        },
        deliver: () => deliver(message),
        edit: (edited) => deliver(Object.assign(message, { text: edited, editedAt: now + sequence++ })),
        async delete() {
          message.deleted = true;
          await chat.host.deleted([message.id]);
          await bot.idle();
        },
      };
      chat.said.push(message);
      return message;
    }
    const run = expecting(false);
    return {
      mention: `<@${id}|${name}>`,
      send,
      /** Types a command that must be accepted. */
      run,
      /** Types a command that must be refused, and gives the refusal's text. */
      refused: async (text, file) => (await expecting(true)(text, file)).text,
      press(message, label) {
        const button = message.buttons.find((one) => one.label === label);
        expect(button, `a ${label} button on: ${message.text}`).toBeDefined();
        return send({ kind: "button", id: button.id });
      },
      submit: (form, values, file) => send({ kind: "form", id: form.id, values }, file),
      suggest: (command, option, typed) =>
        chat.host.suggest({ place: { channelId: channel }, user, command, option, typed }),
      write,
      say: (text, threadId) => write(text, threadId).deliver(),
      /** The rows of an export, as objects. */
      table: async (what) =>
        parse(Buffer.from((await run(`export ${what}`)).file.bytes), { bom: true, columns: true }),
    };
  }

  async function tickAt(time) {
    now = time;
    await bot.tick();
    await bot.idle();
  }

  return {
    db,
    bot,
    chats,
    errors,
    as,
    organiser: as("Olive"),
    posts: chats.terminal.posts,
    /** The newest post that matches. */
    post: (pattern) => chats.terminal.posts.findLast(({ text }) => pattern.test(text)),
    /** Sets the clock as after an outage, and ticks once. */
    jumpTo: (time) => tickAt(Date.parse(time)),
    /** Lives through the time up to then, running each job as it falls due. */
    async waitUntil(time) {
      const due = () => nextDue(db, Object.keys(chats), now) ?? Infinity;
      while (due() < Date.parse(time)) await tickAt(due());
      await tickAt(Date.parse(time));
    },
  };
}

/** A league with one course. `players` maps names to starting indexes; each joins with an account. */
export async function startLeague({ settings = "", players = {}, course = {}, ...options } = {}) {
  const club = await startClub(options);
  await club.organiser.run(`setup name:"Test League" ${settings}`);
  await club.organiser.run(addCourse(course));
  for (const [name, index] of Object.entries(players)) {
    await club.as(name).run(index === null ? "join" : `join index:${index}`);
  }
  return club;
}

/** The same, with everyone signed up and the teams out. */
export async function startWeek({ open = "nine:front", pair = "", ...options } = {}) {
  const club = await startLeague(options);
  await club.organiser.run(`week open ${open}`);
  for (const name of Object.keys(options.players)) await club.as(name).run("in");
  await club.organiser.run(`week pair ${pair}`);
  return club;
}
