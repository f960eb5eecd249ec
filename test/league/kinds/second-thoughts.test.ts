// What happens to a season when a night moves or a result is corrected, and what each kind of league is told.
import { expect, test } from "vitest";
import { startLeague } from "../../support/club.js";
import { DAY, FOUR, leagueOf, MEETING, over, TWO_PAIRS } from "./support.js";

const IN_ORDER = { Ann: 1, Bob: 2, Cat: 3, Dan: 4 };
const NIGHT = `fixtures set date:${DAY} matches:"Anns v Dans, Bobs v Cats"`;
const ones = (...more: string[]) =>
  leagueOf(
    { Ann: 0, Bob: 0, Cat: 0, Dan: 0 },
    'rules play teams:fixed contests:"singles total 2"',
    "settings allowance:0",
    ...Object.keys(IN_ORDER).map((name) => `team add name:${name}s players:${name}`),
    ...more,
  );

test.each([
  ["before it opens", []],
  ["once it is cancelled", [`week open date:${DAY}`, "week cancel"]],
  ["with its line-ups", [`week open date:${DAY} nine:front`, "week pair"]],
])(
  "a night that moves into the second half %s counts in the first, and shows its table",
  async (_, before) => {
    const club = await ones(NIGHT, "fixtures segment start:2026-05-09", ...before);
    await club.run(`fixtures move from:${DAY} to:2026-05-10`);
    await club.jumpTo("2026-05-10T18:00Z");
    if (!before.includes("week pair")) await club.begin("2026-05-10");
    await club.enter(IN_ORDER);
    await club.run("week close");
    expect((await club.run("table segment:1")).text).toMatch(/Anns +2/);
    expect((await club.run("table segment:2")).text).toContain("no standings yet");
    expect(club.post(/: result/).text).toContain("First half after 1 week");
  },
);

test("a rained-off night is not offered a day after the playoffs", async () => {
  const club = await ones(NIGHT, "fixtures set date:2026-05-14 matches:playoff", `week open date:${DAY}`);
  const reply = await club.run("week cancel");
  expect(reply.buttons.map(({ label }) => label)).toEqual([
    "Play them on another day",
    "Put the season back a week",
    "Undo",
  ]);
  const { form } = await club.organiser.press(reply, "Play them on another day");
  await club.organiser.submit(form, { to: "2026-05-09" });
  expect((await club.organiser.table("fixtures"))[0]).toMatchObject({ date: "2026-05-09", home: "Anns" });
});

test("a correction that turns a semi-final changes the final, or says how to if that has its line-ups", async () => {
  const club = await ones(NIGHT, "fixtures set date:2026-05-14 matches:playoff");
  const final = async () => (await club.organiser.table("fixtures")).at(-1);
  const correct = (strokes) => club.run(`score player:Ann date:2026-05-14 scores:"${over(strokes)}"`);
  await club.play(IN_ORDER);
  await club.play(IN_ORDER, "2026-05-14");
  expect((await correct(9)).text).not.toContain("⚠");
  expect(await final()).toMatchObject({ home: "Bobs", away: "Dans" });

  await club.begin("2026-05-21");
  expect((await correct(8)).text).not.toContain("⚠");
  expect((await correct(1)).text).toMatch(/⚠.*playoffs of Thu 21 May.*week pair date:2026-05-21/);
  await club.run("week pair date:2026-05-21");
  expect(await final()).toMatchObject({ home: "Anns", away: "Bobs" });
});

test("a total that looks like an eighteen's is asked about in a week of nine", async () => {
  const club = await leagueOf({ Ann: 4, Bob: 20 }, "rules preset name:net");
  await club.run(`week open date:${DAY} nine:front`, "in player:Ann", "in player:Bob", "week pair");
  expect((await club.as("Bob").say("62")).ticked).toBe(true);
  expect((await club.as("Ann").say("94")).reply).toContain("Is 94 for nine holes?");
  await club.as("Ann").press(club.post(/Is 94/), "Ann, 94");
  await club.run("week close");
  expect(await club.column("results", "player", "gross")).toEqual({ Ann: "94", Bob: "62" });
});

