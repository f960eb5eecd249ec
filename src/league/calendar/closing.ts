// Closes a week: decides which holes count, posts the result, and reports whose cards are unfinished.

import { and, eq, isNull, sql } from "drizzle-orm";
import { showDate } from "../../base/dates.js";
import { groupBy, minBy } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { findRows } from "../../db/rows.js";
import { entries, players, scoreChanges } from "../../db/schema/index.js";
import { hasScores } from "../../golf/ball.js";
import { marksOf, scoreOn, showHoles } from "../../golf/card.js";
import { FORMATS } from "../../golf/formats/index.js";
import { fillNextNight } from "../fixtures/seeding.js";
import { logCards } from "../handicaps/league-cards.js";
import type { League } from "../league.js";
import { announce, refresh, refreshSeason, refreshTeams } from "../posts.js";
import { recordWinners } from "../results/corrections.js";
import { fixEntrants } from "../results/games.js";
import { fieldOf, type ScoredEntry } from "../week/entries.js";
import { type PairedWeek, requireNotClosedOrCancelled, updateWeek, type Week } from "../week/finding.js";

export interface Unfinished {
  golfer: ScoredEntry;
  holes: number[];
  /** True if some of the missing holes once had scores, which were later taken back. */
  cleared?: boolean;
}

/** Returns the players whose cards are unfinished, each with the holes that count but have no score. */
export function unfinishedCards(
  field: readonly ScoredEntry[],
  counted: readonly number[] | null,
): Unfinished[] {
  return field.flatMap((golfer) => {
    if (golfer.total !== null) return [];
    const wanted = counted ?? golfer.layout.holes.map(({ number }) => number);
    const holes = wanted.filter((hole) => scoreOn(golfer.card, hole) === null);
    return holes.length > 0 ? [{ golfer, holes }] : [];
  });
}

/**
 * Returns the entries whose cards must be finished. That is everyone, unless a team plays one ball, when only
 * its most complete card is needed.
 */
export function cardsRequired({ terms }: PairedWeek, field: readonly ScoredEntry[]): ScoredEntry[] {
  if (!FORMATS[terms.settings.format].oneBall) return [...field];
  const lacking = ({ card, total }: ScoredEntry): number =>
    total === null ? -marksOf(card).length : -Infinity;
  return [...groupBy(field, ({ team }) => team).values()].flatMap((own) => minBy(own, lacking) ?? []);
}

/** Lists the missing holes, with a line for each player, such as "Sam: 7-9". */
export function showUnfinished(cards: readonly Unfinished[]): string {
  return cards
    .map(
      ({ golfer, holes, cleared }) =>
        `${golfer.player.name}: ${marksOf(golfer.card).length === 0 ? "no scores" : showHoles(holes)}${cleared ? " (posted, then taken back: see week log)" : ""}`,
    )
    .join("\n");
}

/** Whether every match has a side with no players, so that there is a result without any scores. */
function isAllWalkovers({ terms }: PairedWeek, field: readonly ScoredEntry[]): boolean {
  const playing = new Set(field.map(({ team }) => team));
  return terms.fixtures?.every(({ home, away }) => !playing.has(home) || !playing.has(away)) ?? false;
}

/**
 * Closes a week, posts its result and adds the cards to the players' records. With `rain`, only the holes
 * finished by everyone who started count. If `rain` is omitted, a reopened week closes the way it did before.
 */
export function closeWeek(
  league: League,
  week: PairedWeek,
  rain?: boolean,
): { week: PairedWeek; unfinished: Unfinished[]; looksCutShort: boolean } {
  return transact(league.db, () => {
    requireNotClosedOrCancelled(week);
    const field = fieldOf(league, week);
    const began = field.filter(hasScores);
    if (began.length === 0 && !isAllWalkovers(week, field)) {
      throw new Refusal(
        `Nobody has posted a score for ${showDate(week.date)}. If it was not played, move it or cancel it.`,
        `week cancel date:${week.date}`,
      );
    }
    const counted = (rain ?? week.counted !== null) ? holesFinishedBy(began) : null;
    const closed = updateWeek(league, week, { state: "closed", counted });
    recordWhoWasGuest(league, week);
    fixEntrants(league, week);
    logCards(league, closed);
    recordWinners(league, closed, week.winners !== null);
    refresh(league, "signup", week);
    refreshTeams(league, week);
    refreshSeason(league, week.seasonId, week.date);
    announce(league, "result", week);
    fillNextNight(league);
    const wanted = cardsRequired(week, field);
    const unfinished = markCleared(league, unfinishedCards(wanted, counted));
    const short = new Set(unfinished.map(({ golfer }) => golfer));
    const playing = wanted.filter(hasScores);
    const looksCutShort = playing.length > 1 && playing.every((golfer) => short.has(golfer));
    return { week: closed, unfinished, looksCutShort };
  });
}

/**
 * Stores which players were guests when the week first closes, so that editing a player later cannot change
 * its result.
 */
function recordWhoWasGuest({ db }: League, week: Week): void {
  db.update(entries)
    .set({ guest: sql`(select ${players.guest} from ${players} where ${players.id} = ${entries.playerId})` })
    .where(and(eq(entries.weekId, week.id), isNull(entries.guest)))
    .run();
}

function markCleared({ db }: League, cards: readonly Unfinished[]): Unfinished[] {
  return cards.map(({ golfer, holes }) => {
    const changes = findRows(db, scoreChanges, { entryId: golfer.id }).flatMap((row) => row.changes);
    const cleared = changes.some(({ hole, from }) => from !== null && (hole === 0 || holes.includes(hole)));
    return { golfer, holes, cleared };
  });
}

export const CUT_SHORT =
  "Nobody finished. If play was cut short, reopen the week and close it with rain:true, so that only the holes played count.";

/** The holes that all these golfers have finished, or null if that is every hole. */
function holesFinishedBy(golfers: readonly ScoredEntry[]): number[] | null {
  const byTotal = golfers.find(({ total, card }) => total !== null && marksOf(card).length === 0);
  if (byTotal)
    throw new Refusal(
      `${byTotal.player.name} posted a total, which cannot be cut to fewer holes. Post their holes first.`,
      "help score",
    );
  const all = golfers[0]?.layout.holes.map(({ number }) => number) ?? [];
  const holes = all.filter((hole) => golfers.every(({ card }) => scoreOn(card, hole) !== null));
  if (holes.length === 0) throw new Refusal("There is no hole that everyone finished.", "week cancel");
  return holes.length < all.length ? holes : null;
}

/** Counts the cards that have scores. With fewer than half, the week may not have been played at all. */
export function cardsIn(
  league: League,
  week: PairedWeek,
): { posted: number; wanted: number; isEnough: boolean } {
  const wanted = cardsRequired(week, fieldOf(league, week));
  const posted = wanted.filter(hasScores).length;
  return {
    posted,
    wanted: wanted.length,
    isEnough: 2 * posted >= wanted.length || isAllWalkovers(week, wanted),
  };
}
