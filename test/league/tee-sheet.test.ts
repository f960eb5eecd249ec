// Every kind of league has the same tee sheet, so groups, swaps and limits work alike in all of them.
import { describe, expect, it } from "vitest";
import { startLeague } from "../support/club.js";
import { DAY, leagueOf, over } from "./kinds/support.js";

const EIGHT = { Ann: 1, Bob: 2, Cy: 3, Di: 4, Ed: 10, Flo: 11, Gus: 12, Hal: 13 };
const NAMES = Object.keys(EIGHT);
const PAIRS = ["Ann, Hal", "Bob, Gus", "Cy, Flo", "Di, Ed"].map(
  (players, n) => `team add name:T${n} players:"${players}"`,
);

/** The lines that make each kind of league, with the number in a group. */
const KINDS = {
  "drawn pairs": [4],
  "drawn fours": [4, "settings size:4"],
  "individual play": [4, "rules preset name:net"],
  "individual play in flights": [4, "rules preset name:net", "team flight split:2"],
  "fixed teams": [4, ...PAIRS],
  "team matches": [4, "rules preset name:match", ...PAIRS, `fixtures make start:${DAY}`],
  "singles matches": [4, 'rules play teams:none contests:"singles hole 1"', `fixtures make start:${DAY}`],
};

async function paired(lines: string[], players = EIGHT) {
  const club = await leagueOf(players, ...lines, `week open date:${DAY} nine:front`);
  await club.run(...Object.keys(players).map((name) => `in player:${name}`), "week pair");
  return club;
}

/** The names under each group's heading in the teams post. */
function groupsIn(club): string[][] {
  const [, ...groups] = club
    .post(/: (teams|tee sheet|fixtures)\n/)
    .text.split("Gets is")[0]
    .split(/^Group \d+$/m);
  return groups.map((text) => NAMES.filter((name) => new RegExp(`\\b${name}\\b`).test(text)));
}

describe.each(Object.entries(KINDS))("%s", (_, [size, ...lines]) => {
  it("saves 'we all' for the whole group on the tee sheet, and for nobody else", async () => {
    const club = await paired(lines);
    const group = groupsIn(club).find((names) => names.includes("Ann"));
    expect(group).toHaveLength(size);
    expect((await club.as("Ann").say("we all had 5 on 1")).ticked).toBe(true);
    const log = (await club.run("week log")).text;
    expect(NAMES.filter((name) => new RegExp(`${name},? hole`).test(log))).toEqual(group);
  });

  it("keeps each player's score through a swap between groups", async () => {
    const club = await paired(lines);
    const [[first], [second]] = groupsIn(club);
    await club.enter({ [first]: 3 });
    await club.run(`week swap players:"${first}, ${second}"`);
    expect(groupsIn(club).map((names) => names.includes(first))).toEqual([false, true]);
    await club.enter({ [second]: 9 });
    await club.run("week close");
    expect(await club.column("results", "player", "gross")).toMatchObject({ [first]: "39", [second]: "45" });
  });
});

it("keeps each player's flight through a swap, a sub and a drop-out", async () => {
  const club = await paired(["rules preset name:net", "team flight split:2"]);
  await club.run(
    "out player:Bob",
    "out player:Gus",
    'week swap players:"Ann, Hal"',
    'week swap players:"Cy, Gus"',
  );
  await club.enter({ Ann: 4, Hal: 20, Gus: 12, Di: 4 });
  expect((await club.run("board")).text).toMatch(
    /Flight A\n1 Di +F +E\n2 Ann +F +\+3\nFlight B\n1 Gus +F +E\n2 Hal +F +\+7/,
  );
});

it("keeps players apart and together in individual play, and says when it cannot", async () => {
  for (const other of NAMES.slice(1)) {
    const groupOfAnn = async (wish) =>
      groupsIn(await paired(["rules preset name:net", `player ${wish} players:"Ann, ${other}"`])).find(
        (names) => names.includes("Ann"),
      );
    expect(await groupOfAnn("apart")).not.toContain(other);
    expect(await groupOfAnn("together")).toContain(other);
  }
  const three = await paired(["rules preset name:net", 'player apart players:"Ann, Bob"'], {
    Ann: 1,
    Bob: 2,
    Cy: 3,
  });
  expect(three.post(/tee sheet/).text).toContain("Could not be kept apart: Ann & Bob.");
});

