import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { chunk, mean, range } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { abilityOf } from "../../src/fairness/ability.js";
import { winChances } from "../../src/fairness/chances.js";
import { guardedAbility } from "../../src/fairness/guards.js";
import { outlooksOf } from "../../src/fairness/outlook.js";
import { gapOf } from "../../src/fairness/outside-rounds.js";
import { prospectsOf } from "../../src/fairness/prospects.js";
import { simulator } from "../../src/fairness/simulate.js";
import { expectedTotalFor, teamStrokesFor } from "../../src/fairness/team-strokes.js";
import { FORFEIT, NO_BALL, scorerFor } from "../../src/fairness/tournament.js";
import { applyStrokes } from "../../src/golf/ball.js";
import { FORMATS } from "../../src/golf/formats/index.js";
import { completeRules } from "../../src/golf/rules.js";
import { teamHoles } from "../../src/golf/team-card.js";
import { entrant, inventContest, inventRecords, TEE } from "./golfers.js";

const BY_TOTAL = ["bestball", "best2", "worstball", "stableford"];
const [RECORD] = inventRecords(1, 40);
const inOrder = (players, size = 2) => chunk(players, size).map((members) => ({ members, blinds: [] }));
const roundsOf = ({ history }) => history.map(({ round }) => round);
const worse = (round, strokes) => ({
  ...round,
  card: round.card.map((score, n) => score + Number(n < strokes)),
});
const pickingUp = (rounds, over) =>
  rounds.map((round) => ({
    ...round,
    card: round.card.map((score, n) => (score > TEE.pars[n] + over ? "x" : score)),
  }));
const strokesOf = (week, teams) =>
  teamStrokesFor(
    week,
    week.players.map((player) => guardedAbility(player, roundsOf(player))),
  )(teams);

