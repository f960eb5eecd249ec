// Sends what transactions left in the outbox. Each channel has a lane for its ticks, one for its new posts, which
// keeps them in order, and one for each post that is being edited. No lane waits for another.
import { setTimeout as sleep } from "node:timers/promises";
import { giveWay } from "../base/paced.js";
import { type Adapter, DeliveryError, failedAs } from "../chat/adapter.js";
import type { Subject } from "../db/schema/index.js";
import { type Channel, loadLeague } from "../league/league.js";
import { faultToTell, logFault, report, reportMended } from "../runtime/faults.js";
import type { Runtime } from "../runtime/runtime.js";
import { takeTurn } from "../runtime/turns.js";
import { deliverPost, deliverTick } from "./deliver.js";
import { createWaits, FIRST_BARRED_RETRY_MS } from "./retries.js";
import { channelsToServe, noteDelivered, type Post, postById, stalePosts } from "./rows.js";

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
  /**
   * Called when people may have written in the channel unheard, because a thread is new or the bot has been let back
   * in.
   */
  onUnheard(channel: Channel): void;
}

/** "ticks", "new", or the id of the post that is being edited. */
type Lane = "ticks" | "new" | number;

/** The longest back-off for which a lane waits to keep its posts in order. It always waits out a rate limit. */
const HOLD_MS = 5000;
/** The most edits under way in one channel, so that a change to every old post does not run into the platform's limits. */
const EDITS_AT_ONCE = 4;
/** After this long, a post that has gone out stays without its picture. */
const PICTURE_PATIENCE_MS = 3_600_000;

/** The kinds of post that change with every sign-up or score. */
const OFTEN_EDITED: Subject["kind"][] = ["signup", "teams", "board"];

