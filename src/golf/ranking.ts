// Ranks competitors, breaks their ties, and turns places into season points.
import { mean, range, sum } from "../base/lists.js";
import type { Tiebreak } from "./rules.js";

export interface Placing {
  position: number;
  /** How many competitors share this position: 1 when there is no tie. */
  sharedBy: number;
}

/** Compares two lists figure by figure; the first difference decides. */
function compareKeys(a: readonly number[], b: readonly number[]): number {
  return a.map((value, place) => value - (b[place] ?? value)).find((difference) => difference !== 0) ?? 0;
}

/** Ranks items by their keys, lowest first. Items with equal keys share a position: 1, 2, 3, 3, 5. */
export function rank<T>(items: readonly T[], keyOf: (item: T) => readonly number[]): (T & Placing)[] {
  const sorted = items.map((item) => ({ item, key: keyOf(item) })).sort((a, b) => compareKeys(a.key, b.key));
  const groups: (typeof sorted)[] = [];
  for (const entry of sorted) {
    const group = groups.at(-1);
    if (group?.[0] && compareKeys(group[0].key, entry.key) === 0) group.push(entry);
    else groups.push([entry]);
  }
  let next = 1;
  return groups.flatMap((group) => {
    const position = next;
    next += group.length;
    return group.map(({ item }) => Object.assign({}, item, { position, sharedBy: group.length }));
  });
}

/** The figures that split a tie, in the order in which they are tried. */
export function tiebreakKey(tiebreak: Tiebreak, holeScores: readonly number[]): number[] {
  if (tiebreak === "share") return [];
  if (tiebreak === "last-hole") return holeScores.toReversed();
  const countback = [9, 6, 3, 1]
    .filter((last) => last < holeScores.length)
    .map((last) => sum(holeScores.slice(-last)));
  return tiebreak === "full-countback" ? [...countback, ...holeScores.toReversed()] : countback;
}

/** Writes a position as "1", or as "T3" when it is tied. */
export function showPosition({ position, sharedBy }: Placing): string {
  return `${sharedBy > 1 ? "T" : ""}${position}`;
}

/**
 * The season points for a placing: from `table` (places past its end get nothing), or else 10 for first down to
 * 1 for last in equal steps. Tied teams share the points of the places that they fill.
 */
export function pointsFor(
  { position, sharedBy }: Placing,
  ranked: number,
  table: readonly number[] | null,
): number {
  const forPlace = (place: number): number => {
    if (table) return table[place - 1] ?? 0;
    return ranked === 1 ? 10 : 10 - (9 * (place - 1)) / (ranked - 1);
  };
  return mean(range(position, position + sharedBy).map(forPlace));
}
