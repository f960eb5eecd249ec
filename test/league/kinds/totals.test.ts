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

test("a total is a score by command, and becomes a round", async () => {
  const club = await netWeek();
  await club.enter({ Ann: "40", Bob: over(9), Dan: "52" });
  expect(await club.as("Bob").refused("score 46")).toContain("every hole in already");
  await club.run("week close", "score player:Dan scores:50 date:2026-05-07");
  expect(await club.column("rounds", "player", "gross")).toEqual({ Ann: "40", Bob: "45", Dan: "50" });
  expect((await club.run("week log player:Dan")).text).toContain("total: 52 → 50");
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
