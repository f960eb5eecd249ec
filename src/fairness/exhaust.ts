// Tries every draw of a small field, with every choice of blinds.
import { at, range } from "../base/lists.js";
import { paced } from "../base/paced.js";
import { type Cost, type Goal, isLowerCost, runningCost } from "./balance.js";
import type { Seats } from "./field.js";
import type { SearchResult } from "./search.js";

/**
 * The largest field for which every draw is tried. Twelve players make 10,395 draws in twos, and eleven with a
 * blind ten times as many.
 */
export const MOST_FOR_EVERY_DRAW = 12;

/** Every way to take `count` of the items, keeping their order. */
function choices<T>(items: readonly T[], count: number): T[][] {
  if (count === 0) return [[]];
  if (count === 1) return items.map((item) => [item]);
  return items.flatMap((item, n) => choices(items.slice(n + 1), count - 1).map((rest) => [item, ...rest]));
}

/** Returns the best of all possible draws, which is `found` unless another beats it. */
export async function tryEveryDraw(goal: Goal, found: SearchResult): Promise<SearchResult> {
  const everyone = range(0, goal.playerCount);
  const size = at(found.teams, 0).length;
  const balance = runningCost(goal.members.length);
  const teams: Seats[] = [];
  let best = found;

  /**
   * Writes each possible draw into `teams` and yields its cost. The first free player joins each size of team
   * that is still open, so no draw comes up twice.
   */
  function* extend(free: number[], open: number[], blinds: number[]): Generator<Cost> {
    const sizes = open.map((team) => at(goal.members, team));
    for (const team of open.filter((_, n) => sizes.indexOf(at(sizes, n)) === n)) {
      const count = at(goal.members, team);
      const stillOpen = open.filter((other) => other !== team);
      for (const partners of choices(free.slice(1), count - 1)) {
        const members = [at(free, 0), ...partners];
        const stillFree = free.filter((player) => !members.includes(player));
        const others =
          count < size ? everyone.filter((p) => !members.includes(p) && !blinds.includes(p)) : [];
        const penalty = goal.penalty(members, count);
        for (const borrowed of choices(others, size - count)) {
          const seats = members.concat(borrowed);
          const traits = goal.traits(seats);
          teams[team] = seats;
          balance.put(traits, penalty, 1);
          if (stillOpen.length > 0) yield* extend(stillFree, stillOpen, blinds.concat(borrowed));
          else yield balance.cost();
          balance.put(traits, penalty, -1);
        }
      }
    }
  }

  await paced(extend(everyone, range(0, goal.members.length), []), (cost) => {
    if (isLowerCost(cost, best.cost)) best = { teams: [...teams], cost };
  });
  return best;
}
