import { describe, expect, test } from "vitest";
import { addDays } from "../../../src/base/dates.js";
import { range } from "../../../src/base/lists.js";
import { PARS, startClub, startLeague } from "../../support/club.js";

const NAMES = ["Ann", "Bob", "Cat", "Dan", "Eve", "Fay"];
const PAR_CARD = PARS.join(" ");
/** Everyone averages a bogey. Ann and Bob do it in pars and doubles, which best-ball rewards. */
const OVER = { Ann: [0, 2], Bob: [0, 2], Gus: [0, 2] };

async function importFile(club, file) {
  const preview = await club.organiser.run("import", file);
  await club.organiser.press(preview, preview.buttons[0].label);
}

/** A league that began with twenty cards of each player. Gus is a spare. */
async function start(settings = "teamstrokes:on") {
  const everyone = [...NAMES, "Gus"];
  const club = await startLeague({
    settings,
    players: Object.fromEntries(everyone.map((name) => [name, 18])),
  });
  const rows = everyone.flatMap((name) =>
    range(0, 20).map((week) => {
      const card = PARS.map((par, hole) => par + (OVER[name] ?? [1, 1])[(hole + week) % 2]);
      return [name, addDays("2025-05-01", 7 * week), "Pine Hills", "White", ...card].join();
    }),
  );
  const headings = ["player,date,course,tee", ...range(1, 19).map((hole) => `h${hole}`)].join();
  await importFile(club, { name: "rounds.csv", bytes: [headings, ...rows].join("\n") });
  return club;
}

/** Teams of Ann and Bob, Cat and Dan, and Eve and Fay. */
async function pair(club, { fixed = false } = {}) {
  const { run } = club.organiser;
  const teams = { Streaky: "Ann, Bob", Steady: "Cat, Dan", Level: "Eve, Fay" };
  if (fixed) await run("rules play teams:fixed");
  for (const [name, players] of Object.entries(teams))
    await run(fixed ? `team add name:${name} players:"${players}"` : `player together players:"${players}"`);
  await run("week open date:2026-05-07 nine:both");
  for (const name of fixed ? [] : NAMES) await club.as(name).run("in");
  await run("week pair");
}

async function strokesOf(club, name) {
  const { text } = await club.as(name).run("teams");
  return Number(/also gets ([\d.]+) team stroke/.exec(text)?.[1] ?? 0);
}

const allStrokes = (club) => Promise.all(["Ann", "Cat", "Eve"].map((name) => strokesOf(club, name)));

async function playLevel(club, card = PAR_CARD) {
  for (const name of NAMES) await club.as(name).run(`score scores:"${card}"`);
}

test("they are off unless a league asks for them", async () => {
  const club = await start("");
  await pair(club);
  expect(club.post(/: teams/).text).not.toMatch(/team strokes/i);
  expect((await club.organiser.run("settings")).text).toMatch(/teamstrokes +off/);
});

describe.each([
  ["chosen", {}],
  ["fixed", { fixed: true }],
])("for %s teams", (_, how) => {
  test("they are posted and explained, even out the chances, and decide the result", async () => {
    const club = await start();
    await pair(club, how);
    const [streaky, steady] = await allStrokes(club);
    expect(streaky).toBe(0);
    expect(steady).toBeGreaterThanOrEqual(3);
    const { text } = club.post(/Team strokes/);
    expect(text).toMatch(new RegExp(`Team strokes +${steady}`));
    expect(text).toContain("Team strokes come off a team's total");
    const chances = [...text.matchAll(/(\d+)% to win/g)].map(([, chance]) => Number(chance));
    expect(chances).toHaveLength(3);
    for (const chance of chances) expect(Math.abs(chance - 33)).toBeLessThan(10);

    await playLevel(club);
    await club.organiser.run("week close");
    const rows = Object.fromEntries((await club.organiser.table("results")).map((row) => [row.player, row]));
    expect(rows.Ann.position).toBe("3");
    expect([rows.Ann.team_net - rows.Cat.team_net, Number(rows.Cat.team_strokes)]).toEqual([steady, steady]);
    expect(club.post(/: result/).text).toContain("These include team strokes");
    expect((await club.as("Cat").run("card")).text).toContain(`with ${steady} team strokes`);
  });

  test("a new line-up gets new ones, but once play has begun the other teams keep theirs", async () => {
    const club = await start();
    await pair(club, how);
    const [, steady] = await allStrokes(club);
    await club.organiser.run('week swap players:"Dan, Gus"');
    const [, mixed, level] = await allStrokes(club);
    expect(mixed).toBeLessThan(steady);
    await club.as("Eve").run('score scores:"1: 4"');
    await club.organiser.run('week swap players:"Bob, Dan"');
    expect(await allStrokes(club)).toEqual([mixed, mixed, level]);
  });
});

