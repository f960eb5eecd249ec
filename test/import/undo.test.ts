import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { addDays } from "../../src/base/dates.js";
import { range } from "../../src/base/lists.js";
import { sweepUnfinishedImports } from "../../src/files/import/writing/staging.js";
import { startClub, startLeague, startWeek } from "../support/club.js";
import { CARD, csv, fixture, HOLES, NOW, otherLeague, take, textOf } from "./support.js";

const TOTALS = "Player,Date,Gross";
const MANY = 6000;
const many = csv(
  TOTALS,
  ...range(0, MANY).map((n) => `P${n % 60},${addDays("2020-01-01", n / 60)},${80 + (n % 9)}`),
);

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "fairway-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (name) => join(folder, name);
}

const stored = ({ db }) => db.$client.prepare("select count(*) from rounds").pluck().get();

/** The files as a crash would leave them, once some of the rounds are stored and not all. */
async function crashMidway(club, path) {
  while (stored(club) % MANY === 0) await setImmediate();
  for (const suffix of ["", "-wal"]) copyFileSync(club.db.$client.name + suffix, path + suffix);
  const restarted = await startClub({ at: NOW, path });
  expect(stored(restarted) % MANY).toBeGreaterThan(0);
  sweepUnfinishedImports(restarted.db, ["terminal"]);
  return restarted;
}

test("undo leaves the league as it was, once", async () => {
  const { organiser } = await startLeague({
    at: NOW,
    players: { "Ann Lee": null },
    course: { name: "Brook" },
  });
  const before = await textOf(organiser, "all");
  const results = [];
  for (const name of ["courses.csv", "roster.csv", "friends-sheet.csv", "ghin-paste.txt"]) {
    results.unshift(await take(organiser, fixture(name)));
  }
  for (const result of results) expect((await organiser.press(result, "Undo")).text).not.toContain("Kept");
  expect(await textOf(organiser, "all")).toBe(before);
  expect((await organiser.press(results[0], "Undo")).refused).toBe(true);
});

test("undo keeps what people have built on, and says so", async () => {
  const club = await startLeague({ at: NOW, players: { Eve: null }, course: { name: "Brook" } });
  const { organiser } = club;
  const courses = await take(organiser, fixture("courses.csv"));
  const roster = await take(organiser, csv("Name,Index", "Ann,1", "Sam,2", "Pat,3", "Lee,4", "Eve,5"));
  await organiser.run("week open course:Brook");
  await organiser.run("in Ann");
  await organiser.run('round 85 player:Sam course:"Pine Hills"');
  await organiser.run(`player edit Pat account:${club.as("Pat").mention}`);
  await organiser.run("player edit Eve index:6");
  expect((await organiser.press(roster, "Undo")).text).toMatch(/Removed: 1 player.\s+Kept: Ann, Sam and Pat/);
  expect((await organiser.press(courses, "Undo")).text).toContain("Kept: Pine Hills (White)");
  expect((await organiser.table("players")).map((row) => row.starting_index)).toEqual([
    "6.0",
    "1.0",
    "2.0",
    "3.0",
  ]);
});

test.each([18, 12])("undo keeps a round that stands for a week's card of %i holes", async (holes) => {
  const club = await startWeek({ at: NOW, open: "nine:both", players: { Ann: 5, Sam: 9, Pat: 12, Lee: 3 } });
  const result = await take(
    club.organiser,
    csv(`Player,Date,${HOLES}`, `Ann,2026-06-04,${CARD}`, `Ann,2026-05-04,${CARD}`),
  );
  await club.as("Ann").say(`1-${holes}: ${CARD.slice(0, holes).join(" ")}`);
  await club.organiser.run("week close");
  await club.organiser.press(result, "Undo");
  expect(await club.organiser.table("rounds")).toMatchObject([{ date: "2026-06-04", gross: "78" }]);
});

test("a crash midway leaves nothing of an import, and its button still works", async () => {
  const path = scratch();
  const club = await startLeague({ at: NOW, path: path("live.db") });
  const before = await textOf(club.organiser, "all");
  const preview = await club.organiser.run("import", many);
  const [restarted] = await Promise.all([
    crashMidway(club, path("crashed.db")),
    club.organiser.press(preview, "Import"),
  ]);
  expect(await textOf(restarted.organiser, "all")).toBe(before);
  await restarted.organiser.press(preview, "Import");
  expect(stored(restarted)).toBe(MANY);
});

test("a crash midway through an undo finishes it", async () => {
  const path = scratch();
  const club = await startLeague({ at: NOW, path: path("live.db") });
  const before = await textOf(club.organiser, "all");
  const result = await club.organiser.run("import confirm:true", many);
  const [restarted] = await Promise.all([
    crashMidway(club, path("crashed.db")),
    club.organiser.press(result, "Undo"),
  ]);
  expect(await textOf(restarted.organiser, "all")).toBe(before);
});

test("a write that fails midway leaves nothing", async () => {
  const club = await startLeague({ at: NOW });
  const before = await textOf(club.organiser, "all");
  club.db.$client.exec(
    "create trigger fail before insert on rounds when new.date > '2020-02' begin select raise(abort, 'failed'); end",
  );
  expect(await club.organiser.refused("import confirm:true", many)).toContain("went wrong");
  expect(club.errors.splice(0)).toHaveLength(1);
  expect(await textOf(club.organiser, "all")).toBe(before);
});

test("midway, another league is answered and this one waits", async () => {
  const club = await startLeague({ at: NOW });
  const stranger = await otherLeague(club);
  const importing = club.organiser.run("import confirm:true", many);
  while (stored(club) === 0) await setImmediate();
  const user = { id: "Nora", name: "Nora", admin: false, maySetUp: true };
  const ask = (channelId) =>
    club.chats.terminal.host
      .receive({ id: channelId, place: { channelId }, user, input: { kind: "text", text: "help" } })
      .run()
      .then(() => stored(club));
  const [own, other] = await Promise.all([ask("golf"), ask("other"), importing]);
  expect(own).toBe(MANY);
  expect(other).toBeLessThan(MANY);
  expect(await stranger.table("rounds")).toEqual([]);
});
