// Saving every tee of a scorecard at once.
import { fold } from "../base/names.js";
import { transact } from "../db/db.js";
import type { Tee } from "../golf/course.js";
import { type CourseTee, saveTee, teesOf } from "./courses.js";
import type { League } from "./league.js";

export interface SavedCard {
  saved: CourseTee[];
  /** Whether the league had any of them already. */
  corrected: boolean;
  /** Those that keep an earlier rating, because the card has none for them. */
  keptRating: CourseTee[];
  /** The same courses' tees that the card does not show, which stay as they are. */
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
      // The nines' own ratings hold for as long as the rating of the whole does.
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
