// How the cost of the books grows with a league that plays six games: 60 players, after 300 weeks against 30.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addDays } from "../../src/base/dates.js";
import { groupBy, median, range } from "../../src/base/lists.js";
import { type Driver, startDriver } from "../import/driver.js";
import { COURSE, growLeague, LAST_WEEK, nameOf } from "./grown-league.js";
import { costOf } from "./growth.js";
import type { Figure } from "./imports.js";

const RUNS = Number(process.env.RUNS ?? 5);
const PLAYERS = 60;
const WEEKS = [30, 300];

const SET_UP = [
  "game add name:Skins stake:5 value:hole",
  "game add name:Gross kind:skins scoring:gross stake:2",
  'game add name:Net kind:lownet stake:2 pays:"50 30 20"',
  'game add name:Team kind:result stake:3 pays:"60 40"',
  "game add name:CTP stake:1 holes:par3",
  "game add name:Ringer stake:1",
  "money charge amount:3 every:week",
];

/** Plays one more week, and measures its close and the answers after it. A payout makes each close check the books. */
async function measureWeek(driver: Driver, weeks: number, run: number) {
  const [channel, date] = [String(weeks), addDays(LAST_WEEK, 7 * (run + 1))];
  const cards = range(0, PLAYERS).map(
    (n) => `score player:"${nameOf(n)}" date:${date} scores:"4 5 3 4 4 4 4 3 ${4 + (n % 3)}"`,
  );
  for (const line of [
    `money payout player:"${nameOf(run)}" amount:5`,
    `week open date:${date} nine:front`,
    "week pair",
    ...cards,
  ])
    await driver.run(channel, line);
  await driver.idle();
  const costs = [];
  for (const line of [`week close date:${date}`, "money show", `money show player:"${nameOf(1)}"`]) {
    const before = process.cpuUsage();
    const { posts, wait } = await costOf(driver, channel, line);
    const { user, system } = process.cpuUsage(before);
    const label = line.replace(/ date:.*/, ", with its posts").replace(/ player:.*/, " for one player");
    costs.push({ label, weeks, ms: posts, wait, cpu: (user + system) / 1000 });
  }
  return costs;
}

export async function* benchMoney(): AsyncGenerator<Figure> {
  const folder = await mkdtemp(join(tmpdir(), "fairway-bench-"));
  const driver = await startDriver(join(folder, "fairway.db"));
  try {
    for (const line of ["setup", COURSE]) await driver.run("other", line);
    const first = [];
    for (const weeks of WEEKS) {
      await growLeague(driver, String(weeks), { players: PLAYERS, weeks, setUp: SET_UP });
      first.push(await costOf(driver, String(weeks), "money show"));
    }
    const cold = "The first money show, which scores every week";
    yield { name: `${cold}, after 300 weeks`, value: first[1].posts, unit: "ms" };
    yield {
      name: `${cold}: another league's longest wait`,
      value: first[1].wait,
      unit: "ms",
      target: { max: 100 },
    };

    const costs = [];
    for (const run of range(0, RUNS))
      for (const weeks of WEEKS) costs.push(...(await measureWeek(driver, weeks, run)));
    for (const [label, all] of groupBy(costs, (cost) => cost.label)) {
      const typical = (figure: string, weeks: number): number =>
        median(all.filter((cost) => cost.weeks === weeks).map((cost) => cost[figure]));
      const growth = (figure: string): number => typical(figure, 300) / typical(figure, 30);
      yield* [
        { name: `${label}, after 300 weeks`, value: typical("ms", 300), unit: "ms" },
        { name: `${label}, against 30 weeks`, value: growth("ms"), unit: "times", target: { max: 12 } },
        { name: `${label}, in processor time`, value: growth("cpu"), unit: "times" },
        {
          name: `${label}, another league's longest wait`,
          value: typical("wait", 300),
          unit: "ms",
          target: { max: 100 },
        },
      ];
    }
  } finally {
    await driver.stop();
    await rm(folder, { recursive: true });
  }
}
