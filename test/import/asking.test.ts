// The preview's reading, its questions, and the organiser's corrections.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { addDays } from "../../src/base/dates.js";
import { range } from "../../src/base/lists.js";
import { imports } from "../../src/db/schema/index.js";
import { addCourse, INDEXES, PARS, startClub, startLeague } from "../support/club.js";
import { scratchFolder } from "../support/scratch.js";
import { startChat } from "../support/terminal.js";
import { workbook } from "./reading/support.js";
import { CARD, csv, exported, fixture, labels, NOW, otherLeague, take } from "./support.js";

const start = (options = {}) => startLeague({ at: NOW, ...options });
const book = (sheets) => ({ name: "league.xlsx", bytes: workbook(sheets) });
const rows = (...lines) => lines.map((line) => line.split(","));
const stored = async (organiser) =>
  (await organiser.table("rounds")).map(({ player, date, gross }) => `${player} ${date} ${gross}`);

async function tap(organiser, message, ...pressed) {
  let last = message;
  for (const label of pressed) last = await organiser.press(last, label);
  return last;
}

describe("the preview", () => {
  test("shows what each sheet was taken for, its columns, and its first rounds", async () => {
    const { organiser } = await start();
    const { text } = await organiser.run(
      "import",
      book({
        Scores: rows("Golfer,Played,Score,Putts", "Ann,2026-05-14,81,30"),
        Table: rows("Pos,Player,Points", "1,Ann,30"),
      }),
    );
    expect(text).toContain('Player: "Golfer". Date: "Played". Gross: "Score". Not read: "Putts".');
    expect(text).toMatch(/Ann +14 May 2026 +81\n18 holes, Pine Hills \(White\)/);
    expect(text).toContain("Table: left out. It holds standings");
  });

  test("names an index that would move by more than three, and no other", async () => {
    const { organiser } = await start({ players: { Ann: 20, Sam: 9 } });
    const lines = ["07", "14", "21"].flatMap((day) => [`Ann,2026-05-${day},80`, `Sam,2026-05-${day},82`]);
    const preview = await organiser.run("import", csv("Player,Date,Gross", ...lines));
    expect(preview.text).toMatch(/1 index would move by more than three: Ann from 20.0 to \d/);
    await organiser.press(preview, "Import");
    expect(preview.text).toContain(`to ${(await organiser.table("players"))[0].index}.`);
  });

  test("a row of the course's pars is no round, whatever it is called", async () => {
    const { organiser } = await start();
    const file = csv(`Name,${range(1, 19)}`, `Standard,${PARS}`, `Ann,${CARD}`);
    expect((await take(organiser, file, "date:2026-05-14")).text).toContain("the course's pars");
    expect(await stored(organiser)).toEqual(["Ann 2026-05-14 78"]);
  });
});

describe("corrections", () => {
  const finnish = (day) =>
    csv("Kuka;Milloin;Tulos;Tasoitettu", `Aino Koski;${day}.5.2026;91;73`, `Eero Laine;${day}.5.2026;85;74`);

  test("are remembered for the next file of that shape, in this league and after a move", async () => {
    const club = await start();
    const { organiser } = club;
    const asked = await organiser.run("import", finnish(14));
    expect(labels(asked)).not.toContain("Import");
    await tap(organiser, asked, 'Gross: "Tulos"', 'Names: "Kuka"', "Import");
    const next = await organiser.run("import", finnish(21));
    expect(next.text).toContain("earlier file were used again");
    expect(labels(await organiser.press(next, "Forget my earlier answers"))).toContain('Gross: "Tulos"');
    await organiser.press(next, "Import");
    expect(await stored(organiser)).toContain("Eero Laine 2026-05-21 85");

    const other = await otherLeague(club, "other", { course: true });
    expect(labels(await other.run("import", finnish(28)))).not.toContain("Import");
    const moved = await otherLeague(club, "moved");
    await take(moved, await exported(organiser, "all"));
    expect((await moved.run("import confirm:true", finnish(28))).text).toContain("2 new rounds");
  });

  test("are forgotten with an import that is undone", async () => {
    const { organiser } = await start();
    await tap(
      organiser,
      await organiser.run("import", finnish(14)),
      'Gross: "Tulos"',
      'Names: "Kuka"',
      "Import",
      "Undo",
    );
    expect(labels(await organiser.run("import", finnish(21)))).toContain('Gross: "Tulos"');
  });

  test("can give a column another meaning than its heading", async () => {
    const { organiser } = await start();
    const preview = await organiser.run("import", csv("Player,Date,Score,Raw", "Ann,2026-05-14,72,90"));
    await tap(organiser, preview, "D: Raw", "Gross strokes", "Import");
    expect(await stored(organiser)).toEqual(["Ann 2026-05-14 90"]);
  });

  test("rescue a file that was refused", async () => {
    const { organiser } = await start();
    const file = csv(`2026-05-14,Ann Lee,7,${CARD}`);
    const refusal = await organiser.send({ kind: "text", text: "import" }, file);
    expect(refusal.refused).toBe(true);
    await tap(
      organiser,
      refusal,
      "Say what the columns are",
      "D: 4",
      "Hole 1, with 2 to 18 after it",
      "Import",
    );
    expect(await stored(organiser)).toEqual(["Ann Lee 2026-05-14 78"]);
  });

  test("skip a sheet, now and next time, until it is wanted again", async () => {
    const { organiser } = await start();
    const file = (day) =>
      book({
        League: rows("Player,Date,Gross", `Ann,2026-05-${day},81`),
        Practice: rows("Player,Date,Gross", "Ann,2026-05-01,99"),
      });
    await tap(organiser, await organiser.run("import", file(14)), "Practice", "Skip it", "Import");
    const next = await organiser.run("import", file(21));
    expect(next.text).toContain("Practice: skipped.");
    expect(await stored(organiser)).toEqual(["Ann 2026-05-14 81"]);
    await tap(organiser, next, "Practice", "Read it", "Import");
    expect(await stored(organiser)).toHaveLength(3);
  });
});

