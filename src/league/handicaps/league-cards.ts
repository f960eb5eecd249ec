// A closed week's cards become rounds, each exactly once.
import { eq } from "drizzle-orm";
import { dayNumber } from "../../base/dates.js";
import { entries, rounds } from "../../db/schema/index.js";
import { marksOf } from "../../golf/card.js";
import { layoutOf } from "../../golf/course.js";
import { matchesCard } from "../../golf/same-round.js";
import { type CourseTee, teesOf } from "../courses/finding.js";
import type { League } from "../league.js";
import { refreshSeason } from "../posts.js";
import { fieldOf } from "../weeks/entries.js";
import type { PairedWeek } from "../weeks/finding.js";
import { addRound, type RoundFacts, storedRounds } from "./records.js";

/** A player who logs the league's round afterwards often leaves the date as today. */
const DAYS_LATE = 3;

/** Whether a round that the player logged is their league card again: alike on its day, or the same hole for hole soon after. */
export function repeatsLeagueCard(logged: RoundFacts, card: RoundFacts, tees: readonly CourseTee[]): boolean {
  if (!card.card || logged.date < card.date) return false;
  if (logged.date !== card.date) {
    return (
      dayNumber(logged.date) - dayNumber(card.date) <= DAYS_LATE && logged.card?.join() === card.card.join()
    );
  }
  const tee = tees.find(({ id }) => id === card.teeId);
  const course = tees.find(({ id }) => id === logged.teeId)?.course ?? logged.awayCourse ?? tee?.course;
  const otherNine = !logged.card && logged.stretch !== card.stretch;
  return (
    tee !== undefined &&
    course === tee.course &&
    !otherNine &&
    matchesCard(logged, card.card, layoutOf(tee, card.stretch))
  );
}

/** Safe to repeat: a card that is a round already corrects that round. */
export function logCards(league: League, week: PairedWeek): void {
  const { db } = league;
  const tees = teesOf(league);
  const isFree = ({ id }: { id: number }): boolean =>
    !db.select().from(entries).where(eq(entries.roundId, id)).get();
  for (const { id, player, card, teeId, roundId } of fieldOf(league, week)) {
    if (marksOf(card).length === 0) {
      if (roundId !== null) db.delete(rounds).where(eq(rounds.id, roundId)).run();
      continue;
    }
    const played = { date: week.date, stretch: week.stretch, card, teeId, total: null };
    const facts = { ...played, awayCourse: null, awayTee: null, rating: null, slope: null, pcc: 0 };
    const own =
      roundId === null
        ? storedRounds(league, player).find((round) => repeatsLeagueCard(round, facts, tees) && isFree(round))
        : undefined;
    let logged = roundId ?? own?.id;
    if (logged === undefined) {
      if (player.removed) continue;
      logged = addRound(db, { ...facts, playerId: player.id, deleted: false, importId: null });
    } else if (!own || !hasMoreHoles(own, facts)) {
      db.update(rounds)
        .set({ ...facts, pcc: undefined, importId: null })
        .where(eq(rounds.id, logged))
        .run();
    } else continue;
    db.update(entries).set({ roundId: logged }).where(eq(entries.id, id)).run();
  }
}

/** Takes a correction on to a closed week's rounds, its result and the standings. */
export function updateClosedWeek(league: League, week: PairedWeek): void {
  if (week.state !== "closed") return;
  logCards(league, week);
  refreshSeason(league, week.seasonId, week.date);
}

/** A round that the player logged stands in for their league card when it has holes that the card lacks. */
export function hasMoreHoles(own: RoundFacts, card: RoundFacts): boolean {
  const holes = ({ card, stretch }: RoundFacts): number =>
    card ? marksOf(card).length : stretch === "both" ? 18 : 9;
  return holes(own) > holes(card);
}
