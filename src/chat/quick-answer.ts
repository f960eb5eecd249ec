import type { Plan, Reply } from "./adapter.js";

/** How long an acknowledgement waits for the answer, which saves a second call. */
export const QUICK_MS = 25;

/** The plan's reply, if it comes in time to ride in the acknowledgement. */
export function ifQuick({ queued }: Plan, reply: Promise<Reply>): Promise<Reply | undefined> {
  return new Promise((resolve) => {
    if (queued) return resolve(undefined);
    const timer = setTimeout(() => resolve(undefined), QUICK_MS);
    reply.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}
