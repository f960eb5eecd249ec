// How the cost of each command grows with its league. DETAIL=1 prints every command's figures, and ONLY=fixed runs one pair.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addDays } from "../../src/base/dates.js";
import { median, minBy, range } from "../../src/base/lists.js";
import { MOST } from "../../src/league/limits.js";
import { type Driver, startDriver } from "../import/driver.js";
import { COURSE, growLeague, LAST_WEEK, nameOf, type Size } from "./grown-league.js";
import { type Figure, timed } from "./imports.js";

const RUNS = Number(process.env.RUNS ?? 5);
const RENAME = "player edit";

const PAIRS: Record<string, [usual: Size, large: Size]> = {
  "300 weeks against 30": [
    { players: 60, weeks: 30 },
    { players: 60, weeks: 300 },
  ],
  [`${MOST.field} players against ${MOST.field / 10}`]: [
    { players: MOST.field / 10, weeks: 20 },
    { players: MOST.field, weeks: 20 },
  ],
  "200 fixed pairs against 20": [
    { players: 40, weeks: 20, fixed: true },
    { players: 400, weeks: 20, fixed: true },
  ],
};

/** A week's worth of commands, each under a label. */
function week(run: number, { weeks, fixed }: Size): [label: string, line: string][] {
  const [date, first] = [addDays(LAST_WEEK, 7 * (run + 1)), addDays(LAST_WEEK, 7 * (1 - weeks))];
  const [ann, sam, renamed] = [1, 2, 3 + run].map((n) => `"${nameOf(n)}"`);
  const lines = [
    ...(fixed ? [`fixtures make start:${date} weeks:20`, "fixtures show", "team list"] : []),
    `week open date:${date} nine:front`,
    `out player:${ann}`,
    `in player:${ann}`,
    "week pair",
    `week edit player:${ann} index:12 date:${date}`,
    `week cards date:${date}`,
    ...(fixed ? [] : [`week fairness date:${date}`]),
    `teams date:${date}`,
    `score scores:"4 5 3 4 4 4 4 3 5" player:${sam} date:${date}`,
    "board",
    `card player:${sam}`,
    `week log date:${date}`,
    `week close date:${date}`,
    "standings",
    "players",
    `stats player:${ann}`,
    `rounds player:${ann}`,
    `round scores:${84 + run} player:${ann}`,
    "changes",
    `${RENAME} player:${renamed} name:"Renamed ${nameOf(run).slice(7)}"`,
    `player add name:"Double ${nameOf(run).slice(7)}"`,
    `player merge player:"Double ${nameOf(run).slice(7)}" into:${ann}`,
    `course rerate name:Pine rating:${71 + run}/125 from:${date}`,
    `settings best:${10 + run}`,
    ...["players", "rounds", "results", "standings", "all", ...(fixed ? ["matches"] : [])].map(
      (what) => `export ${what}`,
    ),
  ];
  return [
    ...lines.map((line): [string, string] => [line.replace(/ \w+:.*/, ""), line]),
    ["score, in week one", `score scores:"1: ${2 + run}" player:${sam} date:${first}`],
    ["player remove erase", `player remove player:"${nameOf(10 + run)}" erase:true`],
  ];
}

interface Cost {
  /** Until it is answered. */
  answer: number;
  /** Until the posts that it changed have been sent too. */
  posts: number;
  /** Another league's longest wait meanwhile. */
  wait: number;
}

export async function costOf(driver: Driver, channel: string, line: string): Promise<Cost> {
  const { result, seconds, waits } = await timed(driver, async () => {
    const start = performance.now();
    await driver.run(channel, line);
    const answer = performance.now() - start;
    // An erasure redraws every week, in the background and for minutes. A sample of that is enough.
    if (line.includes("erase:"))
      driver.db.$client.exec(
        "update posts set stale = 0 where id not in (select id from posts where stale > 0 order by id desc limit 10)",
      );
    await driver.idle();
    return answer;
  });
  return { answer: result, posts: seconds * 1000, wait: Math.max(0, ...waits) };
}

