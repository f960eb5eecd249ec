// A study's golfers, and the draw of twenty rounds that gives each a handicap.
import { at, range, sum } from "../base/lists.js";
import type { Random } from "../base/random.js";
import { scoreOn } from "../golf/card.js";
import { type Layout, layoutOf } from "../golf/course.js";
import { replay } from "../golf/handicap/record.js";
import { type Round, slopedDifferential } from "../golf/handicap/round.js";
import { WEIGHTS } from "../golf/handicap/spread-weights.js";
import { WINDOW } from "../golf/handicap/system.js";
import { usgaIndex } from "../golf/handicap/usga2016.js";
import type { System } from "../golf/strokes.js";
import { divideRounding, type Tenths } from "../golf/tenths.js";

/** A round with a score on every hole. */
export interface FullRound {
  round: Round;
  /** The round's position in the golfer's record, oldest first. */
  order: number;
  /**
   * The holes played, hardest first, so that rounds of different courses line up. Rounds of one course share one
   * layout object.
   */
  layout: Layout;
  /** The gross score to par on each hole, hardest hole first. */
  toPar: number[];
  /** The differential over eighteen holes; a nine's differential is doubled. */
  differential: Tenths;
}

/** One player's rounds of one length, lowest differential first. */
export interface Golfer {
  /** Every round that the golfer played, of any length, oldest first. */
  record: readonly Round[];
  holes: number;
  rounds: FullRound[];
  /**
   * `differentials`, `layouts` and `toPar` repeat `rounds` in packed arrays, since a large study would otherwise
   * spend half its time waiting for memory.
   */
  differentials: Int16Array;
  layouts: Layout[];
  toPar: Int8Array;
}

export function hasHoles({ card, tee }: Round): boolean {
  return card !== null && tee !== null;
}

/**
 * The rounds of a record that can be replayed hole by hole, which leaves out totals, and cards with a pick-up or
 * a missing hole.
 */
export function fullRounds(system: System, record: readonly Round[]): FullRound[] {
  const layouts = new Map<string, Layout>();
  return replay(system, record.filter(hasHoles), { startingIndex: null, pinnedIndex: null }).lines.flatMap(
    ({ round, posting }, order) => {
      const { card, tee } = round;
      if (!card || !tee || !posting) return [];
      const { holes, par } = layoutOf(tee, round.stretch);
      const { rating, slope } = posting;
      const key = JSON.stringify([rating, slope, holes]);
      const layout = layouts.get(key) ?? {
        holes: holes.toSorted((a, b) => a.rank - b.rank),
        par,
        rating,
        slope,
      };
      layouts.set(key, layout);
      const toPar = layout.holes.flatMap(({ number, par }) => {
        const score = scoreOn(card, number);
        return typeof score === "number" ? [score - par] : [];
      });
      if (toPar.length < layout.holes.length) return [];
      const sloped = slopedDifferential(posting, system === "whs" ? round.pcc : 0);
      const differential = divideRounding((sloped * 18) / posting.holes, posting.slope);
      return [{ round, order, layout, toPar, differential }];
    },
  );
}

export function golferOf(record: readonly Round[], all: readonly FullRound[], holes: number): Golfer {
  const rounds = all
    .filter(({ toPar }) => toPar.length === holes)
    .sort((a, b) => a.differential - b.differential);
  // Strokes depend only on rating, slope and par, so one layout can stand for all that share them.
  const keyOf = ({ layout }: FullRound): string => `${layout.rating} ${layout.slope} ${layout.par}`;
  const shared = new Map(rounds.map((round) => [keyOf(round), round.layout]));
  return {
    record,
    holes,
    rounds,
    differentials: Int16Array.from(rounds, ({ differential }) => differential),
    layouts: rounds.map((round) => shared.get(keyOf(round)) ?? round.layout),
    toPar: Int8Array.from(rounds.flatMap(({ toPar }) => toPar)),
  };
}

export interface Handicap {
  index: Tenths;
  spread: number;
}

/** Draws a golfer's rounds again and again, without allocating: a large study does so millions of times. */
export interface Sampler {
  golfer: Golfer;
  /** Draws twenty rounds afresh, and gives the index and σ̂ that they make. */
  draw(): Handicap;
  /** The twenty rounds of the latest draw, in random order. */
  drawn(): FullRound[];
  /** The rounds that the latest draw left out, as positions among the golfer's rounds. */
  unused(): number[];
  anyUnused(): number;
}

const { q: SPREAD_WEIGHTS } = WEIGHTS[WINDOW] ?? { q: [] };
const WEIGHT_SUM = sum(SPREAD_WEIGHTS);

export function sampler(golfer: Golfer, system: System, random: Random): Sampler {
  const { rounds, differentials, holes } = golfer;
  const order = Int32Array.from(range(0, rounds.length));
  const drawnBits = new Int32Array(Math.ceil(rounds.length / 32));
  const used = system === "whs" ? 8 : 10;

  return {
    golfer,
    draw() {
      let luck = 0;
      for (let taken = 0; taken < WINDOW; taken++) {
        // One random number has enough digits for two picks, so every second pick reuses the fraction left from
        // the first.
        luck = (taken % 2 === 0 ? random() : luck - Math.floor(luck)) * (order.length - taken);
        const other = taken + Math.floor(luck);
        const round = order[other] ?? 0;
        order[other] = order[taken] ?? 0;
        order[taken] = round;
        drawnBits[round >> 5] = (drawnBits[round >> 5] ?? 0) | (1 << round);
      }
      // The golfer's rounds are sorted by differential, so reading the set bits in order gives the drawn
      // differentials sorted.
      let rank = 0;
      let lowest = 0;
      let total = 0;
      let weighted = 0;
      for (let word = 0; word < drawnBits.length; word++) {
        for (let bits = drawnBits[word] ?? 0; bits !== 0; bits &= bits - 1, rank++) {
          const differential = differentials[word * 32 + 31 - Math.clz32(bits & -bits)] ?? 0;
          total += differential;
          if (rank < used) lowest += differential;
          if (rank < SPREAD_WEIGHTS.length) weighted += (SPREAD_WEIGHTS[rank] ?? 0) * differential;
        }
        drawnBits[word] = 0;
      }
      const centre = (WEIGHT_SUM * total) / WINDOW;
      const spread = holes === 9 ? centre + (weighted - centre) / Math.SQRT2 : weighted;
      return {
        index:
          system === "whs"
            ? Math.min(540, divideRounding(lowest, used))
            : Math.min(364, usgaIndex(lowest, used)),
        spread: Math.min(8, Math.max(1.5, spread / 10)),
      };
    },
    drawn: () => Array.from(order.subarray(0, WINDOW), (position) => at(rounds, position)),
    unused: () => [...order.subarray(WINDOW)],
    anyUnused: () => order[WINDOW + Math.floor(random() * (order.length - WINDOW))] ?? 0,
  };
}
