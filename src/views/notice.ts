import { command, type Message, note, paragraph } from "../chat/message.js";
import type { Notice, Shared } from "../db/schema/index.js";
import type { League } from "../league/league.js";
import { mentionOrganisers, mentionPlayers } from "./mentions.js";

export function noticeView(
  league: League,
  { text, to = [], organisersToo, example, answers }: Notice,
): Message {
  const names = to === "organisers" ? mentionOrganisers(league) : mentionPlayers(league, to);
  const blocks = [paragraph(text)];
  if (example) blocks.push(paragraph("Try ", command(example)));
  if (names.length > 0) blocks.push(paragraph("For ", ...names));
  if (organisersToo) blocks.push(paragraph("For the organisers: ", ...mentionOrganisers(league)));
  return { blocks, buttons: answers };
}

/**
 * Converts a private answer into the form in which the outbox stores it for sharing with the channel. Its
 * buttons are dropped.
 */
export function toSharedPost({ blocks, file }: Message, sharer: string): Shared {
  return {
    blocks: [...blocks, note(`Shared by ${sharer}.`)],
    picture: file && { name: file.name, alt: file.alt, base64: Buffer.from(file.bytes).toString("base64") },
  };
}

export function sharedView({ blocks, picture }: Shared): Message {
  return {
    blocks,
    file: picture && { name: picture.name, alt: picture.alt, bytes: Buffer.from(picture.base64, "base64") },
  };
}
