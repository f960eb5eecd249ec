import { describe, expect, it } from "vitest";
import { addCourse, startClub, startLeague, startWeek } from "../../support/club.js";

const PAR = "4 5 3 4 4 4 4 3 5";
const FOUR = { Ann: 0, Bob: 10, Cy: 20, Dee: 30 };
const names = async (club, what = "players") =>
  (await club.organiser.table(what)).map(({ player }) => player);

async function afterAWeek() {
  const club = await startWeek({ players: FOUR });
  await club.as("Ann").say(`${PAR} lovely evening`);
  await club.as("Bob").say("6 6 6 6 6 6 6 6 6\nAnn 1: 4");
  await club.organiser.run("week close");
  return club;
}

describe("names", () => {
  it("keeps two players of one name apart, and asks which", async () => {
    const club = await startLeague();
    const [first, second] = [club.as("Sam", { id: "1" }), club.as("Sam", { id: "2" })];
    await first.run("round 80");
    await second.run("round 90");
    expect(await names(club)).toEqual(["Sam (1)", "Sam (2)"]);
    expect(await first.refused("stats Sam")).toMatch(/Which "Sam": Sam \(1\) or Sam \(2\)\?/);
    expect((await first.run("rounds Sam (2)")).text).toContain(" 90 ");
    expect((await first.run(`rounds ${second.mention}`)).text).toContain(" 90 ");
    expect((await first.run(`rounds ${first.suggest("rounds", "player", "sam")[1].value}`)).text).toContain(
      " 90 ",
    );
  });

  it("finds a name whatever its case and accents, and suggests a near miss", async () => {
    const club = await startLeague({ players: { "José Núñez": 9, "Pat O'Brien": 9 } });
    for (const typed of ["jose", "NUNEZ", "o’brien", "obrien", "@pat"])
      await club.organiser.run(`stats ${typed}`);
    expect(await club.organiser.refused("stats Jsoe")).toMatch(/Did you mean José Núñez\?/);
  });

  it("adds a mentioned person with their account", async () => {
    const club = await startLeague();
    await club.organiser.run(`player add ${club.as("Ann").mention} index:NH`);
    expect((await club.as("Ann").run("join index:12,4")).text).toContain("You are Ann: starting index 12.4");
    expect(await names(club)).toEqual(["Ann"]);
  });
});

describe("taking over a record", () => {
  it("needs an organiser's yes", async () => {
    const club = await startLeague();
    await club.organiser.run("player add Ann index:7");
    const ann = club.as("Ann");
    const asked = await ann.send({ kind: "text", text: "round 99" });
    expect(asked.refused).toBe(true);
    await ann.press(asked, "That is me");
    const request = club.post(/asks to take over/);
    expect(request.pinged).toEqual(["Olive"]);
    expect((await ann.press(request, "Yes, that is them")).refused).toBe(true);
    expect(await ann.refused("stats")).toMatch(/not a player here yet/);
    await club.organiser.press(request, "Yes, that is them");
    expect((await ann.run("stats")).text).toContain("Index 7.0");
  });

  it("merges what a player logged under their chat name", async () => {
    const club = await startLeague();
    await club.organiser.run('player add "Ann Lee"');
    await club.as("annie").run("round 84");
    await club.as("annie").run("join ann lee");
    await club.organiser.press(club.post(/asks to take over/), "Yes, that is them");
    expect(await club.organiser.table("players")).toMatchObject([{ player: "Ann Lee", rounds: "1" }]);
  });
});

