import { describe, expect, it } from "vitest";
import { csv, otherLeague, textOf } from "../../import/support.js";
import { addCourse, startLeague, startWeek } from "../../support/club.js";

const NINE = "4 5 3 4 4 4 4 3 5";
const column = async (club, name) => (await club.organiser.table("rounds")).map((row) => row[name]);
const latestChange = async (club) => /Change (\d+)/.exec((await club.organiser.run("changes")).text)[1];
const putBackLatest = async (club) => club.organiser.run(`changes undo:${await latestChange(club)}`);

async function withRounds() {
  const club = await startLeague({ players: { Ann: null, Bob: null } });
  for (const [n, total] of [76, 77, 78, 95, 96, 97].entries())
    await club.as("Ann").run(`round ${total} date:2026-04-0${n + 1}`);
  return club;
}

describe("the history", () => {
  it("shows anyone who changed what, when, and from what", async () => {
    const club = await withRounds();
    const [ann, bob] = [club.as("Ann"), club.as("Bob")];
    await ann.run("rounds round:1 delete:true");
    await club.organiser.run("rounds round:2 scores:99");
    await ann.run('rounds round:3 course:"Pine Hills" rating:55/55');
    await ann.run("join index:24 tee:White");

    const list = await bob.run("rounds player:Ann");
    expect(list.text).toMatch(/78 ! [\s\S]*99 c [\s\S]*4 changes, and 1 deleted round/);
    expect((await bob.run("stats player:Ann")).text).toContain("4 changes");
    const { text } = await bob.press(list, "History");
    expect(text).toContain("by Ann\nStarting index none → 24.0; tee none → White.");
    expect(text).toContain("rating the tee's → 55.0/55. Index 6.0 → 23.0.");
    expect(text).toContain("Thu 7 May 12:00, by Olive\nRound 2 of 2 Apr 2026 corrected: score 77 → 99.");
    expect(text).toContain("Round 1 deleted: 76 at Pine Hills (White) on 1 Apr 2026. Index 3.5 → 5.0.");
    expect((await bob.run("rounds round:2")).text).toContain("77 → 99");
    expect((await bob.run("changes player:Bob")).text).toContain("Nothing");
  });

  it.each([
    ["Ann", "rounds round:1 delete:true"],
    ["Ann", "rounds round:1 scores:99 date:2026-05-01 pcc:2"],
    ["Ann", "rounds round:1 course:Elsewhere rating:60/100"],
    ["Ann", 'join name:"Ann Lee" index:3 tee:White'],
    ["Olive", "player edit Ann pinned:20 guest:true"],
    ["Olive", "player remove Ann"],
    ["Olive", addCourse({ rating: "60/100" })],
    ["Olive", "course rerate name:Pine rating:60/100 from:2026-04-03"],
  ])("lets only an organiser put back what %s did with: %s", async (who, line) => {
    const club = await withRounds();
    const tables = async () => [
      await textOf(club.organiser, "rounds"),
      await textOf(club.organiser, "players"),
    ];
    const before = await tables();
    await club.as(who).run(line);
    expect(await tables()).not.toEqual(before);
    const id = await latestChange(club);
    expect(await club.as("Bob").refused(`changes undo:${id}`)).toMatch(/Only an organiser/);
    expect((await club.organiser.run(`changes undo:${id}`)).text).toMatch(/is put back[\s\S]*by Olive/);
    expect(await tables()).toEqual(before);
    expect(await club.organiser.refused(`changes undo:${id}`)).toMatch(/already/);
  });

  it("keeps to its league and to the player named", async () => {
    const club = await withRounds();
    expect(await club.organiser.refused("rounds player:Bob round:1 delete:true")).toMatch(/Ann's, not Bob's/);
    expect(await club.organiser.refused("rounds player:Bob round:1 scores:80")).toMatch(/Ann's, not Bob's/);
    expect((await club.organiser.run("rounds player:Ann round:1 delete:true")).text).toContain(
      "record of Ann",
    );
    expect(await club.organiser.refused("changes player:Bob undo:1")).toMatch(/not to the record of Bob/);
    const stranger = await otherLeague(club);
    expect(await stranger.refused("changes undo:1")).toMatch(/no change 1/);
    expect((await stranger.run("changes")).text).toContain("No record");
  });

  it("pages, and moves with the league", async () => {
    const club = await withRounds();
    for (let total = 80; total < 92; total++) await club.as("Ann").run(`rounds round:1 scores:${total}`);
    const older = await club.as("Bob").press(await club.as("Bob").run("changes player:Ann"), "Older");
    expect(older.text.match(/\d+ → \d+(?=\.\s|\.$)/g)).toEqual(["80 → 81", "76 → 80"]);

    const { file } = await club.organiser.run("export all");
    const moved = club.as("Nora", { channel: "new" });
    await moved.run("setup");
    await moved.run("import confirm:true", file);
    expect(await textOf(moved, "all")).toBe(await textOf(club.organiser, "all"));
    const { text } = await moved.run("changes player:Ann");
    expect(text).toMatch(/by Ann\nRound 7 .* 90 → 91/);
    await moved.run(`changes undo:${/Change (\d+)/.exec(text)[1]}`);
    expect((await moved.table("rounds"))[0].gross).toBe("90");
  });

  it("has a change of system or formula, in everybody's history", async () => {
    const club = await withRounds();
    for (const line of ["rules handicap last:4 best:3", "rules handicap best:2 most:18"])
      await club.organiser.run(line);
    expect((await club.as("Bob").run("changes player:Ann")).text).toMatch(
      /formula best:3 most:none → best:2 most:18.0[\s\S]*system whs → league/,
    );
  });

  it("has the undoing of an import that had stood", async () => {
    const club = await withRounds();
    const result = await club.organiser.run(
      "import confirm:true",
      csv("Player,Date,Gross", "Ann,2026-03-01,72"),
    );
    await club.jumpTo("2026-06-01T12:00Z");
    await club.organiser.press(result, "Undo");
    expect((await club.as("Ann").run("changes player:Ann")).text).toContain("An import undone, with 1 round");
  });
});

