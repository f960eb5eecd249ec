// What a draw is judged by: first the wishes that it breaks, then how much its teams differ.
import type { Seats } from "./field.js";

type Figures = readonly number[];

/** The figures of a team that a method wants equal across teams. */
export type Traits = (seats: Seats) => Figures;

export interface Goal {
  playerCount: number;
  /** How many of each team's seats are members. The rest are blinds. */
  members: readonly number[];
  traits: Traits;
  /** Zero when the team breaks no wish. */
  penalty(seats: Seats, members: number): number;
}

export interface Cost {
  penalty: number;
  /** The sum of squared distances of the teams' traits from their mean. */
  imbalance: number;
}

/** Smaller gains are rounding error, and a search that took them might never end. */
const TOLERANCE = 1e-7;

export function beats(cost: Cost, other: Cost): boolean {
  return cost.penalty === other.penalty
    ? cost.imbalance < other.imbalance - TOLERANCE
    : cost.penalty < other.penalty;
}

/** The running cost of a set of teams. */
export interface Scales {
  /** Adds a team, or with a sign of −1 takes it off. */
  put(traits: Figures, penalty: number, sign: 1 | -1): void;
  cost(): Cost;
  /** Whether the imbalance would fall if teams with traits `a` and `b` came to have `newA` and `newB`. */
  improves(a: Figures, b: Figures, newA: Figures, newB: Figures): boolean;
}

export function scales(teamCount: number): Scales {
  const sums: number[] = [];
  let squares = 0;
  let penalties = 0;
  return {
    put(traits, penalty, sign) {
      penalties += sign * penalty;
      for (let trait = 0; trait < traits.length; trait++) {
        const value = traits[trait] ?? 0;
        sums[trait] = (sums[trait] ?? 0) + sign * value;
        squares += sign * value * value;
      }
    },
    cost() {
      let imbalance = squares;
      for (const total of sums) imbalance -= (total * total) / teamCount;
      return { penalty: penalties, imbalance };
    },
    improves(a, b, newA, newB) {
      let change = 0;
      for (let trait = 0; trait < sums.length; trait++) {
        const w = a[trait] ?? 0;
        const x = b[trait] ?? 0;
        const y = newA[trait] ?? 0;
        const z = newB[trait] ?? 0;
        const moved = y + z - w - x;
        change += y * y + z * z - w * w - x * x - (moved * (2 * (sums[trait] ?? 0) + moved)) / teamCount;
      }
      return change < -TOLERANCE;
    },
  };
}

/** A search meets the same team again and again, in any order of its seats. */
export function remembered(traits: Traits, playerCount: number): Traits {
  const known = new Map<number, Figures>();
  const powers = [1, playerCount, playerCount ** 2, playerCount ** 3];
  return (seats) => {
    let key = 0;
    for (let seat = 0; seat < seats.length; seat++) {
      const player = seats[seat] ?? 0;
      let below = 0;
      // The sign bit counts a lower seat without a branch.
      for (let other = 0; other < seats.length; other++) below += ((seats[other] ?? 0) - player) >>> 31;
      key += player * (powers[below] ?? 0);
    }
    const found = known.get(key);
    if (found) return found;
    const fresh = traits(seats);
    known.set(key, fresh);
    return fresh;
  };
}