describe("merging and removing", () => {
  it("merges two records, keeping past results and a shared round once", async () => {
    const club = await afterAWeek();
    const results = await club.organiser.table("results");
    await club.organiser.run("player add Annie");
    await club.organiser.run(`round ${PAR} player:Annie`);
    await club.organiser.run("round 80 player:Annie");
    expect(await club.organiser.refused("player merge Ann into:Bob")).toMatch(/both played on 7 May 2026/);
    await club.organiser.run("player merge Ann into:Annie");
    expect(await club.organiser.table("results")).toEqual(
      results.map((row) => ({ ...row, player: row.player.replace("Ann", "Annie") })),
    );
    expect((await club.as("Ann").run("rounds")).text).toContain("Annie: 2 rounds");
    expect(club.post(/result/).text).toContain("Annie");
  });

  it("takes a player off the roster and the sign-up, keeps past results, and undoes that", async () => {
    const club = await afterAWeek();
    const results = await club.organiser.table("results");
    await club.organiser.run("week open");
    await club.as("Ann").run("in");
    const removed = await club.organiser.run("player remove Ann");
    expect(await names(club)).toEqual(["Bob", "Cy", "Dee"]);
    expect(club.post(/who's in/).text).not.toContain("Ann");
    expect(await club.organiser.table("results")).toEqual(results);
    await club.organiser.press(removed, "Bring back");
    expect(await names(club)).toContain("Ann");
  });

  it("deletes a member's own data everywhere, and leaves everyone's figures standing", async () => {
    const club = await afterAWeek();
    const results = await club.organiser.table("results");
    const ann = club.as("Ann");
    expect(await club.as("Bob").refused("player remove Ann")).toMatch(/Only an organiser/);
    await ann.press(await ann.send({ kind: "text", text: "player remove" }), "Delete my data");
    await club.organiser.run("week reopen");
    await club.organiser.run("week close");
    expect(await club.organiser.table("results")).toEqual(
      results.map((row) => ({ ...row, player: row.player.replace("Ann", "Former player") })),
    );
    expect(await names(club, "rounds")).toEqual(["Bob"]);
    expect(club.posts.map(({ text }) => text).join()).not.toMatch(/Ann/);
    expect(club.db.$client.serialize().toString("latin1")).not.toMatch(/Ann|lovely/);
  });
});

describe("organisers", () => {
  it("are made and unmade by organisers, and the last one stays", async () => {
    const club = await startLeague({ players: { Ann: 0, Olive: 0 } });
    expect(await club.organiser.refused("player edit Olive organiser:false")).toMatch(/no organiser/);
    await club.organiser.run("player edit Ann organiser:true");
    await club.as("Ann").run("player edit Olive organiser:false");
    expect(await club.organiser.refused("settings")).toMatch(/Only an organiser/);
  });
});

describe("one league on two platforms", () => {
  const codeIn = ({ text }) => /code:(\w+)/.exec(text)[1];
  const onSlack = (club, name, options) => club.as(name, { platform: "slack", id: `U-${name}`, ...options });

  it("ties channels by a code that only an organiser gets, and that works once and briefly", async () => {
    const club = await startLeague();
    expect(await club.as("Ann").refused("link channel:true")).toMatch(/Only an organiser/);
    const stale = codeIn(await club.organiser.run("link channel:true"));
    await club.jumpTo("2026-05-07T12:11Z");
    expect(await onSlack(club, "Olive").refused(`link ${stale}`)).toMatch(/wrong, used or/);
    const code = codeIn(await club.organiser.run("link channel:true"));
    expect(await onSlack(club, "Ann", { maySetUp: false }).refused(`link ${code}`)).toMatch(
      /manage this channel/,
    );
    await onSlack(club, "Olive").run("setup");
    await onSlack(club, "Olive").run(`link code:${code.toLowerCase()} channel:true`);
    expect((await onSlack(club, "Olive").run("settings")).text).toContain("Test League");
    expect(await onSlack(club, "Olive", { channel: "other" }).refused(`link ${code}`)).toMatch(
      /wrong, used or/,
    );
  });

  it("never gives up a league that has something in it", async () => {
    const club = await startLeague();
    await onSlack(club, "Olive").run("setup");
    await onSlack(club, "Olive").run(addCourse());
    expect(
      await onSlack(club, "Olive").refused(`link ${codeIn(await club.organiser.run("link channel:true"))}`),
    ).toMatch(/league of its own/);
  });

  it("makes one player of two accounts, and one board of two threads", async () => {
    const club = await startWeek({ players: FOUR });
    await onSlack(club, "Olive").run(`link ${codeIn(await club.organiser.run("link channel:true"))}`);
    const annie = onSlack(club, "Annie");
    await annie.run("round 80");
    await annie.run(`link ${codeIn(await club.as("Ann").run("link"))}`);
    await annie.say(PAR);
    await club.as("Bob").say("4 5 3");
    expect(await club.organiser.table("players")).toMatchObject([{ player: "Ann", rounds: "1" }, {}, {}, {}]);
    const board = club.chats.slack.posts.findLast(({ text }) => text.includes("live board"));
    expect(board.text).toMatch(/Bob\/Cy +3 .*\n2 Ann\/Dee +9/);
    expect(board.text).toBe(club.post(/live board/).text);
  });
});

describe("courses", () => {
  it.each([
    [{ pars: [4, 5, 3] }, /9 or 18 pars, and here there are 3/],
    [{ pars: Array(18).fill(9) }, /Hole 1 has par 9/],
    [{ indexes: Array(18).fill(2) }, /Holes 1 and 2 both have stroke index 2/],
    [{ rating: "35.1/127" }, /35\.1 is not a rating for 18 holes/],
    [{ rating: "70.4" }, /needs its slope/],
    [{ rating: "70.4/12" }, /slope is a whole number from 55 to 155/],
  ])("refuses %j", async (course, cause) => {
    const club = await startClub();
    await club.organiser.run("setup");
    expect(await club.organiser.refused(addCourse(course))).toMatch(cause);
  });

  it("keeps a nine's rating through a correction, and old rounds through a removal", async () => {
    const club = await startLeague();
    await club.organiser.run(`${addCourse()} front:34.5/129`);
    await club.organiser.run(addCourse({ rating: "70/120" }));
    expect((await club.organiser.run("course list pine")).text).toContain("White 70.0/120, front 34.5/129");
    await club.as("Ann").run("round 84");
    await club.organiser.run("week open");
    expect(await club.organiser.refused("course remove Pine Hills")).toMatch(/is played there/);
    await club.organiser.run("week cancel");
    await club.organiser.run("course remove Pine Hills");
    expect((await club.organiser.run("course list")).text).toContain("no courses");
    expect((await club.as("Ann").run("rounds")).text).toContain("13.2");
  });
});

it("moves an account that was tied to the wrong player", async () => {
  const club = await startLeague();
  const zed = club.as("Zed");
  for (const line of ["player add Ed", "player add Flo", `player edit Ed account:${zed.mention}`])
    await club.organiser.run(line);
  await club.organiser.press(
    await club.organiser.send({ kind: "text", text: `player edit Flo account:${zed.mention}` }),
    "Move the account",
  );
  expect((await zed.run("round 84")).text).toMatch(/^Flo: 84/);
});

it("puts a removed player back on the roster when they sign up, and asks an organiser before erasing them", async () => {
  const club = await startLeague({ players: { Ann: 0, Olive: 0 } });
  await club.organiser.run("player remove Ann");
  await club.organiser.run("week open");
  expect(await club.organiser.refused("in #1")).toMatch(/has been removed/);
  await club.as("Ann").run("in me");
  expect(await club.organiser.refused("player remove Olive")).toMatch(/Are you sure/);
  expect(await names(club)).toEqual(["Ann", "Olive"]);
});

it("merges no two members' rounds by a code that one copied from the other", async () => {
  const club = await startLeague({ players: { Ann: 5, Bob: 9 } });
  await club.as("Bob").run("round 84");
  const [line] = /link code:\w+/.exec((await club.as("Ann").run("link")).text);
  expect(await club.as("Bob").refused(line)).toMatch(/ask an organiser to merge/);
  expect(await club.organiser.table("players")).toHaveLength(2);
});

it("asks before a member erases themselves by name, and tells organisers when a removed one returns", async () => {
  const club = await startLeague({ players: { Ann: 5 } });
  expect(await club.as("Ann").refused("player remove Ann")).toMatch(/Are you sure/);
  await club.organiser.run("player remove Ann");
  await club.as("Ann").run("join");
  expect(club.post(/Ann, who was removed, has joined again/).pinged).toEqual(["Olive"]);
});
