import { expect, test } from "vitest";
import { DAY, FOUR, leagueOf, MEETING, TWO_PAIRS } from "./support.js";

const RULES = ["rules preset name:match", "rules play strokes:full", ...TWO_PAIRS];
const pairs = (...more: string[]) => leagueOf({ ...FOUR, Yan: 1, Zoe: 20 }, ...RULES, MEETING, ...more);

test.each(["before", "after"])(
  "a place given up %s the line-ups goes to the first sub to tap",
  async (when) => {
    const club = await pairs("week open nine:front", ...(when === "after" ? ["week pair"] : []));
    await club.as("Bob").run("out");
    const offer = club.post(/first to tap/);
    expect(offer?.text).toMatch(/Yan.*Zoe/);
    expect((await club.as("Yan").press(offer, "I'll play")).text).toContain("taking Bob's place in Hackers");
    expect((await club.as("Zoe").press(offer, "I'll play")).text).toContain("Yan has taken Bob's place");
    expect(await club.as("Bob").refused("in")).toContain("Yan has taken");
    if (when === "before") await club.run("week pair");
    await club.enter({ Ann: 2, Yan: 1, Cat: 13, Dan: 14 });
    await club.run("week close");
    const [sub] = await club.organiser.table("matches");
    expect(sub).toMatchObject({
      player: "Yan",
      position: "A",
      sub: "true",
      absent: "false",
      in_place_of: "Bob",
    });
  },
);

test("only the sub list is asked, and a sub who is ready has the place at once", async () => {
  const club = await pairs("sub list:true player:Zoe", "week open", "out player:Bob");
  expect(club.post(/first to tap/)?.text).not.toContain("Yan");
  await club.as("Bob").run("in");
  expect((await club.as("Yan").run("in")).text).toContain("ready to step in");
  await club.as("Cat").run("out");
  expect(club.post(/who's in/)?.text).toContain("Yan for Cat");
});

test("a team-mate in reserve plays before any sub", async () => {
  const club = await pairs('team edit team:Hackers players:"Ann, Bob, Zoe"', "rules play lineup:2");
  await club.begin();
  expect(club.post(/: fixtures/)?.text).not.toContain("Zoe");
  await club.as("Ann").run("out");
  expect(club.post(/: fixtures/)?.text).toMatch(/B Zoe +20/);
  expect(club.post(/first to tap/)).toBeUndefined();
});

// Ann is a stroke better than her handicap, and Cat and Dan play to theirs.
test.each([
  ["partner", "24", "Ann"],
  ["forfeit", "12", "Bob"],
  ["ghost", "22", "Bob"],
  ["ghost+3", "18", "Bob"],
])("with no sub and absent:%s, the team wins %s", async (absent, points, player) => {
  for (const toldUs of [true, false]) {
    const club = await pairs(`rules play absent:${absent}`);
    await club.begin();
    if (toldUs) await club.as("Bob").run("out");
    await club.enter({ Ann: 1, Cat: 13, Dan: 14 });
    await club.run("week close");
    const [, empty] = await club.organiser.table("matches");
    expect(empty).toMatchObject({ player, position: "B", absent: "true", team_points: points });
    expect(await club.organiser.table("rounds")).toHaveLength(3);
  }
});

test("a blind comes from another match, and is nearest the absent player's handicap", async () => {
  const players = { ...FOUR, Eve: 3, Fay: 9, Gus: 16, Hal: 18 };
  const club = await leagueOf(
    players,
    ...RULES,
    "rules play absent:blind",
    'team add name:Divots players:"Eve, Fay"',
    'team add name:Yips players:"Gus, Hal"',
    `fixtures set date:${DAY} matches:"Hackers v Shanks, Divots v Yips"`,
  );
  await club.begin();
  await club.as("Bob").run("out");
  expect(club.post(/: fixtures/)?.text).toContain("Fay (blind)");
});

test("a side with nobody forfeits, and its opponents need not play", async () => {
  const club = await pairs(
    "rules play absent:ghost",
    "week open nine:front",
    "out player:Ann",
    "out player:Bob",
    "week pair",
    "week close",
  );
  expect(await club.column("table", "team", "points")).toEqual({ Shanks: "40", Hackers: "0" });
  expect(club.post(/result/)?.text).toContain("Shanks beat Hackers, 40–0 by forfeit");
  expect((await club.run("card player:Cat")).text).toContain("by forfeit");
});

test("a swap brings in a sub, and a change of members leaves a played week as it was", async () => {
  const club = await pairs();
  await club.begin();
  await club.run('week swap players:"Zoe, Dan"', "week edit player:Zoe handicap:12");
  await club.enter({ Ann: 2, Bob: 10, Cat: 13, Zoe: 12 });
  await club.run("week close");
  const before = await club.organiser.table("matches");
  expect(before[2]).toMatchObject({ player: "Zoe", position: "A", handicap: "12", sub: "true" });
  await club.run('team edit team:Shanks players:"Yan, Zoe"', 'rules play contests:"sum total 5"');
  expect(await club.organiser.table("matches")).toEqual(before);
});

test("a regular who subs for another team stays there when their own place is filled", async () => {
  const club = await pairs("week open nine:front", "out player:Bob", "out player:Dan");
  await club.run("sub for:Bob player:Dan", "sub for:Dan player:Zoe", "week pair");
  expect(await club.column("teams", "player", "team_name")).toMatchObject({ Dan: "Hackers", Zoe: "Shanks" });
});
