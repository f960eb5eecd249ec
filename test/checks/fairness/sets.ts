// The sets of scores that the checks run on, and how their figures are pooled and shown.
import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { groupBy, mean } from "../../../src/base/lists.js";
import { seeded } from "../../../src/base/random.js";
import { readSource } from "../../../src/files/import/reading/read-file.js";
import type { Round } from "../../../src/golf/handicap/round.js";
import { type Cut, drawForward, type ForwardTrial } from "../../../src/study/cuts.js";
import type { Estimate } from "../../../src/study/estimate.js";
import { forwardGolfers } from "../../../src/study/forward.js";
import { recordsOf } from "../../../src/study/read-records.js";
import { showEstimate } from "../../../src/study/report.js";
import { eligibleGolfers } from "../../../src/study/resample.js";
import type { Setting } from "../../../src/study/trial.js";

export interface Scores {
  name: string;
  records: Round[][];
  everyone: Cut[][];
}

/** One set in twos or in fours. */
export interface Case extends Scores, Setting {}

export function cutsFrom(records: Round[][], fewest?: number): Cut[][] {
  return forwardGolfers(eligibleGolfers(records, "whs", fewest), "whs");
}

export async function readSet(folder: string): Promise<Scores> {
  const sources = await Promise.all(
    ["rounds.csv", "courses.csv"].map(async (name) =>
      readSource({ name, bytes: await readFile(join(folder, name)) }, { today: "2100-01-01" }),
    ),
  );
  const { records } = recordsOf(sources);
  return { name: basename(folder), records, everyone: cutsFrom(records) };
}

export function casesOf(sets: readonly Scores[]): Case[] {
  return sets.flatMap((set) =>
    ([2, 4] as const).map((size) => {
      const field = Math.min(size === 2 ? 16 : 24, set.everyone.length - (set.everyone.length % size));
      return { ...set, system: "whs", size, field };
    }),
  );
}

export function* trials(one: Case, count: number): Generator<ForwardTrial> {
  const random = seeded(1);
  for (let n = 0; n < count; n++) yield drawForward(one.everyone, one, random);
}

export function report(line: string, ok = true): void {
  console.log(ok ? line : `${line}  FAILED`);
  if (!ok) process.exitCode = 1;
}

/** Prints each case's figure, and their mean, which must be at most `bound`. */
export function reportPooled(
  name: string,
  cases: readonly Case[],
  figures: readonly Estimate[],
  bound = Infinity,
): void {
  // A set's twos and fours are the same players, so their errors are added; those of different sets are independent.
  const bySet = [...groupBy(figures.entries(), ([n]) => cases[n].name).values()];
  const errors = bySet.map((own) => mean(own.map(([, { error }]) => error)));
  const pooled = {
    value: mean(figures.map(({ value }) => value)),
    error: Math.hypot(...errors) / errors.length,
  };
  const each = figures.map((figure, n) => `${cases[n].name} in ${cases[n].size}s ${showEstimate(figure, 2)}`);
  report(`${name}: ${showEstimate(pooled, 2)} (${each.join(", ")})`, pooled.value <= bound);
}
