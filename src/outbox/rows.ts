// The outbox's rows. Only the note made before a send waits for the disk, because notes made after it are safe to lose.
import { and, eq, exists, inArray, sql } from "drizzle-orm";
import type { Platform } from "../chat/message.js";
import { type Db, perDatabase, transact, transactLightly } from "../db/db.js";
import { deleteRows, findRow, findRows, insertOrUpdate, updateRows } from "../db/rows.js";
import { type Attempt, channels, pages, posts, weeks } from "../db/schema/index.js";
import { type Channel, channelsOf } from "../league/league.js";

export type Post = typeof posts.$inferSelect;
export type SentPage = typeof pages.$inferSelect;

/** The condition is written as literal SQL, so that SQLite sees that the partial index applies. */
const isStale = sql`${posts.stale} > 0`;

const staleQuery = perDatabase((db) => {
  const isOfKind = sql`(${posts.key} is not null and ${posts.key} glob 'tick:*') = ${sql.placeholder("ticks")}`;
  const posted = exists(db.select().from(pages).where(eq(pages.postId, posts.id))).mapWith(Boolean);
  return db
    .select({ id: posts.id, posted })
    .from(posts)
    .where(and(eq(posts.channelId, sql.placeholder("id")), isStale, isOfKind))
    .prepare();
});

/** A channel's unsent ticks, or else its other posts that have unsent changes, oldest first. */
export function stalePosts(db: Db, channel: Channel, ticks: boolean): { id: number; posted: boolean }[] {
  return staleQuery(db)
    .all({ id: channel.id, ticks: Number(ticks) })
    .sort((a, b) => a.id - b.id);
}

export function postById(db: Db, id: number): Post | undefined {
  return findRow(db, posts, { id });
}

/** A league's channels, or else every channel that has something to send. */
export function channelsToServe(db: Db, leagueId: number | undefined): Channel[] {
  if (leagueId !== undefined) return channelsOf({ db, id: leagueId });
  return db
    .select()
    .from(channels)
    .where(inArray(channels.id, db.select({ id: posts.channelId }).from(posts).where(isStale)))
    .all();
}

/** The platform's own ids of every league's channel on it. */
export function channelIdsOn(db: Db, platform: Platform): string[] {
  return findRows(db, channels, { platform }).map(({ externalId }) => externalId);
}

export function teamsPosts(db: Db, weekId: number): { post: Post; channel: Channel }[] {
  return db
    .select({ post: posts, channel: channels })
    .from(weeks)
    .innerJoin(channels, eq(channels.leagueId, weeks.leagueId))
    .innerJoin(posts, and(eq(posts.channelId, channels.id), eq(posts.key, `teams:${weekId}`)))
    .where(eq(weeks.id, weekId))
    .all();
}

export function sentPages(db: Db, post: Post): SentPage[] {
  return findRows(db, pages, { postId: post.id });
}

export function noteAttempt(db: Db, post: Post, attempt: Attempt | null): void {
  transact(db, () => updateRows(db, posts, { id: post.id }, { attempt }));
}

export function noteSent(db: Db, page: SentPage): void {
  transactLightly(db, () => {
    insertOrUpdate(db, pages, page);
    updateRows(db, posts, { id: page.postId }, { attempt: null });
  });
}

/** Records what a page now says. It never brings back a page that was forgotten while it was being edited. */
export function noteDigest(db: Db, { postId, number }: SentPage, digest: string): void {
  transactLightly(db, () => updateRows(db, pages, { postId, number }, { digest }));
}

/** Has every page of a post edited, changed or not. A page that was deleted unseen comes to light when its edit fails. */
export function markForRecheck(db: Db, { id }: Post): void {
  transactLightly(db, () => {
    updateRows(db, pages, { postId: id }, { digest: "" });
    updateRows(db, posts, { id }, { stale: sql`${posts.stale} + 1` });
  });
}

export function forgetPage(db: Db, { postId, number }: Pick<SentPage, "postId" | "number">): void {
  transactLightly(db, () => deleteRows(db, pages, { postId, number }));
}

/**
 * Records that a post is up to date, but for changes made since `post` was read. Without `keep`, a post with no such
 * changes is deleted.
 */
export function noteDelivered(db: Db, { id, stale }: Post, keep: boolean): void {
  transactLightly(db, () => {
    if (keep || deleteRows(db, posts, { id, stale }) === 0)
      updateRows(db, posts, { id }, { stale: sql`${posts.stale} - ${stale}` });
  });
}

/** Finds the page, post and channel of one of the bot's messages, by the platform's id for it. */
export function findPage(
  db: Db,
  platform: Platform,
  externalId: string,
): { page: SentPage; post: Post; channel: Channel } | undefined {
  return db
    .select({ page: pages, post: posts, channel: channels })
    .from(pages)
    .innerJoin(posts, eq(posts.id, pages.postId))
    .innerJoin(channels, eq(channels.id, posts.channelId))
    .where(and(eq(pages.externalId, externalId), eq(channels.platform, platform)))
    .get();
}
