// Follows the score threads: as events come, and by re-reading them when events may have been missed.

import { LRUCache } from "lru-cache";
import { type Adapter, DeliveryError, failedAs, type HeardMessage } from "../chat/adapter.js";
import { LIMITS } from "../chat/limits.js";
import type { Platform } from "../chat/message.js";
import { transactInTurn } from "../db/batch.js";
import { transact } from "../db/db.js";
import { explainStorageFault } from "../db/faults.js";
import { type Channel, type League, loadLeague } from "../league/league.js";
import { refresh } from "../league/posts.js";
import { expectedIn, removeMessage, saveMessage } from "../league/scores/in-thread.js";
import { dropThread, type Thread, threadsHolding, threadsOfWeek } from "../league/scores/threads.js";
import { weekById } from "../league/week/finding.js";
import { placesUnderOtherPages, scoreThreadAt, startThread } from "../outbox/opening-threads.js";
import { findPage, forgetPage, markForRecheck, type Post, sentPages, teamsPosts } from "../outbox/rows.js";
import { faultToTell, logFault, report, reportMended } from "../runtime/faults.js";
import type { Runtime } from "../runtime/runtime.js";
import { createHistoryReader } from "./history.js";

/** How re-reading a thread went. `refused` will not mend by itself, and `failed` may. Neither takes a score away. */
export type Reread = "read" | "refused" | "failed";

export interface Listener {
  /**
   * Reads a message for scores. Rejects with a DeliveryError, having stored nothing, if the platform will not say
   * whether its author is an admin.
   */
  heard(thread: Thread, message: HeardMessage): Promise<void>;
  /** Keeps a message until its thread is next re-read. The kept copy is used only if the platform gives no history. */
  hold(thread: Thread, message: HeardMessage): void;
  deleted(platform: Platform, messageId: string): void;
  /** Has the outbox check, when it next wakes, that the post which starts the thread still stands. */
  checkStarter(thread: Thread): void;
  /** Reads a thread's history and applies what has changed. Rejects only on a fault of the disk. */
  reread(thread: Thread): Promise<Reread>;
  /** Re-reads all of a week's threads, and gives the worst outcome. */
  rereadWeek(week: { id: number }): Promise<Reread>;
}

/**
 * How many deletions are remembered, since a deletion can arrive before its message. A forgotten one is caught by the
 * next re-reading.
 */
const DELETIONS_KEPT = 5000;

