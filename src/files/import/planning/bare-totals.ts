// Decides how many holes a bare total is for, when the file does not say. 44 may be nine holes or points, and 66 nine
// holes or eighteen.
import { median } from "../../../base/lists.js";
import { Refusal } from "../../../base/refusal.js";
import type { Stretch } from "../../../golf/course.js";
import type { SourceRound } from "../reading/source.js";
import { Unanswered } from "./venue-questions.js";

/**
 * Thrown for a row whose total could be for either nine or for eighteen holes. The `nine` option settles
 * which.
 */
export class WhichHoles extends Unanswered {}

/**
 * Thresholds in strokes from the 18-hole course rating. A total below `never` cannot be for eighteen holes,
 * one from `likely` up probably is, and one from `surely` up cannot be for nine.
 */
const FROM_RATING = { never: -10, likely: -4, surely: 5 };

/**
 * Makes a function that says which holes a total is for, going also by the file's other totals. Its `rating` is for
 * eighteen holes, in strokes.
 */
export function bareTotalReader(
  rounds: readonly SourceRound[],
  given: Stretch | undefined,
): (total: number, rating: number, nineHoleCourse: boolean) => Stretch {
  const totals = rounds.flatMap(({ stretch, total, adjusted }) => (stretch ? [] : (total ?? adjusted ?? [])));
  const lowest = totals.reduce((low, total) => Math.min(low, total), Infinity);
  const typical = totals.length > 0 ? median(totals) : 0;

  return (total, rating, nineHoleCourse) => {
    if (given === "both") return given;
    if (typical < rating / 2 && total < rating + FROM_RATING.never) {
      throw new Refusal(
        `${total} looks like points, not strokes. If it is strokes, add a column headed Holes with 9.`,
      );
    }
    const hasNines = given !== undefined || nineHoleCourse || lowest < rating + FROM_RATING.never;
    const eighteen = total >= rating + (hasNines ? FROM_RATING.surely : FROM_RATING.likely);
    if (eighteen && !given && !nineHoleCourse) return "both";
    if (!eighteen && given) return given;
    if (nineHoleCourse && total < rating + FROM_RATING.likely) return "front";
    if (given)
      throw new Refusal(`${total} looks like eighteen holes. Add a column headed Holes with 9 or 18.`);
    throw new WhichHoles(
      `Nothing says which holes ${total} is for. If it is strokes, not points, give the nine option or add a column headed Nine.`,
    );
  };
}