describe("questions", () => {
  test("one form takes the first week's date and the course's rating", async () => {
    const { organiser } = await start();
    const file = (...more) =>
      csv("Week,Player,Course,Gross", "3,Ann,Elm Park,88", "5,Ann,Elm Park,91", ...more);
    const { form } = await organiser.press(await organiser.run("import", file()), "Give the date and rating");
    expect(form.fields).toMatchObject([{ label: "Date of week 3" }, { value: "Elm Park: " }]);
    const slip = await organiser.submit(form, { date: "2026-05-07", rating: "Elm Park: 70.4" });
    expect(slip.text).toContain("no rating and slope");
    await organiser.press(
      await organiser.submit(form, { date: "2026-05-07", rating: "Elm Park: 70.4/128" }),
      "Import",
    );
    expect(await organiser.table("rounds")).toMatchObject([
      { date: "2026-05-07", course: "Elm Park", rating: "70.4", slope: "128" },
      { date: "2026-05-21" },
    ]);
    await tap(
      organiser,
      await organiser.run("import", file("6,Ann,Elm Park,85")),
      "7 May 2026, as before",
      "Import",
    );
    expect(await stored(organiser)).toEqual(["Ann 2026-05-07 88", "Ann 2026-05-21 91", "Ann 2026-05-28 85"]);
  });

  test("no date is asked for, or taken, where it would put a season on one day", async () => {
    const { organiser } = await start();
    const file = { ...csv("Player,Gross", "Ann,88", "Ann,91", "Ann,85"), name: "export 2026-05-14.csv" };
    for (const options of ["", "date:2026-05-14"]) {
      const preview = await organiser.run(`import ${options}`, file);
      expect(preview.text).toContain("Ann has 3 rounds here");
      expect(labels(preview)).toEqual([]);
    }
  });

  test("a course under another name is matched by a tap", async () => {
    const { organiser } = await start();
    const preview = await organiser.run("import", csv("Player,Date,Course,Gross", "Ann,2026-05-14,PH,88"));
    await tap(organiser, preview, "It is Pine Hills", "Import");
    expect(await organiser.table("rounds")).toMatchObject([{ course: "Pine Hills", tee: "White" }]);
  });

  test("the tee that is chosen is only for those who have no usual one", async () => {
    const { organiser } = await start();
    for (const tee of ["Red", "Blue"]) await organiser.run(addCourse({ tee }));
    await take(organiser, csv("Name,Tee", "Ann,Red"));
    const preview = await organiser.run(
      "import",
      csv("Player,Date,Gross", "Ann,2026-05-14,88", "Sam,2026-05-14,80"),
    );
    await tap(organiser, preview, "Blue", "Import");
    expect(await organiser.table("rounds")).toMatchObject([{ tee: "Red" }, { tee: "Blue" }]);
  });

  test("two sheets that disagree are not both imported", async () => {
    const { organiser } = await start();
    const sheet = (ann, sam) => rows("Player,Date,Score", `Ann,2026-05-14,${ann}`, `Sam,2026-05-14,${sam}`);
    const file = book({ Prizes: sheet(72, 74), Cards: sheet(88, 91) });
    expect(await organiser.refused("import confirm:true", file)).toContain("Which are the gross scores?");
    await tap(organiser, await organiser.run("import", file), 'Use "Cards"', "Import");
    expect(await stored(organiser)).toEqual(["Ann 2026-05-14 88", "Sam 2026-05-14 91"]);
  });

  test("sheets that may be named for players are asked about", async () => {
    const { organiser } = await start();
    const file = book({ Ann: rows("Date,Score", "2026-05-14,88"), Sam: rows("Date,Score", "2026-05-21,91") });
    await tap(organiser, await organiser.run("import", file), "Players", "Import");
    expect(await stored(organiser)).toEqual(["Ann 2026-05-14 88", "Sam 2026-05-21 91"]);
  });
});

