import fc from "fast-check";
import { expect, it } from "vitest";
import { groupBy } from "../../../src/base/lists.js";
import { addCourse, PARS, startWeek } from "../../support/club.js";

const SIX = { Ann: 0, Bob: 4, Cy: 8, Dee: 12, Eli: 17, Fay: 20 };

async function teams(club) {
  const rows = await club.organiser.table("teams");
  return [...groupBy(rows, ({ team }) => team).values()].map((team) =>
    team.map(({ player, blind }) => (blind === "true" ? `(${player})` : player)).join(" "),
  );
}

it("gives a drop-out's team a blind like them, changes no other, and tells the partner", async () => {
  const club = await startWeek({ players: SIX });
  expect(await teams(club)).toEqual(["Ann Fay", "Bob Eli", "Cy Dee"]);
  await club.as("Fay").run("out");
  expect(await teams(club)).toEqual(["Ann (Eli)", "Bob Eli", "Cy Dee"]);
  expect(club.posts.at(-1)).toMatchObject({
    text: "Thu 7 May: Fay is out.\nTeam 1 is now Ann and Eli (blind).\nFor Ann",
    pinged: ["Ann"],
  });
  expect(club.post(/Why these teams/).text).toMatch(/Group 1\nTeam 1 · \d+% to win/);
});

it("puts a late entry in a blind's place, or else in a new team", async () => {
  const club = await startWeek({ players: SIX, settings: "offset:true" });
  const before = await club.organiser.table("teams");
  await club.as("Gus").run("join index:+6");
  expect((await club.as("Gus").run("in")).text).toContain("in team 4");
  await club.as("Hal").run("in");
  expect((await teams(club)).at(-1)).toBe("Gus Hal");
  expect((await club.organiser.table("teams")).slice(0, 6)).toEqual(before);
});

it("gives a drop-out's place to the first on the waitlist", async () => {
  const club = await startWeek({ players: { ...SIX, Gus: 9 }, settings: "limit:6" });
  await club.as("Bob").run("out");
  expect(await teams(club)).toEqual(["Ann Fay", "Eli Gus", "Cy Dee"]);
  expect(club.post(/Gus plays in place of Bob, off index 9\.0/).pinged).toEqual(["Eli", "Gus"]);
});

it("swaps two players with their cards, and brings in a guest who stays out of the standings", async () => {
  const club = await startWeek({ players: SIX });
  await club.as("Ann").say("4 5 3 4 4 4 4 3 5");
  await club.organiser.run("week swap Ann Bob");
  await club.organiser.run("player add Visitor guest:true index:9");
  await club.organiser.run("week swap Visitor for Eli");
  expect(await teams(club)).toEqual(["Fay Bob", "Ann Visitor", "Cy Dee"]);
  expect(await club.organiser.refused("out Ann")).toMatch(/has scores in/);
  expect(await club.organiser.refused("week swap Cy Dee")).toMatch(/same team/);
  await club.organiser.run("week close");
  expect((await club.organiser.table("standings")).map(({ player }) => player)).toEqual(["Ann"]);
});

it("keeps a guest's team and holes when they become a member", async () => {
  const club = await startWeek({ players: SIX });
  await club.organiser.run("player add Gus guest:true");
  await club.organiser.run("week swap Gus Fay");
  await club.as("Ann").say("Gus 4 5 3");
  await club.organiser.run(`player edit Gus guest:false account:${club.as("Gus").mention}`);
  expect((await club.as("Gus").say("6 6 6")).reply).toBe("Gus, holes 4-6: 6 6 6");
  expect((await teams(club))[0]).toBe("Ann Gus");
});

it("logs a blind's round once, and gives them only their own team's points", async () => {
  const club = await startWeek({ players: SIX, settings: "allowance:0" });
  await club.as("Fay").run("out");
  await club.organiser.run("score Eli 4 5 3 4 4 4 4 3 5\nAnn 3 9 9 9 9 9 9 9 9");
  await club.organiser.run("week close");
  expect(
    (await club.organiser.table("standings")).map(({ player, points }) => `${player} ${Number(points)}`),
  ).toEqual(["Ann 10", "Bob 1", "Eli 1"]);
  expect(await club.organiser.table("rounds")).toHaveLength(2);
});

