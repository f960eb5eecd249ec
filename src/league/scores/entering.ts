// Writing scores to cards, and the log of who changed what.

import { and, desc, eq, max, sql } from "drizzle-orm";
import { transact } from "../../db/db.js";
import { deleteRows, findRow, findRows, insertAndRead, insertRow } from "../../db/rows.js";
import {
  accounts,
  type Change,
  type Choice,
  entries,
  players,
  readings,
  scoreChanges,
  scoreMessages,
} from "../../db/schema/index.js";
import type { Card } from "../../golf/card.js";
import type { League } from "../league.js";
import { accountFor, type Caller } from "../people/accounts.js";
import { Forbidden } from "../people/rights.js";
import type { Player } from "../people/roster.js";
import { announce, refresh } from "../posts.js";
import { updateClosedWeek } from "../results/corrections.js";
import { cardFrom, layersOf } from "../week/cards.js";
import { type Entry, entryOf, requireEntry } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import { mayScoreFor, requireTakesScores } from "../week/rights.js";

export type ScoreMessage = typeof scoreMessages.$inferSelect;
type How = (typeof scoreChanges.$inferSelect)["how"];

/** Who made a change to the cards, how, and when. */
export interface Cause {
  message: Pick<ScoreMessage, "id" | "weekId">;
  /** The command that the log names as the cause, when a tap changed the message's scores. */
  loggedAs?: Pick<ScoreMessage, "id">;
  how: How;
  at: number;
}

/** Makes a change to these entries' cards, and logs the holes that it changed. */
function changeCards(
  league: League,
  { message, loggedAs = message, how, at }: Cause,
  entryIds: readonly number[],
  change: () => void,
): void {
  /** An entry's total followed by its holes 1 to 18, so that each hole is at its own number. */
  const scoresOf = (id: number): Card => {
    const layers = layersOf(league, { id });
    return [layers.findLast(({ total }) => total !== null)?.total ?? null, ...cardFrom(layers)];
  };
  const before = [...new Set(entryIds)].map((entryId) => ({ entryId, scores: scoresOf(entryId) }));
  change();
  for (const { entryId, scores } of before) {
    const changes = scoresOf(entryId)
      .map((to, hole): Change => ({ hole, from: scores[hole] ?? null, to }))
      .filter(({ from, to }) => from !== to);
    if (changes.length > 0)
      insertRow(league.db, scoreChanges, {
        messageId: loggedAs.id,
        entryId,
        how,
        at: Math.round(at),
        changes,
      });
  }
  if (before.length > 0) announce(league, "board", { id: message.weekId });
  // A newcomer who plays off their first card gets their strokes from it, and the teams post shows those.
  if (before.some(({ entryId }) => findRow(league.db, entries, { id: entryId })?.source === "card"))
    refresh(league, "teams", { id: message.weekId });
}

/** Replaces the scores that a message puts on the cards. Returns the ids of the entries that had or now have some. */
export function setReadings(league: League, cause: Cause, read: Choice): number[] {
  const { db } = league;
  const messageId = cause.message.id;
  const had = findRows(db, readings, { messageId });
  const entryIds = [...had, ...read].map(({ entryId }) => entryId);
  changeCards(league, cause, entryIds, () => {
    if (had.length > 0) deleteRows(db, readings, { messageId });
    for (const { entryId, marks, total } of read)
      insertRow(db, readings, { messageId, entryId, marks, total });
  });
  return entryIds;
}

/** Stores a command as a score message, and carries what `apply` does with it through to a closed week's result. */
export function byCommand<T>(
  league: League,
  week: PairedWeek,
  caller: Caller,
  text: string,
  apply: (message: ScoreMessage) => T,
): T {
  const { db } = league;
  return transact(db, () => {
    requireTakesScores(week, caller);
    // The command comes after every message so far, even if the platform's clock runs ahead of ours.
    const latest = db
      .select({ at: max(scoreMessages.postedAt) })
      .from(scoreMessages)
      .where(eq(scoreMessages.weekId, week.id))
      .get();
    const postedAt = Math.max(league.now, latest?.at ?? 0);
    const accountId = accountFor(league, caller.person).id;
    const row = { weekId: week.id, accountId, byOrganiser: caller.organiser, text, postedAt };
    const result = apply(insertAndRead(db, scoreMessages, { ...row, outcome: "scores" }));
    updateClosedWeek(league, week);
    return result;
  });
}

/** Whoever may post a player's scores in one way may do so in every way: in the thread, by command or on the pad. */
export function requireMayScoreFor(league: League, week: PairedWeek, caller: Caller, player: Player): Entry {
  const entry = requireEntry(league, week, player);
  const own = caller.player ? entryOf(league, week, caller.player) : undefined;
  if (!mayScoreFor(week, caller, own, entry)) throw notInGroup(player);
  return entry;
}

export const notInGroup = ({ name }: Player): Forbidden =>
  new Forbidden(
    `${name} is not in your group, so only they, their group or an organiser can post their scores.`,
  );

/** Empties a card. The log keeps what it held. */
export function clearCard(league: League, week: PairedWeek, caller: Caller, player: Player): void {
  byCommand(league, week, caller, "", (message) => {
    const entry = requireMayScoreFor(league, week, caller, player);
    changeCards(league, { message, how: "edited", at: league.now }, [entry.id], () =>
      deleteRows(league.db, readings, { entryId: entry.id }),
    );
  });
}

export interface LoggedChange {
  at: number;
  how: How;
  by: string | null;
  playerId: number;
  changes: Change[];
}

/** The changes to a week's cards, or to one player's, newest first. */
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
