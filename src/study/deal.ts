// A fast version of the four methods of Wu, Chow-White and Swartz, for a field with no blinds. `formTeams` gives
// the same teams, but takes ten times as long, which 40,000 draws cannot afford.
import type { Seats } from "../fairness/field.js";
import type { TeamSize } from "../golf/formats/format.js";
import { lowestWithHighest } from "../golf/teams.js";
import type { Handicap } from "./golfers.js";

export const PAPER_METHODS = ["wcs", "wcsz", "highlow", "zigzag"] as const;
export type PaperMethod = (typeof PAPER_METHODS)[number];

/** A power of two that is larger than any field, so that a place in the field fits in the low bits of a sort key. */
const PLACES = 1024;
const KEYS = new Float64Array(PLACES);

/**
 * Sorts positions by their figures; equal figures keep the order given. Each figure, to nine decimals, is packed
 * with its place into one number, since numbers sort far faster without a comparing function.
 */
function ranked(positions: readonly number[], figures: readonly number[]): number[] {
  const keys = KEYS.subarray(0, positions.length);
  for (let place = 0; place < keys.length; place++) {
    keys[place] = Math.round((figures[positions[place] ?? 0] ?? 0) * 1e9) * PLACES + place;
  }
  keys.sort();
  return positions.map((_, n) => positions[(keys[n] ?? 0) & (PLACES - 1)] ?? 0);
}

function joinPairs(first: Seats = [], second: Seats = []): Seats {
  return [first[0] ?? 0, first[1] ?? 0, second[0] ?? 0, second[1] ?? 0];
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
    return pairs.slice(0, pairs.length / 2).map((outer, n) => joinPairs(outer, pairs[pairs.length - 1 - n]));
  };
  const pairsOfPairs = (order: number[], weigh: (player: number) => number): Seats[] => {
    const pairs = lowestWithHighest(order);
    if (size === 2) return pairs;
    const weights = pairs.map((pair) => weigh(pair[0] ?? 0) + weigh(pair[1] ?? 0));
    const byWeight = ranked(
      pairs.map((_, n) => n),
      weights,
    );
    return lowestWithHighest(byWeight).map(([low = 0, high = 0]) => joinPairs(pairs[low], pairs[high]));
  };
  return {
    wcs: pairsOfPairs(bySpread, (player) => (spreads[player] ?? 0) ** 2),
    wcsz: snake(bySpread),
    highlow: pairsOfPairs(byIndex, (player) => indexes[player] ?? 0),
    zigzag: snake(byIndex),
  };
}
