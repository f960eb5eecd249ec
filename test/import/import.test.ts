import { describe, expect, test } from "vitest";
import { checkLayouts } from "../checks/imports.js";
import { addCourse, INDEXES, PARS, startClub, startLeague, startWeek } from "../support/club.js";
import { FIXTURES } from "./reading/support.js";
import { CARD, csv, exported, fixture, HOLES, labels, NOW, otherLeague, take, textOf } from "./support.js";

const TOTALS = "Player,Date,Gross";
const start = (options = {}) => startLeague({ at: NOW, ...options });

test("every sample layout gives its rounds", async () => {
  const checks = await checkLayouts(FIXTURES);
  expect(checks.filter(({ ok }) => !ok)).toEqual([]);
  expect(checks).toHaveLength(9);
});

describe("the preview", () => {
  const file = csv(TOTALS, "ann lee,2026-05-14,81", "Sam Robb,2026-05-21,90", "Pat,2026-05-21,lots");

  test("says what was understood, changes nothing, and imports the usable rows", async () => {
    const { organiser } = await start({ players: { "Ann Lee": 5, "Sam Rob": 9 } });
    const preview = await organiser.run("import", file);
    for (const part of [
      "2 new rounds, from 14 May 2026 to 21 May 2026",
      "1 matched: Ann Lee. 1 new: Sam Robb.",
      "Is Sam Robb the same as Sam Rob?",
      "taken to be at Pine Hills",
      'Line 4: "lots" is not a total',
    ])
      expect(preview.text).toContain(part);
    expect(await organiser.table("rounds")).toEqual([]);

    expect(labels(await organiser.press(preview, "Import"))).toContain("Undo");
    expect(await organiser.table("rounds")).toMatchObject([
      { player: "Ann Lee", gross: "81", course: "Pine Hills", differential: "9.0" },
      { player: "Sam Robb", gross: "90" },
    ]);
    expect((await organiser.press(preview, "Import")).text).toContain("imported already");
    expect(await organiser.table("players")).toHaveLength(3);
  });

  test("confirm refuses a file with a faulty row, and offers the preview", async () => {
    const { organiser } = await start();
    const refusal = await organiser.send({ kind: "text", text: "import confirm:true" }, file);
    expect(refusal).toMatchObject({ refused: true, text: expect.stringContaining("Line 4") });
    expect(await organiser.table("players")).toEqual([]);
    expect(labels(await organiser.press(refusal, "Preview"))).toEqual(["Import"]);
  });

  test("a long list of faults comes as a file", async () => {
    const { organiser } = await start();
    const preview = await organiser.run("import", csv(TOTALS, ...Array(30).fill("Ann,2026-05-14,lots")));
    expect(preview.text).toContain("Also 29 other rows");
    expect(Buffer.from(preview.file.bytes).toString()).toContain('Line 31: "lots"');
    expect(labels(preview)).toEqual([]);
  });

  test("without a file there is a form, whose fields supply what the file lacks", async () => {
    const { organiser } = await start();
    const { form } = await organiser.send({ kind: "text", text: "import confirm:true" });
    expect(await organiser.refused("import")).toContain("file");
    expect(form.fields[0]).toMatchObject({ type: "file", required: true });
    await organiser.submit(form, { date: "14 May" }, csv("Player,Gross", "Ann,81"));
    expect(await organiser.table("rounds")).toMatchObject([{ player: "Ann", date: "2026-05-14" }]);
  });

  test("day or month first is asked, and the answer holds for the import", async () => {
    const { organiser } = await start();
    const file = csv(TOTALS, "Ann,03/04/2026,81");
    const question = await organiser.send({ kind: "text", text: "import" }, file);
    expect(labels(question)).toEqual(["Day first", "Month first"]);
    await organiser.press(await organiser.press(question, "Day first"), "Import");
    await organiser.run("import order:mdy confirm:true", file);
    expect(await organiser.table("rounds")).toMatchObject([{ date: "2026-03-04" }, { date: "2026-04-03" }]);
  });

  test("only this league's organisers can use its buttons, or export", async () => {
    const club = await start();
    const stranger = await otherLeague(club);
    const preview = await club.organiser.run("import", file);
    for (const person of [club.as("Ann"), stranger])
      expect((await person.press(preview, "Import")).refused).toBe(true);
    const result = await club.organiser.press(preview, "Import");
    for (const person of [club.as("Ann"), stranger])
      expect((await person.press(result, "Undo")).refused).toBe(true);
    await club.as("Ann").refused("export all");
    expect(await club.organiser.table("rounds")).toHaveLength(2);
  });
});

