// Large imports and exports through the real dispatcher, on invented rounds and a database file.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { addDays } from "../../src/base/dates.js";
import { median, range } from "../../src/base/lists.js";
import type { SourceFile } from "../../src/files/sheets/sheet.js";
import { type Driver, startDriver } from "../import/driver.js";

export interface Figure {
  name: string;
  value: number;
  unit: string;
  target?: { max?: number; min?: number };
}

const PARS = [4, 5, 3, 4, 4, 4, 4, 3, 5, 4, 4, 3, 5, 4, 4, 3, 5, 4];
const COURSE = `course add name:"Pine Hills" tee:White rating:70.4/128 pars:"${PARS.join(" ")}" indexes:"${range(1, 19).join(" ")}"`;
const ROUNDS_A_PLAYER = 200;
const PROBE_EVERY_MS = 10;
const SMALL_RUNS = 5;

/** Eighteen-hole cards, a week apart. */
export function inventedRounds(rounds: number): SourceFile {
  const players = rounds / ROUNDS_A_PLAYER;
  const rows = range(0, rounds).map((row) => {
    const holes = PARS.map((par, hole) => par + ((((row + 1) * (hole + 7) * 2_654_435_761) >>> 8) % 3));
    const date = addDays("2020-01-02", 7 * Math.floor(row / players));
    return `Player ${row % players},${date},Pine Hills,White,${holes}`;
  });
  const headings = `player,date,course,tee,${range(1, 19).map((hole) => `h${hole}`)}`;
  return { name: "rounds.csv", bytes: Buffer.from([headings, ...rows].join("\n")) };
}

/** Times `work` while another league sends a command every 10 ms. A wait counts from when the command was due. */
export async function timed<T>(
  driver: Driver,
  work: () => Promise<T>,
): Promise<{ result: T; seconds: number; waits: number[] }> {
  const waits: number[] = [];
  let working = true;
  async function probe(): Promise<void> {
    while (working) {
      const due = performance.now() + PROBE_EVERY_MS;
      await setTimeout(PROBE_EVERY_MS);
      await driver.run("other", "course list");
      waits.push(performance.now() - due);
    }
  }
  const probing = probe();
  const start = performance.now();
  try {
    const result = await work();
    return { result, seconds: (performance.now() - start) / 1000, waits };
  } finally {
    working = false;
    await probing;
  }
}

export async function benchImports(): Promise<Figure[]> {
  const folder = await mkdtemp(join(tmpdir(), "fairway-bench-"));
  const driver = await startDriver(join(folder, "fairway.db"));
  async function importInto(channel: string, rounds: number) {
    const file = inventedRounds(rounds);
    await driver.run(channel, "setup");
    await driver.run(channel, COURSE);
    const run = await timed(driver, () => driver.run(channel, "import confirm:true", file));
    if (!run.result.text.includes(`${rounds.toLocaleString("en")} new rounds`))
      throw new Error(run.result.text);
    return run;
  }
  try {
    await driver.run("other", "setup");
    await driver.run("other", COURSE);
    const times: number[] = [];
    for (const run of range(0, SMALL_RUNS)) times.push((await importInto(`small-${run}`, 10_000)).seconds);
    const large = await importInto("large", 100_000);
    const table = await timed(driver, () => driver.run("large", "export rounds"));
    const all = await timed(driver, () => driver.run("large", "export all"));
    await driver.run("moved", "setup");
    const move = await timed(driver, () => driver.run("moved", "import confirm:true", all.result.file));
    const undo = await timed(driver, () => driver.press("large", large.result, "Undo"));
    const waits = [large, table, all, move, undo].flatMap((run) => run.waits).sort((a, b) => a - b);
    return [
      { name: "Import 10,000 rounds", value: median(times), unit: "s", target: { max: 2 } },
      { name: "Import 100,000 rounds", value: large.seconds, unit: "s" },
      {
        name: "Import 100,000 rounds, against 10,000",
        value: large.seconds / median(times),
        unit: "times",
        target: { max: 12 },
      },
      { name: "Export 100,000 rounds", value: table.seconds, unit: "s" },
      { name: "Export a league of 100,000 rounds", value: all.seconds, unit: "s" },
      { name: "Import that league", value: move.seconds, unit: "s" },
      { name: "Undo 100,000 rounds", value: undo.seconds, unit: "s" },
      { name: "Another league's wait meanwhile, median", value: median(waits), unit: "ms" },
      {
        name: "Another league's wait meanwhile, longest",
        value: waits.at(-1) ?? Infinity,
        unit: "ms",
        target: { max: 1000 },
      },
    ];
  } finally {
    await driver.stop();
    await rm(folder, { recursive: true });
  }
}