it("plays side games between the teams of a scramble", async () => {
  const club = await paired(["settings format:scramble skins:true lownet:true"], {
    Ann: 1,
    Bob: 2,
    Cy: 3,
    Di: 4,
  });
  await club.run('score player:Ann scores:"1: 3"', 'score player:Di scores:"2: 5 3 4 4 4 4 3 5"');
  await club.enter({ Bob: "4 4 3 4 4 4 4 3 6" });
  await club.run("week close");
  expect(club.post(/result/).text).toContain(
    "Low net: 1. Ann & Di 35, 2. Bob & Cy 36\nSkins: Ann & Di (holes 1, 9), Bob & Cy (hole 2)",
  );
});

it("refuses fixtures, and a week of fixed teams, for more than 500 players", async () => {
  const club = await startLeague();
  const rows = Array.from({ length: 504 }, (_, n) => `P${n} Smith,10,Team ${Math.floor(n / 6)}`);
  await club.organiser.run("import confirm:true", {
    name: "teams.csv",
    bytes: ["player,index,team", ...rows].join("\n"),
  });
  expect(await club.organiser.refused(`fixtures make start:${DAY}`)).toContain("at most 500 players");
  await club.organiser.run("week open");
  expect(await club.organiser.refused("week pair")).toContain("at most 500 players");
});

describe("a correction that changes the winner", () => {
  const FOUR = { Ann: 0, Bob: 0, Cy: 0, Di: 0 };
  const news = (club) => club.posts.filter(({ text }) => text.includes("changed the winner"));

  it("gets a new post, which mentions both sides, and any other correction gets none", async () => {
    const club = await leagueOf(FOUR);
    await club.play({ Ann: 0, Bob: 2, Cy: 5, Di: 5 });
    await club.run(`score player:Cy scores:"${over(4)}" date:${DAY}`);
    expect(news(club)).toEqual([]);
    await club.run(`score player:Cy scores:"${over(-1)}" date:${DAY}`);
    expect(news(club)).toMatchObject([
      { text: expect.stringContaining("Now won by Bob & Cy. It was won by Ann & Di.") },
    ]);
    expect(news(club)[0].pinged.toSorted()).toEqual(["Ann", "Bob", "Cy", "Di"]);
  });

  it("is announced when a reopened week closes again, and for a match", async () => {
    const club = await leagueOf(
      FOUR,
      'rules play teams:none contests:"singles total 2"',
      `fixtures set date:${DAY} matches:"Ann v Bob, Cy v Di"`,
    );
    await club.play({ Ann: 0, Bob: 2, Cy: 4, Di: 5 });
    await club.run("week reopen");
    await club.enter({ Di: 4 });
    await club.run("week close");
    expect(news(club)[0].text).toContain("Now shared by Cy and Di. It was won by Cy.");
    expect(news(club)[0].pinged.toSorted()).toEqual(["Cy", "Di"]);
  });
});

describe("the clock, when most cards are missing", () => {
  async function rainyNight(cards) {
    const club = await paired(['schedule play:"thu 17:30" close:"thu 22:00"']);
    if (cards) await club.enter(cards);
    await club.waitUntil("2026-05-07T22:30Z");
    return club;
  }

  it("asks the organisers, and closes the week as it stands two days later", async () => {
    const club = await rainyNight({ Ann: 1 });
    const question = club.post(/only 1 of 8 cards is in/);
    expect(question.buttons.map(({ label }) => label)).toEqual([
      "Close it now",
      "Rained off",
      "Wait for scores",
    ]);
    await club.organiser.press(question, "Wait for scores");
    expect(club.post(/is not finished/).pinged).toHaveLength(7);
    expect(club.post(/: result/)).toBeUndefined();
    await club.waitUntil("2026-05-09T22:30Z");
    expect(club.post(/: result/)).toBeDefined();
  });

  it("cancels a week for which nobody ever posts a score", async () => {
    const club = await rainyNight(undefined);
    await club.waitUntil("2026-05-09T22:30Z");
    expect(club.post(/is cancelled: nobody posted a score/)).toBeDefined();
  });
});

it("lets no other week take the day of a cancelled one that has scores", async () => {
  const club = await leagueOf({ Ann: 0, Bob: 0 });
  await club.play({ Ann: 0, Bob: 2 });
  await club.run(`week cancel date:${DAY}`, "week open date:2026-05-14");
  expect(await club.organiser.refused(`week move date:${DAY}`)).toContain("cancelled week with scores");
  await club.run("week cancel");
  const asked = await club.organiser.send({ kind: "text", text: `week open date:${DAY}` });
  await club.organiser.press(asked, "Reopen Thu 7 May");
  expect((await club.run(`board date:${DAY}`)).text).toMatch(/Ann\/Bob +F +E/);
});
