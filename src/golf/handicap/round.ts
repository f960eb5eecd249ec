// Turns a round as it was played into the adjusted gross score that it posts for handicap.
import { type Card, grossOf, likelyScore, scoreOn } from "../card.js";
import {
  type Hole,
  type Layout,
  layoutOf,
  type Rating,
  STANDARD_SLOPE,
  type Stretch,
  type Tee,
} from "../course.js";
import { courseHandicap, type System, strokesOnHole } from "../strokes.js";
import type { Tenths } from "../tenths.js";

/** A round as it was played. It has a card or a total, and a tee or a rating of its own. */
export interface Round {
  /** The day played, as YYYY-MM-DD. */
  date: string;
  stretch: Stretch;
  card: Card | null;
  /**
   * The total score, taken as already adjusted. If there is also a card, the total counts only when there are no
   * pars to adjust the card by.
   */
  total: number | null;
  tee: Tee | null;
  /** A rating and slope for the holes played, which override those of the tee. */
  rating: Rating | null;
  pcc: number;
}

/** What a round puts into the handicap record. */
export interface Posting extends Rating {
  holes: 9 | 18;
  adjusted: number;
}

/** How a handicap system (WHS or USGA 2016) turns a card into an adjusted gross score. */
export interface PostingRules {
  system: System;
  /** The fewest holes that must be played for a round to count as eighteen. */
  holesForEighteen: number;
  /**
   * Whether a round of `played` holes counts as a nine, given that `onNine` of them are on the nine where more
   * were played.
   */
  postsAsNine(played: number, onNine: number): boolean;
  /**
   * The most that a hole counts for handicap. `handicap` is the course handicap, or null for a player with no
   * index.
   */
  holeMaximum(hole: Omit<Hole, "number">, handicap: number | null, holeCount: number): number;
}

/** The holes as which a card posts (a nine or all eighteen), or null when too few were played to count. */
export function stretchPosted(rules: PostingRules, card: Card): Stretch | null {
  let [front, back] = [0, 0];
  for (let place = 0; place < card.length; place++) {
    if (card[place] === null) continue;
    if (place < 9) front++;
    else back++;
  }
  if (front + back >= rules.holesForEighteen) return "both";
  if (!rules.postsAsNine(front + back, Math.max(front, back))) return null;
  return front >= back ? "front" : "back";
}

export function postingOf(rules: PostingRules, round: Round, index: Tenths | null): Posting | null {
  const { card, tee } = round;
  if (card && tee) {
    const stretch = stretchPosted(rules, card);
    if (!stretch) return null;
    const own = stretch === round.stretch && round.rating;
    const layout = own ? { ...layoutOf(tee, stretch), ...own } : layoutOf(tee, stretch);
    return posting(layout, stretch, adjustedGross(rules, card, layout, index));
  }
  const rating = round.rating ?? (tee && layoutOf(tee, round.stretch));
  const total = round.total ?? (card && grossOf(card));
  return rating && total !== null ? posting(rating, round.stretch, total) : null;
}

function posting({ rating, slope }: Rating, stretch: Stretch, adjusted: number): Posting {
  return { rating, slope, holes: stretch === "both" ? 18 : 9, adjusted };
}

function adjustedGross(rules: PostingRules, card: Card, layout: Layout, index: Tenths | null): number {
  const handicap = index === null ? null : courseHandicap(rules.system, { index, layout });
  const holeCount = layout.holes.length;
  return layout.holes.reduce((total, hole) => {
    const score = scoreOn(card, hole.number);
    if (score === null) return total + hole.par + strokesOnHole(handicap ?? 0, hole, holeCount);
    return total + Math.min(likelyScore(score) ?? Infinity, rules.holeMaximum(hole, handicap, holeCount));
  }, 0);
}

/** The unrounded differential of the holes posted, times the slope. A nine takes half the PCC. */
export function slopedDifferential({ adjusted, rating, holes }: Posting, pcc: number): number {
  return (adjusted * 10 - rating - (pcc * 10 * holes) / 18) * STANDARD_SLOPE;
}
