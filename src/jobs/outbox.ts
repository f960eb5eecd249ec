// Sends what transactions left in the outbox. Each channel has two lanes, so that a tick never waits for a
// post, and no channel waits for another.
import { setTimeout as sleep } from "node:timers/promises";
import { type Adapter, DeliveryError } from "../chat/adapter.js";
import { type Channel, loadLeague } from "../league/league.js";
import { deliverPost, deliverTick, failedAs } from "./deliver.js";
import { channelsToServe, noteDelivered, type Post, postById, stalePosts } from "./outbox-rows.js";
import { report } from "./report.js";
import type { Runtime } from "./runtime.js";

export interface Outbox {
  /** Sends what is due for one league, or for all. `retry` also tries again what was barred. */
  wake(leagueId?: number, retry?: boolean): void;
  /** Resolves when nothing is being sent. Some posts may still be waiting their time. */
  idle(): Promise<void>;
  stop(): Promise<void>;
}

export interface OutboxOptions {
  /** The least time between two edits of one post. */
  editGapMs: number;
  onThreadOpenedLate(weekId: number): void;
}

interface Wait {
  until: number;
  failures: number;
  barred?: boolean;
}

const FIRST_RETRY_MS = 200;
const FIRST_BARRED_RETRY_MS = 15_000;
const LONGEST_RETRY_MS = 300_000;
/** A lane holds its order through a wait this short. After longer ones, later posts go first. */
const HOLD_MS = 5000;

export function createOutbox(runtime: Runtime, { editGapMs, onThreadOpenedLate }: OutboxOptions): Outbox {
  const { db, log, adapters } = runtime;
  const lanes = new Map<string, Promise<void>>();
  const timers = new Map<string, NodeJS.Timeout>();
  const waits = new Map<number, Wait>();
  const stopping = new AbortController();

  function pump(channel: Channel, adapter: Adapter, ticks: boolean): void {
    const lane = `${channel.id} ${ticks}`;
    if (lanes.has(lane) || stopping.signal.aborted) return;
    clearTimeout(timers.get(lane));
    timers.delete(lane);
    const waiting = stalePosts(db, channel).filter(({ subject }) => (subject.kind === "tick") === ticks);
    if (waiting.length === 0) return;

    const delayOf = ({ id }: Post): number => (waits.get(id)?.until ?? 0) - performance.now();
    const due = waiting.filter((post) => delayOf(post) <= 0);
    const again = (): void => guarded(() => pump(channel, adapter, ticks));
    if (due.length === 0) {
      timers.set(lane, setTimeout(again, Math.min(...waiting.map(delayOf)) + 1).unref());
      return;
    }
    const run = async (): Promise<void> => {
      for (const post of due) if (!(await attempt(channel, adapter, post))) break;
    };
    const finished = run()
      .catch(async (error: unknown) => {
        log.error({ err: error, channel: channel.externalId }, "the outbox failed");
        await pause(HOLD_MS);
      })
      .then(() => {
        lanes.delete(lane);
        again();
      });
    lanes.set(lane, finished);
  }

  /** False when the lane should start again from its oldest post. */
  async function attempt(channel: Channel, adapter: Adapter, { id }: Post): Promise<boolean> {
    const post = stopping.signal.aborted ? undefined : postById(db, id);
    if (!post) return false;
    const { subject } = post;
    try {
      if (subject.kind === "tick") await deliverTick(db, adapter, post, subject.messageId);
      else if (await deliverPost(loadLeague(db, channel.leagueId, runtime.now()), adapter, channel, post)) {
        if ("weekId" in subject) onThreadOpenedLate(subject.weekId);
      }
      rest(post);
      return true;
    } catch (error) {
      const delay = failed(channel, post, error);
      const holds = delay <= HOLD_MS || failedAs(error, "busy");
      if (holds) await pause(delay);
      return !holds;
    }
  }

  /** Changes that come during the gap merge into one edit. */
  function rest({ id, subject }: Post): void {
    waits.delete(id);
    if (editGapMs === 0 || (subject.kind !== "teams" && subject.kind !== "signup")) return;
    const wait = { until: performance.now() + editGapMs, failures: 0 };
    waits.set(id, wait);
    setTimeout(() => waits.get(id) === wait && waits.delete(id), editGapMs).unref();
  }

  /** Gives how long the post must wait. */
  function failed(channel: Channel, post: Post, error: unknown): number {
    const context = { err: error, channel: channel.externalId, post: post.subject.kind };
    const barred = failedAs(error, "barred");
    if (error instanceof DeliveryError && barred) {
      report(runtime, channel.leagueId, channel.platform, error.message);
      setImmediate(() => wake(channel.leagueId));
    }
    if (failedAs(error, "rejected") || (post.subject.kind === "tick" && failedAs(error, "gone", "barred"))) {
      if (failedAs(error, "rejected")) log.error(context, "the platform will not take a post");
      noteDelivered(db, post, post.key !== null && post.subject.kind !== "tick");
      waits.delete(post.id);
      return 0;
    }
    if (!(error instanceof DeliveryError)) log.error(context, "a post could not be made");
    else log.debug(context, "a post will be tried again");

    const failures = (waits.get(post.id)?.failures ?? 0) + 1;
    const backOff = Math.min(
      LONGEST_RETRY_MS,
      (barred ? FIRST_BARRED_RETRY_MS : FIRST_RETRY_MS) * 2 ** (failures - 1),
    );
    const delay = error instanceof DeliveryError && error.retryAfterMs > 0 ? error.retryAfterMs : backOff;
    waits.set(post.id, { until: performance.now() + delay, failures, barred });
    return delay;
  }

  function pause(ms: number): Promise<void> {
    return ms === 0
      ? Promise.resolve()
      : sleep(ms + 1, undefined, { signal: stopping.signal }).catch(() => {});
  }

  function guarded(work: () => void): void {
    try {
      if (!stopping.signal.aborted) work();
    } catch (error) {
      log.error({ err: error }, "the outbox cannot be read");
    }
  }

  function wake(leagueId?: number, retry = false): void {
    guarded(() => {
      for (const channel of channelsToServe(db, leagueId)) {
        const adapter = adapters.get(channel.platform);
        if (!adapter) continue;
        if (retry) for (const { id } of stalePosts(db, channel)) if (waits.get(id)?.barred) waits.delete(id);
        pump(channel, adapter, true);
        pump(channel, adapter, false);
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
