// Commands as people type them who have not read the docs. Today is Thursday 7 May 2026.
import { describe, expect, it } from "vitest";
import { commands } from "../../commands/index.js";
import { findCommand } from "../../src/chat/parse-text.js";
import { AMBIGUOUS_PHRASES, PHRASES } from "../../src/dispatch/plain-words/phrases.js";
import { addCourse, startLeague } from "../support/club.js";

async function league(state, settings = "timezone:America/New_York") {
  const club = await startLeague({ settings, players: { "Ann Lee": 10, "Sam Cole": 18, Cy: 5, Dee: 24 } });
  await club.organiser.run(addCourse({ tee: "Red" }));
  await club.organiser.run("player edit player:Ann organiser:true tee:White");
  await club.organiser.run("week open nine:front tee:White");
  for (const name of ["Ann Lee", "Sam Cole", "Cy", "Dee"]) await club.as(name).run("in");
  if (state === "paired") await club.organiser.run("week pair");
  await club.as("Ann Lee").run("round 90 date:2026-04-01");
  return club.as("Ann Lee");
}

it.each([
  ["round 84 at Pine Hills yesterday", /84 at Pine Hills \(White\), 18 holes, Wed 6 May/],
  ["round yesterday red tees 84", /84 at Pine Hills \(Red\), 18 holes, Wed 6 May/],
  ["round 42 front", /42 at Pine Hills \(White\), front nine/],
  ["round 91 Oak Ridge 71.9/131", /91 at Oak Ridge, .*\n?.*71.9\/131/],
  ["round 84 date:5/4", /Mon 4 May/],
  ["round 84 date:last thursday", /Thu 30 Apr/],
  ["post 84", /84 at Pine Hills/],
  ["84", /84 at Pine Hills/],
  ["scores 5 6 4 5 4 5 6 3 6", /holes 1-9: 5 6 4 5 4 5 6 3 6/],
  ["What's my handicap?", /^Ann Lee: 1 round\nIndex/],
  ["handicap @Sam Cole", /^Sam Cole: 0 rounds/],
  ["me", /^Ann Lee: 1 round/],
  ["show the leaderboard", /live board/],
  ["rankings", /standings/],
  ["who's my partner", /You play with/],
  ["tee times", /You play with/],
  ["scorecard", /^Team \d/],
  ["history", /^Ann Lee: 1 round\n.*Date/],
  ["delete last round", /round is deleted/],
  ["help scores", /Enter this week's hole scores/],
  ["course", /Pine Hills/],
  ["set handicap 12.4", /Ann Lee: starting index 12.4/],
  ["tee red", /Red tees/],
  ["settings size 4", /size.*4/i],
  ["settings team strokes on", /teamstrokes.*(on|true)/i],
  ["week move saturday 9am", /Sat 9 May/],
])("with the teams out, %s does what is meant", async (line, answer) => {
  expect((await (await league("paired")).run(line)).text).toMatch(answer);
});

it.each([
  ["who's in", /In \(4\)/],
  ["signup", /Ann Lee is in for Thu 7 May/],
  ["in thursday", /Ann Lee is in for Thu 7 May/],
  ["in always", /every week/],
  ["I can't make it this week", /Ann Lee is out for Thu 7 May/],
  ["out Sam", /Sam Cole is out/],
  ["make teams", /4 players in 2 teams/],
])("during sign-up, %s does what is meant", async (line, answer) => {
  expect((await (await league("open")).run(line)).text).toMatch(answer);
});

describe("a name", () => {
  it.each([
    ["join 12.4", /Ann Lee: starting index 12.4/],
    ["join Kim Novak 14.2", /Kim Novak: starting index 14.2/],
    ["join league", /Ann Lee: starting index 10.0/],
    ["join the league please", /Ann Lee: starting index 10.0/],
    ["join handicap:14", /Ann Lee: starting index 14.0/],
    ["join as Ann White", /Ann White: .*White tees/],
    ["player add Lee Park 14.2", /Lee Park: starting index 14.2/],
    ["player add Player 12", /Added Player 12: no index/],
    ['player add "Unit 7"', /Added Unit 7: no index/],
    ["add guest Bill Green", /Bill Green: .*guest/],
  ])("is kept apart from what is typed with it: %s", async (line, answer) => {
    expect((await (await league("open")).run(line)).text).toMatch(answer);
  });

  it("is never a number, and an everyday word only when confirmed", async () => {
    const ann = await league("open");
    expect(await ann.refused("join name:12.4")).toMatch(/a number, not a name/);
    expect(await ann.refused("settings show all")).toMatch(/Is "show all" a name/);
    const asked = await ann.send({ kind: "text", text: "join tonight" });
    expect((await ann.press(asked, "No, go on without it")).text).toMatch(/You are Ann Lee/);
    const again = await ann.send({ kind: "text", text: "join bill" });
    expect((await ann.press(again, "Yes, use it as the name")).text).toMatch(/You are bill/);
  });
});

it.each([
  ["cancel", "I cannot play", /Ann Lee is out/],
  ["rainout", "Call the week off", /is cancelled/],
  ["leaderbaord", "Board", /live board/],
  ["where are the standings then", "Standings", /standings/],
])("offers the nearest meanings of %s", async (line, label, answer) => {
  const ann = await league("paired");
  const asked = await ann.send({ kind: "text", text: line });
  expect(asked.refused).toBe(true);
  expect((await ann.press(asked, label)).text).toMatch(answer);
});

it("says when next week is not open, and leaves this one alone", async () => {
  const ann = await league("open");
  expect(await ann.refused("out next week")).toMatch(/next week is not open yet/);
  expect((await ann.run("teams")).text).toContain("In (4)");
});

it.each([
  ["timezone:Europe/London", /Sun 5 Apr/],
  ["timezone:Europe/London dates:month-first", /Mon 4 May/],
])("reads 5/4 by the league's order: %s", async (settings, day) => {
  expect((await (await league("open", settings)).run("round 84 5/4")).text).toMatch(day);
});

it("has a command for every phrase, and no phrase that a command's own name hides", () => {
  const lines = [
    ...PHRASES.map(([line]) => line),
    ...AMBIGUOUS_PHRASES.flatMap(([, answers]) => answers.map(({ command }) => command)),
  ];
  for (const line of lines) expect(() => findCommand(commands, line), line).not.toThrow();
  const hidden = PHRASES.flatMap(([, phrases]) => phrases.split(", ")).filter((phrase) =>
    commands.some(({ name }) => `${phrase} `.startsWith(`${name} `)),
  );
  expect(hidden).toEqual([]);
});
