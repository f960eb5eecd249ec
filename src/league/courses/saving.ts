// Adding, correcting and removing tees.

import { isDeepStrictEqual } from "node:util";
import { and, eq, inArray } from "drizzle-orm";
import { type IsoDate, showDate } from "../../base/dates.js";
import { fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { findRow, insertAndRead, updateRows } from "../../db/rows.js";
import { rounds, type TeeCard, type TeeCopy, tees, weeks } from "../../db/schema/index.js";
import { checkTee, type Tee } from "../../golf/course.js";
import type { League } from "../league.js";
import { requireWithin } from "../limits.js";
import { noteChange } from "../people/history.js";
import { isInLeague } from "../staged.js";
import { type CourseTee, teeById, teesOf } from "./finding.js";

export interface SavedCard {
  saved: CourseTee[];
  /** Whether the league already had any of the saved tees. */
  corrected: boolean;
  /** The saved tees that keep their earlier rating, because the scorecard gives none for them. */
  keptRating: CourseTee[];
  /** The other tees of the same courses, which the scorecard does not show and which stay as they are. */
  others: CourseTee[];
}

export function saveCard(
  league: League,
  card: readonly { course: string; name: string; tee: Tee }[],
): SavedCard {
  return transact(league.db, () => {
    const before = teesOf(league).filter(({ removed }) => !removed);
    const results = card.map(({ course, name, tee }) => {
      const known = before.find((one) => fold(one.course) === fold(course) && fold(one.name) === fold(name));
      const rated = known && !known.unrated && known.pars.length === tee.pars.length ? known : undefined;
      const keeps = rated !== undefined && tee.unrated === true;
      const { rating, slope, front, back, unrated } = keeps ? rated : tee;
      // The front and back nines keep their own ratings as long as the eighteen's rating is unchanged.
      const nines =
        !front && rated?.rating === rating ? { front: rated.front, back: rated.back } : { front, back };
      return { keeps, ...saveTee(league, course, name, { ...tee, rating, slope, unrated, ...nines }) };
    });
    const saved = results.map(({ tee }) => tee);
    return {
      saved,
      corrected: results.some(({ corrected }) => corrected),
      keptRating: results.filter(({ keeps }) => keeps).map(({ tee }) => tee),
      others: before.filter(
        (one) => saved.some(({ course }) => course === one.course) && !saved.some(({ id }) => id === one.id),
      ),
    };
  });
}

type Extras = Pick<Tee, "front" | "back" | "women">;

/**
 * Adds a tee, or corrects the tee of that course and name. A correction keeps the nines' ratings and the women's
 * flag if they are left out, and applies to every round played from the tee since it was last re-rated.
 */
export function saveTee(
  league: League,
  course: string,
  name: string,
  given: Omit<Tee, keyof Extras> & Partial<Extras>,
): { tee: CourseTee; corrected: boolean } {
  const { db } = league;
  return transact(db, () => {
    const sameCourse = teesOf(league).filter((known) => fold(known.course) === fold(course));
    const existing = sameCourse.find((known) => fold(known.name) === fold(name));
    const rated = existing?.unrated ? undefined : existing;
    const {
      front = rated?.front ?? null,
      back = rated?.back ?? null,
      women = existing?.women ?? false,
    } = given;
    const tee = { ...given, front, back, women, unrated: given.unrated ?? false };
    checkTee(tee);
    if (!existing) {
      requireWithin("tees", teesOf(league).length + 1);
      const row = { ...tee, leagueId: league.id, course: sameCourse[0]?.course ?? course, name };
      return { tee: insertAndRead(db, tees, row), corrected: false };
    }
    if (existing.pars.length !== tee.pars.length && isPlayed(league, existing)) {
      throw new Refusal(
        `${existing.course} (${existing.name}) has ${existing.pars.length} holes and has been played. Add this as another tee or course.`,
      );
    }
    const earlier = existing.pars.length === tee.pars.length ? existing.earlier : [];
    changeTee(league, existing, { ...cardOf({ ...existing, ...tee }), earlier }, null);
    updateRows(db, tees, { id: existing.id }, { removed: false });
    return { tee: teeById(league, existing.id), corrected: !existing.removed };
  });
}

export function cardOf({ rating, slope, pars, indexes, front, back, women, unrated }: TeeCard): TeeCard {
  return { rating, slope, pars, indexes, front, back, women, unrated };
}

/**
 * Changes a tee's holes or ratings and writes the history; every such change must come through here. `since` is
 * the day from which a re-rating holds, or null for a correction.
 */
export function changeTee(league: League, tee: CourseTee, to: TeeCopy, since: IsoDate | null): void {
  const from = { ...cardOf(tee), earlier: tee.earlier };
  if (isDeepStrictEqual(from, to)) return;
  updateRows(league.db, tees, { id: tee.id }, to);
  // A correction to a tee that nobody has played changes no handicap record, so it needs no history.
  if (since !== null || isPlayed(league, tee))
    noteChange(league, { teeId: tee.id, event: { kind: "tee", from, to, since } });
}

export function isPlayed({ db }: League, { id }: CourseTee): boolean {
  const played = and(eq(rounds.teeId, id), isInLeague);
  return Boolean(db.select().from(rounds).where(played).get() ?? findRow(db, weeks, { teeId: id }));
}

/** Stops offering these tees. Rounds already played from them still count. */
export function removeTees(league: League, leaving: readonly CourseTee[]): void {
  const ids = leaving.map(({ id }) => id);
  const underWay = and(inArray(weeks.teeId, ids), inArray(weeks.state, ["open", "paired"]));
  const week = league.db.select().from(weeks).where(underWay).orderBy(weeks.date).get();
  if (week)
    throw new Refusal(
      `The week of ${showDate(week.date)} is played there. Close or cancel it first.`,
      "help week",
    );
  league.db.update(tees).set({ removed: true }).where(inArray(tees.id, ids)).run();
}
