import { expect, test } from "vitest";
import { OrderQuestion } from "../../../src/files/import/reading/source.js";
import { causes, read } from "./support.js";

const played = (...dates: string[]) =>
  ["Player,Date,Score", ...dates.map((date) => `Ann,${date},80`)].join("\n");
const datesOf = async (...args: Parameters<typeof read>) =>
  (await read(...args)).rounds.map(({ date }) => date);
const UNDATED = "Player,Score\nAnn,80";

test("one date settles the order for the whole column", async () => {
  expect(await datesOf(played("5/6/2026", "13/6/2026"))).toEqual(["2026-06-05", "2026-06-13"]);
  expect(await datesOf(played("5/6/2026", "6/13/2026"))).toEqual(["2026-05-06", "2026-06-13"]);
});

test.each([
  ["nothing settles it", played("5/6/2026", "7/7/2026", "2026-05-14"), "scores.csv"],
  ["the column has both kinds", played("5/6/2026", "13/6/2026", "6/13/2026"), "scores.csv"],
  ["the file's name is in doubt", UNDATED, "card 5-6-2026.csv"],
])("it asks when %s", async (_, text, name) => {
  const question = await read(text, {}, name).catch((error) => error);
  expect(question).toBeInstanceOf(OrderQuestion);
  expect(question.readings).toEqual({ dmy: "2026-06-05", mdy: "2026-05-06" });
  expect((await datesOf(text, { order: "dmy" }, name))[0]).toBe("2026-06-05");
  expect((await datesOf(text, { order: "mdy" }, name))[0]).toBe("2026-05-06");
});

test("dates that are impossible, missing, to come or against the answer are faults", async () => {
  expect(causes(await read(played("31 Apr 2026", "", "2026-12-21", "5/14/2026"), { order: "dmy" }))).toEqual([
    '2: "31 Apr 2026" is not a date. Write one such as 2026-12-20.',
    "3: The date is missing.",
    "4: 21 Dec 2026 is in the future.",
    '5: "5/14/2026" is not a date with the day first.',
  ]);
});

test("a missing year is the title's, or else the latest, and the notes say so", async () => {
  expect(await datesOf(`Season 2024\n${played("14 May")}`)).toEqual(["2024-05-14"]);
  const { rounds, notes } = await read(played("14 May", "25 Dec"));
  expect(rounds.map(({ date }) => date)).toEqual(["2026-05-14", "2025-12-25"]);
  expect(notes.join()).toContain("without a year");
});

test.each([
  "week3_2026_05_14.csv",
  "20260514.csv",
  "Week 3 May 14.csv",
  "card 14.5.26.csv",
  "2026-01-01/14May2026.tsv",
])("%s was played on 14 May", async (name) =>
  expect(await datesOf(UNDATED, {}, name)).toEqual(["2026-05-14"]),
);

test("the day a report was printed is not the day of play", async () => {
  expect(await read(`Printed 5/20/2026\n${UNDATED}`)).toMatchObject({
    rounds: [],
    asks: [{ form: { date: "Date played" } }],
  });
});
