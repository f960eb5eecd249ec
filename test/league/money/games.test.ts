// Each kind of game and each option, in each kind of league.
import { describe, expect, test } from "vitest";
import { card, DAYS, moneyLeague, PAR } from "./support.js";

const FOUR = "Ann Bob Cy Dee";
const CARDS = { Ann: card({ 3: -1, 5: 1 }), Bob: card({ 5: -1, 8: -1 }), Cy: card({ 5: -1, 9: 2 }) };
const TEAMS = ['team add name:Hackers players:"Ann, Dee"', 'team add name:Shanks players:"Bob, Cy"'];

test.each([
  ["kind:skins", { Ann: 18, Bob: 18 }, "36 0 0 0"],
  ["kind:skins value:hole", { Ann: 12, Bob: 20 }, "32 0 4 0"],
  ["kind:skins value:hole unwon:keep", { Ann: 12, Bob: 20 }, "32 0 0 4"],
  ["kind:skins value:hole unwon:refund", { Ann: 12, Bob: 20 }, "32 4 0 0"],
  ["kind:skins value:hole split:2", { Ann: 12, Bob: 16, Cy: 4 }, "32 0 4 0"],
  ["kind:skins split:2", { Ann: 12, Bob: 18, Cy: 6 }, "36 0 0 0"],
  ["kind:skins holes:1-4", { Ann: 36 }, "36 0 0 0"],
  ["kind:deuces", { Ann: 18, Bob: 18 }, "36 0 0 0"],
  ['kind:lowgross pays:"50 30 20" round:whole', { Bob: 18, Dee: 7, Ann: 10 }, "35 0 1 0"],
  ['kind:lownet pays:"2: 100, 4: 75 25, 5: 50 30 20"', { Bob: 27, Ann: 9 }, "36 0 0 0"],
  ['kind:lownet pays:"20 20 20 20 20" unwon:keep', { Ann: 7.2, Bob: 7.2, Cy: 7.2, Dee: 7.2 }, "28.8 0 0 7.2"],
  ["kind:lownet cut:50", { Bob: 18 }, "18 0 0 18"],
])("%s", async (options, winnings, fate) => {
  const club = await moneyLeague(FOUR, `game add name:Game stake:9 ${options}`);
  await club.week({ ...CARDS, Ann: card({ 3: -1, 2: 1 }), Dee: card({ 1: 1 }) });
  expect(await club.winnings()).toEqual(winnings);
  const [{ won, refunded, carried_out, kept }] = await club.organiser.table("pots");
  expect([won, refunded, carried_out, kept].map(Number).join(" ")).toBe(fate);
});

test("a net and a gross pot run side by side, and the result says which strokes differ from the dots", async () => {
  const club = await moneyLeague(
    "Ann Bob",
    "game add name:Net kind:skins stake:1",
    "game add name:Half kind:skins stake:1 allowance:50",
    "game add name:Gross kind:skins stake:1 scoring:gross",
  );
  await club.pair();
  await club.run("week edit player:Bob handicap:2");
  await club.close({ Ann: card({ 9: -1 }) });
  expect((await club.rows("games")).filter((row) => row.includes("Bob"))).toEqual([
    `${DAYS[0]} Net Bob 1.00 2 1.33`,
    `${DAYS[0]} Half Bob 1.00 1 1.00`,
    `${DAYS[0]} Gross Bob 1.00 0 0.00`,
  ]);
  const { text } = club.post(/: result/);
  expect(text).toContain("Half: 50% of each player's own handicap, not the dots on the card.");
  expect(text).toContain("Gross: no strokes, not the dots");
  expect(text).not.toMatch(/Net: \d+%/);
});

test("each flight has its own pot, and keeps its carry while it is away", async () => {
  const club = await moneyLeague(
    FOUR,
    "rules play teams:none",
    'team flight name:A players:"Ann, Bob"',
    'team flight name:B players:"Cy, Dee"',
    "game add name:Skins kind:skins stake:5 flights:true",
  );
  await club.week({ Ann: CARDS.Ann });
  await club.week({ Bob: CARDS.Bob }, ["Ann", "Bob"]);
  await club.week({ Ann: CARDS.Bob, Cy: CARDS.Bob });
  expect(await club.winnings()).toEqual({ Ann: 15, Bob: 15, Cy: 20 });
  expect((await club.rows("pots"))[1]).toBe(`${DAYS[1]} Skins 10.00 10.00 10.00 0.00 10.00 0.00`);
  expect(club.post(/21 May: result/).text).toContain("Skins, Flight B: $20 pot, with $10 carried in");
});

test("only the holes that count after rain are played for", async () => {
  const club = await moneyLeague("Ann Bob", "game add name:Skins kind:skins stake:6 value:hole");
  await club.pair();
  await club.enter({ Ann: "4 4 3 3", Bob: "4 5 3" });
  await club.run("week close rain:true");
  expect(await club.winnings()).toEqual({ Ann: 8 });
});

describe.each([
  ["fixed teams", ["rules play teams:fixed", ...TEAMS], { Bob: 10, Cy: 10 }],
  [
    "fixtures",
    ["rules play teams:fixed", ...TEAMS, `fixtures set date:${DAYS[0]} matches:"Hackers v Shanks"`],
    { Bob: 10, Cy: 10 },
  ],
  ["individual play", ["rules play teams:none"], { Bob: 20 }],
  ["a scramble", ["rules play teams:fixed", ...TEAMS, "settings format:scramble"], { Bob: 10, Cy: 10 }],
])("in %s", (_, setUp, winnings) => {
  test.each(["result", "season"])("the %s pays its winners", async (kind) => {
    const club = await moneyLeague(FOUR, ...setUp, `game add name:Prize kind:${kind} stake:5`);
    await club.week({ Bob: card({ 1: -1, 2: -1 }) });
    if (kind === "season") expect(await club.winnings()).toEqual({});
    await club.run("season end");
    expect(await club.winnings()).toEqual(winnings);
  });
});

