// Orders each night's matches so that every side has every tee time about equally often.
import { at, range, sum } from "../base/lists.js";
import { seeded } from "../base/random.js";

/** About a tenth of a second. */
const TRIES = 1_000_000;
/** How readily an exchange that makes things worse is kept, at the start and at the end. */
const WARMEST = 0.9;
const COLDEST = 0.25;

/** Anneals by exchanging two matches of a night. An order that is even already is left as it is. */
export function shareTeeTimes<T, M extends readonly [T, T]>(nights: readonly (readonly M[])[]): M[][] {
  const times = nights[0]?.length ?? 0;
  const sides = [...new Set(nights.flat().flatMap((meeting) => [meeting[0], meeting[1]]))];
  const order = nights.map((night) =>
    night.map((meeting) => ({
      meeting,
      home: sides.indexOf(meeting[0]) * times,
      away: sides.indexOf(meeting[1]) * times,
    })),
  );
  // How often each side has each tee time. The sum of their squares is least when they differ by one at most.
  const counts = new Int32Array(sides.length * times);
  const add = (cell: number, change: number): number => {
    const before = counts[cell] ?? 0;
    counts[cell] = before + change;
    return 2 * before * change + 1;
  };
  const book = ({ home, away }: { home: number; away: number }, time: number, change: number): number =>
    add(home + time, change) + add(away + time, change);
  const exchange = (night: (typeof order)[number], a: number, b: number): number => {
    const first = at(night, a);
    const second = at(night, b);
    night[a] = second;
    night[b] = first;
    return book(first, a, -1) + book(second, b, -1) + book(first, b, 1) + book(second, a, 1);
  };

  let cost = sum(order.flatMap((night) => night.map((match, time) => book(match, time, 1))));
  const least = sum(
    sides.flatMap((_, side) => {
      const played = sum([...counts.subarray(side * times, (side + 1) * times)]);
      return range(0, times).map((time) => Math.floor((played + time) / times) ** 2);
    }),
  );
  const snapshot = () => ({ cost, nights: order.map((night) => night.map(({ meeting }) => meeting)) });
  let best = snapshot();
  const random = seeded(1);
  const pick = (among: number): number => Math.floor(random() * among);
  for (let tried = 0; tried < TRIES && best.cost > least; tried++) {
    const night = at(order, pick(order.length));
    const a = pick(times);
    const b = (a + 1 + pick(times - 1)) % times;
    const worse = exchange(night, a, b);
    const warmth = WARMEST + ((COLDEST - WARMEST) * tried) / TRIES;
    if (worse > 0 && random() > Math.exp(-worse / warmth)) exchange(night, a, b);
    else cost += worse;
    if (cost < best.cost) best = snapshot();
  }
  return best.nights;
}
