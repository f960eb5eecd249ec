// A closed week's cards become rounds, each exactly once. A card leaves the record only with its scores or its player.

import { and, between, eq, getTableColumns } from "drizzle-orm";
import { addDays, type IsoDate } from "../../base/dates.js";
import { deleteRows, updateRows } from "../../db/rows.js";
import { entries, rounds } from "../../db/schema/index.js";
import { hasScores } from "../../golf/ball.js";
import { scoreOn } from "../../golf/card.js";
import { FORMATS } from "../../golf/formats/index.js";
import { type CourseTee, teesOf } from "../courses/finding.js";
import type { League } from "../league.js";
import { isErased, type Player, playerLookup } from "../people/roster.js";
import { type Entry, entryOf, fieldOf, type ScoredEntry } from "../week/entries.js";
import { hasTeams, type PairedWeek, weekOn } from "../week/finding.js";
import {
  compareWithLeagueCard,
  countCardAgain,
  countInPlaceOfCard,
  DAYS_LATE,
  leagueCardWithin,
  ownRoundsBetween,
  roundCountingForCard,
  withLeagueCard,
} from "./fuller-rounds.js";
import { addRound, type RoundFacts, type StoredRound } from "./records.js";
import { changeRound, haveSameFacts, roundById, updateRound } from "./round-history.js";

/**
 * Logs each card of a week as a round in its player's record. It is safe to repeat: a card that is already a
 * round corrects that round.
 */
export function logCards(league: League, week: PairedWeek, field = fieldOf(league, week)): void {
  const tees = teesOf(league);
  for (const golfer of field) {
    const { player, card, teeId, roundId } = golfer;
    const logged = roundId === null ? undefined : roundById(league, roundId);
    const byTotal =
      golfer.total !== null && golfer.layout.holes.some(({ number }) => scoreOn(card, number) === null);
    const venue = { teeId, awayCourse: null, awayTee: null, rating: null, slope: null };
    const facts = {
      date: week.date,
      stretch: week.stretch,
      card: byTotal ? null : card,
      total: byTotal ? golfer.total : null,
      pcc: logged?.pcc ?? 0,
      ...venue,
    };
    if (!hasScores(golfer) || FORMATS[week.terms.settings.format].oneBall)
      withdrawCard(league, golfer, player);
    else if (logged) correctCard(league, player, logged, facts);
    else if (!isErased(player)) addCard(league, golfer, facts, tees);
  }
}

/**
 * Adds a league card to its player's record. If the player has already logged the same round, that round becomes
 * the card.
 */
function addCard(
  league: League,
  { id, player }: ScoredEntry,
  facts: RoundFacts,
  tees: readonly CourseTee[],
): void {
  const own = ownRoundsFrom(league, player, facts.date);
  const same = own.find(
    (round) =>
      compareWithLeagueCard(league, round, facts, tees) === "same" && !leagueCardWithin(league, round),
  );
  const row = { playerId: player.id, deleted: false, importId: null, ...facts };
  const card = { id: same?.id ?? addRound(league.db, row), ...row };
  updateRows(league.db, entries, { id }, { roundId: card.id });
  if (same) {
    // The playing conditions figure (PCC) is kept from an organiser's import, but not from a round that the
    // member logged.
    correctCard(league, player, same, { ...facts, pcc: same.importId === null ? 0 : same.pcc });
    updateRound(league, same.id, { importId: null });
  }
  if (own.length > 0) countOnce(league, player, card);
}

function correctCard(league: League, player: Player, logged: StoredRound, facts: RoundFacts): void {
  if (haveSameFacts(logged, facts)) return;
  const fuller = roundCountingForCard(league, logged);
  const card = { ...logged, ...facts };
  const stillWithin =
    fuller && facts.total === logged.total && logged.date === facts.date && logged.stretch === facts.stretch;
  if (stillWithin) {
    updateRound(league, logged.id, facts);
    replaceCardWithFullerRound(league, player, card, fuller);
    return;
  }
  changeRound(league, player, logged, "scored", () => {
    updateRound(league, logged.id, facts);
    if (fuller) countCardAgain(league, logged);
  });
}

function replaceCardWithFullerRound(
  league: League,
  player: Player,
  card: StoredRound,
  fuller: StoredRound,
): void {
  const holding = withLeagueCard(fuller, card);
  if (!haveSameFacts(fuller, holding))
    changeRound(league, player, fuller, "scored", () => updateRound(league, fuller.id, holding));
  if (!roundCountingForCard(league, card))
    changeRound(league, player, card, "covered", () => countInPlaceOfCard(league, card, fuller));
}

/** Takes an entry's card out of the record, if it is there. Call it before the entry is deleted. */
export function withdrawCard(league: League, { playerId, roundId }: Entry, known?: Player): void {
  const logged = roundId === null ? undefined : roundById(league, roundId);
  if (!logged) return;
  changeRound(league, known ?? playerLookup(league)(playerId), logged, "withdrawn", () =>
    deleteRows(league.db, rounds, { id: logged.id }),
  );
}

/** The player's league cards that a round on this day could repeat, whether or not they are in the record. */
export function leagueCardsNear({ db }: League, player: Pick<Player, "id">, date: IsoDate): StoredRound[] {
  return db
    .select(getTableColumns(rounds))
    .from(rounds)
    .innerJoin(entries, eq(entries.roundId, rounds.id))
    .where(and(eq(rounds.playerId, player.id), between(rounds.date, addDays(date, -DAYS_LATE), date)))
    .all();
}

/**
 * Logs the player's league card of this date if it has no round. Version 0.1.0 kept no round for a card that a
 * longer round replaced, so call this before changing or deleting that longer round.
 */
export function logMissingCard(league: League, player: Player, date: IsoDate): void {
  const week = weekOn(league, date);
  if (week?.state !== "closed" || !hasTeams(week) || entryOf(league, week, player)?.roundId !== null) return;
  logCards(
    league,
    week,
    fieldOf(league, week).filter(({ playerId }) => playerId === player.id),
  );
}

/**
 * Makes a league card count only once in a record: a copy that the player logged is deleted, and a longer round
 * that contains the card counts in its place.
 */
export function countOnce(league: League, player: Player, card: StoredRound): void {
  for (const own of ownRoundsFrom(league, player, card.date)) {
    const kind = compareWithLeagueCard(league, own, card, teesOf(league));
    if (kind === "other" || leagueCardWithin(league, own)) continue;
    if (kind === "fuller" && !roundCountingForCard(league, card))
      replaceCardWithFullerRound(league, player, card, own);
    else changeRound(league, player, own, "deleted", () => updateRound(league, own.id, { deleted: true }));
  }
}

function ownRoundsFrom(league: League, player: Player, date: IsoDate): StoredRound[] {
  return ownRoundsBetween(league, player.id, date, addDays(date, DAYS_LATE));
}
