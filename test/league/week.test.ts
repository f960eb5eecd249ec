import { describe, expect, it } from "vitest";
import { addCourse, PARS, startLeague, startWeek } from "../support/club.js";

const FOUR = { Ann: 0, Bob: 10, Cy: 20, Dee: 30 };
const PAR = "4 5 3 4 4 4 4 3 5";
const BOGEY = "5 6 4 5 5 5 5 4 6";
const pick = (rows, ...columns) => rows.map((row) => columns.map((column) => row[column]).join(" "));

describe("opening", () => {
  it("follows last week, on the other nine", async () => {
    const club = await startWeek({ players: FOUR });
    expect((await club.organiser.run("week open")).text).toContain("Thu 14 May: Pine Hills, back nine");
    expect(await club.organiser.refused("week open")).toMatch(/open already/);
  });

  it("is the whole course in a first week", async () => {
    const club = await startLeague();
    expect((await club.organiser.run("week open sat")).text).toContain("Sat 9 May: Pine Hills, 18 holes");
  });
});

describe("signing up", () => {
  it("joins a newcomer, and edits the one post", async () => {
    const club = await startLeague();
    await club.organiser.run("week open");
    await club.as("Ann").press(club.posts[0], "In");
    await club.as("Bob").press(club.posts[0], "Out");
    expect(club.posts).toHaveLength(1);
    expect(club.posts[0].text).toMatch(/In \(1\): Ann\nOut: Bob/);
  });

  it("keeps a waitlist in order, and tells whoever gets a place", async () => {
    const club = await startLeague({ settings: "limit:2" });
    await club.organiser.run("week open");
    for (const name of ["Ann", "Bob", "Cy", "Dee", "Eli"]) await club.as(name).run("in");
    expect((await club.as("Dee").run("in")).text).toMatch(/number 2 on the waitlist/);
    await club.as("Ann").run("out");
    expect(club.post(/come free/).pinged).toEqual(["Cy"]);
    await club.organiser.run("settings limit:3");
    expect(club.post(/come free/).pinged).toEqual(["Dee"]);
    expect(club.posts[0].text).toMatch(/In \(3 of 3\): Bob, Cy, Dee\nWaiting, in order: Eli/);
  });

  it("closes to members at the cut-off, and leaves no trace of the attempt", async () => {
    const club = await startLeague({
      settings: 'timezone:Europe/London cutoff:"wed 12:00"',
      players: { Ann: 0 },
    });
    await club.organiser.run("week open date:2026-05-14");
    await club.jumpTo("2026-05-13T10:59Z");
    await club.as("Bob").run("in");
    await club.jumpTo("2026-05-13T11:01Z");
    expect(await club.as("Cy").refused("in")).toMatch(/closed on Wed 13 May 12:00/);
    await club.as("Bob").run("out");
    await club.organiser.run("in Ann");
    expect(pick(await club.organiser.table("players"), "player")).toEqual(["Ann", "Bob"]);
  });

  it("has regulars in by default", async () => {
    const club = await startLeague({ players: FOUR });
    await club.as("Ann").run("in always:true");
    await club.organiser.run("player edit Bob regular:true");
    await club.as("Bob").run("out always:true");
    await club.organiser.run("week open");
    expect(club.posts[0].text).toContain("In (1): Ann");
  });
});

