// Plays the same weeks twice: on a real process that keeps being killed, and on a bot that nothing troubles.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { seeded } from "../../src/base/random.js";
import { openDatabase } from "../../src/db/open.js";
import { errorsIn, PLATFORMS, startBot, startPlatform } from "../platforms/stage.js";
import { createKiller } from "./killer.js";
import { build, peek } from "./program.js";
import { foundLeagues, outcomeOf, playWeek, START } from "./season.js";

const FAULT_RATE = 0.1;
/** Slack's minutes, shortened so that an event which one life missed reaches a later one. */
const EVENT_RETRIES_MS = [0, 2000, 6000];

/** Gives a fresh folder, clock and pair of platforms to `play`, and checks that no rule was broken. */
async function onStage(play) {
  const folder = mkdtempSync(join(tmpdir(), "fairway-faults-"));
  const clock = {
    offset: START - Date.now(),
    now: () => Date.now() + clock.offset,
    set(time) {
      clock.offset = Date.parse(time) - Date.now();
    },
  };
  // A little slow, so that a burst of messages never gets ahead of the command that follows it.
  const options = { now: () => clock.now() - 100, retryAfter: 0, eventRetriesMs: EVENT_RETRIES_MS };
  const chats = await Promise.all(PLATFORMS.map((platform) => startPlatform(platform, options)));
  const stage = { folder, path: join(folder, "fairway.db"), clock, chats, lines: [] };
  try {
    const result = await play(stage);
    assert.deepEqual(errorsIn(stage.lines), []);
    for (const chat of chats) assert.deepEqual(chat.violations, []);
    rmSync(folder, { recursive: true });
    return result;
  } catch (error) {
    writeFileSync(join(folder, "log.json"), JSON.stringify(stage.lines, null, 1));
    console.error(`The database and the log are in ${folder}`);
    throw error;
  } finally {
    await Promise.all(chats.map((chat) => chat.close()));
  }
}

async function outcomes({ chats, path }, leagues) {
  await chats[0].until(() => peek(path, "select count(*) from posts where stale > 0") === 0);
  return Promise.all(leagues.map(outcomeOf));
}

async function cleanRun(stage, weeks, seed) {
  const { chats, path, clock, lines } = stage;
  const db = openDatabase(path);
  const bot = await startBot(chats, { db, now: clock.now, lines });
  const subject = {
    path,
    ask: (question) => question(),
    // As in `serve`, a job that could not be done is tried again at the next tick.
    async until(predicate) {
      const ticks = setInterval(bot.tick, 500);
      return chats[0].until(predicate).finally(() => clearInterval(ticks));
    },
    pause: async () => {},
    async sleepUntil(time, meanwhile) {
      await meanwhile?.();
      clock.set(time);
      await bot.tick();
    },
  };
  try {
    const leagues = await foundLeagues(...chats);
    for (let week = 0; week < weeks; week++) await playWeek(subject, leagues, week, seed);
    return await outcomes(stage, leagues);
  } finally {
    await bot.stop();
    db.$client.close();
  }
}

async function troubledRun(stage, program, { kills, seed, leastWeeks, onWeek }) {
  const { chats, path } = stage;
  const random = seeded(seed);
  const killer = createKiller(stage, program, random);
  const subject = {
    path,
    sleepUntil: killer.sleepUntil,
    // Each life has the full time to make it come true.
    async until(predicate) {
      for (;;) {
        const life = await killer.whenUp();
        await chats[0].until(() => life.killed || predicate());
        if (predicate()) return predicate();
      }
    },
    async ask(question, done) {
      for (;;) {
        const life = await killer.whenUp();
        if (done?.()) return undefined;
        try {
          return await question();
        } catch (error) {
          // Only a kill excuses a missing answer.
          if (!life.killed) throw error;
        }
      }
    },
    async pause() {
      if (random() < 0.7) await killer.whenUp();
      await sleep(random() * 30);
    },
  };
  try {
    await killer.whenUp();
    const leagues = await foundLeagues(...chats);
    for (const chat of chats) chat.faults.chaos({ random, rate: FAULT_RATE });
    killer.arm(kills);
    let weeks = 0;
    while (weeks < leastWeeks || killer.tally.kills < kills) {
      await playWeek(subject, leagues, weeks++, seed);
      onWeek({ weeks, ...killer.tally });
    }
    await killer.whenUp();
    const messages = leagues.reduce((total, { said }) => total + said.size, 0);
    return { seen: await outcomes(stage, leagues), figures: { weeks, messages, ...killer.tally } };
  } finally {
    await killer.stop();
  }
}

/**
 * Plays until `kills` have struck, and throws if anything differs from the clean run. The seed fixes the scores
 * and the draws of faults; where each lands also depends on the machine's timing.
 */
export async function trial({ kills, seed, leastWeeks = 2, onWeek = (_figures) => {} }) {
  const program = build();
  try {
    const options = { kills, seed, leastWeeks, onWeek };
    const { seen, figures } = await onStage((stage) => troubledRun(stage, program, options));
    assert.deepEqual(seen, await onStage((stage) => cleanRun(stage, figures.weeks, seed)));
    const total = (list) => seen.flatMap((league) => league[list]).flat().length;
    return { ...figures, cards: total("rounds"), posts: total("posts") + total("replies") };
  } finally {
    program.remove();
  }
}
