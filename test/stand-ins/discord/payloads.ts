// The world as Discord's API writes it.
import { PermissionFlagsBits as Permission } from "discord.js";
import { mentionedIds } from "./reading.js";
import { CHANNEL, type World } from "./world.js";

const EVERYONE = [
  Permission.ViewChannel,
  Permission.SendMessages,
  Permission.SendMessagesInThreads,
  Permission.CreatePublicThreads,
  Permission.ReadMessageHistory,
  Permission.AddReactions,
  Permission.AttachFiles,
  Permission.MentionEveryone,
].reduce((all, bit) => all | bit);
const LONG_AGO = "2020-01-01T00:00:00.000000+00:00";
const MESSAGE_CONTENT_FLAG = 1 << 19;

const timestamp = (ms: number) => new Date(ms).toISOString().replace("Z", "000+00:00");

function deniedToBot(world: World, channel): bigint {
  const { denied, barred } = channel.parent ?? channel;
  return denied | (barred ? EVERYONE : 0n) | (world.historyRefused ? Permission.ReadMessageHistory : 0n);
}

export function botPermissions(world: World, channel): bigint {
  return (EVERYONE | (world.mayPin ? Permission.PinMessages : 0n)) & ~deniedToBot(world, channel);
}

export function userPermissions({ admin, manageChannels }): bigint {
  return EVERYONE | (admin ? Permission.ManageGuild : 0n) | (manageChannels ? Permission.ManageChannels : 0n);
}

export function userJson({ id, name, bot }) {
  return {
    id,
    username: `user${id}`,
    global_name: name,
    discriminator: "0",
    avatar: null,
    ...(bot && { bot }),
  };
}

export function memberJson(world: World, user) {
  const roles = user.admin ? [world.adminRoleId] : [];
  return { roles, nick: user.nickname ?? null, joined_at: LONG_AGO, flags: 0, deaf: false, mute: false };
}

export function applicationJson({ bot, messageContent, publicBot }: World) {
  return {
    id: bot.id,
    name: bot.name,
    bot_public: publicBot,
    flags: messageContent ? MESSAGE_CONTENT_FLAG : 0,
  };
}

export function channelJson(world: World, channel) {
  const { id, name, type, parent, archived = false, locked = false } = channel;
  if (type === CHANNEL.dm) return { id, type, recipients: [] };
  const common = { id, name, type, guild_id: world.guildId, parent_id: parent?.id ?? null };
  if (parent) {
    const times = { auto_archive_duration: 1440, archive_timestamp: LONG_AGO };
    return { ...common, owner_id: world.bot.id, thread_metadata: { archived, locked, ...times } };
  }
  const overwrite = { id: world.bot.id, type: 1, allow: "0", deny: String(deniedToBot(world, channel)) };
  return { ...common, position: 0, permission_overwrites: [overwrite] };
}

export function guildJson(world: World) {
  const role = (id, name, bits) => ({ id, name, permissions: String(bits), position: 0, flags: 0 });
  return {
    id: world.guildId,
    name: "Stand-in",
    owner_id: world.owner.id,
    features: [],
    roles: [
      role(world.guildId, "@everyone", EVERYONE),
      role(world.adminRoleId, "Admins", Permission.ManageGuild),
      { ...role(world.botRoleId, world.bot.name, 0n), managed: true, tags: { bot_id: world.bot.id } },
    ],
  };
}

/** Archived threads are left out. */
export function guildCreateJson(world: World) {
  const open = [...world.channels.values()].filter(({ type, archived }) => type !== CHANNEL.dm && !archived);
  return {
    ...guildJson(world),
    unavailable: false,
    joined_at: LONG_AGO,
    members: [{ ...memberJson(world, world.bot), user: userJson(world.bot) }],
    channels: open.filter(({ parent }) => !parent).map((channel) => channelJson(world, channel)),
    threads: open.filter(({ parent }) => parent).map((channel) => channelJson(world, channel)),
  };
}

/** Keeps the file, to be fetched from the address that this gives it. */
export function attachmentJson(world: World, file) {
  const id = world.newId();
  const url = `${world.origin}/attachments/${id}`;
  world.attachments.set(id, file);
  return { id, filename: file.name, size: file.size ?? file.bytes.length, url, proxy_url: url };
}

/** As history gives it: with no member, no guild_id and no nonce. */
export function messageJson(world: World, message, readable = world.messageContent) {
  const { id, type, channel, author, content, flags, editedAt, replyTo } = message;
  const mentions = mentionedIds(content).flatMap((userId) => world.users.get(userId) ?? []);
  const shown = readable || author === world.bot || mentions.includes(world.bot);
  return {
    id,
    type,
    flags,
    channel_id: channel.id,
    author: userJson(author),
    content: shown ? content : "",
    components: message.components,
    attachments: shown ? message.files.map((file) => attachmentJson(world, file)) : [],
    embeds: [],
    mentions: mentions.map(userJson),
    mention_roles: [],
    timestamp: timestamp(message.postedAt),
    edited_timestamp: editedAt ? timestamp(editedAt) : null,
    ...(replyTo && { message_reference: { message_id: replyTo } }),
  };
}

export function eventJson(world: World, event: string, subject, readable: boolean) {
  if (!event.startsWith("MESSAGE")) return channelJson(world, subject);
  const where = { guild_id: world.guildId, channel_id: subject.channel.id };
  if (event === "MESSAGE_DELETE") return { ...where, id: subject.id };
  if (event === "MESSAGE_DELETE_BULK") return { ...where, ids: subject.ids };
  return { ...messageJson(world, subject, readable), ...where, member: memberJson(world, subject.author) };
}
