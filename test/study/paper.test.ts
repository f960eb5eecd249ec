import { expect, test } from "vitest";
import { paperDeviation, paperPairings } from "../../src/study/paper.js";

const pairings = paperPairings();

test("Table 2 has the paper's standard deviations", () => {
  const deviations = [1, 2, 3, 4, 5, 6, 7, 8].map((golfer) => paperDeviation(golfer).toFixed(3));
  expect(deviations.join(" ")).toBe("0.200 0.346 0.447 0.529 0.600 0.648 0.762 0.860");
});

test("Table 3, exactly", () => {
  expect(pairings[0].matrix.map((row) => row.map((share) => (100 * share).toFixed(3)).join(" "))).toEqual([
    "37.793 24.930 17.339 19.938",
    "27.444 26.360 22.634 23.562",
    "20.707 25.595 27.307 26.391",
    "14.056 23.116 32.719 30.109",
  ]);
});

test("Table 4, exactly", () => {
  const rows = pairings.map(
    ({ teams, chiSquare }) => `${teams.map((team) => team.join("&")).join(" ")} ${chiSquare.toFixed(2)}`,
  );
  expect(rows).toHaveLength(105);
  expect([...rows.slice(0, 5), ...rows.slice(-2)]).toEqual([
    "1&8 2&7 3&6 4&5 199.41",
    "1&8 2&7 3&5 4&6 267.19",
    "1&7 2&8 3&6 4&5 344.33",
    "1&8 2&6 3&7 4&5 377.05",
    "1&7 2&8 3&5 4&6 407.05",
    "1&2 3&5 4&6 7&8 3910.31",
    "1&2 3&4 5&6 7&8 3974.35",
  ]);
});
