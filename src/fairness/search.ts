// Iterated local search: swap players while that helps, shake a few loose, and keep the best draw seen.
import { at, range } from "../base/lists.js";
import type { Random } from "../base/random.js";
import { beats, type Cost, type Goal, scales } from "./balance.js";
import type { Seats } from "./field.js";
import type { Pause } from "./pace.js";

/** Shaking stops after this many trial moves for each player. The first descent always runs to its end. */
const TRIALS_A_PLAYER = 500;
const SHAKEN_SWAPS = 2;

interface Side {
  team: number;
  seats: Seats;
  traits: readonly number[];
  penalty: number;
}

export interface Found {
  teams: Seats[];
  cost: Cost;
}

export async function search(
  goal: Goal,
  start: readonly Seats[],
  random: Random,
  pause: Pause,
): Promise<Found> {
  const balance = scales(start.length);
  const sideOf = (team: number, seats: Seats): Side => ({
    team,
    seats,
    traits: goal.traits(seats),
    penalty: goal.penalty(seats, at(goal.members, team)),
  });
  const sides = start.map((seats, team) => sideOf(team, seats));
  for (const { traits, penalty } of sides) balance.put(traits, penalty, 1);
  const unsettled = new Set(range(0, sides.length));
  let trials = 0;

  /** Gives the side that was replaced. */
  function place(side: Side): Side {
    const old = at(sides, side.team);
    balance.put(old.traits, old.penalty, -1);
    balance.put(side.traits, side.penalty, 1);
    sides[side.team] = side;
    return old;
  }

  function attempt(move: readonly Side[]): void {
    trials++;
    if (move.length === 0) return;
    const before = balance.cost();
    const replaced = move.map(place);
    if (beats(balance.cost(), before)) for (const { team } of move) unsettled.add(team);
    else replaced.forEach(place);
  }

  /** No move, when a player would join the team whose blind they are. */
  function swap(team: number, seat: number, otherTeam: number, otherSeat: number): Side[] {
    const ours = at(sides, team).seats;
    const theirs = at(sides, otherTeam).seats;
    const leaving = ours[seat] ?? 0;
    const joining = theirs[otherSeat] ?? 0;
    if (ours.includes(joining) || theirs.includes(leaving)) return [];
    return [sideOf(team, ours.with(seat, joining)), sideOf(otherTeam, theirs.with(otherSeat, leaving))];
  }

  function tryBlinds(team: number, seat: number): void {
    const taken = sides.flatMap((side) =>
      side.seats.slice(side.team === team ? 0 : at(goal.members, side.team)),
    );
    for (const player of range(0, goal.playerCount)) {
      if (!taken.includes(player)) attempt([sideOf(team, at(sides, team).seats.with(seat, player))]);
    }
  }

  function trySwaps(team: number, seat: number): void {
    goal.members.forEach((members, other) => {
      for (let otherSeat = 0; otherSeat < members; otherSeat++) attempt(swap(team, seat, other, otherSeat));
    });
  }

  async function descend(): Promise<void> {
    // A set's iterator also visits what is added on the way.
    for (const team of unsettled) {
      unsettled.delete(team);
      for (const seat of at(sides, team).seats.keys()) {
        if (seat < at(goal.members, team)) trySwaps(team, seat);
        else tryBlinds(team, seat);
      }
      await pause();
    }
  }

  function shake(): void {
    const pick = (count: number): number => Math.floor(random() * count);
    for (let swaps = 0; swaps < SHAKEN_SWAPS; swaps++) {
      const team = pick(sides.length);
      const other = (team + 1 + pick(sides.length - 1)) % sides.length;
      for (const side of swap(team, pick(at(goal.members, team)), other, pick(at(goal.members, other)))) {
        place(side);
        unsettled.add(side.team);
      }
      trials++;
    }
  }

  await descend();
  let best = { sides: [...sides], cost: balance.cost() };
  while (trials < TRIALS_A_PLAYER * goal.playerCount) {
    shake();
    await descend();
    if (beats(balance.cost(), best.cost)) best = { sides: [...sides], cost: balance.cost() };
    else best.sides.forEach(place);
  }
  return { teams: best.sides.map(({ seats }) => seats), cost: best.cost };
}
