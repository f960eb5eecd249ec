import { setTimeout as sleep } from "node:timers/promises";
import type { Platform } from "../chat/message.js";
import { openThreads } from "../league/threads.js";
import type { Listener } from "./listener.js";
import type { Runtime } from "./runtime.js";

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 60_000;

/** Re-reads a platform's open threads one at a time, until each has been read or refused. */
export async function catchUp(
  { db }: Runtime,
  listener: Listener,
  platform: Platform,
  signal: AbortSignal,
): Promise<void> {
  const done = new Set<number>();
  for (let delay = FIRST_RETRY_MS; !signal.aborted; delay = Math.min(LONGEST_RETRY_MS, delay * 2)) {
    const threads = openThreads(db, platform).filter(({ id }) => !done.has(id));
    for (const thread of threads) {
      if (!signal.aborted && (await listener.reread(thread)) !== "failed") done.add(thread.id);
    }
    if (threads.every(({ id }) => done.has(id))) return;
    await sleep(delay, undefined, { signal }).catch(() => {});
  }
}
