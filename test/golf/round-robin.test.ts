import fc from "fast-check";
import { expect, it } from "vitest";
import { range } from "../../src/base/lists.js";
import { nightsToMeet, type RobinNight, roundRobin } from "../../src/golf/round-robin.js";

const spread = (counts: number[]): number => Math.max(...counts) - Math.min(...counts);

function measure(sides: number[], nights: RobinNight<number>[]) {
  const met = (a: number, b: number): number =>
    nights.filter(({ meetings }) => meetings.some((one) => one.includes(a) && one.includes(b))).length;
  const at = (side: number, time: number): number =>
    nights.filter(({ meetings }) => meetings[time]?.includes(side)).length;
  const times = range(0, nights[0]?.meetings.length ?? 0);
  return {
    meetings: sides.flatMap((a) => sides.filter((b) => a < b).map((b) => met(a, b))),
    byes: spread(sides.map((side) => nights.filter(({ byes }) => byes.includes(side)).length)),
    teeTimes: Math.max(...sides.map((side) => spread(times.map((time) => at(side, time))))),
  };
}

function expectEveryoneOnce(sides: number[], nights: RobinNight<number>[]): void {
  for (const { meetings, byes } of nights)
    expect([...meetings.flat(), ...byes].sort((a, b) => a - b)).toEqual(sides);
}

it.each(range(3, 33))("has %i teams meet equally often, with even byes and tee times", (size) => {
  const sides = range(0, size);
  for (const laps of [1, 2, 3]) {
    const nights = roundRobin([sides], laps * nightsToMeet(size));
    const { meetings, byes, teeTimes } = measure(sides, nights);
    expectEveryoneOnce(sides, nights);
    expect(new Set(meetings)).toEqual(new Set([laps]));
    expect(byes).toBe(0);
    // Of four teams who meet an odd number of times, one must have three more of one tee time.
    expect(teeTimes).toBeLessThanOrEqual(size === 4 && laps % 2 === 1 ? 3 : 1);
  }
});

it("keeps a season of any length as even as it can", () => {
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 32 }), fc.integer({ min: 4, max: 40 }), (size, weeks) => {
      const sides = range(0, size);
      const nights = roundRobin([sides], weeks);
      const { meetings, byes, teeTimes } = measure(sides, nights);
      expectEveryoneOnce(sides, nights);
      expect(spread(meetings)).toBeLessThanOrEqual(1);
      expect(byes).toBeLessThanOrEqual(1);
      expect(teeTimes).toBeLessThanOrEqual(2);
    }),
    { seed: 13, numRuns: 20 },
  );
});

it("keeps meetings within divisions, which take turns at the early times", () => {
  const [east, west] = [range(0, 8), range(8, 16)];
  const nights = roundRobin([east, west], 14);
  expectEveryoneOnce([...east, ...west], nights);
  for (const division of [east, west]) {
    expect(measure(division, nights)).toMatchObject({ byes: 0, teeTimes: 1 });
    expect(new Set(measure(division, nights).meetings)).toEqual(new Set([2]));
  }
});
