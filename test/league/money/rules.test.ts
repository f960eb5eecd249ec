// The ten rules that the books keep.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sum } from "../../../src/base/lists.js";
import { withRules } from "../../../src/golf/games/index.js";
import { payOut, settlementBeforePrizes } from "../../../src/golf/games/pot.js";
import { startClub } from "../../support/club.js";
import { card, DAYS, moneyLeague, PAR } from "./support.js";

const SKINS = "game add name:Skins kind:skins stake:5";
const BIRDIE = card({ 1: -1 });

test("an odd cent goes to the winner who is listed first", async () => {
  const club = await moneyLeague("Ann Bob Cy Dee", SKINS);
  await club.week({ Cy: card({ 2: -1 }), Ann: card({ 5: -1 }), Bob: card({ 9: -1 }) });
  expect(await club.winnings()).toEqual({ Cy: 6.67, Ann: 6.67, Bob: 6.66 });
});

test("stakes and the carry in are all won, refunded, carried out or kept, whatever the shares", () => {
  const pots = fc.record({
    stakes: fc.nat(10_000_000),
    carriedIn: fc.nat(10_000_000),
    teams: fc.array(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(50)), { maxLength: 30 }),
    spare: fc.nat(50),
    chosen: fc.record({
      unwon: fc.constantFrom("carry", "keep", "refund"),
      round: fc.constantFrom("cent", "whole"),
      cut: fc.nat(100),
    }),
  });
  const addsUp = fc.property(pots, ({ stakes, carriedIn, teams, spare, chosen }) => {
    const whole = sum(teams.map(([, parts]) => parts)) + spare || 1;
    const wins = teams.map(([size, parts], n) => ({
      players: Array.from({ length: size }, (_, k) => 4 * n + k),
      share: [parts, whole],
    }));
    const { rules } = withRules({ id: 1, kind: "skins", stake: 1, chosen });
    const entrants = () => new Map([1, 2, 3].map((id) => [id, 1]));
    const held = settlementBeforePrizes(stakes, carriedIn, chosen.cut);
    const { won, refunded, carriedOut, kept, prizes, refunds } = payOut(held, wins, entrants, rules, 100);
    expect(won + refunded + carriedOut + kept).toBe(stakes + carriedIn);
    expect([sum([...prizes.values()]), sum([...refunds.values()])]).toEqual([won, refunded]);
    for (const amount of [carriedOut, kept, ...prizes.values(), ...refunds.values()])
      expect(Number.isInteger(amount) && amount >= 0).toBe(true);
    for (const { players, share } of wins)
      for (const id of players) {
        const exact = (held.carriedOut * share[0]) / whole / players.length;
        expect(Math.abs((prizes.get(id) ?? 0) - exact)).toBeLessThan(chosen.round === "whole" ? 100 : 1);
      }
  });
  fc.assert(addsUp, { seed: 21, numRuns: 300 });
});

describe("only those who entered count", () => {
  test("another's birdie neither wins a skin nor ties one", async () => {
    const club = await moneyLeague("Ann Bob Cy Dee", `${SKINS} entry:optin`);
    const cards = { Ann: BIRDIE, Cy: card({ 1: -1, 2: -1 }) };
    await club.week(cards, undefined, "game in skins Ann", "game in skins Bob");
    expect(await club.balances()).toEqual({ Ann: 5, Bob: -5 });
  });

  test("a guest is in only by opting in, and someone with no score pays nothing", async () => {
    const club = await moneyLeague("Ann Bob Cy Dee", SKINS, "player edit player:Cy guest:true");
    await club.pair();
    await club.close({ Cy: BIRDIE }, ["Ann", "Bob", "Cy"]);
    expect(await club.balances()).toEqual({ Ann: -5, Bob: -5 });
    await club.week({ Cy: BIRDIE }, undefined, "game in skins Cy");
    expect(await club.winnings()).toEqual({ Cy: 30 });
  });

  test("a blind pays once and wins nothing for the team that borrows the card", async () => {
    const club = await moneyLeague("Ann Bob Cy", "game add name:Team kind:result stake:5");
    await club.pair();
    const teams = await club.organiser.table("teams");
    const short = teams.find(({ blind }) => blind === "true").team;
    const alone = teams.find(({ team, blind }) => team === short && blind === "false").player;
    await club.close({ [alone]: BIRDIE });
    expect(await club.rows("pots")).toEqual([`${DAYS[0]} Team 15.00 0.00 15.00 0.00 0.00 0.00`]);
    expect(await club.winnings()).toEqual({ [alone]: 15 });
  });

  test.each(["ghost", "partner"])(
    "a sub pays and wins for themselves, and a %s does neither",
    async (absent) => {
      const club = await moneyLeague(
        "Ann Bob Cy Dee Sub",
        `rules play teams:fixed absent:${absent}`,
        'team add name:Hackers players:"Ann, Bob"',
        'team add name:Shanks players:"Cy, Dee"',
        SKINS,
        "game add name:Team kind:result stake:1",
        "money charge amount:15 every:sub",
      );
      await club.pair([], "out player:Bob", "sub player:Sub for:Bob", "out player:Dee");
      await club.close({ Sub: BIRDIE }, ["Ann", "Sub", "Cy"]);
      expect(await club.winnings()).toEqual({ Sub: 16.5, Ann: 1.5 });
      expect(await club.balances()).toEqual({ Ann: -4.5, Cy: -6, Sub: -4.5 });
    },
  );
});

