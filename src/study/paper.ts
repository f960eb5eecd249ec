// Section 4.1 of Wu, Chow-White and Swartz: eight invented golfers, and all 105 ways to pair them.
import { at, range, sum } from "../base/lists.js";
import { type Distribution, finishingMatrix, type Holes } from "../fairness/finishing.js";
import { chiSquare } from "../fairness/measures.js";
import type { Matrix } from "../fairness/tournament.js";
import { bestball } from "../golf/formats/bestball.js";

/** The paper's Table 2: each golfer's chances of a net birdie, par, bogey and double bogey. */
const TABLE_2: Distribution[] = [
  [0.02, 0.96, 0.02, 0],
  [0.06, 0.88, 0.06, 0],
  [0.1, 0.8, 0.1, 0],
  [0.14, 0.72, 0.14, 0],
  [0.18, 0.64, 0.18, 0],
  [0.2, 0.61, 0.18, 0.01],
  [0.26, 0.51, 0.2, 0.03],
  [0.32, 0.41, 0.22, 0.05],
].map((chances) => ({ lowest: -1, chances }));

const TOURNAMENTS = 1000;

export interface Pairing {
  /** Each team's golfers, numbered from 1 as in the paper. */
  teams: number[][];
  chiSquare: number;
  matrix: Matrix;
}

export function paperGolfer(golfer: number): Holes {
  return range(0, 18).map(() => at(TABLE_2, golfer - 1));
}

/** All 105 pairings of the paper's eight golfers, fairest first. */
export function paperPairings(): Pairing[] {
  return pairings(range(1, 9))
    .map((teams) => {
      const matrix = finishingMatrix(
        teams.map((team) => team.map(paperGolfer)),
        bestball,
      );
      return { teams, chiSquare: chiSquare(matrix, TOURNAMENTS), matrix };
    })
    .sort((a, b) => a.chiSquare - b.chiSquare);
}

/** The standard deviation of a golfer's net score on a hole. Every mean is zero. */
export function paperDeviation(golfer: number): number {
  const { lowest, chances } = at(TABLE_2, golfer - 1);
  return Math.sqrt(sum(chances.map((chance, step) => chance * (lowest + step) ** 2)));
}

function pairings([first, ...others]: number[]): number[][][] {
  if (first === undefined) return [[]];
  return others.flatMap((partner) =>
    pairings(others.filter((other) => other !== partner)).map((rest) => [[first, partner], ...rest]),
  );
}
