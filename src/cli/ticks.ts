// Wakes the running bot to look for due jobs, and for the day's backup.
import cron from "node-cron";
import type { Bot } from "../bot/bot.js";
import { runHousekeeping } from "../clock/housekeeping.js";
import { logFault } from "../runtime/faults.js";

/** Gives a function that stops the ticks. */
export function startTicking(bot: Bot): () => void {
  const { log } = bot.runtime;
  const backUp = (): Promise<void> =>
    runHousekeeping(bot.runtime).catch((error: unknown) => logFault(log, error, "the daily backup failed"));
  const quiet = (message: unknown): void => log.debug({}, String(message));
  // node-cron stops for the hour that repeats when the host's clocks go back. Its `timezone` option does not prevent
  // that, since it also rounds the present in local time. Each league has its own zone, so the process needs none.
  process.env.TZ = "UTC";
  const options = { logger: { info: quiet, warn: quiet, error: quiet, debug: quiet } };
  // A missed tick loses nothing: what is due, and whether today's backup exists, is looked up each time.
  const tasks = [
    cron.schedule("*/5 * * * * *", () => void bot.tick(), options),
    cron.schedule("17 * * * *", backUp, options),
  ];
  backUp();
  return () => {
    for (const task of tasks) task.destroy();
  };
}
