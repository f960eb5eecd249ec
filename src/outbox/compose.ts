// Works out what a post says now, and where it goes, from what the post is about.

import { type Message, messageWith, note, type Place } from "../chat/message.js";
import type { Subject } from "../db/schema/index.js";
import type { Channel, League } from "../league/league.js";
import { tellOfWinningsTakenBack } from "../league/money/taken-back.js";
import { renewChances } from "../league/pairing/chances.js";
import { standingsOf } from "../league/results/standings.js";
import { scoreMessageById } from "../league/scores/in-thread.js";
import { mainThread, type Thread, threadById, threadsOfWeek } from "../league/scores/threads.js";
import { seasonOf } from "../league/season/seasons.js";
import { segmentOf } from "../league/season/segments.js";
import { hasStarted } from "../league/week/cards.js";
import { scoreWeek } from "../league/week/entries.js";
import { pairedWeekById, weekById } from "../league/week/finding.js";
import { noticeView, sharedView } from "../views/notice.js";
import { replyView } from "../views/scores/score-reply.js";
import { openerView, pointerView } from "../views/scores/score-thread.js";
import { awardsView } from "../views/season/awards.js";
import { standingsView } from "../views/season/standings.js";
import { boardView } from "../views/week/board.js";
import { resultPost } from "../views/week/result.js";
import { signupView } from "../views/week/signup.js";
import { teamsPost } from "../views/week/teams.js";

interface Composed {
  /** The post's content. Null takes the post down. */
  message: Message | null;
  /** The score thread that the post goes in, if it does not go in the channel. */
  thread?: Thread;
  replyTo?: string;
}

/** Slack may notify everyone whom a thread has mentioned of each later message in it. */
const HOW_TO_MUTE: Message = messageWith(
  note("If your phone buzzes for every score, turn off notifications for replies in this thread's menu."),
);

export function placeOf(channel: Channel, subject: Subject, thread: Thread | undefined): Place {
  const threadId = subject.kind === "pointer" ? subject.threadId : thread?.threadId;
  return threadId ? { channelId: channel.externalId, threadId } : { channelId: channel.externalId };
}

export async function compose(
  league: League,
  channel: Channel,
  subject: Subject,
  hearsThreads: boolean,
): Promise<Composed> {
  const threadOf = (weekId: number | undefined): Thread | undefined =>
    weekId === undefined ? undefined : mainThread(league.db, channel.id, weekId);

  switch (subject.kind) {
    case "notice":
      return { message: noticeView(league, subject), thread: threadOf(subject.inThreadOf) };
    case "books":
      await tellOfWinningsTakenBack(league);
      return { message: null };
    case "shared":
      return { message: sharedView(subject) };
    case "tick":
    case "reply":
      return composeReply(league, subject.messageId);
    case "signup":
      return { message: signupView(league, weekById(league, subject.weekId), channel.ping) };
    case "teams":
      await renewChances(league, weekById(league, subject.weekId));
      return {
        message: teamsPost(league, scoreWeek(league, pairedWeekById(league, subject.weekId)), hearsThreads),
      };
    case "opener": {
      const thread = threadOf(subject.weekId);
      if (!thread) return { message: null };
      const opener = openerView(league, pairedWeekById(league, subject.weekId), hearsThreads);
      return { message: channel.platform === "slack" ? messageWith(opener, HOW_TO_MUTE) : opener, thread };
    }
    case "board": {
      // The board is taken down when the week is over, since the result replaces it.
      const week = pairedWeekById(league, subject.weekId);
      return {
        message:
          week.state === "paired" && hasStarted(league, week)
            ? boardView(league, scoreWeek(league, week))
            : null,
      };
    }
    case "pointer": {
      const week = pairedWeekById(league, subject.weekId);
      const message = pointerView(subject, week, channel.platform, threadOf(week.id));
      // A score typed the moment that the teams appear is heard before its thread is known, and is then saved.
      const isInThread = threadsOfWeek(league.db, week.id).some(
        ({ threadId }) => threadId === subject.threadId,
      );
      return {
        message: week.state === "paired" && !isInThread ? message : null,
        replyTo: subject.externalId,
      };
    }
    case "awards": {
      const season = seasonOf(league, weekById(league, subject.weekId));
      return { message: season.endedOn ? await awardsView(league, season) : null };
    }
    case "result":
    case "standings": {
      const week = weekById(league, subject.weekId);
      const season = seasonOf(league, week);
      const segment = week.terms?.seeds ? undefined : segmentOf(season, week);
      const standings = await standingsOf(league, season, week.date, segment);
      if (subject.kind === "standings") return { message: await standingsView(league, standings) };
      return {
        message: await resultPost(league, scoreWeek(league, pairedWeekById(league, week.id)), standings),
      };
    }
  }
}

function composeReply(league: League, messageId: number): Composed {
  const message = scoreMessageById(league.db, messageId);
  const thread = message?.threadId ? threadById(league.db, message.threadId) : undefined;
  const reply = thread && message ? replyView(league, pairedWeekById(league, message.weekId), message) : null;
  return { message: reply, thread, replyTo: message?.externalId ?? undefined };
}
