// Tee times, company and partners over a season of sixteen invented players.
import { describe, expect, it } from "vitest";
import { addDays } from "../../src/base/dates.js";
import { groupBy, range } from "../../src/base/lists.js";
import { startLeague } from "../support/club.js";
import { DAY, leagueOf, over } from "./kinds/support.js";

const NAMES = "Ann Bob Cy Di Ed Flo Gus Hal Ivy Jo Kit Lou Max Ned Oz Pam".split(" ");
const SIXTEEN = Object.fromEntries(NAMES.map((name, n) => [name, 2 * n]));
const PAIRS = range(0, 8).map((n) => `team add name:T${n} players:"${NAMES[n]}, ${NAMES[15 - n]}"`);
const KINDS = { "drawn teams": [], "individual play": ["rules preset name:net"], "fixed teams": PAIRS };

/** Each week's rows of `export teams`. Nobody's handicap moves, so the drawn teams are the same every week. */
async function season(lines: string[], weeks: number) {
  const club = await startLeague({ players: SIXTEEN, settings: "teetime:17:00" });
  for (const line of [...NAMES.map((name) => `in always:true player:${name}`), ...lines])
    await club.organiser.run(line);
  const sheets = [];
  for (const week of range(0, weeks)) {
    await club.organiser.run(`week open date:${addDays(DAY, 7 * week)} nine:front`);
    await club.organiser.run("week pair");
    sheets.push(await club.organiser.table("teams"));
  }
  return { ...club, sheets };
}

const timesEach = (names: string[]) =>
  [...groupBy(names, (name) => name).values()].map(({ length }) => length);
const sharing = (sheets, column: string, name: string): string[] =>
  sheets.flatMap((rows) => {
    const own = rows.find(({ player }) => player === name);
    return rows.flatMap((row) => (row !== own && row[column] === own[column] ? row.player : []));
  });

describe.each(Object.entries(KINDS))("%s", (_, lines) => {
  it("gives nobody the first or the last group more than 5 times in 15 weeks, and everyone meets everyone", async () => {
    const { sheets } = await season(lines, 15);
    for (const time of ["17:00", "17:30"]) {
      const counts = timesEach(sheets.flat().flatMap((row) => (row.tee_time === time ? row.player : [])));
      expect([counts.length, Math.max(...counts) <= 5]).toEqual([16, true]);
    }
    for (const name of NAMES) expect(new Set(sharing(sheets, "group", name)).size).toBe(15);
  });
});

it.each([
  ...Object.entries(KINDS),
  ["fixtures", ["rules preset name:match", ...PAIRS, `fixtures make start:${DAY}`]],
])("meets a standing need, and one week's, with %s", async (_, lines) => {
  const club = await season([...lines, "player edit player:Ann teeoff:late"], 2);
  const groupOf = (rows, name) => rows.find(({ player }) => player === name).group;
  expect(club.sheets.map((rows) => groupOf(rows, "Ann"))).toEqual(["4", "4"]);
  await club.organiser.run("week open");
  await club.as("Ann").press(await club.as("Ann").run("in"), "Tee off early");
  await club.organiser.run("week pair");
  expect(groupOf(await club.organiser.table("teams"), "Ann")).toBe("1");
});

it("gives everyone in a mixer 15 partners in 15 weeks, with team strokes, and goes back by the drawn preset", async () => {
  const { sheets, post, organiser } = await season(["rules preset name:mixer"], 15);
  for (const name of NAMES) expect(new Set(sharing(sheets, "team", name)).size).toBe(15);
  expect(post(/Gets is strokes/).text).toMatch(/Partners rotate.*Team strokes come off/);
  await organiser.run("rules preset name:drawn");
  expect((await organiser.run("settings")).text).toMatch(/teamstrokes +off[\s\S]*rotate +0/);
});

it("prints the starter's sheet on one page, and a card for each group", async () => {
  const { organiser } = await season([], 1);
  const cards = await organiser.run("week cards");
  expect(cards.text).toContain("8 cards");
  expect((await organiser.press(cards, "A card for each group")).text).toContain("4 cards");
  const sheet = await organiser.press(cards, "Tee sheet for the starter");
  expect([sheet.text, Buffer.from(sheet.file.bytes).toString("latin1", 0, 4)]).toEqual([
    expect.stringContaining("4 groups on 1 page"),
    "%PDF",
  ]);
});

it("shows a member their birdies, best round, holes, ringer card, partners and opponents", async () => {
  const club = await leagueOf({ Ann: 0, Bob: 0, Cy: 0, Di: 0 }, "settings allowance:0 rotate:all");
  await club.play({ Ann: "3 5 3 4 4 4 4 3 7", Bob: 9, Cy: 9, Di: 9 });
  await club.play({ Ann: "5 4 3 4 4 4 4 3 6", Bob: 9, Cy: 9, Di: over(-9) }, "2026-05-14");
  const ann = club.as("Ann");
  const stats = await ann.run("stats");
  expect(stats.text).toContain(
    "Best round: 37 for 9 holes (7 May 2026).\n2 birdies, 13 pars, 2 bogeys and 1 double bogey or worse.",
  );
  expect((await ann.press(stats, "Each hole")).text).toMatch(
    /Ringer score 35 \(-1\) for 9 holes[\s\S]*\n +1 +4 +4\.0 +3 +2\n +2 +5 +4\.5 +4 +2/,
  );
  expect((await ann.press(stats, "Partners and opponents")).text).toMatch(
    /With.*\nDi +1 1-0-0\n\w+ +1 0-0-1\nAgainst.*\n\w+ +2 1-0-1/,
  );
});
