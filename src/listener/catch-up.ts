// Re-reads the threads in which events may have been missed, one at a time, until each is read or refused.
import { backOff } from "../base/back-off.js";
import { type Thread, threadById } from "../league/scores/threads.js";
import { logFault } from "../runtime/faults.js";
import type { Runtime } from "../runtime/runtime.js";
import type { Listener } from "./listener.js";

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 60_000;

/**
 * Queues threads to be re-read, even one that is being read just then. After a gap in the connection, the post that
 * starts
 * each thread is checked as well.
 */
export type CatchUp = (threads: readonly Thread[], afterGap?: boolean) => void;

/**
 * @param track Is given the promise of each run through the queue, so that a stop can wait for it. The promise never
 * rejects.
 */
export function createCatchUp(
  { db, log }: Runtime,
  listener: Listener,
  signal: AbortSignal,
  track: (reading: Promise<void>) => void,
): CatchUp {
  const queue = new Set<number>();
  const failed = new Set<number>();
  const unchecked = new Set<number>();
  let reading = false;
  let retry: NodeJS.Timeout | undefined;
  let failures = 0;

  async function isSettled(id: number): Promise<boolean> {
    try {
      const thread = threadById(db, id);
      if (unchecked.delete(id) && thread) listener.checkStarter(thread);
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
    if (failed.size > 0)
      retry = setTimeout(
        () => enqueue([...failed]),
        backOff(failures, FIRST_RETRY_MS, LONGEST_RETRY_MS),
      ).unref();
    failures = failed.size > 0 ? failures + 1 : 0;
  }

  function enqueue(ids: readonly number[]): void {
    for (const id of ids) queue.add(id);
    if (!reading && queue.size > 0) track(work());
  }

  return (threads, afterGap = false) => {
    const ids = threads.map(({ id }) => id);
    if (afterGap) for (const id of ids) unchecked.add(id);
    enqueue(ids);
  };
}