test("ties add their places and divide", async () => {
  const club = await moneyLeague("Ann Bob Cy Dee", 'game add name:Net kind:lownet stake:25 pays:"50 30 20"');
  await club.week({ Ann: BIRDIE, Bob: BIRDIE, Dee: card({ 1: 1 }) });
  expect(await club.winnings()).toEqual({ Ann: 40, Bob: 40, Cy: 20 });
});

test("a team's prize is divided among those who played in it", async () => {
  const club = await moneyLeague(
    "Ann Bob Cy Dee Ed Flo Gus Hal",
    "rules play teams:fixed",
    'team add name:Hackers players:"Ann, Bob, Cy, Dee"',
    'team add name:Shanks players:"Ed, Flo, Gus, Hal"',
    "game add name:Team kind:result stake:3",
  );
  await club.pair([]);
  await club.close({ Ann: BIRDIE }, "Ann Bob Cy Ed Flo Gus Hal".split(" "));
  expect(await club.winnings()).toEqual({ Ann: 7, Bob: 7, Cy: 7 });
});

test("a carry raises the pot and not the stake", async () => {
  const names = "Ann Bob Cy Dee Ed Flo Gus Hal Ivy Jo";
  const club = await moneyLeague(names, SKINS);
  await club.week({}, names.split(" ").slice(0, 8));
  await club.week({ Jo: BIRDIE });
  expect(await club.rows("pots")).toEqual([
    `${DAYS[0]} Skins 40.00 0.00 0.00 0.00 40.00 0.00`,
    `${DAYS[1]} Skins 50.00 40.00 90.00 0.00 0.00 0.00`,
  ]);
  expect(await club.balances()).toMatchObject({ Ann: -10, Ivy: -5, Jo: 85 });
  expect(club.post(/14 May: result/).text).toContain("Skins: $90 pot, with $40 carried in\nJo (hole 1): $90");
});

test("a cancelled week charges nothing and passes its carry on, and closing twice changes nothing", async () => {
  const club = await moneyLeague("Ann Bob", SKINS, "money charge amount:3 every:week");
  await club.week();
  await club.pair();
  await club.enter({ Bob: BIRDIE });
  await club.run("week cancel");
  await club.week({ Ann: BIRDIE });
  expect(await club.balances()).toEqual({ Ann: 4, Bob: -16 });
  const ledger = await club.rows("ledger");
  await club.organiser.refused(`week close date:${DAYS[2]}`);
  await club.run(`week reopen date:${DAYS[2]}`);
  expect((await club.as("Ann").run("money show")).text).toContain("21 May has been reopened");
  await club.run("week close");
  expect(await club.rows("ledger")).toEqual(ledger);
});

