// Handicap records, worked out from the stored rounds whenever they are wanted.
import { and, eq, sql } from "drizzle-orm";
import { fold } from "../base/names.js";
import { paced } from "../base/paced.js";
import { perDatabase } from "../db/db.js";
import { rounds } from "../db/schema/index.js";
import { type HandicapRecord, replay } from "../golf/handicap/record.js";
import type { Round } from "../golf/handicap/round.js";
import { type CourseTee, teesOf } from "./courses.js";
import type { League } from "./league.js";
import type { Player } from "./roster.js";

export type StoredRound = typeof rounds.$inferSelect;

/** The facts of a round, as they are written. */
export type RoundFacts = Omit<StoredRound, "id" | "playerId" | "deleted" | "importId">;

export interface LoggedRound extends Round {
  id: number;
  teeId: number | null;
  course: string | null;
  teeName: string | null;
}

export interface PlayerRecord extends HandicapRecord<LoggedRound> {
  player: Player;
}

const roundsQuery = perDatabase((db) =>
  db
    .select()
    .from(rounds)
    .where(and(eq(rounds.playerId, sql.placeholder("player")), eq(rounds.deleted, false)))
    .orderBy(rounds.date, rounds.id)
    .prepare(),
);

/** Oldest first. */
export function storedRounds({ db }: League, player: Pick<Player, "id">): StoredRound[] {
  return roundsQuery(db).all({ player: player.id });
}

/** Equal for two tellings of a round that agree in every fact. */
export function roundKey({ date, stretch, card, total, teeId, awayCourse }: RoundFacts): string {
  return [date, stretch, card?.join(" ") ?? total, teeId ?? fold(awayCourse ?? "")].join("|");
}

export function recordFrom(
  league: League,
  player: Player,
  stored: readonly StoredRound[],
  tees: readonly CourseTee[],
): PlayerRecord {
  const byId = new Map(tees.map((tee) => [tee.id, tee]));
  const logged = stored.map(
    ({ id, date, stretch, card, total, pcc, teeId, rating, slope, ...away }): LoggedRound => {
      const tee = teeId === null ? null : (byId.get(teeId) ?? null);
      const own = rating !== null && slope !== null ? { rating, slope } : null;
      const names = { course: tee?.course ?? away.awayCourse, teeName: tee?.name ?? away.awayTee };
      return { id, date, stretch, card, total, pcc, teeId, tee, rating: own, ...names };
    },
  );
  return { player, ...replay(league.settings.system, logged, player) };
}

export function recordOf(league: League, player: Player): PlayerRecord {
  return recordFrom(league, player, storedRounds(league, player), teesOf(league));
}

/** Lets other commands be answered between players. */
export async function recordsOf(league: League, players: readonly Player[]): Promise<PlayerRecord[]> {
  const tees = teesOf(league);
  const records: PlayerRecord[] = [];
  await paced(players, (player) =>
    records.push(recordFrom(league, player, storedRounds(league, player), tees)),
  );
  return records;
}
