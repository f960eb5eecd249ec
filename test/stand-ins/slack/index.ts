// A Slack on loopback, for the unmodified SDK. It is built from Slack's documentation, not from a live run.
import { slackManifest } from "../../../src/adapters/slack/commands.js";
import type { Shown } from "../watch.js";
import { createFaults } from "./faults.js";
import { createInteractions } from "./interactions.js";
import { createMessages } from "./messages.js";
import { createPerson } from "./person.js";
import { listen } from "./server.js";
import { asComposed, show } from "./shown.js";
import { createSockets } from "./sockets.js";
import { createWebApi } from "./web-api.js";
import { addChannel, BOT, createWorkspace, idOf, locate, TEAM, TOKENS } from "./workspace.js";

interface Options {
  command?: string;
  /** What the app was made from: its scopes, events and tabs. */
  manifest?: object;
  /** The bot token's, if not the manifest's. */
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
  const { state: faults, controls } = createFaults(workspace, {
    manifest: slackManifest(command, []),
    ...options,
  });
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
    addUser(name: string, { admin = false, outsider = false, ...traits } = {}) {
      const id = workspace.nextId("U");
      const handle =
        name
          .toLowerCase()
          .match(/[a-z0-9]+/g)
          ?.join(".") ?? id.toLowerCase();
      workspace.users.set(id, { id, name, handle, admin, team: outsider ? "T0000002" : TEAM, ...traits });
      return { id, name };
    },
    /** The bot is in it until `faults.bar`. */
    addChannel: (name: string, traits: { private?: boolean } = {}) =>
      idOf(addChannel(workspace, traits.private ? "G" : "C", { name, ...traits })),
    mention: (user) => `<@${user.id}>`,
    mentionOfBot: `<@${BOT.user}>`,
    /** The latest private note that the bot sent someone by chat.postEphemeral. */
    noteTo: ({ id }): Shown | undefined => workspace.users.get(id).lastNote,
    addRole(name: string) {
      const id = workspace.nextId("S");
      workspace.users.set(id, { id, name });
      return { id, mention: `<!subteam^${id}|@${name}>` };
    },
    /** Any message is a thread as soon as someone replies to it. */
    threadUnder: (id: string) => id,
    /** A direct message between two people, where the bot's command works too. */
    addDirect: () => idOf(addChannel(workspace, "D", { name: "directmessage", joined: false })),
    /** The bot's direct messages to someone. */
    directTo({ id }): Shown[] {
      const channel = workspace.channels.get(workspace.users.get(id).dm);
      return [...(channel?.messages.values() ?? [])].map((message) => show(workspace, channel, message));
    },
    /** As with /invite. */
    invite(channelId: string) {
      const { channel } = locate(workspace, channelId);
      channel.joined = true;
      sockets.emit({ type: "member_joined_channel", user: BOT.user, channel: channel.id });
      sockets.emit(
        {
          type: "message",
          subtype: "channel_join",
          user: BOT.user,
          channel: channel.id,
          ts: workspace.nextTs(),
        },
        "message.channels",
      );
    },
    /** Sharing a private channel with another organisation gives it a new id, which this returns. */
    shareChannel(channelId: string): string {
      const { channel } = locate(workspace, channelId);
      const old_channel_id = channel.id;
      workspace.channels.delete(old_channel_id);
      channel.id = old_channel_id.replace(/^G/, "C");
      workspace.channels.set(channel.id, channel);
      sockets.emit({ type: "channel_id_changed", old_channel_id, new_channel_id: channel.id });
      return idOf(channel);
    },
    openHome({ id }): Promise<Shown> {
      workspace.homes.delete(id);
      sockets.emit({ type: "app_home_opened", user: id, channel: "D0000000", tab: "home" });
      return workspace.until(() => workspace.homes.get(id));
    },
    /** The names of the files that Slack is keeping. */
    storedFiles: () => [...workspace.files.values()].map(({ name }) => name),

    ...createPerson(workspace, interactions, faults, command),

    /** Given a channel's id, speaks outside any thread. */
    say(user, threadId: string, text: string, { subtype = undefined, photo = false } = {}): string {
      const { channel, ts, message: parent } = locate(workspace, threadId);
      if (ts && !parent) throw new Error(`No thread ${threadId}`);
      const sent = photo ? { subtype: "file_share", files: [{ id: workspace.nextId("F") }] } : { subtype };
      return idOf(
        channel,
        messages.add(channel, { user: user.id, text: asComposed(text), thread_ts: ts, ...sent }).ts,
      );
    },
    editMessage: (id: string, text: string) => messages.edit(...existing(id), { text: asComposed(text) }),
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
