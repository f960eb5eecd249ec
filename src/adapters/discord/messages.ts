import { setTimeout as sleep } from "node:timers/promises";
import { MessageType, PermissionFlagsBits, RateLimitError, type REST, Routes } from "discord.js";
import { z } from "zod";
import type { Log } from "../../base/log.js";
import { messageOf } from "../../base/refusal.js";
import { failedAs, type HeardMessage } from "../../chat/adapter.js";
import type { Place } from "../../chat/message.js";
import { toDeliveryError } from "./errors.js";
import { allows, fetchAccess } from "./permissions.js";
import { messageText, nameOf } from "./text-in.js";

const PAGE_SIZE = 100;

const Person = z.object({
  id: z.string(),
  username: z.string(),
  global_name: z.string().nullish(),
  bot: z.boolean().optional(),
});

/** What the bot reads of a message, whether it came as an event or from history. */
export const Message = z.object({
  id: z.string(),
  channel_id: z.string(),
  type: z.number(),
  author: Person,
  member: z.object({ nick: z.string().nullish() }).optional(),
  content: z.string(),
  attachments: z.array(z.unknown()).default([]),
  mentions: z.array(Person).default([]),
  timestamp: z.string(),
  edited_timestamp: z.string().nullish(),
  message_reference: z.object({ message_id: z.string().optional() }).optional(),
});
export type Message = z.infer<typeof Message>;

export type AdminCheck = (channelId: string, userId: string) => Promise<boolean>;

/**
 * Looks up whether someone is an admin, because a message, unlike an interaction, comes without its author's
 * permissions.
 */
export function createAdminCheck(rest: REST, log: Log): AdminCheck {
  return async (channelId, userId) => {
    try {
      return allows((await fetchAccess(rest, channelId, userId)).held, PermissionFlagsBits.ManageGuild);
    } catch (error) {
      const fault = toDeliveryError(error, { channelId }, []);
      if (failedAs(fault, "busy", "unsure")) throw fault;
      log.warn({ userId, cause: messageOf(error) }, "Could not look up a Discord member's permissions");
      return false;
    }
  };
}

/**
 * Whether a person typed the message. Discord's own notices, such as of a renamed thread, also name a person as their
 * author.
 */
export function isTypedByPerson({ author, type }: Message): boolean {
  return !author.bot && (type === MessageType.Default || type === MessageType.Reply);
}

export function toHeardMessage(
  message: Message,
  place: Place,
  isAdmin: AdminCheck,
  botId: string,
): HeardMessage {
  const { id, author, content, edited_timestamp } = message;
  const words = content.replace(new RegExp(`<@!?${botId}>[,:]? *`, "g"), "");
  return {
    id,
    place,
    author: { id: author.id, name: nameOf(author, message.member?.nick) },
    isAdmin: () => isAdmin(place.channelId, author.id),
    text: messageText(words, message.mentions),
    mentionsBot: words !== content,
    hasFile: message.attachments.length > 0,
    postedAt: epochMs(message.timestamp),
    editedAt: edited_timestamp ? epochMs(edited_timestamp) : null,
  };
}

/** A channel's messages from `since` on, oldest first. */
export async function readMessages(rest: REST, channelId: string, since = 0): Promise<Message[]> {
  const messages: Message[] = [];
  const isWanted = ({ timestamp }: Message) => epochMs(timestamp) >= since;
  for (;;) {
    const page = await readPage(rest, channelId, messages.at(-1)?.id);
    messages.push(...page.filter(isWanted));
    if (page.length < PAGE_SIZE || !page.every(isWanted)) return messages.reverse();
  }
}

async function readPage(rest: REST, channelId: string, before?: string): Promise<Message[]> {
  const query = new URLSearchParams({ limit: String(PAGE_SIZE), ...(before && { before }) });
  try {
    return z.array(Message).parse(await rest.get(Routes.channelMessages(channelId), { query }));
  } catch (error) {
    // A long thread would meet the rate limit at the same page on every attempt, so later pages wait the limit out.
    if (!(before && error instanceof RateLimitError)) throw error;
    await sleep(error.retryAfter);
    return readPage(rest, channelId, before);
  }
}

/** Discord gives microseconds, which Date.parse drops. */
function epochMs(timestamp: string): number {
  return Date.parse(timestamp) + Number(`0.${/\.\d{3}(\d+)/.exec(timestamp)?.[1] ?? 0}`);
}
