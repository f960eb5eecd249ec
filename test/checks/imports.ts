// Reads the sample layouts and both real sets from a data folder: tsx test/checks/imports.ts FOLDER
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { groupBy, range } from "../../src/base/lists.js";
import { messageOf } from "../../src/base/refusal.js";
import { readSource } from "../../src/files/read-source.js";
import type { Source } from "../../src/files/source.js";
import { grossOf, marksOf, showHoles } from "../../src/golf/card.js";

interface Check {
  name: string;
  ok: boolean;
  detail: string;
}

type PlainRow = Record<string, string>;

const TODAY = "2026-12-31";
const HOLES = range(1, 19);

async function plainRows(path: string): Promise<PlainRow[]> {
  return parse<PlainRow>(await readFile(path), { columns: true });
}

async function check(
  folder: string,
  name: string,
  expected: unknown[][],
  found: (source: Source) => unknown[][],
): Promise<Check> {
  try {
    const source = await readSource({ name, bytes: await readFile(join(folder, name)) }, { today: TODAY });
    const [want, got] = [expected.map(String), found(source).map(String)];
    const wrong = range(0, Math.max(want.length, got.length)).find((row) => want[row] !== got[row]);
    const fault = source.faults[0];
    if (fault) return { name, ok: false, detail: `line ${fault.line}: ${fault.cause}` };
    if (wrong !== undefined)
      return { name, ok: false, detail: `expected ${want[wrong]}, read ${got[wrong]}` };
    return { name, ok: got.length > 0, detail: `${got.length} rows as expected` };
  } catch (error) {
    return { name, ok: false, detail: messageOf(error) };
  }
}

/** Every file that `expected.csv` lists. */
export async function checkLayouts(folder: string): Promise<Check[]> {
  const files = groupBy(await plainRows(join(folder, "expected.csv")), (row) => row.file ?? "");
  const found = ({ rounds }: Source) =>
    rounds.map(({ player, date, card, total }) => [
      player ?? "(the importer)",
      date,
      card ? showHoles(marksOf(card).map(({ hole }) => hole)) : "total",
      card ? grossOf(card) : total,
    ]);
  return Promise.all(
    [...files].map(([name, rows]) =>
      check(
        folder,
        name,
        rows.map((row) => [row.player, row.date, row.holes, row.gross]),
        found,
      ),
    ),
  );
}

async function checkRounds(folder: string, name: string): Promise<Check> {
  const expected = (await plainRows(join(folder, name))).map((row) => [
    [row.player, row.date, row.course, row.tee, Number(row.pcc ?? 0)],
    HOLES.map((hole) => row[`h${hole}`]),
  ]);
  return check(folder, name, expected, ({ rounds }) =>
    rounds.map(({ player, date, course, tee, pcc, card }) => [player, date, course, tee, pcc, card]),
  );
}

async function checkCourses(folder: string, name: string): Promise<Check> {
  const expected = (await plainRows(join(folder, name))).map((row) => [
    [row.course, row.tee],
    ["", "front_", "back_"].map((part) => [Number(row[`${part}rating`]), row[`${part}slope`]]),
    ["par", "si"].map((series) => HOLES.map((hole) => row[`${series}${hole}`])),
  ]);
  return check(folder, name, expected, ({ tees }) =>
    tees.map(({ course, name, tee }) => [
      [course, name],
      [tee, tee.front, tee.back].map((part) => [(part?.rating ?? 0) / 10, part?.slope]),
      [tee.pars, tee.indexes],
    ]),
  );
}

export async function checkImports(dataDir: string): Promise<Check[]> {
  const checks = await checkLayouts(join(dataDir, "imports"));
  for (const set of ["league-9", "club-18"]) {
    checks.push(
      await checkRounds(dataDir, `${set}/rounds.csv`),
      await checkCourses(dataDir, `${set}/courses.csv`),
    );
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