describe("players", () => {
  test("a file that names nobody is the importer's, or the named player's", async () => {
    const { organiser } = await start({ players: { "Sam Rob": 9 } });
    await take(organiser, fixture("ghin-paste.txt"));
    await take(organiser, fixture("ghin-paste.txt"), "player:sam");
    await take(organiser, fixture("ghin-paste.txt"), 'player:"Pat New"');
    await organiser.run("round 85");
    expect((await organiser.table("players")).map(({ player, rounds }) => [player, rounds])).toEqual([
      ["Sam Rob", "2"],
      ["Olive", "3"],
      ["Pat New", "2"],
    ]);
  });

  test("the importer's rounds never go to somebody else of their name", async () => {
    const club = await start();
    await club.as("Olive", { id: "other" }).run("join");
    expect(await club.organiser.refused("import", fixture("ghin-paste.txt"))).toContain("Say whose");
  });

  test("two players of one name are told apart by number", async () => {
    const club = await start();
    for (const id of ["a", "b"]) await club.as("Sam", { id }).run("join");
    const result = await take(club.organiser, csv(TOTALS, "Sam,2026-05-14,81", "Sam (2),2026-05-14,90"));
    expect(result.text).toContain("Line 2: Several players are called Sam");
    expect(await club.organiser.table("rounds")).toMatchObject([{ player: "Sam (2)", gross: "90" }]);
  });

  test("a roster fills blanks, and leaves what the league has", async () => {
    const { organiser } = await start({ players: { Ann: 5, Sam: null } });
    const result = await take(organiser, csv("Name,Index", "Ann,7", "Sam,+1.2", "Pat,20"));
    expect(result.text).toContain("other details for Ann");
    expect((await organiser.table("players")).map((row) => row.index)).toEqual(["5.0", "-1.2", "20.0"]);
  });
});