export function createOutbox(runtime: Runtime, { editGapMs, onUnheard }: OutboxOptions): Outbox {
  const { db, log, adapters } = runtime;
  /** The lanes that are at work, by channel. */
  const working = new Map<number, Map<Lane, Promise<void>>>();
  const timers = new Map<number, NodeJS.Timeout>();
  const waits = createWaits();
  /** Posts that stay in the lane for new posts although they have pages out, since other pages may still be unsent. */
  const begun = new Set<number>();
  /** The fault that organisers were told of for each failing post, by the post's id. */
  const faults = new Map<number, string>();
  /**
   * When each channel may next be ticked in. A barred tick holds back the rest, since Discord bans an address that it
   * refuses too often.
   */
  const noTicksUntil = new Map<number, number>();
  const stopping = new AbortController();

  /** What is waiting in each lane that is not at work. */
  function idleLanes(channel: Channel, busy: ReadonlyMap<Lane, unknown>): [Lane, { id: number }[]][] {
    const posts = stalePosts(db, channel, false).filter(({ id }) => !busy.has(id));
    const edits = posts.filter(({ id, posted }) => posted && !begun.has(id));
    return [
      ["ticks", busy.has("ticks") ? [] : stalePosts(db, channel, true)],
      ["new", busy.has("new") ? [] : posts.filter((post) => !edits.includes(post))],
      ...edits.map((post): [Lane, { id: number }[]] => [post.id, [post]]),
    ];
  }

  function startIdleLanes(channel: Channel, adapter: Adapter): void {
    const lanes = working.get(channel.id) ?? new Map<Lane, Promise<void>>();
    const again = (): void => guarded(() => startIdleLanes(channel, adapter));
    const editing = (): number => [...lanes.keys()].filter((lane) => typeof lane === "number").length;
    let soonestMs = Infinity;
    for (const [lane, waiting] of idleLanes(channel, lanes)) {
      if (waiting.length === 0 || (typeof lane === "number" && editing() >= EDITS_AT_ONCE)) continue;
      const { due, inMs } = waits.due(waiting);
      const heldMs = lane === "ticks" ? (noTicksUntil.get(channel.id) ?? 0) - performance.now() : 0;
      if (due.length === 0 || heldMs > 0) {
        soonestMs = Math.min(soonestMs, Math.max(inMs, heldMs));
        continue;
      }
      const finished = run(channel, adapter, lane, due).then(() => {
        lanes.delete(lane);
        if (lanes.size === 0) working.delete(channel.id);
        again();
      });
      working.set(channel.id, lanes.set(lane, finished));
    }
    clearTimeout(timers.get(channel.id));
    if (soonestMs < Infinity) timers.set(channel.id, setTimeout(again, soonestMs + 1).unref());
    else timers.delete(channel.id);
  }

  async function run(
    channel: Channel,
    adapter: Adapter,
    lane: Lane,
    due: readonly { id: number }[],
  ): Promise<void> {
    try {
      for (const { id } of due) if (!(await attempt(channel, adapter, lane, id))) break;
    } catch (error) {
      logFault(log, error, "the outbox failed", { channel: channel.externalId });
      await pause(HOLD_MS);
    }
  }

  /** Tries to deliver one post. Gives false when the lane should start again from its oldest post. */
  async function attempt(channel: Channel, adapter: Adapter, lane: Lane, id: number): Promise<boolean> {
    await takeTurn();
    if (lane !== "ticks") await giveWay();
    const post = stopping.signal.aborted ? undefined : postById(db, id);
    if (!post) return false;
    const { subject } = post;
    const league = loadLeague(db, channel.leagueId, runtime.now());
    if (lane === "new") begun.add(id);
    try {
      if (subject.kind === "tick") await deliverTick(league, adapter, post, subject.messageId);
      else await deliverPost(league, adapter, channel, post, () => onUnheard(channel));
    } catch (error) {
      return failed(channel, lane, post, error);
    }
    const fault = faults.get(id);
    // Changes that come during the gap merge into one edit.
    settle(id, OFTEN_EDITED.includes(subject.kind) ? editGapMs : 0);
    if (fault !== undefined && reportMended(runtime, channel, fault)) onUnheard(channel);
    return true;
  }

  function settle(id: number, restMs = 0): void {
    waits.clear(id, restMs);
    begun.delete(id);
    faults.delete(id);
  }

  async function failed(channel: Channel, lane: Lane, post: Post, error: unknown): Promise<boolean> {
    const context = { channel: channel.externalId, post: post.subject.kind };
    const known = error instanceof DeliveryError ? error : undefined;
    if (known) log.debug({ ...context, cause: known.message }, "a post failed");
    else logFault(log, error, "a post could not be made", context);

    const { delayMs, failingMs } = waits.failed(post.id, error);
    const toDo =
      lane === "ticks" ? "tick a score that I saved" : known?.blamesFile ? "add a picture to a post" : "post";
    const fault = faultToTell(toDo, error, failingMs, runtime.patienceMs);
    if (fault) {
      faults.set(post.id, fault);
      if (report(runtime, channel, fault)) setImmediate(() => wake(channel.leagueId));
    }

    if (known?.blamesFile) begun.delete(post.id);
    if (
      known?.blamesFile ? failingMs > PICTURE_PATIENCE_MS : lane === "ticks" && failedAs(error, "rejected")
    ) {
      noteDelivered(db, post, post.key !== null && lane !== "ticks");
      settle(post.id);
      return true;
    }
    if (lane === "ticks" && failedAs(error, "barred")) {
      noTicksUntil.set(channel.id, performance.now() + FIRST_BARRED_RETRY_MS);
      return false;
    }
    const holds =
      typeof lane !== "number" && !known?.blamesFile && (delayMs <= HOLD_MS || Boolean(known?.retryAfterMs));
    if (holds) await pause(delayMs);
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
        if (retry) {
          noTicksUntil.delete(channel.id);
          for (const { id } of [true, false].flatMap((ticks) => stalePosts(db, channel, ticks)))
            waits.hasten(id);
        }
        startIdleLanes(channel, adapter);
      }
    });
  }

  async function idle(): Promise<void> {
    while (working.size > 0) await Promise.all([...working.values()].flatMap((lanes) => [...lanes.values()]));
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
