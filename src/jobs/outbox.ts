// Sends what transactions left in the outbox. Each channel has two lanes, so that a tick never waits for a
// post, and no channel waits for another.
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../base/refusal.js";
import { type Adapter, DeliveryError, failedAs } from "../chat/adapter.js";
import { type Channel, loadLeague } from "../league/league.js";
import { deliverPost, deliverTick } from "./deliver.js";
import { channelsToServe, noteDelivered, type Post, postById, stalePosts } from "./outbox-rows.js";
import { logFault, report, reportMended } from "./report.js";
import type { Runtime } from "./runtime.js";
import { takeTurn } from "./turns.js";
import { createWaits, FIRST_BARRED_RETRY_MS } from "./waits.js";

export interface Outbox {
  /** Sends what is due for one league, or for all. `retry` also tries again at once what has failed. */
  wake(leagueId?: number, retry?: boolean): void;
  /** Resolves when nothing is being sent. Some posts may still be waiting their time. */
  idle(): Promise<void>;
  stop(): Promise<void>;
}

export interface OutboxOptions {
  /** The least time between two edits of one post. */
  editGapMs: number;
  /** People may have written unheard in the channel: a thread is new, or the bot has been let back in. */
  onUnheard(channel: Channel): void;
}

/** A lane holds its order through a rate limit, and a back-off this short. After longer, later posts go first. */
const HOLD_MS = 5000;

export function createOutbox(runtime: Runtime, { editGapMs, onUnheard }: OutboxOptions): Outbox {
  const { db, log, adapters } = runtime;
  const lanes = new Map<string, Promise<void>>();
  const timers = new Map<string, NodeJS.Timeout>();
  const waits = createWaits();
  /** One barred tick holds back its channel's others, since Discord bans an address that it refuses too often. */
  const noTicksUntil = new Map<number, number>();
  const stopping = new AbortController();

  function pump(channel: Channel, adapter: Adapter, ticks: boolean): void {
    const lane = `${channel.id} ${ticks}`;
    if (lanes.has(lane)) return;
    clearTimeout(timers.get(lane));
    timers.delete(lane);
    const waiting = stalePosts(db, channel, ticks);
    if (waiting.length === 0) return;

    const again = (): void => guarded(() => pump(channel, adapter, ticks));
    const { due, inMs } = waits.due(waiting);
    const heldMs = ticks ? (noTicksUntil.get(channel.id) ?? 0) - performance.now() : 0;
    if (due.length === 0 || heldMs > 0) {
      timers.set(lane, setTimeout(again, Math.max(inMs, heldMs) + 1).unref());
      return;
    }
    const run = async (): Promise<void> => {
      for (const post of due) if (!(await attempt(channel, adapter, post))) break;
    };
    const finished = run()
      .catch(async (error: unknown) => {
        logFault(log, error, "the outbox failed", { channel: channel.externalId });
        await pause(HOLD_MS);
      })
      .then(() => {
        lanes.delete(lane);
        again();
      });
    lanes.set(lane, finished);
  }

  /** False when the lane should start again from its oldest post. */
  async function attempt(channel: Channel, adapter: Adapter, { id }: Pick<Post, "id">): Promise<boolean> {
    await takeTurn();
    const post = stopping.signal.aborted ? undefined : postById(db, id);
    if (!post) return false;
    const { subject } = post;
    const league = loadLeague(db, channel.leagueId, runtime.now());
    try {
      if (subject.kind === "tick") await deliverTick(league, adapter, post, subject.messageId);
      else await deliverPost(league, adapter, channel, post, () => onUnheard(channel));
    } catch (error) {
      return failed(channel, post, error);
    }
    // Changes that come during the gap merge into one edit.
    const fault = waits.clear(id, subject.kind === "teams" || subject.kind === "signup" ? editGapMs : 0);
    if (fault !== undefined && reportMended(runtime, channel, fault)) onUnheard(channel);
    return true;
  }

  async function failed(channel: Channel, post: Post, error: unknown): Promise<boolean> {
    const isTick = post.subject.kind === "tick";
    const context = { channel: channel.externalId, post: post.subject.kind };
    if (failedAs(error, "rejected")) {
      logFault(log, error, "the platform will not take a post", context);
      noteDelivered(db, post, post.key !== null && !isTick);
      waits.clear(post.id);
      return true;
    }
    if (!(error instanceof DeliveryError)) logFault(log, error, "a post could not be made", context);
    else log.debug({ ...context, cause: error.message }, "a post will be tried again");

    const delay = waits.failed(post.id, error);
    if (failedAs(error, "barred")) {
      if (isTick) noTicksUntil.set(channel.id, performance.now() + FIRST_BARRED_RETRY_MS);
      if (report(runtime, channel, messageOf(error))) setImmediate(() => wake(channel.leagueId));
      return !isTick;
    }
    const holds = delay <= HOLD_MS || (error instanceof DeliveryError && error.retryAfterMs > 0);
    if (holds) await pause(delay);
    return !holds;
  }

  function pause(ms: number): Promise<void> {
    return sleep(ms + 1, undefined, { signal: stopping.signal }).catch(() => {});
  }

  function guarded(work: () => void): void {
    try {
      if (!stopping.signal.aborted) work();
    } catch (error) {
      logFault(log, error, "the outbox cannot be read");
    }
  }

  function wake(leagueId?: number, retry = false): void {
    guarded(() => {
      for (const channel of channelsToServe(db, leagueId)) {
        const adapter = adapters.get(channel.platform);
        if (!adapter) continue;
        if (retry) noTicksUntil.delete(channel.id);
        for (const ticks of [true, false]) {
          if (retry) for (const { id } of stalePosts(db, channel, ticks)) waits.hasten(id);
          pump(channel, adapter, ticks);
        }
      }
    });
  }

  async function idle(): Promise<void> {
    while (lanes.size > 0) await Promise.all(lanes.values());
  }

  return {
    wake,
    idle,
    stop() {
      stopping.abort();
      for (const timer of timers.values()) clearTimeout(timer);
      return idle();
    },
  };
}
