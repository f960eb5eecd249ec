// Logging, correcting and deleting rounds.

import { and, eq } from "drizzle-orm";
import { showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { findRow } from "../../db/rows.js";
import { entries, players, rounds, weeks } from "../../db/schema/index.js";
import { marksOf, runsOf } from "../../golf/card.js";
import { type CourseTee, teesOf } from "../courses/finding.js";
import type { League } from "../league.js";
import { requireRoomInRecord } from "../limits.js";
import { type Rights, requireOrganiser } from "../people/rights.js";
import { type Player, playerLookup } from "../people/roster.js";
import { isInLeague } from "../staged.js";
import {
  compareWithLeagueCard,
  countCardAgain,
  countInPlaceOfCard,
  leagueCardWithin,
  roundCountingForCard,
} from "./fuller-rounds.js";
import { countOnce, leagueCardsNear, logMissingCard } from "./league-cards.js";
import { reportContradictingRating } from "./own-ratings.js";
import type { RoundFacts } from "./records.js";
import { addRound, recordKeeper, recordOf, type StoredRound, storedRounds } from "./records.js";
import {
  changeRound,
  copyOf,
  noteRoundChange,
  type RecordChange,
  roundById,
  updateRound,
} from "./round-history.js";
import { roundFacts, type TypedRound } from "./typed-round.js";

export interface FoundRound {
  round: StoredRound;
  player: Player;
}

/** Finds a round by its number, or refuses. If the caller named a player, the round must be that player's. */
export function findRound(league: League, roundId: number, named?: Player): FoundRound {
  const { db, id } = league;
  const found = db
    .select({ round: rounds, player: players })
    .from(rounds)
    .innerJoin(players, eq(players.id, rounds.playerId))
    .where(and(eq(rounds.id, roundId), eq(players.leagueId, id), isInLeague))
    .get();
  if (!found) throw new Refusal(`There is no round ${roundId} in this league.`, "rounds");
  const player = playerLookup(league)(found.player.id);
  if (named && named.id !== player.id) {
    throw new Refusal(
      `Round ${roundId} is ${player.name}'s, not ${named.name}'s.`,
      `rounds player:"${named.name}"`,
    );
  }
  return { round: found.round, player };
}

/**
 * Finds the league card that a round repeats or contains, unless an organiser took the card out of the record.
 * `countsAs` is the round that already stands for the card, if logging this round would count it twice.
 */
function leagueCardOf(
  league: League,
  player: Player,
  round: RoundFacts & { id?: number },
  tees: readonly CourseTee[],
) {
  for (const card of leagueCardsNear(league, player, round.date)) {
    const kind = compareWithLeagueCard(league, round, card, tees);
    if (kind === "other") continue;
    const fuller = roundCountingForCard(league, card);
    if (fuller && fuller.id !== round.id) return { card, countsAs: fuller };
    if (fuller || !card.deleted) return { card, countsAs: kind === "same" ? card : undefined };
  }
  return undefined;
}

/**
 * Adds a typed round to a player's record. If the round repeats a league card that is already there, nothing is
 * added and `known` is true.
 */
export function logRound(
  league: League,
  player: Player,
  typed: TypedRound,
): RecordChange & { known: boolean } {
  return transact(league.db, () => {
    const played = storedRounds(league, player);
    const tees = teesOf(league);
    const facts = roundFacts(league, player, played, typed);
    const keep = recordKeeper(league, player, tees);
    const held = leagueCardOf(league, player, facts, tees);
    if (!held?.countsAs) requireRoomInRecord(player.name, played, [facts]);
    const before = keep(played);
    if (held?.countsAs) return { roundId: held.countsAs.id, before, after: before, known: true };

    const row = { playerId: player.id, deleted: false, importId: null, ...facts };
    const round = { id: addRound(league.db, row), ...row };
    if (held) countInPlaceOfCard(league, held.card, round);
    const isLatest = !held && played.every(({ date }) => date <= round.date);
    const change = { roundId: round.id, before, after: isLatest ? keep([round]) : recordOf(league, player) };
    if (held)
      noteRoundChange(
        league,
        { ...change, roundId: held.card.id },
        { kind: "covered", round: copyOf(held.card, tees) },
      );
    else if (facts.rating !== null) {
      noteRoundChange(league, change, { kind: "rated", round: copyOf(facts, tees) });
      reportContradictingRating(league, player, round, tees);
    }
    return { known: false, ...change };
  });
}

/** Corrects one of a player's own rounds. Anything that `changes` leaves out stays as it was. */
export function correctRound(
  league: League,
  { round, player }: FoundRound,
  changes: Partial<TypedRound>,
): RecordChange {
  requireOwnRound(league, { round, player }, changes.tee);
  return transact(league.db, () => {
    const tee = teesOf(league).find(({ id }) => id === round.teeId);
    const moved = changes.course !== undefined || changes.tee !== undefined;
    const { rating, slope } = round;
    const typed = {
      scores: changes.scores ?? typedScores(round, changes.stretch !== undefined),
      course: changes.course ?? tee?.course ?? round.awayCourse ?? undefined,
      tee:
        changes.tee ?? (changes.course === undefined ? (tee?.name ?? round.awayTee ?? undefined) : undefined),
      date: changes.date ?? round.date,
      stretch: changes.stretch ?? (changes.scores === undefined ? round.stretch : undefined),
      rating:
        changes.rating ??
        (rating !== null && slope !== null && !(moved && tee) ? { rating, slope } : undefined),
      pcc: changes.pcc ?? round.pcc,
    };
    const was = { stretch: round.stretch, tee: moved ? undefined : tee };
    return rewriteRound(
      league,
      { round, player },
      roundFacts(league, player, storedRounds(league, player), typed, was),
    );
  });
}

/**
 * Refuses to change a league card or a deleted round. `tee` is the tee that the caller asked for, which goes
 * into the refusal's example.
 */
function requireOwnRound(league: League, { round, player }: FoundRound, tee?: string): void {
  const week = weekOfRound(league, round);
  if (week) {
    throw new Refusal(
      `That is a card of the league's week of ${showDate(week.date)}. An organiser corrects it there, and the round follows.`,
      tee === undefined
        ? `score scores:"7: 5" player:"${player.name}" date:${week.date}`
        : `week edit player:"${player.name}" tee:"${tee}" date:${week.date}`,
    );
  }
  if (round.deleted)
    throw new Refusal("That round is deleted. Bring it back first.", `rounds round:${round.id} delete:false`);
}

/** Replaces the facts of a round that is not a league card, and writes the history. */
export function rewriteRound(league: League, { round, player }: FoundRound, facts: RoundFacts): RecordChange {
  logMissingCard(league, player, round.date);
  requireOwnRound(league, { round, player });
  const change = changeRound(league, player, round, "corrected", () => {
    if (facts.date !== round.date) requireRoomFor(league, player, { ...facts, id: round.id });
    // A corrected round no longer belongs to its import, so undoing the import leaves it alone.
    updateRound(league, round.id, { ...facts, importId: null });
    settleWithLeagueCard(league, player, { ...round, ...facts });
  });
  const now = roundById(league, round.id) ?? round;
  if (now.rating !== round.rating || now.slope !== round.slope || now.teeId !== round.teeId)
    reportContradictingRating(league, player, now, teesOf(league));
  return change;
}

function requireRoomFor(league: League, player: Player, round: Pick<StoredRound, "id" | "date">): void {
  const others = storedRounds(league, player).filter(({ id }) => id !== round.id);
  requireRoomInRecord(player.name, others, [round]);
}

/**
 * After a player's own round has changed, makes sure that any league card that it contained, or now contains,
 * counts exactly once.
 */
function settleWithLeagueCard(league: League, player: Player, round: StoredRound): void {
  const within = leagueCardWithin(league, round);
  if (within) countCardAgain(league, within);
  const held = round.deleted ? undefined : leagueCardOf(league, player, round, teesOf(league));
  if (held?.countsAs) {
    throw new Refusal(
      `That would repeat the league card of ${showDate(held.card.date)}, which is in the record of ${player.name} already.`,
      `rounds round:${held.countsAs.id}`,
    );
  }
  if (held) countInPlaceOfCard(league, held.card, round);
}

/**
 * A round's scores as they would be typed. `bare` leaves out the hole numbers, so that the scores can be moved
 * to another nine.
 */
export function typedScores({ card, total }: Pick<StoredRound, "card" | "total">, bare = false): string {
  if (!card) return String(total);
  const marks = marksOf(card);
  if (bare || marks.length % 9 === 0) return marks.map(({ score }) => score).join(" ");
  return runsOf(marks.map(({ hole }) => hole))
    .map(([first, last]) => `${first}-${last}: ${card.slice(first - 1, last).join(" ")}`)
    .join(", ");
}

/** Deletes a round or brings it back. A deleted round stays in the database, marked as deleted. */
export function setDeleted(
  league: League,
  { round, player }: FoundRound,
  deleted: boolean,
  rights: Rights,
): RecordChange {
  return transact(league.db, () => {
    logMissingCard(league, player, round.date);
    const isCard = weekOfRound(league, round) !== undefined;
    if (isCard) requireOrganiser(rights, "take a league card out of a record, or put it back");
    const fuller = roundCountingForCard(league, round);
    if (fuller)
      throw new Refusal(
        `That league card counts as part of round ${fuller.id}.`,
        `rounds round:${fuller.id}`,
      );
    if (round.deleted === deleted)
      throw new Refusal(`That round of ${player.name} is ${deleted ? "deleted" : "back"} already.`, "rounds");
    if (!deleted && !isCard) requireRoomFor(league, player, round);
    return changeRound(league, player, round, deleted ? "deleted" : "restored", () => {
      updateRound(league, round.id, { deleted });
      if (!isCard) settleWithLeagueCard(league, player, { ...round, deleted });
      else if (!deleted) countOnce(league, player, { ...round, deleted });
    });
  });
}

export function weekOfRound({ db }: League, { id }: StoredRound): { date: string } | undefined {
  const entry = findRow(db, entries, { roundId: id });
  return entry && findRow(db, weeks, { id: entry.weekId });
}
