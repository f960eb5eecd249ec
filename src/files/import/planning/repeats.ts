// Finds which of a file's rounds a player's record already has.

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
import { courseKey } from "./match-tees.js";

export interface HeldRound extends RoundFacts {
  isLeagueCard: boolean;
}

/** At most this many rounds of one day are compared, so that a file of one date never takes quadratic time. */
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

/**
 * Lists a player's rounds, oldest first. Deleted rounds that came from an import or a league week are
 * included, so that the next import does not add them again.
 */
export function heldRounds({ db }: League, player: { id: number }): HeldRound[] {
  return heldQuery(db)
    .all({ player: player.id })
    .filter(({ round, entryId }) => !round.deleted || round.importId !== null || entryId !== null)
    .map(({ round, entryId }) => ({ ...round, isLeagueCard: entryId !== null }));
}

interface RepeatFinder {
  /** Makes a key that is equal for identical rounds, whether or not the league has their course. */
  keyOf(round: RoundFacts): string;
  /**
   * Returns the `offered` rounds that are not among those `held`. Each held round matches only one row, so
   * two identical rounds on one day both count.
   */
  missing<R extends { facts: RoundFacts }>(offered: readonly R[], held: readonly HeldRound[]): R[];
}

export function repeatFinder(tees: readonly CourseTee[]): RepeatFinder {
  const courses = new Map(tees.map(({ id, course }) => [id, courseKey(course)]));
  const courseOf = ({ teeId, awayCourse }: RoundFacts): string =>
    (teeId === null ? awayCourse && courseKey(awayCourse) : courses.get(teeId)) ?? "";
  const keyOf = (round: RoundFacts): string =>
    `${round.date} ${round.card?.join() ?? `${round.total} ${round.stretch} ${courseOf(round)}`}`;

  /**
   * Says whether a round in the file is a stored round in another form, such as a league card with a small
   * typing error, or just the total of a stored card.
   */
  function isSameRoundInOtherForm(offered: RoundFacts, held: HeldRound): boolean {
    if (held.isLeagueCard && repeatsLeagueCard(offered, held, tees)) return true;
    const totals = ({ card, total }: RoundFacts) => [total, card && grossOf(card)].filter((n) => n !== null);
    const places = [courseOf(offered), courseOf(held)];
    // A total matches a league card on either nine, because the `nine` option names one nine for the whole
    // file while a league alternates them.
    const isEitherNine =
      held.isLeagueCard && !offered.card && ![offered.stretch, held.stretch].includes("both");
    return (
      !(offered.card && held.card) &&
      (offered.stretch === held.stretch || isEitherNine) &&
      (places[0] === places[1] || places.includes("")) &&
      totals(offered).some((total) => totals(held).includes(total))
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
        const twin = day.slice(0, MOST_IN_A_DAY).findIndex((round) => isSameRoundInOtherForm(facts, round));
        if (twin >= 0) day.splice(twin, 1);
        return twin < 0;
      });
    },
  };
}
