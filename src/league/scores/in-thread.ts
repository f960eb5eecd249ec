// Messages in a score thread. They arrive late, twice and out of order, and the cards come out the same.
import { and, eq, gt, inArray, isNotNull, ne, sql } from "drizzle-orm";
import { showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { type Db, perDatabase, transact } from "../../db/db.js";
import { accounts, readings, scoreMessages } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { accountFor, callerOf, type Person } from "../people/accounts.js";
import { Forbidden } from "../people/rights.js";
import { queueResponse } from "../posts.js";
import { hasTeams, type PairedWeek, weekById } from "../weeks/finding.js";
import { type ScoreMessage, setReadings } from "./entering.js";
import { type Position, readMessage, type ScoreReading, showReading, type Writer } from "./reading.js";
import { type Thread, threadById } from "./threads.js";

export interface Heard {
  externalId: string;
  /** `admin` is undefined while nobody has asked the platform. */
  author: Person;
  /** Null when it is too long to read. */
  text: string | null;
  postedAt: number;
  editedAt: number | null;
}

interface Verdict extends Pick<ScoreMessage, "outcome" | "reply"> {
  read: ScoreReading[];
  /** Whether an organiser might have got further. */
  forbidden?: boolean;
}

const TOO_LONG: Verdict = {
  outcome: "ask",
  read: [],
  reply: "That is too long for me to read. If it holds scores, send them in parts.",
};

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
    later: db
      .select()
      .from(scoreMessages)
      .where(
        and(
          eq(scoreMessages.weekId, value("weekId")),
          gt(scoreMessages.postedAt, value("postedAt")),
          isNotNull(scoreMessages.threadId),
        ),
      )
      .orderBy(scoreMessages.postedAt, scoreMessages.id)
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
      heard.text === null ? TOO_LONG : judge(league, week, writer, heard.text, stored ?? { postedAt });
    if (verdict.forbidden && !caller.organiser && author.admin === undefined) return "ask admin";
    // An edit into chatter is kept, in case the original turns up after it.
    if (verdict.outcome === "chat" && !stored && editedAt === null) return "done";

    const { outcome, reply } =
      week.state === "paired" || verdict.outcome === "chat" ? verdict : tooLate(week);
    const text = outcome === "chat" ? "" : (heard.text ?? "");
    const accountId =
      outcome === "chat" && !stored ? null : (caller.account ?? accountFor(league, author)).id;
    const fields = { accountId, byOrganiser: caller.organiser, text, editedAt, outcome, reply };
    if (stored) db.update(scoreMessages).set(fields).where(eq(scoreMessages.id, stored.id)).run();
    const message =
      stored ??
      queries(db).add.get({ weekId: week.id, threadId: thread.id, externalId, postedAt, ...fields });

    // An edit that cannot be read leaves the message's earlier scores standing.
    if (week.state === "paired" && outcome !== "ask") {
      const how = stored && stored.outcome !== "late" ? "edited" : "posted";
      setReadings(league, { message, how, at: editedAt ?? postedAt }, verdict.read);
      if (how === "posted" && verdict.read.length > 0) readLaterAgain(league, week, message, verdict.read);
    }
    respond(league, thread, message.id, stored, fields);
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
    editedAt !== null && (editedAt !== stored.editedAt || (text !== stored.text && stored.accountId !== null))
  );
}

function judge(league: League, week: PairedWeek, writer: Writer, text: string, at: Position): Verdict {
  try {
    const read = readMessage(league, week, writer, text, at);
    const assumed = read.filter((reading) => reading.assumed).map(showReading);
    return { outcome: read.length > 0 ? "scores" : "chat", read, reply: assumed.join("\n") || null };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {
      outcome: "ask",
      read: [],
      reply: `Not saved. ${error.message}`,
      forbidden: error instanceof Forbidden || !writer.player,
    };
  }
}

function tooLate({ date, state }: PairedWeek): Pick<Verdict, "outcome" | "reply"> {
  return {
    outcome: "late",
    reply: `Not saved: ${showDate(date)} is ${state}. It will count if an organiser reopens the week.`,
  };
}

type Response = Pick<ScoreMessage, "outcome" | "reply">;

function respond(
  league: League,
  thread: Thread,
  id: number,
  before: Response | undefined,
  after: Response,
): void {
  if ((before?.outcome === "scores") !== (after.outcome === "scores") && after.outcome !== "deleted") {
    queueResponse(league, "tick", thread.channelRowId, id);
  }
  if ((before?.reply ?? null) !== after.reply) queueResponse(league, "reply", thread.channelRowId, id);
}

/** A message that arrives after later ones changes which holes were "next" when those were posted. */
function readLaterAgain(
  league: League,
  week: PairedWeek,
  { postedAt }: ScoreMessage,
  read: readonly ScoreReading[],
): void {
  const { db } = league;
  const entryIds = read.map(({ player }) => player.id);
  for (const message of queries(db).later.all({ weekId: week.id, postedAt })) {
    const theirs = and(eq(readings.messageId, message.id), inArray(readings.entryId, entryIds));
    const depends =
      message.outcome === "ask" ||
      (message.outcome === "scores" && db.select().from(readings).where(theirs).get());
    if (!depends || message.text === "" || message.accountId === null || message.threadId === null) continue;
    const account = db.select().from(accounts).where(eq(accounts.id, message.accountId)).get();
    const thread = threadById(db, message.threadId);
    if (!account || !thread) continue;

    const { player } = callerOf(league, { ...account, id: account.userId });
    const writer = { platform: account.platform, player, organiser: message.byOrganiser };
    const again = judge(league, week, writer, message.text, { ...message, afresh: true });
    const { outcome, reply } = again;
    if (outcome === "ask" && message.outcome === "ask") continue;
    db.update(scoreMessages).set({ outcome, reply }).where(eq(scoreMessages.id, message.id)).run();
    setReadings(league, { message, how: "posted", at: message.postedAt }, again.read);
    respond(league, thread, message.id, message, { outcome, reply });
  }
}

/** Takes a deleted message's scores off the cards. A closed week's result stands. */
export function removeMessage(league: League, thread: Thread, externalId: string): void {
  const { db } = league;
  transact(db, () => {
    const stored = queries(db).find.get({ externalId, threadId: thread.id });
    if (!stored || stored.outcome === "deleted") return;
    const gone: Response = { outcome: "deleted", reply: null };
    db.update(scoreMessages)
      .set({ ...gone, text: "" })
      .where(eq(scoreMessages.id, stored.id))
      .run();
    if (weekById(league, thread.weekId).state === "paired")
      setReadings(league, { message: stored, how: "deleted", at: league.now }, []);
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
