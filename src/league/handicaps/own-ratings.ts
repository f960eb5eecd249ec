// Checks a rating that was typed with a round against the league's rating of the same tee, since a wrong rating
// is a quiet way to move an index.
import { showDate } from "../../base/dates.js";
import { layoutOf, type Rating, showRating } from "../../golf/course.js";
import type { Round } from "../../golf/handicap/round.js";
import { type CourseTee, teeOn } from "../courses/finding.js";
import type { League } from "../league.js";
import { callerOf } from "../people/accounts.js";
import type { Player } from "../people/roster.js";
import { notify } from "../posts.js";
import type { StoredRound } from "./records.js";

/** How far a nine's true rating (in tenths) may lie from half the eighteen's, and its slope from the eighteen's. */
const NINE_LEEWAY: Rating = { rating: 15, slope: 12 };

/** The league's rating for the holes played if the round's own rating contradicts it, and otherwise null. */
export function contradictedRating({
  tee,
  rating,
  stretch,
}: Pick<Round, "tee" | "rating" | "stretch">): Rating | null {
  if (!tee || !rating) return null;
  const ours = layoutOf(tee, stretch);
  const guessed = stretch !== "both" && tee.pars.length === 18 && !tee[stretch];
  const agrees = (figure: keyof Rating): boolean =>
    Math.abs(rating[figure] - ours[figure]) <= (guessed ? NINE_LEEWAY[figure] : 0);
  return agrees("rating") && agrees("slope") ? null : ours;
}

/** Tells the organisers when a round's own rating contradicts the league's, unless an organiser entered it. */
export function reportContradictingRating(
  league: League,
  player: Player,
  round: StoredRound,
  tees: readonly CourseTee[],
): void {
  const { id, date, stretch, rating, slope } = round;
  const tee = tees.find((one) => one.id === round.teeId);
  if (!tee || rating === null || slope === null) return;
  const ours = contradictedRating({ tee: teeOn(tee, date), rating: { rating, slope }, stretch });
  if (!ours || (league.actor && callerOf(league, league.actor).organiser)) return;
  notify(league, {
    to: "organisers",
    text: `${player.name} has rated a round of ${showDate(date)} at ${tee.course} (${tee.name}) ${showRating({ rating, slope })}. The league has ${showRating(ours)}.`,
    answers: [{ label: "See the round", command: "rounds", values: { round: String(id) } }],
  });
}
