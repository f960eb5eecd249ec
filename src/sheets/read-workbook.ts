import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { paced } from "../base/paced.js";
import { Refusal } from "../base/refusal.js";
import { checkRows, FILE_LIMITS } from "./limits.js";
import { rowOf, type Sheet } from "./sheet.js";

const READER_MEGABYTES = 300;
const READER_SECONDS = 30;

/**
 * read-excel-file never yields, and fills in every cell up to the furthest one that a file names, so a tiny
 * file can exhaust memory. That ends a whole process even from a worker thread, so it gets a process of its
 * own, which prints a line of JSON for each sheet's name and each row that is not blank.
 */
const READER = `
  const print = (value) => process.stdout.write(JSON.stringify(value) + "\\n");
  require("node:stream/consumers").blob(process.stdin).then(require(process.argv[1])).then((sheets) => {
    for (const { sheet, data = [] } of sheets) {
      print(String(sheet));
      data.forEach((cells, place) => cells.some((cell) => cell !== null) && print({ line: place + 1, cells }));
    }
  });`;

type Printed = string | { line: number; cells: unknown[] };

const DAMAGED = "The workbook is damaged, or too large to open. Save its sheets as CSV, and send those.";

function runReader(bytes: Uint8Array): Promise<string> {
  const library = createRequire(import.meta.url).resolve("read-excel-file/universal");
  return new Promise((resolve, reject) => {
    const reader = execFile(
      process.execPath,
      [`--max-old-space-size=${READER_MEGABYTES}`, "--input-type=commonjs", "--eval", READER, library],
      { env: {}, timeout: READER_SECONDS * 1000, maxBuffer: FILE_LIMITS.unpackedBytes },
      (error, printed) => {
        // A failed system call is the host's trouble, not the file's.
        if (error) reject(error.syscall ? error : new Refusal(DAMAGED));
        else resolve(printed);
      },
    );
    // A reader that stops early breaks the pipe, and its exit says the rest.
    reader.stdin?.on("error", () => {}).end(bytes);
  });
}

function textOf(cell: unknown): string {
  // A formula's result may be 80.99999999999999.
  return String(typeof cell === "number" ? Number(cell.toPrecision(12)) : (cell ?? ""));
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  let filled = 0;
  await paced((await runReader(bytes)).matchAll(/[^\n]+/g), ([json]) => {
    const printed: Printed = JSON.parse(json);
    if (typeof printed === "string") {
      sheets.push({ name: printed, rows: [] });
      return;
    }
    checkRows(++filled);
    const row = rowOf(printed.line, printed.cells.map(textOf));
    if (row) sheets.at(-1)?.rows.push(row);
  });
  return sheets;
}
