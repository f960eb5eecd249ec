import type { webApi } from "@slack/bolt";
import { chunk } from "../../base/lists.js";
import {
  type Adapter,
  CLOCK_SKEW_MS,
  type Delivery,
  DeliveryError,
  type HeardMessage,
  type Sending,
} from "../../chat/adapter.js";
import type { Page, Place } from "../../chat/message.js";
import { deliveryError, unlessAlready } from "./errors.js";
import { heardMessage } from "./events.js";
import { directChannel, shareInThread, withPicture } from "./files.js";
import { addressOf, channelOf, messageIdOf, tsOf } from "./ids.js";
import { type Rendered, render } from "./render.js";
import { sendPages } from "./replies.js";
import type { Session } from "./session.js";
import { withTable } from "./tables.js";

type Listing = webApi.ConversationsRepliesResponse | webApi.ConversationsHistoryResponse;
type Listed = NonNullable<Listing["messages"]>[number];

const TICK = "white_check_mark";
const PAGE_SIZE = 200;
const LOOK_UPS_AT_ONCE = 10;

export function createDelivery(sessionNow: () => Session): Delivery & Pick<Adapter, "tell" | "whisper"> {
  async function attempt<T>(call: (session: Session) => Promise<T>): Promise<T> {
    try {
      return await call(sessionNow());
    } catch (error) {
      throw deliveryError(error);
    }
  }

  return {
    post: (place, page, sending) => attempt((session) => post(session, place, page, sending)),
    find: (place, _page, sending, since) => attempt((session) => find(session, place, sending, since)),
    edit: (place, messageId, page) => attempt((session) => edit(session, place, messageId, page)),
    remove: (place, messageId) => attempt((session) => remove(session, place, messageId)),
    // Any message is a thread as soon as someone replies to it.
    async openThread() {},
    tick: (place, messageId, on) => attempt((session) => tick(session, place, messageId, on)),
    pin: (place, messageId) => attempt((session) => pin(session, place, messageId)),
    history: (thread) => attempt((session) => history(session, thread)),
    tell: (userId, page) => attempt((session) => tell(session, userId, page)),
    whisper: (place, userId, pages) =>
      sendPages(sessionNow(), { place, issuedAt: Date.now() }, userId, pages),
  };
}

/** Calls `send` with the page in the best form that Slack will take. */
function sendRendered<T>(session: Session, page: Page, send: (rendered: Rendered) => Promise<T>): Promise<T> {
  return withPicture(session, page.file, (pictureId) =>
    withTable(session, page, (drawsTable) => send(render(page, session, { pictureId, drawsTable }))),
  );
}

async function tell(session: Session, userId: string, page: Page): Promise<void> {
  const channel = await directChannel(session, userId);
  await session.web.chat.postMessage({ channel, ...render(page, session), mrkdwn: false, parse: "none" });
}

async function post(session: Session, place: Place, page: Page, { key }: Sending): Promise<string> {
  const address = addressOf(place);
  const { ts } = await sendRendered(session, page, (rendered) =>
    session.web.chat.postMessage({
      ...address,
      ...rendered,
      // Slack has no idempotency key, so the post carries the outbox's key as metadata, for `find` to look for.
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
    // The message is already posted, so a file that cannot be shared must not fail the attempt.
    await shareInThread(session, address.channel, address.thread_ts ?? ts, file).catch((error: unknown) =>
      session.log.warn(
        { file: file.name },
        `Left a file out of a Slack post. ${deliveryError(error).message}`,
      ),
    );
  }
  return messageIdOf(place.channelId, ts);
}

async function find(
  session: Session,
  place: Place,
  { key }: Sending,
  since: number,
): Promise<string | undefined> {
  const isOurs = ({ bot_id, user, metadata }: Listed): boolean => {
    const payload = metadata?.event_payload ?? {};
    const { botId, botUserId } = session.identity;
    return (bot_id === botId || user === botUserId) && "key" in payload && payload.key === key;
  };
  const oldest = (Math.max(0, since - CLOCK_SKEW_MS) / 1000).toFixed(6);
  const ts = (await read(session, place, oldest)).find(isOurs)?.ts;
  return ts && messageIdOf(place.channelId, ts);
}

async function edit(session: Session, place: Place, messageId: string, page: Page): Promise<void> {
  await sendRendered(session, page, (rendered) =>
    session.web.chat.update({
      channel: channelOf(place.channelId),
      ts: tsOf(messageId),
      ...rendered,
      parse: "none",
    }),
  );
}

function remove({ web }: Session, place: Place, messageId: string): Promise<void> {
  const message = { channel: channelOf(place.channelId), ts: tsOf(messageId) };
  return unlessAlready(["message_not_found"], web.chat.delete(message));
}

function tick({ web }: Session, place: Place, messageId: string, on: boolean): Promise<void> {
  const reaction = { channel: channelOf(place.channelId), timestamp: tsOf(messageId), name: TICK };
  return on
    ? unlessAlready(["already_reacted"], web.reactions.add(reaction))
    : unlessAlready(["no_reaction"], web.reactions.remove(reaction));
}

function pin({ web }: Session, place: Place, messageId: string): Promise<void> {
  const message = { channel: channelOf(place.channelId), timestamp: tsOf(messageId) };
  return unlessAlready(["already_pinned"], web.pins.add(message));
}

async function history(session: Session, thread: Required<Place>): Promise<HeardMessage[]> {
  const listed = await read(session, thread);
  const replies = listed.filter(({ ts }) => ts !== tsOf(thread.threadId));
  // A working listing has at least the thread's first message, so an empty listing means that the bot may not read it.
  if (listed.length === 0)
    throw new DeliveryError(
      "barred",
      "Slack shows the bot nothing of the score thread. Check that it has the channels:history scope.",
    );
  const messages: (HeardMessage | undefined)[] = [];
  for (const some of chunk(replies, LOOK_UPS_AT_ONCE)) {
    messages.push(...(await Promise.all(some.map((raw) => heardMessage(session, thread.channelId, raw)))));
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