describe("a round's own rating", () => {
  it.each([
    ['90 course:"Pine Hills" rating:75/140', "!"],
    ["90 tee:White rating:72/114", "!"],
    ['45 course:"Pine Hills" nine:front rating:39/113', "F!"],
    ['45 course:"Pine Hills" nine:front rating:35.6/115', "Fr"],
    ['90 course:"Pine Hills" rating:72/113', "r"],
    ["90 course:Elsewhere rating:75/140", "r"],
  ])("%s is marked %s", async (typed, mark) => {
    const club = await startLeague();
    await club.as("Ann").run(`round ${typed}`);
    expect((await club.as("Ann").run("rounds")).text).toMatch(new RegExp(` \\d\\d ${mark} `));
    expect(club.post(/has rated a round/)?.pinged).toEqual(mark.endsWith("!") ? ["Olive"] : undefined);
  });

  it("gives way to the tee's when it is put back", async () => {
    const club = await startLeague();
    await club.as("Ann").run('round 90 course:"Pine Hills" rating:75/140');
    await putBackLatest(club);
    expect(await column(club, "differential")).toEqual(["18.0"]);
  });
});

describe("a new rating", () => {
  async function twoYears() {
    const club = await startLeague();
    for (const date of ["2025-07-01", "2026-04-30", "2026-05-01"])
      await club.as("Ann").run(`round 90 date:${date}`);
    return club;
  }

  it("holds from its day, for rounds logged before or after", async () => {
    const club = await twoYears();
    await club.organiser.run("course rerate name:Pine rating:70/113 from:2026-01-01");
    await club.organiser.run("course rerate name:Pine tee:White rating:69/125 from:2026-05-01");
    await club.as("Ann").run("round 90 date:2024-01-01");
    expect(await column(club, "differential")).toEqual(["18.0", "18.0", "20.0", "19.0"]);
    expect((await club.organiser.run("course list Pine")).text).toMatch(
      /Before 1 May 2026: 70.0.113\nBefore 1 Jan 2026: 72.0/,
    );
    await club.organiser.run(addCourse({ rating: "68/113" }));
    expect(await column(club, "differential")).toEqual(["18.0", "18.0", "20.0", "22.0"]);

    const moved = club.as("Nora", { channel: "new" });
    await moved.run("setup");
    await moved.run("import confirm:true", (await club.organiser.run("export all")).file);
    expect(await moved.table("rounds")).toEqual(await club.organiser.table("rounds"));
  });

  it("can be made of a correction, by a tap or a form", async () => {
    const club = await twoYears();
    const corrected = await club.organiser.run(addCourse({ rating: "70/113" }));
    expect(await column(club, "differential")).toEqual(["20.0", "20.0", "20.0"]);
    const { form } = await club.organiser.press(corrected, "From another day");
    await club.organiser.submit(form, { name: "Pine Hills", tee: "White", rating: "", from: "2026-05-01" });
    expect(await column(club, "differential")).toEqual(["18.0", "18.0", "20.0"]);
    await club.organiser.press(await club.organiser.run(addCourse({ rating: "69/113" })), "From today");
    expect(await column(club, "differential")).toEqual(["18.0", "18.0", "20.0"]);
  });

  it.each([
    ["tee:White rating:70/113 from:2026-06-01", /has not come yet/],
    ["tee:White rating:35/113 from:today", /not a rating for 18 holes/],
    ["tee:White rating:70 from:today", /needs its slope/],
    ["tee:White rating:72/113 from:today", /already/],
    ["rating:70/113 from:today", /White or Red/],
    ["from:today", /Give the new rating/],
  ])("refuses %s", async (options, cause) => {
    const club = await twoYears();
    await club.organiser.run(addCourse({ tee: "Red" }));
    expect(await club.organiser.refused(`course rerate name:Pine ${options}`)).toMatch(cause);
  });
});

