// What a member or a file might change in a record unseen.
import { expect, test } from "vitest";
import { csv } from "../../import/support.js";
import { addCourse, startWeek } from "../../support/club.js";

const NINE = "4 5 3 4 4 4 4 3 5";
const start = (options = {}) => startWeek({ players: { Ann: 5, Bob: 12 }, ...options });

async function finish(club, card = NINE) {
  for (const name of ["Ann", "Bob"]) await club.as(name).run(`score scores:"${card}"`);
  return club.organiser.run("week close");
}

test("a member's own PCC does not reach their league card", async () => {
  const club = await start();
  await club.as("Ann").run(`round scores:"${NINE}" nine:front pcc:-1`);
  await finish(club);
  expect(await club.organiser.table("rounds")).toMatchObject([{ pcc: "0" }, { pcc: "0" }]);
});

test("a weekend from other tees leaves a player's league tee alone", async () => {
  const club = await start();
  await finish(club);
  await club.organiser.run(addCourse({ tee: "Black", rating: "76/140" }));
  await club.jumpTo("2026-05-10T12:00Z");
  await club.as("Ann").run("round scores:95 tee:Black");
  for (const line of ["week open", "in Ann", "in Bob", "week pair"]) await club.organiser.run(line);
  await finish(club, "4 4 3 5 4 4 3 5 4");
  expect((await club.organiser.table("rounds")).slice(-2)).toMatchObject([
    { tee: "White" },
    { tee: "White" },
  ]);
});

test("the close names a card that was taken back, and not one that never came", async () => {
  const club = await start({ players: { Ann: 5, Bob: 12, Cy: 9, Di: 20 } });
  await club.as("Cy").run(`score scores:"${NINE}"`);
  await club.as("Cy").run("score scores:clear");
  const { text } = await finish(club);
  expect(text).toContain("Cy: no scores (posted, then taken back");
  expect(text).toMatch(/Di: no scores$/m);
  expect(text).not.toContain("Nobody finished");
});

test("a close at which nobody has finished points to rain, and the cards are marked as parts", async () => {
  const club = await start();
  expect((await finish(club, "4 5 3 4 4")).text).toContain("Nobody finished");
  expect((await club.as("Ann").run("rounds")).text).toContain("p is a part of a round");
});

test("a sheet's total is the league's card on either nine, and another score on that day is warned of", async () => {
  const club = await start({ open: "nine:back" });
  await finish(club, "4 4 3 5 4 4 3 5 5");
  const send = (total, nine) =>
    club.organiser.run(`import nine:${nine}`, csv("Player,Date,Gross", `Ann,2026-05-07,${total}`));
  expect((await send(37, "front")).text).toContain("Nothing to import");
  expect((await send(41, "back")).text).toContain("Ann already has another score on 7 May 2026");
});
