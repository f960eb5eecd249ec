// Plays tournaments on cards of net scores to par. Studies run these loops tens of millions of times.
import { range } from "../base/lists.js";
import type { Random } from "../base/random.js";
import type { Format } from "../golf/formats/format.js";
import type { Seats } from "./field.js";

/** A row for each place and a column for each team. */
export type Matrix = number[][];

/** One round of every player in the field: `holes` net scores each, end to end. */
export interface Cards {
  holes: number;
  nets: Int8Array;
}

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

const NO_BALL = 127;

export function scorerFor(format: Format, balls: number): Scorer {
  const places = countingPlaces(format, balls);
  const [first = 0, second = 0, third = 0, fourth = 0] = range(0, 4).map((n) => Number(places.includes(n)));
  const costs = Int16Array.from(range(0, 256), (byte) => costOf(format, byte - 128));
  const cost = (net: number): number => costs[net + 128] ?? 0;
  return ({ holes, nets }, seats, from, to) => {
    const a = (seats[0] ?? 0) * holes;
    const b = (seats[1] ?? 0) * holes;
    const c = (seats[2] ?? 0) * holes;
    const d = (seats[3] ?? 0) * holes;
    let total = 0;
    for (let hole = from; hole < to; hole++) {
      const w = nets[a + hole] ?? NO_BALL;
      const x = balls > 1 ? (nets[b + hole] ?? NO_BALL) : NO_BALL;
      const y = balls > 2 ? (nets[c + hole] ?? NO_BALL) : NO_BALL;
      const z = balls > 3 ? (nets[d + hole] ?? NO_BALL) : NO_BALL;
      const low = lower(w, x);
      const otherLow = lower(y, z);
      const best = lower(low, otherLow);
      total += first * cost(best);
      if (second + third + fourth === 0) continue;
      const high = w + x - low;
      const otherHigh = y + z - otherLow;
      const lesserHigh = lower(high, otherHigh);
      const next = lower(low + otherLow - best, lesserHigh);
      total += second * cost(next) + third * cost(low + otherLow - best + lesserHigh - next);
      total += fourth * cost(high + otherHigh - lesserHigh);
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
  /** Ties are broken at random. */
  play(cards: Cards, teams: readonly Seats[]): void;
  /** Of all the tournaments played. */
  shares(): Matrix;
  /** Of those played since the last lap. */
  lap(): Matrix;
}

export function tally(teamCount: number, score: Scorer, random: Random): Tally {
  const counts = new Uint32Array(teamCount * teamCount);
  const totals = new Float64Array(teamCount);
  const teamNumbers = range(0, teamCount);
  let played = 0;
  let lapped = { counts: counts.slice(), played };

  function since(start: typeof lapped): Matrix {
    const share = (cell: number): number =>
      ((counts[cell] ?? 0) - (start.counts[cell] ?? 0)) / (played - start.played);
    return teamNumbers.map((place) => teamNumbers.map((team) => share(place * teamCount + team)));
  }

  return {
    play(cards, teams) {
      for (let team = 0; team < teamCount; team++) {
        totals[team] = score(cards, teams[team] ?? [], 0, cards.holes) + random();
      }
      for (let team = 0; team < teamCount; team++) {
        const own = totals[team] ?? 0;
        let place = 0;
        for (let other = 0; other < team; other++) place += Number((totals[other] ?? 0) <= own);
        for (let other = team + 1; other < teamCount; other++) place += Number((totals[other] ?? 0) < own);
        counts[place * teamCount + team] = (counts[place * teamCount + team] ?? 0) + 1;
      }
      played++;
    },
    shares: () => since({ counts: new Uint32Array(counts.length), played: 0 }),
    lap() {
      const matrix = since(lapped);
      lapped = { counts: counts.slice(), played };
      return matrix;
    },
  };
}
