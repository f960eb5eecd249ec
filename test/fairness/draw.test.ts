import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mean, range, sum } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { drawTeams, traitsOf } from "../../src/fairness/draw.js";
import { NO_WISHES, seatsOf } from "../../src/fairness/field.js";
import { FORMAT_NAMES } from "../../src/golf/formats/index.js";
import { formTeams, METHODS, RANKING_METHODS } from "../../src/golf/teams.js";
import { inventContest } from "./golfers.js";

const FIELD = inventContest(30).players;
const weekOf = (count, changes = {}) => ({
  players: FIELD.slice(0, count),
  size: 2,
  format: "bestball",
  seed: 1,
  ...changes,
});
const idsOf = (teams) => teams.map(({ members }) => members.map(({ id }) => id));
const partners = (teams, a, b) => idsOf(teams).some((ids) => ids.includes(a) && ids.includes(b));
const pairsOf = (ids) => ids.flatMap((a) => ids.filter((b) => a < b).map((b) => `${a}-${b}`));

function imbalance(draw, traits) {
  const figures = draw.map(traits);
  return sum(
    figures[0].map((_, trait) => {
      const centre = mean(figures.map((figure) => figure[trait]));
      return sum(figures.map((figure) => (figure[trait] - centre) ** 2));
    }),
  );
}

/** Every draw, found another way than the program's: each player joins an open team or starts one. */
function* everyDraw(count, size, teams = [], next = 0) {
  const teamCount = Math.ceil(count / size);
  if (next === count) {
    if (teams.length === teamCount && teams.every(({ length }) => length >= Math.floor(count / teamCount))) {
      yield* withBlinds(teams, count, size, []);
    }
    return;
  }
  for (const [n, team] of teams.entries()) {
    if (team.length < Math.ceil(count / teamCount))
      yield* everyDraw(count, size, teams.with(n, [...team, next]), next + 1);
  }
  if (teams.length < teamCount) yield* everyDraw(count, size, [...teams, [next]], next + 1);
}

function* withBlinds(teams, count, size, used) {
  const short = teams.findIndex(({ length }) => length < size);
  if (short < 0) return yield teams;
  for (const blind of range(0, count).filter((player) => ![...teams[short], ...used].includes(player))) {
    yield* withBlinds(teams.with(short, [...teams[short], blind]), count, size, [...used, blind]);
  }
}

test.each(RANKING_METHODS)("with no wishes, %s gives its own teams", async (method) => {
  for (const [count, size] of [
    [16, 2],
    [16, 4],
    [7, 2],
    [18, 4],
  ]) {
    const week = weekOf(count, { size, seed: 9 });
    const teams = formTeams(method, week.players, size, seeded(9));
    expect(await drawTeams(week, method, NO_WISHES)).toEqual({ teams, unmet: [] });
  }
});

describe("fair", () => {
  test("the enumeration below is complete", () => {
    expect([...everyDraw(12, 2)]).toHaveLength(10_395);
    expect([...everyDraw(12, 4)]).toHaveLength(5775);
    expect([...everyDraw(7, 2)]).toHaveLength(105 * 6);
  });

  const fields = [...range(3, 13).map((count) => [count, 2]), ...range(5, 13).map((count) => [count, 4])];
  test.each(fields)("finds the true optimum for %i in teams of %i", async (count, size) => {
    const week = weekOf(count, { size });
    const known = new Map();
    const strength = await traitsOf(week, "fair");
    const traits = (seats) => known.get(`${seats}`) ?? known.set(`${seats}`, strength(seats)).get(`${seats}`);
    let least = Infinity;
    for (const draw of everyDraw(count, size)) least = Math.min(least, imbalance(draw, traits));
    const { teams } = await drawTeams(week, "fair", NO_WISHES);
    expect(imbalance(seatsOf(week.players, teams), traits)).toBeCloseTo(least, 6);
  });

  test("parts the two players who have strokes to spare", async () => {
    const players = range(1, 17).map((id) => ({
      ...FIELD[0],
      id,
      strokes: FIELD[0].strokes + (id === 1 || id === 16 ? 6 : 0),
    }));
    const week = weekOf(16, { players });
    expect(partners((await drawTeams(week, "wcs", NO_WISHES)).teams, 1, 16)).toBe(true);
    expect(partners((await drawTeams(week, "fair", NO_WISHES)).teams, 1, 16)).toBe(false);
  });

  test("is wcs when nobody has a round", async () => {
    const week = weekOf(16, { players: FIELD.map((player) => ({ ...player, history: [] })) });
    expect(await drawTeams(week, "fair", NO_WISHES)).toEqual(await drawTeams(week, "wcs", NO_WISHES));
  });

  test("sets the nearest teams against each other in match play", async () => {
    const week = weekOf(16, { format: "match" });
    const traits = await traitsOf(week, "fair");
    const { teams } = await drawTeams(week, "fair", NO_WISHES);
    const totals = seatsOf(week.players, teams).map((seats) => traits(seats)[0]);
    expect(totals).toEqual(totals.toSorted((a, b) => a - b));
  });

  test("lets other work run while it searches", async () => {
    const week = inventContest(144, { size: 4 }, 3);
    const order = [];
    setImmediate(() => order.push("other"));
    await drawTeams(week, "fair", NO_WISHES);
    expect(order).toEqual(["other"]);
  });
});

