import { expect, test } from "vitest";
import { FOUR, leagueOf, MEETING, over, TWO_PAIRS } from "./support.js";

async function netWeek(...more: string[]) {
  const club = await leagueOf(
    FOUR,
    "rules preset name:net",
    ...more,
    "week open nine:front",
    ...Object.keys(FOUR).map((name) => `in player:${name}`),
    "week pair",
  );
  return club;
}

test("a total is a score in the thread and by command, and becomes a round", async () => {
  const club = await netWeek();
  const said = await club.as("Ann").say("41");
  expect(said.ticked).toBe(true);
  await said.edit("40");
  expect((await club.as("Bob").say("Cat 47, Dan 52")).ticked).toBe(true);
  expect((await club.as("Bob").run("score 45")).text).toContain("Bob, total: 45");
  expect(club.post(/live board/)?.text).toMatch(/Cat +F +-2/);
  expect((await club.run("week close")).text).not.toContain("missing");
  expect(await club.column("results", "player", "net")).toEqual({
    Cat: "34",
    Bob: "35",
    Ann: "38",
    Dan: "38",
  });
  await club.run("score player:Dan scores:50 date:2026-05-07");
  expect(await club.column("rounds", "player", "gross")).toEqual({
    Ann: "40",
    Bob: "45",
    Cat: "47",
    Dan: "50",
  });
  expect((await club.run("week log player:Dan")).text).toContain("total: 52 → 50");
});

test("a full card comes before a total, and a slip is refused", async () => {
  const club = await netWeek();
  await club.as("Ann").say("41");
  await club.as("Ann").say(over(3));
  expect((await club.as("Ann").say("42")).reply).toContain("every hole in already");
  expect(await club.as("Bob").refused("score 440")).toMatch(/440/);
  expect((await club.as("Bob").say("net 36")).reply).toContain("gross total");
  await club.run("week close");
  expect(await club.column("rounds", "player", "gross")).toEqual({ Ann: "39" });
});

test("a total is refused where skins need the holes", async () => {
  const club = await netWeek("settings skins:true");
  expect((await club.as("Ann").say("41")).ticked).toBe(false);
});

test("totals decide matches that are only for totals", async () => {
  const club = await leagueOf(
    FOUR,
    'rules play teams:fixed contests:"singles total 1, sum total 1"',
    ...TWO_PAIRS,
    MEETING,
  );
  await club.play({ Ann: "38", Bob: "48", Cat: "50", Dan: "50" });
  expect(await club.column("table", "team", "points")).toEqual({ Shanks: "2", Hackers: "1" });
  expect((await club.run("card player:Ann")).text).toContain("36 v 37: 1–0");
});
