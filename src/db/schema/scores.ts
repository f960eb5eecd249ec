import { index, integer, primaryKey, real, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import type { HoleScore, Mark } from "../../golf/card.js";
import { declareTable } from "../declare-table.js";
import { flag, id, ownedBy } from "./columns.js";
import { channels } from "./leagues.js";
import { accounts } from "./players.js";
import { entries, weeks } from "./weeks.js";

/** A week has a score thread in each channel, and a further one if its teams post had to be posted again. */
export const threads = sqliteTable(
  "threads",
  {
    id: id(),
    channelId: ownedBy(() => channels.id),
    weekId: ownedBy(() => weeks.id),
    externalId: text().notNull(),
    /** The message that it hangs from. */
    starterId: text().notNull(),
  },
  (t) => [uniqueIndex("threads_external").on(t.externalId, t.channelId), index("threads_week").on(t.weekId)],
);

declareTable(threads, {
  goesWith: ["channelId", "weekId"],
  noNames: ["externalId", "starterId"],
  file: "stays behind",
});

/** One thing that a message could mean. With no marks for anyone, it means no scores at all. */
export type Choice = { entryId: number; marks: Mark[]; total?: number }[];

/** A message in a score thread, or a `score` command, which has no thread. Plain chatter is not kept. */
export const scoreMessages = sqliteTable(
  "score_messages",
  {
    id: id(),
    weekId: ownedBy(() => weeks.id),
    threadId: integer().references(() => threads.id, { onDelete: "set null" }),
    externalId: text(),
    accountId: integer().references(() => accounts.id, { onDelete: "set null" }),
    /** Whether the author could post for anyone. */
    byOrganiser: flag(),
    text: text().notNull(),
    postedAt: real().notNull(),
    editedAt: real(),
    /** `late` came while the week was closed, and is read if it reopens. */
    outcome: text({ enum: ["scores", "ask", "chat", "late", "deleted"] }).notNull(),
    /** What the bot has to say to it. */
    reply: text(),
    /** The buttons of that reply. */
    choices: text({ mode: "json" }).$type<Choice[]>(),
    /** Someone has tapped one of those buttons, so the text no longer decides what the message means, unless it is edited. */
    settled: flag(),
  },
  (t) => [
    index("score_messages_week").on(t.weekId, t.postedAt),
    uniqueIndex("score_messages_external").on(t.externalId, t.threadId),
    index("score_messages_account").on(t.accountId),
  ],
);

declareTable(scoreMessages, {
  goesWith: ["weekId", "threadId", "accountId"],
  names: { text: "scrubber", reply: "scrubber" },
  noNames: ["externalId", "choices"],
  decidesResult: true,
  file: "stays behind",
});

/** What one message says of one player. A card is these, laid over each other in the order posted. */
export const readings = sqliteTable(
  "readings",
  {
    messageId: ownedBy(() => scoreMessages.id),
    entryId: ownedBy(() => entries.id),
    marks: text({ mode: "json" }).$type<Mark[]>().notNull(),
    /** A gross score for the whole round, where that is enough. A complete card comes before it. */
    total: integer(),
  },
  (t) => [primaryKey({ columns: [t.messageId, t.entryId] }), index("readings_entry").on(t.entryId)],
);

declareTable(readings, {
  goesWith: ["entryId", "messageId"],
  noNames: ["marks"],
  decidesResult: true,
  // The file has the card that an entry's readings add up to.
  file: "stays behind",
});

export interface Change {
  /** 0 is the total. */
  hole: number;
  from: HoleScore | null;
  to: HoleScore | null;
}

/** Who changed which score, and when. */
export const scoreChanges = sqliteTable(
  "score_changes",
  {
    id: id(),
    messageId: ownedBy(() => scoreMessages.id),
    entryId: ownedBy(() => entries.id),
    how: text({ enum: ["posted", "edited", "deleted"] }).notNull(),
    at: integer().notNull(),
    changes: text({ mode: "json" }).$type<Change[]>().notNull(),
  },
  (t) => [index("score_changes_entry").on(t.entryId), index("score_changes_message").on(t.messageId)],
);

declareTable(scoreChanges, {
  goesWith: ["entryId", "messageId"],
  noNames: ["changes"],
  file: "stays behind",
});
