// Round robins in which everyone meets equally often, and byes and tee times are shared out.
import { at, chunk, range } from "../base/lists.js";
import { BALANCED_ROUNDS } from "./balanced-rounds.js";
import { type Meeting, shareTeeTimes } from "./tee-times.js";

export interface RobinNight<T> {
  /** The night's matches, in the order of their tee times. */
  meetings: Meeting<T>[];
  byes: T[];
}

/** How many nights it takes for everyone to meet once. */
export function nightsToMeet(sides: number): number {
  return sides % 2 === 0 ? sides - 1 : sides;
}

/**
 * One round robin of sides 0 to n − 1, in which nobody has a tee time more than twice: a balanced tournament
 * design. No such design exists for four sides.
 */
function oneCycle(n: number): Meeting<number>[][] {
  const listed = BALANCED_ROUNDS[n];
  if (listed) return listed;
  // The sides stand in a circle. Each night one is left over, and the rest meet whoever is opposite.
  const circle = nightsToMeet(n);
  return range(0, circle).map((night) => {
    const opposite = range(1, (circle + 1) / 2).map(
      (step): Meeting<number> => [(night + step) % circle, (night - step + circle) % circle],
    );
    if (n % 2 === 1) return opposite;
    // The side outside the circle meets the one left over, and takes each tee time in turn.
    const meetings: Meeting<number>[] = [[night, circle], ...opposite];
    const turn = Math.min((2 * night) % circle, circle - ((2 * night) % circle));
    return meetings.with(0, at(meetings, turn)).with(turn, at(meetings, 0));
  });
}

function rotated<T>(items: readonly T[], by: number): T[] {
  return items.map((_, place) => at(items, (place + by) % items.length));
}

function divisionNights<T>(sides: readonly T[], nights: number): Meeting<T>[][] {
  const cycle = oneCycle(sides.length);
  // Each time round, home and away change places and the tee times move on by one.
  return chunk(range(0, nights), cycle.length).flatMap((some, lap) =>
    some.map((_, night) =>
      rotated(at(cycle, night), lap).map(
        ([a, b]): Meeting<T> => (lap % 2 === 0 ? [at(sides, a), at(sides, b)] : [at(sides, b), at(sides, a)]),
      ),
    ),
  );
}

/**
 * Schedules this many nights of matches. Sides meet only within their division, and each division must have at
 * least two sides.
 */
export function roundRobin<T>(divisions: readonly (readonly T[])[], nights: number): RobinNight<T>[] {
  const each = divisions.map((sides) => divisionNights(sides, nights));
  const lap = Math.min(...divisions.map(({ length }) => nightsToMeet(length)));
  const turn = (night: number): number =>
    nights >= lap * divisions.length ? Math.floor(night / lap) : night;
  const together = range(0, nights).map((night) =>
    rotated(each, turn(night)).flatMap((own) => at(own, night)),
  );
  return shareTeeTimes(together).map((meetings) => {
    const playing = new Set(meetings.flat());
    return { meetings, byes: divisions.flat().filter((side) => !playing.has(side)) };
  });
}
