import { describe, expect, it } from "vitest";
import { csv } from "../../import/support.js";
import { startLeague, startWeek } from "../../support/club.js";

const PAR = "4 5 3 4 4 4 4 3 5";
const ask = (member, text) => member.send({ kind: "text", text });
const everything = async (club) =>
  Buffer.from((await club.organiser.run("export all")).file.bytes).toString();

/** Sam Cole has a round and no chat account, and has been removed. */
async function withoutSam(options) {
  const club = await startLeague({ players: { Ann: 5 }, ...options });
  for (const line of [
    'player add name:"Sam Cole" index:12',
    "round player:Sam scores:90",
    "player remove player:Sam",
  ])
    await club.organiser.run(line);
  return club;
}

const records = (club) =>
  club.db.$client.prepare("select name, removed from players where name <> 'Ann'").raw().all();

describe("a removed player who comes back", () => {
  it("is asked about by player add, and keeps the record and the new details", async () => {
    const club = await withoutSam();
    const asked = await ask(club.organiser, 'player add name:"sam cole" index:+1.5 guest:true');
    expect(asked.text).toContain("Is this the same person?");
    expect((await club.organiser.press(asked, "Bring back Sam Cole")).text).toMatch(
      /index \+1.5, 1 round, guest/,
    );
    expect(records(club)).toEqual([["Sam Cole", 0]]);
  });

  it("is known by their account, under any name", async () => {
    const club = await withoutSam();
    await club.organiser.run("player edit player:Ann name:Anna");
    await club.organiser.run("player remove player:Anna");
    await club.organiser.press(
      await ask(club.organiser, `player add ${club.as("Ann").mention}`),
      "Bring back Anna",
    );
    expect(await club.organiser.refused(`player add ${club.as("Ann").mention}`)).toContain(
      "a player already",
    );
    expect(await club.organiser.table("players")).toMatchObject([{ player: "Anna" }]);
  });

  it("takes the record over on joining, with an organiser's yes", async () => {
    const club = await withoutSam();
    expect((await club.as("Sam Cole").run("join")).text).toContain("asked an organiser");
    expect(records(club)).toEqual([["Sam Cole", 1]]);
    await club.organiser.press(club.post(/Sam Cole, who was removed/), "Yes, that is them");
    expect(records(club)).toEqual([["Sam Cole", 0]]);
    expect((await club.as("Sam Cole").run("rounds")).text).toContain(" 90 ");
  });

  it.each([
    'team add name:Aces players:"Ann, Sam Cole"',
    "sub player:Sam list:true",
    "round player:Sam scores:88",
  ])("is offered back by %s", async (line) => {
    const club = await withoutSam();
    await club.organiser.press(await ask(club.organiser, line), "Bring back");
    await club.organiser.run(line);
    expect(records(club)).toEqual([["Sam Cole", 0]]);
  });

  it("gets no second record from an import", async () => {
    const club = await withoutSam();
    await club.organiser.run("import confirm:true", csv("Player,Date,Gross", "Sam Cole,2026-04-01,80"));
    expect(records(club)).toEqual([["Sam Cole", 1]]);
  });

  it("is not promised an Undo when a sign-up went with the removal", async () => {
    const club = await startLeague({ players: { Ann: 5 } });
    await club.organiser.run("week open");
    await club.as("Ann").run("in");
    const removed = await club.organiser.run("player remove player:Ann");
    expect(removed.text).toContain("sign up again");
    expect(removed.buttons.map(({ label }) => label)).toEqual(["Bring back"]);
  });
});

