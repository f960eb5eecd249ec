// The peak memory of the compiled program, as it takes in the largest files that it allows. Linux only.
import { readFileSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { type BookType, utils, write } from "@e965/xlsx";
import { zipSync } from "fflate";
import { range, sum } from "../../src/base/lists.js";
import { FILE_LIMITS } from "../../src/files/sheets/limits.js";
import { build } from "../faults/program.js";
import { COURSE } from "./grown-league.js";
import { type Figure, inventedRounds } from "./imports.js";

const ROUNDS = FILE_LIMITS.rows.toLocaleString("en");
const SAMPLE_MS = 20;

/** In megabytes; nought for a process that has ended. */
function memoryOf(pid: number | string, figure: "VmHWM" | "VmRSS"): number {
  try {
    const status = readFileSync(`/proc/${pid}/status`, "utf8");
    return Number(new RegExp(`${figure}:\\s*(\\d+)`).exec(status)[1]) / 1024;
  } catch {
    return 0;
  }
}

/** With the process that reads workbooks. */
function memoryWithChildren(pid: number): number {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean);
  return sum([pid, ...children].map((one) => memoryOf(one, "VmRSS")));
}

const csvOf = (rounds: number): string => Buffer.from(inventedRounds(rounds).bytes).toString();

/** Each row gets more cells. A Chinese character doubles the size of a text in memory. */
function zipWith(more: (row: number) => string): Uint8Array {
  const lines = csvOf(FILE_LIMITS.rows).replaceAll("Player 7,", "王 7,").split("\n");
  return zipSync({ "rounds.csv": Buffer.from(lines.map((line, row) => line + more(row)).join("\n")) });
}

function workbookOf(rounds: number, bookType: BookType): Uint8Array {
  const rows = csvOf(rounds)
    .split("\n")
    .map((line) => line.split(",").map((cell) => Number(cell) || cell));
  const book = utils.book_new(utils.aoa_to_sheet(rows, { dense: true }), "Rounds");
  return write(book, { type: "buffer", bookType, compression: true, bookSST: true });
}

/** Each is near one of the limits. */
const FILES: [what: string, name: string, make: () => Uint8Array][] = [
  [`${ROUNDS} hole-by-hole rounds`, "rounds.csv", () => inventedRounds(FILE_LIMITS.rows).bytes],
  ["those from a zip, with long notes", "notes.zip", () => zipWith((row) => `,${"x".repeat(175)}${row}`)],
  [
    "those from a zip, with many more columns",
    "wide.zip",
    () =>
      zipWith((row) =>
        range(0, 17)
          .map((n) => `,abcdef${(row + n) % 99_000}`.slice(0, n < 2 ? 12 : 10))
          .join(""),
      ),
  ],
  ["40,000 from an xlsx workbook", "rounds.xlsx", () => workbookOf(40_000, "xlsx")],
  ["10,500 from an xls workbook", "rounds.xls", () => workbookOf(10_500, "biff8")],
  ["10,000 from an ods workbook", "rounds.ods", () => workbookOf(10_000, "ods")],
];

export async function* benchMemory(): AsyncGenerator<Figure> {
  const cwd = await mkdtemp(join(tmpdir(), "fairway-bench-"));
  const program = build();
  let runs = 0;

  /** Types the lines into a new league, and gives the peak in megabytes once the last has been answered. */
  async function peakOf(lines: string[], options = "", db = `${++runs}.db`): Promise<number> {
    const chat = program.run(["chat", "--db", db], { cwd, env: { NODE_OPTIONS: options } });
    let ended = false;
    chat.ended.then(() => {
      ended = true;
    });
    chat.stdin.write([...lines, "/golf mentions", ""].join("\n"));
    let peak = 0;
    while (!chat.stdout.some((line) => /mention/.test(line))) {
      if (ended) return Infinity;
      peak = Math.max(peak, memoryWithChildren(chat.pid));
      await setTimeout(SAMPLE_MS);
    }
    peak = Math.max(peak, memoryOf(chat.pid, "VmHWM"));
    chat.stdin.end();
    const isDone = chat.stdout.some((line) => /Undo|is the whole of/.test(line));
    if ((await chat.ended) !== 0 || !isDone) throw new Error([...chat.stdout, ...chat.stderr].join("\n"));
    return peak;
  }

  async function* importing(what: string, lines: string[]): AsyncGenerator<Figure> {
    const all = ["/golf setup", ...lines, "/golf import confirm:true"];
    yield { name: what, value: await peakOf(all), unit: "MB", target: { max: 350 } };
    const value = await peakOf(all, "--max-old-space-size=256");
    yield { name: `${what}, with a heap of 256 MB`, value, unit: "MB", target: { max: 350 } };
  }

  try {
    for (const [what, name, make] of FILES) {
      await writeFile(join(cwd, name), make());
      yield* importing(`Importing ${what}`, [`/golf ${COURSE}`, `!attach ${name}`]);
    }
    const value = await peakOf(["/golf export all", "!save all.zip"], "", "1.db");
    yield { name: "Exporting that league", value, unit: "MB" };
    yield* importing("Importing that league's file", ["!attach all.zip"]);
  } finally {
    program.remove();
    await rm(cwd, { recursive: true });
  }
}
