import { expect, test } from "vitest";
import { DAY, FOUR, leagueOf, MEETING, TWO_PAIRS } from "./support.js";

const SOLO = { Ann: 0, Bob: 0, Cat: 0, Dan: 0 };
const ONES = Object.keys(SOLO).map((name) => `team add name:${name}s players:${name}`);
const ones = (...more: string[]) =>
  leagueOf(
    SOLO,
    'rules play teams:fixed contests:"singles total 2"',
    "settings allowance:0",
    ...ONES,
    ...more,
  );
const IN_ORDER = { Ann: 1, Bob: 2, Cat: 3, Dan: 4 };
const NIGHT = `fixtures set date:${DAY} matches:"Anns v Dans, Bobs vs. Cats"`;

test.each([
  ['rules play contests:"singles hole 2"', "need fixed teams"],
  ['rules play teams:none contests:"sum total 2"', "every contest is singles"],
  ["rules play teams:none absent:partner", "partner's card"],
  ["rules play table:score", "stableford or quota"],
  ["rules play teams:fixed format:match", "for drawn teams"],
  ['rules play teams:fixed format:quota contests:"sum total 2"', "compare net strokes"],
  ['rules play teams:fixed contests:"singels hole 2"', "Did you mean singles?"],
  ['rules play teams:fixed contests:"singles hole"', "sides, span and points"],
  ["rules handicap last:4 best:5", "cannot be enough"],
  ["rules handicap last:5 skip:3 best:3", "leave out 3 and keep 3"],
  [`fixtures make start:${DAY}`, "drawn each week"],
])("%s is refused, and changes nothing", async (line, cause) => {
  const club = await leagueOf(FOUR);
  const before = (await club.run("rules show")).text;
  expect(await club.organiser.refused(line)).toContain(cause);
  expect((await club.run("rules show")).text).toBe(before);
});

test.each([
  ['team add name:hackers players:"Eve"', "already"],
  ['team add name:Divots players:"Eve, Ann"', "Ann is in Hackers"],
  ['team add name:"A v B" players:Eve', "misread"],
  [`fixtures set date:${DAY} matches:"Hackers v Hackers"`, "cannot play twice"],
  [`fixtures set date:${DAY} matches:"Hackers v Shnaks"`, "Did you mean Shanks?"],
  [`fixtures set date:${DAY} matches:Hackers`, "two names"],
])("%s is refused", async (line, cause) => {
  const club = await leagueOf({ ...FOUR, Eve: 5 }, ...TWO_PAIRS);
  expect(await club.organiser.refused(line)).toContain(cause);
});

test("a league is set up by taps, from a preset to its first line-ups", async () => {
  const club = await leagueOf(FOUR);
  const { organiser } = club;
  let reply = await club.run("setup step:kind");
  for (const label of ["Two-player match league", "Nine holes", "Draw balanced teams", "Accept these teams"])
    reply = await organiser.press(reply, label);
  const { form } = await organiser.press(reply, "Make the fixtures");
  await organiser.submit(form, { start: DAY, weeks: "2" });
  await organiser.press(await club.run("week open"), "Post the line-ups");
  expect(club.post(/: fixtures/)?.text).toMatch(/Team \d[\s\S]*v Team \d/);
});

test("a position round pairs first with second, and level teams go by their meeting", async () => {
  const club = await ones(NIGHT, "fixtures set date:2026-05-14 matches:position");
  await club.play(IN_ORDER);
  expect((await club.run("fixtures show")).text).toMatch(/Anns v Bobs\nCats v Dans/);
  await club.play({ Ann: 2, Bob: 1, Cat: 9, Dan: 8 }, "2026-05-14");
  // Anns and Dans have 2 each, and Anns won when they met.
  expect(Object.keys(await club.column("table", "team", "position"))).toEqual([
    "Bobs",
    "Anns",
    "Dans",
    "Cats",
  ]);
});

