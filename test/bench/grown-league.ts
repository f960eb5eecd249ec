// A league of any size: one week is played through the commands, and its league file is then stretched to many.
import { addDays } from "../../src/base/dates.js";
import { range } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { packed } from "../../src/files/sheets/packing.js";
import { PARS } from "../golf/support.js";
import type { Driver } from "../import/driver.js";

export const COURSE = `course add name:"Pine Hills" tee:White rating:70.4/128 pars:"${PARS.join(" ")}" indexes:"${range(1, 19).join(" ")}"`;

/** The last week that has been played, six weeks before the driver's today. */
export const LAST_WEEK = "2026-11-19";

export interface Size {
  players: number;
  weeks: number;
  /** Fixed pairs with fixtures, in place of drawn teams. */
  fixed?: boolean;
  /** Commands that set the league up further, before its first week. */
  setUp?: string[];
}

export const nameOf = (n: number): string =>
  `Golfer ${n.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit])}son`;

async function oneWeek(driver: Driver, channel: string, { players, fixed, setUp = [] }: Size) {
  const rows = range(0, players).map((n) => `${nameOf(n)},${(7 * n) % 30}.4,${fixed ? (n >> 1) + 1 : ""}`);
  const roster = ["Name,Index,Team", ...rows].join("\n");
  for (const line of ["setup", COURSE]) await driver.run(channel, line);
  await driver.run(channel, "import confirm:true", { name: "roster.csv", bytes: Buffer.from(roster) });
  driver.db.$client.exec("update players set regular = true");
  if (fixed)
    for (const line of ["rules preset name:match", `fixtures make start:${LAST_WEEK} weeks:1`])
      await driver.run(channel, line);
  for (const line of [...setUp, `week open nine:front date:${LAST_WEEK}`, "week pair"])
    await driver.run(channel, line);
  const { file } = await driver.run(channel, "export all");
  return Buffer.from(file.bytes)
    .toString()
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** All its weeks are of one season, which is the dearest case, and every post of theirs stands in the channel. */
export async function growLeague(driver: Driver, channel: string, size: Size): Promise<void> {
  const { weeks } = size;
  const records = await oneWeek(driver, `${channel}-seed`, size);
  const ofWeek = ["week", "entry", "signup", "blind"];
  const [[model], entries, signups, blinds] = ofWeek.map((kind) =>
    records.flatMap((line) => line[kind] ?? []),
  );
  const random = seeded(1);
  const played = range(0, weeks).flatMap((n) => {
    const date = addDays(LAST_WEEK, 7 * (n + 1 - weeks));
    const [weekId, earlier] = [n + 1, n * entries.length];
    const scored = entries.flatMap((entry, place) => {
      const card = PARS.map((par, hole) => (hole < 9 ? par + Math.floor(random() * 3) : null));
      const number = earlier + place + 1;
      return [
        { round: { playerId: entry.playerId, teeId: entry.teeId, date, stretch: "front", card } },
        { entry: { ...entry, weekId, roundId: number } },
        { card: { entryId: number, card } },
      ];
    });
    return [
      { week: { ...model, date, state: "closed" } },
      ...signups.map((signup) => ({ signup: { ...signup, weekId } })),
      ...scored,
      ...blinds.map(({ entryId, team }) => ({ blind: { entryId: earlier + entryId, team } })),
    ];
  });
  const others = records.filter((line) => !ofWeek.some((kind) => kind in line));
  const lines = [...others.slice(0, -1), ...played, others.at(-1)];
  const file = {
    name: "all.jsonl",
    bytes: Buffer.from(lines.map((line) => JSON.stringify(line)).join("\n")),
  };
  await driver.run(channel, "setup");
  await driver.run(channel, "import confirm:true", await packed(file));
  driver.db.$client
    .prepare(
      `insert into posts (channel_id, key, subject, stale)
       select c.id, k.value || ':' || w.id, json_object('kind', k.value, 'weekId', w.id), 0
       from channels c join weeks w using (league_id), json_each('["signup", "teams", "result"]') k
       where c.external_id = ?`,
    )
    .run(channel);
  await driver.idle();
}
