// Measures how far a finishing matrix (each team's chance of each place) is from fair, where every entry would
// be 1/n.
import { at, sum } from "../base/lists.js";
import type { Matrix } from "./tournament.js";

/**
 * Unfairness is Σ (P − 1/n)², from two independent estimates of P. Their errors cancel on average, which those
 * of one estimate squared would not; so a fair draw can come out a little below zero.
 */
export function unfairness(first: Matrix, second: Matrix): number {
  return sum(unfairnessByTeam(first, second));
}

/** Each team's part of the `unfairness` of a draw. */
export function unfairnessByTeam(first: Matrix, second: Matrix): number[] {
  const even = 1 / first.length;
  return first.map((_, team) =>
    sum(first.map((row, place) => (at(row, team) - even) * (at(at(second, place), team) - even))),
  );
}

/**
 * The χ² of equation 12 in Wu, Chow-White and Swartz, on the frequencies that the matrix gives over this many
 * tournaments.
 */
export function chiSquare(matrix: Matrix, tournaments: number): number {
  return tournaments * matrix.length * unfairness(matrix, matrix);
}

/**
 * Equation 11 in Wu, Chow-White and Swartz: a pair's best or worst ball on a hole, when their net scores are
 * normal about zero with these standard deviations. Only the sum of the variances matters, and `wcs` evens that
 * out.
 */
export function pairBall(
  ball: "best" | "worst",
  first: number,
  second: number,
): { mean: number; variance: number } {
  const combined = first ** 2 + second ** 2;
  const distance = Math.sqrt(combined / (2 * Math.PI));
  return {
    mean: ball === "best" ? -distance : distance,
    variance: (combined * (Math.PI - 1)) / (2 * Math.PI),
  };
}
