// The speed of pairing, of the exact finishing matrix and of a study, on invented golfers.
import { setImmediate } from "node:timers/promises";
import { chunk, median, range } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { winChances } from "../../src/fairness/chances.js";
import { compareMethods } from "../../src/fairness/compare.js";
import { drawTeams } from "../../src/fairness/draw.js";
import { NO_WISHES } from "../../src/fairness/field.js";
import { finishingMatrix } from "../../src/fairness/finishing.js";
import { guardedAbility } from "../../src/fairness/guards.js";
import { teamStrokesFor } from "../../src/fairness/team-strokes.js";
import { bestball } from "../../src/golf/formats/bestball.js";
import { PAPER_METHODS } from "../../src/study/deal.js";
import { forwardGolfers, playForward } from "../../src/study/forward.js";
import { paperGolfer } from "../../src/study/paper.js";
import { eligibleGolfers, resample } from "../../src/study/resample.js";
import { inventContest, inventRecords } from "../fairness/golfers.js";
import { simulatedMatrix } from "../fairness/simulated.js";

interface Figure {
  name: string;
  value: number;
  unit: string;
  target?: { max?: number; min?: number };
}

const PAPER_TOURNAMENTS = 40_000;

async function milliseconds(work: () => unknown, runs: number): Promise<number> {
  const times: number[] = [];
  while (times.length < runs) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times);
}

/** The longest that another command would have waited for its turn. */
async function longestWait(work: () => Promise<unknown>): Promise<number> {
  let working = true;
  let longest = 0;
  let last = performance.now();
  const done = work().finally(() => {
    working = false;
  });
  while (working) {
    await setImmediate();
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  await done;
  return longest;
}

async function pairing(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [players, max] of [
    [40, 100],
    [144, 1000],
  ] as const) {
    for (const size of [2, 4] as const) {
      const week = inventContest(players, { size }, 60);
      const value = await milliseconds(() => drawTeams(week, "fair", NO_WISHES), 5);
      figures.push({ name: `fair pairs ${players} in teams of ${size}`, value, unit: "ms", target: { max } });
    }
  }
  const largeWeek = inventContest(144, { size: 4 }, 60);
  const wait = await longestWait(() => drawTeams(largeWeek, "fair", NO_WISHES));
  figures.push({ name: "longest wait while fair pairs 144", value: wait, unit: "ms", target: { max: 50 } });

  const week = inventContest(24);
  const { teams } = await drawTeams(week, "wcs", NO_WISHES);
  figures.push(
    { name: "win chances for 24", value: await milliseconds(() => winChances(week, teams), 3), unit: "ms" },
    {
      name: "team strokes for 144",
      value: await milliseconds(() => {
        const guarded = largeWeek.players.map((one) =>
          guardedAbility(
            one,
            one.history.map(({ round }) => round),
          ),
        );
        teamStrokesFor(
          largeWeek,
          guarded,
        )(chunk(largeWeek.players, 4).map((members) => ({ members, blinds: [] })));
      }, 3),
      unit: "ms",
    },
    {
      name: "every method compared for 24",
      value: await milliseconds(() => compareMethods(week, NO_WISHES), 1),
      unit: "ms",
    },
  );
  return figures;
}

/** Twenty fours, as in the paper's section 4.2, of golfers from its Table 2. */
async function exactMatrix(): Promise<Figure[]> {
  const random = seeded(1);
  const teams = chunk(
    range(0, 80).map(() => paperGolfer(1 + Math.floor(random() * 8))),
    4,
  );
  const exact = await milliseconds(() => finishingMatrix(teams, bestball), 9);
  const simulated = await milliseconds(() => simulatedMatrix(teams, bestball, PAPER_TOURNAMENTS), 1);
  return [
    { name: "exact matrix for 20 teams", value: exact, unit: "ms" },
    {
      name: "exact matrix against 40,000 simulated tournaments",
      value: simulated / exact,
      unit: "times as fast",
      target: { min: 20 },
    },
  ];
}

/** The paper's 80 golfers had about 131 rounds each. Every tournament draws their rounds and teams afresh. */
async function study(): Promise<Figure[]> {
  const records = inventRecords(80, 131);
  const plan = {
    system: "usga2016",
    size: 4,
    field: 80,
    methods: PAPER_METHODS,
    draws: 20,
    tournaments: PAPER_TOURNAMENTS,
    seed: 1,
  } as const;
  const time = await milliseconds(() => resample(eligibleGolfers(records, plan.system), plan, () => {}), 1);
  return [
    {
      name: "study of 80 golfers, 40,000 tournaments, four methods",
      value: time / 1000,
      unit: "s",
      target: { max: 10 },
    },
  ];
}

/** `fairway study --forward` runs both studies. */
export async function benchForward(): Promise<Figure[]> {
  const records = inventRecords(40, 100);
  const figures: Figure[] = [];
  for (const [size, field] of [
    [2, 16],
    [4, 24],
  ] as const) {
    const plan = {
      system: "whs",
      size,
      field,
      draws: 2000,
      tournaments: PAPER_TOURNAMENTS,
      seed: 1,
    } as const;
    const methods = ["wcs", "fair", "random", "random+strokes"] as const;
    const golfers = () => eligibleGolfers(records, plan.system);
    const forward = await milliseconds(
      () => playForward(forwardGolfers(golfers(), plan.system), { ...plan, methods }, () => {}),
      1,
    );
    const shuffled = await milliseconds(
      () => resample(golfers(), { ...plan, methods: ["wcs", "fair", "random"] }, () => {}),
      1,
    );
    const name = `forward study of 2,000 draws and four methods, ${field} in teams of ${size}`;
    figures.push(
      { name, value: forward / 1000, unit: "s", target: { max: 30 } },
      { name: "with the shuffled study of the same draws", value: (forward + shuffled) / 1000, unit: "s" },
    );
  }
  return figures;
}

export async function benchFairness(): Promise<Figure[]> {
  return [...(await pairing()), ...(await exactMatrix()), ...(await study())];
}
