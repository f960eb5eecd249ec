// Prices and reports the pairing wishes that a draw breaks: players to keep together or apart, and repeated
// partners.
import { at } from "../base/lists.js";
import type { Team } from "../golf/blinds.js";
import type { RankedGolfer } from "../golf/teams.js";
import type { Goal } from "./balance.js";
import type { Wishes } from "./field.js";

export interface Unmet {
  kind: "together" | "apart" | "repeat";
  ids: [number, number];
}

/** The cost of breaking an organiser's wish, which outweighs any number of repeated partners. */
const WISH_COST = 1e8;

/**
 * A repeated partner costs this, plus one for each week nearer to today, so a draw has the fewest repeats, and
 * then the oldest.
 */
const REPEAT_COST = 1000;

/** What it costs for players to be partners. Players are given by their positions in the field. */
export interface PartnerCosts {
  count: number;
  /** The cost of players a and b as partners is at a × count + b. */
  partnered: Float64Array;
  /** The cost of a player having only blinds for partners. */
  alone: Float64Array;
  /** What a player is charged in any team, and repaid by being with those whom they are wished together with. */
  parted: Float64Array;
}

export function partnerCostsOf(
  players: readonly RankedGolfer[],
  { together, apart, recent, season = [] }: Wishes,
): PartnerCosts {
  const positions = new Map(players.map(({ id }, position) => [id, position]));
  const placed = (ids: readonly number[]): number[] => ids.flatMap((id) => positions.get(id) ?? []);
  const count = players.length;
  const partnered = new Float64Array(count * count);
  const alone = new Float64Array(count);
  const parted = new Float64Array(count);
  const set = ([a, b]: [number, number], cost: number): void => {
    partnered[a * count + b] = cost;
    partnered[b * count + a] = cost;
  };
  const present = (wishes: Wishes["apart"]): Wishes["apart"] =>
    wishes.filter(distinct).map(placed).flatMap(pairsIn);

  if (season.length > 0) {
    for (const pair of season.flat().map(placed).flatMap(pairsIn))
      set(pair, at(partnered, pair[0] * count + pair[1]) + 1);
    for (const player of season
      .flat()
      .filter(({ length }) => length === 1)
      .flatMap(placed))
      alone[player] = at(alone, player) + 1;
    // Only what is more than the least that anyone has costs anything, and by its square, so that repeats are spread.
    const fewest = partnered.reduce(
      (low, times, n) => (n % (count + 1) === 0 ? low : Math.min(low, times)),
      Infinity,
    );
    partnered.set(partnered.map((times) => REPEAT_COST * Math.max(0, times - fewest) ** 2));
    const fewestAlone = Math.min(...alone);
    alone.set(alone.map((times) => times - fewestAlone));
    // When a second round of partners begins, last week's are the last to come again.
    for (const pair of (season.at(-1) ?? []).map(placed).flatMap(pairsIn))
      set(pair, at(partnered, pair[0] * count + pair[1]) || 1);
  }
  for (const [age, teams] of [...recent.entries()].reverse()) {
    const nearness = recent.length - age;
    for (const pair of teams.map(placed).flatMap(pairsIn)) set(pair, REPEAT_COST + nearness);
    // Having only blinds for partners should go by turns too, so it has a small cost, far below that of a
    // repeated partner.
    for (const player of teams.filter(({ length }) => length === 1).flatMap(placed)) alone[player] = 1;
  }
  for (const pair of present(apart)) set(pair, 2 * WISH_COST);
  // Both players of a "together" wish are charged, and both are repaid when they share a team. "Apart" overrules
  // "together".
  for (const pair of present(together)) {
    if (Math.abs(at(partnered, pair[0] * count + pair[1])) === 2 * WISH_COST) continue;
    set(pair, -2 * WISH_COST);
    for (const player of pair) parted[player] = at(parted, player) + WISH_COST;
  }
  return { count, partnered, alone, parted };
}

/**
 * Returns a function that gives the cost of having a team's members as partners. Blinds play in another group,
 * so wishes do not apply to them.
 */
export function penaltyOf({ count, partnered, alone, parted }: PartnerCosts): Goal["penalty"] {
  return (seats, members) => {
    let total = members === 1 ? (alone[seats[0] ?? 0] ?? 0) : 0;
    for (let seat = 0; seat < members; seat++) {
      const player = seats[seat] ?? 0;
      total += parted[player] ?? 0;
      for (let other = 0; other < seat; other++)
        total += partnered[player * count + (seats[other] ?? 0)] ?? 0;
    }
    return total;
  };
}

/** Lists the wishes that these teams break. Two players who are meant to be together do not count as a repeat. */
export function unmetBy(teams: readonly Team<RankedGolfer>[], { together, apart, recent }: Wishes): Unmet[] {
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
