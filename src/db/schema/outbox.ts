import { sql } from "drizzle-orm";
import { index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import type { Answer } from "../../base/refusal.js";
import type { Block, Page, Place } from "../../chat/message.js";
import { declareTable } from "../declare-table.js";
import { id, ownedBy } from "./columns.js";
import { channels } from "./leagues.js";

/** A message that is posted once and never edited. */
export interface Notice {
  text: string;
  /** Who is notified: these players, or the organisers. */
  to?: number[] | "organisers";
  /** Whether the organisers are notified as well as those players. */
  organisersToo?: true;
  example?: string;
  answers?: Answer[];
  /** The week in whose score thread it goes, if not in the channel. */
  inThreadOf?: number;
}

/** Somebody's private answer, as it read when they shared it. */
export interface Shared {
  blocks: Block[];
  picture?: { name: string; alt?: string; base64: string };
}

/** Scores that somebody typed outside the score thread. */
export interface StrayScores {
  weekId: number;
  /** Where they were typed, if in some other thread. */
  threadId?: string;
  externalId: string;
  author: { id: string; name: string };
  /** What would be saved, if it could be read. */
  save?: { playerId: number; text: string };
}

/** What a post is about. Its words are made when it is sent, so many changes merge into one edit. */
export type Subject =
  /** `opener` is the first message in the score thread, and `awards` goes with the last week of a season. */
  | { kind: "signup" | "teams" | "opener" | "board" | "result" | "standings" | "awards"; weekId: number }
  | ({ kind: "pointer" } & StrayScores)
  | ({ kind: "shared" } & Shared)
  | { kind: "tick" | "reply"; messageId: number }
  /** `books` says nothing itself. It looks for payouts that a correction has outdated, and queues a notice of each. */
  | { kind: "books" }
  | ({ kind: "notice" } & Notice);

/** A page on its way to the platform, without its file. */
export interface Attempt {
  number: number;
  place: Place;
  page: Page;
  digest: string;
  key: string;
  replyTo?: string;
  since: number;
}

export const posts = sqliteTable(
  "posts",
  {
    id: id(),
    channelId: ownedBy(() => channels.id),
    /** Names a post that is edited in place. A post without one is forgotten once it is sent. */
    key: text(),
    subject: text({ mode: "json" }).$type<Subject>().notNull(),
    /** How many changes have not reached the platform. */
    stale: integer().notNull().default(1),
    /** Written before a page is sent, so that after a crash it is looked for rather than sent twice. */
    attempt: text({ mode: "json" }).$type<Attempt>(),
  },
  (t) => [
    uniqueIndex("posts_key").on(t.channelId, t.key),
    index("posts_stale").on(t.channelId).where(sql`stale > 0`),
  ],
);

declareTable(posts, {
  goesWith: ["channelId"],
  names: { subject: "scrubber", attempt: "scrubber" },
  noNames: ["key"],
  file: "stays behind",
});

/** The platform messages that a post has become. */
export const pages = sqliteTable(
  "pages",
  {
    postId: ownedBy(() => posts.id),
    number: integer().notNull(),
    externalId: text().notNull(),
    /** A digest of the content last sent, so that an unchanged page is not edited. */
    digest: text().notNull(),
  },
  (t) => [primaryKey({ columns: [t.postId, t.number] }), index("pages_external").on(t.externalId)],
);

declareTable(pages, { goesWith: ["postId"], noNames: ["externalId", "digest"], file: "stays behind" });
