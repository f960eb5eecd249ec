// Sheets that hold something beside the rounds that could pass for more of them. Everyone is invented.
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { causes, read } from "./support.js";

const FIRST = { date: "2026-05-14" };
const DAY = ["Ann Lee 05-14 44", "Sam Roy 05-14 48"];
const TWO_WEEKS = ["Ann Lee 05-14 44", "Ann Lee 05-21 41", "Sam Roy 05-14 48", "Sam Roy 05-21 50"];
const WEEKS = "5/14/26,5/21/26";

const totalsOf = ({ rounds }) =>
  rounds.map(({ player, date, total }) => `${player} ${date.slice(5)} ${total}`).sort();

test.each([
  [
    "net on the named row, and gross below",
    `Name,,${WEEKS}\nAnn Lee,Net,36,33\n,Hcp,8,8\n,Gross,44,41\nSam Roy,Net,38,40\n,Hcp,10,10\n,Gross,48,50`,
  ],
  [
    "net scores above the actual ones",
    `NET SCORES\nName,${WEEKS}\nAnn Lee,36,33\n\nACTUAL SCORES\nName,${WEEKS}\nAnn Lee,44,41\nSam Roy,48,50`,
  ],
  [
    "rows for the field and the kitty",
    `Name,${WEEKS}\nAnn Lee,44,41\nSam Roy,48,50\nField,46,45\nKitty $,35,40`,
  ],
  ["Week over the weeks' numbers", ",Week\nName,1,2\nAnn Lee,44,41\nSam Roy,48,50"],
  [
    "ditto marks",
    'Date,Name,Score\n5/14/26,Ann Lee,44\n"""",Sam Roy,48\n5/21/26,Ann Lee,41\nditto,Sam Roy,50',
  ],
  ["a name written once", "Name,Week,Gross\nAnn Lee,1,44\n,2,41\nSam Roy,1,48\n,2,50"],
  [
    "a day played only where it differs",
    "Due,Played (if different),Name,Gross\n5/14/26,,Ann Lee,44\n5/14/26,,Sam Roy,48\n5/21/26,,Ann Lee,41\n5/7/26,5/21/26,Sam Roy,50",
  ],
  [
    "a day written once, beside the day that each player joined",
    "Date,Name,Gross,Joined\n5/14/26,Ann Lee,44,3/1/25\n,Sam Roy,48,4/2/25\n5/21/26,Ann Lee,41,3/1/25\n,Sam Roy,50,4/2/25",
  ],
  [
    "instructions above it",
    `Instructions: enter each score below\nName,${WEEKS}\nAnn Lee,44,41\nSam Roy,48,50`,
  ],
  [
    "a sub named beside a week's score",
    "Name,5/14/26,,5/21/26\n,Score,Played by,Score,Played by\nAnn Lee,44,,41\nBob Ray,48,Sam Roy (sub),50,Sam Roy",
  ],
])("two weeks are read from a sheet with %s", async (_, text) => {
  const source = await read(text, FIRST);
  expect(totalsOf(source)).toEqual(TWO_WEEKS);
  expect(causes(source)).toEqual([]);
});

test.each([
  ["a medal's sums", "Player,Score\nAnn Lee,44 - 8 = 36\nSam Roy,48-10-38\nBuffer zone,39"],
  [
    "a match from both sides",
    "Golfer,Score,Opponent,Opp Score\nAnn Lee,44,Sam Roy,48\nSam Roy,48,Ann Lee,44",
  ],
  ["a mirrored match", "Player,Gross,Pts,,Pts,Gross,Player\nAnn Lee,44,2,vs,0,48,Sam Roy"],
  ["a raffle below the scores", "Name,Gross\nAnn Lee,44\nSam Roy,48\n\n50/50 raffle,Won $\nAnn Lee,45"],
  ["a team's line above its players", "Name,Gross\nTeam 1: Hackers,40\nAnn Lee,44\nSam Roy,48"],
  ["handicaps after the names", "Name,Gross\nAnn Lee (8),44\nSam Roy (10),48"],
  [
    "a comma in the title of a file of tabs",
    "Gross scores, front nine\nName\tGross\nAnn Lee\t44\nSam Roy\t48",
  ],
])("one day is read from a sheet with %s", async (_, text) => {
  const source = await read(text, FIRST);
  expect(totalsOf(source)).toEqual(DAY);
  expect(causes(source)).toEqual([]);
});

test.each([
  "Ringer board",
  "Instructions",
  "How to fill this in: example only",
  "Playing handicaps by week (18 holes)",
])("a sheet titled %s has no rounds", async (title) => {
  await expect(read(`${title}\nName,${WEEKS}\nAnn Lee,44,41`)).rejects.toThrow("Its title says");
});

test("two nines with no total and no date are a round, and no roster", async () => {
  expect(totalsOf(await read("Name,Front 9,Back 9,Hcp\nAnn Lee,44,41,16", FIRST))).toEqual([
    "Ann Lee 05-14 85",
  ]);
});

test("a folder of a zip dates its files, unless it holds them all", async () => {
  const file = (total) => strToU8(`Name,Gross\nAnn Lee,${total}`);
  const source = await read(zipSync({ "2026-05-14/cards.csv": file(44), "2026-05-21/cards.csv": file(41) }));
  expect(totalsOf(source)).toEqual(TWO_WEEKS.slice(0, 2));
  expect((await read(zipSync({ "2026-06-01/cards.csv": file(44) }))).rounds).toEqual([]);
});

test.each([
  ["Name,Gross,Notes\nAnn Lee,44,Paid up\nSam Roy,54,Absent so default score", 'Line 3 says "Absent'],
  ["Name,Gross\nAnn Lee*,44\n* Bob Ray played for Ann", 'Line 3 says "* Bob Ray'],
  [
    "Name,Gross\nAnn Lee,44\nSam Roy,48\nBob Ray,51\nPot carried,40",
    '"Pot carried" is unlike the other names',
  ],
])("what cannot be acted on is warned of: %#", async (text, warning) => {
  expect((await read(text, FIRST)).warnings).toEqual([expect.stringContaining(warning)]);
});

test("a date that is taken from another column is pointed out", async () => {
  const { warnings } = await read("Date,Name,Gross,Entered\n5/14/26,Ann Lee,44,5/15/26\n,Sam Roy,48,5/16/26");
  expect(warnings).toEqual(['Where "Date" is empty, the date is taken from "Entered".']);
});

test("a player whose name begins like a row of sums is kept", async () => {
  const source = await read("Name,Gross\nKitty Shaw,44\nField Harris,48\nKitty $,40", FIRST);
  expect(totalsOf(source)).toEqual(["Field Harris 05-14 48", "Kitty Shaw 05-14 44"]);
});
