// A seeded knockout, worked out from its seeds and the results so far.
import { chunk } from "../base/lists.js";

export function knockoutRoundsFor(field: number): number {
  return Math.ceil(Math.log2(field));
}

/** The seeds, counted from 0, in the order of the bracket's lines, so that the top two can meet only in the final. */
function bracketOrder(rounds: number): number[] {
  return rounds <= 0 ? [0] : bracketOrder(rounds - 1).flatMap((seed) => [seed, 2 ** rounds - 1 - seed]);
}

export interface Tie<T> {
  /** The two sides of a knockout match, higher seed first. The second is null when the first has a bye. */
  sides: [T, T | null];
  /** The side that goes through, or undefined until the match is played. */
  winner: T | undefined;
  /** The best place that the winner can still finish in: 1 on the way to the final, and 3 in the match for third. */
  place: number;
}

/**
 * Works out a knockout's rounds as far as results allow. The last round given is the final, or has a match still to
 * be played. Losers play on among themselves while a place down to `places` is at stake, and their matches come after
 * the others of each round.
 */
export function bracketOf<T>(
  seeds: readonly T[],
  winnerOf: (higher: T, lower: T) => T | undefined,
  places = 1,
): Tie<T>[][] {
  const rounds: Tie<T>[][] = [];
  // A bracket line whose number is past the last seed is empty, so its opponent gets a bye.
  let sections = [{ place: 1, lines: bracketOrder(knockoutRoundsFor(seeds.length)) }];
  while (sections[0]?.place === 1 && sections[0].lines.length > 1) {
    const ties: Tie<T>[] = [];
    sections = sections.flatMap(({ place, lines }) => {
      const results = chunk(lines, 2).flatMap((pair) => {
        const [top, bottom] = [Math.min(...pair), Math.max(...pair)];
        const [higher, lower = null] = [seeds[top], seeds[bottom]];
        if (higher === undefined) return { won: top, lost: bottom };
        const winner = lower === null ? higher : winnerOf(higher, lower);
        if (lower !== null || place === 1) ties.push({ sides: [higher, lower], winner, place });
        return winner === undefined
          ? []
          : winner === higher
            ? { won: top, lost: bottom }
            : { won: bottom, lost: top };
      });
      if (2 * results.length < lines.length) return [];
      return [
        { place, lines: results.map(({ won }) => won) },
        { place: place + results.length, lines: results.map(({ lost }) => lost) },
      ].filter((section) => section.place <= places);
    });
    rounds.push(ties);
  }
  return rounds;
}
