// Measures how good a draw of teams is: first by the pairing wishes that it breaks, then by how much its teams
// differ.
import type { Seats } from "./field.js";

type Figures = readonly number[];

/** The figures of a team that a method wants equal across teams. */
export type Traits = (seats: Seats) => Figures;

export interface Goal {
  playerCount: number;
  /** For each team, how many of its players are members. The rest are blinds, borrowed from other teams. */
  members: readonly number[];
  traits: Traits;
  /** The cost of the pairing wishes that a team breaks, or zero if it breaks none. */
  penalty(seats: Seats, members: number): number;
}

export interface Cost {
  penalty: number;
  /** The sum of squared distances of the teams' traits from their mean. */
  imbalance: number;
}

/** A gain in balance smaller than this is rounding error, and a search that took such gains might never end. */
const TOLERANCE = 1e-7;

export function isLowerCost(cost: Cost, other: Cost): boolean {
  return cost.penalty === other.penalty
    ? cost.imbalance < other.imbalance - TOLERANCE
    : cost.penalty < other.penalty;
}

/** Keeps the cost of a set of teams up to date as teams are added and removed. */
export interface RunningCost {
  /** Adds a team to the cost, or with a sign of −1 removes it. */
  put(traits: Figures, penalty: number, sign: 1 | -1): void;
  cost(): Cost;
  /** Whether the imbalance would fall if teams with traits `a` and `b` came to have `newA` and `newB`. */
  improves(a: Figures, b: Figures, newA: Figures, newB: Figures): boolean;
}

export function runningCost(teamCount: number): RunningCost {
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

/** Caches each team's traits, whatever the order of its players, since a search meets the same team again and again. */
export function cachedTraits(traits: Traits, playerCount: number): Traits {
  const known = new Map<number, Figures>();
  const powers = [1, playerCount, playerCount ** 2, playerCount ** 3];
  return (seats) => {
    let key = 0;
    for (let seat = 0; seat < seats.length; seat++) {
      const player = seats[seat] ?? 0;
      let below = 0;
      // The sign bit of the difference counts the teammates with a lower position, without a branch.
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
