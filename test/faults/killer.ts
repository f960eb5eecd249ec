// Keeps `fairway serve` running, as a supervisor would, and kills it at random.
import assert from "node:assert/strict";
import type { Random } from "../../src/base/random.js";
import { envOf } from "../platforms/stage.js";

/** A life ends within this many calls to a platform, or else this long after it connects. */
const MOST_CALLS = 40;
const LONGEST_MS = 600;

export function createKiller({ chats, folder, path, clock, lines }, program, random: Random) {
  const tally = { kills: 0, midRequest: 0, whileStarting: 0, outages: 0, "429s": 0, "500s": 0 };
  let wanted = 0;
  let life = begin();

  function begin() {
    const env = { ...envOf(chats), DATABASE_PATH: path, CLOCK_OFFSET_MS: String(clock.offset) };
    const serving = program.run(["serve"], { cwd: folder, env });
    const fate = random();
    const born = { serving, killed: false, up: false, callsLeft: Infinity };
    const killAfter = (ms) => setTimeout(() => strike(born), ms).unref();
    if (fate < 0.5) born.callsLeft = Math.ceil(random() * MOST_CALLS);
    if (fate > 0.95) killAfter(random() * 3 * LONGEST_MS);

    const connections = () => serving.log().filter(({ msg }) => msg === "connected").length;
    born.ready = chats[0]
      .until(() => born.killed || connections() === chats.length)
      .then(() => {
        born.up = !born.killed;
        if (fate >= 0.5) killAfter(random() * LONGEST_MS);
      });
    born.over = serving.ended.then(() => {
      assert(born.killed, `The bot stopped by itself: ${serving.stderr.join("\n")}`);
      lines.push(...serving.log());
    });
    return born;
  }

  /** The next life begins after `meanwhile`. */
  function end(meanwhile = async () => {}) {
    const ending = life;
    ending.killed = true;
    ending.serving.kill();
    ending.next = ending.over.then(meanwhile).then(() => {
      life = begin();
    });
    return ending.next;
  }

  function strike(victim, midRequest = false) {
    if (victim.killed || tally.kills >= wanted) return;
    tally.kills++;
    if (midRequest) tally.midRequest++;
    if (!victim.up) tally.whileStarting++;
    end();
  }

  for (const chat of chats) {
    // The call takes effect, and the bot never learns of it.
    chat.faults.onCall((_kind, failure) => {
      if (failure) tally[`${failure.status}s`]++;
      if (--life.callsLeft <= 0) strike(life, true);
    });
  }

  return {
    tally,
    arm(kills: number) {
      wanted = kills;
    },
    /** Gives the life that is connected. */
    async whenUp() {
      while (life.killed || !life.up) await (life.killed ? life.next : life.ready);
      return life;
    },
    async sleepUntil(time: string, meanwhile) {
      while (life.killed) await life.next;
      tally.outages++;
      await end(async () => {
        await meanwhile?.();
        clock.set(time);
      });
    },
    async stop() {
      wanted = 0;
      while (life.killed) await life.next;
      // No life follows, so whoever still waits for one waits quietly for ever.
      end(() => new Promise(() => {}));
      await life.over;
    },
  };
}
