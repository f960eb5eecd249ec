// A league on one platform, or on both. Every test ends with no rule broken and no error logged.
import { expect, onTestFinished } from "vitest";
import { openDatabase } from "../../src/db/open.js";
import { COURSE, errorsIn, exported, holesOf, startBot, startPlatform } from "./stage.js";

/** The first page of a teams post. */
export const TEAMS = /^.*: teams$/m;

export const FOURSOME = { "Ann Lee": 4, "Sam Cole": 18, "José Núñez": 9, "Mei Tanaka": 12 };

/** @param standIn Options for the stand-ins. The rest are the bot's. */
export async function startRig(platforms, { standIn = {}, ...options } = {}) {
  // The leagues' clock. The platforms keep the real one, by which the outbox looks for what it sent.
  let offset = Date.parse("2026-05-07T12:00Z") - Date.now();
  const now = () => Date.now() + offset;
  const chats = await Promise.all(platforms.map((platform) => startPlatform(platform, standIn)));
  const db = openDatabase(":memory:");
  const lines = [];
  const rig = {
    chats,
    db,
    lines,
    bot: undefined,
    async start() {
      rig.bot = await startBot(chats, { db, now, lines, ...options });
    },
    /** Calls `meanwhile` with no bot running. */
    async restart(meanwhile) {
      await rig.bot.stop();
      await meanwhile();
      await rig.start();
    },
    setClock(time) {
      offset = Date.parse(time) - Date.now();
    },
    warnings: () => lines.filter(({ level }) => level === "warn").map(({ msg }) => msg),
  };
  onTestFinished(async () => {
    await rig.bot?.stop();
    await Promise.all(chats.map((chat) => chat.close()));
    db.$client.close();
    expect(chats.flatMap(({ violations }) => violations)).toEqual([]);
    expect(errorsIn(lines)).toEqual([]);
  });
  await rig.start();
  return rig;
}

/** A channel, and Olive, who may set it up but is no admin. */
export function roomIn(chat) {
  const channel = chat.addChannel("golf");
  const organiser = chat.addUser("Olive", { manageChannels: true });
  const room = {
    chat,
    channel,
    organiser,
    /** Those who have joined, by first name. */
    people: {},
    as: (user, ...command) => chat.command(user, channel, ...command),
    run: (...command) => room.as(organiser, ...command),
    posts: (pattern = /^/) => chat.messages(channel).filter(({ text }) => pattern.test(text)),
    /** Waits for the newest post that matches. */
    post: (pattern) => chat.until(() => room.posts(pattern).at(-1)),
    /** Waits for the newest teams post, and gives its thread. */
    thread: () => chat.until(() => room.posts(TEAMS).at(-1)?.threadId),
    isTicked: (thread, id) => chat.messages(thread).find((message) => message.id === id).ticked,
    /** Posts in the thread, and waits for the tick. */
    async score(user, thread, text) {
      const id = chat.say(user, thread, text);
      await chat.until(() => room.isTicked(thread, id));
      return id;
    },
    async join(players) {
      for (const [name, index] of Object.entries(players)) {
        const user = chat.addUser(name);
        room.people[name.split(" ")[0]] = user;
        await room.as(user, "join", { index });
      }
    },
    async signUp() {
      for (const user of Object.values(room.people)) await room.as(user, "in");
    },
    /** Each player's hole scores in the rounds that are logged. */
    async cards() {
      return Object.fromEntries(
        (await exported(room, "rounds")).map((round) => [round.player, holesOf(round)]),
      );
    },
  };
  return room;
}

export async function leagueIn(chat, players = FOURSOME) {
  const room = roomIn(chat);
  await room.run("setup", { name: "Test League" });
  await room.run("course add", COURSE);
  await room.join(players);
  return room;
}

/** A league whose players have signed up for the front nine today. */
export async function signedUpIn(chat, players = FOURSOME) {
  const room = await leagueIn(chat, players);
  await room.run("week open", { date: "2026-05-07", nine: "front" });
  await room.signUp();
  return room;
}

/** A bot on one platform, with a week's teams out and nothing left to send. */
export async function startWeek(platform, { players = FOURSOME, ...options } = {}) {
  const rig = await startRig([platform], options);
  const [chat] = rig.chats;
  const room = await signedUpIn(chat, players);
  await room.run("week pair");
  const thread = await room.thread();
  await chat.until(() => chat.messages(thread).length > 0);
  await rig.bot.idle();
  return { rig, chat, room, thread, ...room.people };
}
