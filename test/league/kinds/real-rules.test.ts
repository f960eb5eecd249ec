// The published rules of unlike leagues, each set up by commands and played for a week. Figures are worked by hand.
import { expect, test } from "vitest";
import { DAY, FOUR, leagueOf, MEETING, over, TWO_PAIRS } from "./support.js";

const EIGHT = { Ann: 2, Bob: 4, Cat: 6, Dan: 8, Eve: 3, Fay: 5, Gus: 7, Hal: 9 };
const TWO_FOURS = [
  'team add name:Hackers players:"Ann, Bob, Cat, Dan"',
  'team add name:Shanks players:"Hal, Gus, Fay, Eve"',
];

test("pairs: 2 a hole and 2 for the total, with one stroke a hole at most", async () => {
  const club = await leagueOf(
    FOUR,
    "rules preset name:match",
    "rules play perhole:1",
    "rules handicap last:4 best:3 percent:90 most:18",
    ...TWO_PAIRS,
    MEETING,
  );
  await club.play({ Ann: 2, Bob: 11, Cat: 13, Dan: 14 });
  // Cat gets 9 of her 11, and so loses the two holes that lack a second. Bob loses one hole, and the total.
  expect(await club.column("matches", "player", "points")).toEqual({
    Ann: "12",
    Cat: "8",
    Bob: "8",
    Dan: "12",
  });
  expect(await club.column("players", "player", "index")).toEqual({
    Ann: "2.0",
    Bob: "10.0",
    Cat: "12.0",
    Dan: "13.0",
  });
  expect(club.post(/result/)?.text).toContain("Hackers halved with Shanks, 20–20");
});

test("fours: singles by rank, 2 a hole and 2 for each three", async () => {
  const club = await leagueOf(
    EIGHT,
    'rules play teams:fixed contests:"singles hole 2, singles threes 2" strokes:full',
    ...TWO_FOURS,
    MEETING,
  );
  await club.play({ ...EIGHT, Ann: "3 6 3 5 4 4 4 3 5" });
  // Ann's birdie wins the first hole, and with it the first three.
  expect(await club.column("matches", "player", "points")).toMatchObject({
    Ann: "14",
    Eve: "10",
    Dan: "12",
    Hal: "12",
  });
  expect(await club.column("matches", "player", "position")).toMatchObject({
    Eve: "A",
    Fay: "B",
    Gus: "C",
    Hal: "D",
  });
  expect(await club.column("table", "team", "points")).toEqual({ Hackers: "50", Shanks: "46" });
});

test("a ladies' league: 25 points, of which 3 are for the team's net", async () => {
  const club = await leagueOf(
    FOUR,
    'rules play teams:fixed contests:"singles hole 1, singles total 2, sum total 3" strokes:full',
    ...TWO_PAIRS,
    MEETING,
  );
  await club.play({ Ann: 1, Bob: 13, Cat: 13, Dan: 14 });
  expect(await club.column("matches", "player", "points")).toEqual({
    Ann: "7",
    Cat: "4",
    Bob: "3",
    Dan: "8",
  });
  expect(await club.column("table", "team", "points")).toEqual({ Shanks: "15", Hackers: "10" });
});

test("best ball: 1 a hole and 2 for the total, off full handicaps", async () => {
  const club = await leagueOf(
    FOUR,
    'rules play teams:fixed contests:"bestball hole 1, bestball total 2" strokes:full',
    ...TWO_PAIRS,
    MEETING,
  );
  await club.play({ Ann: 9, Bob: 8, Cat: 13, Dan: 20 });
  expect(await club.column("table", "team", "points")).toEqual({ Hackers: "7.5", Shanks: "3.5" });
});

test("added nets: 2 a hole and 2 for most holes", async () => {
  const club = await leagueOf(
    FOUR,
    'rules play teams:fixed contests:"sum hole 2, sum match 2" strokes:full',
    ...TWO_PAIRS,
    MEETING,
  );
  await club.play({ ...FOUR, Dan: 17 });
  expect(await club.column("table", "team", "points")).toEqual({ Hackers: "14", Shanks: "6" });
});

