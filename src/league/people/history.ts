// The history of the league's records: who changed what, when, and what it was before.

import {
  and,
  count,
  countDistinct,
  desc,
  eq,
  inArray,
  isNull,
  notInArray,
  or,
  type SQL,
  sql,
} from "drizzle-orm";
import { idsOf } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { findRow, insertRow, updateRows } from "../../db/rows.js";
import { accounts, type Details, players, recordChanges, rounds } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { isInLeague } from "../staged.js";
import { accountFor } from "./accounts.js";
import type { Player } from "./roster.js";

type Row = typeof recordChanges.$inferSelect;

export interface HistoryLine extends Row {
  /** The current name of the person who made the change, or null if the bot's schedule made it. */
  by: string | null;
}

type NewChange = Omit<typeof recordChanges.$inferInsert, "id" | "leagueId" | "at" | "accountId" | "author">;

/** Adds a line to the history. Call this in the transaction of the change itself. */
export function noteChange(league: League, change: NewChange): void {
  const accountId = league.actor && accountFor(league, league.actor).id;
  insertRow(league.db, recordChanges, { leagueId: league.id, at: league.now, accountId, ...change });
}

const FOLLOWED = ["name", "tee", "startingIndex", "pinnedIndex", "guest", "removed"] as const;

/**
 * Changes a player's details and notes the change in the history, so every such change must come through
 * here. Returns the old values of the details that changed.
 */
export function changeDetails(
  league: League,
  { id }: Pick<Player, "id">,
  details: Partial<Details>,
  importId?: number,
): Partial<Details> {
  const { db } = league;
  const stored = findRow(db, players, { id });
  const changed = FOLLOWED.filter((key) => details[key] !== undefined && details[key] !== stored?.[key]);
  if (!stored || changed.length === 0) return {};
  const only = (source: Partial<Details>): Partial<Details> =>
    Object.fromEntries(changed.map((key) => [key, source[key]]));
  const [from, to] = [only(stored), only(details)];
  noteChange(league, { playerId: id, event: { kind: "details", from, to }, importId });
  updateRows(db, players, { id }, to);
  return from;
}

export interface Scope {
  player?: Pick<Player, "id">;
  roundId?: number;
}

/**
 * Returns the SQL condition for the history of a round, a player or the whole league. A player's history
 * includes changes to the league's settings and to tees that they have played.
 */
function inScope({ db, id }: League, { player, roundId }: Scope): SQL | undefined {
  const { leagueId, playerId, teeId } = recordChanges;
  // The unary plus stops SQLite from using the league's index, so that it uses the round's.
  if (roundId !== undefined) return and(sql`+${leagueId} = ${id}`, eq(recordChanges.roundId, roundId));
  if (!player) return eq(leagueId, id);
  const played = db
    .select({ id: rounds.teeId })
    .from(rounds)
    .where(and(eq(rounds.playerId, player.id), isInLeague));
  const shared = and(isNull(playerId), or(isNull(teeId), inArray(teeId, played)));
  return and(eq(leagueId, id), or(eq(playerId, player.id), shared));
}

function linesWhere({ db }: League, where: SQL | undefined, limit = -1, offset = 0): HistoryLine[] {
  const by = sql<string | null>`coalesce(${players.name}, ${accounts.name}, ${recordChanges.author})`;
  return db
    .select({ row: recordChanges, by })
    .from(recordChanges)
    .leftJoin(accounts, eq(accounts.id, recordChanges.accountId))
    .leftJoin(players, eq(players.id, accounts.playerId))
    .where(where)
    .orderBy(desc(recordChanges.id))
    .limit(limit)
    .offset(offset)
    .all()
    .map(({ row, by }) => ({ by, ...row }));
}

/** Returns the recorded changes for a round, a player or the whole league, newest first. */
export function historyOf(league: League, scope: Scope, limit?: number, offset?: number): HistoryLine[] {
  return linesWhere(league, inScope(league, scope), limit, offset);
}

export function countChanges(league: League, scope: Scope): number {
  return league.db.select({ n: count() }).from(recordChanges).where(inScope(league, scope)).get()?.n ?? 0;
}

export function findChange(league: League, id: number): HistoryLine {
  const [line] = linesWhere(league, and(eq(recordChanges.leagueId, league.id), eq(recordChanges.id, id)));
  if (!line) throw new Refusal(`There is no change ${id} in this league.`, "changes");
  return line;
}

/**
 * Returns the ids of those of the given rounds that have been edited, deleted or restored since they were
 * first logged.
 */
export function changedRoundIds({ db }: League, roundIds: readonly number[]): Set<number | null> {
  const changed = and(
    inArray(recordChanges.roundId, roundIds),
    notInArray(sql`${recordChanges.event} ->> 'kind'`, ["rated", "covered"]),
  );
  const rows = db.select({ id: recordChanges.roundId }).from(recordChanges).where(changed).all();
  return new Set(idsOf(rows));
}

/** How many of the player's rounds somebody has deleted, and nobody has brought back. */
export function countDeleted({ db }: League, player: Pick<Player, "id">): number {
  const deleted = and(eq(rounds.deleted, true), eq(sql`${recordChanges.event} ->> 'kind'`, "deleted"));
  return (
    db
      .select({ n: countDistinct(rounds.id) })
      .from(recordChanges)
      .innerJoin(rounds, eq(rounds.id, recordChanges.roundId))
      .where(and(eq(recordChanges.playerId, player.id), deleted))
      .get()?.n ?? 0
  );
}
