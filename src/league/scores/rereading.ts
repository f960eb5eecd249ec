// What a message means depends on the scores before it and on who is playing. When those change, it is read again.

import { and, eq, gt, isNotNull, sql } from "drizzle-orm";
import { perDatabase } from "../../db/db.js";
import { findRow, updateRows } from "../../db/rows.js";
import { accounts, scoreMessages } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { setClaimsOfMessage } from "../money/claims.js";
import { callerOf } from "../people/accounts.js";
import { queueResponse } from "../posts.js";
import type { Entry } from "../week/entries.js";
import { hasTeams, type PairedWeek, weeksIn } from "../week/finding.js";
import { savedBy } from "./effects.js";
import { type Cause, type ScoreMessage, setReadings } from "./entering.js";
import { choiceOf, judge, type Status, type Verdict } from "./judging.js";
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
 * @param isNews Whether a new message replaced scores or finished a card, which earns a reply though none is stored.
 */
export function respond(
  league: League,
  thread: Thread,
  id: number,
  before: Status | undefined,
  after: Status,
  isNews = false,
): void {
  if ((before?.outcome === "scores") !== (after.outcome === "scores") && after.outcome !== "deleted")
    queueResponse(league, "tick", thread.channelRowId, id);
  if (isNews || before !== undefined || after.reply !== null)
    queueResponse(league, "reply", thread.channelRowId, id);
}

const isAbout = (league: League, message: ScoreMessage, entryIds: readonly number[]): boolean =>
  entryIds.length > 0 && savedBy(league, message).some(({ entryId }) => entryIds.includes(entryId));

export function writerOf(league: League, { accountId, byOrganiser }: ScoreMessage): Writer | undefined {
  const account = accountId === null ? undefined : findRow(league.db, accounts, { id: accountId });
  if (!account) return undefined;
  const { player } = callerOf(league, { ...account, id: account.userId });
  return { platform: account.platform, player, organiser: byOrganiser };
}

/**
 * Saves the sure scores of a verdict. While the rest of an edited message is asked about, the scores that it gave
 * other players before the edit stand. Returns the ids of the entries whose cards may have changed.
 */
export function saveVerdict(
  league: League,
  cause: Cause & { message: ScoreMessage },
  { outcome, sure, claims }: Verdict,
): number[] {
  if (claims || outcome !== "ask") setClaimsOfMessage(league, cause.message, claims);
  const earlier = outcome === "ask" && cause.how === "edited" ? savedBy(league, cause.message) : [];
  const kept = earlier.filter(({ entryId }) => sure.every(({ player }) => player.id !== entryId));
  return setReadings(league, cause, [...kept, ...choiceOf(sure)]);
}

/** Tries the waiting questions again. Call it after a change to who is playing, such as a sub, or to who is who. */
export function retryQuestions(league: League): void {
  for (const week of weeksIn(league, "paired").filter(hasTeams)) readAgain(league, week, [], { postedAt: 0 });
}

/**
 * Reads again the messages after `since` that gave scores to these entries, and those that wait as questions.
 * A message that a tap has settled stays as it is.
 */
export function readAgain(
  league: League,
  week: PairedWeek,
  entryIds: readonly number[],
  since: { postedAt: number },
): void {
  const { db } = league;
  const changed = [...entryIds];
  for (const message of queries(db).later.all({ weekId: week.id, postedAt: since.postedAt })) {
    const depends =
      message.outcome === "ask" || (message.outcome === "scores" && isAbout(league, message, changed));
    if (!depends || message.settled || message.text === "" || message.threadId === null) continue;
    const [writer, thread] = [writerOf(league, message), threadById(db, message.threadId)];
    if (!writer || !thread) continue;

    const verdict = judge(league, week, writer, message.text, { ...message, afresh: true });
    const { outcome, reply, choices } = verdict;
    const isStillAsked = outcome === "ask" && message.outcome === "ask";
    if (
      isStillAsked &&
      reply === message.reply &&
      JSON.stringify(choices) === JSON.stringify(message.choices ?? [])
    )
      continue;
    updateRows(db, scoreMessages, { id: message.id }, { outcome, reply, choices });
    if (!isStillAsked || verdict.sure.length > 0 || verdict.claims) {
      const touched = saveVerdict(league, { message, how: "posted", at: message.postedAt }, verdict);
      changed.push(...touched);
    }
    respond(league, thread, message.id, message, { outcome, reply, choices });
  }
}

/** Sets a group's first hole. Its cards then come out as if it had named that hole before its first score. */
export function moveStart(
  league: League,
  week: PairedWeek,
  group: readonly Entry[],
  hole: number | null,
): void {
  const changed = setStartHole(league, week, group, hole);
  if (changed.length > 0) readAgain(league, week, changed, { postedAt: 0 });
}

/** Takes back the first hole that a message gave its group, before the message is deleted, edited or undone. */
export function withdrawStart(league: League, week: PairedWeek, message: ScoreMessage): void {
  const writer = message.outcome === "scores" ? writerOf(league, message) : undefined;
  const start = writer && judge(league, week, writer, message.text, message).start;
  if (start?.group.every(({ startHole }) => startHole === start.hole))
    moveStart(league, week, start.group, null);
}

/** When a message is edited or taken back, the replies to later ones may give wrong totals, so they are written again. */
export function refreshLaterReplies(
  league: League,
  week: PairedWeek,
  entryIds: readonly number[],
  since: { postedAt: number },
): void {
  if (entryIds.length === 0) return;
  for (const message of queries(league.db).later.all({ weekId: week.id, postedAt: since.postedAt })) {
    const isTheirs = isAbout(league, message, entryIds);
    const thread =
      isTheirs && message.threadId !== null ? threadById(league.db, message.threadId) : undefined;
    if (thread) queueResponse(league, "reply", thread.channelRowId, message.id);
  }
}
