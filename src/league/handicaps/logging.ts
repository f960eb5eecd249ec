// Logging, correcting and deleting rounds.

import { and, eq } from "drizzle-orm";
import { showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { entries, players, rounds, weeks } from "../../db/schema/index.js";
import { marksOf, runsOf } from "../../golf/card.js";
import { teesOf } from "../courses/finding.js";
import type { League } from "../league.js";
import { type Rights, requireOrganiser } from "../people/rights.js";
import type { Player } from "../people/roster.js";
import { hasMoreHoles, repeatsLeagueCard } from "./league-cards.js";
import {
  addRound,
  type PlayerRecord,
  recordKeeper,
  recordOf,
  type StoredRound,
  storedRounds,
} from "./records.js";
import { roundFacts, type TypedRound } from "./typed-round.js";

export interface RecordChange {
  roundId: number;
  before: PlayerRecord;
  after: PlayerRecord;
}

export interface FoundRound {
  round: StoredRound;
  player: Player;
}

export function findRound({ db, id }: League, roundId: number): FoundRound {
  const found = db
    .select({ round: rounds, player: players })
    .from(rounds)
    .innerJoin(players, eq(players.id, rounds.playerId))
    .where(and(eq(rounds.id, roundId), eq(players.leagueId, id)))
    .get();
  if (!found) throw new Refusal(`There is no round ${roundId} in this league.`, "rounds");
  return found;
}

/** `known` is set when the round is a league card that closing the week has logged already. */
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
    const before = keep(played);
    const card = played.find((round) => repeatsLeagueCard(facts, round, tees) && weekOfRound(league, round));
    if (card && !hasMoreHoles(facts, card)) return { roundId: card.id, before, after: before, known: true };
    // As at the close, the player's own round stands in for a league card that lacks holes.
    if (card) league.db.delete(rounds).where(eq(rounds.id, card.id)).run();

    const row = { playerId: player.id, deleted: false, importId: null, ...facts };
    const round = { id: addRound(league.db, row), ...row };
    const isLatest = !card && played.every(({ date }) => date <= round.date);
    return {
      roundId: round.id,
      before,
      after: isLatest ? keep([round]) : recordOf(league, player),
      known: false,
    };
  });
}

/** What is left out stays as it was. */
export function correctRound(
  league: League,
  { round, player }: FoundRound,
  changes: Partial<TypedRound>,
): RecordChange {
  const week = weekOfRound(league, round);
  if (week) {
    throw new Refusal(
      `That is a card of the league's week of ${showDate(week.date)}. An organiser corrects it there, and the round follows.`,
      changes.tee === undefined
        ? `score scores:"7: 5" player:"${player.name}" date:${week.date}`
        : `week edit player:"${player.name}" tee:"${changes.tee}" date:${week.date}`,
    );
  }
  return changeRecord(league, player, round.id, () => {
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
    const facts = roundFacts(league, player, storedRounds(league, player), typed, was);
    // It is now the player's own work, which undoing an import must not take.
    league.db
      .update(rounds)
      .set({ ...facts, importId: null })
      .where(eq(rounds.id, round.id))
      .run();
  });
}

/** The round's scores as they would be typed; `bare` leaves the holes unsaid, so that they can move. */
export function typedScores({ card, total }: Pick<StoredRound, "card" | "total">, bare = false): string {
  if (!card) return String(total);
  const marks = marksOf(card);
  if (bare || marks.length % 9 === 0) return marks.map(({ score }) => score).join(" ");
  return runsOf(marks.map(({ hole }) => hole))
    .map(([first, last]) => `${first}-${last}: ${card.slice(first - 1, last).join(" ")}`)
    .join(", ");
}

/** A deleted round is kept out of sight, so that it can be brought back. */
export function setDeleted(
  league: League,
  { round, player }: FoundRound,
  deleted: boolean,
  rights: Rights,
): RecordChange {
  if (weekOfRound(league, round))
    requireOrganiser(rights, "take a league card out of a record, or put it back");
  if (round.deleted === deleted)
    throw new Refusal(`That round is ${deleted ? "deleted" : "back"} already.`, "rounds");
  return changeRecord(league, player, round.id, () => {
    league.db.update(rounds).set({ deleted }).where(eq(rounds.id, round.id)).run();
  });
}

function changeRecord(league: League, player: Player, roundId: number, change: () => void): RecordChange {
  return transact(league.db, () => {
    const before = recordOf(league, player);
    change();
    return { roundId, before, after: recordOf(league, player) };
  });
}

function weekOfRound({ db }: League, { id }: StoredRound): { date: string } | undefined {
  return db
    .select({ date: weeks.date })
    .from(entries)
    .innerJoin(weeks, eq(weeks.id, entries.weekId))
    .where(eq(entries.roundId, id))
    .get();
}
