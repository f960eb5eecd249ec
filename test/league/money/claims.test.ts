// Claims in the score thread and by command.
import { join } from "node:path";
import { pino } from "pino";
import { expect, test } from "vitest";
import { commands } from "../../../commands/index.js";
import { createBot } from "../../../src/bot/bot.js";
import { openDatabase } from "../../../src/db/open.js";
import { startWeek } from "../../support/club.js";
import { scratchFolder } from "../../support/scratch.js";
import { card, DAYS, moneyLeague } from "./support.js";

async function inPlay() {
  const club = await moneyLeague(
    "Ann Bob Sam Dee",
    'game add name:"Closest to the pin" kind:claim stake:1 holes:par3',
    'game add name:"Longest drive" kind:claim stake:1 entry:optin',
  );
  await club.pair(undefined, "game in ld Ann", "game in ld Sam");
  const standing = async (): Promise<string> =>
    [...(await club.run("board")).text.matchAll(/so far: (.*)/g)].map(([, names]) => names).join(" | ");
  return { ...club, standing };
}

test("each way of writing a claim is ticked, and takes the place of the one before", async () => {
  const club = await inPlay();
  for (const [text, standing] of [
    ["ctp 3 Sam", "Sam (hole 3) | nobody"],
    ["KP #3: Bob, 4ft 6in", "Bob (hole 3) | nobody"],
    ["Dee got closest to the pin on the 3rd!", "Dee (hole 3) | nobody"],
    [`ctp 3 ${club.as("Sam").mention}, ctp 8 me`, "Sam (hole 3), Ann (hole 8) | nobody"],
    ["ctp 8 nobody", "Sam (hole 3) | nobody"],
    ["long drive Sam", "Sam (hole 3) | Sam"],
    [`${card()}\nLD 9 mine`, "Sam (hole 3) | Ann (hole 9)"],
  ]) {
    expect((await club.as("Ann").say(text)).ticked, text).toBe(true);
    expect(await club.standing(), text).toBe(standing);
  }
  expect((await club.as("Bob").say("ctp 8")).reply).toBe("Closest to the pin, hole 8: Bob.");
  expect((await club.run("card Ann")).text).toContain("36");
});

test("a claim that cannot stand is answered, and talk is left alone", async () => {
  const club = await inPlay();
  for (const [text, cause] of [
    ["ctp 4 Sam", "Which hole was it: 3 or 8?"],
    ["ctp Sam", "Which hole was it: 3 or 8?"],
    ["ctp 3 Zed", 'There is no "Zed" playing this week'],
    ["ctp 3 Sam 8 Bob", "a line of its own"],
    ["ld Bob", "Bob has not entered Longest drive"],
  ])
    expect((await club.as("Ann").say(text)).reply, text).toContain(cause);
  expect((await club.as("Stranger").say("ctp 3 Sam")).reply).toContain("Only someone who is playing");
  for (const text of ["who got ctp on 3?", "nice ctp Sam", "ctp is on 3 tonight", "Sam nearly had ctp"])
    expect(await club.as("Ann").say(text), text).toMatchObject({ ticked: false, reply: undefined });
  expect(await club.standing()).toBe("nobody | nobody");
  await club.as("Bob").run("game in ld");
  expect(await club.standing()).toBe("nobody | Bob");
});

test("claims follow edits and deletions, and an edit keeps its place in the order", async () => {
  const club = await inPlay();
  const first = await club.as("Ann").say("ctp 3 Ann");
  const second = await club.as("Bob").say("ctp 3 Bob");
  await first.edit("ctp 3 Dee");
  expect(await club.standing()).toContain("Bob (hole 3)");
  await second.delete();
  expect(await club.standing()).toContain("Dee (hole 3)");
  await first.edit("never mind");
  expect([first.ticked, await club.standing()]).toEqual([false, "nobody | nobody"]);
});

test("a claim that was missed is found at the close, and an unclaimed hole's share carries", async () => {
  const club = await inPlay();
  club.as("Ann").write("ctp 8 Sam");
  await club.close();
  expect((await club.rows("pots"))[0]).toBe(`${DAYS[0]} Closest to the pin 4.00 0.00 2.00 0.00 2.00 0.00`);
  await club.as("Bob").refused("game win ctp 8 Bob");
  const corrected = await club.run("game win ctp 8 Bob");
  expect(await club.winnings()).toEqual({ Bob: 2 });
  await club.organiser.press(corrected, "Undo");
  expect(await club.winnings()).toEqual({ Sam: 2 });
  expect((await club.run("game show ctp")).text).toContain("Hole 8: Sam, said Ann\nHole 8: Bob, said Olive");
});

test("claims outlast a restart", async () => {
  const path = join(scratchFolder(), "fairway.db");
  const club = await startWeek({ players: { Ann: 0, Sam: 0 }, path });
  for (const line of ["game add CTP stake:1", `game edit CTP date:${DAYS[0]}`])
    await club.organiser.run(line);
  await club.as("Ann").say("ctp 3 Sam");
  await club.bot.stop();
  const [db, chat] = [openDatabase(path), club.chats.terminal];
  const now = () => Date.parse(`${DAYS[0]}T20:00Z`);
  const restarted = createBot({ db, log: pino({ enabled: false }), now, commands, adapters: [chat] });
  await restarted.start(chat);
  await restarted.idle();
  const { text } = await club.organiser.run("game show");
  await restarted.stop();
  db.$client.close();
  expect(text).toContain("Sam (hole 3): $2");
});
