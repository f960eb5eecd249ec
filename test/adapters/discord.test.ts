import { describe, expect, it, onTestFinished } from "vitest";
import { createDiscordAdapter } from "../../src/adapters/discord/adapter.js";
import { range } from "../../src/base/lists.js";
import { LIMITS } from "../../src/chat/limits.js";
import { paragraph } from "../../src/chat/message.js";
import { startDiscord } from "../stand-ins/discord/index.js";

const option = (name, type, more = {}) => ({
  name,
  type,
  description: name,
  required: false,
  suggests: false,
  ...more,
});
const COMMANDS = [
  { name: "help", summary: "Help", options: [] },
  { name: "import", summary: "Import", options: [option("file", "file")] },
  {
    name: "week open",
    summary: "Open",
    options: [
      option("course", "text", { suggests: true }),
      option("nine", "text", { choices: ["front", "back"] }),
      option("size", "integer"),
      option("confirm", "boolean"),
      option("player", "user"),
      option("date", "text", { required: true }),
    ],
  },
  { name: "week close", summary: "Close", options: [] },
];

const page = (text, more = {}) => ({ blocks: [paragraph(text)], buttons: [], ...more });
const answering = (...pages) => ({ run: async () => ({ pages, refused: false }) });
const csv = { name: "rounds.csv", bytes: new TextEncoder().encode("player,gross\nJosé,88\n") };
const settings = ({ env }) => ({ token: env.DISCORD_TOKEN, apiUrl: env.DISCORD_API_URL });

async function standIn(options = {}) {
  const discord = await startDiscord(options);
  onTestFinished(async () => {
    await discord.close();
    expect(discord.violations).toEqual([]);
  });
  return discord;
}

async function startBot(discord, threads = []) {
  const seen = { requests: [], heard: [], deleted: [], links: [], logged: [] };
  const host = {
    commands: COMMANDS,
    plan: () => answering(page("Done")),
    receive: (request) => seen.requests.push(request) && host.plan(request),
    suggest: ({ command, option, typed }) => [{ label: `${command}/${option}`, value: typed }],
    heard: async (message) => void seen.heard.push(message),
    deleted: async (ids) => void seen.deleted.push(...ids),
    connected: () => seen.links.push("up"),
    disconnected: () => seen.links.push("down"),
    threads: () => threads,
    accessChanged() {},
  };
  const write = (fields, message) => seen.logged.push(`${message} ${JSON.stringify(fields)}`);
  const log = { debug: write, info: write, warn: write, error: write };
  const adapter = createDiscordAdapter({ ...settings(discord), log });
  onTestFinished(() => adapter.stop());
  await adapter.start(host);
  await discord.connected();
  return { adapter, host, seen };
}

/** A running bot, a channel with a score thread, and a member. */
async function league(options = {}) {
  const discord = await standIn(options);
  const channelId = discord.addChannel("golf");
  const threads = [];
  const bot = await startBot(discord, threads);
  const board = await bot.adapter.post({ channelId }, page("Teams"), { key: "teams" });
  await bot.adapter.openThread(channelId, board, "Week 1");
  const threadId = board;
  const thread = { channelId, threadId };
  threads.push(thread);
  return { ...bot, discord, channelId, board, thread, threadId, sam: discord.addUser("Sam") };
}

