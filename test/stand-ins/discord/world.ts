// One server's people, channels and messages. It outlives any connection.
import { EventEmitter } from "node:events";
import { createWatch, type Shown } from "../watch.js";
import { asRead, pingedBy } from "./reading.js";
import { COMPONENT, checkMessage, demand } from "./rules.js";

const DISCORD_EPOCH = 1_420_070_400_000;

export const CHANNEL = { text: 0, dm: 1, voice: 2, thread: 11, forum: 15 };
export const MESSAGE = { plain: 0, reply: 19, threadStarter: 21 };
export const EPHEMERAL = 64;

export interface Options {
  /** False when the Developer Portal's toggle is off. */
  messageContent?: boolean;
  /** True while the Developer Portal's Public Bot is ticked. */
  publicBot?: boolean;
  /** False when nobody has added the bot to the server. */
  invited?: boolean;
  /** False when the bot was invited by version 0.1, whose link did not ask for Pin Messages. */
  mayPin?: boolean;
  /** A limit for each route and channel, which the real ones have and announce only in headers. */
  routeLimit?: { calls: number; ms: number };
  /** Seconds, in a 429 that a fault causes. */
  retryAfter?: number;
  /** The time allowed for an acknowledgement. */
  ackMs?: number;
  /** The clock of messages' times. Deadlines always run by the real one. */
  now?: () => number;
}

export type World = ReturnType<typeof createWorld>;

