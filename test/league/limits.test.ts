import { expect, it } from "vitest";
import { addDays } from "../../src/base/dates.js";
import { range } from "../../src/base/lists.js";
import { MOST } from "../../src/league/limits.js";
import { csv, textOf } from "../import/support.js";
import { addCourse, startLeague } from "../support/club.js";

const NINE = "4 5 3 4 4 4 4 3 5";
const roster = (size) => csv("Name,Index", ...range(0, size).map((n) => `Player ${n},10`));
const record = (size, from = "2010-01-01") =>
  csv("Player,Date,Gross", ...range(0, size).map((n) => `Ann,${addDays(from, n)},${80 + (n % 9)}`));

it("takes a day's rounds up to the limit, however they come", async () => {
  const club = await startLeague();
  const ann = club.as("Ann");
  for (const _ of range(0, MOST.roundsADay)) await ann.run("round 84");
  expect(await ann.refused("round 84")).toMatch(/at most 50 rounds on one day/);
  await ann.run("round 84 date:yesterday");
  expect(await ann.refused("rounds round:51 date:today")).toMatch(/on one day/);
  await ann.run("rounds round:1 delete:true");
  await ann.run("round 85");
  expect(await ann.refused("rounds round:1 delete:false")).toMatch(/on one day/);
});

it("takes a record up to the limit, and a league card past it", async () => {
  const club = await startLeague({ players: { Ann: 5, Bob: 5 } });
  const { organiser } = club;
  expect(await organiser.refused("import", record(MOST.record + 1))).toMatch(/at most 3,000 rounds.*Ann/);
  await organiser.run("import confirm:true", record(MOST.record));
  expect(await organiser.refused("import", record(1, "2026-01-01"))).toMatch(/at most 3,000/);
  expect(await club.as("Ann").refused("round 84")).toMatch(/at most 3,000/);
  await club.as("Bob").run("round 84 date:yesterday");
  expect(await organiser.refused("player merge Bob into:Ann")).toMatch(/at most 3,000/);
  for (const line of [
    "week open nine:front",
    "in Ann",
    "in Bob",
    "week pair",
    `score Ann ${NINE}`,
    `score Bob ${NINE}`,
    "week close",
  ])
    await organiser.run(line);
  expect((await club.as("Ann").run("rounds")).text).toContain("3,001 rounds");
  const moved = club.as("Nora", { channel: "new" });
  await moved.run("setup");
  await moved.run("import confirm:true", (await organiser.run("export all")).file);
});

it("takes players and a field up to their limits", async () => {
  const club = await startLeague();
  const { organiser } = club;
  const before = await textOf(organiser, "all");
  expect(await organiser.refused("import confirm:true", roster(MOST.players + 1))).toMatch(
    /at most 2,000 players/,
  );
  expect(await textOf(organiser, "all")).toBe(before);
  await organiser.run("import confirm:true", roster(MOST.players));
  expect(await organiser.refused("player add Ann")).toMatch(/at most 2,000 players/);
  expect(await club.as("Ann").refused("join")).toMatch(/at most 2,000 players/);

  club.db.$client.exec(`update players set regular = id <= ${MOST.field + 1}`);
  await organiser.run("week open");
  expect(await organiser.refused("in #600")).toMatch(/at most 500 players/);
  const answers = club.db.$client.prepare("select answer, count(*) from signups group by answer").raw();
  expect(answers.all()).toEqual([
    ["in", 500],
    ["waiting", 1],
  ]);
});

it("takes tees up to the limit", async () => {
  const club = await startLeague();
  club.db.$client.exec(`
    with recursive n(i) as (select 2 union all select i + 1 from n where i < ${MOST.tees})
    insert into tees (league_id, course, name, rating, slope, pars, indexes)
    select league_id, 'Course ' || i, name, rating, slope, pars, indexes from tees, n`);
  expect(await club.organiser.refused(addCourse({ tee: "Red" }))).toMatch(/at most 1,000 tees/);
  await club.organiser.run(addCourse({ rating: "70/120" }));
});

it("redraws only recent posts for a rename or an old correction, and all for an erasure", async () => {
  const club = await startLeague({ players: { Ann: 5, Bob: 9 } });
  const { organiser } = club;
  for (const week of range(0, 10)) {
    const lines = [
      `week open nine:front date:${addDays("2026-02-05", 7 * week)}`,
      "in Ann",
      "in Bob",
      "week pair",
    ];
    for (const line of [...lines, `score Ann ${NINE}`, `score Bob ${NINE}`, "week close"])
      await organiser.run(line);
  }
  const edits = async (line) => {
    const before = club.posts.map(({ text }) => text);
    await organiser.run(line);
    return club.posts.filter(({ text }, n) => text !== before[n] && /result/.test(text)).length;
  };
  expect(await edits("player edit player:Ann name:Annie")).toBe(4);
  expect(await edits('score scores:"1: 1" player:Bob date:2026-02-05')).toBe(1);
  expect(await edits("player remove player:Annie erase:true")).toBe(10);
});

it("makes fixtures up to the limit", async () => {
  const { organiser } = await startLeague();
  await organiser.run("import confirm:true", roster(200));
  await organiser.run('rules play teams:none contests:"singles total 2"');
  expect(await organiser.refused("fixtures make start:2026-05-21")).toMatch(/more than 5,000 fixtures/);
  expect(await organiser.table("fixtures")).toEqual([]);
  await organiser.run("fixtures make start:2026-05-21 weeks:50");
  expect(await organiser.table("fixtures")).toHaveLength(MOST.fixtures);
});
