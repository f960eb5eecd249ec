// How quickly the bot answers through the real SDKs: one event at a time, and under load.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { median, range } from "../../src/base/lists.js";
import { capitalise } from "../../src/base/words.js";
import { build } from "../faults/program.js";
import { PLATFORMS } from "../platforms/stage.js";
import { underLoad } from "./load.js";
import { holeScore, round, startBare, startFairway } from "./subjects.js";

const WARM_UP = 300;
const SAMPLES = 500;
/** Discord allows a bot 50 calls a second, and a tick is one. */
const ROUND_TRIP_MS = 25;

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
            target: { max: event === "thread score" ? 2 : 3 },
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
    for (const figure of await underLoad(subjects[0]))
      yield { ...figure, name: `Under load: ${figure.name}` };
    // What the machine allows at best.
    for (const { name, value, unit } of await underLoad(subjects[2]))
      yield { name: `Bare bot under load: ${name}`, value, unit };
  } finally {
    await Promise.all(subjects.map((subject) => subject.stop()));
    program.remove();
    rmSync(folder, { recursive: true });
  }
}