it.each([2, 4])("keeps teams of %i whole through any comings and goings", async (size) => {
  const players = { ...SIX, Gus: 3, Hal: 7, Ida: 11, Jon: 30 };
  const club = await startWeek({ players, pair: `size:${size}` });
  const playing = new Set(Object.keys(players));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...playing), fc.boolean(), async (name, comes) => {
      await club.as(name).run(comes ? "in" : "out");
      playing[comes ? "add" : "delete"](name);
      const lineup = (await teams(club)).map((team) => team.split(" "));
      expect(
        lineup
          .flat()
          .filter((player) => !player.startsWith("("))
          .sort(),
      ).toEqual([...playing].sort());
      for (const team of lineup)
        expect(new Set(team.map((player) => player.replace(/[()]/g, ""))).size).toBe(
          Math.min(size, playing.size),
        );
    }),
    { numRuns: 40 },
  );
});

it("survives everyone dropping out", async () => {
  const club = await startWeek({ players: { Ann: 0, Bob: 4, Cy: 8 } });
  for (const name of ["Ann", "Bob", "Cy"]) await club.as(name).run("out");
  await club.organiser.run("board");
  expect(await club.organiser.refused("week cards")).toMatch(/Nobody is playing/);
  await club.as("Bob").run("in");
  expect(await teams(club)).toEqual(["Bob"]);
});

it("leaves coming and going to organisers once a score is in", async () => {
  const club = await startWeek({ players: SIX });
  await club.as("Ann").say("4 5 3");
  expect(await club.as("Bob").refused("out")).toMatch(/now that scores are in/);
  expect(await club.as("Gus").refused("in")).toMatch(/now that scores are in/);
  await club.as("Bob").run("player remove erase:true");
  expect(await teams(club)).toEqual(["Ann Fay", "Former player Eli", "Cy Dee"]);
  await club.organiser.run("out Cy");
});

it("serves the waitlist when the limit is raised after pairing", async () => {
  const club = await startWeek({ players: { ...SIX, Gus: 9 }, settings: "limit:6" });
  await club.organiser.run("settings limit:7");
  expect((await teams(club)).at(-1)).toMatch(/^Gus/);
  expect((await club.as("Hal").run("in")).text).toMatch(/number 1 on the waitlist/);
});

it("frees a player whose card was entered by mistake", async () => {
  const club = await startWeek({ players: SIX });
  await club.organiser.run("score 4 5 3 player:Ann");
  expect(await club.as("Stranger").refused("score clear player:Ann")).toMatch(/not in your group/);
  await club.organiser.run("score clear player:Ann");
  expect((await club.organiser.run("week log")).text).toMatch(/edited by Olive\nAnn, holes 1: 4 → blank/);
  await club.organiser.run("out Ann");
});

it.each([7, 11])("takes a match's blind from another match, in a field of %i", async (size) => {
  const players = Object.fromEntries(Array.from({ length: size }, (_, n) => [`P${n}`, n * 3]));
  const club = await startWeek({ players, settings: "format:match" });
  for (const leaving of [null, "P0"]) {
    if (leaving) await club.as(leaving).run("out");
    const lineup = await teams(club);
    const borrowed = lineup.flatMap((team, n) =>
      [...team.matchAll(/\((.+?)\)/g)].map(([, name]) => ({ name, opponents: lineup[n ^ 1].split(" ") })),
    );
    expect(borrowed).toHaveLength(leaving ? 2 : 1);
    for (const { name, opponents } of borrowed) expect(opponents).not.toContain(name);
  }
});

it("leaves the waitlist waiting when a no-show is marked out after play", async () => {
  const club = await startWeek({ players: { ...SIX, Gus: 9 }, settings: "limit:6" });
  await club.as("Ann").say("1: 4");
  await club.organiser.run("out Fay");
  expect(await teams(club)).toEqual(["Ann (Eli)", "Bob Eli", "Cy Dee"]);
});

it("tells a team in match play that its opponents have changed, and the result says who met whom", async () => {
  const club = await startWeek({ players: { Ann: 0, Bob: 0, Cy: 0, Dee: 0 }, settings: "format:match" });
  await club.organiser.run("player add Gus index:0");
  await club.organiser.run("week swap Gus Dee");
  expect(club.posts.at(-1).text).toContain("Team 1 is now Ann and Gus.\nTeam 2 now plays Ann and Gus.");
  expect(club.posts.at(-1).pinged).toEqual(["Ann", "Bob", "Cy"]);
  await club.as("Ann").say("5 5 5 5 5 5 5 5 5");
  await club.as("Bob").say("4 4 4 4 4 4 4 4 4");
  await club.organiser.run("week close");
  expect(club.post(/result/).text.match(/.* v .*/g)).toEqual(["Bob/Cy v Ann/Gus: won 5&4"]);
});

