// A Slack on loopback, for the unmodified SDK. It is built from Slack's documentation, not from a live run.
import type { Shown } from "../watch.js";
import { createFaults } from "./faults.js";
import { createInteractions } from "./interactions.js";
import { createMessages } from "./messages.js";
import { createPerson } from "./person.js";
import { listen } from "./server.js";
import { escapeTyped, show } from "./shown.js";
import { createSockets } from "./sockets.js";
import { createWebApi } from "./web-api.js";
import { addChannel, createWorkspace, idOf, locate, TEAM, TOKENS } from "./workspace.js";

interface Options {
  command?: string;
  /** The bot token's. */
  scopes?: string[];
  /** Answers 429 past one post a second in a channel, and past each other method's allowance for a minute. */
  rateLimits?: boolean;
  /** Seconds, in a 429 that a fault causes. */
  retryAfter?: number;
  /** The most messages in a page of history. */
  pageSize?: number;
  /** The waits before each retry of an event that was not acknowledged. */
  eventRetriesMs?: number[];
  /** The time allowed for an acknowledgement, and for opening a form. */
  ackMs?: number;
  /** The clock of messages' times. Deadlines always run by the real one. */
  now?: () => number;
}

export async function startSlack(options: Options = {}) {
  const { command = "/golf", pageSize = 1000, now = () => Date.now() } = options;
  const workspace = createWorkspace(now);
  const { state: faults, controls } = createFaults(workspace, options);
  const sockets = createSockets(workspace, faults, options);
  const messages = createMessages(workspace, sockets, faults);
  const interactions = createInteractions(workspace, { sockets, messages, faults });
  const call = createWebApi(workspace, { sockets, messages, interactions, faults, pageSize });
  const close = await listen(workspace, { call, sockets, interactions, faults });

  function existing(id: string) {
    const { channel, message } = locate(workspace, id);
    if (!message || message.tombstone) throw new Error(`No message ${id}`);
    return [channel, message];
  }

  return {
    platform: "slack" as const,
    env: {
      SLACK_BOT_TOKEN: TOKENS.bot,
      SLACK_APP_TOKEN: TOKENS.app,
      SLACK_API_URL: `${workspace.origin}/api/`,
    },
    violations: workspace.violations,
    calls: faults.calls,
    faults: controls,
    close,
    until: workspace.until,
    connected: () => workspace.until(sockets.isConnected),
    dropConnection: sockets.drop,
    refreshConnection: sockets.refresh,

    /** An `outsider` belongs to another workspace, and is here through a shared channel. */
    addUser(name: string, { admin = false, outsider = false } = {}) {
      const id = workspace.nextId("U");
      const handle =
        name
          .toLowerCase()
          .match(/[a-z0-9]+/g)
          ?.join(".") ?? id.toLowerCase();
      workspace.users.set(id, { id, name, handle, admin, team: outsider ? "T0000002" : TEAM });
      return { id, name };
    },
    /** The bot is in it until `faults.bar`. */
    addChannel: (name: string, traits: { private?: boolean } = {}) =>
      idOf(addChannel(workspace, "C", { name, ...traits })),
    mention: (user) => `<@${user.id}>`,

    ...createPerson(workspace, interactions, faults, command),

    /** Given a channel's id, speaks outside any thread. */
    say(user, threadId: string, text: string, { subtype = undefined } = {}): string {
      const { channel, ts, message: parent } = locate(workspace, threadId);
      if (ts && !parent) throw new Error(`No thread ${threadId}`);
      return idOf(
        channel,
        messages.add(channel, { user: user.id, text: escapeTyped(text), thread_ts: ts, subtype }).ts,
      );
    },
    editMessage: (id: string, text: string) => messages.edit(...existing(id), { text: escapeTyped(text) }),
    deleteMessage: (id: string) => messages.remove(...existing(id)),
    unfurl: (id: string) => messages.unfurl(...existing(id)),

    /** A thread's messages are its replies. */
    messages(channelOrThreadId: string): Shown[] {
      const { channel, ts } = locate(workspace, channelOrThreadId);
      return [...channel.messages.values()]
        .filter((message) => message.thread_ts === ts && !message.tombstone)
        .map((message) => show(workspace, channel, message));
    },
  };
}
