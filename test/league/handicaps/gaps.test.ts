import { expect, test } from "vitest";
import { addDays } from "../../../src/base/dates.js";
import { range } from "../../../src/base/lists.js";
import { PARS, startLeague } from "../../support/club.js";

const NOTE = /For organisers only/;
const dayOf = (week) => addDays("2026-05-07", 7 * week);
/** A card of about 84, which varies a little from week to week. */
const cardOf = (week) => PARS.map((par, hole) => par + Number(hole < 10 + (week % 5))).join(" ");

/** Ann's outside rounds are like her league cards, and Sam's are `worse` by so many. Gives each close's answer. */
async function play(club, weeks, worse) {
  const answers = [];
  for (const week of weeks) {
    await club.jumpTo(`${dayOf(week)}T12:00Z`);
    await club.organiser.run(`week open date:${dayOf(week)} nine:both`);
    for (const [name, extra] of [
      ["Ann", 0],
      ["Sam", worse],
    ]) {
      await club
        .as(name)
        .run(`round scores:${82 + ((week + 2) % 5) + extra} date:${addDays(dayOf(week), -2)}`);
      await club.as(name).run("in");
    }
    await club.organiser.run("week pair");
    for (const name of ["Ann", "Sam"]) await club.as(name).run(`score scores:"${cardOf(week)}"`);
    answers.push((await club.organiser.run("week close")).text);
  }
  return answers;
}

const start = () => startLeague({ players: { Ann: 12, Sam: 12 } });

test("organisers are told once, in private, with the figures, and again only after three months", async () => {
  const club = await start();
  expect((await club.organiser.run("player compare")).text).toContain("nothing to compare yet");
  const answers = await play(club, range(0, 22), 9);
  expect(answers.flatMap((text, week) => (NOTE.test(text) ? week : []))).toEqual([7, 20]);
  expect(answers[7]).toContain(
    "Sam has an average differential of 21.4 in 8 rounds outside the league, and 11.6 in 8 league cards.",
  );
  expect(answers[7]).not.toMatch(/Ann|sandbag|cheat|padd/i);
  expect(club.post(/outside the league/)).toBeUndefined();

  const { text, buttons } = await club.organiser.run("player compare");
  expect(text).toMatch(/\*Sam +12\.0\/20 +21\.0\/20\nAnn +12\.0\/20 +12\.0\/20/);
  expect(buttons).toEqual([]);
  await club.as("Ann").refused("player compare");
}, 60_000);

test("a week that closes by itself leaves the note for an organiser, and no member sees it", async () => {
  const club = await start();
  await play(club, range(0, 7), 9);
  await club.as("Sam").run("round scores:93 date:2026-06-17");
  await club.organiser.run(`week open date:${dayOf(7)} nine:both`);
  for (const name of ["Ann", "Sam"]) await club.as(name).run("in");
  await club.organiser.run("week pair");
  await club.organiser.run('schedule close:"fri 09:00"');
  await club.jumpTo(`${dayOf(7)}T20:00Z`);
  await club.as("Sam").run(`score scores:"${cardOf(7)}"`);
  await club.waitUntil(`${dayOf(8)}T00:00Z`);
  expect((await club.as("Sam").run("stats")).text).not.toMatch(NOTE);
  expect((await club.organiser.run("players")).text).toMatch(NOTE);
  expect((await club.organiser.run("players")).text).not.toMatch(NOTE);
}, 60_000);

test("the record that a league began with is not held against someone who has improved", async () => {
  const club = await start();
  const rows = range(0, 12).map(
    (n) => `Sam,${addDays("2025-05-01", 7 * n)},Pine Hills,White,${99 + (n % 3)}`,
  );
  const file = { name: "rounds.csv", bytes: ["player,date,course,tee,total", ...rows].join("\n") };
  const preview = await club.organiser.run("import", file);
  await club.organiser.press(preview, preview.buttons[0].label);
  expect((await club.as("Sam").run("stats")).text).toContain("12 rounds");
  expect((await play(club, range(0, 9), 0)).join()).not.toMatch(NOTE);
  expect((await club.organiser.run("player compare")).text).toMatch(
    /Sam +11\.8\/9 +12\.1\/9.*No gap is wider/s,
  );
}, 60_000);
