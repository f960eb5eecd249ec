// Each surveyed league is set up by its script, and plays a week.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { INDEXES, PARS } from "../../support/club.js";
import { DAY, leagueOf, over } from "../kinds/support.js";
import { FIELD_LEAGUES } from "./field-leagues.js";
import { MATCH_LEAGUES } from "./match-leagues.js";
import { CARDS, HANDICAPS } from "./surveyed.js";

const LEAGUES = [...MATCH_LEAGUES, ...FIELD_LEAGUES].sort((a, b) => a.number - b.number);

const overEighteen = (strokes) =>
  PARS.map((par, n) => par + Math.floor((strokes + 18 - INDEXES[n]) / 18)).join(" ");

test.each(LEAGUES)("league $number", async (league) => {
  const { script, holes = 9, out = [], during = [], cards = CARDS, gives, says } = league;
  const isNamed = ([name]) =>
    name in cards || script.some((line) => line.includes(name)) || out.includes(name);
  const club = await leagueOf(
    league.handicaps ?? Object.fromEntries(Object.entries(HANDICAPS).filter(isNamed)),
    `rules handicap holes:${holes}`,
    ...script,
    `week open date:${DAY} nine:${holes === 9 ? "front" : "both"}`,
    ...out.map((name) => `out player:${name}`),
  );
  expect((await club.run("rules show")).text).toContain(says);
  const subs = during.join();
  for (const name of Object.keys(cards))
    if (!subs.includes(`, ${name}"`)) await club.run(`in player:${name}`);
  await club.run("week pair", ...during);
  const written = (card) => (typeof card === "string" ? card : holes === 9 ? over(card) : overEighteen(card));
  await club.enter(Object.fromEntries(Object.entries(cards).map(([name, card]) => [name, written(card)])));
  await club.run("week close");
  for (const [source, wanted] of Object.entries(gives)) {
    const [table, column] = source.split(" ");
    const found = await club.column(table, table === "table" ? "team" : "player", column);
    const figures = Object.keys(wanted).map((name) => [name, Number.parseFloat(found[name])]);
    expect(Object.fromEntries(figures), source).toEqual(wanted);
  }
});

test("all 39 leagues have a script, and the manual names what any of them lacks", () => {
  expect(LEAGUES.map(({ number }) => number)).toEqual(Array.from({ length: 39 }, (_, n) => n + 1));
  const manual = readFileSync(new URL("../../../docs/leagues.md", import.meta.url), "utf8").toLowerCase();
  for (const rule of LEAGUES.flatMap(({ lacks = [] }) => lacks)) expect(manual).toContain(rule);
  expect(manual).toContain(`${LEAGUES.filter(({ lacks }) => !lacks).length} of the 39`);
});
