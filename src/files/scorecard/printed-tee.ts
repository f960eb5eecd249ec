// Turns a tee as its card prints it into tees that can be played. Typing, pasting and importing all come through here.
import { at, chunk, range, sum } from "../../base/lists.js";
import { cleanName } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { checkTee, type Rating, ratesNine, STANDARD_SLOPE, type Tee } from "../../golf/course.js";
import { divideRounding } from "../../golf/tenths.js";

export interface PrintedRating extends Rating {
  /** The nines that the rating is for, counting from 0. The list is empty if the card does not say. */
  nines: number[];
}

export interface PrintedTee {
  /** The pars of 9, 18 or 27 holes. */
  pars: number[];
  indexes: number[];
  /** The tee's ratings, of which an unrated course has none. */
  ratings: PrintedRating[];
  /** The names of the nines, on a course of 27 holes. */
  nineNames?: string[];
  women: boolean;
}

export interface Playable {
  course: string;
  tee: Tee;
}

/** A function that is told, in a sentence for the organiser, of each thing that was assumed. */
export type Assume = (sentence: string) => void;

export const UNRATED_MEANS = `Unrated: par stands in for the rating, with slope ${STANDARD_SLOPE}.`;

const PAIRS = [
  [0, 1],
  [1, 2],
  [2, 0],
];

/**
 * Makes one tee from 9 or 18 holes. From 27 holes it makes six, as separate courses: each pair of nines, and each
 * nine alone.
 */
export function playableTees(course: string, printed: PrintedTee, assume: Assume): Playable[] {
  const { pars, indexes, ratings } = printed;
  if (![9, 18, 27].includes(pars.length))
    throw new Refusal(`A course has 9 or 18 pars, and here there are ${pars.length}. Three nines have 27.`);
  if (indexes.length !== pars.length && !(pars.length === 9 && indexes.length === 18))
    throw new Refusal(`There are ${pars.length} pars but ${indexes.length} stroke indexes.`);
  if (ratings.length === 0) assume(UNRATED_MEANS);
  if (pars.length === 27) return threeNines(course, printed, assume);
  const tee = pars.length === 9 ? oneNine(printed, assume) : twoNines(printed, assume);
  checkTee(tee);
  return [{ course, tee }];
}

function ratingAndSlope({ rating, slope }: Rating): Rating {
  return { rating, slope };
}

function parAsRating(pars: readonly number[]): Rating {
  return { rating: sum(pars) * 10, slope: STANDARD_SLOPE };
}

function halved({ rating, slope }: Rating): Rating {
  return { rating: divideRounding(rating, 2), slope };
}

function eighteenOfNines(front: Rating, back: Rating): Rating {
  return { rating: front.rating + back.rating, slope: divideRounding(front.slope + back.slope, 2) };
}

function oneNine({ pars, indexes, ratings, women }: PrintedTee, assume: Assume): Tee {
  if (indexes.length === 18) assume("Nine holes have 18 stroke indexes, so the first nine are used.");
  const own = ratings.find(({ rating }) => ratesNine(rating));
  const [twiceRound] = ratings;
  if (!own && twiceRound)
    assume("Nine holes have an 18-hole rating, so it is halved. If there is a back nine, give all 18 holes.");
  const rating = own ? ratingAndSlope(own) : twiceRound ? halved(twiceRound) : parAsRating(pars);
  const unrated = ratings.length === 0;
  return { ...rating, pars, indexes: indexes.slice(0, 9), front: null, back: null, women, unrated };
}

function twoNines({ pars, indexes, ratings, women }: PrintedTee, assume: Assume): Tee {
  const [first, second] = [indexes.slice(0, 9), indexes.slice(9)];
  const apart = new Set(first).size === 9 && first.every((index) => second.includes(index));
  const holes = { pars, indexes: apart ? interleaved(first, second, assume) : indexes, women };
  if (ratings.length === 0) {
    const [front, back] = [parAsRating(pars.slice(0, 9)), parAsRating(pars.slice(9))];
    return { ...holes, ...parAsRating(pars), front, back, unrated: true };
  }
  const [front = null, back = null] = [0, 1].map((nine) => {
    const own = ratings.find(({ nines }) => nines.length === 1 && nines[0] === nine);
    return own && ratingAndSlope(own);
  });
  const whole =
    ratings.find(({ nines }) => nines.length !== 1) ?? (front && back && eighteenOfNines(front, back));
  if (!whole) throw new Refusal("Only one of the two nines has a rating.");
  return { ...holes, ...ratingAndSlope(whole), front, back, unrated: false };
}

function ranks(indexes: readonly number[]): number[] {
  return indexes.map((index) => indexes.filter((other) => other < index).length + 1);
}

function interleaved(first: readonly number[], second: readonly number[], assume: Assume): number[] {
  assume(
    "Each nine has its own stroke indexes. Over 18 holes the first takes the odd ones, the second the even.",
  );
  return [...ranks(first).map((rank) => rank * 2 - 1), ...ranks(second).map((rank) => rank * 2)];
}

