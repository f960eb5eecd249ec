import { describe, expect, it } from "vitest";
import { scoreCompetition } from "../../src/golf/competition.js";
import { layoutOf } from "../../src/golf/course.js";
import { gameCards } from "../../src/golf/games/cards.js";
import { gamesIn, KINDS } from "../../src/golf/games/index.js";
import { showMatch } from "../../src/golf/match-play.js";
import { pointsFor, showPosition } from "../../src/golf/ranking.js";
import { completeRules, strokeRules } from "../../src/golf/rules.js";
import { baselineOf, courseHandicap } from "../../src/golf/strokes.js";
import { golfer, INDEXES, PARS, tee } from "./support.js";

const FRONT = PARS.slice(0, 9);
/** Par, but for the holes given. */
const pars = (changes = {}, holes = FRONT) =>
  holes.map((par, n) => (n + 1 in changes ? changes[n + 1] : par));
const over = (strokes) => FRONT.map((par) => par + strokes);

function competition(teams, chosen = {}, { final = true, counted = null } = {}) {
  const rules = completeRules({ size: teams[0].length === 4 ? 4 : 2, ...chosen });
  const baseline = baselineOf(strokeRules(rules), teams.flat());
  return { teams: teams.map((members) => ({ members, blinds: [] })), rules, baseline, final, counted };
}
const play = (...args) => scoreCompetition(competition(...args));
const ball = (player, chosen = { allowance: 100 }) => play([[player]], chosen)[0].balls[0];
const strokeHoles = ({ holes }) =>
  holes.filter(({ strokes }) => strokes !== 0).map(({ number, strokes }) => [number, strokes]);
const order = (results) =>
  results.map(({ number, placing, unranked }) => `${placing ? showPosition(placing) : unranked}: ${number}`);

describe("strokes", () => {
  it("gives index 20 ten strokes on a nine, not twenty", () => {
    expect(ball(golfer(20, [5, 6, 4, 5, 5, 5, 5, 3, 5]))).toMatchObject({ strokes: 10, gross: 43, net: 33 });
  });

  it("puts five strokes on indexes 1, 3, 5, 7 and 9 of a nine with odd indexes", () => {
    expect(
      strokeHoles(ball(golfer(10)))
        .map(([hole]) => INDEXES[hole - 1])
        .sort(),
    ).toEqual([1, 3, 5, 7, 9]);
  });

  it("adds rating less par under whs", () => {
    expect(courseHandicap("whs", golfer(10, [], { from: tee({ rating: 683 }), stretch: "both" }))).toBe(6);
  });

  it("applies the allowance once", () => {
    expect(ball(golfer(20, [], { stretch: "both" }), { allowance: 90 }).strokes).toBe(18);
  });

  it("has a +2 give back on indexes 18 and 17 only", () => {
    expect(strokeHoles(ball(golfer(-2, [], { stretch: "both" })))).toEqual([
      [3, -1],
      [12, -1],
    ]);
  });

  it("uses each player's own stroke indexes", () => {
    const other = tee({ indexes: INDEXES.map((index) => ({ 3: 11, 11: 3 })[index] ?? index) });
    const [team] = play([[tee(), other].map((from) => golfer(8, [], { from, stretch: "both" }))], {
      allowance: 100,
    });
    expect(team.balls.map(({ holes }) => holes[1].strokes)).toEqual([1, 0]);
  });

  it("does not double the strokes when a nine is played twice", () => {
    const from = tee({ pars: FRONT, indexes: [4, 2, 9, 1, 6, 3, 8, 7, 5], rating: 360 });
    expect(layoutOf(from, "both")).toMatchObject({ rating: 720, par: 72 });
    expect(strokeHoles(ball(golfer(3, [], { from, stretch: "both" })))).toEqual([
      [2, 1],
      [4, 1],
      [13, 1],
    ]);
  });

  it.each([
    ["whs", "bestball", [0, 4]],
    ["whs", "stableford", [0, 2]],
    ["usga2016", "bestball", [0, 4]],
    ["usga2016", "stableford", [0, 4]],
  ])("evens out mixed tees under %s in %s", (system, format, strokes) => {
    const long = tee({ rating: 760, pars: pars({ 1: 5, 4: 5 }, PARS) });
    const [team] = play([[tee(), long].map((from) => golfer(0, [], { from, stretch: "both" }))], {
      system,
      format,
      allowance: 100,
    });
    expect(team.balls.map((one) => one.strokes)).toEqual(strokes);
  });

  it("plays off the lowest under usga2016, and gives nothing in gross play", () => {
    const pair = [3, 27].map((index) => golfer(index, [], { stretch: "both" }));
    expect(play([pair], { system: "usga2016" })[0].balls.map(({ strokes }) => strokes)).toEqual([0, 21]);
    expect(play([pair], { allowance: 0 })[0].balls.map(({ strokes }) => strokes)).toEqual([0, 0]);
  });
});