describe("a removed player's name", () => {
  it("corrects their card, finds their record, and erases them", async () => {
    const club = await startWeek({ players: { Ann: 5, Bob: 9, Cy: 13, Sam: 17 } });
    for (const name of ["Ann", "Bob", "Cy", "Sam"]) await club.as(name).say(PAR);
    for (const line of ["week close", "player remove player:Sam"]) await club.organiser.run(line);
    const [{ date }] = await club.organiser.table("rounds");
    await club.organiser.run(`score player:Sam scores:"1: 9" date:${date}`);
    expect((await club.organiser.run("rounds Sam")).text).toContain(" 41 ");
    for (const line of ["stats Sam", "changes player:Sam", `week log player:Sam date:${date}`])
      await club.organiser.run(line);
    expect(club.organiser.suggest("stats", "player", "sa")).toMatchObject([{ label: "Sam (removed)" }]);
    await club.organiser.run("player remove player:Sam erase:true");
    expect(await everything(club)).not.toContain("Sam");
    expect(await club.organiser.refused('stats player:"Former player"')).toContain("There is no");
  });

  it("is not taken for part of another's by an erasure or a merge", async () => {
    const club = await startLeague({ players: { Sam: 5, "Sam Cole": 9 } });
    await club.organiser.run("player remove player:Sam");
    expect(await club.organiser.refused("player remove player:Sam erase:true")).toContain(
      "Sam Cole or Sam (removed)?",
    );
    await club.organiser.run('player merge player:"Sam (removed)" into:"Sam Cole"');
    expect(records(club)).toEqual([["Sam Cole", 0]]);
  });
});

describe("an erasure that leaves the name somewhere", () => {
  it("says that a removed record has it, and offers to erase that", async () => {
    const club = await withoutSam();
    await club.organiser.press(await ask(club.organiser, 'player add name:"Sam Cole"'), "Someone else");
    const erased = await club.organiser.run('player remove player:"Sam Cole" erase:true');
    expect(erased.text).toContain("the name is still in the league");
    expect((await club.organiser.press(erased, "Erase Sam Cole (removed)")).text).toContain("are deleted");
    expect(await everything(club)).not.toMatch(/Sam|Cole/);
  });

  it("says that another record once had it", async () => {
    const club = await startLeague({ players: { Zed: 5 } });
    for (const line of ["player edit player:Zed name:Old", "player add name:Zed"])
      await club.organiser.run(line);
    expect((await club.organiser.run("player remove player:Zed erase:true")).text).toContain(
      "also the name of Old",
    );
  });

  it("says that a season is named after them", async () => {
    const club = await withoutSam();
    await club.organiser.run('season new name:"Sam Cole Cup"');
    expect((await club.organiser.run("player remove player:Sam erase:true")).text).toContain(
      'part of "Sam Cole Cup"',
    );
  });
});

it("takes an erased player out of the posts of a week in which they had a bye", async () => {
  const club = await startLeague({ players: { Ann: 5, Bob: 9, Cyd: 13 } });
  for (const line of [
    'rules play teams:none contests:"singles total 2"',
    "fixtures make start:2026-05-07 weeks:3",
    "week open date:2026-05-07",
    "week pair",
  ])
    await club.organiser.run(line);
  const [, name] = /Bye: (\w+)/.exec(club.post(/Bye: /).text);
  await club.organiser.run(`player remove player:${name} erase:true`);
  expect(club.post(/Bye: /).text).toContain("Bye: Former player");
});

describe("a member's own starting index", () => {
  const starting = async (club) => (await club.organiser.table("players"))[0].starting_index;

  it("is theirs to change until they have played, and then a large rise waits for an organiser", async () => {
    const club = await startLeague({ players: { Ann: 30 } });
    const ann = club.as("Ann");
    for (const line of ["join index:40", "join index:2", "round 39 nine:front"]) await ann.run(line);
    expect((await ann.run("join index:54")).text).toContain("asked an organiser");
    expect(await starting(club)).toBe("2.0");
    const request = club.post(/from 2.0 to 54.0/);
    expect((await ann.press(request, "Allow it")).refused).toBe(true);
    await club.organiser.press(request, "Allow it");
    expect(await starting(club)).toBe("54.0");
  });

  it("cannot be raised by small steps, or by clearing it", async () => {
    const club = await startLeague({ players: { Ann: 2 } });
    for (const line of ["round 39 nine:front", "join index:4", "join index:6", "join index:none"])
      await club.as("Ann").run(line);
    expect(await starting(club)).toBe("4.0");
    await club.organiser.press(club.post(/from 4.0 to none/), "Allow it");
    expect(await starting(club)).toBe("");
  });

  it("is measured against their rounds if they have had none", async () => {
    const club = await startLeague();
    for (const line of ["round 74", "join index:54"]) await club.as("Ann").run(line);
    expect(await starting(club)).toBe("");
    await club.as("Ann").run("join index:1");
    expect(await starting(club)).toBe("1.0");
  });
});
