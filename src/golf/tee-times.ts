// Orders each night's matches so that every side has every tee time about equally often.
import { at, range, sum } from "../base/lists.js";
import { seeded } from "../base/random.js";

export type Meeting<T> = [home: T, away: T];

/** How many swaps of tee times are tried at most, which takes a few hundredths of a second. */
const TRIES = 400_000;
/**
 * The annealing temperature at the start and at the end: the higher it is, the more often a swap that makes
 * things worse is kept.
 */
const WARMEST = 0.45;
const COLDEST = 0.3;
const STEPS = 50;

/**
 * Evens out tee times by simulated annealing, swapping two matches of a night at a time. An order that is
 * already even is left as it is.
 */
export function shareTeeTimes<T>(nights: readonly Meeting<T>[][]): Meeting<T>[][] {
  const times = nights[0]?.length ?? 0;
  const meetings = nights.flat();
  const sides = new Map(
    [...new Set(meetings.flatMap((meeting): T[] => [...meeting]))].map((side, place) => [
      side,
      place * times,
    ]),
  );
  const homes = Int32Array.from(meetings, ([home]) => sides.get(home) ?? 0);
  const aways = Int32Array.from(meetings, ([, away]) => sides.get(away) ?? 0);
  /** The index of the match that has each tee time, night after night. */
  const order = Int32Array.from(meetings.keys());
  // How often each side has each tee time. The sum of their squares is least when they differ by one at most.
  const counts = new Int32Array(sides.size * times);
  const booked = (meeting: number, time: number): number =>
    (counts[(homes[meeting] ?? 0) + time] ?? 0) + (counts[(aways[meeting] ?? 0) + time] ?? 0);
  const book = (meeting: number, time: number, change: number): void => {
    const home = (homes[meeting] ?? 0) + time;
    const away = (aways[meeting] ?? 0) + time;
    counts[home] = (counts[home] ?? 0) + change;
    counts[away] = (counts[away] ?? 0) + change;
  };
  for (const meeting of order) book(meeting, meeting % times, 1);

  const least = sum(
    [...sides.values()].flatMap((first) => {
      const played = sum([...counts.subarray(first, first + times)]);
      return range(0, times).map((time) => Math.floor((played + time) / times) ** 2);
    }),
  );
  let cost = sum([...counts].map((count) => count ** 2));
  const random = seeded(1);

  function anneal(temperature: number): void {
    const keepChances = range(0, 16).map((worse) => Math.exp(-worse / temperature));
    for (let tried = 0; tried < TRIES / STEPS && cost > least; tried++) {
      const here = Math.floor(random() * order.length);
      const a = here % times;
      const b = Math.floor(random() * times);
      const first = order[here] ?? 0;
      const second = order[here - a + b] ?? 0;
      const worse = 2 * (booked(first, b) - booked(first, a) + booked(second, a) - booked(second, b) + 4);
      if (a === b || (worse > 0 && random() >= (keepChances[worse] ?? 0))) continue;
      book(first, a, -1);
      book(first, b, 1);
      book(second, b, -1);
      book(second, a, 1);
      order[here] = second;
      order[here - a + b] = first;
      cost += worse;
    }
  }

  let best = { cost, order: order.slice() };
  for (const step of range(0, STEPS)) {
    anneal(WARMEST + ((COLDEST - WARMEST) * step) / STEPS);
    if (cost < best.cost) best = { cost, order: order.slice() };
  }
  return nights.map((night, n) => night.map((_, time) => at(meetings, at(best.order, n * times + time))));
}
