// The program that opens workbooks, which read-workbook.ts runs as a child process. Neither library ever yields, and
// a tiny file can make either exhaust memory, which would end the whole bot even from a worker thread.
// It takes the workbooks one after another on standard input, and their lengths as its arguments.
import { once } from "node:events";
import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";

/** One line of output, as JSON: whether the next workbook opened, the next sheet's name, or a row that is not blank. */
export type Printed = boolean | string | { line: number; cells: unknown[] };

type Sheets = { sheet: string; data: unknown[][] }[];

async function print(value: Printed): Promise<void> {
  if (!process.stdout.write(`${JSON.stringify(value)}\n`)) await once(process.stdout, "drain");
}

function readWithSheetJs(bytes: Buffer): Sheets {
  // Only the CommonJS build loads the code pages that old workbooks need.
  const { read }: typeof import("@e965/xlsx") = createRequire(import.meta.url)("@e965/xlsx");
  const unwanted = { cellText: false, cellFormula: false, cellHTML: false };
  const { SheetNames, Sheets } = read(bytes, { dense: true, raw: true, cellDates: true, ...unwanted });
  return SheetNames.map((sheet) => {
    const rows = (Sheets[sheet]?.["!data"] ?? []).map((row) =>
      Array.from(row, (cell) => (cell?.t === "e" ? null : (cell?.v ?? null))),
    );
    const length = rows.reduce(
      (most, row) => Math.max(most, row.findLastIndex((cell) => cell !== null) + 1),
      0,
    );
    return { sheet, data: rows.map((row) => Array.from({ length }, (_, column) => row[column] ?? null)) };
  });
}

/** Opens an .xlsx with the lighter read-excel-file, and leaves whatever that cannot open to SheetJS. */
async function readWorkbook(bytes: Buffer<ArrayBuffer>): Promise<Sheets> {
  if (!bytes.includes("xl/workbook.xml")) return readWithSheetJs(bytes);
  const { default: readXlsx } = await import("read-excel-file/universal");
  return readXlsx(new Blob([bytes])).catch(() => readWithSheetJs(bytes));
}

let input = await buffer(process.stdin);
for (const length of process.argv.slice(2).map(Number)) {
  const sheets = await readWorkbook(input.subarray(0, length)).catch(() => null);
  input = input.subarray(length);
  await print(sheets !== null);
  for (const { sheet, data = [] } of sheets ?? []) {
    await print(String(sheet));
    for (const [place, cells] of data.entries())
      if (cells?.some((cell) => cell !== null)) await print({ line: place + 1, cells });
  }
}
