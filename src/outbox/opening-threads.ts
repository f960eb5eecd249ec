// A teams post starts a score thread. People can write in it before the bot has managed to note it down, and
// under the post's other pages too.
import { showDate } from "../base/dates.js";
import type { Adapter } from "../chat/adapter.js";
import type { Place, Platform } from "../chat/message.js";
import { type Db, transact } from "../db/db.js";
import type { Channel, League } from "../league/league.js";
import { announceOpener } from "../league/posts.js";
import { addThread, findThread, type Thread } from "../league/scores/threads.js";
import { weekById } from "../league/week/finding.js";
import { findPage, sentPages } from "./rows.js";

/** Opens the thread, or finds it open, and stores it. False if it was stored already, or is not wanted. */
export async function startThread(
  league: League,
  adapter: Adapter,
  { id, platform, externalId: channelId }: Channel,
  weekId: number,
  starterId: string,
): Promise<boolean> {
  const { db } = league;
  const { state, date } = weekById(league, weekId);
  if (state !== "paired" || findThread(db, platform, { channelId, threadId: starterId })) return false;
  await adapter.openThread(channelId, starterId, `Scores, ${showDate(date)}`);
  return transact(db, () => {
    const added = addThread(db, id, weekId, starterId);
    if (added) announceOpener(league, id, weekId);
    return added;
  });
}

/**
 * The score thread at a place. A thread that somebody has started under a later page of the teams post becomes a score
 * thread too.
 */
export function scoreThreadAt(db: Db, platform: Platform, place: Required<Place>): Thread | undefined {
  const known = findThread(db, platform, place);
  const ours = known ? undefined : findPage(db, platform, place.threadId);
  if (ours?.post.subject.kind !== "teams" || ours.page.number === 0) return known;
  addThread(db, ours.channel.id, ours.post.subject.weekId, place.threadId);
  return findThread(db, platform, place);
}

/** Whether the place is under the first page of a teams post, whose thread is read as soon as it is stored. */
export function isAboutToOpen(db: Db, platform: Platform, { threadId }: Place): boolean {
  return threadId !== undefined && findPage(db, platform, threadId)?.post.subject.kind === "teams";
}

/**
 * Given the thread under a teams post's first page, finds the places under its other pages that are not score threads
 * yet.
 */
export function placesUnderOtherPages(db: Db, { platform, channelId, starterId }: Thread): Required<Place>[] {
  const ours = findPage(db, platform, starterId);
  return (ours?.page.number === 0 ? sentPages(db, ours.post) : [])
    .map(({ externalId }) => ({ channelId, threadId: externalId }))
    .filter((place) => !findThread(db, platform, place));
}