describe("max and pickup", () => {
  test("a missing ball costs in the model what it costs on a team's card", () => {
    const score = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.constant("x"));
    const layout = { holes: [{ number: 1, par: 4, rank: 1 }] };
    const property = fc.property(
      fc.constantFrom(...BY_TOTAL),
      fc.array(score, { minLength: 2, maxLength: 6 }),
      (name, scores) => {
        const format = FORMATS[name];
        const balls = scores.map((gross) => applyStrokes({ layout, card: [gross] }, 0, "none", null));
        const [hole] = teamHoles(format, balls, [4], true);
        const cards = {
          holes: 1,
          nets: Int8Array.from(scores, (gross) => (gross === "x" ? NO_BALL : gross - 4)),
        };
        const cost = (pickup) =>
          scorerFor(format, scores.length, pickup)(cards, range(0, scores.length), 0, 1);
        expect(cost("par+4")).toBe(format.points ? 0 - hole.score : hole.toPar);
        expect(cost("dq") > FORFEIT / 2).toBe(hole.filled);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("a maximum helps the team that has blow-ups", async () => {
    const playing = (id, over) => ({
      ...entrant(
        id,
        RECORD.map((round, week) => ({
          ...round,
          card: TEE.pars.map((par, n) => par + over[(n + week) % 4]),
        })),
      ),
      strokes: 0,
    });
    const players = [0, 1, 2, 3].map((id) => playing(id, id < 2 ? [0, 0, 0, 5] : [1, 1, 1, 1]));
    const chance = async (max) =>
      (await winChances({ players, size: 2, format: "worstball", max, seed: 1 }, inOrder(players)))[0];
    expect(await chance("none")).toBeLessThan(0.2);
    expect(await chance("net-double")).toBeGreaterThan((await chance("none")) + 0.1);
  });

  test("a team that picks up loses more by dq than by par+4, and nobody wins if all are out", async () => {
    const players = range(0, 4).map((id) => entrant(id, id === 0 ? pickingUp(RECORD, 2) : RECORD));
    const chances = (pickup, field = players) =>
      winChances({ players: field, size: 2, format: "worstball", pickup, seed: 1 }, inOrder(field));
    expect((await chances("dq"))[0]).toBeLessThan((await chances("par+4"))[0] - 0.05);
    const quitters = range(0, 4).map((id) => entrant(id, pickingUp(RECORD, 0)));
    expect(Math.max(...(await chances("dq", quitters)))).toBeLessThan(0.01);
  });
});

describe("team strokes", () => {
  test.each(BY_TOTAL)(
    "rest on the total that a team averages in simulated play, under %s",
    async (format) => {
      const players = inventRecords(5, 20).map((record, id) => entrant(id, pickingUp(record, 2)));
      const sure = (await outlooksOf({ players, format, max: "par+3" })).map((one) => ({ ...one, swing: 0 }));
      for (const size of [2, 3, 5]) {
        const week = simulator(sure, seeded(1));
        const score = scorerFor(FORMATS[format], size);
        const played = mean(range(0, 10_000).map(() => score(week.play(), range(0, size), 0, 18)));
        expect(Math.abs(expectedTotalFor({ players, format }, sure)(range(0, size)) - played)).toBeLessThan(
          0.25,
        );
      }
    },
  );

  test.each(BY_TOTAL)(
    "are halves, none for the best team, and bring the chances together, under %s",
    async (format) => {
      const week = inventContest(16, { format, size: 4 });
      const players = week.players.map((player, n) => ({
        ...player,
        strokes: player.strokes + (n < 4 ? 4 : 0),
      }));
      const teams = inOrder(players, 4);
      const given = strokesOf({ ...week, players }, teams);
      expect(Math.min(...given)).toBe(0);
      expect(given.map((strokes) => (2 * strokes) % 1)).toEqual([0, 0, 0, 0]);
      const gap = (chances) => Math.max(...chances) - Math.min(...chances);
      const before = gap(await winChances({ ...week, players }, teams));
      expect(gap(await winChances({ ...week, players }, teams, given))).toBeLessThan(before / 2);
    },
  );

  test.each([
    ["rounds", 4],
    ["rounds", 2],
    ["stableford", 3],
    ["quota", 4],
  ])(
    "rest on the total that the league's own scoring averages, under %s with %i rounds counting",
    async (format, counting) => {
      const sure = (player) => ({ ...abilityOf(player), doubt: 0.1, swing: 0 });
      const players = inventRecords(8, 20)
        .map((record, id) => entrant(id, pickingUp(record, 3)))
        .map((player) => ({ ...player, ability: sure(player), handicap: 10 * player.strokes, card: [] }));
      const week = { players, size: 4, format, roundsCounted: counting, seed: 1 };
      const rules = { ...completeRules({ format, size: 4 }), play: { counting } };
      const competition = {
        teams: inOrder(players, 4),
        rules,
        baseline: { par: 72, rating: 710, offset: 0 },
      };
      const [first, second] = await prospectsOf(week, competition, players);
      const totalOf = expectedTotalFor(week, await outlooksOf(week));
      const gap = totalOf([0, 1, 2, 3]) - totalOf([4, 5, 6, 7]);
      expect(Math.abs((format === "rounds" ? gap : -gap) - (first.total - second.total))).toBeLessThan(0.9);
      expect(first.chance + second.chance).toBeCloseTo(1, 9);
    },
  );

  test("give little weight to rounds far above a player's usual", () => {
    const padded = RECORD.map((round, n) => (n % 4 === 0 ? worse(round, 10) : round));
    const [honest, gamed] = [entrant(1, RECORD), entrant(1, padded)];
    const guarded = guardedAbility(gamed, padded).level - guardedAbility(honest, RECORD).level;
    expect(guarded).toBeLessThan(0.7 * (abilityOf(gamed).level - abilityOf(honest).level));
  });

  test("pass over the index that a player holds once there are twenty league cards, and lean on it before", () => {
    const level = (index, cards) =>
      guardedAbility({ ...entrant(1, RECORD), index, spread: 4 }, RECORD.slice(40 - cards)).level;
    expect(level(250, 20)).toBeCloseTo(level(100, 20), 9);
    expect(level(250, 10) - level(100, 10)).toBeGreaterThan(7.5 / 18);
    expect(level(250, 0) - level(100, 0)).toBeCloseTo(15 / 18, 9);
  });
});

describe("the gap between outside rounds and league cards", () => {
  const gapIn = (rounds, isCard) =>
    gapOf(entrant(1, rounds).history, (round) => isCard(rounds.indexOf(round)));
  const even = (n) => n % 2 === 0;

  test("is notable only when outside rounds are the worse, with eight of each kind", () => {
    const padded = RECORD.map((round, n) => (even(n) ? round : worse(round, 12)));
    const { league, outside, notable } = gapIn(padded, even);
    expect([league.rounds, outside.rounds, notable]).toEqual([20, 20, true]);
    expect(outside.differential - league.differential).toBeGreaterThan(6);
    expect(gapIn(padded, (n) => !even(n)).notable).toBe(false);
    expect(gapIn(padded.slice(0, 15), even)).toBeNull();
  });

  test("is notable in at most one honest record in 200, with nines in the league and eighteens outside", () => {
    const flagged = inventRecords(1500, 24).filter((record) => {
      const nine = (round) => ({ ...round, stretch: "front", card: round.card.fill(null, 9) });
      return gapIn(
        record.map((round, n) => (even(n) ? nine(round) : round)),
        even,
      ).notable;
    });
    expect(flagged.length).toBeLessThanOrEqual(7);
  }, 60_000);
});
