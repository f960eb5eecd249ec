// How quickly the bot acknowledges while events pour in from both platforms.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { median, range, sum } from "../../src/base/lists.js";
import { PLATFORMS } from "../platforms/stage.js";
import { holeScore, round } from "./subjects.js";

const PER_SECOND = Number(process.env.EVENTS_A_SECOND ?? 200);
const SECONDS = 60;

/** On a shared host, stolen time shows in the slowest answers. Linux only. */
const STOLEN = 7;
const processorTicks = () => readFileSync("/proc/stat", "utf8").match(/\d+/g).slice(0, 8).map(Number);

/** Of every 100 events: 45 rounds, 40 thread scores, 14 looks at the board and a chart. None waits for an answer. */
export async function underLoad(subject) {
  const [start, before] = [performance.now(), processorTicks()];
  const acknowledged = [];
  const written = [];
  for (const n of range(0, PER_SECOND * SECONDS)) {
    const due = start + (n * 1000) / PER_SECOND;
    if (due > performance.now()) await sleep(due - performance.now());
    const [platform, turn] = [PLATFORMS[n % 2], Math.floor(n / 2)];
    const { chat, user, channel, thread } = subject.speaker(platform, turn);
    const kind = (turn * 37 + Math.floor(turn / 100)) % 100;
    const late = Math.max(0, performance.now() - due);
    if (kind < 40) written.push({ chat, thread, id: chat.say(user, thread, holeScore(turn)) });
    else {
      const answer =
        kind < 85
          ? round(subject, platform, turn)
          : chat.command(user, channel, kind < 99 ? "board" : "stats");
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
      name: "processor time that the host gave to others",
      value: (100 * spent[STOLEN]) / sum(spent),
      unit: "%",
    },
    {
      name: "commands not answered",
      value: acks.filter((ms) => ms === Infinity).length,
      unit: "",
      target: { max: 0 },
    },
    { name: "acknowledgement, median", value: median(acks), unit: "ms" },
    {
      name: "acknowledgement, 99th percentile",
      value: acks[Math.floor(acks.length * 0.99)],
      unit: "ms",
      target: { max: 100 },
    },
    {
      name: "scores without a tick 5 s later",
      value: written.filter(({ id }) => !ticked.has(id)).length,
      unit: "",
      target: { max: 0 },
    },
    {
      name: "peak memory, both platforms",
      value: subject.peakMegabytes(),
      unit: "MB",
      target: { max: 300 },
    },
  ];
}