describe("formats", () => {
  const four = [pars({ 1: 3 }), over(1), pars({ 2: 9 }), over(2)].map((scores) => golfer(0, scores));

  it.each([
    ["bestball", 35],
    ["best2", 72],
    ["worstball", 56],
    ["stableford", 19],
  ])("%s totals %i", (format, total) => {
    expect(play([four], { format })[0].total).toBe(total);
  });

  it("ranks Stableford by the most points", () => {
    expect(
      order(play([[golfer(0, over(1))], [golfer(0, pars({ 1: 12 }))]], { format: "stableford" })),
    ).toEqual(["1: 2", "2: 1"]);
  });

  it("takes a partner's ball over a pick-up, however high", () => {
    const [team] = play([[golfer(0, pars({ 1: "4x" })), golfer(0, pars({ 1: 11 }))]]);
    expect(team.holes[0]).toMatchObject({ score: 11, counted: [1], filled: false });
  });

  it.each([
    ["bestball", ["x", "5x"], 8],
    ["worstball", [5, "x"], 8],
    ["worstball", [10, "x"], 10],
    ["best2", [3, "x", "x", null], 11],
  ])("fills a ball that %s lacks with par + 4", (format, firsts, score) => {
    const team = firsts.map((first) => golfer(0, pars({ 1: first })));
    expect(play([team], { format })[0].holes[0]).toMatchObject({ score, filled: true });
    expect(play([team], { format, pickup: "dq" })[0].unranked).toBe("disqualified");
  });

  it("gives a Stableford hole with no ball no points, and no penalty", () => {
    expect(play([[golfer(0, pars({ 1: "x" }))]], { format: "stableford", pickup: "dq" })[0]).toMatchObject({
      total: 16,
      unranked: null,
    });
  });

  it.each([
    ["none", 12],
    ["double-par", 8],
    ["net-double", 7],
    ["par+5", 9],
  ])("caps a 12 at max %s", (max, gross) => {
    expect(ball(golfer(18, pars({ 1: 12 })), { allowance: 100, max }).holes[0].gross).toBe(gross);
  });
});

describe("match play", () => {
  const results = (teams, options) =>
    play(teams, { format: "match" }, options)
      .sort((a, b) => a.number - b.number)
      .map(({ match }) => showMatch(match));

  it("ends when the lead is more than the holes left", () => {
    const winner = [golfer(0, pars({ 1: 3, 2: 4, 3: 2, 8: 9, 9: 9 }))];
    expect(results([winner, [golfer(0, pars())]])).toEqual(["won 3&2", "lost 3&2"]);
    expect(results([[golfer(0, pars({ 9: 4 }))], [golfer(0, pars())]])).toEqual(["won 1 up", "lost 1 down"]);
  });

  it("counts only holes that both sides have played while it is live", () => {
    expect(results([[golfer(0, [3, 4, 2])], [golfer(0, [4, 5])]], { final: false })).toEqual([
      "2 up",
      "2 down",
    ]);
  });

  it("gives the hole to any score when a side has no ball", () => {
    expect(results([[golfer(0, pars({ 1: 12 }))], [golfer(0, pars({ 1: "x" }))]])).toEqual([
      "won 1 up",
      "lost 1 down",
    ]);
  });

  it("has an odd team play a copy of the first, which counts only for the odd team", () => {
    const teams = [pars(), pars(), over(-1)].map((scores) => [golfer(0, scores)]);
    expect(results(teams)).toEqual(["halved", "halved", "won 5&4"]);
  });

  it("takes strokes from the lowest in each match, not in the field", () => {
    const teams = [0, 10, 20, 30].map((index) => [golfer(index, [], { stretch: "both" })]);
    expect(play(teams, { format: "match" }).map(({ balls }) => balls[0].strokes)).toEqual([0, 9, 0, 9]);
  });
});

