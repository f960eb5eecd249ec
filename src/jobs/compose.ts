// From what a post is about to what it now says, and where.
import type { Place } from "../chat/adapter.js";
import type { Message } from "../chat/message.js";
import type { Subject } from "../db/schema/index.js";
import { accountsOf } from "../league/caller.js";
import { playedOut } from "../league/field.js";
import type { Channel, League } from "../league/league.js";
import { renewChances } from "../league/odds.js";
import { seasonOf } from "../league/seasons.js";
import { standingsOf } from "../league/standings.js";
import { scoreMessageById } from "../league/thread-scores.js";
import { type Thread, threadById, threadsOfWeek } from "../league/threads.js";
import { pairedWeekById, requireTeams, weekById } from "../league/weeks.js";
import { noticeView, replyView } from "../views/notice.js";
import { resultPost } from "../views/result.js";
import { signupView } from "../views/signup.js";
import { standingsView } from "../views/standings.js";
import { teamsView } from "../views/teams.js";

interface Composed {
  /** Null takes the post down. */
  message: Message | null;
  thread?: Thread;
  replyTo?: string;
}

export function placeOf(channel: Channel, thread: Thread | undefined): Place {
  return thread
    ? { channelId: channel.externalId, threadId: thread.threadId }
    : { channelId: channel.externalId };
}

export async function compose(
  league: League,
  channel: Channel,
  subject: Subject,
  hearsThreads: boolean,
): Promise<Composed> {
  const { db } = league;
  if (subject.kind === "notice") {
    const threads = subject.inThreadOf === undefined ? [] : threadsOfWeek(db, subject.inThreadOf);
    return {
      message: noticeView(league, subject),
      thread: threads.find(({ channelRowId }) => channelRowId === channel.id),
    };
  }
  if ("messageId" in subject) {
    const message = scoreMessageById(db, subject.messageId);
    const thread = message?.threadId ? threadById(db, message.threadId) : undefined;
    const author = accountsOf(league).find(({ id }) => id === message?.accountId);
    const reply =
      thread && message?.reply
        ? replyView(message.reply, message.outcome === "scores" ? undefined : author)
        : null;
    return { message: reply, thread, replyTo: message?.externalId ?? undefined };
  }

  if (subject.kind === "teams") await renewChances(league, weekById(league, subject.weekId));
  const week = weekById(league, subject.weekId);
  if (subject.kind === "signup") return { message: signupView(league, week) };
  if (subject.kind === "teams") {
    return { message: teamsView(league, playedOut(league, requireTeams(league, week)), hearsThreads) };
  }
  const standings = await standingsOf(league, seasonOf(league, week), week.date);
  if (subject.kind === "standings") return { message: await standingsView(league, standings) };
  return {
    message: await resultPost(league, playedOut(league, pairedWeekById(league, week.id)), standings),
  };
}