test("they stay as posted through later rounds, a change of settings, and a move to another bot", async () => {
  const club = await start();
  await pair(club);
  const posted = await allStrokes(club);
  await club.as("Cat").run("round scores:110 date:2026-05-06");
  await club.organiser.run("settings teamstrokes:off");
  expect(await allStrokes(club)).toEqual(posted);
  await playLevel(club);
  await club.organiser.run("week close");

  const other = await startClub();
  await other.organiser.run("setup");
  await importFile(other, (await club.organiser.run("export all")).file);
  expect(await other.organiser.table("results")).toEqual(await club.organiser.table("results"));
});

test("what padded outside rounds add to a handicap, team strokes take back", async () => {
  const [honest, padded] = [await start(), await start()];
  for (const day of range(10, 30)) await padded.as("Cat").run(`round scores:105 date:2026-04-${day}`);
  for (const club of [honest, padded]) await pair(club);
  const gets = (club) => Number(/Cat +(\d+)/.exec(club.post(/: teams/).text)[1]);
  expect(gets(padded)).toBeGreaterThan(gets(honest) + 2);
  expect(await strokesOf(padded, "Cat")).toBeLessThan((await strokesOf(honest, "Cat")) - 1);
});

test("a move to nine holes, or rain after nine, leaves about half of them", async () => {
  const club = await start();
  await pair(club);
  const whole = await strokesOf(club, "Cat");
  await club.organiser.run("week move nine:front");
  expect(Math.abs((await strokesOf(club, "Cat")) - whole / 2)).toBeLessThanOrEqual(1);
  await club.organiser.run("week move nine:both");
  await playLevel(club, PARS.slice(0, 9).join(" "));
  await club.organiser.run("week close rain:true");
  const cat = (await club.organiser.table("results")).find(({ player }) => player === "Cat");
  expect(Number(cat.team_strokes)).toBe(Math.round(whole) / 2);
});

test("in Stableford they are added to the points", async () => {
  const club = await start("teamstrokes:on format:stableford");
  await pair(club);
  const steady = await strokesOf(club, "Cat");
  await playLevel(club);
  await club.organiser.run("week close");
  const rows = Object.fromEntries((await club.organiser.table("results")).map((row) => [row.player, row]));
  expect([steady > 0, rows.Cat.team_net - rows.Ann.team_net, rows.Ann.position]).toEqual([true, steady, "3"]);
});

test("they do not make up for a forfeited place", async () => {
  const club = await start("teamstrokes:on format:rounds");
  await club.organiser.run("rules play teams:fixed absent:forfeit");
  await pair(club, { fixed: true });
  await club.as("Dan").run("out");
  expect(await strokesOf(club, "Cat")).toBeLessThan(3);
  expect(club.post(/: teams\n/).text).toMatch(/<0\.1% to win/);
});

test("match play has none, and whoever turns them on is told so", async () => {
  const club = await start("format:match");
  expect((await club.organiser.run("settings teamstrokes:on")).text).toContain("will do nothing here");
  await pair(club);
  expect(await allStrokes(club)).toEqual([0, 0, 0]);
});

test("a fixture shows its expected points, which follow the strokes and an absence, and has no team strokes", async () => {
  const club = await start();
  const { run } = club.organiser;
  await run('rules play teams:fixed contests:"singles hole 2, singles total 2" absent:forfeit');
  await run('team add name:Steady players:"Cat, Dan"');
  await run('team add name:Level players:"Eve, Fay"');
  await run('fixtures set date:2026-05-07 matches:"Steady v Level"');
  await run("week open date:2026-05-07 nine:front");
  await run("week pair");
  const expected = () =>
    /Expected points: (\d+) to (\d+)/
      .exec(club.post(/: fixtures/).text)
      .slice(1)
      .map(Number);
  expect(expected()).toEqual([20, 20]);
  expect(club.post(/: fixtures/).text).not.toMatch(/team strokes/i);
  await run("week edit player:Cat handicap:14");
  const [home, away] = expected();
  expect([home > 22, home + away]).toEqual([true, 40]);
  await club.as("Dan").run("out");
  expect(expected()[1]).toBeGreaterThan(20);
});

test("week fairness allows for them", async () => {
  const widest = async (settings) => {
    const club = await start(settings);
    await pair(club);
    const { text } = await club.organiser.run("week fairness");
    return [/include team strokes/.test(text), Number(/yours\) .* (\d+)%/.exec(text)[1]) > 50];
  };
  expect([await widest(""), await widest("teamstrokes:on")]).toEqual([
    [false, true],
    [true, false],
  ]);
});
