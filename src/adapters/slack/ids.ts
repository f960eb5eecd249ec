// The core's ids are "team:channel" and "team:channel:ts", because a ts is unique only in its channel.
// A thread's id is that of its first message.
import { at } from "../../base/lists.js";
import type { Place } from "../../chat/message.js";

export function channelIdOf(team: string, channel: string): string {
  return `${team}:${channel}`;
}

export function messageIdOf(channelId: string, ts: string): string {
  return `${channelId}:${ts}`;
}

export function channelOf(id: string): string {
  return at(id.split(":"), 1);
}

export function tsOf(messageId: string): string {
  return at(messageId.split(":"), 2);
}

/** A place as the Web API's arguments name it. */
export function addressOf({ channelId, threadId }: Place): { channel: string; thread_ts?: string } {
  return { channel: channelOf(channelId), thread_ts: threadId && tsOf(threadId) };
}
