// Keeps when each post may next be tried. This is not stored, because a new process tries every post at once.
import { backOff } from "../base/back-off.js";
import { DeliveryError } from "../chat/adapter.js";

interface Wait {
  until: number;
  /** How many attempts in a row have failed, not counting rate limits. */
  failures: number;
  /** When the first failure came, rate limits included. */
  since?: number;
}

export interface Waits {
  /** The posts to try now, in order, and otherwise how long it is until one may be. */
  due<T extends { id: number }>(posts: readonly T[]): { due: T[]; inMs: number };
  /** Gives how long the post must now wait, and how long it will by then have been failing. */
  failed(postId: number, error: unknown): { delayMs: number; failingMs: number };
  /** Forgets a post's failures, and keeps it from being sent again for `restMs`. */
  clear(postId: number, restMs?: number): void;
  /** Cuts short the back-off of a post that has failed. */
  hasten(postId: number): void;
}

const FIRST_RETRY_MS = 200;
export const FIRST_BARRED_RETRY_MS = 15_000;
const LONGEST_RETRY_MS = 300_000;

export function createWaits(): Waits {
  const waits = new Map<number, Wait>();
  const hasFailed = (id: number): boolean => (waits.get(id)?.failures ?? 0) > 0;

  return {
    due(posts) {
      const now = performance.now();
      const delayOf = (id: number): number => (waits.get(id)?.until ?? 0) - now;
      // A retry takes the earlier failures along, so that after an outage a result does not precede its teams.
      const retried = posts.findLastIndex(({ id }) => hasFailed(id) && delayOf(id) <= 0);
      return {
        due: posts.filter(({ id }, n) => delayOf(id) <= 0 || (n < retried && hasFailed(id))),
        inMs: posts.reduce((least, { id }) => Math.min(least, delayOf(id)), LONGEST_RETRY_MS),
      };
    },

    failed(postId, error) {
      const { failure, retryAfterMs = 0 } = error instanceof DeliveryError ? error : {};
      const { failures = 0, since = performance.now() } = waits.get(postId) ?? {};
      const first = failure === "barred" || failure === "rejected" ? FIRST_BARRED_RETRY_MS : FIRST_RETRY_MS;
      const delayMs = retryAfterMs || backOff(failures, first, LONGEST_RETRY_MS);
      const until = performance.now() + delayMs;
      waits.set(postId, { until, since, failures: retryAfterMs ? failures : failures + 1 });
      return { delayMs, failingMs: until - since };
    },

    clear(postId, restMs = 0) {
      waits.delete(postId);
      if (restMs > 0) {
        // Leagues that play at the same hour must not all redraw their boards in the same instant.
        const rest = restMs * (1 + Math.random() / 2);
        const wait = { until: performance.now() + rest, failures: 0 };
        waits.set(postId, wait);
        setTimeout(() => waits.get(postId) === wait && waits.delete(postId), rest).unref();
      }
    },

    hasten(postId) {
      const wait = waits.get(postId);
      if (wait && wait.failures > 0) wait.until = 0;
    },
  };
}
