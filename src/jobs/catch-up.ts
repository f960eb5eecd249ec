// Re-reads the threads in which events may have been missed, one at a time, until each is read or refused.
import { type Thread, threadById } from "../league/threads.js";
import type { Listener } from "./listener.js";
import { logFault } from "./report.js";
import type { Runtime } from "./runtime.js";

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 60_000;

/**
 * Gives a function that queues threads. One that is being read just then is read once more.
 * @param track Is handed each spell of reading, which never rejects.
 */
export function createCatchUp(
  { db, log }: Runtime,
  listener: Listener,
  signal: AbortSignal,
  track: (reading: Promise<void>) => void,
): (threads: readonly Thread[]) => void {
  const queue = new Set<number>();
  const failed = new Set<number>();
  let reading = false;
  let retry: NodeJS.Timeout | undefined;
  let delay = FIRST_RETRY_MS;

  async function isSettled(id: number): Promise<boolean> {
    try {
      const thread = threadById(db, id);
      return !thread || (await listener.reread(thread)) !== "failed";
    } catch (error) {
      logFault(log, error, "catching up failed");
      return false;
    }
  }

  async function work(): Promise<void> {
    reading = true;
    clearTimeout(retry);
    for (const id of queue) {
      queue.delete(id);
      failed.delete(id);
      if (!signal.aborted && !(await isSettled(id))) failed.add(id);
    }
    reading = false;
    if (failed.size > 0) retry = setTimeout(() => enqueue([...failed]), delay).unref();
    delay = failed.size > 0 ? Math.min(LONGEST_RETRY_MS, delay * 2) : FIRST_RETRY_MS;
  }

  function enqueue(ids: readonly number[]): void {
    for (const id of ids) queue.add(id);
    if (!reading && queue.size > 0) track(work());
  }

  return (threads) => enqueue(threads.map(({ id }) => id));
}
