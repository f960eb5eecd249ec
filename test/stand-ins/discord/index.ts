// A Discord on loopback, for the unmodified SDK, and the driver with which tests play its people.
import { once } from "node:events";
import { createServer } from "node:http";
import { GatewayCloseCodes, PermissionFlagsBits } from "discord.js";
import { createLuck } from "../luck.js";
import type { Shown } from "../watch.js";
import { createActions } from "./actions.js";
import { createExchanges } from "./exchanges.js";
import { createGateway } from "./gateway.js";
import { accountRoutes, channelRoutes } from "./routes.js";
import { OPTION } from "./rules.js";
import { createHandler } from "./server.js";
import { CHANNEL, createWorld, known, MESSAGE, type Options } from "./world.js";

export async function startDiscord(options: Options = {}) {
  const world = createWorld(options);
  const luck = createLuck();
  // An idle connection that the server closes as the bot reuses it would be a fault that nobody asked for.
  const server = createServer({ keepAliveTimeout: 3_600_000 });
  const gateway = createGateway(world, server, luck);
  const exchanges = createExchanges(world, gateway);
  const routes = [...exchanges.routes, ...channelRoutes(world), ...accountRoutes(world, gateway)];
  server.on("request", createHandler(world, routes, luck, options));
  await once(server.listen(0, "127.0.0.1"), "listening");
  world.origin = `http://127.0.0.1:${server.address().port}`;

  const channel = (id: string) => known(world.channels, id);
  const message = (id: string) => known(world.messages, id);

  return {
    platform: "discord" as const,
    env: { DISCORD_TOKEN: world.token, DISCORD_API_URL: `${world.origin}/api` },
    violations: world.violations,
    calls: luck.calls,
    until: world.until,
    guildId: world.guildId,
    /** Every subcommand as it is registered, by its whole spelling, such as "/golf week open". */
    registered() {
      const leaves = (prefix: string, entry) =>
        entry.type === OPTION.subcommand && prefix !== "/"
          ? [[prefix + entry.name, entry]]
          : entry.options.flatMap((inner) => leaves(`${prefix}${entry.name} `, inner));
      return Object.fromEntries(world.commands.flatMap((command) => leaves("/", command)));
    },
    async connected() {
      await world.until(() => gateway.isConnected() && world.commands.length > 0);
    },
    /** The bot may resume and be told what it missed, unless `resumable` is false. */
    dropConnection({ resumable = true } = {}) {
      gateway.drop(resumable ? GatewayCloseCodes.UnknownError : GatewayCloseCodes.InvalidSeq);
    },
    async close() {
      gateway.close();
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },

    addUser(name: string, traits: { admin?: boolean; manageChannels?: boolean; nickname?: string } = {}) {
      return { id: world.addUser(name, traits).id, name };
    },
    /** With `parentId`, a thread that somebody else made. */
    addChannel(
      name: string,
      { type = "text", parentId }: { type?: keyof typeof CHANNEL; parentId?: string } = {},
    ) {
      const traits = parentId ? { type: CHANNEL.thread, parent: channel(parentId) } : { type: CHANNEL[type] };
      return world.addChannel(name, traits).id;
    },
    mention: ({ id }) => `<@${id}>`,
    mentionOfBot: `<@${world.bot.id}>`,
    mentionOfBotRole: `<@&${world.botRoleId}>`,
    addRole(name: string) {
      const id = world.newId();
      world.roles.set(id, { id, name });
      return { id, mention: `<@&${id}>` };
    },
    /** As a person does who starts writing under a message. Gives the thread's id. */
    threadUnder: (id: string) => (world.channels.has(id) ? id : world.openThread(message(id), "A thread").id),
    /** The bot's direct messages to someone. */
    directTo: ({ id }) => [...(world.users.get(id).direct?.messages.values() ?? [])].map(world.show),
    isArchived: (threadId: string) => Boolean(channel(threadId).archived),
    threadsIn: (id: string) =>
      [...world.channels.values()].filter(({ parent }) => parent?.id === id).map((one) => one.id),

    /** A moderator lets the bot back into a channel. */
    invite(channelId: string) {
      channel(channelId).barred = false;
      world.announce("CHANNEL_UPDATE", channel(channelId));
    },

    ...createActions(world, exchanges),
    say(user, threadId: string, text: string, { photo = false } = {}): string {
      const files = photo ? [{ name: "card.jpg", bytes: Buffer.from("a photo") }] : [];
      return world.post(channel(threadId), known(world.users, user.id), { content: text }, files).id;
    },
    editMessage(id: string, text: string) {
      world.edit(message(id), { content: text });
    },
    deleteMessage(id: string) {
      world.remove(message(id));
    },
    /** A moderator's bulk delete, within one channel. */
    purge(ids: string[]) {
      const doomed = ids.map(message);
      doomed.forEach(world.forget);
      world.announce("MESSAGE_DELETE_BULK", { channel: doomed[0].channel, ids });
    },
    /** Of a thread too. Its messages go without an event each. */
    deleteChannel(id: string) {
      const doomed = channel(id);
      doomed.messages.forEach(world.forget);
      world.channels.delete(id);
      world.announce(doomed.parent ? "THREAD_DELETE" : "CHANNEL_DELETE", doomed);
    },
    messages(channelId: string): Shown[] {
      const all = [...channel(channelId).messages.values()];
      return all.filter(({ type }) => type !== MESSAGE.threadStarter).map(world.show);
    },

    faults: {
      ...luck.controls,
      bar(channelId: string, on: boolean) {
        channel(channelId).barred = on;
      },
      limitUploads(on: boolean) {
        world.uploadsLimited = on;
      },
      slowThreads(on: boolean) {
        world.slowThreads = on;
      },
      /** Discord refuses by listing nothing. Only reads fail here, where it would also refuse ticks and replies. */
      refuseHistory(on: boolean | "empty") {
        world.historyRefused = Boolean(on);
      },
      deny(channelId: string, permission: keyof typeof PermissionFlagsBits, on = true) {
        const bit = PermissionFlagsBits[permission];
        channel(channelId).denied = (channel(channelId).denied & ~bit) | (on ? bit : 0n);
      },
      archive(threadId: string, { locked = false } = {}) {
        channel(threadId).locked = locked;
        world.setArchived(channel(threadId), true);
      },
      forgetNonces: () => world.nonces.clear(),
      /** Turns the Developer Portal's toggle off under a running bot. */
      withdrawMessageContent() {
        world.messageContent = false;
        gateway.drop(GatewayCloseCodes.DisallowedIntents);
      },
    },
  };
}