function threeNines(course: string, printed: PrintedTee, assume: Assume): Playable[] {
  const { ratings, women, nineNames = ["A", "B", "C"] } = printed;
  const [pars, indexes] = [chunk(printed.pars, 9), chunk(printed.indexes, 9)];
  assume("27 holes make six courses: each pair of nines, and each nine alone.");
  if (!printed.nineNames) assume("The nines have no names, so they are A, B and C.");
  for (const [nine, own] of indexes.entries()) {
    const odd = own.find((index, place) => index < 1 || index > 27 || own.indexOf(index) < place);
    if (odd !== undefined)
      throw new Refusal(
        `The ${at(nineNames, nine)} nine has a stroke index of ${odd}, which is repeated or not from 1 to 27.`,
      );
  }
  const unrated = ratings.length === 0;
  const rated = unrated ? pars.map(parAsRating) : ratingsOfNines(ratings, pars, assume);
  const nameOf = (nines: number[]): string =>
    cleanName(`${course} ${nines.map((nine) => at(nineNames, nine)).join("/")}`);

  const pairs = PAIRS.map((pair): Playable => {
    const own = ratingOfPair(ratings, pair);
    const nines = own?.nines ?? pair;
    const [a, b] = [at(nines, 0), at(nines, 1)];
    const [front, back] = [at(rated, a), at(rated, b)];
    const both = [...at(indexes, a), ...at(indexes, b)];
    const holes = {
      pars: [...at(pars, a), ...at(pars, b)],
      indexes: new Set(both).size === 18 ? ranks(both) : interleaved(at(indexes, a), at(indexes, b), assume),
    };
    const whole = own ? ratingAndSlope(own) : eighteenOfNines(front, back);
    return { course: nameOf(nines), tee: { ...holes, ...whole, front, back, women, unrated } };
  });
  const alone = range(0, 3).map((nine): Playable => {
    const holes = { pars: at(pars, nine), indexes: ranks(at(indexes, nine)) };
    return {
      course: nameOf([nine]),
      tee: { ...holes, ...at(rated, nine), front: null, back: null, women, unrated },
    };
  });
  for (const { tee } of [...alone, ...pairs]) checkTee(tee);
  return [...pairs, ...alone];
}

function ratingOfPair(ratings: readonly PrintedRating[], pair: readonly number[]): PrintedRating | undefined {
  return ratings.find(({ nines }) => pair.every((nine) => nines.includes(nine)));
}

function ratingsOfNines(
  ratings: readonly PrintedRating[],
  pars: readonly number[][],
  assume: Assume,
): Rating[] {
  return range(0, 3).map((nine) => {
    const own = ratings.find(({ nines }) => nines.length === 1 && nines[0] === nine);
    if (own && ratesNine(own.rating)) return ratingAndSlope(own);
    if (own) {
      assume("A nine with an 18-hole rating takes half of it.");
      return halved(own);
    }
    const [next, last] = [(nine + 1) % 3, (nine + 2) % 3];
    const [withNext, withLast, without] = [
      [nine, next],
      [nine, last],
      [next, last],
    ].map((pair) => ratingOfPair(ratings, pair));
    if (withNext && withLast && without) {
      assume("Each nine's rating is worked out from the ratings of the three pairs.");
      const slope = Math.min(155, Math.max(55, withNext.slope + withLast.slope - without.slope));
      return halved({ rating: withNext.rating + withLast.rating - without.rating, slope });
    }
    assume(
      "A nine with no rating of its own is taken to be as hard, for its par, as the holes that are rated.",
    );
    const known = withNext ?? withLast ?? at(ratings, 0);
    const holes = ratesNine(known.rating) ? 1 : 2;
    const knownNines = range(0, holes).map((place) => known.nines[place] ?? known.nines[0] ?? place);
    const overPar = known.rating - 10 * sum(knownNines.flatMap((one) => at(pars, one)));
    return { rating: 10 * sum(at(pars, nine)) + divideRounding(overPar, holes), slope: known.slope };
  });
}

/**
 * Says which nines each rating is for, going by their order on the card: each nine in turn, or each pair of nines.
 */
export function inCardOrder(ratings: readonly Rating[], nineCount: number, assume: Assume): PrintedRating[] {
  const ofNines = ratings.filter(({ rating }) => ratesNine(rating));
  const ofPairs = ratings.filter(({ rating }) => !ratesNine(rating));
  if (nineCount === 3 && ofPairs.length > 1)
    assume("The 18-hole ratings are taken to be for nines 1 and 2, then 2 and 3, then 3 and 1.");
  return [
    ...ofNines.map((own, place) => ({ ...own, nines: ofNines.length === nineCount ? [place] : [] })),
    ...ofPairs.map((own, place) => ({ ...own, nines: nineCount === 3 ? (PAIRS[place] ?? []) : [] })),
  ];
}
