// The score threads that the bot knows of.
import { and, desc, eq, sql } from "drizzle-orm";
import { type Db, perDatabase, transact } from "../../db/db.js";
import { deleteRows, findRow } from "../../db/rows.js";
import { channels, pages, posts, scoreMessages, threads, weeks } from "../../db/schema/index.js";
import type { League, Platform } from "../league.js";
import { refresh } from "../posts.js";

/** A score thread, with its channel's league and external id. */
export interface Thread {
  id: number;
  weekId: number;
  leagueId: number;
  channelRowId: number;
  platform: Platform;
  channelId: string;
  threadId: string;
  starterId: string;
}

function selectThreads(db: Db) {
  return db
    .select({
      id: threads.id,
      weekId: threads.weekId,
      leagueId: channels.leagueId,
      channelRowId: channels.id,
      platform: channels.platform,
      channelId: channels.externalId,
      threadId: threads.externalId,
      starterId: threads.starterId,
    })
    .from(threads)
    .innerJoin(channels, eq(channels.id, threads.channelId));
}

const queries = perDatabase((db) => ({
  byId: selectThreads(db)
    .where(eq(threads.id, sql.placeholder("id")))
    .prepare(),
  byPlace: selectThreads(db)
    .where(
      and(
        eq(threads.externalId, sql.placeholder("threadId")),
        eq(channels.externalId, sql.placeholder("channelId")),
        eq(channels.platform, sql.placeholder("platform")),
      ),
    )
    .prepare(),
}));

export function threadById(db: Db, id: number): Thread | undefined {
  return queries(db).byId.get({ id });
}

export function findThread(
  db: Db,
  platform: Platform,
  place: { channelId: string; threadId: string },
): Thread | undefined {
  return queries(db).byPlace.get({ platform, ...place });
}

/** A week's threads, newest first. */
export function threadsOfWeek(db: Db, weekId: number): Thread[] {
  return selectThreads(db).where(eq(threads.weekId, weekId)).orderBy(desc(threads.id)).all();
}

/** The threads of weeks that are taking scores: any reopened week's first, then the newest. */
export function openThreads(db: Db, platform: Platform): Thread[] {
  return selectThreads(db)
    .innerJoin(weeks, eq(weeks.id, threads.weekId))
    .where(and(eq(channels.platform, platform), eq(weeks.state, "paired")))
    .orderBy(desc(weeks.reopenedAt), desc(threads.id))
    .all();
}

/** Makes the thread under one of the bot's messages a score thread. Returns false if it is a score thread already. */
export function addThread(db: Db, channelId: number, weekId: number, starterId: string): boolean {
  const row = { channelId, weekId, externalId: starterId, starterId };
  return db.insert(threads).values(row).onConflictDoNothing().run().changes > 0;
}

/** The thread that players are sent to: the one under the first page of the teams post, else the newest. */
export function mainThread(db: Db, channelId: number, weekId: number): Thread | undefined {
  const post = findRow(db, posts, { channelId, key: `teams:${weekId}` });
  const first = post && findRow(db, pages, { postId: post.id, number: 0 });
  const own = threadsOfWeek(db, weekId).filter(({ channelRowId }) => channelRowId === channelId);
  return own.find(({ starterId }) => starterId === first?.externalId) ?? own[0];
}

/** Forgets a thread that was deleted. Its scores stay on the cards, and the teams post gets a new thread. */
export function dropThread(league: League, thread: Thread): void {
  transact(league.db, () => {
    deleteRows(league.db, threads, { id: thread.id });
    refresh(league, "teams", { id: thread.weekId });
  });
}

/** The threads in which a message of this id is stored. */
export function threadsHolding(db: Db, platform: Platform, externalId: string): Thread[] {
  return selectThreads(db)
    .innerJoin(scoreMessages, eq(scoreMessages.threadId, threads.id))
    .where(and(eq(scoreMessages.externalId, externalId), eq(channels.platform, platform)))
    .all();
}
