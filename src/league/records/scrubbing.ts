// Takes a person out of the text that the league holds: messages, waiting posts, files and buttons.

import { isDeepStrictEqual } from "node:util";
import { and, eq, inArray, isNotNull, ne, notInArray, or, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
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
import { allSides } from "../season/sides.js";
import { finding, type Traces } from "./traces.js";

export interface Erasure {
  player: Player;
  traces: Traces;
  /** The score messages that name the person, which are searched for beforehand because they are many. */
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

/** Empties those messages, the player's own, and those with scores for them. The scores that were read stay. */
function scrubMessages(league: League, { player, messageIds }: Erasure): void {
  const { db } = league;
  const theirs = inArray(
    scoreMessages.accountId,
    db.select({ id: accounts.id }).from(accounts).where(eq(accounts.playerId, player.id)),
  );
  const about = db
    .select({ id: readings.messageId })
    .from(readings)
    .innerJoin(entries, eq(entries.id, readings.entryId))
    .where(eq(entries.playerId, player.id));
  const any = or(theirs, inArray(scoreMessages.id, about), inArray(scoreMessages.id, among(messageIds)));
  // The bot's replies to them are made afresh, or come down.
  const replies = db
    .select({ key: sql`'reply:' || ${scoreMessages.id}` })
    .from(scoreMessages)
    .where(any);
  const ours = belongsTo(league.id, tableOf(posts));
  db.update(posts)
    .set({ stale: sql`${posts.stale} + 1` })
    .where(and(ours, inArray(posts.key, replies)))
    .run();
  db.update(scoreMessages).set({ text: "", reply: null, choices: null }).where(any).run();
  db.update(scoreMessages).set({ accountId: null }).where(theirs).run();
}

/** Keys whose values are the bot's own words or a platform's ids, whatever a player may be called. */
const FIXED = new Set([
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
      typeof part === "string" && !FIXED.has(key) ? traces.scrub(part) : part,
    ),
  );
}

const WEEK_POSTS: Subject["kind"][] = ["signup", "teams", "opener", "board", "result", "standings"];

/** Posts that are stored as an id alone, and get their words when they are sent. */
const WORDLESS: Subject["kind"][] = ["tick", "reply", ...WEEK_POSTS];

/** A post that holds its own words loses the name. A post that would make no sense without the name is not sent. */
function scrubPosts(league: League, { traces }: Erasure): void {
  const { db } = league;
  const ours = belongsTo(league.id, tableOf(posts));
  const kind = sql`${posts.subject} ->> 'kind'`;
  // Any week may have shown the person, if only as absent or as having a bye. A post that comes out the same is not edited.
  db.update(posts)
    .set({ stale: sql`${posts.stale} + 1` })
    .where(and(ours, inArray(kind, WEEK_POSTS)))
    .run();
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

/** A waiting file may be packed, and so cannot be searched. So every waiting file goes, and its preview expires. */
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

/** A stashed button does not say whose league it is in, so a name that is also another league's player's is spared. */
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

/** Teams are often named after their players. */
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

/** For the tables that declare a "scrubber". */
const SCRUBBERS = new Map<SQLiteTable, (league: League, erasure: Erasure) => void>([
  [imports, scrubImports],
  [players, blankPlayer],
  [posts, scrubPosts],
  [scoreMessages, scrubMessages],
  [sides, scrubTeamNames],
  [stashes, scrubStashes],
]);

/** Applies one column's rule. Gives the texts that have the name and are only to be reported. */
function scrubColumn({ db, id }: League, { player, traces }: Erasure, table: Table, key: string): string[] {
  const [rule, column, ours] = [table.names?.[key], columnOf(table, key), belongsTo(id, table)];
  if (key === "author") {
    const theirs = db.select({ id: accounts.id }).from(accounts).where(eq(accounts.playerId, player.id));
    rewrite(db, table, inArray(columnOf(table, "accountId"), theirs), {
      accountId: null,
      author: ERASED_NAME,
    });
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

/** Takes the name out of every column that is declared to hold names. Gives the texts that are only to be reported. */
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