it("corrects a tee and an index for one closed week, and for no other", async () => {
  const club = await startWeek({ players: SIX, settings: "allowance:100" });
  await club.organiser.run(addCourse({ tee: "Red", rating: "76/113", pars: PARS.with(0, 5) }));
  expect((await club.organiser.run("player edit Ann pinned:0")).text).toContain("Thu 7 May keeps");
  await club.as("Ann").say("5 5 3 4 4 4 4 3 5");
  await club.organiser.run("week close");
  expect(await club.organiser.refused("rounds round:1 tee:Red")).toContain("week edit");
  expect(await club.as("Ann").refused("week edit Ann index:30")).toMatch(/Only an organiser/);
  expect(await club.organiser.refused("week edit Ann tee:Gold")).toMatch(/It has White and Red/);
  expect(await club.organiser.refused("week edit Ann index:none")).toMatch(/as a number/);

  await club.organiser.run("week edit Ann tee:red index:4");
  expect(club.posts.at(-1).text).toBe("Thu 7 May: Ann plays from the Red tee off index 4.0.");
  // Half the index, 2 for the rating over the field's par, off 37.
  expect((await club.organiser.table("results"))[0]).toMatchObject({ player: "Ann", net: "33" });
  expect(await club.organiser.table("rounds")).toMatchObject([{ tee: "Red", rating: "38.0" }]);
  expect((await club.as("Ann").run("card")).text).toMatch(/^Par +5 +5 +3[\s\S]*^Fay\nPar +4 +5 +3/m);
  expect((await club.organiser.table("players"))[0]).toMatchObject({ player: "Ann", index: "0.0" });
  await club.organiser.run("week cancel 2026-05-07");
  expect(await club.organiser.refused("week edit Ann index:5 date:2026-05-07")).toMatch(/is cancelled/);
});

it("asks which week is meant while next week's sign-up is open", async () => {
  const club = await startWeek({ players: SIX });
  await club.organiser.run("week open");
  const [fay, { organiser }] = [club.as("Fay"), club];
  const asked = await fay.send({ kind: "text", text: "out" });
  expect(asked.text).toContain("Which week: Thu 7 May or Thu 14 May?");
  expect((await fay.press(asked, "Thu 7 May")).text).toBe("Fay is out for Thu 7 May.");
  expect((await fay.run("out")).text).toBe("Fay is out for Thu 14 May.");

  await club.as("Ann").say("1: 4");
  const move = await organiser.send({ kind: "text", text: "week move 2026-05-15" });
  expect((await organiser.press(move, "Thu 14 May")).text).toContain("Fri 15 May keeps");
  const cancel = await organiser.send({ kind: "text", text: "week cancel" });
  expect((await organiser.press(cancel, "Thu 7 May")).text).toContain("Thu 7 May is cancelled");
});

it("lets a regular stop being one while a week is being played", async () => {
  const club = await startWeek({ players: SIX });
  await club.as("Bob").run("in always:true");
  await club.as("Ann").say("1: 4");
  await club.as("Bob").run("out always:true");
  await club.organiser.run("week open");
  expect(club.post(/Thu 14 May/).text).not.toContain("Bob");
});

it("says that holes added to a week cut short do not count yet", async () => {
  const club = await startWeek({ players: SIX });
  await club.as("Bob").say("1: 5");
  await club.organiser.run("week close rain:true");
  const { text } = await club.organiser.run("score 2: 4 player:Bob date:2026-05-07");
  expect(text).toMatch(/only hole 1 counts.*week reopen/);
});

it("keeps a week that has been played in its season", async () => {
  const club = await startWeek({ players: SIX });
  await club.as("Ann").say("4 5 3 4 4 4 4 3 5");
  await club.organiser.run("season new Next");
  await club.organiser.run("week close");
  expect(await club.organiser.table("standings")).toEqual([]);
  expect((await club.organiser.run("standings season:2026")).text).toContain("Ann");
});

it("says on a card that a score was capped", async () => {
  const club = await startWeek({ players: SIX, settings: "max:double-par" });
  await club.as("Ann").say("10 5 3 4 4 4 4 3 5");
  expect((await club.as("Ann").run("card")).text).toMatch(/40 gross.*most on a hole, double-par/s);
});
