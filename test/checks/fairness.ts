// Measures on real scores what `fairway study` does not: tsx test/checks/fairness.ts FOLDER [CHECK...]
// FOLDER holds rounds.csv and courses.csv. Each check prints its figures, and exits 1 if they miss their bound.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { at, groupBy, mean, range } from "../../src/base/lists.js";
import { type Random, seeded } from "../../src/base/random.js";
import { winChances } from "../../src/fairness/chances.js";
import { compareMethods } from "../../src/fairness/compare.js";
import { drawTeams } from "../../src/fairness/draw.js";
import { type Contest, type ModelGolfer, NO_WISHES } from "../../src/fairness/field.js";
import type { Team } from "../../src/golf/blinds.js";
import type { TeamSize } from "../../src/golf/formats/format.js";
import { WINDOW } from "../../src/golf/handicap/ledger.js";
import { typicalSpread } from "../../src/golf/handicap/spread.js";
import type { Method } from "../../src/golf/teams.js";
import { readSource } from "../../src/import/reading/read-file.js";
import { meanOf, ratioOf } from "../../src/study/estimate.js";
import { type Golfer, golferOf, type Sampler, sampler } from "../../src/study/golfers.js";
import { recordsOf } from "../../src/study/read-records.js";
import { showEstimate } from "../../src/study/report.js";
import { eligibleGolfers } from "../../src/study/resample.js";
import { drawTrial, replayed, type Trial, unfairnessOf } from "../../src/study/trial.js";

const [folder, ...asked] = process.argv.slice(2);
if (!folder) throw new Error("Usage: tsx test/checks/fairness.ts FOLDER [CHECK...]");
const sources = await Promise.all(
  ["rounds.csv", "courses.csv"].map(async (name) =>
    readSource({ name, bytes: await readFile(join(folder, name)) }, { today: "2100-01-01" }),
  ),
);
const { records } = recordsOf(sources);
const everyone = eligibleGolfers(records, "whs");

const SIZES = [2, 4] as const;
const DRAWS = 1000;
const NEXT_ROUNDS = 14;
let luck = seeded(2);

function report(line: string, ok = true): void {
  console.log(ok ? line : `${line}  FAILED`);
  if (!ok) process.exitCode = 1;
}

type Draws = (golfer: Golfer, random: Random) => Sampler;

const atRandom: Draws = (golfer, random) => sampler(golfer, "whs", random);

/** Cuts the record at a random date: all that came before is known, and the next rounds are played. */
const inOrder: Draws = (golfer, random) => {
  const rounds = golfer.rounds.toSorted((a, b) => a.order - b.order);
  let cut = WINDOW;
  return {
    golfer,
    draw() {
      cut = WINDOW + Math.floor(random() * (rounds.length - WINDOW - NEXT_ROUNDS + 1));
      return sampler(golferOf(rounds.slice(cut - WINDOW, cut), golfer.holes), "whs", random).draw();
    },
    drawn: () => rounds.slice(Math.max(0, cut - 3 * WINDOW), cut),
    unused: () => rounds.slice(cut, cut + NEXT_ROUNDS).map((round) => golfer.rounds.indexOf(round)),
    anyUnused: () => golfer.rounds.indexOf(at(rounds, cut)),
  };
};

function* trials(count: number, size: TeamSize, draws = atRandom, golfers = everyone): Generator<Trial> {
  const random = seeded(1);
  const samplers = golfers.map((golfer) => draws(golfer, random));
  const field = Math.min(size === 2 ? 16 : 24, golfers.length - (golfers.length % size));
  for (let n = 0; n < count; n++) yield drawTrial(samplers, { system: "whs", size, field }, random);
}

async function teamsBy(
  contest: Contest,
  method: Method,
  recent: number[][][] = [],
): Promise<Team<ModelGolfer>[]> {
  return (await drawTeams(contest, method, { ...NO_WISHES, recent })).teams;
}

/** `fair` must not be a standard error worse than `wcs`, when both are shown the players as `known` has them. */
async function againstWcs(
  name: string,
  source: (size: TeamSize) => Iterable<Trial>,
  known = (player: ModelGolfer) => player,
): Promise<void> {
  for (const size of SIZES) {
    const [fair, wcs]: [number[], number[]] = [[], []];
    for (const trial of source(size)) {
      const contest = { ...trial.contest, players: trial.contest.players.map(known) };
      const figures = unfairnessOf(
        trial,
        [await teamsBy(contest, "fair"), await teamsBy(contest, "wcs")],
        luck,
      );
      fair.push(at(figures, 0));
      wcs.push(at(figures, 1));
    }
    const ratio = ratioOf(fair, wcs);
    report(
      `${name}, teams of ${size}: fair / wcs = ${showEstimate(ratio, 2)}`,
      ratio.value <= 1 + ratio.error,
    );
  }
}

function totalsOnly(player: ModelGolfer): ModelGolfer {
  const history = player.history.map((line) => ({
    ...line,
    round: { ...line.round, card: null, total: line.posting?.adjusted ?? null },
  }));
  return { ...player, history };
}