export function createWorld({
  messageContent = true,
  invited = true,
  publicBot = false,
  mayPin = true,
  ackMs = 3000,
  now = Date.now,
}: Options) {
  // Emits "dispatch" for the gateway to pass on, and "sessionEnd".
  const events = new EventEmitter();
  const watch = createWatch();
  const users = new Map();
  const channels = new Map();
  const messages = new Map();
  const roles = new Map();
  let latest = 0;

  /** Rises with every call, so that ids and times order alike. */
  function tick() {
    latest = Math.max(latest + 1, Math.floor(now()));
    return latest;
  }
  const newId = (time = tick()) => String(BigInt(time - DISCORD_EPOCH) << 22n);

  function addUser(name: string, traits = {}) {
    const user = { id: newId(), name, admin: false, manageChannels: false, bot: false, ...traits };
    users.set(user.id, user);
    return user;
  }

  function addChannel(name: string, traits = {}) {
    const channel = { id: newId(), name, type: CHANNEL.text, denied: 0n, messages: new Map(), ...traits };
    channels.set(channel.id, channel);
    if (channel.type !== CHANNEL.dm)
      announce("parent" in channel ? "THREAD_CREATE" : "CHANNEL_CREATE", channel);
    return channel;
  }

  function announce(event: string, subject) {
    events.emit("dispatch", event, subject);
    watch.changed();
  }

  function setArchived(thread, archived: boolean) {
    if (Boolean(thread.archived) === archived) return;
    thread.archived = archived;
    announce("THREAD_UPDATE", thread);
  }

  /** What a message becomes under a request's body: whatever the body leaves out is kept. */
  function revised(message, body, uploads) {
    const kept = body.attachments ? [] : message.files;
    demand(
      (body.attachments ?? []).every(({ id }) => uploads[id]),
      "an attachment has no upload",
    );
    const parts = {
      content: (body.content ?? message.content).trim(),
      components: body.components ?? message.components,
      files: [...kept, ...uploads],
    };
    if (message.author.bot) checkMessage(parts, body);
    for (const [, name, id] of parts.content.matchAll(/(?<!\\)<\/([-\w ]+):(\d+)>/g))
      demand(entriesTo(world.commands, name)?.[0].id === id, `/${name} is not the command ${id}`);
    // An edit works out the mentions afresh, from its own allowed_mentions, and notifies nobody.
    const mentioned = pingedBy(parts.content, body.allowed_mentions);
    return { ...parts, mentioned, pinged: message.pinged ?? mentioned };
  }

  function post(channel, author, body, uploads = []) {
    const postedAt = tick();
    const replyTo = body.message_reference?.message_id;
    const blank = { author, content: "", components: [], files: [] };
    const message = {
      ...revised(blank, body, uploads),
      id: newId(postedAt),
      type: replyTo ? MESSAGE.reply : MESSAGE.plain,
      flags: body.flags ?? 0,
      reactions: new Set(),
      edits: 0,
      channel,
      author,
      postedAt,
      replyTo,
    };
    messages.set(message.id, message);
    if (message.flags & EPHEMERAL) return message;
    setArchived(channel, false);
    channel.messages.set(message.id, message);
    announce("MESSAGE_CREATE", message);
    return message;
  }

  function edit(message, body, uploads = []) {
    Object.assign(message, revised(message, body, uploads), { editedAt: tick(), edits: message.edits + 1 });
    if (!(message.flags & EPHEMERAL)) announce("MESSAGE_UPDATE", message);
    return message;
  }

  function forget(message) {
    messages.delete(message.id);
    message.channel.messages.delete(message.id);
  }

  function remove(message) {
    forget(message);
    announce("MESSAGE_DELETE", message);
  }

  function openThread(starter, name: string) {
    const { id, channel: parent } = starter;
    starter.hadThread = true;
    const thread = addChannel(name, { id, type: CHANNEL.thread, parent });
    const postedAt = tick();
    const empty = { content: "", components: [], files: [], replyTo: id };
    const notice = { ...starter, ...empty, id: newId(postedAt), type: MESSAGE.threadStarter, postedAt };
    thread.messages.set(notice.id, { ...notice, channel: thread });
    return thread;
  }

  function show(message): Shown {
    const components = message.components.flatMap((row) => row.components);
    return {
      id: message.id,
      bot: message.author.bot,
      text: asRead(
        message.content,
        (id) => (users.get(id) ?? roles.get(id) ?? channels.get(id))?.name ?? "unknown",
      ),
      buttons: components.filter(({ type }) => type === COMPONENT.button).map(({ label }) => label),
      choices: components.flatMap(({ options = [] }) => options).map(({ label }) => label),
      files: message.files,
      ticked: message.reactions.has("✅"),
      pinged: message.pinged,
      mentioned: message.mentioned,
      shownIn: message.channel.id,
      pinned: Boolean(message.pinned),
      ...(channels.has(message.id) && { threadId: message.id }),
      edits: message.edits,
    };
  }

  const state = {
    token: "stand-in.discord.token",
    origin: "",
    guildId: newId(),
    adminRoleId: newId(),
    /** The role that Discord makes for a bot, under the bot's name. */
    botRoleId: newId(),
    owner: addUser("Owner", { admin: true }),
    bot: addUser("Fairway", { bot: true }),
    commands: [],
    violations: [] as string[],
    /** What people have attached, by its id. */
    attachments: new Map(),
    nonces: new Map(),
    ackMs,
    historyRefused: false,
    uploadsLimited: false,
    /** A new thread lists nothing, not even the notice of its start, until somebody writes in it. */
    slowThreads: false,
    messageContent,
    invited,
    publicBot,
    mayPin,
  };
  const changes = { addUser, addChannel, announce, setArchived, post, edit, forget, remove, openThread };
  const world = { ...state, ...changes, ...watch, events, users, roles, channels, messages, newId, show };
  return world;
}

/** The registered entries from the slash command down to a subcommand, as for "golf week open". */
export function entriesTo(commands, name: string) {
  const path = [];
  for (const word of name.split(" ")) {
    const entry = (path.at(-1)?.options ?? commands).find((one) => one.name === word && !(one.type > 2));
    if (!entry) return undefined;
    path.push(entry);
  }
  return path.length > 1 && path.at(-1).type === 1 ? path : undefined;
}

/** For the driver: a test that names something unknown is itself at fault. */
export function known(things: Map<string, unknown>, id: string) {
  if (!things.has(id)) throw new Error(`The stand-in has nothing with the id ${id}`);
  return things.get(id);
}
