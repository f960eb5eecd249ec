// Removes an erased person's name from the text that the league stores: messages, queued posts, files and
// buttons.

import { isDeepStrictEqual } from "node:util";
import { and, eq, inArray, isNotNull, ne, notInArray, or, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import { idsOf } from "../../base/lists.js";
import { asName, fold } from "../../base/names.js";
import type { Row } from "../../db/declare-table.js";
import { deleteRows, findRows, updateRows } from "../../db/rows.js";
import {
  accounts,
  entries,
  imports,
  players,
  posts,
  readings,
  type Subject,
  scoreMessages,
  sides,
  stashes,
} from "../../db/schema/index.js";
import { among, belongsTo, columnOf, rewrite, TABLES, type Table, tableOf } from "../../db/tables.js";
import type { League } from "../league.js";
import { ERASED_NAME, type Player } from "../people/roster.js";
import { refreshWhere } from "../posts.js";
import { allSides } from "../season/sides.js";
import { finding, type Traces } from "./traces.js";

export interface Erasure {
  player: Player;
  traces: Traces;
  /**
   * The ids of the score messages that name the person. There are many messages, so they are searched before
   * the transaction begins.
   */
  messageIds: readonly number[];
}

/** The ids of the week's score messages that name the person, or whose reply does. */
export function messagesNaming({ db }: League, week: { id: number }, traces: Traces): number[] {
  const { id, text, reply } = scoreMessages;
  const hasWords = or(sql`${text} glob '*[^0-9 ]*'`, isNotNull(reply));
  return db
    .select({ id, text, reply })
    .from(scoreMessages)
    .where(and(eq(scoreMessages.weekId, week.id), hasWords))
    .all()
    .flatMap((message) => (traces.areIn(`${message.text}\n${message.reply ?? ""}`) ? message.id : []));
}

/**
 * Blanks the text of the score messages that name the player, were sent by them, or hold their scores. The
 * scores read from those messages are kept.
 */
function scrubMessages(league: League, { player, messageIds }: Erasure): void {
  const { db } = league;
  const theirs = inArray(scoreMessages.accountId, idsOf(findRows(db, accounts, { playerId: player.id })));
  const about = db
    .select({ id: readings.messageId })
    .from(readings)
    .innerJoin(entries, eq(entries.id, readings.entryId))
    .where(eq(entries.playerId, player.id));
  const any = or(theirs, inArray(scoreMessages.id, about), inArray(scoreMessages.id, among(messageIds)));
  // The bot's replies to the blanked messages are marked stale, so that the outbox rewrites or deletes them.
  const replies = db
    .select({ key: sql`'reply:' || ${scoreMessages.id}` })
    .from(scoreMessages)
    .where(any);
  refreshWhere(league, inArray(posts.key, replies));
  db.update(scoreMessages).set({ text: "", reply: null, choices: null }).where(any).run();
  db.update(scoreMessages).set({ accountId: null }).where(theirs).run();
}

/**
 * The values under these keys are never scrubbed. They are the bot's own words or a platform's ids, even if
 * they happen to match a player's name.
 */
const NEVER_SCRUBBED = new Set([
  "kind",
  "command",
  "style",
  "to",
  "key",
  "digest",
  "base64",
  "channelId",
  "threadId",
  "externalId",
]);

function scrubbed<T>(value: T, traces: Traces): T {
  return JSON.parse(
    JSON.stringify(value, (key, part) =>
      typeof part === "string" && !NEVER_SCRUBBED.has(key) ? traces.scrub(part) : part,
    ),
  );
}

const WEEK_POSTS: Subject["kind"][] = ["signup", "teams", "opener", "board", "result", "standings"];

/**
 * These kinds of post store only an id, and their text is rendered when they are sent, so they hold no name
 * to scrub.
 */
const WORDLESS: Subject["kind"][] = ["tick", "reply", ...WEEK_POSTS];

/**
 * Removes the person's name from stored posts. A post that would make no sense without the name is deleted
 * instead.
 */
function scrubPosts(league: League, { traces }: Erasure): void {
  const { db } = league;
  const ours = belongsTo(league.id, tableOf(posts));
  const kind = sql`${posts.subject} ->> 'kind'`;
  // Every week's posts are rendered again, since any of them may name the person, if only as absent. The
  // outbox does not edit a post whose text is unchanged.
  refreshWhere(league, inArray(kind, WEEK_POSTS));
  const hasWords = or(isNotNull(posts.attempt), notInArray(kind, WORDLESS));
  const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);
  for (const { id, subject, attempt } of db.select().from(posts).where(and(ours, hasWords)).all()) {
    const clean = scrubbed({ subject, attempt }, traces);
    if (!differ(clean, { subject, attempt })) continue;
    const asksOfThem =
      subject.kind === "notice" &&
      differ(subject.answers, scrubbed(subject.answers ?? null, traces) ?? undefined);
    if (subject.kind === "shared" || asksOfThem) deleteRows(db, posts, { id });
    else updateRows(db, posts, { id }, clean);
  }
}

