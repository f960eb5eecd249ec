// Imports the sample layouts and both real sets from a data folder, through the import command, and compares the
// exports with the files: tsx test/checks/imports.ts FOLDER
import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { groupBy, range } from "../../src/base/lists.js";
import { messageOf } from "../../src/base/refusal.js";
import { showHoles } from "../../src/golf/card.js";
import { ORGANISER, startDriver } from "../import/driver.js";

interface Check {
  name: string;
  ok: boolean;
  detail: string;
}

type Row = Record<string, string>;

/** These give every round a rating, and so need no course. */
const RATED = ["totals.csv", "ghin-paste.txt", "league-software-results.csv"];

function rowsOf(bytes: Uint8Array = new Uint8Array()): Row[] {
  return parse<Row>(Buffer.from(bytes), { columns: true, bom: true });
}

/** Imports each file twice into a new league, so that a repeat which adds anything shows. */
async function check(
  name: string,
  paths: string[],
  what: string,
  expected: Row[],
  seen = (row: Row) => row,
): Promise<Check> {
  const driver = await startDriver(":memory:");
  try {
    await driver.run("golf", "setup");
    for (const path of [...paths, ...paths]) {
      await driver.run("golf", "import confirm:true", { name: basename(path), bytes: await readFile(path) });
    }
    const found = rowsOf((await driver.run("golf", `export ${what}`)).file?.bytes).map(seen);
    const columns = Object.keys(expected[0] ?? {});
    const lines = (rows: Row[]) =>
      rows.map((row) => columns.map((column) => row[column]?.replace(/\.0$/, "")).join()).sort();
    const [want, got] = [lines(expected), lines(found)];
    const wrong = range(0, Math.max(want.length, got.length)).find((row) => want[row] !== got[row]);
    if (wrong !== undefined)
      return { name, ok: false, detail: `expected ${want[wrong]}, found ${got[wrong]}` };
    return { name, ok: got.length > 0, detail: `${got.length} rows as expected` };
  } catch (error) {
    return { name, ok: false, detail: messageOf(error) };
  } finally {
    await driver.stop();
  }
}

/** Every file that `expected.csv` lists. */
export async function checkLayouts(folder: string): Promise<Check[]> {
  const checks: Check[] = [];
  for (const [file, expected] of groupBy(
    rowsOf(await readFile(join(folder, "expected.csv"))),
    (row) => row.file ?? "",
  )) {
    const seen = (row: Row): Row => ({
      ...row,
      file,
      player: row.player?.replace(ORGANISER, "(the importer)") ?? "",
      holes: showHoles(range(1, 19).filter((hole) => row[`h${hole}`])) || "total",
    });
    const path = join(folder, file);
    checks.push(await check(file, [join(folder, "courses.csv"), path], "rounds", expected, seen));
    if (RATED.includes(file))
      checks.push(await check(`${file}, with no course`, [path], "rounds", expected, seen));
  }
  return checks;
}

export async function checkImports(dataDir: string): Promise<Check[]> {
  const checks = await checkLayouts(join(dataDir, "imports"));
  for (const set of ["league-9", "club-18"]) {
    const paths: string[] = [];
    for (const what of ["courses", "rounds"]) {
      const path = join(dataDir, set, `${what}.csv`);
      paths.push(path);
      checks.push(await check(`${set}/${what}.csv`, paths, what, rowsOf(await readFile(path))));
    }
  }
  return checks;
}

const [, script, folder] = process.argv;
if (script && import.meta.url === pathToFileURL(script).href) {
  if (!folder) throw new Error("Give the data folder.");
  const checks = await checkImports(folder);
  for (const { name, ok, detail } of checks) console.log(`${ok ? "ok  " : "FAIL"} ${name}: ${detail}`);
  process.exitCode = checks.every(({ ok }) => ok) ? 0 : 1;
}