describe("courses", () => {
  test("a roster's tee is matched to the league's, or pointed out", async () => {
    const { organiser } = await start();
    const preview = await organiser.run("import", csv("Name,Index,Tee", "Ann,7,Whites.", "Sam,8,Gold"));
    expect(preview.text).toContain('No course has a "Gold" tee');
    await organiser.press(preview, "Import");
    expect(await organiser.table("players")).toMatchObject([{ tee: "White" }, { tee: "Gold" }]);
  });

  test("a nine after the course's name is passed over only for a round on that nine", async () => {
    const { organiser } = await start();
    const rows = ["back", "front"].map((nine) => `Ann,2026-05-14,44,Pine Hills Back,${nine}`);
    expect((await take(organiser, csv(`${TOTALS},Course,Nine`, ...rows))).text).toContain("Line 3");
    expect(await organiser.table("rounds")).toMatchObject([{ course: "Pine Hills", nine: "back" }]);
  });

  test("a tee that the league has is kept, and the difference is said", async () => {
    const { organiser } = await start();
    expect((await organiser.run("import confirm:true", fixture("courses.csv"))).text).toContain(
      "other figures for Pine Hills (White)",
    );
    expect(await organiser.table("courses")).toMatchObject([{ rating: "72.0" }]);
  });

  test.each([
    ["PINE HILLS G.C.,white tees,,", { course: "Pine Hills", tee: "White", rating: "72.0" }],
    ["Pine Hills,,69.1,120", { course: "Pine Hills", tee: "Red", rating: "69.1" }],
    ["Pine Hills,White,71.5,125", { tee: "White", rating: "71.5", slope: "125" }],
    ["Pine Hills,Gold,73.5,135", { course: "Pine Hills", tee: "Gold", rating: "73.5" }],
    ["Pine,,66,105", { course: "Pine", tee: "", rating: "66.0" }],
    [",,66,105", { course: "", rating: "66.0" }],
  ])("%s", async (cells, round) => {
    const { organiser } = await start();
    await organiser.run(addCourse({ tee: "Red", rating: "69.1/120" }));
    await take(organiser, csv(`${TOTALS},Course,Tee,Rating,Slope`, `Ann,2026-05-14,81,${cells}`));
    expect(await organiser.table("rounds")).toMatchObject([round]);
    expect(await organiser.table("courses")).toHaveLength(2);
  });

  test.each([
    ["Pine Hils,", "Did you mean Pine Hills?"],
    ["Pine Hills,Whte", "Did you mean White?"],
    [",", "the league has several"],
  ])("%s is a fault", async (cells, cause) => {
    const { organiser } = await start();
    await organiser.run(addCourse({ name: "Brook" }));
    const file = csv(`${TOTALS},Course,Tee`, `Ann,2026-05-14,81,${cells}`);
    expect(await organiser.refused("import confirm:true", file)).toContain(cause);
  });

  test("a correction to a tee reaches imported rounds", async () => {
    const { organiser } = await start();
    await take(organiser, csv(`${TOTALS},Rating,Slope`, "Ann,2026-05-14,81,72,113"));
    await organiser.run(addCourse({ rating: "70/113" }));
    expect(await organiser.table("rounds")).toMatchObject([{ differential: "11.0" }]);
  });

  test("a card in the file becomes the course", async () => {
    const { organiser } = await startClub({ at: NOW });
    await organiser.run("setup");
    const lengths = PARS.map((par) => par * 90);
    const card = [
      `Hole,${HOLES}`,
      `Par,${PARS}`,
      `Handicap,${INDEXES}`,
      `Blue 71.0/125,${lengths}`,
      `Ann,${CARD}`,
    ];
    await take(organiser, csv(...card), "course:Brook date:2026-05-14");
    expect(await organiser.table("courses")).toMatchObject([
      { course: "Brook", tee: "Blue", rating: "71.0", si2: "3" },
    ]);
    expect(await organiser.table("rounds")).toMatchObject([{ course: "Brook", tee: "Blue", gross: "78" }]);
  });

  test("a par row keeps a card off the wrong nine", async () => {
    const { organiser } = await start();
    const file = csv(`Player,${HOLES.slice(0, 9)}`, `Par,${PARS.slice(9)}`, `Ann,${CARD.slice(9)}`);
    expect(await organiser.refused("import date:2026-05-14 confirm:true", file)).toContain("pars fit none");
    await take(organiser, file, "date:2026-05-14 nine:back");
    expect(await organiser.table("rounds")).toMatchObject([{ nine: "back", h10: "5", h1: "" }]);
  });
});

describe("bare totals", () => {
  const totals = (...scores) => csv(TOTALS, ...scores.map((score, n) => `P${n},2026-05-14,${score}`));

  test.each([[[44, 51, 66]], [[64]], [[48, 73]]])("%j are not taken as eighteens", async (scores) => {
    const { organiser } = await start();
    const preview = await organiser.run("import", totals(...scores));
    expect(labels(preview)).toEqual(["Front nine", "Back nine", "Eighteen holes"]);
    await organiser.press(await organiser.press(preview, "Back nine"), "Import");
    expect(await organiser.table("rounds")).toMatchObject(
      scores.map(() => ({ nine: "back", rating: "36.0" })),
    );
  });

  test.each([
    ["", [36, 31, 29], "points"],
    ["nine:front", [36, 31, 29], "points"],
    ["nine:both", [44], "too low"],
    ["nine:front", [44, 91], "91 looks like eighteen"],
  ])("%s %j is refused", async (option, scores, cause) => {
    const { organiser } = await start();
    expect(await organiser.refused(`import confirm:true ${option}`, totals(...scores))).toContain(cause);
  });
});

