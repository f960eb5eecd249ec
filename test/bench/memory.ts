// The peak memory of the compiled program, as it takes in the largest files that it allows. Linux only.
import { readFileSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { zipSync } from "fflate";
import { FILE_LIMITS } from "../../src/sheets/limits.js";
import { build } from "../faults/program.js";
import { COURSE } from "./grown-league.js";
import { type Figure, inventedRounds } from "./imports.js";

const ROUNDS = FILE_LIMITS.rows.toLocaleString("en");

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
    while (!chat.stdout.some((line) => /mention/.test(line))) {
      if (ended) return Infinity;
      await setTimeout(100);
    }
    const peak = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${chat.pid}/status`, "utf8"))[1]) / 1024;
    chat.stdin.end();
    if ((await chat.ended) !== 0) throw new Error([...chat.stdout, ...chat.stderr].join("\n"));
    return peak;
  }

  async function* importing(what: string, lines: string[]): AsyncGenerator<Figure> {
    const all = ["/golf setup", ...lines, "/golf import confirm:true"];
    yield { name: what, value: await peakOf(all), unit: "MB", target: { max: 350 } };
    const value = await peakOf(all, "--max-old-space-size=256");
    yield { name: `${what}, with a heap of 256 MB`, value, unit: "MB", target: { max: 350 } };
  }

  try {
    await writeFile(join(cwd, "rounds.csv"), inventedRounds(FILE_LIMITS.rows).bytes);
    yield* importing(`Importing ${ROUNDS} hole-by-hole rounds`, [`/golf ${COURSE}`, "!attach rounds.csv"]);
    const padded = Buffer.from(
      Buffer.from(inventedRounds(FILE_LIMITS.rows).bytes)
        .toString()
        .replace(/\n|$/g, `,${"x".repeat(430)}\n`),
    );
    await writeFile(join(cwd, "padded.zip"), zipSync({ "rounds.csv": padded }));
    yield* importing("Importing those from a zip that unpacks to the limit", [
      `/golf ${COURSE}`,
      "!attach padded.zip",
    ]);
    const value = await peakOf(["/golf export all", "!save all.zip"], "", "1.db");
    yield { name: "Exporting that league", value, unit: "MB" };
    yield* importing("Importing that league's file", ["!attach all.zip"]);
  } finally {
    program.remove();
    await rm(cwd, { recursive: true });
  }
}
