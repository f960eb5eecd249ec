import { expect, it } from "vitest";
import { addCourse, PARS, startLeague, startWeek } from "../../support/club.js";
import { front, NINE_INDEXES } from "../courses/cards.js";

const players = { Ann: 10, Sam: 20, Kim: 4, Lee: 30 };
const HARD = addCourse({ name: "Mill Creek", rating: "76/140" });
const column = (rows, name) => Object.fromEntries(rows.map((row) => [row.player, row[name]]));

it("changes an open week from the form, and keeps its sign-ups", async () => {
  const club = await startLeague({ players });
  await club.organiser.run(HARD);
  await club.organiser.run("week open nine:front");
  await club.as("Ann").run("in");
  const { form } = await club.organiser.send({ kind: "text", text: "week move" });
  await club.organiser.submit(form, { date: "", teetime: "", nine: "back", course: "Mill Creek" });
  expect(club.post(/is now at/).text).toMatch(/Mill Creek \(White\), back nine[\s\S]*Ann/);
  expect(club.posts[0].text).toMatch(/Mill Creek, back nine[\s\S]*Ann/);
});

it("gives a paired week the strokes of a week paired there, from the indexes that it was paired with", async () => {
  const club = await startWeek({ players, settings: "offset:true" });
  const before = await club.organiser.table("teams");
  await club.organiser.run(HARD);
  await club.organiser.run("player edit Ann index:2");
  await club.organiser.run('week move course:"Mill Creek" nine:both');

  const there = await startWeek({
    players,
    settings: "offset:true",
    course: { rating: "76/140" },
    open: "nine:both",
  });
  const [after, expected] = [await club.organiser.table("teams"), await there.organiser.table("teams")];
  expect(column(after, "team")).toEqual(column(before, "team"));
  expect(column(after, "playing_handicap")).toEqual(column(expected, "playing_handicap"));
  expect(column(after, "playing_handicap")).not.toEqual(column(before, "playing_handicap"));
  expect(club.post(/is now at/).text).toMatch(/strokes have been worked out again[\s\S]*Ann/);
  expect(club.post(/Mill Creek, 18 holes, White tees/).text).toMatch(/% to win/);
});

it("takes scores for the new nine", async () => {
  const club = await startWeek({ players });
  await club.organiser.run("week move nine:back");
  expect((await club.as("Ann").run('score scores:"4 5 3"')).text).toContain("holes 10-12");
});

it("moves those on the week's tee to the new one, and leaves a player's own tee", async () => {
  const club = await startLeague({ players: { Ann: 10, Sam: 10 } });
  await club.organiser.run(addCourse({ tee: "Blue", rating: "76/113" }));
  await club.organiser.run("player edit Ann tee:White");
  await club.organiser.run("week open nine:both");
  for (const name of ["Ann", "Sam"]) await club.as(name).run("in");
  await club.organiser.run("week pair");
  await club.organiser.run("week move tee:Blue");
  expect(column(await club.organiser.table("teams"), "course_handicap")).toEqual({ Ann: "10", Sam: "14" });
});

it("never moves scores to other holes, but lets a nine grow to eighteen", async () => {
  const club = await startWeek({ players });
  await club.organiser.run(HARD);
  await club.as("Ann").say("4 5 3");
  for (const line of ["week move date:saturday nine:back", 'week move course:"Mill Creek"'])
    expect(await club.organiser.refused(line)).toMatch(/are in from Ann, on holes that would no longer/);
  expect(club.post(/has moved|is now at/)).toBeUndefined();
  await club.organiser.run("week move nine:both");
  expect((await club.as("Ann").run('score scores:"10: 6"')).text).toContain("hole 10: 6");

  const refusal = await club.organiser.refused("week move nine:back");
  await club.organiser.run(refusal.split("/golf ").at(-1));
  expect((await club.organiser.run("week move nine:back")).text).toContain("back nine");
});

it("plays a nine-hole course's only nine, and refuses a move to where the week is", async () => {
  const club = await startWeek({ players, open: "nine:back" });
  await club.organiser.run(
    addCourse({ name: "Short", rating: "none", pars: front(PARS), indexes: NINE_INDEXES }),
  );
  expect(await club.organiser.refused("week move nine:back")).toContain("back nine already");
  expect(await club.organiser.refused("week move course:Short nine:back")).toContain("only nine holes");
  expect((await club.organiser.run("week move course:Short")).text).toContain("Short (White), 9 holes");
});
