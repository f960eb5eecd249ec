import fc from "fast-check";
import { expect, it } from "vitest";
import { range } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { formTeams, RANKING_METHODS } from "../../src/golf/teams.js";
import { teeOff } from "../../src/golf/tee-sheet.js";

/** Ids are ranks by spread; by index the order is the reverse. */
const field = (n) => range(1, n + 1).map((id) => ({ id, spread: 1.5 + id / 4, index: 400 - id * 10 }));
const ids = (players) => players.map(({ id }) => id).sort((a, b) => a - b);
const form = (method, players, size) => formTeams(method, players, size, seeded(1));
const members = (...args) => form(...args).map((team) => ids(team.members));

it("pairs the steadiest with the streakiest, as in the paper", () => {
  expect(members("wcs", field(8), 2)).toEqual([
    [1, 8],
    [2, 7],
    [3, 6],
    [4, 5],
  ]);
});

it("joins pairs by their summed squares under wcs, and by summed index under highlow", () => {
  const players = [1.5, 2, 2.1, 4.5, 4.6, 4.7, 6, 8].map((spread, n) => ({
    id: n + 1,
    spread,
    index: spread * 10,
  }));
  expect(members("wcs", players, 4)).toEqual([
    [1, 3, 6, 8],
    [2, 4, 5, 7],
  ]);
  const byIndex = [0, 10, 20, 30, 31, 70, 71, 72].map((index, n) => ({ id: n + 1, spread: 3, index }));
  expect(members("highlow", byIndex, 4)).toEqual([
    [3, 4, 5, 6],
    [1, 2, 7, 8],
  ]);
});

it("snakes as in the paper's Table 5", () => {
  expect(members("wcsz", field(16), 4)).toEqual([
    [1, 8, 9, 16],
    [2, 7, 10, 15],
    [3, 6, 11, 14],
    [4, 5, 12, 13],
  ]);
  const mixed = field(16).map((player) => ({ ...player, index: player.id, spread: (player.id * 7) % 16 }));
  expect(members("zigzag", mixed, 4)[0]).toEqual([1, 8, 9, 16]);
});

it("takes one from each quarter under stratified", () => {
  for (const team of members("stratified", field(16), 4))
    expect(team.map((id) => Math.ceil(id / 4))).toEqual([1, 2, 3, 4]);
});

it("breaks equal spreads by index, then by id", () => {
  const players = [30, 10, 10, 20].map((index, n) => ({ id: n + 1, spread: 3, index }));
  expect(members("wcs", players.toReversed(), 2)).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

it("makes eighteen into 4, 4, 4, 3, 3", () => {
  expect(
    members("wcs", field(18), 4)
      .map(({ length }) => length)
      .sort(),
  ).toEqual([3, 3, 4, 4, 4]);
});

it("gives the middle player of an odd field a middling blind", () => {
  const { members, blinds } = form("wcs", field(9), 2).at(-1);
  expect(ids(members)).toEqual([5]);
  expect([4, 6]).toContain(blinds[0].id);
});

it("seats everyone once, evenly, and fills short teams from other teams", () => {
  const spreads = fc.array(fc.integer({ min: 15, max: 80 }), { minLength: 5, maxLength: 40 });
  fc.assert(
    fc.property(
      spreads,
      fc.constantFrom(...RANKING_METHODS),
      fc.constantFrom(2, 4),
      (values, method, size) => {
        const players = values.map((spread, n) => ({
          id: n + 1,
          spread: spread / 10,
          index: (spread * 37) % 300,
        }));
        const teams = form(method, players, size);
        const sizes = teams.map((team) => team.members.length);
        expect(ids(teams.flatMap((team) => team.members))).toEqual(ids(players));
        expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
        for (const team of teams) expect(new Set([...team.members, ...team.blinds]).size).toBe(size);
      },
    ),
  );
});

it("sends groups off at intervals, or from every hole at once", () => {
  const holes = range(10, 19);
  expect(teeOff(4, 5, holes, { teetime: "17:36", interval: 8, shotgun: false })).toEqual({
    time: "18:00",
    hole: null,
  });
  const shotgun = (group) => teeOff(group, 10, holes, { teetime: "17:30", interval: 8, shotgun: true });
  expect([1, 2, 10].map((group) => Object.values(shotgun(group).hole).join(""))).toEqual([
    "10A",
    "11",
    "10B",
  ]);
});