/**
 * Removes the player from the league's imports. An uploaded file may be compressed and so cannot be searched,
 * so every file that is awaiting confirmation is deleted.
 */
function scrubImports({ db, id: leagueId }: League, { player }: Erasure): void {
  deleteRows(db, imports, { leagueId, state: "previewed" });
  for (const { id, replaced } of findRows(db, imports, { leagueId })) {
    const rest = replaced && {
      ...replaced,
      introduced: replaced.introduced?.filter(({ playerId }) => playerId !== player.id),
      filled: replaced.filled?.filter((filled) => filled.id !== player.id),
    };
    updateRows(db, imports, { id }, { replaced: rest });
  }
}

/**
 * Deletes the stored button values that name the person. These do not record their league, so a name that a
 * player in another league also has is left alone.
 */
function scrubStashes({ db, id }: League, { traces }: Erasure): void {
  const isUsedElsewhere = (term: string): boolean =>
    db
      .select({ id: players.id })
      .from(players)
      .where(and(ne(players.leagueId, id), sql`instr(' ' || lower(${players.name}) || ' ', ${` ${term} `})`))
      .get() !== undefined;
  const typedIn = (text: string): string =>
    [...new URLSearchParams(text.slice(text.indexOf("?"))).values()].join("\n");
  const found = db
    .select()
    .from(stashes)
    .all()
    .filter(({ text }) => traces.areIn(typedIn(text)));
  if (found.length === 0) return;
  const { areIn } = finding(traces.terms.filter((term) => !isUsedElsewhere(term)));
  for (const { key, text } of found) if (areIn(typedIn(text))) deleteRows(db, stashes, { key });
}

/** Removes the person's name from team names, since teams are often named after their players. */
function scrubTeamNames(league: League, { traces }: Erasure): void {
  const all = allSides(league);
  const taken = new Set(all.map(({ name }) => fold(name ?? "")));
  for (const { id, name } of all) {
    if (name === null || !traces.areIn(name)) continue;
    const clean = traces.scrub(name);
    const free = asName(taken.has(fold(clean)) ? `${id} ${clean}` : clean);
    taken.add(fold(free));
    updateRows(league.db, sides, { id }, { name: free });
  }
}

function blankPlayer({ db }: League, { player }: Erasure): void {
  const blank = { name: ERASED_NAME, tee: null, startingIndex: null, pinnedIndex: null, regular: false };
  updateRows(db, players, { id: player.id }, blank);
}

/** The function that removes a person's name from each table that declares a column's rule as "scrubber". */
const SCRUBBERS = new Map<SQLiteTable, (league: League, erasure: Erasure) => void>([
  [imports, scrubImports],
  [players, blankPlayer],
  [posts, scrubPosts],
  [scoreMessages, scrubMessages],
  [sides, scrubTeamNames],
  [stashes, scrubStashes],
]);

/**
 * Applies one column's rule for erasing a name. If that rule is "report", the column is left as it is and the
 * values that contain the name are returned.
 */
function scrubColumn({ db, id }: League, { player, traces }: Erasure, table: Table, key: string): string[] {
  const [rule, column, ours] = [table.names?.[key], columnOf(table, key), belongsTo(id, table)];
  if (key === "author") {
    const theirs = inArray(
      columnOf(table, "accountId"),
      idsOf(findRows(db, accounts, { playerId: player.id })),
    );
    rewrite(db, table, theirs, { accountId: null, author: ERASED_NAME });
  }
  const values = db
    .selectDistinct({ value: column })
    .from(table.schema)
    .where(and(ours, isNotNull(column)));
  return values.all().flatMap(({ value }) => {
    const set = (row: Row | null) => rewrite(db, table, and(ours, eq(column, value)), row);
    const clean = scrubbed(value, traces);
    if (isDeepStrictEqual(clean, value)) return [];
    if (rule === "person" && traces.names.has(fold(String(value)))) set({ [key]: ERASED_NAME });
    if (rule === "replace") set({ [key]: clean });
    if (rule === "delete") set(null);
    return rule === "report" && traces.wholeNameIsIn(String(value)) ? String(value) : [];
  });
}

/**
 * Removes the person's name from every column that is declared to hold names. Returns the texts, such as
 * course names, that contain it but are only reported.
 */
export function scrubNames(league: League, erasure: Erasure): string[] {
  const reported = TABLES.flatMap((table) => {
    const rules = Object.entries(table.names ?? {});
    const plain = rules.filter(([, rule]) => rule !== "scrubber");
    if (plain.length < rules.length) {
      const scrubber = SCRUBBERS.get(table.schema);
      if (!scrubber) throw new Error(`The table ${table.name} has no scrubber`);
      scrubber(league, erasure);
    }
    return plain.flatMap(([key]) => scrubColumn(league, erasure, table, key));
  });
  return [...new Set(reported)];
}
