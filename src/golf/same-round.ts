import { sum } from "../base/lists.js";
import { type Card, likelyScore, marksOf, scoreOn } from "./card.js";
import type { Layout } from "./course.js";
import type { Round } from "./handicap/round.js";

/** Two cards of the same round may differ on this many holes, through a typo or a correction. */
const MOST_DIFFERING_HOLES = 2;

/** Whether a round that a player logged for the same day and course is the same round as this competition card. */
export function matchesCard(
  round: Pick<Round, "card" | "total" | "stretch">,
  card: Card,
  layout: Layout,
): boolean {
  const marks = marksOf(card);
  const { card: loggedCard, total } = round;
  if (loggedCard) {
    const shared = marks.filter(({ hole }) => scoreOn(loggedCard, hole) !== null);
    const differing = shared.filter(({ hole, score }) => scoreOn(loggedCard, hole) !== score).length;
    return shared.length > 0 && differing <= Math.min(MOST_DIFFERING_HOLES, shared.length / 3);
  }
  if (total === null || (round.stretch === "both") !== (layout.holes.length === 18)) return false;
  // The logged total is compared with a range, because it may have been adjusted for handicap and a picked-up
  // hole could have been any score.
  const bounds = layout.holes.map(({ number, par }) => {
    const strokes = likelyScore(scoreOn(card, number) ?? "x");
    return { least: Math.min(strokes ?? par - 1, par + 2), most: strokes ?? par + 5 };
  });
  return (
    total >= sum(bounds.map(({ least }) => least)) - 1 && total <= sum(bounds.map(({ most }) => most)) + 1
  );
}
