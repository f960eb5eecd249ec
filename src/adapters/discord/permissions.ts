import { ChannelType, PermissionFlagsBits as Permission, type REST, Routes } from "discord.js";
import { z } from "zod";
import { list } from "../../base/words.js";

/** What the bot needs in a league's channel, by the names in Discord's settings. */
const NEEDED = Object.entries({
  "View Channel": Permission.ViewChannel,
  "Send Messages": Permission.SendMessages,
  "Send Messages in Threads": Permission.SendMessagesInThreads,
  "Create Public Threads": Permission.CreatePublicThreads,
  "Read Message History": Permission.ReadMessageHistory,
  "Add Reactions": Permission.AddReactions,
  "Attach Files": Permission.AttachFiles,
});

/** The permission that is needed only for a sign-up that mentions the channel or a role. */
export const MENTION_EVERYONE = "Mention @everyone, @here and All Roles";

/** The invitation also asks for these permissions, which the bot works without. */
const WELCOME = Permission.MentionEveryone | Permission.PinMessages;

export function inviteUrl(applicationId: string): string {
  const permissions = NEEDED.reduce((all, [, bit]) => all | bit, WELCOME);
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${permissions}`;
}

export function allows(held: bigint, permission: bigint): boolean {
  return (held & (permission | Permission.Administrator)) !== 0n;
}

export function missingPermissions(held: bigint): string[] {
  return NEEDED.filter(([, bit]) => !allows(held, bit)).map(([name]) => name);
}

export function howToAllow(names: readonly string[]): string {
  return `In Edit Channel > Permissions, add the bot and allow ${list(names)}.`;
}

/** Forums take no plain messages, and the chat of a voice channel has no threads. */
export function canHoldLeague(type: ChannelType): boolean {
  return type === ChannelType.GuildText || type === ChannelType.GuildAnnouncement;
}

const Bits = z.coerce.bigint();
const Channel = z.object({
  name: z.string(),
  guild_id: z.string(),
  permission_overwrites: z.array(z.object({ id: z.string(), allow: Bits, deny: Bits })).default([]),
});
const Guild = z.object({
  owner_id: z.string(),
  roles: z.array(z.object({ id: z.string(), permissions: Bits })),
});
const Member = z.object({ roles: z.array(z.string()) });

/**
 * What someone may do in a channel, worked out from roles and overwrites as Discord does it. Only an interaction comes
 * with that ready-made.
 */
export async function fetchAccess(
  rest: REST,
  channelId: string,
  userId: string,
): Promise<{ channelName: string; held: bigint }> {
  const channel = Channel.parse(await rest.get(Routes.channel(channelId)));
  const [guild, member] = await Promise.all([
    rest.get(Routes.guild(channel.guild_id)).then(Guild.parse),
    rest.get(Routes.guildMember(channel.guild_id, userId)).then(Member.parse),
  ]);
  // The role of @everyone has the server's id.
  const everyone = channel.guild_id;
  let held = guild.roles
    .filter(({ id }) => id === everyone || member.roles.includes(id))
    .reduce((all, role) => all | role.permissions, guild.owner_id === userId ? Permission.Administrator : 0n);
  for (const ids of [[everyone], member.roles, [userId]]) {
    const overwrites = channel.permission_overwrites.filter(({ id }) => ids.includes(id));
    for (const { deny } of overwrites) held &= ~deny;
    for (const { allow } of overwrites) held |= allow;
  }
  return { channelName: channel.name, held };
}