test("a zip of 70 weekly results comes into a new league with a command and two taps", async () => {
  const { organiser } = await startClub({ at: NOW });
  await organiser.run("setup");
  const week = (n) => {
    const nine = (figures) => figures.slice(9 * (n % 2), 9 * (n % 2) + 9);
    const [year, month, day] = addDays("2024-05-02", 7 * n).split("-");
    const lines = [
      `Results for Round #${n + 1} - ${month}/${day}/${year} | Elm Park - ${n % 2 ? "Back" : "Front"}`,
      `Hole,${nine(range(1, 19))}`,
      `Handicap,${nine(INDEXES)}`,
      `Par,${nine(PARS)}`,
      ...["Blue (M) 35.9/131", "White (M) 34.8/125"].map(
        (tee) => `${tee},${nine(PARS.map((par) => par * 90))}`,
      ),
      ...range(0, 12).map(
        (p) => `"LEE, ANN${"ABCDEFGHIJKL"[p]}",${nine(CARD.map((score, h) => score + ((n + p + h) % 3)))}`,
      ),
    ];
    return [`season/results (${n}).csv`, strToU8(lines.join("\n"))];
  };
  const zip = { name: "all.zip", bytes: zipSync(Object.fromEntries(range(0, 70).map(week))) };
  const result = await tap(organiser, await organiser.run("import", zip), "White", "Import");
  expect(result.text).toContain("840 new rounds, from 2 May 2024 to 28 Aug 2025");
  expect((await organiser.run("import", zip)).text).toContain("840 are in the league already");
  await organiser.press(result, "Undo");
  expect(await organiser.table("rounds")).toEqual([]);
});

test("of an app's export, only the golf is stored, and its evening stays on its day", async () => {
  const { organiser, db } = await start({
    settings: "timezone:America/Los_Angeles",
    course: { name: "Birch Hollow" },
  });
  const json = JSON.parse(fixture("home-made/18-app-json-a.json").bytes.toString());
  json.myData.accountData = { email: "ida@example.com" };
  json.myData.activityData.rounds[0].timestamp = Date.parse("2026-05-15T01:00Z");
  const bytes = Buffer.from(JSON.stringify(json));
  const preview = await organiser.run("import", { name: "archive.json", bytes });
  await organiser.run("import", {
    name: "archive.zip",
    bytes: zipSync({ "a.json": bytes, "friends.json": strToU8('["ida@example.com"]') }, { level: 0 }),
  });
  const kept = db.select().from(imports).all();
  expect(kept).toHaveLength(2);
  for (const upload of kept) expect(upload.bytes?.toString()).not.toMatch(/example\.com|friends/);
  await organiser.press(preview, "Import");
  expect(await stored(organiser)).toEqual(["Olive 2026-05-14 87"]);
});

test("in the terminal, the form for what a file lacks names each course, and works", async () => {
  const path = join(scratchFolder(), "scores.csv");
  writeFileSync(path, "Player,Week,Course,Gross\nAnn,1,Elm Park,91\nAnn,2,Oak,88");
  const chat = await startChat();
  await chat.type("/golf setup", `!attach ${path}`, "/golf import");
  expect((await chat.attempt("!press Give the date and rating")).text).toMatch(/rating: .*Elm Park/);
  await chat.type('!fill rating:"Elm Park: 70.4/128; Oak: 70.4/128" date:2020-05-07', "!press Import");
  expect(await chat.table("rounds")).toMatchObject([
    { course: "Elm Park" },
    { course: "Oak", date: "2020-05-14" },
  ]);
});