describe("starting", () => {
  it("runs without Message Content, and says so", async () => {
    const { discord, adapter, seen, sam, channelId, thread } = await league({ messageContent: false });
    discord.say(sam, thread.threadId, "4 5 3");
    await discord.command(sam, channelId, "help");
    expect(adapter.hearsThreads()).toBe(false);
    expect(seen.heard).toEqual([]);
    expect(seen.logged.join()).toContain("turn on Message Content Intent");
    expect(await seen.requests[0].obstacles()).toEqual([
      { stops: "other", text: expect.stringContaining("Message Content Intent") },
    ]);
    await expect(adapter.history(thread)).rejects.toMatchObject({ failure: "barred" });
  });

  it("carries on when Message Content is withdrawn, and takes no blank for a score", async () => {
    const { discord, adapter, sam, channelId, thread } = await league();
    discord.say(sam, thread.threadId, "4 5 3");
    const unaware = createDiscordAdapter({ ...settings(discord), log: console });
    discord.faults.withdrawMessageContent();
    await expect(unaware.history(thread)).rejects.toThrow("Message Content Intent");
    await discord.connected();
    expect(adapter.hearsThreads()).toBe(false);
    expect((await discord.command(sam, channelId, "help")).text).toBe("Done");
  });

  it("reports a drop, and hears what it missed on resuming", async () => {
    const { discord, seen, sam, threadId } = await league();
    discord.dropConnection();
    discord.say(sam, threadId, "4 5 3");
    await discord.until(() => seen.links.length === 3);
    expect(seen.links).toEqual(["up", "down", "up"]);
    expect(seen.heard.map(({ text }) => text)).toEqual(["4 5 3"]);
  });

  it("gives up a start that is stopped", async () => {
    const adapter = createDiscordAdapter({ ...settings(await standIn()), log: console });
    const starting = expect(adapter.start({ commands: COMMANDS })).rejects.toThrow("Stopped before");
    await adapter.stop();
    await starting;
  });

  it("stays stopped when stopped between attempts to reconnect", async () => {
    const { discord, adapter, seen, sam, channelId } = await league();
    discord.dropConnection();
    await discord.until(() => seen.links.includes("down"));
    await adapter.stop();
    await expect(discord.command(sam, channelId, "help")).rejects.toThrow("did not respond");
    expect(seen.links).toEqual(["up", "down"]);
  });
});

describe("interactions", () => {
  it("hands over a grouped command's options as typed text, and answers privately", async () => {
    const { discord, seen, sam, channelId, thread, threadId } = await league();
    const ann = discord.addUser("Ann", { nickname: "Annie" });
    const values = {
      date: `*x* ${discord.mention(sam)}`,
      nine: "back",
      size: 4,
      confirm: false,
      player: ann,
    };
    const answer = await discord.command(sam, channelId, "week open", values, { threadId });
    expect(answer.text).toBe("Done");
    expect(discord.messages(threadId)).toEqual([]);
    expect(seen.requests[0].place).toEqual(thread);
    expect(seen.requests[0].input).toEqual({
      kind: "options",
      command: "week open",
      values: {
        date: `*x* <@${sam.id}|Sam>`,
        nine: "back",
        size: "4",
        confirm: "false",
        player: `<@${ann.id}|Annie>`,
      },
    });
    expect(await discord.autocomplete(sam, channelId, "week open", "course", "Pi")).toEqual([
      { label: "week open/course", value: "Pi" },
    ]);
  });

  it("knows who runs the server and who may set up", async () => {
    const { discord, seen, channelId } = await league();
    for (const traits of [{}, { manageChannels: true }, { admin: true }]) {
      await discord.command(discord.addUser("Ann", traits), channelId, "help");
    }
    expect(seen.requests.map(({ user }) => [user.admin, user.maySetUp])).toEqual([
      [false, false],
      [false, true],
      [true, true],
    ]);
  });

  it("answers in one call when it can, and defers when the work is slow", async () => {
    const { discord, host, sam, channelId } = await league();
    expect((await discord.command(sam, channelId, "help")).deferred).toBe(false);
    const { run } = answering(page("One"), page("Two", { file: csv }));
    host.plan = () => ({ run: () => new Promise((resolve) => setTimeout(resolve, 100)).then(run) });
    const answer = await discord.command(sam, channelId, "help");
    await discord.until(() => answer.messages.length === 2);
    expect(answer).toMatchObject({ deferred: true, text: "One\nTwo", files: [csv] });
    expect(discord.messages(channelId)).toHaveLength(1);
  });

  it.each([
    [LIMITS.fileBytes + 1, "over the limit"],
    [csv.bytes.length + 1, "Attach it again"],
    [csv.bytes.length - 1, "Attach it again"],
  ])("refuses a file listed at %i bytes", async (size, cause) => {
    const { discord, seen, sam, channelId } = await league();
    await discord.command(sam, channelId, "import", {}, { file: { ...csv, size } });
    await expect(seen.requests[0].attachment.download()).rejects.toThrow(cause);
  });

  it("turns away direct messages, forums and voice channels", async () => {
    const { discord, seen, sam } = await league();
    const places = [
      discord.addChannel("dm", { type: "dm" }),
      discord.addChannel("voice", { type: "voice" }),
      discord.addChannel("post", { parentId: discord.addChannel("forum", { type: "forum" }) }),
    ];
    for (const id of places) expect((await discord.command(sam, id, "help")).text).toContain("text channel");
    expect(seen.requests).toEqual([]);
  });

  it("names the permissions that it lacks", async () => {
    const { discord, seen, sam, channelId } = await league();
    await discord.command(sam, channelId, "help");
    discord.faults.deny(channelId, "AddReactions");
    await discord.command(sam, channelId, "help");
    expect(await seen.requests[0].obstacles()).toEqual([]);
    expect(await seen.requests[1].obstacles()).toEqual([
      { stops: "other", text: expect.stringContaining("allow Add Reactions.") },
    ]);
  });
});

