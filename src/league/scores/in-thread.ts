// Messages in a score thread. The cards come out the same even if messages arrive late, twice or out of order.

import { showDate } from "../../base/dates.js";
import { type Db, transact } from "../../db/db.js";
import { findRow, findRows, insertAndRead, updateRows } from "../../db/rows.js";
import { scoreMessages } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { setClaimsOfMessage } from "../money/claims.js";
import { accountFor, callerOf, type Person } from "../people/accounts.js";
import { hasTeams, type PairedWeek, weekById } from "../week/finding.js";
import { effectOf } from "./effects.js";
import { type ScoreMessage, setReadings } from "./entering.js";
import { ask, judge, type Status } from "./judging.js";
import {
  moveStart,
  readAgain,
  refreshLaterReplies,
  respond,
  saveVerdict,
  withdrawStart,
} from "./rereading.js";
import type { Thread } from "./threads.js";

export interface Heard {
  externalId: string;
  /** The author's `admin` is undefined until the platform has been asked. */
  author: Person;
  /** The text is null when the message is too long to read. */
  text: string | null;
  postedAt: number;
  editedAt: number | null;
}

const TOO_LONG = "That is too long for me to read. If it holds scores, send them in parts.";

export function scoreMessageById(db: Db, id: number): ScoreMessage | undefined {
  return findRow(db, scoreMessages, { id });
}

/** Returns "ask admin", having changed nothing, if the outcome depends on whether the author is an admin. */
export function saveMessage(league: League, thread: Thread, heard: Heard): "ask admin" | "done" {
  const { db } = league;
  return transact(db, () => {
    const week = weekById(league, thread.weekId);
    const { externalId, author, postedAt, editedAt } = heard;
    const stored = findRow(db, scoreMessages, { externalId, threadId: thread.id });
    if (!hasTeams(week) || (stored && !differsFromStored(stored, heard, week))) return "done";

    const caller = callerOf(league, author);
    const writer = { platform: author.platform, player: caller.player, organiser: caller.organiser };
    const verdict =
      heard.text === null ? ask(TOO_LONG) : judge(league, week, writer, heard.text, stored ?? { postedAt });
    if (verdict.forbidden && !caller.organiser && author.admin === undefined) return "ask admin";
    // A message that was edited into chat is stored, in case its earlier version arrives after it.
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
    const origin = { weekId: week.id, threadId: thread.id, externalId, postedAt };
    const message = stored ?? insertAndRead(db, scoreMessages, { ...origin, ...fields });
    if (stored) updateRows(db, scoreMessages, { id: message.id }, fields);

    if (week.state === "paired" && (outcome !== "ask" || verdict.sure.length > 0 || verdict.claims)) {
      const how = stored && stored.outcome !== "late" ? "edited" : "posted";
      if (stored) withdrawStart(league, week, stored);
      const touched = saveVerdict(league, { message, how, at: editedAt ?? postedAt }, verdict);
      if (stored) refreshLaterReplies(league, week, touched, message);
      if (how === "posted" && touched.length > 0) readAgain(league, week, touched, message);
      if (verdict.start) moveStart(league, week, verdict.start.group, verdict.start.hole);
    }
    const isNews =
      outcome === "scores" &&
      verdict.sure.some(({ player, marks }) => effectOf(league, week, message, player, marks));
    respond(league, thread, message.id, stored, fields, isNews);
    return "done";
  });
}

function differsFromStored(stored: ScoreMessage, { text, editedAt }: Heard, week: PairedWeek): boolean {
  if (stored.outcome === "deleted") return false;
  if ((editedAt ?? 0) < (stored.editedAt ?? 0)) return false;
  // Erasing someone empties the messages that name them, and only an edit gives such a message text again.
  if (stored.text === "" && stored.outcome !== "chat" && editedAt === stored.editedAt) return false;
  if (stored.outcome === "late" && week.state === "paired") return true;
  return (
    editedAt !== null &&
    (editedAt !== stored.editedAt || (text !== stored.text && stored.accountId !== null && !stored.settled))
  );
}

function tooLate({ date, state }: PairedWeek): Status {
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
    const stored = findRow(db, scoreMessages, { externalId, threadId: thread.id });
    if (!stored || stored.outcome === "deleted") return;
    const gone: Status = { outcome: "deleted", reply: null, choices: null };
    updateRows(db, scoreMessages, { id: stored.id }, { ...gone, text: "" });
    const week = weekById(league, thread.weekId);
    if (hasTeams(week) && week.state === "paired") {
      setClaimsOfMessage(league, stored);
      const touched = setReadings(league, { message: stored, how: "deleted", at: league.now }, []);
      refreshLaterReplies(league, week, touched, stored);
      withdrawStart(league, week, stored);
    }
    respond(league, thread, stored.id, stored, gone);
  });
}

/**
 * The messages whose absence from the thread's history would mean that they were deleted. Messages from before
 * the week was reopened are left out, because a platform may since have dropped them for their age.
 */
export function expectedIn(league: League, thread: Thread): string[] {
  const since = weekById(league, thread.weekId).reopenedAt ?? 0;
  return findRows(league.db, scoreMessages, { weekId: thread.weekId, threadId: thread.id }, "postedAt")
    .filter(({ postedAt, outcome }) => postedAt > since && outcome !== "deleted")
    .flatMap(({ externalId }) => externalId ?? []);
}
