// A season's calendar: its first and last days, days off, answers given in advance, and its end. Everyone is invented.
import { describe, expect, it } from "vitest";
import { startLeague } from "../../support/club.js";
import { DAY, leagueOf, over } from "../kinds/support.js";

const WEEKLY = 'schedule open:"mon 10:00" pair:"wed 18:00" play:"thu 17:30" close:"thu 22:00"';
const EIGHT = { Ann: 1, Bob: 2, Cy: 3, Di: 4, Ed: 10, Flo: 11, Gus: 12, Hal: 13 };
const NAMES = Object.keys(EIGHT);
const TEAMS = Object.entries({
  Aces: "Ann, Hal",
  Birdies: "Bob, Gus",
  Chips: "Cy, Flo",
  Divots: "Di, Ed",
}).map(([name, players]) => `team add name:${name} players:"${players}"`);
const MATCHES = ["rules preset name:match", ...TEAMS];
const KINDS = {
  "drawn teams": [],
  "individual play": ["rules preset name:net"],
  "fixed teams": TEAMS,
  fixtures: [...MATCHES, "fixtures make start:2026-05-14 weeks:5 nine:front"],
};
const labels = ({ buttons }) => buttons.map(({ label }) => label);
const ask = (person, text) => person.send({ kind: "text", text });
const nights = async (club) => [
  ...new Set((await club.organiser.table("fixtures")).map(({ date }) => date.slice(5))),
];

async function scheduled(lines: string[]) {
  const club = await leagueOf(EIGHT, ...lines, WEEKLY);
  for (const name of NAMES) await club.as(name).run("in always:true");
  return {
    ...club,
    playing: async () =>
      (await club.organiser.table("teams")).flatMap((row) => (row.blind === "true" ? [] : row.player)),
  };
}

describe.each(Object.entries(KINDS))("with %s", (kind, lines) => {
  it("runs from its dates to the awards with no command, through a day off, a rain-out and absences", async () => {
    const club = await scheduled(lines);
    await club.run('schedule first:"14 May" last:"18 Jun" skip:"28 May"');
    await club.as("Bob").run("I can't make it on the 21st");
    await club.as("Cy").run("I'm away from 1 June to 12 June");
    const played = {};
    for (const date of ["05-14", "05-21", "05-28", "06-04", "06-11", "06-18"]) {
      await club.waitUntil(`2026-${date}T20:00Z`);
      if (date === "05-28" || date === "06-04") continue;
      played[date] = await club.playing();
      for (const name of played[date]) await club.as(name).say(over(name === "Ann" ? -2 : EIGHT[name] + 2));
    }
    await club.waitUntil("2026-07-20T12:00Z");

    const absent = Object.values(played).map((names: string[]) =>
      NAMES.filter((name) => !names.includes(name)).join(),
    );
    expect(absent).toEqual(["", "Bob", "Cy", ""]);
    const signups = club.posts.flatMap(
      ({ text }) => /^Thu (\d+ \w+): (played|cancelled)\n/.exec(text)?.slice(1).join(" ") ?? [],
    );
    expect([...new Set(signups)]).toEqual([
      "14 May played",
      "21 May played",
      "4 Jun cancelled",
      "11 Jun played",
      "18 Jun played",
    ]);
    expect(club.posts.at(-1).text).toMatch(/^Season 2026: (won|shared) by (Ann|Aces)/);
    expect(club.posts.at(-1).file.name).toBe("awards.png");
  });

  it("lets a member send a sub, by a new name, weeks ahead or once the teams are out", async () => {
    const club = await scheduled(lines);
    await club.as("Bob").run('sub for:me player:"Lee Park" index:7 date:"21 May"');
    expect((await club.run("schedule")).text).toContain("Thu 21 May: Bob (sub: Lee Park)");
    expect(await club.as("Cy").refused('sub for:Di player:"Kim Hale" date:"21 May"')).toContain(
      "Only an organiser",
    );
    await club.waitUntil("2026-05-21T12:00Z");
    await club.as("Di").run('sub player:"Kim Hale" for:me');
    expect((await club.playing()).toSorted()).toEqual([
      "Ann",
      "Cy",
      "Ed",
      "Flo",
      "Gus",
      "Hal",
      "Kim Hale",
      "Lee Park",
    ]);
    expect(await club.column("players", "player", "guest")).toMatchObject({
      "Lee Park": "true",
      "Kim Hale": "true",
    });
  });

  it(`takes absences by taps, offers the nearest days for any other date, and gives a calendar file`, async () => {
    const club = await scheduled(lines);
    const ann = club.as("Ann");
    const wrong = await ask(ann, "out date:2026-05-23");
    expect(labels(wrong)).toEqual(["Thu 21 May", "Thu 28 May"]);
    const dates = await ann.press(await ann.press(wrong, "Thu 21 May"), "Other dates");
    expect(Buffer.from(dates.file.bytes).toString()).toContain("DTSTART:20260604T173000Z");
    await ann.press(dates, "Back in Thu 21 May");
    await ann.press(dates, "Out Thu 4 Jun");
    expect((await club.run("calendar")).text, kind).toMatch(/Away\nThu 4 Jun: Ann\n/);
    expect((await club.as("Bob").run("calendar")).text).not.toContain("Ann");
  });
});

