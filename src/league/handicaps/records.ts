// Handicap records, worked out from the stored rounds whenever they are wanted.

import { and, eq, sql } from "drizzle-orm";
import { fold } from "../../base/names.js";
import { pacedMap } from "../../base/paced.js";
import { type Db, perDatabase } from "../../db/db.js";
import { jsonRows } from "../../db/json-rows.js";
import { insertRow } from "../../db/rows.js";
import { entries, fullerRounds, players, rounds, weeks } from "../../db/schema/index.js";
import type { Rating, Stretch } from "../../golf/course.js";
import { type FormulaScope, underFormula } from "../../golf/handicap/formula-record.js";
import { type HandicapRecord, keepRecord } from "../../golf/handicap/record.js";
import type { Round } from "../../golf/handicap/round.js";
import { formulaOf } from "../../golf/rules.js";
import { type CourseTee, teeOn, teesOf } from "../courses/finding.js";
import type { League } from "../league.js";
import type { Player } from "../people/roster.js";
import { seasonStart } from "../season/seasons.js";
import { isInLeague } from "../staged.js";
import { cardResultsOf } from "./card-results.js";

export type StoredRound = typeof rounds.$inferSelect;

/** What was played in a round, as stored: its date, holes, scores and course, without its id or owner. */
export type RoundFacts = Omit<StoredRound, "id" | "playerId" | "deleted" | "importId">;

/** Where a round was played, as it is stored. The names are kept only for a tee that is not the league's. */
export function venueFacts(
  tee: Pick<CourseTee, "id"> | null,
  names: { course?: string | null; tee?: string | null },
  own: Rating | null,
): Pick<RoundFacts, "teeId" | "awayCourse" | "awayTee" | "rating" | "slope"> {
  return {
    teeId: tee?.id ?? null,
    awayCourse: tee ? null : (names.course ?? null),
    awayTee: tee ? null : (names.tee ?? null),
    rating: own?.rating ?? null,
    slope: own?.slope ?? null,
  };
}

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
    .select({ record: jsonRows(rounds) })
    .from(rounds)
    .where(and(eq(rounds.playerId, sql.placeholder("player")), eq(rounds.deleted, false), isInLeague))
    .prepare(),
);

/** Inserts a round and returns its id. */
export function addRound(db: Db, round: Omit<StoredRound, "id">): number {
  return insertRow(db, rounds, round);
}

/** The rounds in a player's record, oldest first. Deleted rounds are left out. */
export function storedRounds({ db }: League, player: Pick<Player, "id">): StoredRound[] {
  const record = roundsQuery(db).get({ player: player.id })?.record ?? [];
  // The rows come in order from the index, but SQLite promises an order only with ORDER BY, which would sort
  // them again, slowly.
  return record.sort((a, b) => (a.date === b.date ? a.id - b.id : a.date < b.date ? -1 : 1));
}

/**
 * A key that is equal for two rounds with the same date, holes, scores and tee (or course, if it is not the
 * league's).
 */
export function roundKey({ date, stretch, card, total, teeId, awayCourse }: RoundFacts): string {
  return [date, stretch, card?.join(" ") ?? total, teeId ?? fold(awayCourse ?? "")].join("|");
}

/** Returns a function that adds later rounds to the player's record, and returns the record as it then stands. */
export function recordKeeper(
  league: League,
  player: Player,
  tees: readonly CourseTee[],
): (stored: readonly StoredRound[]) => PlayerRecord {
  const byId = new Map(tees.map((tee) => [tee.id, tee]));
  const keep = keepRecord<LoggedRound>(league.settings.system, player);
  const logged = (round: StoredRound): LoggedRound => {
    const { id, date, stretch, card, total, pcc, teeId, slope } = round;
    const current = teeId === null ? undefined : byId.get(teeId);
    const tee = current ? teeOn(current, date) : null;
    const rating = round.rating !== null && slope !== null ? { rating: round.rating, slope } : null;
    const course = tee?.course ?? round.awayCourse;
    return {
      id,
      date,
      stretch,
      card,
      total,
      pcc,
      teeId,
      tee,
      rating,
      course,
      teeName: tee?.name ?? round.awayTee,
    };
  };
  const scope = formulaScope(league, player);
  return (stored) => {
    const record = keep(stored.map(logged));
    return { player, ...(scope ? underFormula(record, scope, player) : record) };
  };
}

/**
 * The league's own handicap formula and which of the player's rounds it counts, or undefined if the league has
 * no formula.
 */
function formulaScope(league: League, player: Player): FormulaScope<LoggedRound> | undefined {
  const formula = formulaOf(league.settings);
  if (!formula) return undefined;
  const cards = formula.counts === "league" ? roundsOfLeagueCards(league, player) : null;
  const results = formula.cuts.length > 0 ? cardResultsOf(league, player) : undefined;
  return {
    formula,
    resultOf: results && (({ id }) => results.get(id)),
    windowStart: formula.weeks === null ? undefined : startOfLatestWeeks(league, formula.weeks),
    since: formula.span === "season" ? seasonStart(league) : null,
    counted: ({ id, stretch }) => (cards ? cards.get(id) : stretch),
  };
}

/** Returns a function that gives the first day of the league's latest `wanted` weeks, up to a date or up to now. */
function startOfLatestWeeks({ db, id }: League, wanted: number): (date?: string) => string {
  const closed = and(eq(weeks.leagueId, id), eq(weeks.state, "closed"));
  const days = db.select({ date: weeks.date }).from(weeks).where(closed).orderBy(weeks.date).all();
  return (until) => days.filter(({ date }) => date <= (until ?? date)).at(-wanted)?.date ?? "";
}

/**
 * Maps the id of each round that is or contains one of the player's league cards to the holes that the league
 * played.
 */
function roundsOfLeagueCards({ db }: League, player: Player): Map<number | null, Stretch> {
  const rows = db
    .select({ card: rounds.id, fuller: fullerRounds.roundId, stretch: rounds.stretch })
    .from(entries)
    .innerJoin(rounds, eq(rounds.id, entries.roundId))
    .leftJoin(fullerRounds, eq(fullerRounds.cardId, entries.roundId))
    .where(eq(entries.playerId, player.id))
    .all();
  return new Map(rows.flatMap(({ card, fuller, stretch }) => [card, fuller].map((id) => [id, stretch])));
}

export function recordOf(league: League, player: Player): PlayerRecord {
  return recordKeeper(league, player, teesOf(league))(storedRounds(league, player));
}

/** The handicap records of these players. The work pauses between players, so that other commands are answered. */
export async function recordsOf(league: League, field: readonly Player[]): Promise<PlayerRecord[]> {
  const tees = teesOf(league);
  return pacedMap(field, (player) => recordKeeper(league, player, tees)(storedRounds(league, player)));
}

export function hasRounds({ db, id }: League): boolean {
  const ours = and(eq(players.leagueId, id), eq(rounds.deleted, false), isInLeague);
  const played = db.select().from(rounds).innerJoin(players, eq(players.id, rounds.playerId));
  return played.where(ours).get() !== undefined;
}
