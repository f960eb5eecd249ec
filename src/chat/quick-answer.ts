import type { Plan, Reply } from "./adapter.js";

/** How long an acknowledgement waits for the answer, which saves a second call. */
export const QUICK_MS = 25;

/** The plan's reply, if it comes in time to ride in the acknowledgement. */
export function ifQuick(
  { queued }: Plan,
  reply: Promise<Reply>,
  waitMs = QUICK_MS,
): Promise<Reply | undefined> {
  return new Promise((resolve) => {
    if (queued) return resolve(undefined);
    const timer = setTimeout(() => resolve(undefined), waitMs);
    reply.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}