describe("threads", () => {
  it("hears people's posts, edits and deletes, in threads and channels", async () => {
    const { discord, adapter, seen, sam, channelId, thread, threadId } = await league();
    discord.say(sam, channelId, "4 4 4");
    await adapter.post(thread, page("5 5 5"), { key: "own" });
    const ids = ["4", "5", "6"].map((text) => discord.say(sam, threadId, text));
    discord.editMessage(ids[0], `${discord.mention(sam)} 3`);
    discord.deleteMessage(ids[0]);
    discord.purge(ids.slice(1));
    await discord.until(() => seen.deleted.length === 3);
    expect(seen.deleted).toEqual(ids);
    expect(seen.heard.map(({ text }) => text)).toEqual(["4 4 4", "4", "5", "6", `<@${sam.id}|Sam> 3`]);
    const [outside, posted, , , edited] = seen.heard;
    expect(outside.place).toEqual({ channelId });
    expect(posted).toMatchObject({ id: ids[0], place: thread, author: sam, editedAt: null });
    expect(edited.postedAt).toBe(posted.postedAt);
    expect(edited.editedAt).toBeGreaterThan(posted.postedAt);
  });

  it("hears an edit after a restart, in a thread that was archived", async () => {
    const { discord, adapter, sam, thread, threadId } = await league();
    await adapter.stop();
    const id = discord.say(sam, threadId, "4");
    discord.faults.archive(threadId);
    const { seen } = await startBot(discord, [thread]);
    discord.editMessage(id, "5");
    expect(await discord.until(() => seen.heard[0])).toMatchObject({ id, text: "5", place: thread });
  });

  it("reads a long thread whole, through a rate limit, and knows its admins", async () => {
    const { discord, adapter, sam, thread, threadId } = await league({ routeLimit: { calls: 1, ms: 100 } });
    const boss = discord.addUser("Boss", { admin: true });
    const ids = range(0, 250).map((n) => discord.say(n ? sam : boss, threadId, `${n}`));
    await adapter.post(thread, page("Noted"), { key: "own" });
    const history = await adapter.history(thread);
    expect(history.map(({ id }) => id)).toEqual(ids);
    expect([await history[0].isAdmin(), await history[1].isAdmin()]).toEqual([true, false]);
  });
});