/** The two leagues take turns, and each figure is a median. */
async function compare(driver: Driver, sizes: readonly Size[]): Promise<[string, Cost[]][]> {
  const channelOf = ({ players, weeks }: Size): string => `${players}x${weeks}`;
  for (const size of sizes) await growLeague(driver, channelOf(size), size);
  const costs = new Map<string, Cost[][]>();
  for (const run of range(0, RUNS)) {
    for (const [place, size] of sizes.entries()) {
      for (const [label, line] of week(run, size)) {
        const all = costs.get(label) ?? sizes.map(() => []);
        all[place].push(await costOf(driver, channelOf(size), line));
        costs.set(label, all);
      }
    }
  }
  const typical = (runs: Cost[]): Cost => {
    const of = (figure: keyof Cost): number => median(runs.map((cost) => cost[figure]));
    return { answer: of("answer"), posts: of("posts"), wait: of("wait") };
  };
  return [...costs].map(([label, all]) => [label, all.map(typical)]);
}

function figuresOf(title: string, costs: [string, Cost[]][]): Figure[] {
  if (process.env.DETAIL) {
    const show = ({ answer, posts, wait }: Cost) =>
      [answer, posts, wait].map((ms) => ms.toFixed(0).padStart(7)).join("");
    console.log(`${title}: ms to answer, to post, and of another league's wait`);
    for (const [label, both] of costs) console.log(label.padEnd(22) + both.map(show).join("  |"));
  }
  const worst = (
    name: string,
    among: typeof costs,
    figure: (both: Cost[]) => number,
    unit: string,
    max: number,
  ) => {
    const [label, both] = minBy(among, ([, both]) => -figure(both));
    return { name: `${title}, ${name} (${label})`, value: figure(both), unit, target: { max } };
  };
  const rename = costs.filter(([label]) => label === RENAME);
  return [
    worst("the answer that grows most", costs, ([usual, large]) => large.answer / usual.answer, "times", 12),
    worst("a rename", rename, ([usual, large]) => large.answer / usual.answer, "times", 2),
    {
      ...worst("a rename with its posts", rename, ([usual, large]) => large.posts / usual.posts, "times", 0),
      target: undefined,
    },
    worst("another league's longest wait", costs, ([, large]) => large.wait, "ms", 100),
  ];
}

async function longestRecord(driver: Driver): Promise<Figure> {
  const card = "4,5,3,4,4,4,4,3,5,4,4,3,5,4,4,3,5,5";
  const rows = range(0, MOST.record - RUNS).map((n) => `Ann,${addDays("2010-01-01", n)},${card}`);
  const csv = [`player,date,${range(1, 19).map((hole) => `h${hole}`)}`, ...rows].join("\n");
  for (const line of ["setup", COURSE]) await driver.run("long", line);
  await driver.run("long", "import confirm:true", { name: "ann.csv", bytes: Buffer.from(csv) });
  const id = driver.db.$client.prepare("select max(id) from rounds").pluck().get();
  const waits: number[] = [];
  for (const run of range(0, RUNS)) {
    const lines = [
      "stats Ann",
      "rounds Ann",
      `round 84 player:Ann date:2020-01-01`,
      `rounds round:${id} scores:${80 + run}`,
    ];
    let longest = 0;
    for (const line of lines) longest = Math.max(longest, (await costOf(driver, "long", line)).wait);
    waits.push(longest);
  }
  return {
    name: "The longest record allowed, another league's longest wait",
    value: median(waits),
    unit: "ms",
    target: { max: 100 },
  };
}

export async function* benchGrowth(): AsyncGenerator<Figure> {
  const folder = await mkdtemp(join(tmpdir(), "fairway-bench-"));
  const driver = await startDriver(join(folder, "fairway.db"));
  try {
    for (const line of ["setup", COURSE]) await driver.run("other", line);
    yield await longestRecord(driver);
    for (const [title, sizes] of Object.entries(PAIRS))
      if (title.includes(process.env.ONLY ?? "")) yield* figuresOf(title, await compare(driver, sizes));
  } finally {
    await driver.stop();
    await rm(folder, { recursive: true });
  }
}
