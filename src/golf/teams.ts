// The team-forming methods of Wu, Chow-White and Swartz, sections 3 and 4.2.

import { at, chunk, median, minBy, range, sum } from "../base/lists.js";
import { type Random, shuffled } from "../base/random.js";
import { fillBlinds, type Team } from "./blinds.js";
import type { Tenths } from "./tenths.js";

export const RANKING_METHODS = ["wcs", "wcsz", "highlow", "zigzag", "stratified", "random"] as const;
export type RankingMethod = (typeof RANKING_METHODS)[number];

export const METHODS = [...RANKING_METHODS, "fair"] as const;
export type Method = (typeof METHODS)[number];

export interface RankedGolfer {
  id: number;
  index: Tenths;
  spread: number;
}

/** The figure that a method balances between teams: a player's index or their spread. */
export function measureOf(method: Method): (player: RankedGolfer) => number {
  return method === "highlow" || method === "zigzag" ? ({ index }) => index : ({ spread }) => spread;
}

/**
 * Forms teams by a ranking method. Nobody sits out: an uneven field is filled up with placeholders of median
 * index and spread, and each empty place then goes to a blind, the most average player of another team.
 */
export function formTeams<P extends RankedGolfer>(
  method: RankingMethod,
  players: readonly P[],
  size: number,
  random: Random,
): Team<P>[] {
  const measure = measureOf(method);
  const medians = {
    index: median(players.map(({ index }) => index)),
    spread: median(players.map(({ spread }) => spread)),
  };
  const empty = Math.ceil(players.length / size) * size - players.length;
  const ranked = [...players, ...range(0, empty).map((n) => ({ ...medians, id: -1 - n }))].sort(
    (a, b) => measure(a) - measure(b) || a.index - b.index || a.id - b.id,
  );
  const byId = new Map(players.map((player) => [player.id, player]));
  const teams = deal(method, ranked, size, random).map((team) =>
    team.flatMap(({ id }) => byId.get(id) ?? []),
  );
  const distanceFromMedian = (player: P): number =>
    Math.abs(measure(player) - measure({ ...medians, id: 0 }));
  return fillBlinds(
    withEvenSizes(teams, distanceFromMedian).map((members) => ({ members, blinds: [] })),
    { size },
    distanceFromMedian,
  );
}

function deal(method: RankingMethod, ranked: RankedGolfer[], size: number, random: Random): RankedGolfer[][] {
  const teamCount = ranked.length / size;
  const across = (tiers: RankedGolfer[][]): RankedGolfer[][] =>
    range(0, teamCount).map((team) => tiers.map((tier) => at(tier, team)));
  switch (method) {
    case "random":
      return chunk(shuffled(ranked, random), size);
    case "stratified":
      return across(chunk(ranked, teamCount).map((tier) => shuffled(tier, random)));
    case "wcsz":
    case "zigzag":
      return across(chunk(ranked, teamCount).map((tier, n) => (n % 2 === 0 ? tier : tier.toReversed())));
    case "wcs":
    case "highlow": {
      // Wu, Chow-White and Swartz define these methods for twos and fours only. Other sizes are dealt in snake
      // order.
      if (size !== 2 && size !== 4) return deal("zigzag", ranked, size, random);
      const pairs = lowestWithHighest(ranked);
      if (size === 2) return pairs;
      const weight = (pair: RankedGolfer[]): number =>
        sum(pair.map(({ index, spread }) => (method === "wcs" ? spread ** 2 : index)));
      return lowestWithHighest(pairs.sort((a, b) => weight(a) - weight(b))).map((four) => four.flat());
    }
  }
}

/** Pairs the first of a ranked list with the last, the second with the second last, and so on. */
export function lowestWithHighest<T>(ranked: readonly T[]): T[][] {
  return range(0, ranked.length / 2).map((n) => [at(ranked, n), at(ranked, ranked.length - 1 - n)]);
}

/**
 * Moves the most average players between teams until sizes differ by one at most: 4, 4, 4, 3, 3 rather than 4,
 * 4, 4, 4, 2.
 */
function withEvenSizes<P>(teams: P[][], distanceFromMedian: (player: P) => number): P[][] {
  const shortest = minBy(teams, (team) => team.length) ?? [];
  const mover = minBy(teams.filter((team) => team.length > shortest.length + 1).flat(), distanceFromMedian);
  if (mover === undefined) return teams;
  const moved = teams.map((team) => (team === shortest ? [...team, mover] : team.filter((p) => p !== mover)));
  return withEvenSizes(moved, distanceFromMedian);
}
