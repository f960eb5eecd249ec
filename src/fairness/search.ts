// Searches for a balanced draw by iterated local search: swap players while that helps, make a few random swaps
// (a shake), and keep the best draw seen.
import { at, range } from "../base/lists.js";
import { paced } from "../base/paced.js";
import type { Random } from "../base/random.js";
import { type Cost, type Goal, isLowerCost, runningCost } from "./balance.js";
import type { Seats } from "./field.js";

/**
 * The search stops after this many trial swaps for each player, or after TRIALS_FOR_WISHES while a wish is
 * broken. By then the imbalance that is left is far below the model's own error. The first round of improving
 * swaps always runs to its end.
 */
const TRIALS = 150;
const TRIALS_FOR_WISHES = 1500;
const SHAKEN_SWAPS = 2;

interface DrawnTeam {
  team: number;
  members: number;
  seats: Seats;
  traits: readonly number[];
  penalty: number;
}

export interface SearchResult {
  teams: Seats[];
  cost: Cost;
}

export async function searchForDraw(
  goal: Goal,
  start: readonly Seats[],
  random: Random,
): Promise<SearchResult> {
  const balance = runningCost(start.length);
  const drawnTeam = (team: number, seats: Seats): DrawnTeam => ({
    team,
    members: at(goal.members, team),
    seats,
    traits: goal.traits(seats),
    penalty: goal.penalty(seats, at(goal.members, team)),
  });
  const sides = start.map((seats, team) => drawnTeam(team, seats));
  for (const { traits, penalty } of sides) balance.put(traits, penalty, 1);
  const teamsToRevisit = new Set(range(0, sides.length));
  let trials = 0;

  function place(side: DrawnTeam): void {
    const old = at(sides, side.team);
    balance.put(old.traits, old.penalty, -1);
    balance.put(side.traits, side.penalty, 1);
    sides[side.team] = side;
  }

  function change(team: number, seats: Seats): void {
    place(drawnTeam(team, seats));
    teamsToRevisit.add(team);
  }

  /** Swaps two members if that helps, or if `anyway`. Nobody joins the team whose blind they are. */
  function swap(ours: DrawnTeam, seat: number, theirs: DrawnTeam, otherSeat: number, anyway: boolean): void {
    trials++;
    const leaving = ours.seats[seat] ?? 0;
    const joining = theirs.seats[otherSeat] ?? 0;
    if (ours.seats.includes(joining) || theirs.seats.includes(leaving)) return;
    const a = ours.seats.slice();
    const b = theirs.seats.slice();
    a[seat] = joining;
    b[otherSeat] = leaving;
    const extraPenalty =
      goal.penalty(a, ours.members) + goal.penalty(b, theirs.members) - ours.penalty - theirs.penalty;
    const helps =
      extraPenalty === 0
        ? balance.improves(ours.traits, theirs.traits, goal.traits(a), goal.traits(b))
        : extraPenalty < 0;
    if (!helps && !anyway) return;
    change(ours.team, a);
    change(theirs.team, b);
  }

  function trySwaps(team: number, seat: number): void {
    for (let other = 0; other < sides.length; other++) {
      for (let otherSeat = 0; otherSeat < at(sides, other).members; otherSeat++) {
        swap(at(sides, team), seat, at(sides, other), otherSeat, false);
      }
    }
  }

  /** Tries other players as one of a team's blinds. Nobody may be a blind twice. */
  function tryBlinds(team: number, seat: number): void {
    const taken = sides.flatMap((side) => side.seats.slice(side.team === team ? 0 : side.members));
    for (const player of range(0, goal.playerCount).filter((player) => !taken.includes(player))) {
      const side = at(sides, team);
      const seats = side.seats.with(seat, player);
      if (balance.improves(side.traits, [], goal.traits(seats), [])) change(team, seats);
    }
  }

  async function descend(): Promise<void> {
    // A team that changes is added back to the set, and a set's iterator visits what is added on the way.
    await paced(teamsToRevisit, (team) => {
      teamsToRevisit.delete(team);
      for (const seat of at(sides, team).seats.keys()) {
        if (seat < at(goal.members, team)) trySwaps(team, seat);
        else tryBlinds(team, seat);
      }
    });
  }

  function shake(): void {
    const pick = (count: number): number => Math.floor(random() * count);
    for (let swaps = 0; swaps < SHAKEN_SWAPS; swaps++) {
      const team = pick(sides.length);
      const other = (team + 1 + pick(sides.length - 1)) % sides.length;
      const [ours, theirs] = [at(sides, team), at(sides, other)];
      swap(ours, pick(ours.members), theirs, pick(theirs.members), true);
    }
  }

  await descend();
  let best = { sides: [...sides], cost: balance.cost() };
  while (trials < goal.playerCount * (best.cost.penalty > 0 ? TRIALS_FOR_WISHES : TRIALS)) {
    shake();
    await descend();
    if (isLowerCost(balance.cost(), best.cost)) best = { sides: [...sides], cost: balance.cost() };
    else for (const side of best.sides) if (side !== sides[side.team]) place(side);
  }
  return { teams: best.sides.map(({ seats }) => seats), cost: best.cost };
}
