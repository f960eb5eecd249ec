// Setting up and keeping the books by taps, and what is refused.
import { expect, test } from "vitest";
import { currencyOf, readAmount } from "../../../src/base/money.js";
import { card, DAYS, moneyLeague } from "./support.js";

/** Presses a button, and submits its form as it stands but for these changes. */
async function fillIn(person, message, label: string, changes = {}) {
  const { form } = await person.press(message, label);
  expect(form.fields.length).toBeLessThanOrEqual(5);
  expect(form.fields.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(changes)));
  const values = Object.fromEntries(form.fields.map(({ name, value }) => [name, value ?? ""]));
  const reply = await person.submit(form, { ...values, ...changes });
  expect(reply.refused, reply.text).toBe(false);
  return reply;
}

test("every game and charge is set up by taps, as it is by command", async () => {
  const club = await moneyLeague("Ann Bob");
  const { organiser } = club;
  const games = await organiser.press(await club.run("settings"), "Side games");
  let skins = await fillIn(organiser, games, "Add: Skins", { stake: "$5", unwon: "keep" });
  skins = await fillIn(organiser, skins, "Scoring", { scoring: "gross", value: "hole", split: "2" });
  skins = await fillIn(organiser, skins, "Stake and entry", { flights: "on" });
  await fillIn(organiser, skins, "Prizes", { round: "whole" });
  const net = await fillIn(organiser, games, "Add: Low net", { stake: "2" });
  await fillIn(organiser, net, "Prizes", { pays: "4: 60 40, 17: 50 30 20" });
  const others = [
    "Closest to the pin",
    "Longest drive",
    "Low gross",
    "Weekly prize",
    "Deuces",
    "50/50 draw",
    "Ringer",
    "Season prize",
  ];
  for (const name of others) await fillIn(organiser, games, `Add: ${name}`, { stake: "1" });
  const books = await organiser.press(games, "Dues and fees");
  for (const [amount, every] of [
    ["40", "once"],
    ["3", "week"],
    ["15", "sub"],
  ])
    await fillIn(organiser, books, "Charge dues or a fee", { amount, every });

  const typed = await moneyLeague(
    "Ann Bob",
    "game add Skins stake:5 entry:optin unwon:keep scoring:gross value:hole split:2 flights:true round:whole",
    'game add name:"Low net" stake:2 pays:"4: 60 40, 17: 50 30 20"',
    "game add Closest to the pin stake:1 holes:par3",
    "game add Longest drive stake:1",
    "game add Low gross stake:1",
    "game add Weekly prize kind:result stake:1",
    "game add Deuces stake:1",
    "game add 50/50 draw stake:1 entry:optin cut:50",
    "game add Ringer stake:1 every:season",
    "game add Season prize kind:season stake:1 every:season",
    "money charge 40",
    "money charge 3 every:week",
    "money charge 15 every:sub",
  );
  const { text } = await club.run("rules show");
  expect(text).toContain("Places get 60% and 40% from 4 entrants; 50%, 30% and 20% from 17 entrants.");
  expect(text).toBe((await typed.run("rules show")).text);
  expect(await club.balances()).toEqual({ Ann: -40, Bob: -40 });
});

