// How quickly the bot answers through the real SDKs: one event at a time, and under load.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { median, range, sum } from "../../src/base/lists.js";
import { capitalise } from "../../src/base/words.js";
import { build } from "../faults/program.js";
import { PLATFORMS } from "../platforms/stage.js";
import { startBare, startFairway } from "./subjects.js";

const WARM_UP = 300;
const SAMPLES = 500;
/** Discord allows a bot 50 calls a second, and a tick is one. */
const ROUND_TRIP_MS = 25;
const LOAD = { perSecond: 200, seconds: 60 };

/** On a shared host, stolen time shows in the slowest answers. Linux only. */
const STOLEN = 7;
const processorTicks = () => readFileSync("/proc/stat", "utf8").match(/\d+/g).slice(0, 8).map(Number);

const holeScore = (n) => `${1 + (Math.floor(n / 100) % 18)}: ${3 + (n % 5)}`;

async function round(subject, platform, n) {
  const { chat, user, channel } = subject.speaker(platform, n);
  const answer = await chat.command(user, channel, "round", { scores: String(80 + (n % 17)) });
  if (!/Differential|Saved/.test(answer.text)) throw new Error(answer.text);
  return answer;
}

/** From the message to the arrival of the call that ticks it. */
async function threadScore(subject, platform, n) {
  const { chat, user, thread } = subject.speaker(platform, n);
  const ticked = new Promise((resolve) =>
    chat.faults.onCall((kind) => kind === "react" && resolve(performance.now())),
  );
  const began = performance.now();
  chat.say(user, thread, holeScore(n));
  return (await ticked) - began;
}

const EVENTS = { round: async (...args) => (await round(...args)).answerMs, "thread score": threadScore };

/** The bots take turns, so that whatever else the machine does slows them alike. */
async function medians(subjects, platform, event) {
  const times = subjects.map(() => []);
  for (const n of range(0, WARM_UP + SAMPLES)) {
    for (const [place, subject] of subjects.entries()) {
      const time = await event(subject, platform, n);
      if (n >= WARM_UP) times[place].push(time);
      await sleep(ROUND_TRIP_MS / subjects.length);
    }
  }
  return times.map(median);
}

/** Of every 100 events: 55 rounds, 40 thread scores and 5 looks at the board. None waits for an answer. */
async function underLoad(subject) {
  const [start, before] = [performance.now(), processorTicks()];
  const acknowledged = [];
  const written = [];
  for (const n of range(0, LOAD.perSecond * LOAD.seconds)) {
    const due = start + (n * 1000) / LOAD.perSecond;
    if (due > performance.now()) await sleep(due - performance.now());
    const [platform, turn] = [PLATFORMS[n % 2], Math.floor(n / 2)];
    const { chat, user, channel, thread } = subject.speaker(platform, turn);
    const kind = (turn * 37 + Math.floor(turn / 100)) % 100;
    const late = Math.max(0, performance.now() - due);
    if (kind < 40) written.push({ chat, thread, id: chat.say(user, thread, holeScore(turn)) });
    else {
      const answer = kind < 95 ? round(subject, platform, turn) : chat.command(user, channel, "board");
      acknowledged.push(answer.then(({ ackMs }) => late + ackMs).catch(() => Infinity));
    }
  }
  const acks = (await Promise.all(acknowledged)).sort((a, b) => a - b);
  const spent = processorTicks().map((ticks, n) => ticks - before[n]);
  await sleep(5000);
  const threads = new Map(written.map(({ chat, thread }) => [thread, chat]));
  const ticked = new Set(
    [...threads].flatMap(([thread, chat]) =>
      chat.messages(thread).flatMap(({ id, ticked }) => (ticked ? id : [])),
    ),
  );
  return [
    {
      name: "Under load: processor time that the host gave to others",
      value: (100 * spent[STOLEN]) / sum(spent),
      unit: "%",
    },
    {
      name: "Under load: commands not answered",
      value: acks.filter((ms) => ms === Infinity).length,
      unit: "",
      target: { max: 0 },
    },
    { name: "Under load: acknowledgement, median", value: median(acks), unit: "ms" },
    {
      name: "Under load: acknowledgement, 99th percentile",
      value: acks[Math.floor(acks.length * 0.99)],
      unit: "ms",
      target: { max: 100 },
    },
    {
      name: "Under load: scores without a tick 5 s later",
      value: written.filter(({ id }) => !ticked.has(id)).length,
      unit: "",
      target: { max: 0 },
    },
    {
      name: "Under load: peak memory, both platforms",
      value: subject.peakMegabytes(),
      unit: "MB",
      target: { max: 300 },
    },
  ];
}

export async function* benchChat() {
  const program = build(["test/bench/bare-bot"]);
  const folder = mkdtempSync(join(tmpdir(), "fairway-bench-"));
  const subjects = [];
  try {
    subjects.push(
      await startFairway(program, folder, 1000),
      await startFairway(program, folder, 10),
      await startBare(program, folder),
    );
    for (const platform of PLATFORMS) {
      for (const [event, send] of Object.entries(EVENTS)) {
        const [large, small, bare] = await medians(subjects, platform, send);
        const name = `${capitalise(platform)} ${event}`;
        yield* [
          { name: `${name}: bare bot`, value: bare, unit: "ms" },
          { name: `${name}: 10 leagues`, value: small, unit: "ms" },
          { name: `${name}: 1,000 leagues`, value: large, unit: "ms" },
          {
            name: `${name}: 10 leagues against bare`,
            value: small / bare,
            unit: "times",
            target: { max: 3 },
          },
          {
            name: `${name}: 1,000 leagues against 10`,
            value: large / small,
            unit: "times",
            target: { max: 1.25 },
          },
        ];
      }
    }
    yield {
      name: "Bare bot: peak memory, both platforms",
      value: subjects[2].peakMegabytes(),
      unit: "MB",
    };
    yield* await underLoad(subjects[0]);
  } finally {
    await Promise.all(subjects.map((subject) => subject.stop()));
    program.remove();
    rmSync(folder, { recursive: true });
  }
}
