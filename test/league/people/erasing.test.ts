// Each test searches the bytes of the database and its log while the bot runs, so no table or free page is missed.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { range } from "../../../src/base/lists.js";
import { seeded } from "../../../src/base/random.js";
import { DeliveryError } from "../../../src/chat/adapter.js";
import { openDatabase } from "../../../src/db/open.js";
import { csv } from "../../import/support.js";
import { startLeague } from "../../support/club.js";
import { fillableDisk } from "../../support/full-disk.js";
import { scratchFolder } from "../../support/scratch.js";

const NINE = "4 5 3 4 4 4 4 3 5";
const NAME = "Zébedee Quuxington-Featherstonehaugh";
const ID = "U0ZQ77123";
const TRACES = /z(e|é|%C3%A9)bedee|quuxington|featherstonehaugh|zebby|U0ZQ77123/giu;

function tracesIn(folder) {
  return readdirSync(folder)
    .filter((name) => name.startsWith("fairway.db"))
    .flatMap((name) => {
      const text = readFileSync(join(folder, name)).toString();
      return [...text.matchAll(TRACES)].map(
        ({ index }) => `${name}: ${text.slice(Math.max(0, index - 40), index + 40)}`,
      );
    });
}

async function start(settings = "") {
  const folder = scratchFolder();
  const club = await startLeague({
    path: join(folder, "fairway.db"),
    players: { Ann: 5, Bob: 9, Cy: 7 },
    settings,
  });
  const zebedee = club.as(NAME, { id: ID });
  await zebedee.run("join name:Zebby index:12");
  await zebedee.run(`join name:"${NAME}"`);
  async function erase() {
    expect(tracesIn(folder)).not.toEqual([]);
    await zebedee.run("player remove erase:true");
    expect(tracesIn(folder)).toEqual([]);
  }
  async function pair() {
    await club.organiser.run("week open nine:front");
    for (const member of [zebedee, ...["Ann", "Bob", "Cy"].map((name) => club.as(name))])
      await member.run("in");
    await club.organiser.run("week pair");
  }
  return { ...club, folder, zebedee, erase, pair };
}

it("erases them from everybody's score messages, and a rereading does not bring them back", async () => {
  const club = await start();
  await club.pair();
  const ann = club.as("Ann");
  await club.zebedee.say(NINE);
  for (const text of [
    `Zebedee ${NINE} = 50`,
    `${NINE} thanks ZEBEDEE`,
    `${club.zebedee.mention} 3: 99`,
    "Zebby's 4 5 = 3",
  ])
    await ann.say(text);
  await (await ann.say("4 5 = 3")).edit("Zebedee 4 5 = 3");
  for (const name of ["Bob", "Cy"]) await club.as(name).say(NINE);
  await club.organiser.run(`score scores:"Zebedee 2: 6"`);
  await club.organiser.run("week close");
  await ann.say("Zebedee 1: 3", club.chats.terminal.said[0].place.threadId);
  await club.erase();
  expect(club.posts.map(({ text }) => text).filter((text) => text.match(TRACES))).toEqual([]);
  for (const line of ["week reopen", "week close"]) await club.organiser.run(line);
  expect(tracesIn(club.folder)).toEqual([]);
});

it("erases them from posts that are waiting, or were cut off on their way", async () => {
  const club = await start();
  await club.pair();
  const chat = club.chats.terminal;
  const { send } = chat;
  await chat.host.heard({ ...club.zebedee.write(NINE), place: { channelId: "golf" } });
  await chat.host.heard({ ...club.as("Ann").write(`Zebedee ${NINE}`), place: { channelId: "golf" } });
  chat.said.length = 0;
  await club.bot.idle();
  chat.send = () => Promise.reject(new DeliveryError("barred", "no permission"));
  await club.zebedee.press(await club.zebedee.run("stats"), "Share");
  await club.as("Ann").press(await club.as("Ann").run("players"), "Share");
  for (const line of ["out", 'round 90 course:"Pine Hills" rating:60/100']) await club.zebedee.run(line);
  const page = {
    blocks: [
      { kind: "paragraph", spans: [`In: ${NAME}`, { kind: "mention", name: NAME, userIds: { slack: ID } }] },
    ],
    buttons: [],
  };
  const attempt = { number: 0, place: { channelId: "golf" }, page, digest: "d", key: "k", since: 0 };
  club.db.$client
    .prepare("update posts set attempt = ? where key like 'signup:%'")
    .run(JSON.stringify(attempt));
  await club.erase();
  chat.send = send;
});