describe("a league card", () => {
  async function closed() {
    const club = await startWeek({ players: { Ann: 10, Bob: 10 } });
    for (const name of ["Ann", "Bob"]) await club.as(name).say(NINE);
    await club.organiser.run("week close");
    return club;
  }

  it("counts as part of a fuller round, whose owner cannot change its holes or take it away", async () => {
    const club = await closed();
    const ann = club.as("Ann");
    const grosses = async () =>
      (await club.organiser.table("rounds")).flatMap(({ player, gross }) => (player === "Ann" ? gross : []));
    const logged = await ann.run(`round 9 9 3 4 4 4 4 3 5 ${NINE}`);
    expect([logged.text.includes("Holes 1-9"), await grosses()]).toEqual([true, ["72"]]);
    await club.organiser.run('score scores:"1: 6" player:Ann date:today');
    expect(await grosses()).toEqual(["74"]);
    await ann.press(logged, "Undo");
    expect(await grosses()).toEqual(["38"]);
    await ann.run("rounds round:3 delete:false");
    expect(await grosses()).toEqual(["74"]);
    await ann.run("rounds round:3 date:2026-05-01");
    expect(await grosses()).toEqual(["74", "38"]);
    expect(await ann.refused(`rounds round:3 date:today scores:"6 5 3 4 4 4 4 3 5"`)).toMatch(/would repeat/);
  });

  it("is still there when a round that version 0.1.0 let replace it is deleted", async () => {
    const club = await closed();
    await club.as("Ann").run(`round ${NINE} ${NINE}`);
    club.db.$client.exec("delete from rounds where deleted");
    await club.as("Ann").run("rounds round:3 delete:true");
    expect(await column(club, "gross")).toEqual(["36", "36"]);
  });

  it("counts once when the league has only its total", async () => {
    const club = await startLeague({ players: { Ann: 10, Bob: 10 } });
    const week = ["week open nine:front", "in Ann", "in Bob", "week pair"];
    for (const line of ["rules play teams:none", ...week, `score Ann ${NINE}`, `score Bob ${NINE}`])
      await club.organiser.run(line);
    club.db.$client.exec("update readings set marks = '[]', total = 32 + 4 * message_id");
    await club.organiser.run("week close");
    for (const line of ["round 36", `round ${NINE}`])
      expect((await club.as("Ann").run(line)).text).toContain("already");
    const fuller = await club.as("Ann").run(`round ${NINE} ${NINE}`);
    expect(await column(club, "gross")).toEqual(["40", "72"]);
    await club.as("Ann").press(fuller, "Undo");
    expect((await column(club, "gross")).sort()).toEqual(["36", "40"]);
  });

  it("is logged for a player who left the roster before the close", async () => {
    const club = await startWeek({ players: { Ann: 10, Bob: 10 } });
    for (const name of ["Ann", "Bob"]) await club.as(name).say(NINE);
    await club.as("Ann").run("player remove erase:false");
    await club.organiser.run("week close");
    expect((await club.as("Ann").run("join")).text).toContain("1 round");
  });

  it.each(["out player:Bob", 'week swap players:"Bob, Lee"'])("leaves with its player: %s", async (line) => {
    const club = await closed();
    for (const step of ["player add Lee", "week reopen", "score scores:clear player:Bob", line])
      await club.organiser.run(step);
    expect(await column(club, "player")).toEqual(["Ann"]);
    expect((await club.as("Ann").run("changes player:Bob")).text).toMatch(
      /by Olive\nLeague card taken out.*36/,
    );
  });
});

