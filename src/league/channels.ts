// Changes a league channel's own settings, and follows a channel whose ids have changed.

import { type Db, transact } from "../db/db.js";
import { findRows, updateRows } from "../db/rows.js";
import { channels, pages, posts, type Subject, scoreMessages, threads } from "../db/schema/index.js";
import type { Channel, League } from "./league.js";

/** Sets whom the channel's sign-up posts notify. */
export function setPing({ db }: League, channel: Channel, ping: Channel["ping"]): void {
  updateRows(db, channels, { id: channel.id }, { ping });
}

/**
 * Rewrites the stored ids of a channel and of its threads and messages, after the platform has given them all
 * new ids.
 */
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
    updateRows(db, channels, { id: channel.id }, { externalId: newId(channel.externalId) });
    for (const { id, externalId, starterId } of findRows(db, threads, { channelId: channel.id })) {
      updateRows(db, threads, { id }, { externalId: newId(externalId), starterId: newId(starterId) });
      for (const message of findRows(db, scoreMessages, { threadId: id }))
        if (message.externalId)
          updateRows(db, scoreMessages, { id: message.id }, { externalId: newId(message.externalId) });
    }

    for (const { id, subject, attempt } of findRows(db, posts, { channelId: channel.id })) {
      const place = attempt && {
        channelId: newId(attempt.place.channelId),
        threadId: attempt.place.threadId && newId(attempt.place.threadId),
      };
      const moved = { subject: newSubject(subject), attempt: attempt && place && { ...attempt, place } };
      updateRows(db, posts, { id }, moved);
      for (const { externalId } of findRows(db, pages, { postId: id })) {
        updateRows(db, pages, { externalId }, { externalId: newId(externalId) });
      }
    }
  });
}
