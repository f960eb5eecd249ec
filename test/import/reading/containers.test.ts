// Each home-made layout in every form that a file can take, whole and damaged.
import { readdirSync } from "node:fs";
import * as XLSX from "@e965/xlsx";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { range } from "../../../src/base/lists.js";
import { Refusal } from "../../../src/base/refusal.js";
import { FILE_LIMITS } from "../../../src/files/sheets/limits.js";
import { openFile } from "../../../src/files/sheets/open-file.js";
import { causes, FIXTURES, fixture, read, workbook } from "./support.js";

const NAMES = readdirSync(`${FIXTURES}/home-made`).filter((name) => name !== "cases.json");
const bytesOf = (name) => fixture(`home-made/${name}`);
const HINTS = { date: "2026-05-14" };

/** Every sheet of every layout, as a grid. */
const GRIDS = new Map<string, string[][]>();
for (const name of NAMES.filter((one) => /\.(csv|xlsx)$/.test(one))) {
  const { sheets } = await openFile({ name, bytes: bytesOf(name) }, () => false, new Set());
  for (const sheet of sheets)
    GRIDS.set(
      `${name} ${sheet.name ?? ""}`,
      sheet.rows.map(({ cells }) => cells),
    );
}

async function understood(content, name = "scores.csv") {
  const { players, rounds, tees, partialTees, faults } = await read(content, HINTS, name);
  const found = { players, rounds, tees, partialTees, faults: faults.length };
  return JSON.stringify(found, (key, value) =>
    key === "line" || key === "sheet" ? undefined : value,
  ).toLowerCase();
}

const cells = (grid, change) => grid.map((row) => row.map(change));
const SAVINGS = {
  "UTF-16 and tabs": (grid) =>
    iconv.encode(stringify(grid, { delimiter: "\t" }), "utf-16le", { addBOM: true }),
  "semicolons and decimal commas": (grid) =>
    stringify(
      cells(grid, (cell) => cell.replace(/^(\d+)\.(\d+)/, "$1,$2")),
      { delimiter: ";" },
    ),
  "quotes and Windows line ends": (grid) =>
    stringify(grid, { quoted: true, record_delimiter: "windows", bom: true }),
  "upper case": (grid) => stringify(grid).toUpperCase(),
  "lower case": (grid) => stringify(grid).toLowerCase(),
  "88.0": (grid) => stringify(cells(grid, (cell) => cell.replace(/^\d+$/, "$&.0"))),
  "blank rows and columns": (grid) => stringify(grid.flatMap((row) => [[], ["", ...row, ""]])),
  "a title": (grid) => stringify([["Thursday League"], ...grid]),
  "a zip": (grid) => zipSync({ "a/scores.csv": strToU8(stringify(grid)), "a/photo.jpg": strToU8("x") }),
};

describe.each([...GRIDS])("%s reads the same", (_, grid) => {
  test.each(Object.entries(SAVINGS))("with %s", async (_, save) => {
    expect(await understood(save(grid))).toBe(await understood(stringify(grid)));
  });
});

const SEASON = [
  ["Player", "Date", "Gross"],
  ["José Núñez", new Date("2026-05-14T00:00Z"), 88],
];

function saved(bookType): Buffer {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(SEASON, { UTC: true }), "Scores");
  return XLSX.write(book, { bookType, type: "buffer" });
}
const BOOKS = { "a.xls": "xls", "b.ods": "ods", "c.xml": "xlml", "d.fods": "fods", "e.xlsb": "xlsb" };

test.each(Object.entries(BOOKS))("%s is read", async (name, type) => {
  expect((await read(saved(type), {}, name)).rounds).toMatchObject([
    { player: "José Núñez", date: "2026-05-14", total: 88 },
  ]);
});

test("an XML workbook in UTF-16, and a web table called .xls, are read", async () => {
  const table =
    "<table><tr><td>Player</td><td>Date</td><td>Gross</td></tr><tr><td>José Núñez</td><td>14/05/2026</td><td>88</td></tr></table>";
  for (const bytes of [iconv.encode(saved("xlml").toString(), "utf-16le", { addBOM: true }), table])
    expect((await read(bytes, {}, "a.xls")).rounds).toMatchObject([
      { player: "José Núñez", date: "2026-05-14" },
    ]);
});

test.each(NAMES.filter((name) => name.endsWith(".json")))("%s reads the same in UTF-16", async (name) => {
  const wide = iconv.encode(bytesOf(name).toString(), "utf-16le", { addBOM: true });
  expect(await understood(wide, name)).toBe(await understood(bytesOf(name), name));
});

