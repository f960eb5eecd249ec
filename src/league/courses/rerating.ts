// Re-rates a tee: the new rating holds from a date, and earlier rounds keep the old rating.

import { DAY_MS, type IsoDate, showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { findRows } from "../../db/rows.js";
import { type EarlierCard, recordChanges, type TeeCard, type TeeCopy } from "../../db/schema/index.js";
import { checkTee, type Rating, showRating } from "../../golf/course.js";
import { type League, today } from "../league.js";
import { type CourseTee, teeById, teeOn } from "./finding.js";
import { cardOf, changeTee } from "./saving.js";

/** The most earlier ratings that a tee keeps, which is far more than a course is given in a lifetime. */
const MOST_RATINGS = 50;

export type NewRating = Rating & Partial<Record<"front" | "back", Rating>>;

/**
 * A tee's ratings and holes from before `since`. Any that began on or after that day are dropped, since the new
 * rating replaces them.
 */
function cardsBefore(tee: TeeCopy, since: IsoDate): EarlierCard[] {
  const over = tee.earlier.filter(({ until }) => until < since);
  const last = tee.earlier.find(({ until }) => until >= since) ?? tee;
  return [...over, { ...cardOf(last), until: since }];
}

function saveRerating(
  league: League,
  tee: CourseTee,
  was: TeeCopy,
  card: TeeCard,
  since: IsoDate,
): CourseTee {
  if (since > today(league))
    throw new Refusal(`${showDate(since, true)} has not come yet. Give the new rating once it holds.`);
  checkTee(card);
  const earlier = cardsBefore(was, since);
  if (earlier.length > MOST_RATINGS)
    throw new Refusal(`A tee keeps at most ${MOST_RATINGS} earlier ratings.`);
  changeTee(league, tee, { ...card, earlier }, since);
  return teeById(league, tee.id);
}

/**
 * Gives a tee a new rating from `since`. Its front and back nines lose their own ratings, unless new ones are
 * given.
 */
export function rerate(league: League, tee: CourseTee, rated: NewRating, since: IsoDate): CourseTee {
  const { rating, slope, front = null, back = null } = rated;
  if (tee.pars.length === 9 && (front || back))
    throw new Refusal(`${tee.course} has only nine holes, and so one rating.`);
  const same = [tee, teeOn(tee, since)].every(
    (one) => one.rating === rating && one.slope === slope && !one.unrated,
  );
  if (same && !front && !back) {
    throw new Refusal(
      `${tee.course} (${tee.name}) is ${showRating(tee)} on that day already. If a correction made it so, leave the rating out, and earlier rounds get the old one back.`,
    );
  }
  const card = { ...cardOf(tee), rating, slope, front, back, unrated: false };
  return transact(league.db, () => saveRerating(league, tee, tee, card, since));
}

/** What the tee was before its latest change, if that was a correction which could be a re-rating instead. */
export function beforeCorrection({ db }: League, tee: CourseTee): { at: number; was: TeeCopy } | undefined {
  const latest = findRows(db, recordChanges, { teeId: tee.id }, "id").at(-1);
  if (latest?.event.kind !== "tee" || latest.event.since !== null) return undefined;
  return latest.event.from.pars.length === tee.pars.length
    ? { at: latest.at, was: latest.event.from }
    : undefined;
}

/** Corrections to a course's tees that are less than this far apart are taken as one scorecard, typed in tee by tee. */
const ONE_SITTING_MS = DAY_MS;

/**
 * Turns the latest correction of these tees into a re-rating that holds only from `since`. Returns the tees that
 * the correction had changed.
 */
export function turnCorrectionIntoRerating(
  league: League,
  among: readonly CourseTee[],
  since: IsoDate,
): CourseTee[] {
  const corrected = among.flatMap((tee) => {
    const before = beforeCorrection(league, tee);
    return before ? [{ tee, ...before }] : [];
  });
  if (corrected.length === 0) throw new Refusal("Give the new rating and slope, as in 69.0/125.");
  const latest = Math.max(...corrected.map(({ at }) => at));
  return transact(league.db, () =>
    corrected
      .filter(({ at }) => latest - at < ONE_SITTING_MS)
      .map(({ tee, was }) => saveRerating(league, tee, was, cardOf(tee), since)),
  );
}
