// Reads workbooks as sheets, by running workbook-process.ts with limits on its memory and time.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Refusal } from "../../base/refusal.js";
import { checkRows, FILE_LIMITS, tooMany } from "./limits.js";
import type { RowMaker } from "./row-maker.js";
import type { Sheet } from "./sheet.js";
import type { Printed } from "./workbook-process.js";

const READER_MEGABYTES = 170;
const READER_SECONDS = 30;

/** The arguments that start the reader. When Fairway runs from its source, as in tests, tsx compiles the reader. */
const READER = import.meta.url.endsWith(".ts")
  ? ["--import=tsx", join(import.meta.dirname, "workbook-process.ts")]
  : [join(import.meta.dirname, "workbook-process.js")];

export const DAMAGED_WORKBOOK =
  "The workbook is damaged, has a password, or is too large to open. Save its sheets as CSV, and send those.";

async function runReader(workbooks: readonly Uint8Array[], take: (printed: Printed) => void): Promise<void> {
  const memory = [
    `--max-old-space-size=${READER_MEGABYTES}`,
    "--max-semi-space-size=2",
    "--heap-growing-percent=10",
  ];
  const lengths = workbooks.map(({ length }) => String(length));
  const reader = spawn(process.execPath, [...memory, ...READER, ...lengths], {
    cwd: import.meta.dirname,
    env: { TZ: "UTC" },
    timeout: READER_SECONDS * 1000,
    stdio: ["pipe", "pipe", "ignore"],
  });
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
  { rowOf }: RowMaker,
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
