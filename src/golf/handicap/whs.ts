// The World Handicap System of 2024.
import { dayNumber } from "../../base/dates.js";
import { at, lowest, sum } from "../../base/lists.js";
import { strokesOnHole } from "../strokes.js";
import { divideRounding, type Tenths } from "../tenths.js";
import { slopedDifferential } from "./round.js";
import { counted, type HandicapSystem, type Score, WINDOW, type Working } from "./system.js";

const MAX_INDEX: Tenths = 540;
const HOLES_FOR_AN_INDEX = 54;

/** How many of the lowest differentials count, for each number of scores from 0 to 20. */
const SCORES_USED = [0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 5, 6, 6, 7, 8];
const ADJUSTMENTS: Record<number, Tenths> = { 3: -20, 4: -10, 6: -10 };

export interface Revision {
  /** The day on which the index was revised, in days since 1970. */
  day: number;
  index: Tenths;
}

/** The index that a player's latest scores give, before the soft and hard caps. */
export function whsWorking(window: readonly Score[]): Working | null {
  const used = lowest(window, at(SCORES_USED, window.length), counted);
  if (used.length === 0) return null;
  const adjustment = ADJUSTMENTS[window.length] ?? 0;
  const index = Math.min(MAX_INDEX, divideRounding(sum(used.map(counted)), used.length) + adjustment);
  return { index, used, outOf: window.length, adjustment, cappedFrom: null };
}

export function exceptionalReduction(index: Tenths, unrounded: Tenths): Tenths {
  if (index - unrounded >= 100) return -20;
  return index - unrounded >= 70 ? -10 : 0;
}

/** The lowest index of the 365 days up to the latest revision. */
export function lowIndex(revisions: readonly Revision[]): Tenths | null {
  const latest = revisions.at(-1);
  if (!latest) return null;
  let low = latest.index;
  for (let n = revisions.length - 1; n >= 0 && at(revisions, n).day >= latest.day - 365; n--)
    low = Math.min(low, at(revisions, n).index);
  return low;
}

/**
 * Applies the soft cap, which halves any rise beyond 3.0 over the Low Handicap Index, and the hard cap of 5.0
 * over it.
 */
export function applyCaps(index: Tenths, low: Tenths): Tenths {
  const soft = low + 30;
  return index <= soft ? index : Math.min(soft + divideRounding(index - soft, 2), low + 50);
}

/**
 * A nine's differential made up to eighteen holes, unrounded; `sloped` is the nine's own, times `slope`.
 * The official expected score is unpublished, and 0.52 × index + 1.2 is a public approximation.
 */
export function eighteenFromNine(sloped: number, slope: number, index: Tenths | null): Tenths {
  if (index === null) return (2 * sloped) / slope;
  return (sloped * 100 + (52 * index + 1200) * slope) / (100 * slope);
}

export interface WhsScore {
  date: string;
  position: number;
  holes: number;
  unrounded: Tenths;
  /** The index calculated on the morning of the round. */
  calculated: Tenths | null;
}

/**
 * A running WHS record that takes differentials, and applies exceptional-score reductions, the lowest of the
 * latest 20, and the caps.
 */
export function whsRecord(): { add(entry: WhsScore): Tenths; working(): Working | null } {
  let window: Score[] = [];
  let holes = 0;
  let working: Working | null = null;
  // Only the index of a full record of 20 scores can be the Low Handicap Index, since a shorter record's index
  // may carry an adjustment.
  const revisions: Revision[] = [];

  return {
    working: () => working,
    add(entry) {
      const { date, position, unrounded, calculated } = entry;
      const differential = Math.floor(unrounded + 0.5);
      if (window.push({ rounds: [position], differential, reduction: 0 }) > WINDOW) window.shift();
      holes += entry.holes;
      const reduction = calculated === null ? 0 : exceptionalReduction(calculated, unrounded);
      if (reduction !== 0) window = window.map((s) => ({ ...s, reduction: s.reduction + reduction }));

      working = holes >= HOLES_FOR_AN_INDEX ? whsWorking(window) : null;
      if (working && window.length === WINDOW) {
        // A day has one index: the one that its last round leaves.
        const day = dayNumber(date);
        if (revisions.at(-1)?.day === day) revisions.pop();
        const low = lowIndex(revisions);
        const index = low === null ? working.index : applyCaps(working.index, low);
        if (index !== working.index) working = { ...working, index, cappedFrom: low };
        revisions.push({ day, index });
      }
      return differential;
    },
  };
}

export const whs: HandicapSystem = {
  system: "whs",
  usesPcc: true,
  holesForEighteen: 14,
  postsAsNine: (_played, onNine) => onNine === 9,
  maxIndex: () => MAX_INDEX,
  indexWithout: () => null,
  holeMaximum: (hole, handicap, holeCount) =>
    hole.par + (handicap === null ? 5 : Math.min(5, 2 + strokesOnHole(handicap, hole, holeCount))),
  open() {
    const record = whsRecord();
    return {
      working: record.working,
      add({ round, position, posting, calculated, inForce }) {
        const { holes, slope } = posting;
        const sloped = slopedDifferential(posting, round.pcc);
        const unrounded = holes === 18 ? sloped / slope : eighteenFromNine(sloped, slope, inForce);
        return record.add({ date: round.date, position, holes, unrounded, calculated });
      },
    };
  },
};
