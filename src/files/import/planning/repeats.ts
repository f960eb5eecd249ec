// Finds the rounds of a file that a player's record has already.

import { and, eq, sql } from "drizzle-orm";
import { groupBy } from "../../../base/lists.js";
import { perDatabase } from "../../../db/db.js";
import { entries, rounds } from "../../../db/schema/index.js";
import { grossOf } from "../../../golf/card.js";
import type { CourseTee } from "../../../league/courses/finding.js";
import { repeatsLeagueCard } from "../../../league/handicaps/fuller-rounds.js";
import type { RoundFacts } from "../../../league/handicaps/records.js";
import type { League } from "../../../league/league.js";
import { isInLeague } from "../../../league/staged.js";
import { courseKey } from "./course-key.js";

export interface HeldRound extends RoundFacts {
  isLeagueCard: boolean;
}

/** Nobody plays more in a day, and it keeps a file of one date from taking quadratic time. */
const MOST_IN_A_DAY = 8;

const heldQuery = perDatabase((db) =>
  db
    .select({ round: rounds, entryId: entries.id })
    .from(rounds)
    .leftJoin(entries, eq(entries.roundId, rounds.id))
    .where(and(eq(rounds.playerId, sql.placeholder("player")), isInLeague))
    .orderBy(rounds.date, rounds.id)
    .prepare(),
);

/** Oldest first. A deleted round counts if it was imported or a league card, so that the next import does not bring it back. */
export function heldRounds({ db }: League, player: { id: number }): HeldRound[] {
  return heldQuery(db)
    .all({ player: player.id })
    .filter(({ round, entryId }) => !round.deleted || round.importId !== null || entryId !== null)
    .map(({ round, entryId }) => ({ ...round, isLeagueCard: entryId !== null }));
}

interface RepeatFinder {
  /** Equal for rows that tell the same round alike, whether or not the league has its course. */
  keyOf(round: RoundFacts): string;
  /** Those of `offered` that are not `held`. Each held round answers for one row, so two alike in a day stay two. */
  missing<R extends { facts: RoundFacts }>(offered: readonly R[], held: readonly HeldRound[]): R[];
}

export function repeatFinder(tees: readonly CourseTee[]): RepeatFinder {
  const courses = new Map(tees.map(({ id, course }) => [id, courseKey(course)]));
  const courseOf = ({ teeId, awayCourse }: RoundFacts): string =>
    (teeId === null ? awayCourse && courseKey(awayCourse) : courses.get(teeId)) ?? "";
  const keyOf = (round: RoundFacts): string =>
    `${round.date} ${round.card?.join() ?? `${round.total} ${round.stretch} ${courseOf(round)}`}`;

  /** The league's card with a slip in it, or a card and its total. */
  function isToldOtherwise(told: RoundFacts, held: HeldRound): boolean {
    if (held.isLeagueCard && repeatsLeagueCard(told, held, tees)) return true;
    const totals = ({ card, total }: RoundFacts) => [total, card && grossOf(card)].filter((n) => n !== null);
    const places = [courseOf(told), courseOf(held)];
    // One answer says which nine for a whole file of totals, where a league takes the nines in turn.
    const isEitherNine = held.isLeagueCard && !told.card && ![told.stretch, held.stretch].includes("both");
    return (
      !(told.card && held.card) &&
      (told.stretch === held.stretch || isEitherNine) &&
      (places[0] === places[1] || places.includes("")) &&
      totals(told).some((total) => totals(held).includes(total))
    );
  }

  return {
    keyOf,
    missing(offered, held) {
      if (held.length === 0) return [...offered];
      const byKey = groupBy(held, keyOf);
      const unmatched = offered.filter(({ facts }) => !byKey.get(keyOf(facts))?.pop());
      const byDay = groupBy([...byKey.values()].flat(), ({ date }) => date);
      return unmatched.filter(({ facts }) => {
        const day = byDay.get(facts.date) ?? [];
        const twin = day.slice(0, MOST_IN_A_DAY).findIndex((round) => isToldOtherwise(facts, round));
        if (twin >= 0) day.splice(twin, 1);
        return twin < 0;
      });
    },
  };
}