test("playoffs fill themselves in, outside the table, and a level match goes to the higher seed", async () => {
  const club = await ones(NIGHT, "fixtures set date:2026-05-14 matches:playoff");
  await club.play(IN_ORDER);
  const table = await club.organiser.table("table");
  await club.play({ Ann: 5, Dan: 1, Bob: 3, Cat: 3 }, "2026-05-14");
  expect((await club.organiser.table("fixtures")).at(-1)).toMatchObject({
    date: "2026-05-21",
    kind: "playoff",
    home: "Bobs",
    away: "Dans",
  });
  await club.play({ Bob: 2, Dan: 1 }, "2026-05-21");
  expect((await club.run("standings")).text).toContain("Playoffs: won by Dans");
  expect(await club.organiser.table("table")).toEqual(table);
});

test("one match is made up on another day, and counts in its own segment", async () => {
  const club = await ones(NIGHT, "fixtures segment start:2026-05-09");
  await club.begin();
  await club.run("fixtures move team:Bobs to:2026-05-10");
  await club.enter({ Ann: 1, Dan: 4 });
  await club.run("week close");
  await club.jumpTo("2026-05-10T18:00Z");
  await club.enter({ Bob: 5, Cat: 3 });
  await club.run("week close");
  expect(await club.column("table", "team", "points")).toEqual({
    Anns: "2",
    Cats: "2",
    Bobs: "0",
    Dans: "0",
  });
  expect(await club.column("rounds", "player", "date")).toMatchObject({ Ann: DAY, Bob: "2026-05-10" });
  expect((await club.run("table segment:1")).text).toMatch(/Cats +2/);
  expect((await club.run("table segment:2")).text).toContain("no standings yet");
});

test("a rained-off night drops its fixtures, unless they are moved", async () => {
  const club = await ones(`fixtures make start:${DAY} weeks:3`);
  const [first] = await club.organiser.table("fixtures");
  await club.begin();
  await club.organiser.press(await club.run("week cancel"), "Play them on Thu 28 May");
  expect((await club.organiser.table("fixtures")).at(-2)).toMatchObject({ ...first, date: "2026-05-28" });
  expect(await club.organiser.refused(`week reopen date:${DAY}`)).toContain("have moved");
  expect((await club.run("week open")).text).toContain("Thu 14 May");
  expect(await club.organiser.refused("week move date:2026-05-21")).toContain("fixtures of its own");
});

test("a drawn night has WCS teams, and leaves the table alone", async () => {
  const club = await leagueOf(
    FOUR,
    "rules preset name:match",
    ...TWO_PAIRS,
    `fixtures set date:${DAY} matches:drawn`,
  );
  await club.play(FOUR);
  expect(club.post(/: drawn teams\n/)?.text).toContain("Why these teams");
  expect(await club.column("table", "team", "played")).toEqual({ Hackers: "0", Shanks: "0" });
});

test("a team's fixtures come as a calendar", async () => {
  const club = await leagueOf(FOUR, ...TWO_PAIRS, "settings teetime:17:30 timezone:America/Chicago", MEETING);
  const { file } = await club.as("Ann").run("fixtures show team:Hackers");
  expect(Buffer.from(file.bytes).toString()).toMatch(
    /DTSTART:20260507T223000Z\r\n.*\r\nSUMMARY:Test League: Hackers v Shanks\r\n/,
  );
});

test("a league of fixtures moves whole, and carries on", async () => {
  const club = await leagueOf(
    { ...FOUR, Zoe: 7 },
    "rules preset name:match",
    ...TWO_PAIRS,
    `fixtures make start:${DAY} weeks:4 segments:2`,
    "sub list:true player:Zoe",
  );
  await club.play({ Ann: 1, Cat: 12, Dan: 15 });
  await club.run("week open", "out player:Cat", "sub for:Cat player:Zoe");
  const { file } = await club.run("export all");
  const mover = club.as("Olive", { channel: "new" });
  await mover.run("setup");
  await mover.run("import confirm:true", file);
  expect(Buffer.from((await mover.run("export all")).file.bytes).toString()).toBe(
    Buffer.from(file.bytes).toString(),
  );
  for (const what of ["matches", "fixtures", "table"])
    expect(await mover.table(what)).toEqual(await club.organiser.table(what));
  await mover.run("week pair");
  expect((await mover.run("teams")).text).toContain("Zoe (sub)");
  expect((await mover.run("week cards")).file.name).toMatch(/pdf$/);
});