test("any field, method, format and wishes give whole teams, the same for the same seed", async () => {
  const id = fc.integer({ min: 99, max: 125 });
  const pairs = fc.array(fc.tuple(id, id), { maxLength: 4 });
  const recent = fc.array(fc.array(fc.uniqueArray(id, { maxLength: 4 }), { maxLength: 6 }), { maxLength: 3 });
  const property = fc.asyncProperty(
    fc.integer({ min: 2, max: 22 }),
    fc.record({ size: fc.constantFrom(2, 4), format: fc.constantFrom(...FORMAT_NAMES), seed: fc.integer() }),
    fc.constantFrom(...METHODS),
    fc.record({ together: pairs, apart: pairs, recent }),
    async (count, changes, method, wishes) => {
      const week = weekOf(count, changes);
      const { teams, unmet } = await drawTeams(week, method, wishes);
      expect(idsOf(teams).flat().sort()).toEqual(range(101, 101 + count));
      const sizes = idsOf(teams).map(({ length }) => length);
      expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
      for (const { members, blinds } of teams) {
        expect(new Set([...members, ...blinds]).size).toBe(Math.min(count, changes.size));
      }
      const blinds = teams.flatMap((team) => team.blinds);
      expect(new Set(blinds).size).toBe(blinds.length);
      for (const { kind, ids } of unmet) expect(partners(teams, ...ids)).toBe(kind !== "together");
      expect(idsOf((await drawTeams(week, method, wishes)).teams)).toEqual(idsOf(teams));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

describe.each(METHODS)("under %s", (method) => {
  test("rotate:6 gives 16 players 12 weeks with no partner repeated inside six", async () => {
    const weeks = [];
    for (const seed of range(0, 12)) {
      const recent = weeks.slice(0, 6);
      const { teams, unmet } = await drawTeams(weekOf(16, { seed }), method, { ...NO_WISHES, recent });
      const before = recent.flat().flatMap(pairsOf);
      expect(
        idsOf(teams)
          .flatMap(pairsOf)
          .filter((pair) => before.includes(pair)),
      ).toEqual([]);
      expect(unmet).toEqual([]);
      weeks.unshift(idsOf(teams));
    }
  });

  test.each([2, 4])("together and apart are met in teams of %i, with blinds", async (size) => {
    const week = weekOf(27, { size });
    const [a, b] = idsOf((await drawTeams(week, method, NO_WISHES)).teams).find(({ length }) => length > 1);
    const others = range(101, 128).filter((id) => id !== a && id !== b);
    const together = range(0, 5).map((n) => [others[n], others[n + 7]]);
    if (size === 4) together.push([others[0], others[1]]);
    const { teams, unmet } = await drawTeams(week, method, { together, apart: [[a, b]], recent: [] });
    expect(unmet).toEqual([]);
    expect(partners(teams, a, b)).toBe(false);
    expect(together.filter((pair) => !partners(teams, ...pair))).toEqual([]);
  });
});

describe("wishes", () => {
  const draw = (count, wishes, method = "wcs") =>
    drawTeams(weekOf(count), method, { ...NO_WISHES, ...wishes });

  test("are met at the least cost in the method's balance", async () => {
    const { players } = weekOf(10);
    const [[a, b]] = idsOf((await draw(10, {})).teams);
    const variances = (seats) => [sum(seats.map((player) => players[player].spread ** 2))];
    const allowed = [...everyDraw(10, 2)].filter(
      (teams) => !teams.some((team) => team.includes(a - 101) && team.includes(b - 101)),
    );
    const { teams } = await draw(10, { apart: [[a, b]] });
    expect(imbalance(seatsOf(players, teams), variances)).toBeCloseTo(
      Math.min(...allowed.map((teams) => imbalance(teams, variances))),
      6,
    );
  });

  test("leave stratified teams with one player from each half", async () => {
    const steady = weekOf(16)
      .players.sort((a, b) => a.spread - b.spread)
      .slice(0, 8);
    const { teams } = await draw(
      16,
      { recent: [idsOf((await draw(16, {}, "stratified")).teams)] },
      "stratified",
    );
    expect(teams.map(({ members }) => members.filter((player) => steady.includes(player)).length)).toEqual(
      Array(8).fill(1),
    );
  });

  test("that cannot all be met are named", async () => {
    const { unmet } = await draw(6, {
      together: [
        [101, 102],
        [101, 103],
      ],
    });
    expect(unmet).toEqual([{ kind: "together", ids: [101, expect.any(Number)] }]);
    expect((await draw(2, { apart: [[101, 102]] })).unmet).toEqual([{ kind: "apart", ids: [101, 102] }]);
  });

  test("repeat the oldest partners when a repeat cannot be avoided", async () => {
    const recent = [
      [
        [101, 102],
        [103, 104],
      ],
      [
        [101, 104],
        [102, 103],
      ],
      [
        [101, 103],
        [102, 104],
      ],
    ];
    expect((await draw(4, { recent })).unmet).toEqual(recent[2].map((ids) => ({ kind: "repeat", ids })));
  });

  test("keep a pair together week after week without calling it a repeat", async () => {
    const { teams, unmet } = await draw(8, { together: [[101, 102]], recent: [[[102, 101]]] });
    expect([partners(teams, 101, 102), unmet]).toEqual([true, []]);
  });

  test("about absent players change nothing", async () => {
    expect(await draw(8, { together: [[101, 999]], recent: [[[998, 102]]] })).toEqual(await draw(8, {}));
  });

  test("pass round the turn to play alone with a blind", async () => {
    const alone = ({ teams }) => idsOf(teams).find(({ length }) => length === 1);
    const first = alone(await draw(15, {}));
    expect(alone(await draw(15, { recent: [[first]] }))).not.toEqual(first);
  });
});
