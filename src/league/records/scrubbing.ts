// Takes a person out of the text that the league holds: messages, waiting posts, files and buttons.

import { and, eq, inArray, isNotNull, ne, notInArray, or, type SQL, sql } from "drizzle-orm";
import { asName, fold } from "../../base/names.js";
import {
  accounts,
  entries,
  imports,
  players,
  posts,
  readings,
  recordChanges,
  type Subject,
  scoreMessages,
  sides,
  stashes,
  warnings,
} from "../../db/schema/index.js";
import { channelsOf, type League } from "../league.js";
import { ERASED_NAME, type Player } from "../people/roster.js";
import { allSides } from "../season/sides.js";
import { finding, type Traces } from "./traces.js";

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
export function scrubMessages(league: League, player: Player, naming: readonly number[]): void {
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
  const named: SQL = sql`(select value from json_each(${JSON.stringify(naming)}))`;
  const any = or(theirs, inArray(scoreMessages.id, about), inArray(scoreMessages.id, named));
  // The bot's replies to them are made afresh, or come down.
  const replies = db
    .select({ key: sql`'reply:' || ${scoreMessages.id}` })
    .from(scoreMessages)
    .where(any);
  const ours = inArray(
    posts.channelId,
    channelsOf(league).map(({ id }) => id),
  );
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

/** Posts that are stored as an id alone. */
const WORDLESS: Subject["kind"][] = [
  "tick",
  "reply",
  "signup",
  "teams",
  "opener",
  "board",
  "result",
  "standings",
];

/** A post that holds its own words loses the name. One that would make no sense without it is not sent. */
export function scrubPosts(league: League, traces: Traces): void {
  const { db } = league;
  const ours = inArray(
    posts.channelId,
    channelsOf(league).map(({ id }) => id),
  );
  const hasWords = or(isNotNull(posts.attempt), notInArray(sql`${posts.subject} ->> 'kind'`, WORDLESS));
  const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);
  for (const { id, subject, attempt } of db.select().from(posts).where(and(ours, hasWords)).all()) {
    const clean = scrubbed({ subject, attempt }, traces);
    if (!differ(clean, { subject, attempt })) continue;
    const asksOfThem =
      subject.kind === "notice" &&
      differ(subject.answers, scrubbed(subject.answers ?? null, traces) ?? undefined);
    if (subject.kind === "shared" || asksOfThem) db.delete(posts).where(eq(posts.id, id)).run();
    else db.update(posts).set(clean).where(eq(posts.id, id)).run();
  }
}

/** A waiting file may be packed, and so cannot be searched. All go, and their previews expire. */
export function scrubImports({ db, id: leagueId }: League, player: Player, traces: Traces): void {
  const ours = eq(imports.leagueId, leagueId);
  db.delete(imports)
    .where(and(ours, eq(imports.state, "previewed")))
    .run();
  for (const { id, fileName, replaced } of db.select().from(imports).where(ours).all()) {
    const rest = replaced && {
      ...replaced,
      introduced: replaced.introduced?.filter(({ playerId }) => playerId !== player.id),
      filled: replaced.filled?.filter((filled) => filled.id !== player.id),
    };
    db.update(imports)
      .set({ fileName: traces.scrub(fileName), replaced: rest })
      .where(eq(imports.id, id))
      .run();
  }
}

/** A stashed button does not say whose league it is in, so a name that is also another league's player's is spared. */
export function scrubStashes({ db, id }: League, traces: Traces): void {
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
  for (const { key, text } of found)
    if (areIn(typedIn(text))) db.delete(stashes).where(eq(stashes.key, key)).run();
}

/** What they changed in other players' records stays, under no name. */
export function scrubAuthorship({ db, id }: League, player: Player, traces: Traces): void {
  const ours = eq(recordChanges.leagueId, id);
  const authors = db.selectDistinct({ name: recordChanges.author }).from(recordChanges).where(ours).all();
  const names = authors.flatMap(({ name }) => (name !== null && traces.names.has(fold(name)) ? name : []));
  const theirs = db.select({ id: accounts.id }).from(accounts).where(eq(accounts.playerId, player.id));
  db.update(recordChanges)
    .set({ accountId: null, author: ERASED_NAME })
    .where(and(ours, or(inArray(recordChanges.accountId, theirs), inArray(recordChanges.author, names))))
    .run();
}

/** One that still holds is given again. */
export function scrubWarnings({ db, id }: League, traces: Traces): void {
  const ours = eq(warnings.leagueId, id);
  for (const { text } of db.select().from(warnings).where(ours).all())
    if (traces.areIn(text))
      db.delete(warnings)
        .where(and(ours, eq(warnings.text, text)))
        .run();
}

/** Teams are often named after their players. */
export function scrubTeamNames(league: League, traces: Traces): void {
  const all = allSides(league);
  const taken = new Set(all.map(({ name }) => fold(name ?? "")));
  for (const { id, name } of all) {
    if (name === null || !traces.areIn(name)) continue;
    const clean = traces.scrub(name);
    const free = asName(taken.has(fold(clean)) ? `${id} ${clean}` : clean);
    taken.add(fold(free));
    league.db.update(sides).set({ name: free }).where(eq(sides.id, id)).run();
  }
}
