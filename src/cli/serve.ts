import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { setFlagsFromString } from "node:v8";
import { commands } from "../../commands/index.js";
import { backOff } from "../base/back-off.js";
import type { Log } from "../base/log.js";
import { messageOf, Refusal } from "../base/refusal.js";
import { type Bot, createBot } from "../bot/bot.js";
import type { Adapter } from "../chat/adapter.js";
import { lockDatabase } from "../db/lock.js";
import { openDatabase } from "../db/open.js";
import { sweepUnfinishedImports } from "../files/import/writing/staging.js";
import { logFault } from "../runtime/faults.js";
import { loadCanvas } from "../views/pictures/canvas.js";
import { type Config, loadConfig, NO_TOKENS } from "./config.js";
import { createLog } from "./log.js";
import { checkSqliteBuild } from "./sqlite-build.js";
import { startTicking } from "./ticks.js";

const EDIT_GAP_MS = 2000;
const FIRST_RETRY_MS = 2000;
/** Discord resets the token of a bot that logs in a thousand times a day. */
const LONGEST_RETRY_MS = 300_000;
/** How long a stop waits for work in hand. Whatever has not finished by then is safe in the database. */
const STOP_WITHIN_MS = 5000;

/** An SDK loads only when its tokens are set. */
async function adaptersFor({ discord, slack }: Config, log: Log): Promise<Adapter[]> {
  const adapters: Adapter[] = [];
  if (discord)
    adapters.push((await import("../adapters/discord/adapter.js")).createDiscordAdapter({ ...discord, log }));
  if (slack)
    adapters.push((await import("../adapters/slack/adapter.js")).createSlackAdapter({ ...slack, log }));
  return adapters;
}

/**
 * Connects an adapter, and keeps trying through an outage. Gives false for a fault of set-up, which trying again cannot
 * mend.
 */
async function connect(bot: Bot, adapter: Adapter, signal: AbortSignal): Promise<boolean> {
  const { log } = bot.runtime;
  const { platform } = adapter;
  for (let failures = 0; !signal.aborted; failures++) {
    const delay = backOff(failures, FIRST_RETRY_MS, LONGEST_RETRY_MS);
    try {
      await bot.start(adapter);
      log.info({ platform }, "connected");
      break;
    } catch (error) {
      if (error instanceof Refusal) {
        log.error({ platform }, error.message);
        return false;
      }
      log.warn({ platform, cause: messageOf(error), retryInMs: delay }, "could not connect");
      await sleep(delay, undefined, { signal }).catch(() => {});
    }
  }
  return true;
}

export async function serve(args: string[]): Promise<void> {
  parseArgs({ args });
  // On a machine with memory to spare, V8 lets garbage grow to several times what is live.
  setFlagsFromString("--heap-growing-percent=50");
  const config = await loadConfig();
  if (!config.discord && !config.slack) throw new Refusal(NO_TOKENS);
  const log = createLog(config, process.stdout);
  const build = checkSqliteBuild();
  if (!build.ok) log.warn({ fix: build.fix }, build.text);
  const unlock = lockDatabase(config.databasePath);
  const db = openDatabase(config.databasePath);

  const stopping = new AbortController();
  const stopped = once(stopping.signal, "abort");
  // Under npm, Ctrl-C arrives twice.
  for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => stopping.abort());
  // One platform's SDK must not take the other down.
  process.on("unhandledRejection", (error) => log.error({ err: error }, "unhandled rejection"));

  const adapters = await adaptersFor(config, log);
  await loadCanvas().catch((error: unknown) => logFault(log, error, "pictures cannot be drawn"));
  const bot = createBot({ db, log, now: Date.now, commands, adapters, editGapMs: EDIT_GAP_MS });
  const platforms = adapters.map(({ platform }) => platform);
  sweepUnfinishedImports(db, platforms);
  log.info({ database: config.databasePath, platforms }, "starting");
  const stopTicking = startTicking(bot);
  Promise.all(adapters.map((adapter) => connect(bot, adapter, stopping.signal))).then((connected) => {
    if (connected.includes(true)) return bot.tick();
    log.error({}, "No platform could start. Run: fairway doctor");
    process.exitCode = 1;
    return stopping.abort();
  });

  await stopped;
  stopTicking();
  await Promise.race([bot.stop(), sleep(STOP_WITHIN_MS)]);
  db.$client.close();
  unlock();
  log.info({}, "stopped");
  process.exit();
}
