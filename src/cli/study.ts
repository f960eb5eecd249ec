// The `fairway study` program: reads its flags and files, runs the fairness studies, and prints or draws the
// results.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { addDays, dayIn } from "../base/dates.js";
import { at } from "../base/lists.js";
import { didYouMean, fold } from "../base/names.js";
import { messageOf, Refusal } from "../base/refusal.js";
import { count, list, quote } from "../base/words.js";
import { readSource } from "../files/import/reading/read-file.js";
import { type Hints, OrderQuestion, type Source, showPlace } from "../files/import/reading/source.js";
import { readWhole } from "../golf/figures.js";
import type { Round } from "../golf/handicap/round.js";
import { WINDOW } from "../golf/handicap/system.js";
import { SYSTEMS } from "../golf/strokes.js";
import { METHODS } from "../golf/teams.js";
import { forwardGolfers, playForward } from "../study/forward.js";
import { type Golfer, hasHoles } from "../study/golfers.js";
import { FORWARD_METHODS, type ForwardMethod, withoutTeamStrokes } from "../study/lineups.js";
import { paperPairings } from "../study/paper.js";
import { recordsOf } from "../study/read-records.js";
import { forwardReport, paperReport, studyReport } from "../study/report.js";
import { eligibleGolfers, type Finding, type Plan, resample } from "../study/resample.js";
import { heatmapPng } from "../views/pictures/heatmap.js";
import { histogramPng } from "../views/pictures/histogram.js";

const USAGE = `fairway study paper [--json]
fairway study ROUNDS.csv [--courses COURSES.csv] [--size 2|4] [--field N] [--draws N]
  [--tournaments N] [--methods wcs,fair] [--system whs|usga2016] [--min-rounds N]
  [--dates dmy|mdy] [--seed N] [--out DIR] [--json] [--forward]
With --forward, --methods also takes mixer, rotating, fixed and friends, and any name may end in +strokes.`;

const OPTIONS = {
  courses: { type: "string" },
  size: { type: "string" },
  field: { type: "string" },
  draws: { type: "string" },
  tournaments: { type: "string" },
  methods: { type: "string" },
  system: { type: "string" },
  "min-rounds": { type: "string" },
  dates: { type: "string" },
  seed: { type: "string" },
  out: { type: "string" },
  forward: { type: "boolean" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;
type Flags = Parsed["values"];

const DEFAULT_FIELDS = { 2: 16, 4: 24 };
const DEFAULT_FORWARD: readonly ForwardMethod[] = [
  ...METHODS,
  "fixed",
  "wcs+strokes",
  "random+strokes",
  "fixed+strokes",
];
const BAR_WIDTH = 30;

export async function study(args: string[]): Promise<void> {
  const { values: flags, positionals } = parse(args);
  if (flags.help) return console.log(USAGE);
  const [subject] = positionals;
  if (subject === undefined || positionals.length > 1) {
    throw new Refusal(`A study takes "paper" or one file of rounds:\n${USAGE}`);
  }
  return subject === "paper" ? studyPaper(flags) : studyRounds(subject, flags);
}

function parse(args: string[]): Parsed {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new Refusal(`${messageOf(error).replace(/\. To specify.*/s, ".")}\n${USAGE}`);
  }
}

function studyPaper({ json, ...others }: Flags): void {
  const [other] = Object.keys(others);
  if (other) throw new Refusal(`The paper's tables are exact, so --${other} does not apply to them.`);
  const pairings = paperPairings();
  console.log(json ? JSON.stringify(pairings) : paperReport(pairings));
}

async function studyRounds(path: string, flags: Flags): Promise<void> {
  const methods = methodsOf(flags);
  const asked = planOf(flags, methods);
  const fewest = flags["min-rounds"];
  const minRounds = fewest === undefined ? undefined : readWhole(fewest, "--min-rounds", WINDOW + 2, 10_000);
  const golfers = eligibleGolfers(await readRecords(path, flags), asked.system, minRounds);
  const cuts = flags.forward ? forwardGolfers(golfers, asked.system) : null;
  // A small league plays as many full teams as it has, unless a field was asked for.
  const most = Math.max(2, Math.floor((cuts ?? golfers).length / asked.size)) * asked.size;
  const plan = flags.field === undefined ? { ...asked, field: Math.min(asked.field, most) } : asked;
  const { out } = flags;
  if (out !== undefined) await refusingOnFailure(`write to ${out}`, mkdir(out, { recursive: true }));

  const progress = progressBar();
  const forwardShare = cuts ? 0.5 : 0;
  const forward =
    cuts && (await playForward(cuts, { ...plan, methods }, (share) => progress(forwardShare * share)));
  const findings = await resample(golfers, plan, (share) =>
    progress(forwardShare + (1 - forwardShare) * share),
  );
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  const summary = { ...plan, players: golfers.length, holes: at(golfers, 0).holes, methods: findings };
  if (flags.json) console.log(JSON.stringify(forward ? { ...summary, forward } : summary));
  else {
    console.log(studyReport(golfers, plan, findings));
    if (cuts && forward) console.log(`\n${forwardReport(cuts.length, plan, forward)}`);
  }
  if (out !== undefined) await writePictures(out, golfers, findings);
}

function methodsOf({ methods, forward }: Flags): readonly ForwardMethod[] {
  if (methods === undefined) return forward ? DEFAULT_FORWARD : METHODS;
  const named = methods
    .replace(/\s*\+\s*/g, "+")
    .split(",")
    .map((typed) => {
      const known = forward || FORWARD_METHODS.some((name) => fold(name) === fold(typed));
      const method = oneOf(typed, "A method", known ? FORWARD_METHODS : METHODS);
      if (forward || METHODS.some((name) => name === method)) return method;
      throw new Refusal(`${method} is measured only on records in their own order. Add --forward.`);
    });
  return [...new Set(named)];
}

function planOf(flags: Flags, methods: readonly ForwardMethod[]): Plan {
  const size = oneOf(flags.size ?? "2", "--size", ["2", "4"]) === "2" ? 2 : 4;
  const field = readWhole(flags.field ?? `${DEFAULT_FIELDS[size]}`, "--field", 2 * size, 400);
  if (field % size !== 0)
    throw new Refusal(`--field is a multiple of the team size, ${size}, and ${field} is not.`);
  // The paper's study has no team strokes and no chosen teams.
  const drawn = methods.flatMap((method) => METHODS.filter((name) => name === withoutTeamStrokes(method)));
  return {
    system: oneOf(flags.system ?? "whs", "--system", SYSTEMS),
    size,
    field,
    methods: drawn.length > 0 ? [...new Set(drawn)] : ["wcs"],
    draws: readWhole(flags.draws ?? "1000", "--draws", 2, 1_000_000),
    tournaments: readWhole(flags.tournaments ?? "40000", "--tournaments", 1, 100_000_000),
    seed: readWhole(flags.seed ?? "1", "--seed", 0, 2 ** 32 - 1),
  };
}

function oneOf<T extends string>(typed: string, what: string, choices: readonly T[]): T {
  const choice = choices.find((name) => fold(name) === fold(typed));
  if (choice !== undefined) return choice;
  throw new Refusal(`${what} is ${list(choices, "or")}, not ${quote(typed)}.${didYouMean(typed, choices)}`);
}

async function refusingOnFailure<T>(doing: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw new Refusal(`Cannot ${doing}: ${messageOf(error).replace(/^[A-Z]+: ([^,]+).*/s, "$1")}.`);
  }
}

