// A real league's history through `fairway chat`: imported whole, then a week and a season on its own cards.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import "../support/loopback-only.js";
import { join, resolve } from "node:path";
import { groupBy } from "../../src/base/lists.js";
import { openDatabase } from "../../src/db/open.js";
import { playSeason, teamScores } from "../league/season.js";
import { playByTaps } from "../platforms/by-taps.js";
import { errorsIn, exported, PLATFORMS, startBot, startPlatform } from "../platforms/stage.js";
import { startChat } from "../support/terminal.js";
import { holesOf, readRows } from "./handicaps.js";

async function importLeague(folder) {
  const chat = await startChat();
  await chat.type("!at 2026-08-22T12:00", "/golf setup");
  for (const file of ["courses.csv", "rounds.csv"])
    await chat.type(`!attach ${resolve(folder, file)}`, "/golf import confirm:true");
  return chat;
}

async function playWeek(chat, { players, indexes, cardOf }) {
  await chat.type("/golf week open nine:front");
  for (const player of players) await chat.type(`!as ${player}`, "/golf in");
  await chat.type("!as Organiser", "/golf week pair");
  const cards = new Map(players.map((player) => [player, cardOf(player, "front")]));
  for (const [player, card] of cards) await chat.type(`!as ${player}`, card.join(" "));
  await chat.type("!as Organiser", "/golf week close");
  const results = await chat.table("results");
  for (const { members, key } of teamScores(
    { nine: "front", teams: await chat.table("teams"), cards },
    indexes,
  )) {
    for (const player of members)
      assert.equal(Number(results.find((row) => row.player === player).team_net), key[0]);
  }
  assert.equal((await chat.table("standings")).length, players.length);
}

async function check(name, work) {
  return work().then(
    (detail) => ({ name, ok: true, detail }),
    (error) => ({ name, ok: false, detail: error.message }),
  );
}

/** The 48 players with most cards each play their latest front nine again, through each SDK. */
async function checkByTaps(folder, rounds, indexes) {
  const fronts = groupBy(
    rounds.filter(({ h1 }) => h1 !== ""),
    ({ player }) => player,
  );
  const cards = new Map(
    [...fronts]
      .sort((a, b) => b[1].length - a[1].length)
      .slice(0, 48)
      .map(([player, own]) => [player, holesOf(own.at(-1), "h").slice(0, 9)]),
  );
  const file = (name) => ({ name, bytes: readFileSync(join(folder, name)) });
  const league = {
    courses: file("courses.csv"),
    rounds: file("rounds.csv"),
    cards: Object.fromEntries(cards),
  };

  async function play(platform) {
    const chat = await startPlatform(platform);
    const lines = [];
    const offset = Date.parse("2026-08-27T15:00Z") - Date.now();
    const bot = await startBot([chat], {
      db: openDatabase(":memory:"),
      now: () => Date.now() + offset,
      lines,
    });
    try {
      const room = await playByTaps(chat, league);
      const results = await exported(room, "results");
      for (const { members, key } of teamScores(
        { nine: "front", teams: await exported(room, "teams"), cards },
        indexes,
      ))
        for (const player of members)
          assert.equal(Number(results.find((row) => row.player === player).team_net), key[0]);
      assert.deepEqual([...chat.violations, ...errorsIn(lines)], []);
      return `${(await exported(room, "standings")).length} players in the standings, each mentioned once`;
    } finally {
      await bot.stop();
      await chat.close();
    }
  }

  const checks = [];
  for (const platform of PLATFORMS)
    checks.push(await check(`league-9: a first week by taps on ${platform}`, () => play(platform)));
  return checks;
}

export async function checkLeague(dataDir) {
  const folder = join(dataDir, "league-9");
  const rounds = readRows(folder, "rounds.csv");
  const regulars = [...groupBy(rounds, ({ player }) => player)]
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, 16);
  const left = new Map(regulars.map(([player, own]) => [player, [...own]]));
  const field = {
    players: regulars.map(([player]) => player),
    indexes: holesOf(readRows(folder, "courses.csv")[0], "si"),
    /** The player's latest card of that nine that has not been used yet. */
    cardOf(player, nine) {
      const own = left.get(player);
      const [row] = own.splice(
        own.findLastIndex((one) => one[nine === "front" ? "h1" : "h10"] !== ""),
        1,
      );
      return holesOf(row, "h").filter((score) => score !== null);
    },
  };
  return [
    await check("league-9: a week of its 16 most regular players", async () => {
      const chat = await importLeague(folder);
      assert.equal((await chat.table("rounds")).length, rounds.length);
      await playWeek(chat, field);
      assert.equal((await chat.table("rounds")).length, rounds.length + 16);
      return `${rounds.length} cards imported, and 16 more logged`;
    }),
    ...(await checkByTaps(folder, rounds, field.indexes)),
    await check("league-9: a 16-week season from the schedule", async () => {
      const { cards } = await playSeason(await importLeague(folder), field);
      return `standings from ${cards} cards agree with the independent calculation`;
    }),
  ];
}
