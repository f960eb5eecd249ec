// Messages in a score thread. They arrive late, twice and out of order, and the cards come out the same.

import { and, eq, gt, ne, sql } from "drizzle-orm";
import { showDate } from "../../base/dates.js";
import { type Db, perDatabase, transact } from "../../db/db.js";
import { scoreMessages } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { accountFor, callerOf, type Person } from "../people/accounts.js";
import { hasTeams, type PairedWeek, weekById } from "../week/finding.js";
import { effectOf } from "./effects.js";
import { type ScoreMessage, setReadings } from "./entering.js";
import type { Standing } from "./judging.js";
import { ask, choiceOf, judge } from "./judging.js";
import { answerLaterAgain, moveStart, readAgain, respond, withdrawStart } from "./rereading.js";
import type { Thread } from "./threads.js";

export interface Heard {
  externalId: string;
  /** `admin` is undefined while nobody has asked the platform. */
  author: Person;
  /** Null when it is too long to read. */
  text: string | null;
  postedAt: number;
  editedAt: number | null;
}

const TOO_LONG = "That is too long for me to read. If it holds scores, send them in parts.";

const queries = perDatabase((db) => {
  const value = sql.placeholder;
  return {
    byId: db
      .select()
      .from(scoreMessages)
      .where(eq(scoreMessages.id, value("id")))
      .prepare(),
    find: db
      .select()
      .from(scoreMessages)
      .where(
        and(eq(scoreMessages.externalId, value("externalId")), eq(scoreMessages.threadId, value("threadId"))),
      )
      .prepare(),
    add: db
      .insert(scoreMessages)
      .values({
        weekId: value("weekId"),
        threadId: value("threadId"),
        externalId: value("externalId"),
        accountId: value("accountId"),
        byOrganiser: value("byOrganiser"),
        text: value("text"),
        postedAt: value("postedAt"),
        editedAt: value("editedAt"),
        outcome: value("outcome"),
        reply: value("reply"),
      })
      .returning()
      .prepare(),
  };
});

export function scoreMessageById(db: Db, id: number): ScoreMessage | undefined {
  return queries(db).byId.get({ id });
}

/** Gives "ask admin", having changed nothing, when it matters whether the author is an admin. */
export function saveMessage(league: League, thread: Thread, heard: Heard): "ask admin" | "done" {
  const { db } = league;
  return transact(db, () => {
    const week = weekById(league, thread.weekId);
    const { externalId, author, postedAt, editedAt } = heard;
    const stored = queries(db).find.get({ externalId, threadId: thread.id });
    if (!hasTeams(week) || (stored && !differsFromStored(stored, heard, week))) return "done";

    const caller = callerOf(league, author);
    const writer = { platform: author.platform, player: caller.player, organiser: caller.organiser };
    const verdict =
      heard.text === null ? ask(TOO_LONG) : judge(league, week, writer, heard.text, stored ?? { postedAt });
    if (verdict.forbidden && !caller.organiser && author.admin === undefined) return "ask admin";
    // An edit into chatter is kept, in case the original turns up after it.
    if (verdict.outcome === "chat" && !stored && editedAt === null) return "done";

    const { outcome, reply, choices } =
      week.state === "paired" || verdict.outcome === "chat" ? verdict : tooLate(week);
    const text = outcome === "chat" ? "" : (heard.text ?? "");
    const accountId =
      outcome === "chat" && !stored ? null : (caller.account ?? accountFor(league, author)).id;
    const fields = {
      accountId,
      byOrganiser: caller.organiser,
      text,
      editedAt,
      outcome,
      reply,
      choices,
      settled: false,
    };
    const message =
      stored ??
      queries(db).add.get({ weekId: week.id, threadId: thread.id, externalId, postedAt, ...fields });
    if (stored || choices) db.update(scoreMessages).set(fields).where(eq(scoreMessages.id, message.id)).run();

    // An edit that cannot be read leaves the message's earlier scores standing.
    if (week.state === "paired" && outcome !== "ask") {
      const how = stored && stored.outcome !== "late" ? "edited" : "posted";
      if (stored) withdrawStart(league, week, stored);
      const touched = setReadings(league, { message, how, at: editedAt ?? postedAt }, choiceOf(verdict.read));
      if (stored) answerLaterAgain(league, week, touched, message);
      if (how === "posted" && verdict.read.length > 0)
        readAgain(
          league,
          week,
          verdict.read.map(({ player }) => player.id),
          message,
        );
      if (verdict.start) moveStart(league, week, verdict.start.group, verdict.start.hole);
    }
    const isNews =
      outcome === "scores" &&
      verdict.read.some(({ player, marks }) => effectOf(league, week, message, player, marks));
    respond(league, thread, message.id, stored, fields, isNews);
    return "done";
  });
}

function differsFromStored(stored: ScoreMessage, { text, editedAt }: Heard, week: PairedWeek): boolean {
  if (stored.outcome === "deleted") return false;
  if ((editedAt ?? 0) < (stored.editedAt ?? 0)) return false;
  // Erasing someone empties the messages that name them, and only an edit fills one again.
  if (stored.text === "" && stored.outcome !== "chat" && editedAt === stored.editedAt) return false;
  if (stored.outcome === "late" && week.state === "paired") return true;
  return (
    editedAt !== null &&
    (editedAt !== stored.editedAt || (text !== stored.text && stored.accountId !== null && !stored.settled))
  );
}

function tooLate({ date, state }: PairedWeek): Standing {
  return {
    outcome: "late",
    choices: null,
    reply: `Not saved: ${showDate(date)} is ${state}. It will count if an organiser reopens the week.`,
  };
}

/** Takes a deleted message's scores off the cards. A closed week's result stands. */
export function removeMessage(league: League, thread: Thread, externalId: string): void {
  const { db } = league;
  transact(db, () => {
    const stored = queries(db).find.get({ externalId, threadId: thread.id });
    if (!stored || stored.outcome === "deleted") return;
    const gone: Standing = { outcome: "deleted", reply: null, choices: null };
    db.update(scoreMessages)
      .set({ ...gone, text: "" })
      .where(eq(scoreMessages.id, stored.id))
      .run();
    const week = weekById(league, thread.weekId);
    if (hasTeams(week) && week.state === "paired") {
      const touched = setReadings(league, { message: stored, how: "deleted", at: league.now }, []);
      answerLaterAgain(league, week, touched, stored);
      withdrawStart(league, week, stored);
    }
    respond(league, thread, stored.id, stored, gone);
  });
}

/**
 * The messages whose absence from the thread's history would mean that they were deleted. Those from before a
 * reopening are left out, because a platform may since have aged them out.
 */
export function expectedIn(league: League, thread: Thread): string[] {
  const since = weekById(league, thread.weekId).reopenedAt ?? 0;
  return league.db
    .select({ externalId: scoreMessages.externalId })
    .from(scoreMessages)
    .where(
      and(
        eq(scoreMessages.weekId, thread.weekId),
        gt(scoreMessages.postedAt, since),
        eq(scoreMessages.threadId, thread.id),
        ne(scoreMessages.outcome, "deleted"),
      ),
    )
    .all()
    .flatMap(({ externalId }) => externalId ?? []);
}