describe("pairing", () => {
  it("announces each player's figures, each team's chance and the reason", async () => {
    const club = await startWeek({ players: { ...FOUR, Ann: "+2.1" }, settings: "teetime:5:30pm" });
    const { text } = club.post(/teams\n/);
    expect(text).toMatch(/Why these teams: The steadiest/);
    expect(text).toMatch(/17:30\nTeam 1 · \d+% to win\nAnn +\+1 +\+2\.1 +~3\.0\nDee +13 +30\.0 +~5\.2\n/);
  });

  it("plays a newcomer off the field's median, and says so", async () => {
    const club = await startWeek({ players: { ...FOUR, Eli: null, Fay: null }, open: "nine:both" });
    expect(club.post(/teams\n/).text).toMatch(/Eli +13 +~15\.0 .*\n[\s\S]*field's median/);
  });

  it("has all play level when nobody has an index", async () => {
    const club = await startWeek({
      players: { Ann: null, Bob: null, Cy: null, Dee: null },
      course: { rating: "68/130" },
    });
    expect(club.post(/teams\n/).text).toContain("all play level");
    expect(pick(await club.organiser.table("teams"), "playing_handicap")).toEqual(["0", "0", "0", "0"]);
  });

  it("gives each player their own tee: the one set, else the last played, else the week's", async () => {
    const club = await startLeague({
      players: { Ann: 10, Bob: 10, Cy: 10, Dee: 10 },
      settings: "allowance:100",
    });
    await club.organiser.run(addCourse({ tee: "Red", rating: "68/113" }));
    await club.organiser.run(addCourse({ tee: "Blue", rating: "75/113", pars: [5, ...PARS.slice(1)] }));
    await club.as("Ann").run("join tee:blue");
    for (const name of ["Ann", "Bob"]) await club.as(name).run("round 85 tee:Red");
    await club.organiser.run("week open");
    for (const name of ["Ann", "Bob", "Cy", "Dee"]) await club.as(name).run("in");
    await club.organiser.run("week pair");
    expect(
      pick(await club.organiser.table("teams"), "player", "course_handicap", "playing_handicap").sort(),
    ).toEqual(["Ann 12 13", "Bob 6 6", "Cy 10 10", "Dee 10 10"]);
    expect(club.post(/teams\n/).text).toMatch(/White tees unless marked[\s\S]*Ann \(Blue\)/);
  });

  it("keeps the week's own choices when run again, and takes the rest from the settings", async () => {
    const club = await startWeek({ players: { ...FOUR, Eli: 5, Fay: 6, Gus: 7, Hal: 8 }, pair: "size:4" });
    await club.organiser.run("week move teetime:18:15");
    await club.organiser.run("settings method:zigzag teetime:09:00");
    expect((await club.organiser.run("week pair")).text).toMatch(
      /in 2 teams .* from lowest handicap to highest/,
    );
    expect(club.post(/teams\n/).text).toContain("18:15");
    expect((await club.organiser.run("week pair size:2")).text).toMatch(/in 4 teams/);
  });

  it("can be run again until a score is in", async () => {
    const club = await startWeek({ players: { ...FOUR, Eli: 5, Fay: 6, Gus: 7, Hal: 8 } });
    await club.organiser.run("week pair size:4 method:zigzag");
    expect(club.posts.filter(({ text }) => text.includes("Why these teams"))).toHaveLength(1);
    expect(club.post(/Why these teams/).text).toMatch(/75% of handicap/);
    club.as("Ann").write(PAR);
    expect(await club.organiser.refused("week pair")).toMatch(/Scores for Thu 7 May are in/);
  });

  it("sends nobody off alone", async () => {
    const club = await startWeek({ players: { ...FOUR, Eli: 15 } });
    for (const name of [...Object.keys(FOUR), "Eli"])
      expect((await club.as(name).run("teams")).text).toMatch(/You play with \w+, in|Also in your group/);
  });

  it("keeps players together or apart, and says when it cannot", async () => {
    const club = await startWeek({ players: FOUR });
    const partner = async () =>
      pick(
        (await club.organiser.table("teams")).filter(
          (row, _, all) => row.team === all.find(({ player }) => player === "Ann").team,
        ),
        "player",
      )
        .sort()
        .join();
    await club.organiser.run("player together Ann Bob");
    await club.organiser.run("week pair");
    expect(await partner()).toBe("Ann,Bob");
    await club.organiser.run("player together Ann, Cy");
    await club.organiser.run("week pair");
    expect(club.post(/Why these teams/).text).toMatch(/Could not be kept together: Ann & (Bob|Cy)/);
    await club.organiser.run("player together Ann Cy off:true");
    await club.organiser.run("player apart Ann and Bob");
    await club.organiser.run("player apart Ann Dee");
    await club.organiser.run("week pair");
    expect(await partner()).toBe("Ann,Cy");
  });

  it("repeats no partner inside six weeks with rotate:6", async () => {
    const names = Array.from({ length: 16 }, (_, n) => `P${n}`);
    const club = await startLeague({ settings: "rotate:6" });
    for (const [n, name] of names.entries())
      await club.organiser.run(`player add ${name} index:${n * 2} regular:true`);
    const lastTogether = new Map();
    for (let week = 0; week < 12; week++) {
      await club.organiser.run("week open");
      await club.organiser.run("week pair");
      const rows = await club.organiser.table("teams");
      for (let n = 0; n < 16; n += 2) {
        const pair = [rows[n].player, rows[n + 1].player].sort().join();
        expect(week - (lastTogether.get(pair) ?? -99), pair).toBeGreaterThan(6);
        lastTogether.set(pair, week);
      }
    }
  });

  it("compares the methods, and splits a four", async () => {
    const club = await startWeek({
      players: { ...FOUR, Eli: 5, Fay: 6, Gus: 7, Hal: 8 },
      pair: "method:fair",
    });
    const { text, file } = await club.organiser.run("week fairness");
    expect(text).toMatch(/each a 25% chance[\s\S]*wcs .*%[\s\S]*fair \(yours\) .* 1\.00/);
    expect(file.name).toBe("fairness.png");
    expect((await club.as("Ann").run("split me, bob, Cy and Dee")).text).toMatch(
      /Fairest: Ann & \w+ v \w+ & \w+\. Chances about \d\d to \d\d/,
    );
    expect(await club.as("Ann").refused("split Ann Bob Cy")).toMatch(/3 players, and it takes 4/);
    expect(await club.as("Ann").refused("split Ann Bob Cy Cy")).toMatch(/Cy is named twice/);
  });
});

describe("closing", () => {
  it("posts the result and standings, logs the cards, and names the missing holes", async () => {
    const club = await startWeek({ players: FOUR, settings: "lownet:on skins:on" });
    await club.organiser.run(`score Ann ${PAR}\nBob ${BOGEY}\nCy 5 6 4`);
    const { text } = await club.organiser.run("week close");
    expect(text).toMatch(/Holes missing\nDee: no scores\nCy: 4-9/);
    expect(club.post(/result/).text).toMatch(
      /Won by Ann & Dee[\s\S]*Low net: 1\. Ann 36, 2\. Bob 40\nSkins: Ann \(holes 5, 7, 8\)[\s\S]*Standings after 1 week/,
    );
    expect(pick(await club.organiser.table("results"), "position", "player", "team_net")).toEqual([
      "1 Ann 36",
      "1 Dee 36",
      "2 Bob 40",
      "2 Cy 40",
    ]);
    expect(pick(await club.organiser.table("rounds"), "player").sort()).toEqual(["Ann", "Bob", "Cy"]);
    expect(await club.organiser.refused("week close")).toMatch(/is closed/);
  });

  it("refuses a week with no scores", async () => {
    const club = await startWeek({ players: FOUR });
    expect(await club.organiser.refused("week close")).toMatch(/Nobody has posted a score/);
  });

  it.each([
    ["the same holes", PAR, 1],
    ["the same holes but for a slip", "4 5 3 4 4 4 4 3 6", 1],
    ["its total", "36", 1],
    ["another round's holes", BOGEY, 2],
    ["another round's total", "45", 2],
    ["the other nine", `${PAR} nine:back`, 2],
  ])("logs a card once when its player logs %s, before or after", async (_, scores, rounds) => {
    const club = await startWeek({ players: FOUR });
    await club.organiser.run(`score Ann ${PAR}\nBob ${PAR}`);
    await club.as("Ann").run(`round ${scores}`);
    await club.organiser.run("week close");
    await club.as("Bob").run(`round ${scores}`);
    await club.organiser.run("week reopen");
    await club.organiser.run("week close");
    expect(pick(await club.organiser.table("players"), "rounds").slice(0, 2)).toEqual([
      `${rounds}`,
      `${rounds}`,
    ]);
  });

  it("counts only the holes that everyone finished after rain", async () => {
    const club = await startWeek({ players: FOUR, settings: "allowance:0" });
    await club.organiser.run(`score Ann ${PAR}\nBob 3 4 2 3 3`);
    await club.organiser.run("week close rain:true");
    expect(club.post(/result/).text).toMatch(/holes 1-5 count[\s\S]*1 Bob\/Cy +15 +-5/);
  });

  it("corrects a closed week in place, off the handicaps and settings that it had", async () => {
    const club = await startWeek({ players: { ...FOUR, Ann: 24 }, settings: "allowance:100" });
    await club.organiser.run(`score Ann ${BOGEY}\nBob ${BOGEY}`);
    await club.organiser.run("week close");
    await club.organiser.run("player edit Ann pinned:18");
    await club.organiser.run("settings allowance:50 format:stableford");
    await club.organiser.run(addCourse({ rating: "70/140" }));
    const posts = club.posts.length;
    expect(await club.as("Ann").refused("score 1: 4 date:today")).toMatch(/is closed/);
    await club.organiser.run("score 1: 4 player:Ann date:today");
    expect(club.posts).toHaveLength(posts);
    expect(club.post(/result/).text).toMatch(/Ann +10 +1\n/);
    expect((await club.organiser.run("standings")).text).toMatch(/Ann +10 +1 33\.0/);
    expect((await club.organiser.table("results")).find(({ player }) => player === "Ann")).toMatchObject({
      gross: "44",
      net: "32",
    });
    expect((await club.organiser.table("rounds")).filter(({ player }) => player === "Ann")).toMatchObject([
      { h1: "4" },
    ]);
  });

  it.each([
    ["format:match", /1 Ann\/Dee +won 5&4 +10\n2 Bob\/Cy +lost 5&4 +1/],
    ["format:stableford", /1 Ann\/Dee +18 +10\n2 Bob\/Cy +9 +1/],
    ["format:worstball", /1 Ann\/Dee +72 \*\+36 +10\n2 Bob\/Cy +73 \*\+37 +1[\s\S]*par \+ 4/],
    ["format:worstball pickup:dq", /DQ Ann\/Dee +0/],
  ])("posts the result of %s", async (settings, result) => {
    const club = await startWeek({ players: FOUR, settings: `${settings} allowance:0` });
    await club.organiser.run(
      `score Ann ${PAR}\nBob ${settings.includes("worst") ? "9 6 4 5 5 5 5 4 6" : BOGEY}`,
    );
    await club.organiser.run("week close");
    expect(club.post(/result/).text).toMatch(result);
  });
});

describe("moving and cancelling", () => {
  it("moves a week with its teams, and tells the field", async () => {
    const club = await startWeek({ players: FOUR });
    await club.organiser.run("week move saturday teetime:9am");
    expect(club.post(/has moved to Sat 9 May/).pinged).toEqual(Object.keys(FOUR));
    expect(club.post(/Why these teams/).text).toMatch(/Sat 9 May: teams[\s\S]*09:00/);
  });

  it("cancels, and undoes that", async () => {
    const club = await startWeek({ players: FOUR });
    await club.as("Ann").say(PAR);
    const cancelled = await club.organiser.run("week cancel");
    expect(club.post(/Why these teams/)).toMatchObject({
      text: expect.stringContaining("cancelled"),
      buttons: [],
    });
    await club.organiser.press(cancelled, "Undo");
    expect((await club.as("Ann").run("board")).text).toMatch(/1 Ann\/Dee +9/);
  });
});

describe("two weeks at once", () => {
  async function twoWeeks(at) {
    const club = await startWeek({ players: FOUR, at, open: "date:2026-05-07 nine:back" });
    await club.organiser.run("week open");
    for (const name of Object.keys(FOUR)) await club.as(name).run("in");
    await club.organiser.run("week pair");
    return club;
  }

  it("takes scores for the nearer, and cancels the one that has none", async () => {
    const club = await twoWeeks("2026-05-04T12:00Z");
    expect((await club.as("Ann").run(`score ${PAR}`)).text).toContain("Thu 7 May");
    expect((await club.organiser.run("week cancel")).text).toContain("Thu 14 May");
  });

  it("knows a round of the earlier week for its card", async () => {
    const club = await twoWeeks();
    await club.as("Ann").run(`score ${PAR}`);
    await club.as("Ann").run(`round ${PAR}`);
    await club.organiser.run("week close");
    expect(await club.organiser.table("rounds")).toMatchObject([{ nine: "back" }]);
  });

  it("asks which is meant when an old one is reopened during play", async () => {
    const club = await twoWeeks();
    await club.as("Ann").run(`score ${PAR}`);
    await club.organiser.run("week close");
    await club.jumpTo("2026-05-14T19:00Z");
    await club.organiser.run("week reopen");
    expect((await club.as("Bob").run("score 4 5 3")).text).toContain("Thu 14 May");
    expect(await club.organiser.refused("week close")).toMatch(
      /date:2026-05-14 for today's, or date:2026-05-07/,
    );
  });
});

it("takes late entries again after a cancellation is undone", async () => {
  const club = await startWeek({ players: FOUR });
  await club.organiser.press(await club.organiser.run("week cancel"), "Undo");
  expect((await club.as("Eli").run("in")).text).toContain("in team 3");
});

it("lets a full round stand in for a part-played card, and no member drop a league card", async () => {
  const club = await startWeek({ players: FOUR });
  await club.organiser.run(`score Ann 4 5 3\nBob ${BOGEY}`);
  await club.organiser.run("week close");
  await club.as("Ann").run(`round ${PAR}`);
  expect(await club.as("Bob").refused("rounds round:2 delete:true")).toMatch(/Only an organiser/);
  await club.organiser.run("week reopen");
  await club.organiser.run("week close");
  expect(pick(await club.organiser.table("rounds"), "player", "gross").sort()).toEqual(["Ann 36", "Bob 45"]);
});

it("gives a walkover against a team that posts nothing", async () => {
  const club = await startWeek({ players: FOUR, settings: "format:match" });
  await club.as("Ann").say(PAR);
  await club.organiser.run("week close");
  expect(club.post(/result/).text).toMatch(/1 Ann\/Dee +walkover +10/);
});

it("asks before the Close button closes a week that lacks most of its cards", async () => {
  const club = await startWeek({ players: { Ann: 5, Bob: 9, Cy: 12, Dee: 20 } });
  await club.as("Ann").say("4 5 3 4 4 4 4 3 5");
  const asked = await club.organiser.press(await club.organiser.run("teams"), "Close the week");
  expect(asked.text).toContain("Only 1 of 4 cards is in");
  expect(club.post(/: result/)).toBeUndefined();
  await club.organiser.press(asked, "Close it now");
  expect(club.post(/: result/).buttons.map(({ label }) => label)).toEqual(["Standings", "My card"]);
});
