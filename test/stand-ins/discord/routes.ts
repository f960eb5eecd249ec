// The calls that take the bot's token.
import { PermissionFlagsBits as Permission } from "discord.js";
import type { Gateway } from "./gateway.js";
import {
  applicationJson,
  botPermissions,
  channelJson,
  guildJson,
  memberJson,
  messageJson,
  userJson,
} from "./payloads.js";
import { ApiError, checkCommands, demand, sized } from "./rules.js";
import type { Route } from "./server.js";
import { CHANNEL, EPHEMERAL, type World } from "./world.js";

const NONCE_MS = 120_000;

export function accountRoutes(world: World, gateway: Gateway): Route[] {
  const session_start_limit = { total: 1000, remaining: 1000, reset_after: 86_400_000, max_concurrency: 1 };
  const member = ({ params }) => {
    const user = world.users.get(params.user);
    if (!user) throw new ApiError(404, 10007, "Unknown Member");
    return { ...memberJson(world, user), user: userJson(user) };
  };
  const register = ({ body }) => {
    checkCommands(body);
    const idOf = ({ name }) => world.commands.find((known) => known.name === name)?.id ?? world.newId();
    world.commands = body.map((command) => ({ ...command, id: idOf(command), application_id: world.bot.id }));
    return world.commands;
  };
  const openDirect = ({ body }) => {
    const user = world.users.get(body.recipient_id);
    demand(user, "recipient_id is nobody");
    user.direct ??= world.addChannel("direct", { type: CHANNEL.dm, with: user });
    return channelJson(world, user.direct);
  };
  return [
    ["POST /users/@me/channels", openDirect],
    ["GET /gateway/bot", () => ({ url: gateway.url(), shards: 1, session_start_limit })],
    ["GET /applications/@me", () => applicationJson(world)],
    ["GET /users/@me", () => userJson(world.bot)],
    ["GET /users/@me/guilds", () => (world.invited ? [guildJson(world)] : [])],
    [`GET /guilds/${world.guildId}`, () => guildJson(world)],
    [`GET /guilds/${world.guildId}/members/:user`, member],
    [`PUT /applications/${world.bot.id}/commands`, register],
  ];
}

export function channelRoutes(world: World): Route[] {
  function channelFor({ params }, ...needs: bigint[]) {
    const channel = world.channels.get(params.channel);
    if (!channel) throw new ApiError(404, 10003, "Unknown Channel");
    const held = botPermissions(world, channel);
    if (!(held & Permission.ViewChannel)) throw new ApiError(403, 50001, "Missing Access");
    if (needs.some((bit) => !(held & bit))) throw new ApiError(403, 50013, "Missing Permissions");
    return channel;
  }

  function messageFor(call, ...needs: bigint[]) {
    const message = channelFor(call, ...needs).messages.get(call.params.message);
    if (!message) throw new ApiError(404, 10008, "Unknown Message");
    return message;
  }

  function changeable(message) {
    if (message.channel.archived) throw new ApiError(400, 50083, "Thread is archived");
    return message;
  }

  function unlocked(channel) {
    if (channel.locked) throw new ApiError(403, 160005, "Thread is locked");
    return channel;
  }

  function toUpload({ files }) {
    if (files.length > 0 && world.uploadsLimited) throw new ApiError(403, 400001, "Uploads are limited");
    return files.length > 0 ? [Permission.AttachFiles] : [];
  }

  function post(call) {
    const { body, files } = call;
    const send = channelFor(call).parent ? Permission.SendMessagesInThreads : Permission.SendMessages;
    const channel = unlocked(channelFor(call, send, ...toUpload(call)));
    if (channel.type === CHANNEL.forum) throw new ApiError(400, 50008, "Not a text channel", true);
    demand(!(body.flags & EPHEMERAL), "only an interaction's answer can be private");
    const earlier = body.enforce_nonce && world.nonces.get(body.nonce);
    if (earlier && Date.now() < earlier.expires) return messageJson(world, earlier.message);
    if (body.message_reference && !channel.messages.has(body.message_reference.message_id)) {
      demand(body.message_reference.fail_if_not_exists === false, "message_reference is unknown");
      body.message_reference = undefined;
    }
    const message = world.post(channel, world.bot, body, files);
    if (body.nonce) world.nonces.set(body.nonce, { message, expires: Date.now() + NONCE_MS });
    return messageJson(world, message);
  }

  function edit(call) {
    const message = changeable(messageFor(call, ...toUpload(call)));
    if (message.author !== world.bot) throw new ApiError(403, 50005, "Not the bot's message", true);
    return messageJson(world, world.edit(message, call.body, call.files));
  }

  function history(call) {
    const channel = channelFor(call);
    const { limit = 50, before, after } = call.query;
    demand(limit >= 1 && limit <= 100, "limit must be 1 to 100");
    demand(!(before && after), "before and after exclude each other");
    if (!(botPermissions(world, channel) & Permission.ReadMessageHistory)) return [];
    const all = [...channel.messages.values()];
    if (world.slowThreads && channel.parent && all.length === 1) return [];
    const page = after
      ? all.filter(({ id }) => BigInt(id) > BigInt(after)).slice(0, limit)
      : all.filter(({ id }) => !before || BigInt(id) < BigInt(before)).slice(-limit);
    return page.reverse().map((message) => messageJson(world, message));
  }

  function openThread(call) {
    const message = messageFor(call, Permission.CreatePublicThreads);
    const { name, auto_archive_duration = 1440 } = call.body;
    sized(name, 1, 100, "name");
    demand([60, 1440, 4320, 10080].includes(auto_archive_duration), "auto_archive_duration is not on offer");
    if (message.channel.type !== CHANNEL.text) throw new ApiError(400, 50024, "Wrong channel type", true);
    // Even if it has been deleted, which is the harsher of two readings.
    if (message.hadThread) throw new ApiError(400, 160004, "A thread exists for this message");
    return channelJson(world, world.openThread(message, name));
  }

  function editThread(call) {
    const thread = unlocked(channelFor(call, Permission.SendMessagesInThreads));
    demand(thread.parent && typeof call.body.archived === "boolean", "the bot may only archive or reopen");
    world.setArchived(thread, call.body.archived);
    return channelJson(world, thread);
  }

  const react = (change: "add" | "delete") => (call) => {
    const { emoji } = call.params;
    if (!/^\p{Extended_Pictographic}/u.test(emoji)) throw new ApiError(400, 10014, "Unknown Emoji", true);
    changeable(messageFor(call, Permission.AddReactions)).reactions[change](emoji);
  };

  function pin(call) {
    messageFor(call, Permission.PinMessages).pinned = true;
  }

  const oneMessage = "/channels/:channel/messages/:message";
  return [
    ["GET /channels/:channel", (call) => channelJson(world, channelFor(call))],
    ["PATCH /channels/:channel", editThread, "thread"],
    ["DELETE /channels/:channel", (call) => channelFor(call, Permission.ManageThreads)],
    ["GET /channels/:channel/messages", history, "history"],
    ["POST /channels/:channel/messages", post, "post"],
    ["PUT /channels/:channel/messages/pins/:message", pin],
    [`PATCH ${oneMessage}`, edit, "edit"],
    [`DELETE ${oneMessage}`, (call) => world.remove(messageFor(call)), "remove"],
    [`POST ${oneMessage}/threads`, openThread, "thread"],
    [`PUT ${oneMessage}/reactions/:emoji/@me`, react("add"), "react"],
    [`DELETE ${oneMessage}/reactions/:emoji/@me`, react("delete"), "react"],
  ];
}
