// Tees, their ratings, and the holes played from them.
import { at, range, sum } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import { type Card, marksOf } from "./card.js";
import { showTenths, type Tenths } from "./tenths.js";

export interface Rating {
  rating: Tenths;
  slope: number;
}

/** One set of tees, of 9 or 18 holes. `rating` and `slope` are for all its holes. */
export interface Tee extends Rating {
  pars: number[];
  indexes: number[];
  front: Rating | null;
  back: Rating | null;
  women: boolean;
  /** True when the course has no rating, so that par stands in for the rating, with the standard slope. */
  unrated?: boolean;
}

export const STANDARD_SLOPE = 113;

export function showRating({ rating, slope }: Rating): string {
  return `${showTenths(rating)}/${slope}`;
}

/** Which holes are played. On a nine-hole course, "both" is twice round. */
export type Stretch = "front" | "back" | "both";

export interface Hole {
  number: number;
  par: number;
  /** The stroke index among the holes played: 1 to 9 on a nine. */
  rank: number;
}

/** The holes played from one tee, with their own rating and slope. */
export interface Layout extends Rating {
  holes: readonly Hole[];
  par: number;
}

export function wholeCourse(tee: Tee): Stretch {
  return tee.pars.length === 9 ? "front" : "both";
}

/** The nine that holds all of a card's scores, or "both" if they are on both nines. */
export function stretchOf(card: Card): Stretch {
  const holes = marksOf(card).map(({ hole }) => hole);
  return holes.every((hole) => hole <= 9) ? "front" : holes.every((hole) => hole > 9) ? "back" : "both";
}

/** Caches each tee's layouts, since a handicap record asks for the same few at every round. */
const layouts = new WeakMap<Tee, Partial<Record<Stretch, Layout>>>();

export function layoutOf(tee: Tee, stretch: Stretch): Layout {
  const known = layouts.get(tee) ?? {};
  layouts.set(tee, known);
  known[stretch] ??= layOut(tee, stretch);
  return known[stretch];
}

function layOut(tee: Tee, stretch: Stretch): Layout {
  const first = stretch === "back" ? 9 : 0;
  const played = range(first, first + (stretch === "both" ? 18 : 9));
  const own = (place: number): number => place % tee.pars.length;
  // When a nine-hole course is played twice, the first nine takes the odd stroke indexes and the second the
  // even.
  const byIndex = played.toSorted((a, b) => at(tee.indexes, own(a)) - at(tee.indexes, own(b)) || a - b);
  const holes = played.map((place) => ({
    number: place + 1,
    par: at(tee.pars, own(place)),
    rank: byIndex.indexOf(place) + 1,
  }));
  return { holes, par: sum(holes.map((hole) => hole.par)), ...ratingOf(tee, stretch) };
}

function ratingOf(tee: Tee, stretch: Stretch): Rating {
  const { rating, slope } = tee;
  if (tee.pars.length === 9) return { rating: stretch === "both" ? rating * 2 : rating, slope };
  return stretch === "both" ? { rating, slope } : (tee[stretch] ?? { rating: rating / 2, slope });
}

/** Ratings below this are for nine holes: no eighteen is rated so low, and no nine so high. */
const NINE_RATING_LIMIT: Tenths = 460;

const HIGHEST_RATING: Tenths = 900;

export function ratesNine(rating: Tenths): boolean {
  return rating < NINE_RATING_LIMIT;
}

/** Refuses a tee that no scorecard could show. */
export function checkTee({ pars, indexes, rating, front, back }: Tee): void {
  if (pars.length !== 9 && pars.length !== 18) {
    throw new Refusal(`A course has 9 or 18 pars, and here there are ${pars.length}.`);
  }
  if (indexes.length !== pars.length) {
    throw new Refusal(`There are ${pars.length} pars but ${indexes.length} stroke indexes.`);
  }
  const oddPar = pars.findIndex((par) => !Number.isInteger(par) || par < 3 || par > 7);
  if (oddPar >= 0) throw new Refusal(`Hole ${oddPar + 1} has par ${pars[oddPar]}; a par is 3 to 7.`);
  for (const [place, index] of indexes.entries()) {
    if (!Number.isInteger(index) || index < 1 || index > 18) {
      throw new Refusal(`Hole ${place + 1} has stroke index ${index}; an index is 1 to 18.`);
    }
    const first = indexes.indexOf(index);
    if (first < place)
      throw new Refusal(`Holes ${first + 1} and ${place + 1} both have stroke index ${index}.`);
  }
  if (ratesNine(rating) !== (pars.length === 9) || rating > HIGHEST_RATING) {
    throw new Refusal(`${showTenths(rating)} is not a rating for ${pars.length} holes of par ${sum(pars)}.`);
  }
  for (const nine of [front, back]) {
    if (nine && !ratesNine(nine.rating)) {
      throw new Refusal(`${showTenths(nine.rating)} is not a rating for nine holes.`);
    }
  }
}
