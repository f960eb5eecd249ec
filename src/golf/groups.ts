// Putting a week's sides into groups, and the groups in order of tee time.
import { at, groupBy, range, sum } from "../base/lists.js";
import { type Random, shuffled } from "../base/random.js";

export const GROUP_SIZE = 4;

/** Players who must be in one group: a team, the two sides of a match, or one player. */
export interface Party {
  /** How many of a group's places this party takes up, even if some of its players are absent. */
  size: number;
  present: number;
  /**
   * Whether the party has a wish about company or a need for a tee time. If so, the search tries it in every
   * group.
   */
  particular: boolean;
}

/** What is wanted of the groups, as costs. The arrangement with the lowest total is the best. */
export interface GroupCosts<P> {
  together(one: P, other: P): number;
  /**
   * Returns the cost of a party teeing off in the group at `position`, counted from 0, out of `groups`
   * groups.
   */
  starting(party: P, position: number, groups: number): number;
}

/** The cost of a player teeing off alone. A caller's costs are above or below this as they matter more or less. */
export const ALONE_COST = 10_000_000;

/**
 * One pass of the search tries at most this many swaps, which keeps even the largest field to a few
 * hundredths of a second.
 */
const EXCHANGES_A_PASS = 6000;
const MOST_PASSES = 5;

/** For a field of up to this many parties, the search is also restarted from several random orders. */
const SMALL_FIELD = 32;
const RESTARTS = 8;

/** Fills groups in the order given. Players on their own make even groups: 4, 3, 3 rather than 4, 4, 2. */
function packed<P extends Party>(parties: readonly P[]): P[][] {
  if (parties.every(({ size }) => size === 1)) {
    const groups = Math.ceil(parties.length / GROUP_SIZE);
    const numbered = groupBy(parties.entries(), ([n]) => Math.floor((n * groups) / parties.length));
    return [...numbered.values()].map((group) => group.map(([, party]) => party));
  }
  const groups: P[][] = [];
  for (const party of parties) {
    const last = groups.at(-1);
    if (last && sizeOf(last) + party.size <= GROUP_SIZE) last.push(party);
    else groups.push([party]);
  }
  return groups;
}

function sizeOf(group: readonly Party[]): number {
  return sum(group.map(({ size }) => size));
}

/**
 * Swaps parties of equal size, and whole groups, for as long as that lowers the total cost. Returns the final
 * cost.
 */
function improve<P extends Party>(groups: P[][], costs: GroupCosts<P>, random: Random): number {
  function costOf(group: readonly P[], position: number): number {
    let [cost, present] = [0, 0];
    for (const [n, party] of group.entries()) {
      present += party.present;
      cost += costs.starting(party, position, groups.length);
      for (let other = 0; other < n; other++) cost += costs.together(party, at(group, other));
    }
    return present === 1 ? cost + ALONE_COST : cost;
  }
  const held = groups.map(costOf);
  function replaceIfBetter(a: number, first: P[], b: number, second: P[]): boolean {
    const [costA, costB] = [costOf(first, a), costOf(second, b)];
    if (costA + costB > at(held, a) + at(held, b) - 1e-9) return false;
    [groups[a], groups[b], held[a], held[b]] = [first, second, costA, costB];
    return true;
  }
  function tryExchanges(a: number, b: number): boolean {
    let improved = replaceIfBetter(a, at(groups, b), b, at(groups, a));
    for (const i of at(groups, a).keys()) {
      for (const j of at(groups, b).keys()) {
        const [first, second] = [at(groups, a), at(groups, b)];
        const [one, other] = [at(first, i), at(second, j)];
        if (one.size === other.size && replaceIfBetter(a, first.with(i, other), b, second.with(j, one)))
          improved = true;
      }
    }
    return improved;
  }

  const positions = range(0, groups.length);
  const partners = Math.ceil(EXCHANGES_A_PASS / sum(groups.map(({ length }) => length ** 2)));
  for (let pass = 0, improved = true; improved && pass < MOST_PASSES; pass++) {
    improved = false;
    for (const a of positions) {
      const triesAll = partners >= groups.length || at(groups, a).some(({ particular }) => particular);
      for (const b of triesAll ? positions : shuffled(positions, random).slice(0, partners))
        if (a !== b && tryExchanges(a, b)) improved = true;
    }
  }
  return sum(held);
}

/**
 * Gives each party's group, as the number of its tee time from 1. A party too large for one tee time takes several,
 * and has the number of the first. Where nothing is gained by another arrangement, the order given is kept.
 */
export function makeGroups<P extends Party>(
  parties: readonly P[],
  costs: GroupCosts<P>,
  random: Random,
): Map<P, number> {
  const searched = (order: readonly P[]) => {
    const groups = packed(order);
    return { groups, cost: improve(groups, costs, random) };
  };
  let best = searched(parties);
  for (let tried = 0; tried < RESTARTS && parties.length <= SMALL_FIELD && best.cost !== 0; tried++) {
    const other = searched(shuffled(parties, random));
    if (other.cost < best.cost - 1e-9 && other.groups.length <= best.groups.length) best = other;
  }
  const numbers = new Map<P, number>();
  let next = 1;
  for (const group of best.groups) {
    for (const party of group) numbers.set(party, next);
    next += Math.ceil(sizeOf(group) / GROUP_SIZE);
  }
  return numbers;
}
