// Four leagues' weeks, played the same whatever befalls the bot: one on each platform, and two on both, of which
// one has fixed pairs and fixtures.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { addDays } from "../../src/base/dates.js";
import { chunk, sum } from "../../src/base/lists.js";
import { COURSE, exported, holesOf } from "../platforms/stage.js";
import { peek } from "./program.js";
import { NAMES, scriptFor } from "./script.js";

const FIRST_MONDAY = "2026-05-04";
export const START = Date.parse(`${FIRST_MONDAY}T08:00Z`);
/** So that every week is played on the holes that the script names. */
const NINE_HOLES = { ...COURSE, rating: "36/113", pars: "4 5 3 4 4 4 4 3 5", indexes: "4 2 9 1 6 3 8 7 5" };
const SCHEDULE = {
  open: "mon 09:00",
  remind: "wed 17:00",
  pair: "wed 18:00",
  play: "thu 17:30",
  close: "thu 22:00",
  standings: "thu 22:30",
};
/** How many of a week's last messages come while the bot is down, just before it closes the week. */
const LAST_WORDS = 3;

/** The bot as its players meet it. */
export interface Subject {
  path: string;
  /** Tries until the bot answers, or until `done` says that a lost answer's work was done. */
  ask<T>(question: () => Promise<T>, done?: () => boolean): Promise<T | undefined>;
  until<T>(predicate: () => T): Promise<T>;
  /** Comes between two things that people do. */
  pause(): Promise<void>;
  /** Takes the bot down, calls `meanwhile`, and starts it again at a later time. */
  sleepUntil(time: string, meanwhile?: () => Promise<unknown>): Promise<void>;
}

async function found(name, chats, scheduled) {
  const rooms = chats.map((chat) => ({
    chat,
    channel: chat.addChannel(name),
    organiser: chat.addUser("Olive", { admin: true }),
    threads: [],
    signups: [],
  }));
  const run = ({ chat, channel, organiser }, ...command) => chat.command(organiser, channel, ...command);
  await run(rooms[0], "setup", { name });
  await run(rooms[0], "course add", NINE_HOLES);
  await run(rooms[0], "game add", { name: "Skins", kind: "skins", stake: "5", value: "hole" });
  await run(rooms[0], "money charge", { amount: "3", every: "week" });
  if (scheduled) await run(rooms[0], "schedule", SCHEDULE);
  for (const room of rooms.slice(1)) {
    const [, code] = /code:(\w+)/.exec((await run(rooms[0], "link", { channel: true })).text);
    await run(room, "link", { code, channel: true });
  }
  const players = [];
  for (const [n, player] of NAMES.entries()) {
    const room = rooms[n % rooms.length];
    const user = room.chat.addUser(player);
    await room.chat.command(user, room.channel, "join", { index: 4 + 3 * n });
    players.push({ room, user });
  }
  return { name, scheduled, rooms, players, run, cards: [], said: new Map() };
}

async function foundPairs(chats) {
  const league = await found("pairs", chats, true);
  const run = (...command) => league.run(league.rooms[0], ...command);
  await run("rules preset", { name: "match" });
  await run("rules handicap", { last: "4", best: "3", percent: "90" });
  for (const [n, pair] of chunk(NAMES, 2).entries())
    await run("team add", { name: `Pair ${n + 1}`, players: pair.join(", ") });
  await run("fixtures make", { start: addDays(FIRST_MONDAY, 3), weeks: 104 });
  return league;
}

export async function foundLeagues(discord, slack) {
  return [
    await found("both", [discord, slack], true),
    await found("discord", [discord], false),
    await found("slack", [slack], false),
    await foundPairs([discord, slack]),
  ];
}

