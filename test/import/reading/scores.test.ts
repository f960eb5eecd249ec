import { expect, test } from "vitest";
import { causes, read } from "./support.js";

const HOLES = Array.from({ length: 18 }, (_, n) => `Hole ${n + 1}`).join();
const card = (scores: string) => read(`Player,Date,Total,Out,${HOLES}\nAnn,2026-05-14,${scores}`);
const total = (headings: string, cells: string) => read(`Player,Date,${headings}\nAnn,2026-05-14,${cells}`);

test("pick-ups are kept, and excuse the total", async () => {
  const { rounds } = await card("50,,4,X,7x,NR,5,-,4,5 (2),4");
  expect(rounds[0]?.card?.slice(0, 9)).toEqual([4, "x", "7x", "x", 5, null, 4, 5, 4]);
});

test("a nine of zeros was not played", async () => {
  const { rounds } = await card("36,0,0,0,0,0,0,0,0,0,0,4,4,4,4,4,4,4,4,4");
  expect(rounds).toMatchObject([{ stretch: "back", total: null }]);
});

test.each([",,", "0,0,0,0,0,0,0,0,0,0,0", "DNP,", "NR,,x,x,x,x,x,x,x,x,x"])(
  "%j is an empty card",
  async (cells) => {
    expect(await card(cells)).toMatchObject({
      rounds: [],
      faults: [],
      skipped: [{ player: "Ann", line: 2 }],
    });
  },
);

test.each([
  [",,2,1,3,2,2,1,2,3,2", "18 for 9 holes looks like points"],
  [",,2,0,3,2,2,1,2,3,2", "Hole 2 has 0, so these may be points"],
  [",,2 5,1 4,2 4,2 3,1 6,1 5,2 4,2 4,1 5", "looks like points"],
  ["37,,4,4,4,4,4,4,4,4,4", "The holes add up to 36, but their total says 37"],
  [",35,4,4,4,4,4,4,4,4,4", "Holes 1 to 9 add up to 36, but their total says 35"],
  [",,+1,E,-1,4,4,4,4,4,4", 'Hole 1 has "+1"'],
  [",,4,4,4.5,4,4,4,4,4,4", 'Hole 3 has "4.5"'],
  [",,4,4,21,4,4,4,4,4,4", 'Hole 3 has "21"'],
])("the card %s is a fault", async (cells, cause) => {
  const source = await card(cells);
  expect(source.rounds).toEqual([]);
  expect(causes(source)).toEqual([expect.stringContaining(cause)]);
});

test.each([
  ["Score", "43", { stretch: null, total: 43 }],
  ["Score,Holes", "62,9", { stretch: "front" }],
  ["Score,Nine", "43,Back 9", { stretch: "back" }],
  ["Score,Holes", "85,18", { stretch: "both" }],
  ["Score,Rating,Slope", "43,35.1,127", { stretch: "front", rating: { rating: 351 } }],
  ["Score,Holes,Rating,Slope", "43,9,70.4,127", { stretch: "front", rating: { rating: 352 } }],
  ["Out,In,Total", ",43,43", { stretch: "back", total: 43 }],
  ["Out,In", "41,43", { stretch: "both", total: 84 }],
  ["Score,Net,Gross", "70,70,85", { total: 85 }],
  ["Strokes,Score", "30,102", { total: 102 }],
  ["Score (net),Total", "70,85", { total: 85 }],
  ["Gross,Adjusted", "90,88", { total: 90, adjusted: 88 }],
  ["Adjusted Gross Score", "88", { total: null, adjusted: 88 }],
])("%s of %s", async (headings, cells, round) => {
  expect((await total(headings, cells)).rounds).toMatchObject([round]);
});

test.each([
  ["Score,Rating,Slope", "43,71.9,131", "43 does not fit a rating of 71.9"],
  ["Score,Rating,Slope", "88,35.1,131", "88 does not fit a rating of 35.1"],
  ["Score,Holes", "36,18", "looks like points"],
  ["Score", "18", "looks like points"],
  ["Score", "36 pts", "is not a total"],
  ["Score,Holes", "70,14", 'not "14"'],
  ["Out,In,Total", "41,43,85", "The nines add up to 84"],
  ["Score,Rating", "85,71.9", "no slope"],
  ["Score,Rating,Slope", "85,71,9,131", '"131" lies beyond the last heading'],
  ["Score,PCC", "85,4", "PCC"],
])("%s of %s is a fault", async (headings, cells, cause) => {
  const source = await total(headings, cells);
  expect(source.rounds).toEqual([]);
  expect(causes(source)).toEqual([expect.stringContaining(cause)]);
});

test("a score without a name is a fault, where others have one", async () => {
  expect(causes(await read("Player,Date,Score\n,2026-05-14,80"))).toEqual([
    "2: The player's name is missing.",
  ]);
});

test("names are found under a heading that only mentions them", async () => {
  expect((await read("Your name please,Date,Score\nAnn,2026-05-14,80")).rounds).toMatchObject([
    { player: "Ann" },
  ]);
});

test("a title that speaks of points is believed, unless the column says gross", async () => {
  const titled = (heading: string) => read(`Stableford points\nPlayer,Date,${heading}\nAnn,2026-05-14,36`);
  expect(causes(await titled("Score"))).toEqual([expect.stringContaining("points or net scores")]);
  expect((await titled("Gross")).rounds).toHaveLength(1);
});

test("an unnamed row on a scorecard is nobody's round, and a row called Score is the importer's", async () => {
  const source = await read(
    "14 May 2026\nHole,1,2,3,4,5,6,7,8,9\nScore,4,4,4,4,4,4,4,4,4\n,3,3,3,3,3,3,3,3,3",
  );
  expect(source.rounds).toMatchObject([{ player: null, line: 3 }]);
  expect(causes(source)).toEqual(["4: The player's name is missing."]);
});
