// Changes to one of a league's channels.
import { eq, inArray } from "drizzle-orm";
import { type Db, transact } from "../db/db.js";
import { channels, pages, posts, type Subject, scoreMessages, threads } from "../db/schema/index.js";
import type { Channel, League } from "./league.js";

/** Sets whom the channel's sign-up posts notify. */
export function setPing({ db }: League, channel: Channel, ping: Channel["ping"]): void {
  db.update(channels).set({ ping }).where(eq(channels.id, channel.id)).run();
}

/** Follows a channel to the new ids that its platform has given it and everything in it. */
export function moveChannel(db: Db, channel: Channel, newId: (oldId: string) => string): void {
  const newSubject = (subject: Subject): Subject =>
    subject.kind === "pointer"
      ? {
          ...subject,
          externalId: newId(subject.externalId),
          threadId: subject.threadId && newId(subject.threadId),
        }
      : subject;

  transact(db, () => {
    db.update(channels)
      .set({ externalId: newId(channel.externalId) })
      .where(eq(channels.id, channel.id))
      .run();
    for (const { id, externalId, starterId } of db
      .select()
      .from(threads)
      .where(eq(threads.channelId, channel.id))
      .all()) {
      db.update(threads)
        .set({ externalId: newId(externalId), starterId: newId(starterId) })
        .where(eq(threads.id, id))
        .run();
    }
    const ownThreads = db.select({ id: threads.id }).from(threads).where(eq(threads.channelId, channel.id));
    for (const { id, externalId } of db
      .select()
      .from(scoreMessages)
      .where(inArray(scoreMessages.threadId, ownThreads))
      .all()) {
      db.update(scoreMessages)
        .set({ externalId: externalId && newId(externalId) })
        .where(eq(scoreMessages.id, id))
        .run();
    }
    for (const { id, subject, attempt } of db
      .select()
      .from(posts)
      .where(eq(posts.channelId, channel.id))
      .all()) {
      const place = attempt && {
        channelId: newId(attempt.place.channelId),
        threadId: attempt.place.threadId && newId(attempt.place.threadId),
      };
      db.update(posts)
        .set({ subject: newSubject(subject), attempt: attempt && place && { ...attempt, place } })
        .where(eq(posts.id, id))
        .run();
      for (const { externalId } of db.select().from(pages).where(eq(pages.postId, id)).all()) {
        db.update(pages)
          .set({ externalId: newId(externalId) })
          .where(eq(pages.externalId, externalId))
          .run();
      }
    }
  });
}
