import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { Refusal } from "../../base/refusal.js";
import type { Intake } from "./intake.js";
import { checkRows, FILE_LIMITS, tooMany } from "./limits.js";
import type { Sheet } from "./sheet.js";

const READER_MEGABYTES = 170;
const READER_SECONDS = 30;

/**
 * Neither library ever yields, and a tiny file can make either exhaust memory. That ends a whole process even from
 * a worker thread, so they get a process of their own. For each workbook it prints lines of JSON: true if it opened,
 * then each sheet's name and the rows that are not blank. SheetJS takes whatever the lighter read-excel-file cannot.
 */
const READER = `
  const [, xlsxReader, sheetJs, lengths] = process.argv;
  const print = async (value) =>
    process.stdout.write(JSON.stringify(value) + "\\n") || require("node:events").once(process.stdout, "drain");
  function readOther(bytes) {
    const options = { dense: true, raw: true, cellDates: true, cellText: false, cellFormula: false, cellHTML: false };
    const { SheetNames, Sheets } = require(sheetJs).read(bytes, options);
    return SheetNames.map((sheet) => {
      const rows = Sheets[sheet]["!data"] ?? [];
      const length = rows.reduce((most, row) => Math.max(most, row.findLastIndex((cell) => cell?.v !== undefined) + 1), 0);
      const valueOf = (cell) => (cell?.t === "e" ? null : (cell?.v ?? null));
      return { sheet, data: rows.map((row) => Array.from({ length }, (_, column) => valueOf(row[column]))) };
    });
  }
  async function read(bytes) {
    if (!bytes.includes("xl/workbook.xml")) return readOther(bytes);
    return require(xlsxReader)(new Blob([bytes])).catch(() => readOther(bytes));
  }
  require("node:stream/consumers").buffer(process.stdin).then(async (all) => {
    let start = 0;
    for (const length of JSON.parse(lengths)) {
      const sheets = await read(all.subarray(start, (start += length))).catch(() => null);
      await print(sheets !== null);
      for (const { sheet, data = [] } of sheets ?? []) {
        await print(String(sheet));
        for (const place in data) {
          if (data[place].some((cell) => cell !== null)) await print({ line: Number(place) + 1, cells: data[place] });
        }
      }
    }
  });`;

type Printed = boolean | string | { line: number; cells: unknown[] };

export const DAMAGED_WORKBOOK =
  "The workbook is damaged, has a password, or is too large to open. Save its sheets as CSV, and send those.";

async function runReader(workbooks: readonly Uint8Array[], take: (printed: Printed) => void): Promise<void> {
  const { resolve } = createRequire(import.meta.url);
  const libraries = [resolve("read-excel-file/universal"), resolve("@e965/xlsx")];
  const lengths = JSON.stringify(workbooks.map(({ length }) => length));
  const reader = spawn(
    process.execPath,
    [
      `--max-old-space-size=${READER_MEGABYTES}`,
      "--max-semi-space-size=2",
      "--heap-growing-percent=10",
      "--input-type=commonjs",
      "--eval",
      READER,
      ...libraries,
      lengths,
    ],
    { env: { TZ: "UTC" }, timeout: READER_SECONDS * 1000, stdio: ["pipe", "pipe", "ignore"] },
  );
  // If the process cannot start, the error is left as it is, since the host is at fault and not the file.
  await once(reader, "spawn");
  const closed = once(reader, "close");
  // A reader that stops early breaks the pipe. That error is ignored, because the exit code reports the failure.
  reader.stdin.on("error", () => {});
  for (const bytes of workbooks) reader.stdin.write(bytes);
  reader.stdin.end();
  let size = 0;
  try {
    for await (const json of createInterface({ input: reader.stdout })) {
      size += json.length;
      if (size > FILE_LIMITS.unpackedBytes) throw new Refusal(DAMAGED_WORKBOOK);
      take(JSON.parse(json));
    }
  } catch (error) {
    reader.kill();
    // A reader that was stopped may leave half a line.
    throw error instanceof SyntaxError ? new Refusal(DAMAGED_WORKBOOK) : error;
  }
  const [code] = await closed;
  if (code !== 0) throw new Refusal(DAMAGED_WORKBOOK);
}

function textOf(cell: unknown): string {
  // Fractions are rounded to 12 digits, since a formula's result may be 80.99999999999999.
  return String(
    typeof cell === "number" && !Number.isInteger(cell) ? Number(cell.toPrecision(12)) : (cell ?? ""),
  );
}

/** Reads workbooks in one child process. Returns the sheets of each, or null for a workbook that will not open. */
export async function readWorkbooks(
  workbooks: readonly Uint8Array[],
  { rowOf }: Intake,
): Promise<(Sheet[] | null)[]> {
  const read: (Sheet[] | null)[] = [];
  let filled = 0;
  let sheets = 0;
  await runReader(workbooks, (printed) => {
    if (typeof printed === "boolean") read.push(printed ? [] : null);
    else if (typeof printed === "string") {
      if (++sheets > FILE_LIMITS.parts) throw tooMany(FILE_LIMITS.parts, "sheet");
      read.at(-1)?.push({ name: printed, rows: [] });
    } else {
      checkRows(++filled);
      const row = rowOf(printed.line, printed.cells.map(textOf));
      if (row) read.at(-1)?.at(-1)?.rows.push(row);
    }
  });
  return read;
}