describe("a correction", () => {
  const notices = (club) => club.posts.filter(({ text }) => /has lowered/.test(text));

  test("changes its week's winnings and a later carry, but no payment, and those concerned are told once", async () => {
    const club = await moneyLeague("Ann Bob", SKINS);
    await club.week();
    await club.week({ Ann: BIRDIE });
    await club.run("money payout Ann 10", `score player:Bob scores:"1: 3" date:${DAYS[0]}`);
    expect(await club.winnings()).toEqual({ Bob: 10, Ann: 10 });
    expect(await club.balances()).toEqual({ Ann: -10 });
    expect(club.post(/14 May: result/).text).toContain("Ann (hole 1): $10");
    await club.week();
    expect(notices(club).map(({ text }) => text)).toEqual([
      expect.stringMatching(/lowered Ann's winnings by \$10[\s\S]*For @?Ann[\s\S]*organisers: @?Olive/),
    ]);
  });

  test.each([
    ["reopening", ["week reopen", 'score player:Ann scores:"1: 4"', "week close"], 1],
    ["reopening and closing unchanged", ["week reopen", "week close"], 0],
    ["cancelling", [`week cancel date:${DAYS[0]}`], 1],
    ["taking the winner out of the game", [`game out skins Ann date:${DAYS[0]}`], 1],
    ["a lower stake", [`game edit skins stake:1 date:${DAYS[0]}`], 1],
    ["a higher stake", [`game edit skins stake:9 date:${DAYS[0]}`], 0],
  ])("by %s tells of what it takes back", async (_, lines, told) => {
    const club = await moneyLeague("Ann Bob", SKINS);
    await club.week({ Ann: BIRDIE });
    await club.run("money payout Ann 5", ...lines);
    expect(notices(club)).toHaveLength(told);
  });

  test("is the only way for a new price, flight or guest to reach the past", async () => {
    const club = await moneyLeague(
      "Ann Bob Cy Dee",
      `${SKINS} flights:true`,
      "money charge amount:3 every:week",
    );
    await club.run('team flight name:A players:"Ann, Bob"');
    await club.week({ Ann: BIRDIE, Cy: BIRDIE }, undefined, "game out skins Dee always");
    const ledger = await club.rows("ledger");
    await club.run(
      "game edit skins stake:9 flights:false",
      "money charge amount:4 every:week",
      'team flight name:A players:"Cy, Dee"',
      "player edit player:Ann guest:true",
      "game in skins Dee always",
      "game remove skins",
    );
    expect(await club.rows("ledger")).toEqual(ledger);
  });
});

describe("entries", () => {
  test("say who made them, and are undone in sight, once", async () => {
    const club = await moneyLeague("Ann Bob", "money charge amount:40 note:Dues");
    const paid = await club.run("money paid Ann 40");
    await club.organiser.press(paid, "Undo");
    expect((await club.organiser.press(paid, "Undo")).text).toContain("Entry 2 has been undone already");
    await club.run("money undo entry:1 player:Bob");
    expect(await club.balances()).toEqual({ Ann: -40 });
    expect((await club.as("Ann").run("money show")).text.replace(/\s+/g, " ")).toMatch(
      /You owe \$40.*Dues \(entry 1.*Olive.*Paid in \(entry 2.*Olive.*entry 2.*\(entry 3, by Olive\)/,
    );
  });

  test("of two players are added by a merge", async () => {
    const club = await moneyLeague("Ann Bob Annie", `${SKINS} entry:optin`, "money charge amount:40");
    await club.run("game in skins Annie always", "game in skins Bob always");
    await club.week({ Ann: card({ 2: -1 }), Bob: BIRDIE }, ["Ann", "Bob"]);
    await club.week({ Annie: BIRDIE }, ["Annie", "Bob"]);
    expect(await club.balances()).toEqual({ Ann: -40, Annie: -35, Bob: -45 });
    await club.run("player merge player:Annie into:Ann");
    expect(await club.balances()).toEqual({ Ann: -75, Bob: -45 });
  });

  test("outlive a removal or an erasure, which says so first", async () => {
    const club = await moneyLeague(
      "Ann Bob Zelda",
      SKINS,
      'money adjust Zelda 7 note:"Zelda bought the trophy"',
    );
    await club.week({ Ann: BIRDIE });
    expect(await club.organiser.refused("player remove player:Bob")).toContain("Bob owes $5");
    const asked = await club.as("Zelda").send({ kind: "text", text: "player remove erase:true" });
    expect(asked.text).toContain("Zelda is owed $2");
    await club.as("Zelda").press(asked, "Erase anyway");
    expect(await club.balances()).toEqual({ Ann: 10, Bob: -5, "Former player": 2 });
    expect(Buffer.from((await club.run("export all")).file.bytes).toString()).not.toContain("Zelda");
    const cascades = club.db.$client
      .prepare(`select "table" from pragma_foreign_key_list('money_entries') where on_delete = 'CASCADE'`)
      .pluck();
    expect(cascades.all()).toEqual(["leagues"]);
  });

  test("move with the league, as do its games, claims and fees", async () => {
    const club = await moneyLeague("Ann Bob", SKINS, "game add ctp stake:1", "money charge 3 every:week");
    await club.pair(undefined, "game out ctp Ann always");
    await club.as("Ann").say("ctp 3 Bob");
    await club.close({ Ann: BIRDIE, Bob: PAR });
    await club.run("money payout Ann 2", "money undo 1");
    const { file } = await club.run("export all");
    const { organiser } = await startClub({ at: `${DAYS[0]}T20:00Z` });
    await organiser.run("setup");
    const done = await organiser.press(await organiser.run("import", file), "Import");
    for (const what of ["games", "pots", "ledger", "balances"])
      expect(await organiser.table(what)).toEqual(await club.organiser.table(what));
    expect((await organiser.run("money show Ann")).text).toBe((await club.run("money show Ann")).text);
    expect((await organiser.run("export all")).file.bytes).toEqual(file.bytes);
    await organiser.run("money paid Bob 8");
    expect((await organiser.press(done, "Undo")).text).toMatch(/Nothing was removed/);
  });
});

test("a balance is private, and winnings are public", async () => {
  const club = await moneyLeague("Ann Bob", SKINS, "money charge amount:77 player:Ann");
  await club.week({ Ann: BIRDIE });
  const bob = club.as("Bob");
  for (const line of ["money show Ann", "export balances", "money paid Bob 5", "money undo 1"])
    await bob.refused(line);
  const own = await bob.run("how much do I owe?");
  expect(own.text).toMatch(/^You owe \$5/);
  expect(own.buttons.map(({ label }) => label)).not.toContain("Share");
  expect((await bob.run("game show")).text).toContain("Ann (hole 1): $10");
  expect(club.posts.map(({ text }) => text).join()).not.toMatch(/77|72/);
});
