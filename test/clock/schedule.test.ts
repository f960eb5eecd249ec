import { expect, it } from "vitest";
import { startLeague } from "../support/club.js";

const WEEKLY = 'schedule open:"mon 09:00" pair:"wed 18:00" play:"thu 17:30" close:"thu 22:00"';
const NINE = "4 5 3 4 6 4 5 3 4";

/** It is Sunday 3 May. */
async function scheduled(extra = "", regulars = ["Ann", "Bob", "Cy", "Dee"]) {
  const club = await startLeague({ at: "2026-05-03T12:00Z", players: { Ann: 0, Bob: 5, Cy: 10, Dee: 15 } });
  for (const name of regulars) await club.as(name).run("in always:true");
  await club.organiser.run(`${WEEKLY} ${extra}`);
  return club;
}
const headings = (club) =>
  club.posts.filter(({ text }) => !text.includes("Playing: ")).map(({ text }) => text.split("\n")[0]);

it("shows each job and when it is next due, and clears one with off", async () => {
  const club = await scheduled('remind:"Tuesdays 6pm"');
  expect((await club.organiser.run("schedule close:off")).text).toMatch(
    /open +Mon 09:00 +Mon 4 May\nremind Tue 18:00 +Tue 5 May\npair +Wed 18:00 +Wed 6 May\nplay +Thu 17:30\nTimes/,
  );
  expect(await club.organiser.refused("schedule pair:wed")).toMatch(/needs a time/);
  expect(await club.organiser.refused('schedule pair:"wed 25:00"')).toMatch(/A time looks like/);
});

it("runs a job once, however often it ticks", async () => {
  const club = await scheduled();
  await club.waitUntil("2026-05-06T18:00Z");
  await Promise.all([club.bot.tick(), club.bot.tick()]);
  await club.jumpTo("2026-05-06T17:00Z");
  await club.jumpTo("2026-05-06T18:30Z");
  expect(headings(club)).toEqual(["Thu 7 May: teams are out", "Thu 7 May: teams"]);
});

it("runs missed jobs late, in order, while they still make sense", async () => {
  const club = await scheduled('remind:"tue 09:00"', ["Ann", "Bob", "Cy"]);
  await club.jumpTo("2026-05-07T08:00Z");
  expect(headings(club)).toEqual(["Thu 7 May: teams are out", "Thu 7 May: teams"]);
  await club.as("Ann").say(NINE + NINE.replace(/^/, " "));
  await club.jumpTo("2026-06-06T08:00Z");
  expect(headings(club).slice(3)).toEqual(["Thu 7 May: result", "The week closed with holes missing."]);
  await club.waitUntil("2026-06-08T09:00Z");
  expect(headings(club).at(-1)).toBe("Thu 11 Jun: who's in?");
});

it("reminds only those who have not answered, and then only those who have not finished", async () => {
  const club = await scheduled('remind:"tue 09:00"', ["Ann", "Bob"]);
  await club.waitUntil("2026-05-04T10:00Z");
  await club.as("Cy").run("out");
  await club.waitUntil("2026-05-05T09:00Z");
  expect(club.post(/Are you playing/).pinged).toEqual(["Dee"]);
  await club.as("Dee").press(club.post(/Are you playing/), "In");
  await club.organiser.run('schedule remind:"thu 21:00"');
  await club.waitUntil("2026-05-07T20:00Z");
  await club.as("Ann").say(`${NINE} ${NINE}`);
  await club.as("Bob").say(NINE);
  await club.waitUntil("2026-05-07T21:00Z");
  expect(club.post(/not finished/)).toMatchObject({ pinged: ["Bob", "Dee"], threadId: expect.any(String) });
});

it("tells the organisers what it could not do, and opens the next week all the same", async () => {
  const club = await scheduled("", []);
  await club.waitUntil("2026-05-11T09:00Z");
  expect(club.post(/scheduled pair did not happen\. 0 players are in/).pinged).toEqual(["Olive"]);
  expect(headings(club).filter((line) => line.startsWith("Thu"))).toEqual([
    "Thu 7 May: cancelled",
    "Thu 14 May: who's in?",
  ]);
});

it("leaves a week that was moved to next Thursday for next Thursday", async () => {
  const club = await scheduled();
  await club.waitUntil("2026-05-07T15:00Z");
  await club.organiser.run("week move 2026-05-14");
  await club.waitUntil("2026-05-14T20:00Z");
  for (const name of ["Ann", "Bob"]) await club.as(name).say(`${NINE} ${NINE}`);
  await club.waitUntil("2026-05-14T22:00Z");
  expect(headings(club).filter((line) => line.startsWith("Thu"))).toEqual([
    "Thu 14 May: played",
    "Thu 14 May: teams",
    "Thu 14 May: result",
  ]);
});

it("follows a change of time zone, and a clock that was set far back", async () => {
  const club = await scheduled();
  await club.organiser.run("settings timezone:tokyo");
  await club.jumpTo("2026-05-04T00:00Z");
  expect(headings(club)).toEqual(["Thu 7 May: who's in?"]);
  await club.jumpTo("2025-01-01T00:00Z");
  expect((await club.organiser.run("schedule")).text).toMatch(/open +Mon 09:00 +Mon 6 Jan/);
});

it("runs a time that summer time skips, and one that it repeats, once each", async () => {
  const club = await startLeague({
    at: "2026-03-01T12:00Z",
    settings: "timezone:America/New_York",
    players: { Ann: 0 },
  });
  await club.organiser.run("week open date:2026-12-31");
  await club.organiser.run('schedule remind:"sun 02:30"');
  await club.waitUntil("2026-03-09T00:00Z");
  await club.organiser.run("schedule remind:off");
  await club.jumpTo("2026-10-31T00:00Z");
  await club.organiser.run('schedule remind:"sun 01:30"');
  for (const time of ["05:30", "06:00", "06:30", "07:00"]) await club.jumpTo(`2026-11-01T${time}Z`);
  expect(club.posts.filter(({ text }) => text.includes("Are you playing"))).toHaveLength(2);
});

it("closes a week that rain moved, the usual time after play", async () => {
  const club = await scheduled();
  await club.waitUntil("2026-05-07T15:00Z");
  await club.organiser.run("week move saturday");
  await club.waitUntil("2026-05-09T21:59Z");
  for (const name of ["Ann", "Bob"]) await club.as(name).say(`${NINE} ${NINE}`);
  await club.waitUntil("2026-05-09T22:00Z");
  expect(headings(club)).toContain("Sat 9 May: result");
  expect((await club.organiser.run("schedule")).text).toMatch(/close +Thu 22:00 +Thu 14 May/);
});
