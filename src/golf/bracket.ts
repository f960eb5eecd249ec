// A seeded knockout, worked out from its seeds and the results so far.
import { at, chunk } from "../base/lists.js";

export function roundsFor(field: number): number {
  return Math.ceil(Math.log2(field));
}

/** The seeds from the top of the sheet down, so that 1 and 2 can meet only in the final: 1, 4, 2, 3. */
function sheetOf(rounds: number): number[] {
  return rounds === 0 ? [0] : sheetOf(rounds - 1).flatMap((seed) => [seed, 2 ** rounds - 1 - seed]);
}

export interface Tie<T> {
  /** The higher seed first. It has a bye where there is no other. */
  sides: [T, T | null];
  /** Undefined until it is played. */
  winner: T | undefined;
}

/** The rounds as far as they are known: the last is the final, or has a tie still to be played. */
export function bracketOf<T>(
  seeds: readonly T[],
  winnerOf: (higher: T, lower: T) => T | undefined,
): Tie<T>[][] {
  const rounds: Tie<T>[][] = [];
  let left = sheetOf(roundsFor(seeds.length));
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
