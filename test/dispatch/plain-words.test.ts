// Commands as people type them who have not read the docs. Today is Thursday 7 May 2026.
import { describe, expect, it } from "vitest";
import { commands } from "../../commands/index.js";
import { choice } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { rank } from "../../src/dispatch/plain-words/ranking.js";
import { addCourse, startLeague } from "../support/club.js";
import { tryCommands } from "./labelled.js";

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
  ["where are the standings then", /standings/],
  ["who's my partner", /You play with/],
  ["tee times", /You play with/],
  ["scorecard", /^Team \d/],
  ["history", /^Ann Lee: 1 round\n.*Date/],
  ["help scores", /Enter this week's hole scores/],
  ["course", /Pine Hills/],
  ["settings size 4", /size.*4/i],
  ["settings team strokes on", /teamstrokes.*(on|true)/i],
  ["week move saturday 9am", /Sat 9 May/],
])("with the teams out, %s does what is meant", async (line, answer) => {
  expect((await (await league("paired")).run(line)).text).toMatch(answer);
});

it.each([
  ["who's in", /In \(4\)/],
  ["in thursday", /Ann Lee is in for Thu 7 May/],
  ["in always", /every week/],
  ["I can't make it this week", /Ann Lee is out for Thu 7 May/],
  ["out Sam", /Sam Cole is out/],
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
  ])("is kept apart from what is typed with it: %s", async (line, answer) => {
    expect((await (await league("open")).run(line)).text).toMatch(answer);
  });

  it("is never a number, and an everyday word only when confirmed", async () => {
    const ann = await league("open");
    expect(await ann.refused("join name:12.4")).toMatch(/a number, not a name/);
    expect(await ann.refused("settings quiet lane")).toMatch(/Is "quiet lane" a name/);
    const asked = await ann.send({ kind: "text", text: "join tonight" });
    expect((await ann.press(asked, "No, go on without it")).text).toMatch(/You are Ann Lee/);
    const again = await ann.send({ kind: "text", text: "join bill" });
    expect((await ann.press(again, "Yes, use it as the name")).text).toMatch(/You are bill/);
  });
});

it.each([
  ["paired", "cancel", "Sign me out", /Ann Lee is out/],
  ["paired", "rainout", "Cancel this week", /is cancelled/],
  ["paired", "call off Thursday", "Cancel Thu 7 May", /Thu 7 May is cancelled/],
  ["paired", "leaderbaord", "The leaderboard", /live board/],
  ["paired", "delete last round", "Delete my last round", /round is deleted/],
  ["paired", "set handicap 12.4", "Set my index to 12.4", /Ann Lee: starting index 12.4/],
  ["paired", "tee red", "Play from the red tees", /Red tees/],
  ["paired", "push tee time back to 6pm", "First tee at 6pm", /Thu 7 May keeps its sign-ups/],
  ["open", "signup", "Sign me up", /Ann Lee is in for Thu 7 May/],
  ["open", "make teams", "Draw and post the teams", /4 players in 2 teams/],
  ["open", "add guest Bill Green", "Add Bill Green as a guest", /Bill Green: .*guest/],
  ["open", "sign me and Sam up", "Sign Sam Cole up", /Sam Cole is in/],
])("in a week that is %s, %s changes nothing until %s is pressed", async (state, line, label, answer) => {
  const ann = await league(state);
  const asked = await ann.send({ kind: "text", text: line });
  expect(asked.refused).toBe(true);
  expect((await ann.press(asked, label)).text).toMatch(answer);
});

it("takes a member out of next week, and leaves this one alone", async () => {
  const ann = await league("open");
  expect((await ann.run("out next week")).text).toMatch(/out for Thu 14 May/);
  expect((await ann.run("teams")).text).toContain("In (4)");
});

it.each([
  ["timezone:Europe/London", /Sun 5 Apr/],
  ["timezone:Europe/London dates:month-first", /Mon 4 May/],
])("reads 5/4 by the league's order: %s", async (settings, day) => {
  expect((await (await league("open", settings)).run("round 84 5/4")).text).toMatch(day);
});

it("does or offers what each labelled line means, and offers a member nothing of an organiser's", async () => {
  const results = await tryCommands(new URL("../fixtures/typed-commands.tsv", import.meta.url));
  expect(results.length).toBeGreaterThan(100);
  expect(results.filter(({ outcome }) => !["done", "offered", "left"].includes(outcome))).toEqual([]);
  const forOrganisers = commands.filter(({ access }) => access === "organiser").map(({ name }) => name);
  const offered = results.filter(({ who }) => who === "member").flatMap(({ offers }) => offers);
  expect(offered.filter(({ command }) => forOrganisers.includes(command))).toEqual([]);
});

it("finds a new command by its declaration alone", () => {
  const added = defineCommand({
    name: "cart hire",
    summary: "Rent a buggy or a trolley",
    access: "member",
    options: { kind: choice("Which", ["buggy", "trolley"]) },
    run: () => ({ blocks: [] }),
  });
  for (const line of ["I'd like to hire a cart", "can I rent a buggy"])
    expect(rank([...commands, added], line)[0].command).toBe(added);
});