test("in a scramble, skins are between teams and a ringer is refused", async () => {
  const club = await moneyLeague(FOUR, "rules play teams:fixed", ...TEAMS, "settings format:scramble");
  expect(await club.organiser.refused("game add ringer stake:1")).toContain("own card");
  await club.run("game add skins stake:5");
  await club.pair();
  await club.close({ Bob: CARDS.Bob }, ["Ann", "Bob"]);
  expect(await club.balances()).toEqual({ Ann: -5, Bob: 5, Cy: 5, Dee: -5 });
});

test("in a scramble with handicaps, a net game gives each team its strokes", async () => {
  const club = await moneyLeague(
    FOUR,
    "rules play teams:fixed",
    ...TEAMS,
    "settings format:scramble allowance:100",
  );
  await club.run("game add Low net stake:1", "game add Low gross stake:2");
  await club.pair();
  await club.run("week edit player:Ann handicap:10", "week edit player:Dee handicap:10");
  await club.close({ Bob: CARDS.Bob }, ["Ann", "Bob"]);
  expect(await club.winnings()).toEqual({ Ann: 2, Dee: 2, Bob: 4, Cy: 4 });
});

test.each([
  ["week", "season end", 20],
  ["season", "season new name:Autumn", 10],
])("a ringer that is staked each %s is paid after %s", async (every, ending, pot) => {
  const club = await moneyLeague("Ann Bob", `game add name:Ringer kind:ringer stake:5 every:${every}`);
  await club.week({ Ann: card({ 1: -1, 2: 3 }), Bob: card({ 1: -1 }) });
  await club.week({ Ann: card({ 1: 3, 2: -1 }), Bob: card({ 1: -1 }) });
  expect(await club.winnings()).toEqual({});
  expect((await club.run("game show")).text).toContain(`so far: $${pot} pot\n1. Ann -2: $${pot}`);
  await club.run(ending);
  expect(await club.balances()).toEqual({ Ann: pot / 2, Bob: -pot / 2 });
  if (ending === "season end") expect(club.post(/^Season 2026/).text).toContain("1. Ann -2: $20");
});

test("a game starts with the next pairing, and a removed game comes back with its carry", async () => {
  const club = await moneyLeague("Ann Bob");
  await club.pair();
  const added = await club.run("game add skins stake:5");
  expect((await club.as("Ann").send({ kind: "text", text: "game in skins" })).text).toContain(
    "not played on",
  );
  await club.organiser.press(added, "Use it on Thu 7 May too");
  await club.close();
  expect((await club.run("game remove skins")).text).toContain("$10 in its pot");
  await club.week({ Ann: CARDS.Ann });
  await club.run("game add skins stake:1");
  await club.week({ Bob: CARDS.Bob });
  expect(await club.winnings()).toEqual({ Bob: 12 });
});

test("a member enters or leaves only until their own first score is in", async () => {
  const club = await moneyLeague(FOUR, "game add name:Skins kind:skins stake:5 entry:optin");
  await club.as("Cy").run("game in skins always");
  await club.pair();
  await club.as("Ann").say("1: 4");
  expect(await club.as("Ann").refused("game in skins")).toContain("first score");
  await club.as("Bob").refused("game in skins Dee");
  await club.as("Bob").run("game in skins");
  await club.as("Ann").run("game in skins always");
  await club.as("Bob").say(CARDS.Bob);
  expect(club.post(/live board/).text).toContain("Skins so far: Bob");
  await club.close({ Bob: CARDS.Bob });
  expect(await club.balances()).toEqual({ Bob: 5, Cy: -5 });
  await club.week({ Ann: PAR });
  expect(await club.balances()).toEqual({ Ann: -5, Bob: 5, Cy: -10 });
});

test("the settings' games have no stake, count guests, and give way to a game of the same name", async () => {
  const club = await moneyLeague("Ann Bob", "settings skins:true", "player edit player:Bob guest:true");
  await club.week({ Bob: CARDS.Bob });
  await club.run("game add Skins stake:5");
  await club.week({ Bob: CARDS.Bob });
  expect(await club.rows("games")).toEqual([
    `${DAYS[0]} Skins Ann 0.00 0 0.00`,
    `${DAYS[0]} Skins Bob 0.00 2 0.00`,
    `${DAYS[1]} Skins Ann 5.00 9 5.00`,
  ]);
});

test("a league with no game and no fee sees no word of money", async () => {
  const club = await moneyLeague(FOUR, "settings timezone:Europe/London lownet:true skins:true");
  await club.week(CARDS);
  const seen = [...club.posts];
  for (const line of [
    "help",
    "settings",
    "rules show",
    "board",
    "stats Ann",
    "season end",
    "player remove player:Dee",
  ])
    seen.push(await club.run(line));
  const words = seen.flatMap(({ text, buttons }) => [text, ...(buttons ?? []).map(({ label }) => label)]);
  expect(words.join("\n")).not.toMatch(
    /[$£]|\b(money|currency|GBP|stakes?|pots?|owes?|balance|dues|fees?)\b/i,
  );
});