test("an eighteen's rating does not make an eighteen of a poor nine among nines", async () => {
  const { organiser } = await start();
  const file = (...scores) =>
    csv(`${TOTALS},Rating,Slope`, ...scores.map((score) => `Ann,2026-05-14,${score},70,120`));
  expect((await take(organiser, file(44, 66, 90))).text).toContain("Line 3: 66 may be for nine holes");
  await take(organiser, file(69, 90));
  expect((await organiser.table("rounds")).map(({ gross }) => gross)).toEqual(["90", "69"]);
});

test("the nine option says which nine a total of nine holes is for", async () => {
  const { organiser } = await start();
  await take(organiser, csv(`${TOTALS},Holes`, "Ann,2026-05-14,44,9", "Ann,2026-05-21,88,18"), "nine:back");
  expect(await organiser.table("rounds")).toMatchObject([{ nine: "back" }, { nine: "both" }]);
});

describe("a repeat", () => {
  const cards = (...rows) => csv(`Player,Date,${HOLES}`, ...rows.map((card) => `Ann,2026-06-04,${card}`));
  const other = CARD.map((score) => score + 1);

  test("adds nothing, while rounds of one day stay apart", async () => {
    const { organiser } = await start();
    expect((await take(organiser, cards(CARD, other, CARD))).text).toMatch(/identical.*line 4/);
    const again = await organiser.run("import confirm:true", cards(CARD, other, CARD));
    expect(again.text).toContain("3 are in the league already");
    expect(again.text).not.toContain("identical");
    await take(organiser, cards(other, other));
    expect((await organiser.table("rounds")).map(({ gross }) => gross)).toEqual(["78", "96", "78", "96"]);
  });

  test("knows a closed week's card, with a slip or as a total, and our own export", async () => {
    const club = await startWeek({
      at: NOW,
      open: "nine:both",
      players: { Ann: 5, Sam: 9, Pat: 12, Lee: 3 },
    });
    const { organiser } = club;
    await club.as("Ann").say(CARD.join(" "));
    await club.as("Sam").say("4 5 3");
    await club.as("Pat").say("1: x");
    await organiser.run("week close");
    const before = await textOf(organiser, "rounds");
    expect(await organiser.table("rounds")).toHaveLength(3);
    for (const file of [cards(CARD), cards(CARD.with(0, 5)), csv(TOTALS, "Ann,2026-06-04,78")]) {
      expect((await organiser.run("import confirm:true", file)).text).toContain("1 is in the league already");
    }
    for (const what of ["rounds", "players", "courses", "all"]) {
      expect((await organiser.run("import confirm:true", await exported(organiser, what))).text).toContain(
        "Nothing to import",
      );
    }
    expect(await textOf(organiser, "rounds")).toBe(before);
    await take(organiser, cards(CARD, other));
    expect(await organiser.table("rounds")).toHaveLength(4);
  });

  test("adds nothing once the course has been added", async () => {
    const { organiser } = await start();
    await take(organiser, fixture("totals.csv"));
    await organiser.run(addCourse({ name: "Oak Ridge", rating: "71.9/131" }));
    expect((await organiser.run("import", fixture("totals.csv"))).text).toContain(
      "2 are in the league already",
    );
  });

  test("follows a player who has been merged or renamed", async () => {
    const { organiser } = await start({ players: { Robert: 5 } });
    const rows = [TOTALS, "Bob,2026-05-14,81", "Liz,2026-05-14,90"];
    await take(organiser, csv(...rows));
    await organiser.run("player merge player:Bob into:Robert");
    await organiser.run("player edit player:Liz name:Elizabeth");
    expect((await take(organiser, csv(...rows, "Bob,2026-05-21,83"))).text).toContain("1 new round");
    expect(await organiser.table("players")).toMatchObject([
      { player: "Robert", rounds: "2" },
      { player: "Elizabeth", rounds: "1" },
    ]);
  });

  test("sent twice at once counts once", async () => {
    const { organiser } = await start();
    await Promise.all([1, 2].map(() => organiser.run("import confirm:true", cards(CARD))));
    expect(await organiser.table("rounds")).toHaveLength(1);
  });
});
