import { Refusal } from "../base/refusal.js";
import { count } from "../base/words.js";
import { marksOf } from "./card.js";
import { ratesNine } from "./course.js";
import { SYSTEM_RULES } from "./handicap/record.js";
import { postingOf, type Round } from "./handicap/round.js";
import type { System } from "./strokes.js";
import { showTenths } from "./tenths.js";

/** A total is refused as a typo when it averages more than these strokes a hole under or over the course rating. */
const BEST_PER_HOLE = 1;
const WORST_PER_HOLE = 7;

/** Refuses a round that could not go into a record, or that nobody has played. */
export function checkRound(system: System, round: Round): void {
  const { card, tee, stretch, rating } = round;
  const holes = stretch === "both" ? 18 : 9;
  if (stretch === "back" && tee?.pars.length === 9) throw new Refusal("That course has only nine holes.");
  if (rating && ratesNine(rating.rating) !== (holes === 9)) {
    throw new Refusal(`${showTenths(rating.rating)} is not a rating for ${holes} holes.`);
  }
  const played = card ? marksOf(card).length : holes;
  if (!tee && round.total === null && played < holes) {
    throw new Refusal(`Without the course's card, a round needs all ${holes} holes or a total.`);
  }

  const rules = SYSTEM_RULES[system];
  const posting = postingOf(rules, round, null);
  if (!posting && !tee) {
    throw new Refusal(
      rating
        ? "Without the course's card, a pick-up needs its likely score, such as 7x."
        : "The round has no course rating and slope.",
    );
  }
  if (!posting) {
    const nine = rules.postsAsNine(7, 7) ? "7 holes" : "a whole nine";
    throw new Refusal(
      `${count(played, "hole")} cannot count: a round needs ${nine}, or ${rules.holesForEighteen} of eighteen.`,
    );
  }
  const over = (posting.adjusted - posting.rating / 10) / posting.holes;
  if (over < -BEST_PER_HOLE || over > WORST_PER_HOLE) {
    throw new Refusal(
      `${posting.adjusted} is too ${over < 0 ? "low" : "high"} for ${posting.holes} holes rated ${showTenths(posting.rating)}.`,
    );
  }
}