describe("ranking", () => {
  const solo = (scores) => [golfer(0, scores)];

  it("leaves a team with no scores unranked, never leading", () => {
    for (const final of [false, true])
      expect(order(play([solo([]), solo(over(5))], {}, { final }))).toEqual(["1: 2", "no scores: 1"]);
  });

  it("ranks a live board against par, and waits for a partner's ball", () => {
    const results = play(
      [solo(pars()), solo([3]), [golfer(0, [3, "x"]), golfer(0, [])]],
      {},
      { final: false },
    );
    expect(results.map(({ number, toPar, holes }) => [number, toPar, holes.length])).toEqual([
      [2, -1, 1],
      [3, -1, 1],
      [1, 0, 9],
    ]);
  });

  it.each([
    ["countback", ["1: 1", "2: 2"]],
    ["last-hole", ["1: 2", "2: 1"]],
    ["share", ["T1: 1", "T1: 2"]],
  ])("splits a tie by %s", (tiebreak, places) => {
    expect(order(play([solo(pars({ 1: 5, 4: 3 })), solo(pars({ 8: 4, 9: 4 }))], { tiebreak }))).toEqual(
      places,
    );
  });

  it("shares what stays tied: 1, 2, T3, T3, 5", () => {
    const results = play([-1, 0, 1, 1, 2].map((strokes) => solo(over(strokes))));
    expect(results.map(({ placing }) => showPosition(placing))).toEqual(["1", "2", "T3", "T3", "5"]);
    expect(results.map(({ placing }) => pointsFor(placing, 5, null))).toEqual([10, 7.75, 4.375, 4.375, 1]);
    expect(results.map(({ placing }) => pointsFor(placing, 5, [8, 5, 3]))).toEqual([8, 5, 1.5, 1.5, 0]);
  });

  it("keeps strokes where the full card has them when play is cut short", () => {
    const [team] = play([[golfer(4, [5, 6, 4])]], { allowance: 100 }, { counted: [1, 2, 3] });
    expect(team.holes.map(({ score }) => score)).toEqual([5, 5, 4]);
  });
});

it("plays side games at the individual allowance, on complete cards", () => {
  const players = [golfer(0, pars({ 3: 2 })), golfer(20, over(1)), golfer(0, pars({ 1: "x", 3: 2, 9: 3 }))];
  const played = competition(
    players.map((player) => [player]),
    { format: "match" },
  );
  for (const [playerId, player] of players.entries()) Object.assign(player, { playerId });
  const holes = played.teams[0].members[0].layout.holes.map(({ number }) => number);
  const [lownet, skins] = gamesIn({ settings: { lownet: true, skins: true } }).map(({ kind, rules }) => {
    const cards = gameCards(played, rules, holes);
    return KINDS[kind].winsOf(
      { entrants: [0, 1, 2], holes, cards, sides: [], claims: [], tiebreak: "countback" },
      rules,
    );
  });
  expect(lownet.map((win) => [...win.players, win.place.score])).toEqual([
    [1, 35],
    [0, 35],
  ]);
  expect(skins.map((win) => [...win.players, ...win.holes])).toEqual([
    [1, 4],
    [2, 9],
  ]);
});
