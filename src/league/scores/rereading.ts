// Scores that name no holes depend on what came before them. When that changes, they are read again.
import { and, eq, gt, isNotNull, sql } from "drizzle-orm";
import { perDatabase } from "../../db/db.js";
import { accounts, scoreMessages } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { callerOf } from "../people/accounts.js";
import { queueResponse } from "../posts.js";
import type { Entry } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import { savedBy } from "./effects.js";
import { type ScoreMessage, setReadings } from "./entering.js";
import { choiceOf, judge, type Standing } from "./judging.js";
import type { Writer } from "./reading.js";
import { setStartHole } from "./start-hole.js";
import { type Thread, threadById } from "./threads.js";

const queries = perDatabase((db) => ({
  later: db
    .select()
    .from(scoreMessages)
    .where(
      and(
        eq(scoreMessages.weekId, sql.placeholder("weekId")),
        gt(scoreMessages.postedAt, sql.placeholder("postedAt")),
        isNotNull(scoreMessages.threadId),
      ),
    )
    .orderBy(scoreMessages.postedAt, scoreMessages.id)
    .prepare(),
}));

/**
 * Brings the bot's tick and reply up to date.
 * @param isNews Whether a new message did something that is worth a reply, though it has no text for one.
 */
export function respond(
  league: League,
  thread: Thread,
  id: number,
  before: Standing | undefined,
  after: Standing,
  isNews = false,
): void {
  if ((before?.outcome === "scores") !== (after.outcome === "scores") && after.outcome !== "deleted")
    queueResponse(league, "tick", thread.channelRowId, id);
  if (isNews || before !== undefined || after.reply !== null)
    queueResponse(league, "reply", thread.channelRowId, id);
}

export function writerOf(league: League, { accountId, byOrganiser }: ScoreMessage): Writer | undefined {
  const account =
    accountId === null
      ? undefined
      : league.db.select().from(accounts).where(eq(accounts.id, accountId)).get();
  if (!account) return undefined;
  const { player } = callerOf(league, { ...account, id: account.userId });
  return { platform: account.platform, player, organiser: byOrganiser };
}

/** Reads again those messages after `since` that are about these entries. One that a tap has settled stays as it is. */
export function readAgain(
  league: League,
  week: PairedWeek,
  entryIds: readonly number[],
  since: { postedAt: number },
): void {
  const { db } = league;
  for (const message of queries(db).later.all({ weekId: week.id, postedAt: since.postedAt })) {
    const depends =
      message.outcome === "ask" ||
      (message.outcome === "scores" &&
        savedBy(league, message).some(({ entryId }) => entryIds.includes(entryId)));
    if (!depends || message.settled || message.text === "" || message.threadId === null) continue;
    const [writer, thread] = [writerOf(league, message), threadById(db, message.threadId)];
    if (!writer || !thread) continue;

    const { outcome, reply, choices, read } = judge(league, week, writer, message.text, {
      ...message,
      afresh: true,
    });
    const isStillAsked = outcome === "ask" && message.outcome === "ask";
    if (isStillAsked && JSON.stringify(choices) === JSON.stringify(message.choices ?? [])) continue;
    db.update(scoreMessages).set({ outcome, reply, choices }).where(eq(scoreMessages.id, message.id)).run();
    if (!isStillAsked) setReadings(league, { message, how: "posted", at: message.postedAt }, choiceOf(read));
    respond(league, thread, message.id, message, { outcome, reply, choices });
  }
}

/** The group's cards then come out as if it had said so before its first score. */
export function moveStart(
  league: League,
  week: PairedWeek,
  group: readonly Entry[],
  hole: number | null,
): void {
  const changed = setStartHole(league, week, group, hole);
  if (changed.length > 0) readAgain(league, week, changed, { postedAt: 0 });
}

/** For a message that is about to be deleted, edited or undone. */
export function withdrawStart(league: League, week: PairedWeek, message: ScoreMessage): void {
  const writer = message.outcome === "scores" ? writerOf(league, message) : undefined;
  const start = writer && judge(league, week, writer, message.text, message).start;
  if (start?.group.every(({ startHole }) => startHole === start.hole))
    moveStart(league, week, start.group, null);
}

/** What later messages replaced, and the totals that they came to, change with an earlier one that is edited or taken back. */
export function answerLaterAgain(
  league: League,
  week: PairedWeek,
  entryIds: readonly number[],
  since: { postedAt: number },
): void {
  if (entryIds.length === 0) return;
  for (const message of queries(league.db).later.all({ weekId: week.id, postedAt: since.postedAt })) {
    const isTheirs = savedBy(league, message).some(({ entryId }) => entryIds.includes(entryId));
    const thread =
      isTheirs && message.threadId !== null ? threadById(league.db, message.threadId) : undefined;
    if (thread) queueResponse(league, "reply", thread.channelRowId, message.id);
  }
}