/** @param isCommand Whether a message is a command to the bot, and so is never read as scores. */
export function createListener(
  runtime: Runtime,
  changed: (leagueId: number) => void,
  isCommand: (message: HeardMessage) => boolean,
): Listener {
  const { db, log, adapters } = runtime;
  const deletions = new LRUCache<string, true>({ max: DELETIONS_KEPT });
  /** The fault that organisers were last told of about reading a channel's threads, by channel. */
  const faults = new Map<number, string>();
  const failingSince = new Map<Thread["id"], number>();
  const historyOf = createHistoryReader();
  const held = new Map<HeardMessage, Thread["id"]>();
  const leagueOf = ({ leagueId }: { leagueId: number }): League => loadLeague(db, leagueId, runtime.now());

  async function heard(thread: Thread, message: HeardMessage): Promise<void> {
    const { platform } = thread;
    const { id: externalId, postedAt, editedAt } = message;
    // A score that is edited into a command loses its scores, as it would if it were edited into talk.
    const text = message.text.length > LIMITS.input ? null : isCommand(message) ? "" : message.text;
    const save = (admin?: boolean) =>
      transactInTurn(db, () => {
        if (deletions.has(`${platform} ${externalId}`)) return "done";
        const author = { platform, admin, ...message.author };
        return saveMessage(leagueOf(thread), thread, { externalId, author, text, postedAt, editedAt });
      });
    if ((await save()) === "ask admin") await save(await message.isAdmin());
    changed(thread.leagueId);
  }

  function deleted(platform: Platform, messageId: string): void {
    deletions.set(`${platform} ${messageId}`, true);
    for (const thread of threadsHolding(db, platform, messageId)) {
      removeMessage(leagueOf(thread), thread, messageId);
      changed(thread.leagueId);
    }

    const ours = findPage(db, platform, messageId);
    if (!ours) return;
    forgetPage(db, ours.page);
    const { subject } = ours.post;
    if (subject.kind !== "teams" && subject.kind !== "board" && subject.kind !== "signup") return;
    const league = leagueOf(ours.channel);
    const week = weekById(league, subject.weekId);
    // A deleted post is posted again if its week still uses it.
    if (week.state === (subject.kind === "signup" ? "open" : "paired"))
      transact(db, () => refresh(league, subject.kind, week));
    changed(league.id);
  }

  function checkStarter({ platform, starterId }: Thread): void {
    const ours = findPage(db, platform, starterId);
    if (ours) markForRecheck(db, ours.post);
  }

  async function reread(thread: Thread): Promise<Reread> {
    const adapter = adapters.get(thread.platform);
    // Held and stored messages are listed before the read, so that a message which arrives during it is not taken as
    // deleted.
    const unconfirmed = [...held].flatMap(([message, id]) => (id === thread.id ? message : []));
    let outcome: Reread = "read";
    try {
      const expected = expectedIn(leagueOf(thread), thread);
      const history = adapter?.hearsThreads() ? await historyOf(adapter, thread) : null;
      const present = new Set(history?.map(({ id }) => id) ?? expected);
      // Deletions first, so that scores typed again take the holes of those that they replace.
      for (const id of expected) if (!present.has(id)) removeMessage(leagueOf(thread), thread, id);
      await hearAll(thread, history ?? unconfirmed);
      if (adapter && history) await readUnderOtherPages(adapter, thread);
      failingSince.delete(thread.id);
      const fault = faults.get(thread.channelRowId);
      if (history && fault && faults.delete(thread.channelRowId)) reportMended(runtime, thread, fault);
    } catch (error) {
      if (explainStorageFault(error)) throw error;
      outcome = reportUnread(thread, error);
      if (outcome === "refused") await hearAll(thread, unconfirmed);
    } finally {
      changed(thread.leagueId);
    }
    if (outcome !== "failed") for (const message of unconfirmed) held.delete(message);
    return outcome;
  }

  async function readUnderOtherPages(adapter: Adapter, thread: Thread): Promise<void> {
    for (const place of placesUnderOtherPages(db, thread)) {
      const history = await historyOf(adapter, place).catch((error: unknown) => {
        if (failedAs(error, "gone")) return null;
        throw error;
      });
      const beside = history?.length ? scoreThreadAt(db, thread.platform, place) : undefined;
      if (history && beside) await hearAll(beside, history);
    }
  }

  async function hearAll(thread: Thread, messages: readonly HeardMessage[]): Promise<void> {
    let putOff: unknown;
    for (const message of messages.toSorted((a, b) => a.postedAt - b.postedAt)) {
      // One message that cannot be read must not hide those after it.
      await heard(thread, message).catch((error: unknown) => {
        if (explainStorageFault(error)) throw error;
        if (error instanceof DeliveryError) putOff = error;
        else logFault(log, error, "reading a score message failed", { message: message.id });
      });
    }
    if (putOff) throw putOff;
  }

  function reportUnread(thread: Thread, error: unknown): Reread {
    const what = "a score thread could not be re-read";
    if (failedAs(error, "gone")) {
      checkStarter(thread);
      dropThread(leagueOf(thread), thread);
      return "read";
    }
    const since = failingSince.get(thread.id) ?? performance.now();
    failingSince.set(thread.id, since);
    const fault = faultToTell("read the score thread", error, performance.now() - since, runtime.patienceMs);
    if (fault) {
      faults.set(thread.channelRowId, fault);
      report(runtime, thread, fault);
    }
    if (failedAs(error, "barred", "rejected")) return "refused";
    if (error instanceof DeliveryError) log.warn({ cause: error.message, thread: thread.threadId }, what);
    else logFault(log, error, what, { thread: thread.threadId });
    return "failed";
  }

  /**
   * Stores the thread of a teams post, since a crash or a fault can leave a thread that people see and the database
   * lacks.
   */
  async function noteThread(weekId: number, post: Post, channel: Channel): Promise<Reread> {
    const adapter = adapters.get(channel.platform);
    if (!adapter) return "read";
    const starter = sentPages(db, post).find(({ number }) => number === 0);
    // Only the outbox can find out whether an interrupted post got through.
    if (!starter) return post.attempt ? "failed" : "read";
    return startThread(leagueOf(channel), adapter, channel, weekId, starter.externalId).then(
      () => "read",
      (error: unknown) => (failedAs(error, "gone", "barred", "rejected") ? "read" : "failed"),
    );
  }

  async function rereadWeek({ id }: { id: number }): Promise<Reread> {
    const noted = await Promise.all(
      teamsPosts(db, id).map(({ post, channel }) => noteThread(id, post, channel)),
    );
    const outcomes = [...noted, ...(await Promise.all(threadsOfWeek(db, id).map(reread)))];
    return (
      outcomes.find((outcome) => outcome === "failed") ??
      outcomes.find((outcome) => outcome === "refused") ??
      "read"
    );
  }

  return {
    heard,
    hold: ({ id }, message) => held.set(message, id),
    deleted,
    checkStarter,
    reread,
    rereadWeek,
  };
}