describe("going and coming back", () => {
  it("keeps the index and tee of the draw, also in a league that has moved", async () => {
    const club = await startWeek({ players: { Ann: 12, Bob: 12, Cy: 12, Di: 12 } });
    await club.organiser.run(addCourse({ tee: "Black", rating: "76/150" }));
    const drawn = async (organiser) => (await organiser.table("teams")).find((row) => row.player === "Ann");
    const before = await drawn(club.organiser);
    for (const line of ["join index:54 tee:Black", "out"]) await club.as("Ann").run(line);
    const moved = club.as("Nora", { channel: "new" });
    await moved.run("setup");
    await moved.run("import confirm:true", (await club.organiser.run("export all")).file);
    await moved.run("in player:Ann");
    await club.as("Ann").run("in");
    expect([await drawn(club.organiser), await drawn(moved)]).toEqual([before, before]);
  });

  it("tells organisers what an erased player had, and puts it back by a tap", async () => {
    const club = await startLeague({ players: { Ann: 12 } });
    await club.organiser.run("player edit Ann pinned:+1.5 guest:true");
    for (const line of ["player remove erase:true", "join index:54"]) await club.as("Ann").run(line);
    const told = club.post(/joined again, with starting index 54.0.*pinned index \+1.5 and were a guest/);
    expect(told.pinged).toEqual(["Olive"]);
    expect((await club.organiser.press(told, "As they were")).text).toContain("pinned index +1.5, guest");
  });

  it("sheds nothing unseen by linking to a second account", async () => {
    const club = await startLeague({ players: { Ann: 5, Annie: 40 } });
    await club.organiser.run("player edit Ann guest:true");
    const [line] = /link code:\w+/.exec((await club.as("Annie").run("link")).text);
    await club.as("Ann").run(line);
    expect(await club.organiser.table("players")).toMatchObject([{ player: "Annie", guest: "true" }]);
    expect(club.post(/Ann has linked accounts with Annie/).pinged).toEqual(["Olive"]);
  });
});

it("putting back the starting index of a record that was merged in leaves the player's own", async () => {
  const { organiser } = await startLeague();
  for (const line of ["player add Hal index:14", "player add Harry index:8", "player merge Harry into:Hal"])
    await organiser.run(line);
  expect(await organiser.refused("changes undo:2")).toContain(
    "now has the starting index 14.0, and not the 8.0",
  );
  expect((await organiser.run("changes undo:1")).text).toContain("14.0 → none");
});
