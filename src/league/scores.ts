// Writing scores to cards, and the log of who changed what.
import { and, desc, eq, max, sql } from "drizzle-orm";
import { range } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import { quote } from "../base/words.js";
import { perDatabase, transact } from "../db/db.js";
import {
  accounts,
  type Change,
  entries,
  players,
  readings,
  scoreChanges,
  scoreMessages,
} from "../db/schema/index.js";
import { scoreOn } from "../golf/card.js";
import { accountFor, type Caller } from "./caller.js";
import { cardFrom, layersOf } from "./cards.js";
import type { League } from "./league.js";
import { refresh, refreshSeason } from "./posts.js";
import type { Player } from "./roster.js";
import { readMessage, type ScoreReading } from "./score-reading.js";
import { logCards } from "./week-rounds.js";
import { type PairedWeek, requireLive } from "./weeks.js";

export type ScoreMessage = typeof scoreMessages.$inferSelect;
type How = (typeof scoreChanges.$inferSelect)["how"];

const queries = perDatabase((db) => {
  const messageId = sql.placeholder("messageId");
  const entryId = sql.placeholder("entryId");
  return {
    entriesRead: db
      .select({ id: readings.entryId })
      .from(readings)
      .where(eq(readings.messageId, messageId))
      .prepare(),
    forget: db.delete(readings).where(eq(readings.messageId, messageId)).prepare(),
    write: db
      .insert(readings)
      .values({ messageId, entryId, marks: sql.placeholder("marks") })
      .prepare(),
    log: db
      .insert(scoreChanges)
      .values({
        messageId,
        entryId,
        how: sql.placeholder("how"),
        at: sql.placeholder("at"),
        changes: sql.placeholder("changes"),
      })
      .prepare(),
  };
});

/** Makes these the message's readings, in place of any that it had, and logs the holes that changed. */
export function setReadings(
  league: League,
  message: Pick<ScoreMessage, "id" | "weekId">,
  read: readonly ScoreReading[],
  { how, at }: { how: How; at: number },
): void {
  const { entriesRead, forget, write, log } = queries(league.db);
  const messageId = message.id;
  const had = entriesRead.all({ messageId });
  const touched = new Set([...had, ...read.map(({ player }) => player)].map(({ id }) => id));
  const before = [...touched].map((id) => ({ id, card: cardFrom(layersOf(league, { id })) }));
  if (had.length > 0) forget.run({ messageId });
  for (const { player, marks } of read) write.run({ messageId, entryId: player.id, marks });

  for (const { id, card } of before) {
    const after = cardFrom(layersOf(league, { id }));
    const changes = range(1, 19)
      .map((hole): Change => ({ hole, from: scoreOn(card, hole), to: scoreOn(after, hole) }))
      .filter(({ from, to }) => from !== to);
    if (changes.length > 0) log.run({ messageId, entryId: id, how, at: Math.round(at), changes });
  }
  if (touched.size > 0) refresh(league, "teams", { id: message.weekId });
}

/** Scores given by command or form. An organiser's also correct a closed week, there and then. */
export function enterScores(
  league: League,
  week: PairedWeek,
  caller: Caller,
  text: string,
  player: Player | null,
): ScoreReading[] {
  const { db } = league;
  return transact(db, () => {
    if (!(caller.organiser && week.state === "closed")) requireLive(week);
    // It comes after everything so far, even if the platform's clock runs ahead of ours.
    const latest = db
      .select({ at: max(scoreMessages.postedAt) })
      .from(scoreMessages)
      .where(eq(scoreMessages.weekId, week.id))
      .get();
    const postedAt = Math.max(league.now, latest?.at ?? 0);
    const writer = { platform: caller.person.platform, player, organiser: caller.organiser };
    const read = readMessage(league, week, writer, text, { postedAt });
    if (read.length === 0)
      throw new Refusal(`I can't find hole scores in ${quote(text)}.`, 'score scores:"4 5 3 4 6 4 5 3 4"');

    const accountId = accountFor(league, caller.person).id;
    const row = { weekId: week.id, accountId, byOrganiser: caller.organiser, text, postedAt };
    const message = db
      .insert(scoreMessages)
      .values({ ...row, outcome: "scores" })
      .returning()
      .get();
    setReadings(league, message, read, { how: "posted", at: league.now });
    if (week.state === "closed") {
      logCards(league, week);
      refreshSeason(league, week.seasonId, week.date);
    }
    return read;
  });
}

export interface LoggedChange {
  at: number;
  how: How;
  by: string | null;
  playerId: number;
  changes: Change[];
}

/** Newest first. */
export function scoreLog({ db }: League, week: PairedWeek, player?: Player): LoggedChange[] {
  const { at, how, changes } = scoreChanges;
  return db
    .select({
      at,
      how,
      changes,
      playerId: entries.playerId,
      by: sql<string | null>`coalesce(${players.name}, ${accounts.name})`,
    })
    .from(scoreChanges)
    .innerJoin(entries, eq(entries.id, scoreChanges.entryId))
    .innerJoin(scoreMessages, eq(scoreMessages.id, scoreChanges.messageId))
    .leftJoin(accounts, eq(accounts.id, scoreMessages.accountId))
    .leftJoin(players, eq(players.id, accounts.playerId))
    .where(and(eq(entries.weekId, week.id), player && eq(entries.playerId, player.id)))
    .orderBy(desc(scoreChanges.id))
    .all();
}