test("individual matches within flights, on the middle three of five cards", async () => {
  const club = await leagueOf(
    FOUR,
    'rules play teams:none contests:"singles hole 1, singles total 2" strokes:full absent:ghost+2',
    "rules handicap last:5 skip:1 best:3",
    "team flight split:2",
    `fixtures make start:${DAY} weeks:2`,
  );
  await club.run("week open nine:front", "out player:Dan", "week pair");
  await club.enter({ Ann: 2, Bob: 11, Cat: 13 });
  await club.run("week close");
  // Cat beats the ghost on two holes and the total, and Dan earns nothing from it.
  expect(await club.column("table", "team", "points")).toEqual({ Ann: "7", Bob: "4", Cat: "7.5", Dan: "0" });
  expect(await club.column("table", "team", "division")).toEqual({ Ann: "A", Bob: "A", Cat: "B", Dan: "B" });
});

test("individual net: the mean of the best weeks, off handicaps in tenths", async () => {
  const club = await leagueOf(
    { Ann: 2.4, Bob: 10, Cat: null },
    "rules preset name:net",
    "rules play best:2 needed:2",
    "rules handicap last:8 best:5 round:tenth",
  );
  await club.play({ Ann: 4, Bob: 9, Cat: 20 });
  await club.play({ Ann: 5, Bob: 13 }, "2026-05-14");
  await club.play({ Ann: 1, Bob: 8 }, "2026-05-21");
  // Ann: +1.6, +1 and −3. Bob: −1, +4 and −1. Cat played off her own card.
  expect(await club.column("table", "team", "net_to_par")).toEqual({ Ann: "-1", Bob: "-1", Cat: "0" });
  expect(await club.column("table", "team", "position")).toEqual({ Ann: "1", Bob: "1", Cat: "" });
  expect((await club.run(`board date:${DAY}`)).text).toMatch(/Ann +37\.6 +\+1\.6/);
});

test("fours against the field: the best three net rounds, with points by place", async () => {
  const club = await leagueOf(
    EIGHT,
    "rules play teams:fixed format:rounds counting:3",
    'settings points:"1 0"',
    ...TWO_FOURS,
  );
  await club.play({ ...EIGHT, Ann: 30, Bob: 3, Eve: 1, Fay: 7, Gus: 9 });
  expect(await club.column("results", "player", "team_net")).toMatchObject({ Ann: "107", Eve: "108" });
  expect(await club.column("table", "team", "points")).toEqual({ Hackers: "1", Shanks: "0" });
});

test("a Stableford society with flights, on the season's average", async () => {
  const club = await leagueOf(
    FOUR,
    "rules preset name:stableford",
    "rules play table:average",
    "team flight split:2",
  );
  await club.play({ Ann: 2, Bob: 7, Cat: 13, Dan: over(14).replace(/^\d/, "x") });
  expect(await club.column("table", "team", "score")).toEqual({ Bob: "21", Ann: "18", Cat: "18", Dan: "16" });
  expect(await club.column("table", "team", "position")).toEqual({ Bob: "1", Ann: "2", Cat: "1", Dan: "2" });
  expect(club.post(/result/)?.text).toContain("Flight B won by Cat");
});

test("a quota that moves halfway to the points made", async () => {
  const club = await leagueOf(
    { Ann: 2, Bob: 10 },
    "rules preset name:quota",
    "rules handicap against:quota move:50",
  );
  await club.play({ Ann: "3 4 3 4 4 4 4 3 5", Bob: 14 });
  // Ann needs 16 and makes 22. Bob needs 8, and his four bogeys make 4.
  expect(await club.column("table", "team", "score")).toEqual({ Ann: "6", Bob: "-4" });
  expect(await club.column("players", "player", "index")).toEqual({ Ann: "-1.0", Bob: "12.0" });
});

test("quota with partners drawn, and their points added", async () => {
  const club = await leagueOf(FOUR, "settings format:quota method:highlow");
  await club.play({ Ann: 0, Bob: 10, Cat: 13, Dan: 13 });
  expect(await club.column("results", "player", "team_net")).toEqual({
    Ann: "3",
    Dan: "3",
    Bob: "0",
    Cat: "0",
  });
});

test("scramble matches, whose cards are nobody's rounds", async () => {
  const club = await leagueOf(
    FOUR,
    'rules play teams:fixed format:scramble contests:"bestball total 1"',
    ...TWO_PAIRS,
    MEETING,
  );
  await club.begin();
  await club.enter({ Bob: 1, Cat: 0 });
  expect((await club.run("week close")).text).not.toContain("missing");
  expect(await club.column("table", "team", "won")).toEqual({ Shanks: "1", Hackers: "0" });
  expect(await club.organiser.table("rounds")).toEqual([]);
});