it("erases them from files, previews, stashed buttons and the history", async () => {
  const club = await start();
  const { organiser, zebedee } = club;
  const file = (date) => ({
    ...csv("Player,Date,Gross", `${NAME},${date},80`, "Ann,2026-04-01,80"),
    name: "zebedee_quuxington.csv",
  });
  await organiser.run("import confirm:true", file("2026-04-01"));
  await organiser.run(`import player:"${NAME}"`, file("2026-04-02"));
  await organiser.run('player add name:"Z. Featherstonehaugh" index:3');
  await zebedee.run('join name:"Z. Featherstonehaugh"');
  await organiser.press(club.post(/asks to take over/), "Yes, that is them");
  await organiser.run(`player edit player:${zebedee.mention} organiser:true`);
  await zebedee.run("player edit player:Ann pinned:3");
  await organiser.run(`player edit player:${zebedee.mention} organiser:false`);
  await club.erase();
  expect((await organiser.run("changes player:Ann")).text).toContain(
    "by Former player\nPinned index none → 3.0",
  );
  expect(await organiser.table("rounds")).toMatchObject([{ player: "Ann" }]);
});

it("erases them from a fixed team and its name", async () => {
  const club = await start();
  await club.organiser.run(`team add name:"Zebedee's Aces" players:"${club.zebedee.mention}, Ann"`);
  await club.organiser.run('team add name:Others players:"Bob, Cy"');
  await club.erase();
  await club.organiser.run("export all");
});

it("erases them from an import that a full disk left staged", async () => {
  const club = await start();
  const disk = fillableDisk();
  const staged = () =>
    club.db.$client.prepare("select count(*) from imports where state = 'staging'").pluck().get();
  for (let after = 0; staged() === 0; after++) {
    disk.fill({ after, once: false, rollsBack: false });
    await club.organiser.refused("import confirm:true", csv("Player,Date,Gross", `${NAME},2026-04-01,80`));
    disk.free();
  }
  club.errors.length = 0;
  await club.erase();
});

it("leaves no copy in pages that rows have been moved out of", async () => {
  const club = await start();
  await club.pair();
  const random = seeded(3);
  const padding = () => " very".repeat(random() * 60);
  const said = [];
  for (const _ of range(0, 80)) said.push(await club.as("Ann").say(`Zebedee 4 5 = 3${padding()}`));
  for (const message of said) await message.edit(`Zebedee 4 5 = 3${padding()}`);
  await club.erase();
});

it("finishes at the next start what it could not wipe", async () => {
  const club = await start();
  const reader = openDatabase(join(club.folder, "fairway.db")).$client;
  reader.exec("begin; select * from players");
  await club.zebedee.run("player remove erase:true");
  expect(tracesIn(club.folder)).not.toEqual([]);
  reader.close();
  const restarted = openDatabase(join(club.folder, "fairway.db")).$client;
  expect(tracesIn(club.folder)).toEqual([]);
  restarted.close();
});

it("spares what belongs to others who share part of the name", async () => {
  const club = await startLeague({ players: { "Mike Ash": 5, "Mike Birch": 9 } });
  await club.organiser.run("import confirm:true", {
    ...csv("Player,Date,Gross", "Mike Birch,2026-04-01,80"),
    name: "mike.csv",
  });
  await club.as("Mike Ash").run("player remove erase:true");
  expect((await club.organiser.run("import undo:1")).text).toContain("mike.csv");
});
