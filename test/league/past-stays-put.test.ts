// A change of guests, flights, divisions or teams today alters no earlier result.
import { expect, it } from "vitest";
import { DAY, leagueOf } from "./kinds/support.js";

const FOUR = { Ann: 0, Bob: 0, Cy: 0, Di: 0 };
const CARDS = { Ann: 0, Bob: 2, Cy: 4, Di: 6 };
const SINGLES = 'rules play teams:none contests:"singles total 2"';
const PAIRS = [
  'team add name:Aces players:"Ann, Bob" division:East',
  'team add name:Chips players:"Cy, Di" division:East',
];

it.each([
  ["a guest who joins", ["player edit player:Ann guest:true"], "player edit player:Ann guest:false"],
  ["a member who becomes a guest", [], "player edit player:Ann guest:true"],
  ["first flights", [], "team flight split:2"],
  ["another flight", ["rules preset name:net", "team flight split:2"], "team flight name:B players:Ann"],
  ["another division", PAIRS, "team edit team:Aces division:West"],
])("keeps a past season and its posts through %s", async (_, before, change) => {
  const club = await leagueOf(FOUR, ...before);
  await club.play(CARDS);
  await club.run("season new name:Next");
  const past = async () => [
    (await club.run("standings season:2026")).text,
    (await club.run("table season:2026 of:players")).text,
    await club.organiser.table("results"),
    club.post(/: result/).text,
  ];
  const was = await past();
  await club.run(change, "player edit player:Bob name:Robert", "player edit player:Robert name:Bob");
  expect(await past()).toEqual(was);
});

it("keeps a finished segment's flights, while the running table follows the new ones", async () => {
  const club = await leagueOf(
    FOUR,
    SINGLES,
    "team flight split:2",
    `fixtures make start:${DAY} weeks:2 segments:2`,
  );
  await club.play(CARDS);
  const first = (await club.run("table segment:1")).text;
  await club.run("team flight name:B players:Ann");
  expect((await club.run("table segment:1")).text).toBe(first);
  expect(await club.column("table", "team", "division")).toMatchObject({ Ann: "B", Bob: "A" });
});

it("takes a guest flag until the week closes, and afterwards only a correction to that week", async () => {
  const club = await leagueOf(
    FOUR,
    `week open date:${DAY} nine:front`,
    ...Object.keys(FOUR).map((name) => `in player:${name}`),
  );
  await club.run("week pair", "player edit player:Ann guest:true");
  await club.enter(CARDS);
  await club.run("week close", "player edit player:Ann guest:false");
  expect(await club.column("standings", "player", "weeks")).not.toHaveProperty("Ann");
  await club.run(`week edit player:Ann guest:false date:${DAY}`);
  expect(await club.column("standings", "player", "weeks")).toMatchObject({ Ann: "1" });
});