function newcomer(player: ModelGolfer, rounds: number): ModelGolfer {
  return {
    ...player,
    history: player.history.slice(WINDOW - rounds),
    spread: typicalSpread(player.index / 10),
  };
}

/** With handicaps that stand still, seven weeks are one whole turn of a six-week rotation. */
async function rotation(method: Method): Promise<void> {
  const [rotated, plain, wcs]: [number[], number[], number[]] = [[], [], []];
  for (const trial of trials(300, 2)) {
    const weeks: Team<ModelGolfer>[][] = [];
    for (const _ of range(0, 7)) {
      const recent = weeks
        .toReversed()
        .map((teams) => teams.map(({ members }) => members.map(({ id }) => id)));
      weeks.push(await teamsBy(trial.contest, method, recent));
    }
    const figures = unfairnessOf(trial, [await teamsBy(trial.contest, "wcs"), ...weeks], luck);
    wcs.push(at(figures, 0));
    plain.push(at(figures, 1));
    rotated.push(mean(figures.slice(1)));
  }
  const [cost, overall] = [ratioOf(rotated, plain), ratioOf(rotated, wcs)].map((ratio) =>
    showEstimate(ratio, 2),
  );
  report(
    `rotate:6 under ${method}, in twos: ${cost} times the unfairness without it, and ${overall} times that of wcs`,
  );
}

/** Sorts teams by the chance that they were given, and sets it against how often they won on unused rounds. */
async function calibration(name: string, draws: Draws): Promise<void> {
  for (const method of ["wcs", "fair"] as const) {
    const teams: { given: number; won: number }[] = [];
    for (const trial of trials(120, 2, draws)) {
      const drawn = await teamsBy(trial.contest, method);
      const firsts = at(at(replayed(trial, [drawn], luck), 0), 0);
      const chances = await winChances(trial.contest, drawn);
      teams.push(...chances.map((given, team) => ({ given: 100 * given, won: 100 * at(firsts, team) })));
    }
    const sorted = teams
      .sort((a, b) => a.given - b.given)
      .map((team, n) => ({ ...team, third: Math.floor((3 * n) / teams.length) }));
    for (const [third, group] of groupBy(sorted, (team) => team.third)) {
      const given = mean(group.map((team) => team.given));
      const won = meanOf(group.map((team) => team.won));
      const line = `${name}, ${method}, ${["lowest", "middle", "highest"][third]} third: given ${given.toFixed(1)}%, won ${showEstimate(won, 1)}%`;
      report(line, Math.abs(given - won.value) < 1.5);
    }
  }
}

/** What `week fairness` would say of `fair`, to set against the study's figure. */
async function claims(): Promise<void> {
  for (const size of SIZES) {
    const [fair, wcs]: [number[], number[]] = [[], []];
    for (const { contest } of trials(20, size)) {
      for (const { method, unfairness } of await compareMethods(contest, NO_WISHES)) {
        if (method === "fair") fair.push(unfairness);
        if (method === "wcs") wcs.push(unfairness);
      }
    }
    const ratio = ratioOf(fair, wcs);
    report(
      `claimed, teams of ${size}: fair ${showEstimate(meanOf(fair), 3)}, fair / wcs = ${showEstimate(ratio, 2)}`,
      ratio.value + 2 * ratio.error > 0.75,
    );
  }
}

const CHECKS: Record<string, () => Promise<void>> = {
  // The model's constants were chosen on every other player by name, starting with the first.
  "held-out": () => {
    const others = eligibleGolfers(
      records.filter((_, n) => n % 2 === 1),
      "whs",
    );
    // Each plays twice, on independent draws, to make fields of the usual size.
    return againstWcs("players not tuned on", (size) =>
      trials(DRAWS, size, atRandom, [...others, ...others]),
    );
  },
  next: () => againstWcs("the next rounds", (size) => trials(DRAWS, size, inOrder)),
  totals: () => againstWcs("totals only", (size) => trials(DRAWS, size), totalsOnly),
  newcomers: () =>
    againstWcs(
      "an index and three rounds",
      (size) => trials(DRAWS, size),
      (player) => newcomer(player, 3),
    ),
  mixed: () =>
    againstWcs(
      "a third each of cards, totals and index only",
      (size) => trials(DRAWS, size),
      (player) => at([player, totalsOnly(player), newcomer(player, 0)], player.id % 3),
    ),
  rotate: async () => {
    await rotation("wcs");
    await rotation("fair");
  },
  chances: async () => {
    await calibration("unused rounds", atRandom);
    await calibration("the next rounds", inOrder);
  },
  claims,
};

for (const name of asked.length > 0 ? asked : Object.keys(CHECKS)) {
  const check = CHECKS[name];
  if (!check) throw new Error(`The checks are ${Object.keys(CHECKS).join(", ")}`);
  // A check gives the same figures alone as among the others.
  luck = seeded(2);
  await check();
}
