// Nights with rules of their own, twists, and the handicap rules that take more than one week to show.
import { expect, test } from "vitest";
import { exported, otherLeague, take } from "../../import/support.js";
import { DAY, FOUR, leagueOf, MEETING, TWO_PAIRS } from "./support.js";

const [SECOND, THIRD] = ["2026-05-14", "2026-05-21"];
const indexOf = async (club, name) => Number((await club.column("players", "player", "index"))[name]);

test("a league that has set none of these rules meets no word of them", async () => {
  const club = await leagueOf(FOUR, "settings system:whs");
  await club.play(FOUR);
  const answers = [];
  for (const line of ["rules show", "standings", "board", "card player:Ann", "settings", "stats player:Ann"])
    answers.push(await club.run(line));
  const said = [...answers, ...club.posts].flatMap(({ text, buttons = [] }) => [
    text,
    ...buttons.map(({ label }) => label),
  ]);
  expect(said.join("\n")).not.toMatch(
    /bonus|by hand|forfeit|\bbye\b|notice|own rules|twist|playoff|ghost|chart|\bcut\b|segment|flight/i,
  );
});

test("a night's own rules move with it, travel in the league's file, and then the league's return", async () => {
  const club = await leagueOf(
    FOUR,
    `rules night date:${DAY} teams:none format:stableford`,
    `week open date:${DAY}`,
    `week move date:${SECOND}`,
  );
  const there = await otherLeague(club);
  await take(there, await exported(club.organiser, "all"));
  expect((await there.run("rules show")).text).toContain(
    "Thu 14 May: Net Stableford. Everyone plays for themselves.",
  );
  await club.run("in player:Ann", "in player:Bob", "week pair");
  await club.enter({ Ann: 2, Bob: 9 });
  expect(await club.organiser.refused(`rules night date:${SECOND} clear:true`)).toContain("has scores");
  await club.run("week close");
  expect(await club.column("results", "player", "team_net")).toEqual({ Ann: "18", Bob: "19" });
  await club.play({ Ann: 2, Bob: 9 }, THIRD);
  expect(await club.column("results", "player", "team_net")).toEqual({ Ann: "36", Bob: "36" });
});

test("a night outside the table is stepped over by the fixtures, and opened in its turn", async () => {
  const club = await leagueOf(
    FOUR,
    "rules preset name:match",
    ...TWO_PAIRS,
    `rules night date:${DAY} teams:none counts:false`,
    `fixtures make start:${DAY} weeks:2`,
  );
  expect((await club.organiser.table("fixtures")).map(({ date }) => date)).toEqual([SECOND, THIRD]);
  expect((await club.run("week open", "week pair")).text).toContain("4 players in 1 group for Thu 7 May");
  await club.enter(FOUR);
  await club.run("week close");
  expect(await club.organiser.table("standings")).toEqual([]);
  expect(await club.organiser.refused(`rules night date:${SECOND} teams:drawn`)).toContain("fixture list");
  expect(
    await club.organiser.refused(`rules night date:${SECOND} format:scramble contests:"singles hole 1"`),
  ).toContain("one ball");
});

// Ann is 1 over on holes 2 and 4, and Bob on every hole. Ann has the pink ball on the odd holes.
test.each([
  ["odd", 4 + 3 + 4 + 4 + 5],
  ["even", 6 + 5 + 4 + 3],
  ["pinkball", 20 + (6 + 5 + 5 + 4)],
])("with twist:%s, a team scores %i", async (twist, total) => {
  const club = await leagueOf({ Ann: 0, Bob: 0 }, TWO_PAIRS[0], `rules night date:${DAY} twist:${twist}`);
  await club.play({ Ann: 2, Bob: 9 });
  expect((await club.column("results", "player", "team_net")).Ann).toBe(String(total));
});

test("hidden holes are the same six for everyone, and show only at the close", async () => {
  const club = await leagueOf(
    { Ann: 0, Bob: 0 },
    "rules play teams:none twist:hidden",
    `week open date:${DAY}`,
    "in player:Ann",
    "in player:Bob",
    "week pair",
  );
  await club.enter({ Ann: 0, Bob: 9 });
  expect((await club.run("board")).text).toMatch(/Bob +F +\+9/);
  await club.run("week close");
  const { Ann, Bob } = await club.column("results", "player", "team_net");
  expect(Number(Bob) - Number(Ann)).toBe(6);
});

test("a bye and a forfeit earn what the league says, and a closed week keeps its figures", async () => {
  const club = await leagueOf(
    { ...FOUR, Eve: 0 },
    ...[
      "rules preset name:match",
      ...TWO_PAIRS,
      "team add name:Divots players:Eve",
      'rules absence earns:"forfeit 25, bye 20"',
    ],
    ...[
      MEETING.replace('Shanks"', 'Shanks, Divots v bye"'),
      "week open",
      "out player:Cat",
      "out player:Dan",
      "week pair",
      "week close",
    ],
  );
  expect(club.post(/: result/)?.text).toContain("Points for a bye: Divots 20");
  await club.run("rules absence earns:none");
  expect(await club.column("table", "team", "points")).toEqual({ Hackers: "25", Divots: "20", Shanks: "0" });
});

