// Ties the commands, the jobs and the adapters into one running bot.
import { setImmediate } from "node:timers/promises";
import { type Adapter, DeliveryError, type HeardMessage, type Host } from "../chat/adapter.js";
import { LIMITS } from "../chat/limits.js";
import { createScheduler } from "../clock/scheduler.js";
import { explainStorageFault } from "../db/faults.js";
import type { Command } from "../dispatch/define-command.js";
import { createDispatcher } from "../dispatch/dispatcher.js";
import { createRateLimit } from "../dispatch/rate-limit.js";
import { parseLine, specOf } from "../dispatch/specs.js";
import { moveChannel } from "../league/channels.js";
import { findChannel, loadLeague } from "../league/league.js";
import { hearStray } from "../league/scores/outside-thread.js";
import { openThreads, type Thread, threadsHolding } from "../league/scores/threads.js";
import { createCatchUp } from "../listener/catch-up.js";
import { createListener } from "../listener/listener.js";
import { isAboutToOpen, scoreThreadAt } from "../outbox/opening-threads.js";
import { createOutbox } from "../outbox/outbox.js";
import { channelIdsOn } from "../outbox/rows.js";
import { logFault } from "../runtime/faults.js";
import type { Runtime } from "../runtime/runtime.js";
import { createAnswers, isCommand } from "./answers.js";
import { createHome } from "./home.js";

export interface BotOptions extends Omit<Runtime, "adapters"> {
  commands: readonly Command[];
  adapters: readonly Adapter[];
  /** The least time between two edits of one post. */
  editGapMs: number;
}

export interface Bot {
  runtime: Runtime;
  /** Connects one of the bot's adapters to its platform. If that fails, it is safe to call again. */
  start(adapter: Adapter): Promise<void>;
  /** Runs the scheduled jobs that are due. */
  tick(): Promise<void>;
  /** Resolves when nothing is being worked on or sent. */
  idle(): Promise<void>;
  /**
   * Finishes the work that is under way, then disconnects. Posts that were not sent stay in the outbox for
   * the next start.
   */
  stop(): Promise<void>;
}

