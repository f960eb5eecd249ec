// A real league's history through `fairway chat`: imported whole, then a week and a season on its own cards.
import assert from "node:assert/strict";
import { join, resolve } from "node:path";
import { groupBy } from "../../src/base/lists.js";
import { playSeason, teamScores } from "../league/season.js";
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
    await check("league-9: a 16-week season from the schedule", async () => {
      const { cards } = await playSeason(await importLeague(folder), field);
      return `standings from ${cards} cards agree with the independent calculation`;
    }),
  ];
}
