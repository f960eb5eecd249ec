import type { App } from "@slack/bolt";
import type { Host, ThreadMessage } from "../../chat/adapter.js";
import { channelIdOf, messageIdOf } from "./ids.js";
import type { People } from "./people.js";
import type { Session } from "./session.js";
import { textIn } from "./text-in.js";

/** What events and history have in common. */
interface SlackMessage {
  ts?: string;
  thread_ts?: string;
  subtype?: string;
  user?: string;
  bot_id?: string;
  text?: string;
  edited?: { ts?: string };
}

/** The subtypes that a person types: any other is a notice of Slack's own. */
const TYPED = [undefined, "file_share", "thread_broadcast"];

/** Nothing, unless it is a person's reply in a thread. */
export async function threadMessage(
  people: People,
  channelId: string,
  { ts, thread_ts, subtype, user, bot_id, text = "", edited }: SlackMessage,
): Promise<ThreadMessage | undefined> {
  if (!ts || !thread_ts || thread_ts === ts || !user || bot_id || !TYPED.includes(subtype)) return undefined;
  const postedAt = Number(ts) * 1000;
  return {
    id: messageIdOf(channelId, ts),
    place: { channelId, threadId: messageIdOf(channelId, thread_ts) },
    author: { id: user, name: await people.nameOf(user) },
    isAdmin: () => people.isAdmin(user),
    text: textIn(text),
    postedAt,
    // An edit's time may be cut to the whole second, which would put a quick one before its own message.
    editedAt: edited?.ts ? Math.max(Number(edited.ts) * 1000, postedAt + 0.001) : null,
  };
}

export function listenToMessages(app: App, { identity, people }: Session, host: Host): void {
  app.event("message", async ({ event }) => {
    const channelId = channelIdOf(identity.team, event.channel);
    if (event.subtype === "message_deleted") return host.deleted([messageIdOf(channelId, event.deleted_ts)]);
    const raw: SlackMessage = event.subtype === "message_changed" ? event.message : event;
    // This is what a deleted message becomes when it has replies.
    if (raw.subtype === "tombstone" && raw.ts) return host.deleted([messageIdOf(channelId, raw.ts)]);
    const message = await threadMessage(people, channelId, raw);
    if (message) await host.heard(message);
  });
}
