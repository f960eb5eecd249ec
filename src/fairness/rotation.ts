// Rotates partners over a season. It finds the teams with the fewest repeats, and checks that they leave a way to
// give everyone new partners in the weeks that remain.

import { at, range, sum } from "../base/lists.js";
import { paced } from "../base/paced.js";
import { type Random, shuffled } from "../base/random.js";
import type { Seats } from "./field.js";
import { type PartnerCosts, penaltyOf } from "./wishes.js";

/** The members of each team, as positions in the field. */
type Teams = readonly Seats[];

/** The most swaps that one search weighs, which is some tens of milliseconds. */
const MOST_SWAPS_WEIGHED = 400_000;
const STEPS_PER_PLAYER = 25;

/** A dead end further off than this is too unlikely to be worth looking for. */
const MOST_WEEKS_AHEAD = 24;

/** Looking ahead takes too long in a field larger than this, or in fours a third of it. */
const LARGEST_TO_LOOK_AHEAD = 64;

/** How many ways of playing out the season are tried after the chosen teams, and then after any teams. */
const TRIES_TO_CONFIRM = 8;
const TRIES_TO_REPLACE = 60;

/**
 * Takes a player from a team that has a cost and makes their best swap, even one that does not help, until nothing
 * has a cost. Moving a repeat from team to team finds chains of swaps that no single improvement would.
 */
export function withFewestRepeats(
  start: Teams,
  costs: PartnerCosts,
  random: Random,
): { teams: Teams; cost: number } {
  const penalty = penaltyOf(costs);
  const costOf = (team: Seats): number => penalty(team, team.length);
  const pick = <T>(items: readonly T[]): T => at(items, Math.floor(random() * items.length));
  const teams = start.map((team) => [...team]);
  const held = teams.map(costOf);
  let best = { teams: start, cost: sum(held) };
  const steps = Math.min(STEPS_PER_PLAYER * costs.count, MOST_SWAPS_WEIGHED / costs.count);
  for (let step = 0; step < steps && best.cost > 0; step++) {
    const a = pick(range(0, teams.length).filter((team) => at(held, team) > 0));
    const ours = at(teams, a);
    const seat = Math.floor(random() * ours.length);
    const leaving = at(ours, seat);
    let move = { change: Infinity, b: a, otherSeat: seat };
    for (const [b, theirs] of teams.entries()) {
      for (let otherSeat = 0; b !== a && otherSeat < theirs.length; otherSeat++) {
        const joining = at(theirs, otherSeat);
        [ours[seat], theirs[otherSeat]] = [joining, leaving];
        // Costs are whole numbers, so the random fraction only chooses among equal swaps.
        const change = costOf(ours) + costOf(theirs) - at(held, b) + random();
        [ours[seat], theirs[otherSeat]] = [leaving, joining];
        if (change < move.change) move = { change, b, otherSeat };
      }
    }
    const theirs = at(teams, move.b);
    [ours[seat], theirs[move.otherSeat]] = [at(theirs, move.otherSeat), leaving];
    [held[a], held[move.b]] = [costOf(ours), costOf(theirs)];
    if (sum(held) < best.cost) best = { teams: teams.map((team) => [...team]), cost: sum(held) };
  }
  return best;
}

/**
 * How many more weeks this field could play without a repeat, if it can be known: that takes everyone having the same
 * number of new partners left, as they do while the same players come each week.
 */
function weeksLeft(teams: Teams, { count, partnered, alone }: PartnerCosts): number {
  const size = Math.max(...teams.map(({ length }) => length));
  const isOdd = size === 2 && count % 2 === 1;
  const left = range(0, count).map(
    (a) =>
      range(0, count).filter((b) => (a === b ? isOdd && alone[a] === 0 : partnered[a * count + b] === 0))
        .length,
  );
  const isEven = (count % size === 0 || isOdd) && left.every((partners) => partners === left[0]);
  return isEven ? Math.floor(at(left, 0) / (size - 1)) : 0;
}

/** Plays on from `first`, or from any teams, with random teams that have no repeats. Gives the weeks that it managed. */
function playOn(shape: Teams, costs: PartnerCosts, weeks: number, random: Random, first?: Teams): Teams[] {
  const used = { ...costs, partnered: costs.partnered.slice(), alone: costs.alone.slice() };
  const played: Teams[] = [];
  while (played.length < weeks) {
    const order = shuffled(range(0, costs.count), random);
    const dealt = shape.map((team) => team.map((player) => at(order, player)));
    const { teams, cost } =
      played.length === 0 && first ? { teams: first, cost: 0 } : withFewestRepeats(dealt, used, random);
    if (cost > 0) break;
    played.push(teams);
    for (const team of teams) {
      if (team.length === 1) used.alone[at(team, 0)] = 1;
      for (const a of team) for (const b of team) used.partnered[a * costs.count + b] = 1;
    }
  }
  return played;
}

/**
 * Balanced teams can use up the wrong partnerships, and leave some players only repeats in the last weeks. If `chosen`
 * would, this gives other teams that would not, for the caller to choose among. Otherwise it gives none.
 */
export async function teamsThatKeepRotating(
  chosen: Teams,
  costs: PartnerCosts,
  random: Random,
): Promise<Teams[]> {
  const weeks = weeksLeft(chosen, costs);
  const partnersEach = at(chosen, 0).length - 1;
  if (weeks < 2 || weeks > MOST_WEEKS_AHEAD || costs.count * partnersEach > LARGEST_TO_LOOK_AHEAD) return [];
  const longest = async (tries: number, first?: Teams): Promise<Teams[]> => {
    let best: Teams[] = [];
    await paced(range(0, tries), () => {
      const played = best.length < weeks ? playOn(chosen, costs, weeks, random, first) : [];
      if (played.length > best.length) best = played;
    });
    return best;
  };
  const confirmed = await longest(TRIES_TO_CONFIRM, chosen);
  if (confirmed.length === weeks) return [];
  const other = await longest(TRIES_TO_REPLACE);
  return other.length > confirmed.length ? other : [];
}
