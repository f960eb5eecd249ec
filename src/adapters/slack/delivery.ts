import type { webApi } from "@slack/bolt";
import { chunk } from "../../base/lists.js";
import {
  CLOCK_SKEW_MS,
  DeliveryError,
  type Place,
  type Sending,
  type ThreadMessage,
} from "../../chat/adapter.js";
import type { Page } from "../../chat/message.js";
import { deliveryError, unlessAlready } from "./errors.js";
import { threadMessage } from "./events.js";
import { shareInThread, withPicture } from "./files.js";
import { addressOf, channelOf, messageIdOf, tsOf } from "./ids.js";
import { render } from "./render.js";
import type { Session } from "./session.js";

type Listing = webApi.ConversationsRepliesResponse | webApi.ConversationsHistoryResponse;
type Listed = NonNullable<Listing["messages"]>[number];

const TICK = "white_check_mark";
const PAGE_SIZE = 200;
const LOOK_UPS_AT_ONCE = 10;

export async function post(session: Session, place: Place, page: Page, { key }: Sending): Promise<string> {
  const address = addressOf(place);
  const { ts } = await withPicture(session, page.file, (pictureId) =>
    session.web.chat.postMessage({
      ...address,
      ...render(page, session.command, pictureId),
      // Slack has no idempotency key, so `find` looks for ours.
      metadata: { event_type: "fairway_post", event_payload: { key } },
      mrkdwn: false,
      parse: "none",
      unfurl_links: false,
      unfurl_media: false,
    }),
  );
  if (!ts) throw new DeliveryError("unsure", "Slack did not say where the post went.");
  const { file } = page;
  if (file && !file.alt) {
    // The post stands whatever becomes of its file, so this must not fail the attempt.
    await shareInThread(session, address.channel, address.thread_ts ?? ts, file).catch((error: unknown) =>
      session.log.warn(
        { file: file.name },
        `Left a file out of a Slack post. ${deliveryError(error).message}`,
      ),
    );
  }
  return messageIdOf(place.channelId, ts);
}

export async function find(
  session: Session,
  place: Place,
  { key }: Sending,
  since: number,
): Promise<string | undefined> {
  const isOurs = ({ bot_id, metadata }: Listed): boolean => {
    const payload = metadata?.event_payload ?? {};
    return bot_id === session.identity.botId && "key" in payload && payload.key === key;
  };
  const oldest = (Math.max(0, since - CLOCK_SKEW_MS) / 1000).toFixed(6);
  const ts = (await read(session, place, oldest)).find(isOurs)?.ts;
  return ts && messageIdOf(place.channelId, ts);
}

export async function edit(session: Session, messageId: string, page: Page): Promise<void> {
  await withPicture(session, page.file, (pictureId) =>
    session.web.chat.update({
      channel: channelOf(messageId),
      ts: tsOf(messageId),
      ...render(page, session.command, pictureId),
      parse: "none",
    }),
  );
}

export function remove({ web }: Session, messageId: string): Promise<void> {
  const message = { channel: channelOf(messageId), ts: tsOf(messageId) };
  return unlessAlready(["message_not_found"], web.chat.delete(message));
}

export function tick({ web }: Session, messageId: string, on: boolean): Promise<void> {
  const reaction = { channel: channelOf(messageId), timestamp: tsOf(messageId), name: TICK };
  return on
    ? unlessAlready(["already_reacted"], web.reactions.add(reaction))
    : unlessAlready(["no_reaction"], web.reactions.remove(reaction));
}

export async function history(session: Session, thread: Required<Place>): Promise<ThreadMessage[]> {
  const listed = await read(session, thread);
  // A true listing has the thread's first message at least.
  if (listed.length === 0)
    throw new DeliveryError(
      "barred",
      "Slack shows the bot nothing of the score thread. Check that it has the channels:history scope.",
    );
  const messages: (ThreadMessage | undefined)[] = [];
  for (const some of chunk(listed, LOOK_UPS_AT_ONCE)) {
    messages.push(
      ...(await Promise.all(some.map((raw) => threadMessage(session.people, thread.channelId, raw)))),
    );
  }
  return messages.filter((message) => message !== undefined);
}

/** Every page of a thread, or of a channel's top-level messages. */
async function read({ web }: Session, place: Place, oldest?: string): Promise<Listed[]> {
  const { channel, thread_ts: ts } = addressOf(place);
  const messages: Listed[] = [];
  let cursor: string | undefined;
  do {
    const query = { channel, oldest, cursor, limit: PAGE_SIZE, include_all_metadata: true };
    const page: Listing = await (ts
      ? web.conversations.replies({ ...query, ts })
      : web.conversations.history(query));
    messages.push(...(page.messages ?? []));
    cursor = page.response_metadata?.next_cursor;
    if (page.has_more && !cursor)
      throw new DeliveryError("unsure", "Slack listed only some of the messages.");
  } while (cursor);
  return messages;
}
