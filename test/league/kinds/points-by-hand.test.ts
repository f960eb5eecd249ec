import { expect, test } from "vitest";
import { exported, otherLeague, take } from "../../import/support.js";
import { DAY, FOUR, leagueOf, MEETING, TWO_PAIRS } from "./support.js";

const pairs = (...more: string[]) =>
  leagueOf(FOUR, "rules preset name:match", "rules play strokes:full", ...TWO_PAIRS, ...more);

test("points of either sign move the table, in sight, and Undo takes them back", async () => {
  const club = await pairs(MEETING);
  await club.play(FOUR);
  const given = await club.run('points add team:Shanks points:2.5 note:"Best dressed"');
  await club.run("points add team:Hackers points:-1", "points add player:Ann points:3");
  expect(await club.column("table", "team", "points")).toEqual({ Shanks: "22.5", Hackers: "19" });
  expect(await club.column("table", "team", "halved")).toEqual({ Shanks: "1", Hackers: "1" });
  expect(await club.column("standings", "player", "points")).toMatchObject({ Ann: "13", Bob: "10" });
  expect(club.post(/Best dressed/)?.text).toContain("Shanks: +2.5");
  expect(club.post(/: result/)?.text).toMatch(/Shanks +22½/);
  expect((await club.as("Bob").run("points list")).text).toContain(
    "Shanks +2.5: Thu 7 May, Best dressed, from Olive",
  );

  const there = await otherLeague(club);
  await take(there, await exported(club.organiser, "all"));
  expect(await there.table("table")).toEqual(await club.organiser.table("table"));

  await club.organiser.press(given, "Undo");
  expect(await club.column("table", "team", "points")).toEqual({ Shanks: "20", Hackers: "19" });
  expect((await club.organiser.press(given, "Undo")).refused).toBe(true);
  expect(await there.refused("points remove number:2")).toContain("No points by hand");
  await club.as("Ann").refused("points add team:Hackers points:5");
});

test("a league can bring its points along before it has played, and each segment keeps its own", async () => {
  const club = await pairs(
    MEETING,
    `fixtures segment start:${DAY}`,
    "points add team:Shanks points:30 date:2026-05-01",
  );
  expect((await club.run("standings")).text).toMatch(/Shanks +30/);
  const everyone = await club.run("points add everyone:true points:8");
  expect((await club.run("table segment:2")).text).toMatch(/Shanks +8/);
  await club.organiser.press(everyone, "Undo");
  expect(await club.column("table", "team", "points")).toEqual({ Shanks: "30", Hackers: "0" });
});

test("on a playoff night they decide the match, and stay out of the table", async () => {
  const club = await pairs(`fixtures set date:${DAY} matches:playoff`);
  await club.play(FOUR);
  expect((await club.run("standings")).text).toContain("won by Hackers");
  expect((await club.run('points add team:Shanks points:1 note:"Sudden death"')).text).toContain(
    "playoff match",
  );
  expect((await club.run("standings")).text).toContain("won by Shanks");
  expect(await club.column("table", "team", "points")).toEqual({ Shanks: "0", Hackers: "0" });
});

test("they add to a table by score, follow a merge, and are refused in a table by net", async () => {
  const club = await leagueOf(
    { ...FOUR, Annie: 2 },
    "rules preset name:stableford",
    "points add player:Annie points:2",
  );
  await club.play({ Ann: 2, Bob: 9 });
  await club.run("player merge player:Annie into:Ann");
  expect(await club.column("standings", "player", "score")).toEqual({ Ann: "20", Bob: "19" });
  for (const bad of [
    "points:0 player:Ann",
    "points:lots player:Ann",
    "points:1",
    "points:1 player:Ann date:2027-01-01",
  ])
    await club.organiser.refused(`points add ${bad}`);
  await club.run("rules preset name:net");
  expect(await club.organiser.refused("points add player:Ann points:1")).toContain("average net");
});
