import { describe, expect, it } from "vitest";
import { addCourse, startClub, startLeague, startWeek } from "../../support/club.js";

const NINE = "4 5 3 4 6 4 5 3 4";
const column = async (club, name) => (await club.organiser.table("rounds")).map((row) => row[name]);

describe("logging a round", () => {
  it("joins the player, answers with the figures before and after, and can be undone", async () => {
    const club = await startLeague({ course: { rating: "70.4/128" } });
    const ann = club.as("Ann");
    for (const [day, total] of [
      [1, 90],
      [2, 88],
    ])
      await ann.run(`round ${total} date:2026-05-0${day}`);
    const reply = await ann.run("round 84");
    expect(reply.text).toMatch(
      /Ann: 84 at Pine Hills \(White\), 18 holes, Thu 7 May\.\nDifferential 12\.0 \(70\.4\/128\)\.\nIndex ~13\.5 → 10\.0\nSpread ~4\.0 → ~3\.8/,
    );
    expect((await club.as("Bob").press(reply, "Undo")).text).toMatch(/Only an organiser/);
    const undone = await ann.press(reply, "Undo");
    expect(await column(club, "gross")).toEqual(["90", "88"]);
    expect((await ann.press(reply, "Undo")).text).toMatch(/deleted already/);
    await ann.press(undone, "Bring it back");
    expect(await column(club, "gross")).toEqual(["90", "88", "84"]);
  });

  it.each([
    ["42/43", { gross: "85", rating: "72.0" }],
    ["84.0", { gross: "84" }],
    [NINE, { h1: "4", h10: "", gross: "38", rating: "36.0" }],
    [`${NINE} nine:back`, { h1: "", h10: "4" }],
    [`back ${NINE}`, { h1: "", h18: "4" }],
    ["43 nine:BACK", { gross: "43", nine: "back" }],
    [`${NINE} 15 4 4 3 6 5 4 4 x`, { h10: "15", h18: "x", adjusted: "86" }],
    [
      "91 course:Oak Ridge rating:71,9 slope:131 pcc:+1",
      { course: "Oak Ridge", rating: "71.9", pcc: "1", differential: "15.6" },
    ],
    ["45 rating:35.1/127", { nine: "front", differential: "17.6" }],
    ['84 course:“pine hills” tee:white date:"3 May"', { course: "Pine Hills", date: "2026-05-03" }],
  ])("reads %s", async (typed, row) => {
    const club = await startLeague();
    await club.as("Ann").run(`round ${typed}`);
    expect(await club.organiser.table("rounds")).toMatchObject([row]);
  });

  it.each([
    ["43", /front nine or the back/],
    ["8", /too low/],
    ["840", /too high/],
    ["-84", /too low/],
    ["84 nine:back rating:35/120 slope:121", /given twice/],
    ["4 5 3", /3 holes cannot count/],
    ["great", /neither a total nor hole scores/],
    ["84 date:tomorrow", /has not come yet/],
    ["84 date:5/6/2026", /5 Jun|6 May/],
    ["84 course:Pine Hils", /Did you mean Pine Hills\? For a round elsewhere/],
    ["84 tee:Whte", /Did you mean White/],
    ["84 rating:70.4", /needs its slope/],
    ["84 slope:128", /needs its rating/],
    ["84 rating:128 slope:70", /course rating is a number/],
    ["84 pcc:4", /-1 to 3/],
    ["84 coarse:Pine", /no option "coarse"\. Did you mean course/],
  ])("refuses %s, and joins nobody", async (typed, cause) => {
    const club = await startLeague();
    const text = await club.as("Ann").refused(`round ${typed}`);
    expect(text).toMatch(cause);
    expect(text).toMatch(/Try \/golf (help )?round/);
    expect(await club.organiser.table("players")).toEqual([]);
  });

  it("works before the league has a course, given a rating", async () => {
    const club = await startClub();
    await club.organiser.run("setup");
    expect(await club.as("Ann").refused("round 84")).toMatch(/no course yet/);
    expect((await club.as("Ann").run("round 84 rating:70.4/128")).text).toContain("Differential 12.0");
  });

  it("takes a nine on league day to be the league's nine", async () => {
    const club = await startWeek({ players: { Ann: 0, Bob: 0 }, open: "nine:back" });
    for (const scores of ["43", NINE]) await club.as("Ann").run(`round ${scores}`);
    expect(await column(club, "nine")).toEqual(["back", "back"]);
  });

  it("plays a nine-hole course once round or twice", async () => {
    const club = await startLeague({
      course: {
        rating: "35/120",
        pars: [4, 5, 3, 4, 4, 4, 4, 3, 5],
        indexes: [1, 3, 5, 7, 9, 11, 13, 15, 17],
      },
    });
    for (const scores of ["44", NINE, `${NINE} ${NINE}`, "88 nine:both"])
      await club.as("Ann").run(`round ${scores}`);
    expect(await column(club, "rating")).toEqual(["35.0", "35.0", "70.0", "70.0"]);
    expect(await club.as("Ann").refused("round 88")).toMatch(/once round or twice/);
    expect(await club.as("Ann").refused("round 44 nine:back")).toMatch(/only nine holes/);
  });
});

