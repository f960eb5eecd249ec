// The USGA Handicap System of 2016, which the paper of Wu, Chow-White and Swartz uses.
import { at, lowest, sum } from "../../base/lists.js";
import { divideRounding, type Tenths } from "../tenths.js";
import { type Posting, type Round, slopedDifferential } from "./round.js";
import { counted, type HandicapSystem, type Posted, type Score, WINDOW, type Working } from "./system.js";

/** How many of the lowest differentials count, for each number of scores from 0 to 20. */
const SCORES_USED = [0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 8, 9, 10];

function maxIndex(round: Round): Tenths {
  return round.tee?.women ? 404 : 364;
}

/** The index from the total of the differentials that count: 96% of their mean, truncated towards zero. */
export function usgaIndex(total: Tenths, used: number): Tenths {
  return Math.trunc((total * 96) / (used * 100)) + 0;
}

export function usgaWorking(window: readonly Score[], max: Tenths): Working | null {
  const used = lowest(window, at(SCORES_USED, window.length), counted);
  if (used.length === 0) return null;
  const index = Math.min(max, usgaIndex(sum(used.map(counted)), used.length));
  return { index, used, outOf: window.length, adjustment: 0, cappedFrom: null };
}

function combine(first: Posting, second: Posting): Posting {
  return {
    holes: 18,
    adjusted: first.adjusted + second.adjusted,
    rating: first.rating + second.rating,
    slope: (first.slope + second.slope) / 2,
  };
}

export const usga2016: HandicapSystem = {
  system: "usga2016",
  usesPcc: false,
  holesForEighteen: 13,
  postsAsNine: (played) => played >= 7,
  maxIndex,
  indexWithout: maxIndex,
  // Equitable Stroke Control: its bands are ten strokes wide on eighteen holes, and five on nine.
  holeMaximum(hole, handicap, holeCount) {
    const band = Math.floor((handicap ?? Infinity) / (holeCount === 9 ? 5 : 10));
    return band < 1 ? hole.par + 2 : Math.min(10, 6 + band);
  },
  open() {
    let window: Score[] = [];
    let working: Working | null = null;
    let waiting: Posted | null = null;
    return {
      working: () => working,
      add(played) {
        let { posting } = played;
        const rounds = [played.position];
        if (posting.holes === 9) {
          if (!waiting) {
            waiting = played;
            return null;
          }
          posting = combine(waiting.posting, posting);
          rounds.unshift(waiting.position);
          waiting = null;
        }
        const differential = divideRounding(slopedDifferential(posting, 0), posting.slope);
        window = [...window.slice(1 - WINDOW), { rounds, differential, reduction: 0 }];
        working = usgaWorking(window, maxIndex(played.round));
        return differential;
      },
    };
  },
};
