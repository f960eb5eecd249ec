import { at } from "../base/lists.js";
import type { Contender, Team } from "../golf/teams.js";
import type { Seats, Wishes } from "./field.js";

export interface Unmet {
  kind: "together" | "apart" | "repeat";
  ids: [number, number];
}

/** An organiser's wish outweighs any number of repeats. */
const ORGANISER = 1e6;

/** A repeat costs this, and one more for each week nearer to today: the fewest repeats, then the oldest. */
const REPEAT = 100;

/**
 * What it costs to have the first `members` of these seats as partners. Blinds play in another group, so
 * wishes pass them by.
 */
export function penaltyOf(
  players: readonly Contender[],
  { together, apart, recent }: Wishes,
): (seats: Seats, members: number) => number {
  const positions = new Map(players.map(({ id }, position) => [id, position]));
  const costs = players.map(() => new Float64Array(players.length));
  const change = ([first, second]: [number, number], to: (cost: number) => number): void => {
    const [a, b] = [positions.get(first), positions.get(second)];
    if (a === undefined || b === undefined) return;
    const cost = to(at(at(costs, a), b));
    at(costs, a)[b] = cost;
    at(costs, b)[a] = cost;
  };
  for (const [age, teams] of recent.entries()) {
    const nearness = recent.length - age;
    for (const pair of teams.flatMap(pairsIn)) change(pair, (cost) => Math.max(cost, REPEAT + nearness));
    // Playing alone with a blind takes turns too, but never at the price of a repeat.
    for (const [id, partner] of teams)
      if (id !== undefined && partner === undefined) change([id, id], () => 1);
  }
  for (const pair of together.filter(distinct)) change(pair, () => -ORGANISER);
  for (const pair of apart.filter(distinct)) change(pair, () => ORGANISER);

  return (seats, members) => {
    let total = 0;
    for (let seat = 0; seat < members; seat++) {
      const row = costs[seats[seat] ?? 0];
      for (let other = members === 1 ? 0 : seat + 1; other < members; other++)
        total += row?.[seats[other] ?? 0] ?? 0;
    }
    return total;
  };
}

/** Two players who are meant to be together are no repeat. */
export function unmetBy(teams: readonly Team<Contender>[], { together, apart, recent }: Wishes): Unmet[] {
  const teamOf = new Map(teams.flatMap((team) => team.members.map(({ id }) => [id, team] as const)));
  const seen = new Set<string>();
  const broken = (kind: Unmet["kind"], pairs: [number, number][]): Unmet[] =>
    pairs.filter(distinct).flatMap((ids) => {
      const key = ids.toSorted().join();
      const [first, second] = ids.map((id) => teamOf.get(id));
      if (!first || !second || seen.has(key)) return [];
      seen.add(key);
      return (first === second) === (kind === "together") ? [] : [{ kind, ids }];
    });
  return [
    ...broken("apart", apart),
    ...broken("together", together),
    ...broken("repeat", recent.flat().flatMap(pairsIn)),
  ];
}

function pairsIn(team: readonly number[]): [number, number][] {
  return team.flatMap((first, seat) =>
    team.slice(seat + 1).map((second): [number, number] => [first, second]),
  );
}

function distinct([first, second]: [number, number]): boolean {
  return first !== second;
}
