import { expect, test } from "vitest";
import { transact } from "../../src/db/db.js";
import { stampOf } from "../../src/db/week-stamps.js";
import { startWeek } from "../support/club.js";

const WEEK = { id: 1 };

/** Three players, so that one is a blind. */
async function closedWeek() {
  const club = await startWeek({ players: { Ann: 5, Bob: 12, Cy: 20 } });
  for (const name of ["Ann", "Bob", "Cy"]) await club.as(name).run('score scores:"4 5 3 4 4 4 4 3 5"');
  await club.organiser.run("week close");
  return club;
}

test.each([
  "update weeks set counted = '[1]'",
  "update entries set handicap = 30 where id = 1",
  "delete from entries where id = 1",
  "update score_messages set posted_at = 0 where id = 1",
  "delete from score_messages where id = 1",
  "update readings set total = 44",
  "delete from readings",
  "delete from blinds",
  "insert into blinds values (1, 9)",
  "delete from players where name = 'Ann'",
])("a week has a new stamp after: %s", async (change) => {
  const { db } = await closedWeek();
  const before = stampOf(db, WEEK);
  expect(db.$client.prepare(change).run().changes).toBeGreaterThan(0);
  expect(stampOf(db, WEEK)).not.toBe(before);
});

test("a week keeps its stamp through a rename, and through a change that is rolled back", async () => {
  const { db, organiser } = await closedWeek();
  const before = stampOf(db, WEEK);
  await organiser.run("player edit player:Ann name:Anna");
  let meanwhile = before;
  const failing = () => {
    db.$client.exec("delete from readings");
    meanwhile = stampOf(db, WEEK);
    throw new Error("Stop");
  };
  expect(() => transact(db, failing)).toThrow("Stop");
  expect(meanwhile).not.toBe(before);
  expect(stampOf(db, WEEK)).toBe(before);
});

test("standings that were remembered follow new points, and a new name", async () => {
  const { organiser } = await closedWeek();
  await organiser.run("standings");
  await organiser.run('settings points:"50 50"');
  await organiser.run("player edit player:Ann name:Anna");
  const rows = await organiser.table("standings");
  expect(rows.map(({ player, points }) => `${player} ${points}`)).toEqual(["Anna 50", "Bob 50", "Cy 50"]);
});