test("a member enters and claims by taps, and the treasurer records a payment by one", async () => {
  const club = await moneyLeague(
    "Ann Bob",
    "game add Skins stake:5 entry:optin",
    `week open date:${DAYS[0]} nine:front`,
  );
  const [ann, bob] = [club.as("Ann"), club.as("Bob")];
  await ann.press(await ann.press(club.post(/who's in/), "Enter Skins $5"), "Sign up too");
  expect(club.post(/who's in/).text).toContain("Skins $5: Ann");
  await club.run("game add CTP stake:1 holes:3", "in player:Bob");
  expect(club.post(/who's in/).buttons.map(({ label }) => label)).toEqual(["In", "Out", "Side games"]);
  await bob.press(await bob.press(club.post(/who's in/), "Side games"), "Enter Skins $5");
  await club.run("week pair");
  await bob.press(await bob.run("game list"), "CTP 3: me");
  await club.close({ Ann: card({ 1: -1 }) });
  const list = await club.run("money show");
  expect(list.text).toMatch(/^1 player owes \$4, and 1 is owed \$4/);
  await club.organiser.press(list, "$4 paid by Bob");
  expect((await club.organiser.press(list, "$4 paid by Bob")).text).toContain("nothing was recorded");
  await club.organiser.press(list, "$4 paid out to Ann");
  expect(await club.balances()).toEqual({});
  const traced = await ann.press(await ann.run("money show"), "Skins, Thu 7 May");
  expect(traced.text).toMatch(/1 +3 Ann[\s\S]*2 stakes of \$5 \+ \$0 carried in = \$10 won/);
});

test("a fee changes from the next pairing, or for one week by its date", async () => {
  const club = await moneyLeague(
    "Ann Bob",
    "money charge 3 every:week",
    "money charge 1 Bob every:week note:Cart",
  );
  await club.pair();
  await club.run("money charge 4 every:week");
  await club.close();
  await club.week();
  await club.organiser.press(await club.run("money show"), "Stop $4 fee");
  await club.week();
  expect(await club.balances()).toEqual({ Ann: -7, Bob: -10 });
  await club.run(`money charge 0 every:week date:${DAYS[0]}`);
  expect(await club.balances()).toEqual({ Ann: -4, Bob: -7 });
});

test("a long statement is read a page at a time", async () => {
  const club = await moneyLeague("Ann", ...Array(25).fill("money charge 1"));
  const latest = await club.as("Ann").run("money show");
  expect(latest.text).toMatch(/Brought forward +-\$5.00[\s\S]*Balance +-\$25.00/);
  expect((await club.as("Ann").press(latest, "Earlier")).text).toMatch(
    /entry 1,[\s\S]*Carried forward +-\$5.00/,
  );
});

test.each([
  ["$5", 500],
  ["5,00", 500],
  ["£2.50", 250],
  ["2,5 €", 250],
  [".50", 50],
  ["1,200", 120_000],
  ["1.200,50", 120_050],
  ["19.99 usd", 1999],
  ["-$0.07", -7],
])("%s is read", (typed, amount) => {
  expect(readAmount(typed, currencyOf("USD"))).toBe(amount);
});

test("bad input is refused with its cause, and changes nothing", async () => {
  const club = await moneyLeague("Ann Bob", "game add Skins stake:5", "money charge 1");
  const before = (await club.run("export all")).file.bytes;
  for (const [line, cause] of [
    ["game add Deuces stake:-5", "negative"],
    ["game add Deuces stake:1.005", "too many decimals"],
    ["game add Deuces stake:five", "not an amount"],
    ["game add Deuces stake:1e3", "not an amount"],
    ["game edit Skins stake:99999999999999999999", "too much"],
    ['game add Low net pays:"50 30 10"', "add up to 90"],
    ['game add Low net pays:"4: 60 40, 17: 50 30"', "add up to 80"],
    ['game add Low net pays:"120 -20"', "percent"],
    ["game add Low net split:2", "does not apply"],
    ["game add skins", "already"],
    ["game add Sandies", "which kind"],
    ["game edit Skins holes:19", "1 to 18"],
    ["game in Wolf", "no game"],
    ["money paid Ann amount:-5", "negative"],
    ["money paid Ann 0", "nothing"],
    ["money charge 1,2,3", "not an amount"],
    ["money charge 0 every:week", "no such fee"],
    ["money adjust Ann 5", "needs note"],
    ["money undo 9", "no entry 9"],
    ["settings currency:doubloons", "not a currency"],
    ["settings currency:JPY", "decimals"],
  ])
    expect(await club.organiser.refused(line), line).toContain(cause);
  expect((await club.run("export all")).file.bytes).toEqual(before);
});

test("the currency follows the time zone until there are amounts in it", async () => {
  const club = await moneyLeague("Ann", "settings timezone:Asia/Tokyo");
  expect(await club.organiser.refused("money charge 2.50")).toContain("JPY has none");
  await club.run("money charge 1500", "settings timezone:Europe/London");
  expect((await club.as("Ann").run("balance")).text).toContain("You owe ¥1,500");
  expect(await club.rows("balances")).toEqual(["Ann -1500"]);
});

test("a note stays text in a spreadsheet", async () => {
  const club = await moneyLeague("Ann", 'money adjust Ann -2 note:"=SUM(A1): @everyone"');
  expect(await club.rows("ledger")).toEqual([`${DAYS[0]} Ann adjust  -2.00 '=SUM(A1): @everyone`]);
});