function weekOf(bot: Subject, league, date, seed) {
  const { rooms, players, said } = league;
  const { cards, steps } = scriptFor(seed);
  for (const [player, card] of cards) league.cards.push(`${date} ${NAMES[player]} ${card}`);
  const query = "select state from weeks join leagues on leagues.id = league_id where name = ? and date = ?";

  /** By the schedule, or else by an organiser who tries again until it has worked. */
  async function reach(state, command) {
    const done = () => peek(bot.path, query, league.name, date) === state;
    if (league.scheduled) return bot.until(done);
    for (let tries = 0; !done(); tries++) {
      const answer = await bot.ask(() => league.run(rooms[0], command, { date }), done);
      assert(tries < 20, `${command} keeps answering: ${answer?.text}`);
      await sleep(tries * 50);
    }
  }

  /** Waits in each channel for a post with this button that no earlier week had. */
  async function awaitPosts(list, button, isReady) {
    for (const { chat, channel, [list]: known } of rooms) {
      const isNew = (post) => post.buttons.includes(button) && known.every(({ id }) => id !== post.id);
      known.push(await bot.until(() => chat.messages(channel).filter(isNew).find(isReady)));
    }
  }

  async function take({ player, does, key, text, ticked }) {
    const { room, user } = players[player];
    const { chat, channel, threads } = room;
    const name = `${date} ${key}`;
    if (does === "say") said.set(name, { id: chat.say(user, threads.at(-1).threadId, text), ticked });
    if (does === "edit") chat.editMessage(said.get(name).id, text);
    if (does === "delete") chat.deleteMessage(said.get(name).id);
    if (does === "score") await bot.ask(() => chat.command(user, channel, "score", { scores: text }));
  }

  const last = steps.splice(
    Math.max(steps.length - LAST_WORDS, steps.findLastIndex(({ does }) => does === "score") + 1),
  );
  return {
    async signUp() {
      await reach("open", "week open");
      await awaitPosts("signups", "In", ({ text }) => /In \(\d|Everyone with a place/.test(text));
      for (const { room, user } of [...cards.keys()].map((player) => players[player])) {
        await bot.ask(() => room.chat.press(user, room.signups.at(-1), "In"));
      }
    },
    async play() {
      await reach("paired", "week pair");
      await awaitPosts(
        "threads",
        "Enter scores",
        ({ threadId, text }) => threadId && /: (teams|fixtures)$/m.test(text),
      );
      for (const step of steps) await bot.pause().then(() => take(step));
    },
    async finish() {
      for (const step of last) await take(step);
    },
    close: () => reach("closed", "week close"),
  };
}

export async function playWeek(bot: Subject, leagues, week: number, seed: number) {
  const day = (n) => addDays(FIRST_MONDAY, 7 * week + n);
  const weeks = leagues.map((league, n) =>
    weekOf(bot, league, day(3), seed * 1000 + week * leagues.length + n),
  );
  const each = (part) => Promise.all(weeks.map((one) => one[part]()));
  await bot.sleepUntil(`${day(0)}T09:01Z`);
  await each("signUp");
  await bot.sleepUntil(`${day(2)}T18:01Z`);
  await each("play");
  await bot.sleepUntil(`${day(3)}T22:31Z`, () => each("finish"));
  await each("close");
  // Only then may the clock move on, or the standings would go stale.
  const isDue = "select count(*) from jobs where due_at < ?";
  await bot.until(() => peek(bot.path, isDue, Date.parse(`${day(4)}T00:00Z`)) === 0);
}

/** Checks the cards and ticks against the script, and gives all that the league can see. */
export async function outcomeOf({ rooms, cards, said }) {
  const tables = {};
  for (const what of ["rounds", "results", "standings", "matches", "table", "pots", "ledger"])
    tables[what] = await exported(rooms[0], what);
  const logged = tables.rounds.map((round) => `${round.date} ${round.player} ${holesOf(round)}`);
  assert.deepEqual(logged.toSorted(), cards.toSorted(), "a score was lost or counted twice");
  const cents = (rows, column) => sum(rows.map((row) => Math.round(100 * row[column])));
  const charged = cents(tables.pots.slice(-1), "carried_out") + 300 * cards.length;
  assert.equal(cents(tables.ledger, "amount") + charged, 0, "the books do not add up");

  const inThreads = rooms.flatMap(({ chat, threads }) =>
    threads.flatMap(({ threadId }) => chat.messages(threadId)),
  );
  const wanted = new Map([...said.values()].map(({ id, ticked }) => [id, ticked]));
  const wrong = inThreads.filter(({ bot, id, ticked }) => !bot && ticked !== wanted.get(id));
  assert.deepEqual(wrong, [], "a tick is missing, or on a message that was not accepted");

  const texts = (messages) => messages.flatMap(({ bot, text }) => (bot ? text : [])).toSorted();
  const posts = rooms.map(({ chat, channel }) => texts(chat.messages(channel)));
  return { ...tables, posts, replies: texts(inThreads) };
}
