import { describe, expect, it } from "vitest";
import { startLeague } from "../support/club.js";
import { startChat } from "../support/terminal.js";
import { playInventedSeason } from "./invented-season.js";

it("runs sixteen weeks from the schedule to the standings that the cards give", async () => {
  const chat = await startChat();
  const { cards } = await playInventedSeason(chat);
  expect(await chat.table("rounds")).toHaveLength(cards);
});

describe("standings", () => {
  /** Ann and Dee win, unless `upset`. */
  async function playWeek(club, date, upset = false) {
    await club.organiser.run(`week open date:${date} nine:front`);
    for (const name of ["Ann", "Bob", "Cy", "Dee"]) await club.as(name).run("in");
    await club.organiser.run("week pair");
    await club.organiser.run(
      `score ${upset ? "Bob" : "Ann"} 4 4 3 4 4 4 4 3 4\n${upset ? "Ann" : "Bob"} 9 9 9 9 9 9 9 9 9`,
    );
    await club.organiser.run("week close");
  }
  async function twoWeeks(settings) {
    const club = await startLeague({ settings, players: { Ann: 0, Bob: 2, Cy: 4, Dee: 6 } });
    for (const name of ["Ann", "Bob", "Cy", "Dee"]) await club.organiser.run(`player edit ${name} pinned:0`);
    await playWeek(club, "2026-04-30");
    await playWeek(club, "2026-05-07", true);
    return club;
  }
  const points = async (club) =>
    (await club.organiser.table("standings")).map(
      (row) => `${row.position} ${row.player} ${Number(row.points)}`,
    );

  it("shows movement since last week and the net average", async () => {
    const club = await twoWeeks();
    const { text } = await club.as("Ann").run("standings");
    expect(text).toMatch(/T1 ▲2 Bob +11 +2 57\.5/);
    expect(text).toMatch(/T1 +Ann +11 +2 57\.5/);
  });

  it("takes an organiser's points table and best weeks, and corrects the posted result", async () => {
    const club = await twoWeeks();
    await club.organiser.run('settings points:"5 2" best:1');
    expect((await points(club))[0]).toBe("1 Ann 5");
    expect(club.post(/Thu 30 Apr: result/).text).toMatch(/Ann\/Dee +34 +-2 +5/);
  });

  it("starts afresh, keeping the records, and the old season as it was scored", async () => {
    const club = await twoWeeks();
    await club.organiser.run("week open");
    await club.organiser.run("season new Summer");
    await club.organiser.run('settings points:"100 50"');
    const fresh = await club.as("Ann").run("standings");
    expect(fresh.text).toMatch(/Season Summer has no standings/);
    expect((await club.as("Ann").press(fresh, "Season 2026")).text).toMatch(/Ann +11 /);
    expect(await club.organiser.table("rounds")).toHaveLength(4);
    expect(await club.organiser.refused("season new 2026")).toMatch(/already/);
    expect(await club.as("Ann").refused("standings Sumer")).toMatch(/Did you mean Summer/);
  });
});