test("Garmin's zip names its courses, and a back nine stays one", async () => {
  const cards = JSON.parse(bytesOf("18-app-json-b.json").toString());
  Object.assign(cards.data[0], { courseSnapshotId: 7, roundType: "BACK_9" });
  const files = {
    "Golf-SCORECARD.json": cards,
    "Golf-COURSE.json": { type: "COURSE", data: [{ 7: "Elm Park" }] },
  };
  const zip = zipSync(
    Object.fromEntries(Object.entries(files).map(([name, json]) => [name, strToU8(JSON.stringify(json))])),
  );
  expect((await read(zip)).rounds).toMatchObject([{ course: "Elm Park", stretch: "back" }]);
});

test("a zip's files keep their own dates, and one that cannot be read is named", async () => {
  const card = [
    ["Player", "Gross"],
    ["Ann", "88"],
  ];
  const files = {
    "2026-05-07.csv": strToU8(stringify(card)),
    "2026-05-21.xlsx": workbook({ Sheet1: card }),
    "bad.csv": strToU8("%PDF"),
  };
  const source = await read(zipSync(files), HINTS, "2026-06-01.zip");
  expect(source.rounds.map(({ date }) => date)).toEqual(["2026-05-07", "2026-05-21"]);
  expect(causes(source)).toEqual([expect.stringContaining("a PDF")]);
});

const many = (n, bytes) =>
  zipSync(Object.fromEntries(range(0, n).map((one) => [`${one}.xlsx`, bytes])), { level: 1 });

test.each([
  ["more than 1,000 files", () => many(FILE_LIMITS.parts + 1, strToU8("a"))],
  ["unpacks to more than 25 MB", () => many(6, workbook({ Big: " ".repeat(FILE_LIMITS.bytes) }))],
  ["more than 100,000 rows", () => many(2, strToU8(`Name\n${"Ann\n".repeat(60_000)}`))],
  ["is JSON, but not", () => '{"scores": [88]}'],
  ["cut short", () => bytesOf("18-app-json-a.json").subarray(0, 200)],
  ["myData.activityData is not", () => '{"myData": {}}'],
])("a refusal says: %s", async (cause, make) => {
  await expect(read(make())).rejects.toThrow(cause);
});

async function readsOrRefuses(content, answers?) {
  const source = await read(content, { ...HINTS, answers }).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
  });
  for (const { player, date, card, total, adjusted } of source?.rounds ?? []) {
    expect(new Date(date).toISOString().slice(0, 10)).toBe(date);
    expect(card ?? total ?? adjusted).toBeTruthy();
    expect(player ?? "nobody").toMatch(/\p{L}/u);
  }
}

const damaged = (whole, changes) =>
  changes.reduce((bytes, [place, byte]) => bytes.with(place % bytes.length, byte), Uint8Array.from(whole));
const changes = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.integer({ min: 48, max: 57 }))), {
  minLength: 1,
  maxLength: 4,
});

test("any layout, with cells changed and any answers given, is read or refused", async () => {
  const words =
    "|0|1|9|10|44|-2|x|Week 2|5/14/26|Player|Player 2|Gross|Hole|Par|Date|Team|Home|Away|1 v 2|Sub:|Net|Course|Ann Lee";
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...words.split("|"), null)), {
    maxLength: 8,
  });
  const said = fc.array(
    fc.constantFrom(..."none player date gross front eighteen theirs week hole home skip".split(" ")),
    { maxLength: 3 },
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...GRIDS.values()),
    edits,
    said,
    (whole, changed, meanings) => {
      const grid = structuredClone(whole);
      for (const [line, column, word] of changed) {
        const row = grid[line % grid.length];
        row.splice(column % (row.length + 1), 1, ...(word === null ? [] : [word]));
      }
      return readsOrRefuses(stringify(grid), {
        get: (key) => meanings[Number.parseInt(key, 16) % 12],
        keep() {},
      });
    },
  );
  await fc.assert(property, { seed: 15, numRuns: 1500 });
});

test("damaged JSON and zips are read or refused", async () => {
  const wholes = NAMES.filter((name) => /\.(json|zip)$/.test(name)).map(bytesOf);
  const property = fc.asyncProperty(fc.constantFrom(...wholes), changes, (whole, changed) =>
    readsOrRefuses(damaged(whole, changed)),
  );
  await fc.assert(property, { seed: 15, numRuns: 600 });
});

test("damaged workbooks of every kind are read or refused", async () => {
  const books = Object.values(BOOKS).map(saved);
  const samples = fc.sample(fc.tuple(fc.constantFrom(...books), changes), { seed: 15, numRuns: 60 });
  // In a zip, one process reads them all.
  await readsOrRefuses(
    zipSync(Object.fromEntries(samples.map(([whole, changed], n) => [`${n}.xls`, damaged(whole, changed)]))),
  );
});
