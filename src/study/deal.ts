// The paper's four methods for a field with no blinds. `formTeams` gives the same teams, and takes ten times
// as long, which 40,000 draws cannot afford.
import type { Seats } from "../fairness/field.js";
import type { TeamSize } from "../golf/formats/format.js";
import type { Handicap } from "./golfers.js";

export const PAPER_METHODS = ["wcs", "wcsz", "highlow", "zigzag"] as const;
export type PaperMethod = (typeof PAPER_METHODS)[number];

/** Positions in the order of their figures. Equal figures keep the order that they are given in. */
function ranked(positions: readonly number[], figures: readonly number[]): number[] {
  const order = positions.slice();
  for (let next = 1; next < order.length; next++) {
    const position = order[next] ?? 0;
    const figure = figures[position] ?? 0;
    let place = next;
    for (; place > 0 && (figures[order[place - 1] ?? 0] ?? 0) > figure; place--)
      order[place] = order[place - 1] ?? 0;
    order[place] = position;
  }
  return order;
}

function lowestWithHighest(order: readonly number[]): number[][] {
  return order.slice(0, order.length / 2).map((low, n) => [low, order[order.length - 1 - n] ?? 0]);
}

export function dealAll(field: readonly Handicap[], size: TeamSize): Record<PaperMethod, Seats[]> {
  const indexes = field.map(({ index }) => index);
  const spreads = field.map(({ spread }) => spread);
  const byIndex = ranked(
    field.map((_, position) => position),
    indexes,
  );
  const bySpread = ranked(byIndex, spreads);

  const snake = (order: number[]): Seats[] => {
    const pairs = lowestWithHighest(order);
    if (size === 2) return pairs;
    return pairs
      .slice(0, pairs.length / 2)
      .map((outer, n) => outer.concat(pairs[pairs.length - 1 - n] ?? []));
  };
  const pairsOfPairs = (order: number[], figures: number[], power: number): Seats[] => {
    const pairs = lowestWithHighest(order);
    if (size === 2) return pairs;
    const weights = pairs.map((pair) =>
      pair.reduce((total, player) => total + (figures[player] ?? 0) ** power, 0),
    );
    const byWeight = ranked(
      pairs.map((_, n) => n),
      weights,
    );
    return lowestWithHighest(byWeight).map(([low = 0, high = 0]) =>
      (pairs[low] ?? []).concat(pairs[high] ?? []),
    );
  };
  return {
    wcs: pairsOfPairs(bySpread, spreads, 2),
    wcsz: snake(bySpread),
    highlow: pairsOfPairs(byIndex, indexes, 1),
    zigzag: snake(byIndex),
  };
}
