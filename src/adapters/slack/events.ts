import type { App } from "@slack/bolt";
import type { HeardMessage, Host } from "../../chat/adapter.js";
import { channelIdOf, messageIdOf } from "./ids.js";
import { followChannel } from "./moved-channels.js";
import type { Session } from "./session.js";
import { textIn } from "./text-in.js";

/** The fields that a message has both in an event and in history. */
interface SlackMessage {
  ts?: string;
  thread_ts?: string;
  subtype?: string;
  user?: string;
  bot_id?: string;
  text?: string;
  edited?: { ts?: string };
  files?: unknown[];
}

/** The subtypes that a person types: any other is a notice of Slack's own. */
const TYPED = [undefined, "file_share", "thread_broadcast"];

/** A Slack message as the core takes it. Undefined unless a person typed it. */
export async function heardMessage(
  { people, identity }: Session,
  channelId: string,
  { ts, thread_ts, subtype, user, bot_id, text = "", edited, files = [] }: SlackMessage,
): Promise<HeardMessage | undefined> {
  if (!ts || !user || bot_id || !TYPED.includes(subtype)) return undefined;
  if (user === identity.botUserId) return undefined;
  const postedAt = Number(ts) * 1000;
  const words = text.replace(new RegExp(`<@${identity.botUserId}(\\|[^<>]*)?>[,:]? *`, "g"), "");
  return {
    id: messageIdOf(channelId, ts),
    place:
      thread_ts && thread_ts !== ts
        ? { channelId, threadId: messageIdOf(channelId, thread_ts) }
        : { channelId },
    author: { id: user, name: await people.nameOf(user) },
    isAdmin: () => people.isAdmin(user),
    // The message box turns a dash at the start of a line into a bullet, and a dash can be a pick-up.
    text: textIn(words).replace(/^• /gm, "- "),
    mentionsBot: words !== text,
    hasFile: files.length > 0,
    postedAt,
    // An edit's time may be cut to the whole second, which would put a quick edit before the message that it changes.
    editedAt: edited?.ts ? Math.max(Number(edited.ts) * 1000, postedAt + 0.001) : null,
  };
}

export function listenToMessages(app: App, session: Session, host: Host): void {
  const { identity } = session;
  app.event("message", async ({ event }) => {
    const channelId = channelIdOf(identity.team, event.channel);
    if (event.subtype === "message_deleted") return host.deleted([messageIdOf(channelId, event.deleted_ts)]);
    // An app without the member_joined_channel event still learns from this notice that the bot was invited.
    if (event.subtype === "channel_join" && event.user === identity.botUserId)
      return host.accessChanged(channelId);
    const raw: SlackMessage = event.subtype === "message_changed" ? event.message : event;
    // A deleted message that has replies is not removed, but changed into a tombstone.
    if (raw.subtype === "tombstone" && raw.ts) return host.deleted([messageIdOf(channelId, raw.ts)]);
    const message = await heardMessage(session, channelId, raw);
    if (message) await host.heard(message);
  });

  app.event("member_joined_channel", async ({ event }) => {
    if (event.user === identity.botUserId) host.accessChanged(channelIdOf(identity.team, event.channel));
  });

  app.event("channel_id_changed", async ({ event }) =>
    followChannel(session, host, event.old_channel_id, event.new_channel_id),
  );
}
