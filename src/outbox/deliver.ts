// Brings one post on one platform into line with the database, without ever sending a page twice.
import { createHash, randomUUID } from "node:crypto";
import { giveWay } from "../base/paced.js";
import { type Adapter, DeliveryError, failedAs } from "../chat/adapter.js";
import type { Page, Place } from "../chat/message.js";
import { paginate } from "../chat/pages.js";
import type { Db } from "../db/db.js";
import type { Attempt } from "../db/schema/index.js";
import { stashIn } from "../db/stash.js";
import type { Channel, League } from "../league/league.js";
import { scoreMessageById } from "../league/scores/in-thread.js";
import { dropThread, threadById } from "../league/scores/threads.js";
import { weekById } from "../league/week/finding.js";
import { compose, placeOf } from "./compose.js";
import { startThread } from "./opening-threads.js";
import {
  findPage,
  forgetPage,
  noteAttempt,
  noteDelivered,
  noteDigest,
  noteSent,
  type Post,
  type SentPage,
  sentPages,
} from "./rows.js";

export async function deliverTick(
  league: League,
  adapter: Adapter,
  post: Post,
  messageId: number,
): Promise<void> {
  const { db } = league;
  const message = scoreMessageById(db, messageId);
  const thread = message?.threadId ? threadById(db, message.threadId) : undefined;
  if (thread && message?.externalId && message.outcome !== "deleted") {
    const place = { channelId: thread.channelId, threadId: thread.threadId };
    await adapter.tick(place, message.externalId, message.outcome === "scores").catch((error: unknown) => {
      // A tick waits for a lost permission only while its week is in play.
      const lapsed = failedAs(error, "barred") && weekById(league, thread.weekId).state !== "paired";
      if (!lapsed && !failedAs(error, "gone")) throw error;
    });
  }
  noteDelivered(db, post, false);
}

/**
 * Sends or edits a post's pages. A page whose file is refused goes without it, and the call then rejects so that the
 * file is tried again.
 * @param onThread Called once a new score thread is stored. People may have written in it before then.
 */
export async function deliverPost(
  league: League,
  adapter: Adapter,
  channel: Channel,
  post: Post,
  onThread: () => void,
): Promise<void> {
  const { db } = league;
  const stillOpen = post.attempt && (await findInterruptedSend(db, adapter, post, post.attempt));
  const { message, thread, replyTo } = await compose(league, channel, post.subject, adapter.hearsThreads());
  await giveWay();
  const place = placeOf(channel, post.subject, thread);
  const wanted = message ? paginate(message, stashIn(db)) : [];
  const sent = sentPages(db, post);
  let fileFault: DeliveryError | undefined;

  async function put(number: number, page: Page): Promise<string> {
    const standing = sent.find((known) => known.number === number);
    const retry = stillOpen && stillOpen.number === number ? stillOpen : null;
    try {
      return (
        (standing && (await update(db, adapter, place, standing, page))) ??
        (await send(db, adapter, post, page, { number, place, replyTo }, retry))
      );
    } catch (error) {
      if (!(page.file && error instanceof DeliveryError && error.blamesFile)) throw error;
      fileFault = error;
      return put(number, { ...page, file: undefined });
    }
  }

  const ids: string[] = [];
  try {
    for (const [number, page] of wanted.entries()) ids.push(await put(number, page));
  } catch (error) {
    if (!failedAs(error, "gone")) throw error;
    // The thread has been deleted. A reply to stray scores is dropped, and any other post is tried again outside that
    // thread.
    if (post.subject.kind === "pointer") return noteDelivered(db, post, false);
    if (thread) dropThread(league, thread);
    throw error;
  }
  for (const page of sent.filter(({ number }) => number >= wanted.length))
    await takeDown(db, adapter, place, page);

  const [starterId] = ids;
  if (starterId && post.subject.kind === "teams") {
    const started = await startThread(league, adapter, channel, post.subject.weekId, starterId).catch(
      async (error: unknown) => {
        // The first page has been deleted, or cannot have a thread again, so the next attempt posts it afresh.
        if (failedAs(error, "gone"))
          await takeDown(db, adapter, place, { postId: post.id, number: 0, externalId: starterId });
        throw error;
      },
    );
    if (started) onThread();
  }
  if (starterId && post.subject.kind === "board" && !sent.some(({ externalId }) => externalId === starterId))
    // A pin is a convenience that the bot may lack the permission for, so it gets one try and troubles nobody.
    await adapter.pin?.(place, starterId).catch(() => {});
  if (fileFault) throw fileFault;
  noteDelivered(db, post, post.key !== null && wanted.length > 0);
}

async function takeDown(
  db: Db,
  adapter: Adapter,
  place: Place,
  page: Omit<SentPage, "digest">,
): Promise<void> {
  await adapter.remove(place, page.externalId);
  forgetPage(db, page);
}

function digestOf({ file, ...text }: Page): string {
  return createHash("sha1")
    .update(JSON.stringify(text))
    .update(file?.bytes ?? "")
    .digest("base64url");
}

/**
 * Looks for the message that an interrupted send may have left, and records it. Gives the attempt back if there is
 * none.
 */
async function findInterruptedSend(
  db: Db,
  adapter: Adapter,
  post: Post,
  attempt: Attempt,
): Promise<Attempt | null> {
  const { place, page, key, replyTo, since, number, digest } = attempt;
  const found = await adapter.find(place, page, { key, replyTo }, since).catch((error: unknown) => {
    // Where the bot may not read the history, it is better to risk posting twice than never to post.
    if (failedAs(error, "barred", "gone")) return undefined;
    throw error;
  });
  if (found === undefined || findPage(db, adapter.platform, found)) return attempt;
  noteSent(db, { postId: post.id, number, externalId: found, digest });
  return null;
}

/** Edits a page if it has changed, and gives its id. Gives undefined if somebody has deleted the page. */
async function update(
  db: Db,
  adapter: Adapter,
  place: Place,
  standing: SentPage,
  page: Page,
): Promise<string | undefined> {
  const digest = digestOf(page);
  if (digest === standing.digest) return standing.externalId;
  // The digest is cleared until the edit is confirmed, so that the edit is made again after a crash.
  noteDigest(db, standing, "");
  try {
    await adapter.edit(place, standing.externalId, page);
  } catch (error) {
    if (!failedAs(error, "gone")) throw error;
    forgetPage(db, standing);
    return undefined;
  }
  noteDigest(db, standing, digest);
  return standing.externalId;
}

async function send(
  db: Db,
  adapter: Adapter,
  post: Post,
  page: Page,
  target: Pick<Attempt, "number" | "place" | "replyTo">,
  earlier: Attempt | null,
): Promise<string> {
  const { number, place, replyTo } = target;
  const key = earlier?.key ?? randomUUID().slice(0, 23);
  const digest = digestOf(page);
  noteAttempt(db, post, {
    ...target,
    key,
    digest,
    since: earlier?.since ?? Date.now(),
    page: { ...page, file: undefined },
  });
  const externalId = await adapter.post(place, page, { key, replyTo }).catch((error: unknown) => {
    if (!earlier && failedAs(error, "busy", "barred", "gone", "rejected")) noteAttempt(db, post, null);
    throw error;
  });
  // Under an earlier attempt's key, the platform may have answered with what that attempt posted.
  const sent = {
    postId: post.id,
    number,
    externalId,
    digest: earlier && earlier.digest !== digest ? "" : digest,
  };
  noteSent(db, sent);
  return (await update(db, adapter, place, sent, page)) ?? externalId;
}
