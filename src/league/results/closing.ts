// Closing a week: which holes count, and whose are missing.

import { inArray } from "drizzle-orm";
import { showDate } from "../../base/dates.js";
import { groupBy, minBy } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { scoreChanges } from "../../db/schema/index.js";
import { hasScores } from "../../golf/ball.js";
import { marksOf, scoreOn, showHoles } from "../../golf/card.js";
import { FORMATS } from "../../golf/formats/index.js";
import { noteGaps } from "../handicaps/gaps.js";
import { logCards } from "../handicaps/league-cards.js";
import type { League } from "../league.js";
import { announce, refresh, refreshSeason, refreshTeams } from "../posts.js";
import { fieldOf, type ScoredEntry } from "../week/entries.js";
import { type PairedWeek, requireLive, updateWeek } from "../week/finding.js";
import { fillNextNight } from "./seeding.js";

export interface Unfinished {
  golfer: ScoredEntry;
  holes: number[];
  /** Some of those holes had scores, which were taken back. */
  cleared?: boolean;
}

/** Whose cards lack which of the holes that count. */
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

/** Where a team plays one ball, only its fullest card is wanted. */
export function cardsWanted({ terms }: PairedWeek, field: readonly ScoredEntry[]): ScoredEntry[] {
  if (!FORMATS[terms.settings.format].oneBall) return [...field];
  const lacking = ({ card, total }: ScoredEntry): number =>
    total === null ? -marksOf(card).length : -Infinity;
  return [...groupBy(field, ({ team }) => team).values()].flatMap((own) => minBy(own, lacking) ?? []);
}

/** "Sam: 7-9", a line a player. */
export function showUnfinished(cards: readonly Unfinished[]): string {
  return cards
    .map(
      ({ golfer, holes, cleared }) =>
        `${golfer.player.name}: ${marksOf(golfer.card).length === 0 ? "no scores" : showHoles(holes)}${cleared ? " (posted, then taken back: see week log)" : ""}`,
    )
    .join("\n");
}

/**
 * Posts the result and logs the cards. With `rain`, only the holes count that everyone who began has finished;
 * left unsaid, a reopened week closes as it did before.
 */
export function closeWeek(
  league: League,
  week: PairedWeek,
  rain?: boolean,
): { week: PairedWeek; unfinished: Unfinished[]; looksCutShort: boolean } {
  return transact(league.db, () => {
    requireLive(week);
    const field = fieldOf(league, week);
    const began = field.filter(hasScores);
    const walkovers = week.terms.fixtures?.every(({ home, away }) =>
      [home, away].some((team) => !field.some((golfer) => golfer.team === team)),
    );
    if (began.length === 0 && !walkovers) {
      throw new Refusal(
        `Nobody has posted a score for ${showDate(week.date)}. If it was not played, move it or cancel it.`,
        `week cancel date:${week.date}`,
      );
    }
    const counted = (rain ?? week.counted !== null) ? holesFinishedBy(began) : null;
    const closed = updateWeek(league, week, { state: "closed", counted });
    logCards(league, closed);
    noteGaps(
      league,
      began.map(({ player }) => player),
    );
    refresh(league, "signup", week);
    refreshTeams(league, week);
    refreshSeason(league, week.seasonId, week.date);
    announce(league, "result", week);
    fillNextNight(league);
    const wanted = cardsWanted(week, field);
    const unfinished = markCleared(league, unfinishedCards(wanted, counted));
    const short = new Set(unfinished.map(({ golfer }) => golfer));
    const players = wanted.filter(hasScores);
    const looksCutShort = players.length > 1 && players.every((golfer) => short.has(golfer));
    return { week: closed, unfinished, looksCutShort };
  });
}

function markCleared({ db }: League, cards: readonly Unfinished[]): Unfinished[] {
  const ids = cards.map(({ golfer }) => golfer.id);
  const logs = groupBy(
    db.select().from(scoreChanges).where(inArray(scoreChanges.entryId, ids)).all(),
    ({ entryId }) => entryId,
  );
  return cards.map(({ golfer, holes }) => {
    const changes = logs.get(golfer.id)?.flatMap((row) => row.changes) ?? [];
    const cleared = changes.some(({ hole, from }) => from !== null && (hole === 0 || holes.includes(hole)));
    return { golfer, holes, cleared };
  });
}

export const CUT_SHORT =
  "Nobody finished. If play was cut short, reopen the week and close it with rain:true, so that only the holes played count.";

/** Null when that is every hole. */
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
