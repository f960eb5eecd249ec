import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { range } from "../../../src/base/lists.js";
import { Refusal } from "../../../src/base/refusal.js";
import { FILE_LIMITS } from "../../../src/files/sheets/limits.js";
import { fixture, gridOf, LAYOUTS, read, workbook } from "./support.js";

const totals = (rows: number) => `Player,Date,Score\n${"Ann,2026-05-14,80\n".repeat(rows)}`;
const cell = (place: string) => `<row r="${place.replace(/\D/g, "")}"><c r="${place}"><v>1</v></c></row>`;

test.each([
  ["over 10 MB", () => new Uint8Array(FILE_LIMITS.bytes + 1)],
  ["more than 100,000 rows", () => totals(FILE_LIMITS.rows + 1)],
  ["more than 300,000 lines", () => "\n".repeat(FILE_LIMITS.lines + 1)],
  ["more than 500 columns", () => "a,".repeat(501).replace("a", "Player")],
  ["Line 2 is too long", () => `Player\n${"a".repeat(30_000)}`],
  ["unpacks to more than 50 MB", () => workbook({ Big: " ".repeat(FILE_LIMITS.unpackedBytes) })],
  ["unpacks to more than 25 MB", () => workbook({ Big: " ".repeat(FILE_LIMITS.tableBytes) })],
  [
    "XML workbook of over 4 MB",
    () => `<?xml version="1.0"?><Workbook>${" ".repeat(FILE_LIMITS.oldWorkbookBytes)}`,
  ],
  ["more than 4,000,000 cells", () => `Player,Score\n${`a${",".repeat(400)}\n`.repeat(10_000)}`],
  [
    "more than 250,000 different values",
    () => range(0, 90_000).reduce((text, n) => `${text}\na${n},b${n},c${n}`, "Player,Date,Score"),
  ],
  ["too large to open", () => workbook({ Sparse: cell("XFD1000000") })],
  ["too large to open", () => workbook({ Tall: cell("A4000000000") })],
  ["damaged", () => workbook({ Cut: gridOf("totals.csv") }).slice(0, 500)],
  ["not a workbook", () => zipSync({ "a.pdf": strToU8("a") })],
  ["has a password", () => Buffer.from("d0cf11e0a1b11ae1", "hex")],
  ["line 3 has a character", () => Buffer.concat([Buffer.from("Name\nJosé\nZo"), Buffer.of(0xeb)])],
  ["a PDF", () => "%PDF-1.7"],
  ["a web page", () => "<html><table>"],
  ["no rows to import", () => ""],
  ["no rows to import", () => totals(0)],
  ['It begins "Ann, 8", and no row has headings', () => "Ann,8\nSam,9"],
  ["Line 3 opens a quotation mark", () => `${totals(1)}"Sam,2026-05-14,80\nBo,2026-05-14,80`],
])("a refusal says: %s", async (cause, make) => {
  const error = await read(make()).catch((refusal) => refusal);
  expect(error).toBeInstanceOf(Refusal);
  expect(error.message).toContain(cause);
});

test("a file at the limit is read whole, and other work goes on meanwhile", async () => {
  let turns = 0;
  const timer = setInterval(() => turns++, 0);
  const { rounds } = await read(totals(FILE_LIMITS.rows)).finally(() => clearInterval(timer));
  expect(rounds).toHaveLength(FILE_LIMITS.rows);
  expect(turns).toBeGreaterThan(10);
});

async function readsOrRefuses(bytes: Uint8Array) {
  const source = await read(bytes, { date: "2026-05-14" }).catch((error) => {
    expect(error).toBeInstanceOf(Refusal);
  });
  for (const { date, card, total, adjusted } of source?.rounds ?? []) {
    expect(new Date(date).toISOString().slice(0, 10)).toBe(date);
    expect(card ?? total ?? adjusted).toBeTruthy();
    if (card) expect(card.join()).toMatch(/^((([1-9]|1\d|20)?x?),){17}([1-9]|1\d|20)?x?$/);
  }
}

const SCRAPS = [
  '"',
  ",",
  ";",
  "\t",
  "\n",
  "\r",
  "\0",
  "0",
  "9",
  "-",
  "x",
  "/",
  "Par",
  "Hole",
  "Date",
  "é",
  "\ufeff",
  "",
];
const edits = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.oneof(
      fc.constantFrom(...SCRAPS).map((text) => Buffer.from(text)),
      fc.uint8Array({ maxLength: 2 }),
    ),
  ),
  { minLength: 1, maxLength: 6 },
);

test("damaged text is read or refused, and never crashes", async () => {
  const property = fc.asyncProperty(fc.constantFrom(...LAYOUTS.map(fixture)), edits, (whole, changes) => {
    let bytes = whole;
    for (const [place, cut, scrap] of changes) {
      const from = place % bytes.length;
      bytes = Buffer.concat([bytes.subarray(0, from), scrap, bytes.subarray(from + cut)]);
    }
    return readsOrRefuses(bytes);
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("a damaged workbook is read or refused, and never crashes", async () => {
  const whole = workbook({ Totals: gridOf("totals.csv") });
  const property = fc.asyncProperty(fc.nat(), fc.nat(255), (place, byte) =>
    readsOrRefuses(whole.with(place % whole.length, byte)),
  );
  await fc.assert(property, { seed: 1, numRuns: 15 });
});