describe("the record", () => {
  async function withRounds() {
    const club = await startLeague();
    for (const [n, total] of [90, 88, 86, 92].entries())
      await club.as("Ann").run(`round ${total} date:2026-04-1${n}`);
    return club;
  }

  it("lets a backdated, corrected or deleted round flow forward", async () => {
    const club = await withRounds();
    const ann = club.as("Ann");
    expect(await column(club, "index_after")).toEqual(["", "", "12.0", "13.0"]);
    await ann.run("round 84 date:2026-04-01");
    expect(await column(club, "index_after")).toEqual(["", "", "10.0", "11.0", "12.0"]);
    await ann.run("rounds round:5 scores:87");
    expect(await column(club, "index_after")).toEqual(["", "", "13.0", "13.0", "14.0"]);
    await ann.run("rounds round:3 delete:true");
    expect(await column(club, "index_after")).toEqual(["", "", "13.0", "14.0"]);
  });

  it("follows a corrected course and a change of system", async () => {
    const club = await withRounds();
    await club.organiser.run(addCourse({ name: "pine hills", rating: "70/113" }));
    expect((await column(club, "index_after")).at(-1)).toBe("15.0");
    await club.organiser.run("settings system:usga2016");
    expect((await column(club, "index_after")).at(-1)).toBe("");
  });

  it("marks the rounds that count, and corrects one through a form", async () => {
    const club = await withRounds();
    const ann = club.as("Ann");
    expect((await ann.run("rounds")).text).toMatch(
      /4 13 Apr 26 +92 +20\.0 +13\.0\n +3 12 Apr 26 +86 +\*14\.0/,
    );
    const { form } = await ann.press(await ann.run("rounds round:3"), "Correct");
    expect(form.fields.map(({ value }) => value).slice(0, 2)).toEqual(["86", "2026-04-12"]);
    expect(
      (await ann.submit(form, { scores: "85", date: "2026-04-12", course: "", tee: "" })).text,
    ).toContain("Index 13.0 → 12.0");
    expect(await club.as("Bob").refused("rounds round:3 scores:70")).toMatch(/Only an organiser/);
  });

  it("keeps a round's other facts when one is corrected", async () => {
    const club = await startLeague();
    await club.as("Ann").run(`round 1-3: 4 5 3, 5-18: 6 4 5 3 4 ${NINE} pcc:1`);
    await club.as("Ann").run(`round ${NINE} nine:back`);
    await club.as("Ann").run("round 91 course:Away tee:Gold rating:71.9/131");
    const before = await club.organiser.table("rounds");
    for (const round of [1, 2, 3]) await club.as("Ann").run(`rounds round:${round} date:yesterday`);
    expect(await club.organiser.table("rounds")).toEqual(
      before.map((row) => ({ ...row, date: "2026-05-06" })),
    );
    await club.as("Ann").run("rounds round:2 nine:front");
    await club.as("Ann").run("rounds round:2 scores:84");
    expect((await column(club, "nine"))[1]).toBe("both");
  });

  it("pages a long record", async () => {
    const club = await startLeague();
    for (let n = 1; n <= 22; n++)
      await club.as("Ann").run(`round ${70 + n} date:2026-03-${String(n).padStart(2, "0")}`);
    const older = await club.as("Ann").press(await club.as("Ann").run("rounds"), "Older");
    expect([older.text.match(/Mar 26/g).length, older.buttons]).toEqual([2, []]);
  });

  it("explains the figures, with a chart", async () => {
    const club = await withRounds();
    const { text, file } = await club.as("Bob").run("stats ann");
    expect(text).toMatch(
      /Index 13\.0\nThe lowest of 4 differentials is 14\.0\. A short record takes off 1\.0\.\nTypical round μ̂ 17\.1[\s\S]*Provisional: 4 rounds give 3\.0[\s\S]*not official/,
    );
    expect(file.name).toBe("stats.png");
    await club.organiser.run("player edit Ann pinned:+1.5");
    expect((await club.as("Ann").run("stats")).text).toMatch(/Index \+1\.5\nPinned.*That would make 13\.0/);
  });
});

it("corrects a round twice round a nine, on a course that has since been removed", async () => {
  const club = await startLeague({
    course: { rating: "35/120", pars: Array(9).fill(4), indexes: [1, 2, 3, 4, 5, 6, 7, 8, 9] },
  });
  await club.as("Ann").run("round 88 nine:both");
  await club.organiser.run("course remove Pine Hills");
  await club.as("Ann").run("rounds round:1 scores:87");
  expect(await club.organiser.table("rounds")).toMatchObject([{ gross: "87", nine: "both" }]);
  expect(await club.organiser.table("players")).toMatchObject([{ index: "" }]);
});