describe("delivery", () => {
  it("mentions only those whom a post or an edit means to", async () => {
    const { discord, adapter, sam, channelId, board } = await league();
    const ann = discord.addUser("Ann");
    const name = `@everyone <!channel> *x* ${discord.mention(ann)}`;
    const blocks = [paragraph({ kind: "mention", name: "Sam", userIds: { discord: sam.id } }, " and ", name)];
    await adapter.post({ channelId }, { blocks, buttons: [] }, { key: "k" });
    await adapter.edit({ channelId }, board, { blocks, buttons: [] });
    expect(discord.messages(channelId)).toMatchObject([
      { text: `@Sam and ${name}`, mentioned: [sam.id], edits: 1 },
      { text: `@Sam and ${name}`, pinged: [sam.id] },
    ]);
  });

  it("replaces the file and the buttons on an edit", async () => {
    const { discord, adapter, channelId, board } = await league();
    const buttons = [{ id: "in", label: "In", style: "primary" }];
    for (const name of ["a.png", "b.png"]) {
      await adapter.edit(
        { channelId },
        board,
        page("Teams", { buttons, file: { ...csv, name, alt: "Card" } }),
      );
    }
    expect(discord.messages(channelId)).toMatchObject([{ buttons: ["In"], files: [{ name: "b.png" }] }]);
    await adapter.edit({ channelId }, board, page("Teams"));
    expect(discord.messages(channelId)).toMatchObject([{ buttons: [], files: [] }]);
  });

  it("posts once after a 500: by nonce at first, and later by finding the post", async () => {
    const { discord, adapter, sam, thread, threadId } = await league();
    const [first, second] = ["4", "5"].map((text) => discord.say(sam, threadId, text));
    const question = page("Which hole, *Sam*? ");
    const sending = { key: "k1", replyTo: first };
    const since = Date.now();
    expect(await adapter.find(thread, question, sending, since)).toBeUndefined();
    discord.faults.failNext({ match: "post", status: 500, applied: true });
    await expect(adapter.post(thread, question, sending)).rejects.toMatchObject({ failure: "unsure" });
    const id = await adapter.post(thread, question, sending);
    expect(discord.messages(threadId).filter(({ bot }) => bot)).toMatchObject([{ id }]);
    discord.faults.forgetNonces();
    expect(await adapter.find(thread, question, sending, since)).toBe(id);
    expect(await adapter.find(thread, question, { key: "k2", replyTo: second }, since)).toBeUndefined();
    expect(await adapter.find(thread, question, sending, since + 3_600_000)).toBeUndefined();
  });

  it("reopens an archived thread to edit and tick, unless it is locked", async () => {
    const { discord, adapter, sam, thread, threadId } = await league();
    const score = discord.say(sam, threadId, "4");
    const id = await adapter.post(thread, page("Old"), { key: "k" });
    discord.faults.archive(threadId);
    await adapter.edit(thread, id, page("New"));
    discord.faults.archive(threadId);
    await adapter.tick(thread, score, true);
    expect(discord.messages(threadId)).toMatchObject([{ ticked: true }, { text: "New" }]);
    discord.faults.archive(threadId, { locked: true });
    await expect(adapter.tick(thread, score, false)).rejects.toMatchObject({ failure: "barred" });
  });

  it("takes repeats as done", async () => {
    const { discord, adapter, sam, channelId, board, thread, threadId } = await league();
    const score = discord.say(sam, threadId, "4");
    const id = await adapter.post(thread, page("Old"), { key: "k" });
    for (const on of [true, true, false, false]) {
      await adapter.tick(thread, score, on);
      await adapter.remove(thread, id);
      await adapter.openThread(channelId, board, "x".repeat(200));
      expect(discord.threadsIn(channelId)).toEqual([threadId]);
      expect(discord.messages(threadId)).toMatchObject([{ id: score, ticked: on }]);
    }
  });

  it("makes one attempt, and says what kind of failure it met", async () => {
    const { discord, adapter, channelId, board } = await league();
    const edit = () => adapter.edit({ channelId }, board, page("New")).catch((error) => error);
    discord.faults.failNext({ match: "edit", status: 429 });
    const busy = await edit();
    expect(busy.failure).toBe("busy");
    expect(busy.retryAfterMs).toBeGreaterThan(0);
    discord.faults.failNext({ match: "any", status: 500 });
    expect((await edit()).failure).toBe("unsure");
    discord.faults.bar(channelId, true);
    expect(await edit()).toMatchObject({
      failure: "barred",
      message: expect.stringContaining("View Channel"),
    });
    discord.faults.bar(channelId, false);
    expect(discord.messages(channelId)).toMatchObject([{ edits: 0 }]);
    await expect(adapter.edit({ channelId }, board, page(""))).rejects.toMatchObject({ failure: "rejected" });
    expect(discord.violations.splice(0)).toHaveLength(1);
    discord.deleteMessage(board);
    expect((await edit()).failure).toBe("gone");
    discord.deleteChannel(channelId);
    expect((await edit()).failure).toBe("barred");
  });
});