async function readRecords(path: string, { courses, dates }: Flags): Promise<Round[][]> {
  // It is already tomorrow somewhere, and a round played there is not in the future.
  const hints: Hints = { today: addDays(dayIn("UTC", Date.now()), 1) };
  if (dates !== undefined) hints.order = oneOf(dates, "--dates", ["dmy", "mdy"]);
  const sources = [await readRoundsFile(path, hints)];
  if (courses !== undefined) sources.push(await readRoundsFile(courses, hints));
  const { records, withoutTee } = recordsOf(sources);
  if (withoutTee > 0) {
    const cause = `${count(withoutTee, "card is", "cards are")} from a course or tee that no file describes.`;
    if (!records.flat().some(hasHoles)) throw new Refusal(`${cause} Name a file of courses with --courses.`);
    console.error(`Left out: ${cause}`);
  }
  return records;
}

async function readRoundsFile(path: string, hints: Hints): Promise<Source> {
  const bytes = await refusingOnFailure(`read ${path}`, readFile(path));
  const source = await readSource({ name: basename(path), bytes }, hints).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    const remedy = error instanceof OrderQuestion ? " Add --dates dmy or --dates mdy." : "";
    throw new Refusal(`${path}: ${error.message}${remedy}`);
  });
  const [first] = source.faults;
  if (first) {
    console.error(
      `Left out: ${count(source.faults.length, "row")} of ${path}, from ${showPlace(first)}. ${first.cause}`,
    );
  }
  return source;
}

function progressBar(): (share: number) => void {
  let shown = -1;
  return (share) => {
    const percent = Math.floor(share * 100);
    if (percent === shown || !process.stderr.isTTY) return;
    shown = percent;
    process.stderr.write(`\r${"█".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░")} ${percent}%`);
  };
}

async function writePictures(
  folder: string,
  golfers: readonly Golfer[],
  findings: readonly Finding[],
): Promise<void> {
  // Fewer tournaments make a noisier picture, which would pass for a less fair one.
  const most = Math.max(...findings.map(({ tournaments }) => tournaments));
  const panels = findings
    .filter(({ tournaments }) => tournaments === most)
    .map(({ method, matrix }) => ({
      title: method,
      matrix,
    }));
  const differentials = golfers.flatMap(({ rounds }) => rounds.map(({ differential }) => differential / 10));
  const pictures = {
    "heatmaps.png": await heatmapPng(panels),
    "histogram.png": await histogramPng("Handicap differentials", differentials),
  };
  for (const [name, bytes] of Object.entries(pictures)) {
    const path = join(folder, name);
    await refusingOnFailure(`write ${path}`, writeFile(path, bytes));
    console.error(`Wrote ${path}`);
  }
}