export function createBot({ commands, editGapMs, ...options }: BotOptions): Bot {
  const { db, log } = options;
  const runtime = {
    ...options,
    adapters: new Map(options.adapters.map((adapter) => [adapter.platform, adapter])),
  };
  const stopping = new AbortController();
  const working = new Set<Promise<unknown>>();

  function tracked<T>(work: Promise<T>): Promise<T> {
    const done = work.finally(() => working.delete(done));
    working.add(done);
    return done;
  }

  /** Runs work that nobody is waiting for, and logs its failure. */
  function background(what: string, work: () => unknown): Promise<void> {
    const run = async (): Promise<void> => {
      try {
        if (!stopping.signal.aborted) await work();
      } catch (error) {
        logFault(log, error, `${what} failed`);
      }
    };
    return tracked(run());
  }

  const outbox = createOutbox(runtime, {
    editGapMs,
    onUnheard: ({ id, platform }) =>
      catchUps.get(platform)?.(openThreads(db, platform).filter(({ channelRowId }) => channelRowId === id)),
  });
  const listener = createListener(runtime, outbox.wake, (message) => isCommand(commands, message));
  const tick = createScheduler(runtime, listener, outbox.wake);
  // Each platform has its own catch-up, so that neither waits for the other's history.
  const catchUps = new Map(
    options.adapters.map(({ platform }) => [
      platform,
      createCatchUp(runtime, listener, stopping.signal, tracked),
    ]),
  );

  function hostFor(adapter: Adapter): Host {
    const { platform } = adapter;
    const allow = platform === "terminal" ? () => true : createRateLimit();
    const { receive, suggest } = createDispatcher({ runtime, commands, outbox, listener, allow }, platform);
    const answers = createAnswers(runtime, adapter, commands, receive);
    const catchUp = catchUps.get(platform);
    const open = (): Thread[] => openThreads(db, platform);

    let connectedAt = runtime.now();

    async function heard(message: HeardMessage): Promise<void> {
      const { channelId, threadId } = message.place;
      const thread =
        threadId === undefined ? undefined : scoreThreadAt(db, platform, { channelId, threadId });
      // Outside the thread, a mention that starts with a number is scores, and is pointed to the thread.
      if (!thread)
        return message.mentionsBot && !/^\s*\d/.test(message.text)
          ? answers.mention(message)
          : heardElsewhere(message);
      // A message from someone who is over the rate limit is skipped now, and picked up when the thread is
      // read again before its week closes.
      if (!allow(message.author.id)) return;
      const putOff = (): void => {
        listener.hold(thread, message);
        catchUp?.([thread]);
      };
      // A message from before the latest connection may have been deleted while the bot was away, so the thread is
      // re-read instead.
      if ((message.editedAt ?? message.postedAt) < connectedAt) return putOff();
      try {
        await listener.heard(thread, message);
      } catch (error) {
        if (!(error instanceof DeliveryError)) throw error;
        return putOff();
      }
      if (!(message.mentionsBot || message.hasFile) || threadsHolding(db, platform, message.id).length > 0)
        return;
      // The message held no scores and raised no question, so it is a command or a photo.
      const isBarePhoto = message.hasFile && !(message.mentionsBot && message.text.trim());
      await (isBarePhoto ? answers.photo(thread, message) : answers.mention(message));
    }

    function heardElsewhere({ id, place, author, text }: HeardMessage): void {
      const channel = findChannel(db, platform, place.channelId);
      if (!channel || text.length > LIMITS.input || isAboutToOpen(db, platform, place) || !allow(author.id))
        return;
      const stray = { externalId: id, threadId: place.threadId, author, text };
      hearStray(loadLeague(db, channel.leagueId, runtime.now()), channel, stray);
      outbox.wake(channel.leagueId);
    }

    /** Handles an event of a thread. If a full disk keeps it from being stored, the open threads are read again later. */
    function handleThreadEvent(what: string, work: () => unknown): Promise<void> {
      return background(what, async () => {
        try {
          await work();
        } catch (error) {
          if (explainStorageFault(error)) catchUp?.(open());
          throw error;
        }
      });
    }

    return {
      commands: commands.map((command) => ({ access: command.access, ...specOf(command) })),
      suggest,
      parse: (line) => parseLine(commands, line),
      home: createHome(runtime, platform),
      receive(request) {
        const plan = receive(request);
        return { ...plan, run: () => tracked(plan.run()) };
      },
      heard: (message) => handleThreadEvent("reading a score message", () => heard(message)),
      deleted: (ids) =>
        handleThreadEvent("taking a deleted message off", () => {
          for (const id of ids) listener.deleted(platform, id);
        }),
      connected: () =>
        background("catching up", () => {
          connectedAt = runtime.now();
          catchUp?.(open(), true);
          outbox.wake(undefined, true);
        }),
      accessChanged: (channelId) =>
        background("trying a channel again", () => {
          const channel = findChannel(db, platform, channelId);
          if (!channel) return;
          catchUp?.(open().filter(({ channelRowId }) => channelRowId === channel.id));
          outbox.wake(channel.leagueId, true);
        }),
      channelMoved: (channelId, newId) =>
        background("following a channel to its new id", () => {
          const channel = findChannel(db, platform, channelId);
          if (!channel) return;
          moveChannel(db, channel, newId);
          outbox.wake(channel.leagueId, true);
        }),
      disconnected() {
        if (!stopping.signal.aborted)
          log.info({ platform }, "disconnected; scores posted meanwhile will be read later");
      },
      channels: () => channelIdsOn(db, platform),
      threads: () => open().map(({ channelId, threadId }) => ({ channelId, threadId })),
    };
  }

  async function idle(): Promise<void> {
    do {
      await Promise.all(working);
      await setImmediate();
      await outbox.idle();
    } while (working.size > 0);
  }

  return {
    runtime,
    idle,
    start: (adapter) => adapter.start(hostFor(adapter)).then(() => outbox.wake()),
    tick: () => background("the schedule", tick),
    async stop() {
      stopping.abort();
      await outbox.stop();
      await idle();
      await Promise.allSettled(options.adapters.map((adapter) => adapter.stop()));
    },
  };
}
