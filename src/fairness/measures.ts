// How far a finishing matrix is from fair, where every entry would be 1/n.
import { at, sum } from "../base/lists.js";
import type { Matrix } from "./tournament.js";

/**
 * Σ (P − 1/n)², from two independent estimates of P. Their errors cancel on average, which those of one
 * estimate squared would not; so a fair draw can come out a little below zero.
 */
export function unfairness(first: Matrix, second: Matrix): number {
  return sum(unfairnessByTeam(first, second));
}

/** Each team's part of that. */
export function unfairnessByTeam(first: Matrix, second: Matrix): number[] {
  const even = 1 / first.length;
  return first.map((_, team) =>
    sum(first.map((row, place) => (at(row, team) - even) * (at(at(second, place), team) - even))),
  );
}

/** Equation 12, on the frequencies that the matrix gives over so many tournaments. */
export function chiSquare(matrix: Matrix, tournaments: number): number {
  return tournaments * matrix.length * unfairness(matrix, matrix);
}

/**
 * Equation 11: a pair's best or worst ball on a hole, when their net scores are normal about zero with these
 * standard deviations. Only the sum of the variances matters, and `wcs` evens that out.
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
