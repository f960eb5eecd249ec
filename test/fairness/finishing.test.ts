import fc from "fast-check";
import { expect, test } from "vitest";
import { chunk, mean, range, sum } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { finishingMatrix } from "../../src/fairness/finishing.js";
import { chiSquare, pairBall, unfairness } from "../../src/fairness/measures.js";
import { scorerFor } from "../../src/fairness/tournament.js";
import { FORMAT_NAMES, FORMATS } from "../../src/golf/formats/index.js";
import { paperGolfer } from "../../src/study/paper.js";
import { simulatedMatrix } from "./simulated.js";

const { bestball } = FORMATS;
const solo = (lowest, ...chances) => [[{ lowest, chances }]];
const close = (matrix) => matrix.map((row) => row.map((share) => expect.closeTo(share, 12)));

test("a tie is shared evenly among all who are in it", () => {
  const matrix = finishingMatrix([solo(0, 1), solo(0, 1), solo(0, 0.5, 0.5)], bestball);
  expect(matrix).toEqual(
    close([
      [5 / 12, 5 / 12, 1 / 6],
      [5 / 12, 5 / 12, 1 / 6],
      [1 / 6, 1 / 6, 2 / 3],
    ]),
  );
});

test("72 equal teams have exactly equal chances", () => {
  const matrix = finishingMatrix(
    range(0, 72).map(() => [paperGolfer(1), paperGolfer(8)]),
    bestball,
  );
  expect(Math.max(...matrix.flat().map((share) => Math.abs(share - 1 / 72)))).toBeLessThan(1e-12);
});

test("every place is taken, and every team takes one", () => {
  const team = fc
    .tuple(fc.integer({ min: -3, max: 3 }), fc.array(fc.nat(9), { maxLength: 4 }))
    .map(([lowest, weights]) =>
      solo(lowest, ...[...weights, 1].map((weight) => weight / (sum(weights) + 1))),
    );
  const property = fc.property(fc.array(team, { minLength: 1, maxLength: 30 }), (teams) => {
    const matrix = finishingMatrix(teams, bestball);
    for (const [n, row] of matrix.entries()) {
      expect(sum(row)).toBeCloseTo(1, 10);
      expect(sum(matrix.map((other) => other[n]))).toBeCloseTo(1, 10);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each(FORMAT_NAMES)("the exact matrix agrees with simulation under %s", (name) => {
  const teams = chunk([1, 2, 7, 8, 3, 4, 5, 6, 8, 8, 1, 5].map(paperGolfer), 4);
  const simulated = simulatedMatrix(teams, FORMATS[name], 10_000).flat();
  for (const [cell, share] of finishingMatrix(teams, FORMATS[name]).flat().entries()) {
    expect(Math.abs(share - simulated[cell])).toBeLessThan(0.02);
  }
});

test("the exact matrix agrees with simulation in a field large enough to be sorted", () => {
  const teams = range(0, 30).map((team) => solo(team % 10, 0.25, 0.5, 0.25));
  const simulated = simulatedMatrix(teams, bestball, 10_000).flat();
  for (const [cell, share] of finishingMatrix(teams, bestball).flat().entries()) {
    expect(Math.abs(share - simulated[cell])).toBeLessThan(0.02);
  }
});

test("the fast scorer counts the balls that any format names", () => {
  const nets = fc.array(fc.integer({ min: -6, max: 19 }), { minLength: 1, maxLength: 4 });
  const property = fc.property(nets, fc.subarray([0, 1, 2, 3]), (balls, places) => {
    const format = { ...bestball, counting: (sorted) => sorted.filter((_, place) => places.includes(place)) };
    const score = scorerFor(format, balls.length)(
      { holes: 1, nets: Int8Array.from(balls) },
      range(0, balls.length),
      0,
      1,
    );
    expect(score).toBe(sum(format.counting(balls.toSorted((a, b) => a - b))));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("equation 12 is the sum of (f − E)² / E", () => {
  expect(
    chiSquare(
      [
        [0.6, 0.4],
        [0.4, 0.6],
      ],
      1000,
    ),
  ).toBeCloseTo((4 * 100 ** 2) / 500, 9);
});

test("unfairness counts only what two estimates agree on", () => {
  const tilted = [
    [0.6, 0.4],
    [0.4, 0.6],
  ];
  expect(unfairness(tilted, tilted)).toBeCloseTo(0.04, 12);
  expect(
    unfairness(tilted, [
      [0.5, 0.5],
      [0.5, 0.5],
    ]),
  ).toBeCloseTo(0, 12);
});

test.each([
  ["best", Math.min],
  ["worst", Math.max],
])("equation 11 gives the moments of the %s ball", (ball, pick) => {
  const random = seeded(1);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const scores = range(0, 100_000).map(() => pick(0.6 * normal(), 1.1 * normal()));
  const average = mean(scores);
  expect(pairBall(ball, 0.6, 1.1)).toEqual({
    mean: expect.closeTo(average, 1.7),
    variance: expect.closeTo(mean(scores.map((score) => (score - average) ** 2)), 1.7),
  });
});