test("a place needs its weeks in each segment", async () => {
  const club = await leagueOf(
    FOUR,
    "rules play teams:none needed:2 each:1",
    `fixtures segment start:${THIRD}`,
  );
  for (const date of [DAY, SECOND]) await club.play({ Ann: 2, Bob: 10 }, date);
  await club.play({ Ann: 2, Cat: 13 }, THIRD);
  expect(await club.column("standings", "player", "qualified")).toEqual({
    Ann: "true",
    Bob: "false",
    Cat: "false",
  });
});

test("the starting figure fills a short record until cards take its place", async () => {
  const club = await leagueOf({ Ann: 6 }, "rules handicap last:5 best:4 short:start");
  const after = [];
  for (const day of [1, 2, 3, 4, 5]) {
    await club.run(`round player:Ann scores:52 nine:front date:2026-05-0${day}`);
    after.push(await indexOf(club, "Ann"));
    if (day === 2)
      expect((await club.run("stats player:Ann")).text).toContain("starting figure stands in for 3");
  }
  expect(after).toEqual([6, 9, 11, 14, 16]);
});

test("a window of weeks forgets older cards, and someone who has been away keeps their handicap", async () => {
  const club = await leagueOf({ Ann: 0, Bob: 0, Cat: 0 }, "rules preset name:net", "rules handicap weeks:2");
  await club.play({ Ann: 2, Bob: 4, Cat: 7 });
  await club.play({ Ann: 4, Bob: 10 }, SECOND);
  await club.play({ Ann: 8 }, THIRD);
  expect(await club.column("players", "player", "index")).toEqual({ Ann: "6.0", Bob: "10.0", Cat: "7.0" });
});

test("bands cap a hole by the player's handicap", async () => {
  const club = await leagueOf(
    { Ann: 4, Bob: 5, Cat: 15 },
    "rules preset name:net",
    "rules handicap cap:bands",
  );
  const card = "10 5 3 4 4 4 4 3 5";
  await club.play({ Ann: card, Bob: card, Cat: card });
  expect(await club.column("players", "player", "index")).toEqual({ Ann: "2.0", Bob: "3.0", Cat: "5.0" });
});

test("cuts add up week by week, and follow a correction to anyone's card", async () => {
  const club = await leagueOf(
    { Ann: 9, Bob: 9 },
    "rules preset name:stableford",
    'rules handicap cuts:"winner -2, last +1"',
  );
  await club.play({ Ann: 7, Bob: 9 });
  await club.play({ Ann: 6, Bob: 12 }, SECOND);
  await club.run("round player:Ann scores:60 nine:front date:2026-05-06");
  expect([await indexOf(club, "Ann"), await indexOf(club, "Bob")]).toEqual([5, 11]);
  expect((await club.run("stats player:Ann")).text).toContain("and won. From a handicap of 7, that makes 5.");
  await club.run(`score player:Bob date:${DAY} scores:"4 5 3 4 4 4 4 3 5"`);
  expect([await indexOf(club, "Ann"), await indexOf(club, "Bob")]).toEqual([8, 8]);
});

test.each([
  ['rules play contests:"singles free 2"', "unopposed or subbed"],
  ['rules play contests:"team points 4"', "beside those"],
  ['rules play bonus:"birdy"', "a word and a figure"],
  ['rules play bonus:"birdie 1, birdie 2"', "twice"],
  ["rules play twist:odd", "against the field"],
  ['rules absence earns:"absent best"', "a number of points"],
  ['rules absence unopposed:"bestball free 2"', "no bestball contests"],
  ["rules absence absent:own", "individual matches"],
  ['rules handicap chart:"43 6, 41 5"', "from the lowest up"],
  ['rules handicap cuts:"winner 2"', "signed change"],
  ['rules handicap last:4 cuts:"winner -2"', "cut by results"],
  ["rules handicap round:towards", "moves with each card"],
  ["rules night date:2026-05-01 twist:odd", "is over"],
])("%s is refused with its cause", async (line, cause) => {
  const club = await leagueOf({}, "rules preset name:match");
  expect(await club.organiser.refused(line)).toContain(cause);
});

test("after two prizes running, a player sits one week out", async () => {
  const club = await leagueOf(
    { Ann: 0, Bob: 0, Cat: 0 },
    "rules preset name:net",
    "game add name:Gross kind:lowgross stake:1 rest:2",
  );
  for (const date of [DAY, SECOND, THIRD, "2026-05-28"]) await club.play({ Ann: 1, Bob: 2, Cat: 3 }, date);
  const won = (await club.organiser.table("games")).filter((row) => Number(row.won) > 0);
  expect(won.map(({ player, won }) => `${player} ${won}`)).toEqual([
    "Ann 3.00",
    "Ann 3.00",
    "Bob 2.00",
    "Ann 3.00",
  ]);
});

test("a team of two subs cannot win where its opponents have the points free", async () => {
  const club = await leagueOf(
    { ...FOUR, Yan: 0, Zoe: 0 },
    'rules play teams:fixed format:scramble contests:"bestball total 1"',
    ...['rules absence subbed:"bestball free 1"', ...TWO_PAIRS, MEETING],
  );
  await club.begin();
  await club.run('week swap players:"Cat, Yan"', 'week swap players:"Dan, Zoe"');
  await club.enter({ Ann: 5, Yan: 0 });
  await club.run("week close");
  expect(await club.column("table", "team", "points")).toEqual({ Hackers: "1", Shanks: "0" });
});
