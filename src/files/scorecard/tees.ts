// Decides which tees a card has, who each is rated for, and which holes each rating covers.
import { groupBy } from "../../base/lists.js";
import { fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { list } from "../../base/words.js";
import { ratesNine, STANDARD_SLOPE } from "../../golf/course.js";
import { showTenths } from "../../golf/tenths.js";
import { type Nine, rowByPlace, type TeeName } from "./nines.js";
import { type Assume, inCardOrder, type PrintedRating } from "./printed-tee.js";
import type { FoundRating } from "./ratings.js";
import { type Sex, sexOf, tokensOf } from "./tokens.js";

export interface CardTee extends TeeName {
  ratings: PrintedRating[];
}

/** Lists the tees that have a row of lengths on the first nine. */
export function teesWithLengths(nines: readonly Nine[]): TeeName[] {
  const rows = (nines[0]?.parts ?? []).flatMap(({ series }) =>
    series.filter(({ kind }) => kind === "length"),
  );
  const named = rows.filter(({ name }) => name !== undefined);
  return named.map(({ name = "", sex }) => ({ name, sex: sex ?? sexOf(tokensOf(name)) }));
}

function distinct(ratings: readonly FoundRating[], byNine: boolean): FoundRating[] {
  const keyOf = ({ rating, slope, sex, nines }: FoundRating): string =>
    [rating, slope, sex, byNine || ratesNine(rating) ? nines : ""].join();
  const repeated = (one: FoundRating, place: number): boolean =>
    !ratesNine(one.rating) && ratings.findIndex((other) => keyOf(other) === keyOf(one)) < place;
  return ratings.filter((one, place) => !repeated(one, place));
}

/**
 * Marks a tee's two ratings for the same holes as the men's and the women's, when the card does not say whose they
 * are.
 */
function withSexes(ratings: readonly FoundRating[], nineCount: number, assume: Assume): FoundRating[] {
  const ofNine = nineCount === 1 && ratings.every(({ rating }) => ratesNine(rating));
  const whole = ratings.filter(({ rating, sex }) => !sex && ratesNine(rating) === ofNine);
  const [first, second] = whole;
  if (nineCount === 3 || whole.length !== 2 || !first || !second || second.rating <= first.rating)
    return [...ratings];
  assume("Where a tee has two ratings, the higher is taken to be the women's.");
  return ratings.map((one, place) => ({
    ...one,
    sex: one.sex ?? (place < ratings.indexOf(second) ? "men" : "women"),
  }));
}

function ratingsByNine(
  name: string,
  found: readonly FoundRating[],
  nineCount: number,
  assume: Assume,
): PrintedRating[] {
  if (found.some(({ slope }) => slope === undefined))
    assume(`A rating with no slope is given the standard ${STANDARD_SLOPE}.`);
  const ratings = found.map(({ rating, slope = STANDARD_SLOPE, nines }) => ({ rating, slope, nines }));
  const toldApart = new Set(ratings.map(({ nines }) => nines.join())).size === ratings.length;
  if (nineCount === 3 && toldApart && ratings.length > 1) return ratings;
  const whole = ratings.filter(({ rating }) => !ratesNine(rating));
  if (whole.length > (nineCount === 3 ? 3 : 1)) {
    const figures = list(whole.map(({ rating }) => showTenths(rating)));
    throw new Refusal(
      `${name} has the ratings ${figures}, and I can't tell which is its own. Leave the others out.`,
    );
  }
  const ordered = inCardOrder(ratings, nineCount, assume);
  if (nineCount !== 2 || whole.length === 0) return ordered;
  return ordered.filter(({ rating, nines }) => nines.length > 0 || !ratesNine(rating));
}

/** Returns "women" for a tee that is printed next to the women's pars or stroke indexes. */
function sexByPlace(nines: readonly Nine[], tee: TeeName): Sex | undefined {
  const series = nines[0]?.parts[0]?.series ?? [];
  return (["index", "par"] as const).some((kind) => rowByPlace(series, tee, kind)?.sex === "women")
    ? "women"
    : undefined;
}

export function teesOn(nines: readonly Nine[], found: readonly FoundRating[], assume: Assume): CardTee[] {
  const rows = teesWithLengths(nines);
  const spellings = [...rows.map(({ name }) => name), ...found.map(({ tee }) => tee)].filter(
    (name) => name !== undefined,
  );
  const names: (string | undefined)[] = [...groupBy(spellings, fold).values()].map(([name]) => name);
  if (names.length === 0) names.push(undefined);
  const stray = names.length > 1 ? found.filter(({ tee }) => tee === undefined) : [];
  for (const { rating } of stray) {
    if (found.some((other) => other.tee !== undefined && other.rating === rating)) continue;
    assume(
      `The rating ${showTenths(rating)} names no tee, so it is left out. Put it after its tee's name to use it.`,
    );
  }

  const tees = names.flatMap((name): CardTee[] => {
    const isOwn = (other: string | undefined): boolean =>
      names.length === 1 || fold(other ?? "") === fold(name ?? "");
    const own = distinct(
      found.filter(({ tee }) => isOwn(tee)),
      nines.length === 3,
    );
    const ratings = withSexes(own, nines.length, assume);
    const printed = rows.filter((row) => isOwn(row.name)).map(({ sex }) => sex);
    const forWomen = printed.length > 0 && printed.every((sex) => sex === "women");
    const [women = [], others = []] = [true, false].map((wanted) =>
      ratings.filter(({ sex }) => (sex === "women" || (forWomen && !sex)) === wanted),
    );
    const teeOf = (sex: Sex | undefined, its: readonly FoundRating[]): CardTee => ({
      name,
      sex,
      ratings: ratingsByNine(name ?? "The card", its, nines.length, assume),
    });
    if (women.length > 0 && others.length > 0) return [teeOf("men", others), teeOf("women", women)];
    if (women.length > 0 || forWomen) return [teeOf("women", women)];
    const said = others.find(({ sex }) => sex)?.sex ?? printed[0];
    const sex = said ?? sexByPlace(nines, { name, sex: undefined });
    if (sex !== said)
      assume(`${name} is printed with the women's figures, so it is taken to be a women's tee.`);
    return [teeOf(sex, others)];
  });

  const hasWomensRows = nines.some(({ parts }) =>
    parts.some(({ series }) => series.some(({ sex }) => sex === "women")),
  );
  if (!hasWomensRows || tees.some(({ sex }) => sex === "women")) return tees;
  const last = tees.findLast(({ name }) => name === rows.at(-1)?.name);
  if (rows.length > 1 && last && !last.sex) {
    last.sex = "women";
    assume(`The women's figures are taken to be for the last tee, ${last.name}.`);
  } else assume("The women's figures are left out, since no tee is marked as theirs.");
  return tees;
}
