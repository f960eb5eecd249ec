import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, expect, onTestFinished, test, vi } from "vitest";
import { range } from "../../src/base/lists.js";
import { Refusal } from "../../src/base/refusal.js";
import { study } from "../../src/cli/study.js";
import { METHODS } from "../../src/golf/teams.js";
import { inventRecords, TEE } from "../fairness/golfers.js";

const folder = mkdtempSync(join(tmpdir(), "fairway-study-"));
const numbered = (prefix) => range(1, 19).map((hole) => `${prefix}${hole}`);

function file(name, rows, separator = ",") {
  writeFileSync(join(folder, name), rows.map((row) => row.join(separator)).join("\n"));
  return join(folder, name);
}

const HEADINGS = ["player", "date", "course", "tee", ...numbered("h")];
const cards = inventRecords(9, 40).flatMap((record, n) =>
  record.map(({ date, card }) => [`Player ${n}`, date, "Invented", "White", ...card]),
);
const ROUNDS = file("rounds.csv", [HEADINGS, ...cards]);
const SHORT = file("short.csv", [HEADINGS, ...cards.filter((_, n) => n % 40 < 25)]);
const COURSES = file("courses.csv", [
  ["course", "tee", "rating", "slope", ...numbered("par"), ...numbered("si")],
  ["Invented", "White", 71, 125, ...TEE.pars, ...TEE.indexes],
]);
const QUICK = ["--courses", COURSES, "--draws", "3", "--tournaments", "50"];

afterEach(() => vi.restoreAllMocks());
afterAll(() => rmSync(folder, { recursive: true }));

async function run(...args) {
  const [out, notes] = ["log", "error"].map((level) =>
    vi
      .spyOn(console, level)
      .mockReset()
      .mockImplementation(() => {}),
  );
  await study(args);
  return { out: out.mock.calls.join("\n"), notes: notes.mock.calls.join("\n") };
}

test("paper prints Tables 3 and 4, or every pairing as JSON", async () => {
  expect((await run("paper")).out).toMatch(/1st +37\.793.*\n1 +1&8 2&7 3&6 4&5 +199\.41/s);
  const pairings = JSON.parse((await run("paper", "--json")).out);
  expect(pairings).toHaveLength(105);
  expect(pairings[0]).toMatchObject({
    teams: [
      [1, 8],
      [2, 7],
      [3, 6],
      [4, 5],
    ],
    chiSquare: expect.closeTo(199.41, 2),
  });
});

test("a study covers every method, fits the field to the league, and draws both figures", async () => {
  const { out } = await run(ROUNDS, ...QUICK, "--out", join(folder, "new", "pictures"));
  expect(out).toContain("9 players with 360 rounds of 18 holes. 3 draws of 8 in twos, whs, seed 1.");
  for (const method of METHODS) expect(out).toMatch(new RegExp(`^${method} .* ± .* ± .* ± `, "m"));
  for (const name of ["heatmaps.png", "histogram.png"]) {
    expect(readFileSync(join(folder, "new", "pictures", name)).toString("latin1", 1, 4)).toBe("PNG");
  }
});

test("a seed gives the same figures, whatever the file's separator and order; another seed does not", async () => {
  const flags = [...QUICK, "--json", "--size", "4", "--system", "USGA2016", "--methods", "wcs,random"];
  const findings = async (path, seed) => JSON.parse((await run(path, ...flags, "--seed", seed)).out).methods;
  const first = await findings(ROUNDS, "5");
  expect(first.map(({ method, matrix }) => [method, matrix.length])).toEqual([
    ["wcs", 2],
    ["random", 2],
  ]);
  expect(await findings(file("saved.csv", [HEADINGS, ...cards.toReversed()], ";"), "5")).toEqual(first);
  expect(await findings(ROUNDS, "6")).not.toEqual(first);
});

test("--forward adds its own figures, and leaves the paper's as they were", async () => {
  const json = async (...flags) => JSON.parse((await run(ROUNDS, ...QUICK, "--json", ...flags)).out);
  const { forward, ...paper } = await json("--forward", "--methods", "wcs,random,Random + strokes,fixed");
  expect(paper).toEqual(await json("--methods", "wcs,random"));
  const figures = { unfairness: expect.any(Number), error: expect.any(Number) };
  expect(forward).toMatchObject(
    ["wcs", "random", "random+strokes", "fixed"].map((method) => ({ method, ...figures })),
  );
  expect((await run(ROUNDS, ...QUICK, "--forward")).out).toMatch(/^fixed\+strokes .* ± .* ± .* ± /m);
  expect((await run(ROUNDS, ...QUICK, "--forward", "--size", "4")).out).toContain("only an upper bound");
});

test("a forward study shows its progress on a terminal", async () => {
  const write = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
  const { isTTY } = process.stderr;
  process.stderr.isTTY = true;
  onTestFinished(() => Object.assign(process.stderr, { isTTY }));
  await run(ROUNDS, ...QUICK, "--forward", "--methods", "wcs");
  const percents = write.mock.calls.flatMap(([text]) => /[█░] (\d+)%/.exec(text)?.[1] ?? []).map(Number);
  expect(percents.length).toBeGreaterThan(5);
  expect(percents).toEqual(percents.toSorted((a, b) => a - b));
});

test("rows that are left out are reported", async () => {
  const rounds = file("faulty.csv", [
    HEADINGS,
    ...cards,
    cards[0].with(2, "Elsewhere"),
    cards[0].with(6, 99),
  ]);
  const { notes } = await run(rounds, ...QUICK, "--methods", "wcs");
  expect(notes).toMatch(/1 row of .*line 363/);
  expect(notes).toContain("1 card is from a course or tee that no file describes.");
});

test.each([
  [[], 'takes "paper" or one file'],
  [["paper", "--draws", "5"], "--draws does not apply"],
  [[ROUNDS, "--colour"], "Unknown option '--colour'"],
  [[ROUNDS, "--size", "3"], '--size is 2 or 4, not "3"'],
  [[ROUNDS, "--size", "4", "--field", "10"], "multiple of the team size"],
  [[ROUNDS, "--draws", "many"], "--draws is a whole number"],
  [[ROUNDS, "--methods", "zigzg"], "Did you mean zigzag?"],
  [[ROUNDS, "--methods", "wcs+strokes"], "Add --forward"],
  [[ROUNDS, "--methods", "fixed"], "Add --forward"],
  [[ROUNDS, "--forward", "--methods", "wcs+stroke"], "Did you mean wcs+strokes?"],
  [[SHORT, ...QUICK, "--forward", "--min-rounds", "22"], "6 more from later days"],
  [[ROUNDS], "Name a file of courses with --courses"],
  [[join(folder, "none.csv")], "none.csv: no such file or directory"],
  [[ROUNDS, ...QUICK, "--field", "12"], "only 9 players have enough rounds"],
  [[ROUNDS, ...QUICK, "--min-rounds", "41"], "a study needs 41"],
  [[ROUNDS, ...QUICK, "--out", ROUNDS], "Cannot write to"],
])("refuses %j", async (args, cause) => {
  const error = await run(...args).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Refusal);
  expect(error.message).toContain(cause);
});
