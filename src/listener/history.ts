// Reads threads' histories within the platforms' rate limits.
import { setTimeout as sleep } from "node:timers/promises";
import { type Adapter, DeliveryError, type HeardMessage } from "../chat/adapter.js";
import type { Place, Platform } from "../chat/message.js";

/**
 * The longest rate limit that is waited out, since an organiser may be waiting. A longer limit fails every read until
 * it has passed.
 */
const LONGEST_WAIT_MS = 2000;
const MOST_TRIES = 3;

export type ReadHistory = (adapter: Adapter, thread: Required<Place>) => Promise<HeardMessage[] | null>;

export function createHistoryReader(): ReadHistory {
  const limits = new Map<Platform, { until: number; error: DeliveryError }>();

  return async (adapter, { channelId, threadId }) => {
    const { platform } = adapter;
    for (let tries = 0; ; tries++) {
      const limit = limits.get(platform);
      const waitMs = (limit?.until ?? 0) - performance.now();
      if (limit && (waitMs > LONGEST_WAIT_MS || tries === MOST_TRIES)) throw limit.error;
      if (waitMs > 0) await sleep(waitMs + 1);
      try {
        return await adapter.history({ channelId, threadId });
      } catch (error) {
        if (!(error instanceof DeliveryError && error.failure === "busy")) throw error;
        limits.set(platform, { until: performance.now() + error.retryAfterMs, error });
      }
    }
  };
}
