import fc from "fast-check";
import { expect, test } from "vitest";
import { readDate } from "../../src/base/read-date.js";
import { Refusal } from "../../src/base/refusal.js";

const THURSDAY = "2026-05-21";

test.each([
  "2026-05-14",
  "2026/5/14",
  "20260514",
  "2026-05-14T18:30:00Z",
  "5/14",
  "14/5",
  "14.5.26",
  "14. 5. 2026",
  "05-14-2026",
  "5/14/2026 6:30 PM",
  "14 May",
  " 14 MAY ",
  "14-May-26",
  "14May2026",
  "May 14th 2026",
  "Thursday, May 14, 2026",
  "the 14th of May",
  "2026年5月14日",
])("%s is 14 May 2026", (text) => {
  expect(readDate(text, THURSDAY, "past")).toBe("2026-05-14");
});

test.each([
  ["Today", "2026-05-21", "2026-05-21"],
  ["yesterday", "2026-05-20", "2026-05-20"],
  ["TOMORROW", "2026-05-22", "2026-05-22"],
  ["thursday", "2026-05-21", "2026-05-21"],
  ["Tues", "2026-05-19", "2026-05-26"],
  ["sun", "2026-05-17", "2026-05-24"],
  ["28 May", "2026-05-28", "2026-05-28"],
  ["Sept 3", "2025-09-03", "2026-09-03"],
  ["29 Feb", "2024-02-29", "2028-02-29"],
  ["5/5", "2026-05-05", "2026-05-05"],
  ["14/5/99", "1999-05-14", "1999-05-14"],
])("%s is %s looking back and %s looking ahead", (text, past, future) => {
  expect([readDate(text, THURSDAY, "past"), readDate(text, THURSDAY, "future")]).toEqual([past, future]);
});

test("a date that reads both ways is refused with both readings", () => {
  expect(() => readDate("5/6/2026", THURSDAY, "past")).toThrow(
    '"5/6/2026" could be 6 May 2026 or 5 Jun 2026. Write 2026-05-06 or 2026-06-05.',
  );
});

test.each([
  "",
  "soon",
  "31 April",
  "29 Feb 2026",
  "13/13/2026",
  "2026-05",
  "May 2026",
  "14",
  "5/14/206",
  "0/5",
])("%j is no date", (text) => {
  expect(() => readDate(text, THURSDAY, "past")).toThrow("is not a date");
});

test("any text gives a real day or a refusal", () => {
  const piece = fc.constantFrom(
    "0",
    "1",
    "2",
    "5",
    "29",
    "31",
    "2026",
    "/",
    "-",
    ".",
    " ",
    "feb",
    "thu",
    "e",
    "+",
    ":",
  );
  const text = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(""));
  const check = (typed: string) => {
    try {
      const date = readDate(typed, THURSDAY, "past");
      expect(new Date(date).toISOString().slice(0, 10)).toBe(date);
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
    }
  };
  fc.assert(fc.property(text, check), { seed: 1, numRuns: 5000 });
});
