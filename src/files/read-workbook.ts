import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { unzipSync } from "fflate";
import { Refusal } from "../base/refusal.js";
import { checkRows, FILE_LIMITS, MEGABYTE } from "./limits.js";
import { paced } from "./paced.js";
import { type Row, rowOf, type Sheet } from "./sheet.js";

const THREAD_MEGABYTES = 400;
const THREAD_SECONDS = 30;

/**
 * read-excel-file never yields, and fills in every cell up to the furthest one that a file names. So it runs
 * in a thread with limits of its own. Rows come back as JSON, to be unpacked a few at a time.
 */
const THREAD = `
  const { parentPort, workerData } = require("node:worker_threads");
  require(workerData.library)(new Blob([workerData.bytes])).then((sheets) => {
    const pack = (cells, place) => (cells.some((cell) => cell !== null) ? [[place + 1, JSON.stringify(cells)]] : []);
    parentPort.postMessage(sheets.map(({ sheet, data = [] }) => ({ name: sheet, packed: data.flatMap(pack) })));
  });`;

interface PackedSheet {
  name: string;
  packed: [line: number, json: string][];
}

const DAMAGED = "The workbook is damaged, or too large to open. Save its sheets as CSV, and send those.";

/** The sizes that an archive declares can be trusted, because fflate unpacks no further than them. */
function checkArchive(bytes: Uint8Array): void {
  let unpacked = 0;
  let isWorkbook = false;
  try {
    unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => {
        // A forged directory can list more entries than there is room for.
        unpacked += Math.max(size, originalSize, 4096);
        if (unpacked > FILE_LIMITS.unpackedBytes) {
          const limit = FILE_LIMITS.unpackedBytes / MEGABYTE;
          throw new Refusal(
            `The workbook unpacks to more than ${limit} MB, which is the limit. Save it as CSV.`,
          );
        }
        isWorkbook ||= name === "xl/workbook.xml";
        return false;
      },
    });
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(DAMAGED);
  }
  if (!isWorkbook) throw new Refusal("The file is not an Excel workbook. Save the table as CSV or as .xlsx.");
}

async function unpack(bytes: Uint8Array): Promise<PackedSheet[]> {
  const library = createRequire(import.meta.url).resolve("read-excel-file/universal");
  const thread = new Worker(THREAD, {
    eval: true,
    execArgv: [],
    workerData: { library, bytes },
    resourceLimits: { maxOldGenerationSizeMb: THREAD_MEGABYTES },
  });
  // An error that comes while the thread is being stopped would otherwise end the program.
  thread.on("error", () => {});
  try {
    const [sheets] = await once(thread, "message", { signal: AbortSignal.timeout(THREAD_SECONDS * 1000) });
    return sheets;
  } catch {
    throw new Refusal(DAMAGED);
  } finally {
    await thread.terminate();
  }
}

function textOf(cell: unknown): string {
  // A formula's result may be 80.99999999999999.
  return String(typeof cell === "number" ? Number(cell.toPrecision(12)) : (cell ?? ""));
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  checkArchive(bytes);
  const sheets: Sheet[] = [];
  let filled = 0;
  for (const { name, packed } of await unpack(bytes)) {
    filled += packed.length;
    checkRows(filled);
    const rows: Row[] = [];
    await paced(packed, ([line, json]) => {
      const cells: unknown[] = JSON.parse(json);
      const row = rowOf(line, cells.map(textOf));
      if (row) rows.push(row);
    });
    sheets.push({ name, rows });
  }
  return sheets;
}
