// Plays tournaments on cards of net scores to par. Studies run these loops tens of millions of times.
import { range } from "../base/lists.js";
import type { Random } from "../base/random.js";
import type { Format } from "../golf/formats/format.js";
import type { Pickup } from "../golf/rules.js";
import { FILL_OVER_PAR } from "../golf/team-card.js";
import type { Seats } from "./field.js";

/** A finishing matrix: each team's chance of each place, with a row for each place and a column for each team. */
export type Matrix = number[][];

/** One round of every player in the field: `holes` net scores each, end to end. */
export interface Cards {
  holes: number;
  nets: Int8Array;
}

/** The net score that stands for a pick-up on a simulated card. It is worse than any ball that is holed. */
export const NO_BALL = 127;

/** What a missing ball costs when it loses the hole or the week outright. No other total comes near half of it. */
export const FORFEIT = 10_000;

/** Which of a team's balls count, where 0 is the best. */
export function countingPlaces(format: Format, balls: number): number[] {
  return format.counting(range(0, balls));
}

/** What a counting ball adds to its team's total. Lower is better in every format. */
export function costOf(format: Format, netToPar: number): number {
  return format.points ? -format.points(netToPar) : netToPar;
}

/** A team's score on the holes from `from` up to `to`. */
export type Scorer = (cards: Cards, seats: Seats, from: number, to: number) => number;

/** Builds the scorer for teams of `balls` players. The scorer treats a missing ball as `teamHoles` and `playOut` do. */
export function scorerFor(format: Format, balls: number, pickup: Pickup = "par+4"): Scorer {
  const places = countingPlaces(format, balls);
  const costs = Int16Array.from(range(-128, 128), (net) => costOf(format, net));
  const forfeits = format.headToHead || pickup === "dq";
  if (!format.points) costs[NO_BALL + 128] = forfeits ? FORFEIT : FILL_OVER_PAR;
  if (places.join() === "0" && balls <= 4) return bestBallScorer(costs);
  return generalScorer(costs, places, balls, forfeits ? NO_BALL : rankOfMissing(format, balls));
}

/**
 * The net score that a pick-up is sorted as among a team's balls: last, unless the format counts the worst ball,
 * when it is sorted as the score that fills in for it.
 */
export function rankOfMissing(format: Format, balls: number): number {
  return !format.points && countingPlaces(format, balls).includes(balls - 1) ? FILL_OVER_PAR : NO_BALL;
}

/**
 * Scores best-ball, the usual format, in half the time of the general scorer. `c` and `d` are the two middle
 * players, who are the same player in a team of three.
 */
function bestBallScorer(costs: Int16Array): Scorer {
  return ({ holes, nets }, seats, from, to) => {
    const a = (seats[0] ?? 0) * holes;
    const b = (seats[seats.length - 1] ?? 0) * holes;
    const c = (seats[seats.length >> 1] ?? 0) * holes;
    const d = (seats[(seats.length - 1) >> 1] ?? 0) * holes;
    let total = 0;
    for (let hole = from; hole < to; hole++) {
      let best = lower(nets[a + hole] ?? 0, nets[b + hole] ?? 0);
      if (seats.length > 2) best = lower(best, lower(nets[c + hole] ?? 0, nets[d + hole] ?? 0));
      total += costs[best + 128] ?? 0;
    }
    return total;
  };
}

function generalScorer(costs: Int16Array, places: readonly number[], balls: number, missing: number): Scorer {
  const sorted = new Int32Array(balls);
  return ({ holes, nets }, seats, from, to) => {
    let total = 0;
    for (let hole = from; hole < to; hole++) {
      for (let seat = 0; seat < seats.length; seat++) {
        let net = nets[(seats[seat] ?? 0) * holes + hole] ?? 0;
        if (net === NO_BALL) net = missing;
        for (let place = 0; place < seat; place++) {
          const held = sorted[place] ?? 0;
          const low = lower(held, net);
          sorted[place] = low;
          net += held - low;
        }
        sorted[seat] = net;
      }
      for (const place of places) total += costs[(sorted[place] ?? 0) + 128] ?? 0;
    }
    return total;
  };
}

/** Math.min without a branch: scores are random, so a processor would guess half of the branches wrong. */
function lower(a: number, b: number): number {
  return b + ((a - b) & ((a - b) >> 31));
}

/** Counts how often each team takes each place. */
export interface Tally {
  /**
   * Plays one tournament, with ties broken at random. `given` are team strokes, in multiples of a half. Returns
   * each team's cell of the matrix, counting row by row, in an array that the next call overwrites.
   */
  play(cards: Cards, teams: readonly Seats[], given?: readonly number[]): Uint32Array;
  /** The share of the tournaments played so far in which each team took each place. */
  shares(): Matrix;
}

/** With more teams than this, sorting their totals is quicker than comparing each with every other. */
const FEW_TEAMS = 24;

function placeAmongFew(totals: Float64Array, team: number): number {
  const own = totals[team] ?? 0;
  let place = 0;
  for (let other = 0; other < team; other++) place += Number((totals[other] ?? 0) <= own);
  for (let other = team + 1; other < totals.length; other++) place += Number((totals[other] ?? 0) < own);
  return place;
}

function placeAmongSorted(sorted: Float64Array, own: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) < own) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function tally(teamCount: number, score: Scorer, random: Random): Tally {
  const counts = new Uint32Array(teamCount * teamCount);
  const totals = new Float64Array(teamCount);
  const cells = new Uint32Array(teamCount);
  let played = 0;

  return {
    play(cards, teams, given) {
      for (let team = 0; team < teamCount; team++) {
        totals[team] = score(cards, teams[team] ?? [], 0, cards.holes) - (given?.[team] ?? 0) + random() / 2;
      }
      const sorted = teamCount > FEW_TEAMS ? totals.toSorted() : null;
      for (let team = 0; team < teamCount; team++) {
        const place = sorted ? placeAmongSorted(sorted, totals[team] ?? 0) : placeAmongFew(totals, team);
        const cell = place * teamCount + team;
        cells[team] = cell;
        counts[cell] = (counts[cell] ?? 0) + 1;
      }
      played++;
      return cells;
    },
    shares() {
      const numbers = range(0, teamCount);
      return numbers.map((place) => numbers.map((team) => (counts[place * teamCount + team] ?? 0) / played));
    },
  };
}