test("a new formula says that it is for nine holes, and the first week follows it", async () => {
  const { organiser, post } = await startLeague({ players: { Ann: 10, Bob: 24 } });
  await organiser.run("rules preset name:quota");
  const reply = await organiser.run("rules handicap against:quota move:50");
  expect(reply.text).toContain("for nine holes");
  expect((await organiser.run("week open")).text).toContain("front nine");
  await organiser.press(reply, "We play 18 holes");
  for (const line of ["in Ann", "in Bob", "week pair"]) await organiser.run(line);
  expect(post(/: tee sheet/).text).toMatch(/Bob +12 +24\.0[\s\S]*for 18 holes, so they are halved here/);
});

test("a quota's card has the quota and the points", async () => {
  const club = await leagueOf({ Ann: 5, Bob: 9 }, "rules preset name:quota");
  await club.play({ Ann: 3, Bob: 9 });
  expect((await club.as("Ann").run("card")).text).toContain("quota 13, 15 points, 39 gross");
});

test("under a formula, a round is shown by the figure that the formula takes", async () => {
  const ann = (await leagueOf({ Ann: null })).as("Ann");
  expect((await ann.run(`round ${over(2)}`)).text).toMatch(
    /2 strokes over par in 9 holes[\s\S]*Handicap none → 2/,
  );
  expect((await ann.run("rounds")).text).toMatch(/Over Hcp\n.*38 F +\*2 2\.0/);
});

test("fixed teams are named in the exports of teams and results", async () => {
  const club = await leagueOf(FOUR, "rules preset name:match", ...TWO_PAIRS, MEETING);
  await club.play(FOUR);
  for (const what of ["teams", "results"])
    expect(await club.column(what, "player", "team_name")).toMatchObject({ Ann: "Hackers", Dan: "Shanks" });
});

test("a proposal says when its teams are smaller than was asked", async () => {
  const club = await leagueOf(FOUR);
  expect((await club.run("team draw size:3")).text).toContain("4 players do not divide into teams of 3");
  expect((await club.run("team draw size:2")).text).not.toContain("do not divide");
});

test("under counts:league, a member's eighteen counts only for the league's nine of it", async () => {
  const club = await leagueOf({ Ann: 4, Bob: 9 }, "rules handicap counts:league", "rules preset name:net");
  await club.play({ Ann: 2, Bob: 9 });
  await club.as("Ann").run(`round scores:"${over(2)} 8 8 8 8 8 8 8 8 8"`);
  expect(await club.column("players", "player", "index")).toMatchObject({ Ann: "2.0" });
});

test("a place that a sub gives up ranks by its regular again", async () => {
  const club = await leagueOf(
    { ...FOUR, Lee: 20 },
    "rules preset name:match",
    "rules play absent:ghost",
    ...TWO_PAIRS,
    MEETING,
  );
  await club.run(
    `week open date:${DAY} nine:front`,
    "out player:Ann",
    "sub for:Ann player:Lee",
    "week pair",
    "out player:Lee",
  );
  expect((await club.run("teams")).text).toMatch(/A +Ghost.*\nB +Bob/);
});

test("a team that is added again has its results back", async () => {
  const club = await leagueOf(FOUR, "rules preset name:match", ...TWO_PAIRS, MEETING);
  await club.play(FOUR);
  const table = await club.organiser.table("table");
  await club.run("team remove team:Shanks", TWO_PAIRS[1]);
  expect(await club.organiser.table("table")).toEqual(table);
});

test("whoever removes a player with matches to come is told of them", async () => {
  const club = await leagueOf(
    FOUR,
    'rules play teams:none contests:"singles total 2"',
    `fixtures make start:${DAY}`,
  );
  expect((await club.run("player remove player:Dan")).text).toContain("still in the fixtures");
});
