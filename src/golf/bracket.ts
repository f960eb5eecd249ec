// A seeded knockout, worked out from its seeds and the results so far.
import { at, chunk } from "../base/lists.js";

export function roundsFor(field: number): number {
  return Math.ceil(Math.log2(field));
}

/** The seeds, counted from 0, in the order of the bracket's lines, so that the top two can meet only in the final. */
function bracketOrder(rounds: number): number[] {
  return rounds === 0 ? [0] : bracketOrder(rounds - 1).flatMap((seed) => [seed, 2 ** rounds - 1 - seed]);
}

export interface Tie<T> {
  /** The two sides of a knockout match, higher seed first. The second is null when the first has a bye. */
  sides: [T, T | null];
  /** The side that goes through, or undefined until the match is played. */
  winner: T | undefined;
}

/**
 * Works out a knockout's rounds as far as results allow. The last round given is the final, or has a match still to be
 * played.
 */
export function bracketOf<T>(
  seeds: readonly T[],
  winnerOf: (higher: T, lower: T) => T | undefined,
): Tie<T>[][] {
  const rounds: Tie<T>[][] = [];
  let left = bracketOrder(roundsFor(seeds.length));
  while (left.length > 1) {
    const ties = chunk(left, 2).map((pair): Tie<T> => {
      const [higher, lower = null] = [at(seeds, Math.min(...pair)), seeds[Math.max(...pair)]];
      return { sides: [higher, lower], winner: lower === null ? higher : winnerOf(higher, lower) };
    });
    rounds.push(ties);
    const winners = ties.flatMap(({ winner }) => (winner === undefined ? [] : [seeds.indexOf(winner)]));
    left = winners.length === ties.length ? winners : [];
  }
  return rounds;
}
