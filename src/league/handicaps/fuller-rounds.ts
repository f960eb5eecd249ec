// Makes a league card count only once when the player also logs it as a round, or logs the eighteen holes of
// which it was half. Such a longer round is called a fuller round, and counts in place of the card.

import { and, between, eq, getTableColumns, isNull, sql } from "drizzle-orm";
import { dayNumber, type IsoDate } from "../../base/dates.js";
import { sum } from "../../base/lists.js";
import { perDatabase } from "../../db/db.js";
import { deleteRows, findRow } from "../../db/rows.js";
import { entries, fullerRounds, rounds } from "../../db/schema/index.js";
import { likelyScore, marksOf, scoreOn, withMarks } from "../../golf/card.js";
import { layoutOf } from "../../golf/course.js";
import { SYSTEM_RULES } from "../../golf/handicap/record.js";
import { stretchPosted } from "../../golf/handicap/round.js";
import { matchesCard } from "../../golf/same-round.js";
import type { CourseTee } from "../courses/finding.js";
import type { League } from "../league.js";
import { isInLeague } from "../staged.js";
import type { RoundFacts, StoredRound } from "./records.js";
import { roundById, updateRound } from "./round-history.js";

/**
 * How many days after a league card a logged round may be dated and still be the same round. A player who logs
 * the league's round afterwards often leaves the date as today.
 */
export const DAYS_LATE = 3;

/**
 * Whether a round that the player logged contains their league card: with like scores on the same day, or with
 * identical scores up to DAYS_LATE days later.
 */
export function repeatsLeagueCard(logged: RoundFacts, card: RoundFacts, tees: readonly CourseTee[]): boolean {
  if (logged.date < card.date) return false;
  if (logged.date !== card.date) {
    if (!card.card) return false;
    return (
      dayNumber(logged.date) - dayNumber(card.date) <= DAYS_LATE && logged.card?.join() === card.card.join()
    );
  }
  const tee = tees.find(({ id }) => id === card.teeId);
  const course = tees.find(({ id }) => id === logged.teeId)?.course ?? logged.awayCourse ?? tee?.course;
  if (!tee || course !== tee.course || (!logged.card && logged.stretch !== card.stretch)) return false;
  const layout = layoutOf(tee, card.stretch);
  if (card.card) return matchesCard(logged, card.card, layout);
  // The league card has only a total, so totals are compared.
  const holes = layout.holes.map(
    ({ number }) => logged.card && likelyScore(scoreOn(logged.card, number) ?? "x"),
  );
  return card.total === (logged.card ? sum(holes.map((strokes) => strokes ?? Number.NaN)) : logged.total);
}

/**
 * How a round that the player logged stands to a league card of theirs.
 * - `same`: the card again.
 * - `fuller`: the card with further holes, which can count in its place.
 * - `other`: another round. So is a total beside a card with too few holes to count.
 */
export function compareWithLeagueCard(
  { settings }: League,
  logged: RoundFacts,
  leagueCard: RoundFacts,
  tees: readonly CourseTee[],
): "same" | "fuller" | "other" {
  const { card } = leagueCard;
  if (!repeatsLeagueCard(logged, leagueCard, tees)) return "other";
  if (!card) return logged.stretch === leagueCard.stretch ? "same" : "fuller";
  if (logged.card) return marksOf(logged.card).length > marksOf(card).length ? "fuller" : "same";
  return stretchPosted(SYSTEM_RULES[settings.system], card) ? "same" : "other";
}

/**
 * The facts of a logged round that contains a league card, with the card's date, tee and hole scores laid over
 * them.
 */
export function withLeagueCard(fuller: RoundFacts, { date, stretch, card, teeId }: RoundFacts): RoundFacts {
  return {
    date,
    stretch: fuller.stretch === stretch ? stretch : "both",
    card: fuller.card && withMarks(fuller.card, card ? marksOf(card) : []),
    total: null,
    teeId,
    awayCourse: null,
    awayTee: null,
    rating: null,
    slope: null,
    pcc: fuller.pcc,
  };
}

const ownRoundsQuery = perDatabase((db) => {
  const theirs = eq(rounds.playerId, sql.placeholder("playerId"));
  const days = between(rounds.date, sql.placeholder("first"), sql.placeholder("last"));
  return db
    .select(getTableColumns(rounds))
    .from(rounds)
    .leftJoin(entries, eq(entries.roundId, rounds.id))
    .where(and(theirs, days, eq(rounds.deleted, false), isNull(entries.id), isInLeague))
    .orderBy(rounds.date, rounds.id)
    .prepare();
});

/** The player's rounds from `first` to `last`, leaving out deleted rounds and league cards. */
export function ownRoundsBetween(
  { db }: League,
  playerId: number,
  first: IsoDate,
  last: IsoDate,
): StoredRound[] {
  return ownRoundsQuery(db).all({ playerId, first, last });
}

/** The round that counts in place of this league card, if any. */
export function roundCountingForCard(league: League, card: { id: number }): StoredRound | undefined {
  const link = findRow(league.db, fullerRounds, { cardId: card.id });
  return link && roundById(league, link.roundId);
}

/** The league card in whose place this round counts, if any. */
export function leagueCardWithin(league: League, round: { id: number }): StoredRound | undefined {
  const link = findRow(league.db, fullerRounds, { roundId: round.id });
  return link && roundById(league, link.cardId);
}

/**
 * Takes a league card out of the record, and makes the longer round that contains it count instead, with the
 * card's hole scores.
 */
export function countInPlaceOfCard(league: League, card: StoredRound, fuller: StoredRound): void {
  league.db.insert(fullerRounds).values({ cardId: card.id, roundId: fuller.id }).onConflictDoNothing().run();
  updateRound(league, card.id, { deleted: true });
  updateRound(league, fuller.id, withLeagueCard(fuller, card));
}

/** Puts a league card back in the record, after a longer round had counted in its place. */
export function countCardAgain(league: League, card: { id: number }): void {
  deleteRows(league.db, fullerRounds, { cardId: card.id });
  updateRound(league, card.id, { deleted: false });
}