it("signs a guest in beside their host, and asks before taking a mistyped name for a new one", async () => {
  const club = await leagueOf({ Annabel: 1, Bob: 2 }, `week open date:${DAY}`, "in player:Bob");
  expect(labels(await ask(club.as("Bob"), "sub player:Anabel"))).toEqual(["Annabel", "No, add a guest"]);
  const brought = await club.as("Bob").run('sub player:"Lee Park"');
  expect(labels(brought)).toEqual(["I am not playing myself"]);
  expect(club.post(/who's in/).text).toContain("In (2): Bob, Lee Park (guest)");
});

it("takes someone out of a week that moves into their holiday, and tells a sub who is no longer needed", async () => {
  const club = await scheduled([]);
  await club.as("Ann").run("out date:2026-05-14 until:2026-05-17");
  await club.as("Ann").run("in date:2026-05-14");
  await club.as("Bob").run("sub for:me player:Zachary date:2026-05-14");
  await club.as("Bob").run("in date:2026-05-14");
  expect(club.post(/needs no sub/).text).toContain("Zachary");
  await club.waitUntil("2026-05-12T12:00Z");
  expect(club.post(/who's in/).text).toMatch(/In \(8\)/);
  await club.run("week move date:2026-05-16");
  expect(club.post(/who's in/).text).toContain("Out: Ann");
});

it("stops every job, and starts them again by the button", async () => {
  const club = await scheduled([]);
  const before = (await club.run("schedule")).text;
  const stopped = await club.run("schedule off");
  expect(stopped.text).toMatch(/Every job is off.*schedule .*open:"Mon 10:00"/);
  expect((await club.run("schedule")).text).toContain("Nothing is scheduled");
  await club.organiser.press(stopped, "Start it again");
  expect((await club.run("schedule")).text).toBe(before);
});

describe("a day off in the fixtures", () => {
  const MAKE = "fixtures make start:2026-05-14 weeks:3 nine:front segments:3";

  it("is refused on a night of make-ups, which would push the whole season back", async () => {
    const club = await leagueOf(
      EIGHT,
      ...MATCHES,
      MAKE,
      "fixtures move team:Aces from:2026-05-14 to:2026-05-16",
    );
    const before = await club.organiser.table("fixtures");
    expect(await club.organiser.refused("schedule skip:2026-05-16")).toContain("only make-up matches");
    expect(await club.organiser.table("fixtures")).toEqual(before);
  });

  it.each(["fixtures set date:2026-05-21 matches:none", "schedule skip:2026-05-21"])(
    "can be given first: %s",
    async (line) => {
      const club = await leagueOf(EIGHT, ...MATCHES, line, MAKE);
      expect(await nights(club)).toEqual(["05-14", "05-28", "06-04"]);
    },
  );

  it.each([
    ["Put them back a week", ["05-14", "05-28", "06-04"]],
    ["Drop them", ["05-14", "05-28"]],
  ])("given afterwards, asks first, and can be undone: %s", async (label, expected) => {
    const club = await leagueOf(EIGHT, ...MATCHES, MAKE);
    const before = await club.organiser.table("fixtures");
    const done = await club.organiser.press(
      await ask(club.organiser, "fixtures set date:2026-05-21 matches:none"),
      label,
    );
    expect(await nights(club)).toEqual(expected);
    await club.organiser.press(done, "Undo");
    expect(await club.organiser.table("fixtures")).toEqual(before);
    expect((await club.run("schedule")).text).not.toContain("No golf");
  });

  it("loses no round when the schedule gives it afterwards", async () => {
    const club = await leagueOf(EIGHT, ...MATCHES, MAKE);
    const matches = async () =>
      (await club.organiser.table("fixtures")).map(({ home, away, segment }) => [home, away, segment]);
    const before = await matches();
    await club.run('schedule skip:"21 May, June 4"');
    expect(await nights(club)).toEqual(["05-14", "05-28", "06-11"]);
    expect(await matches()).toEqual(before);
  });
});

it("refuses dates that cannot be, and changes nothing", async () => {
  const club = await scheduled([]);
  expect(await club.organiser.refused('schedule first:"4 Jun" last:2026-05-21')).toContain(
    "before the first",
  );
  expect(await club.organiser.refused('schedule first:"14 May" skip:"22 May"')).toContain(
    "Did you mean Thu 21 May or Thu 28 May?",
  );
  expect(await club.as("Ann").refused("out date:2026-06-04 until:2026-05-21")).toContain("is before");
  expect(await club.as("Ann").refused("out date:2062-06-01")).toContain("Check the year");
  expect((await club.run("schedule")).text).not.toMatch(/runs from|Away/);
});

describe("the end of a season", () => {
  const awards = async (club) =>
    (await club.organiser.table("awards")).map((row) => Object.values(row).slice(1).join(" "));

  it("names the champion, each flight's and segment's winner and the awards, and follows a correction", async () => {
    const club = await leagueOf(
      { Ann: 2, Bob: 3, Cy: 10, Di: 12 },
      "rules preset name:net",
      "team flight split:2",
      "fixtures segment start:2026-05-14",
    );
    await club.play({ Ann: 2, Bob: 5, Cy: 10, Di: 6 });
    await club.play({ Ann: -1, Bob: 5, Cy: 13, Di: 8 }, "2026-05-14");
    await club.play({ Ann: 2, Bob: 5, Di: 7 }, "2026-05-21");
    await club.run("season end");
    expect(await awards(club)).toEqual([
      "champion Di -1.3333",
      "flight A Ann -0.6667",
      "flight B Di -1.3333",
      "segment 1 Di -6",
      "segment 2 Ann -1",
      // (12 + 6) / (7 + 6), since these handicaps are for nine holes.
      "most improved Di 1.385",
      "low gross Ann 35",
      "low net Di 30",
      "most birdies Ann 1",
      "steadiest Bob 0",
      "most weeks Ann 3",
      "most weeks Bob 3",
      "most weeks Di 3",
    ]);
    await club.run("settings best:1", `score player:Di scores:"${over(12)}" date:${DAY}`);
    expect(club.post(/^Season 2026/).text).toContain("won by Ann");
  });

  it.each([
    [24.3, 16.2, "1.287"],
    [22.6, 17.4, "1.177"],
  ])(
    "measures improvement from %s to %s as the USGA does, and not from a guess",
    async (from, to, factor) => {
      const club = await startLeague({ players: { Ann: 10, Bob: null } });
      for (const [date, pinned] of [
        [DAY, from],
        ["2026-05-14", to],
      ])
        for (const line of [
          `player edit player:Ann pinned:${pinned}`,
          `week open date:${date} nine:front`,
          "in player:Ann",
          "in player:Bob",
          "week pair",
          `score player:Ann scores:"${over(9)}"`,
          `score player:Bob scores:"${over(0)}"`,
          "week close",
          "player edit player:Bob pinned:0",
        ])
          await club.organiser.run(line);
      await club.organiser.run("season end");
      expect((await awards(club)).filter((row) => row.startsWith("most improved"))).toEqual([
        `most improved Ann ${factor}`,
      ]);
    },
  );

  it("is offered after the last night, crowns the playoffs' winners, and holds the next week until a new season", async () => {
    const club = await leagueOf(
      EIGHT,
      ...MATCHES,
      `fixtures make start:${DAY} weeks:1`,
      "fixtures set date:2026-05-14 matches:playoff teams:2",
    );
    await club.play({ ...EIGHT, Ann: -3, Hal: 7, Bob: 1 });
    await club.begin("2026-05-14");
    expect(await club.organiser.refused("season end")).toContain("still under way");
    await club.enter({ Ann: 9, Hal: 20, Bob: 0, Gus: 5 });
    await club.jumpTo("2026-05-14T21:00Z");
    const ended = await club.organiser.press(await club.run("week close"), "End the season");
    expect((await awards(club)).slice(0, 2).map((row) => row.split(" ", 2).join(" "))).toEqual([
      "champion Bob",
      "champion Gus",
    ]);
    expect(await club.organiser.refused("week open")).toContain("Season 2026 is over");
    await club.organiser.press(ended, "Undo");
    expect(club.post(/^Season 2026/)).toBeUndefined();
    expect((await club.run("season end", "schedule first:2027-05-06")).text).toContain(
      "Season 2026 (2) has begun",
    );
  });
});
