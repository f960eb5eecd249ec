// A twist changes which holes, or whose ball, count in a week's competition. Everyone still plays and posts a whole card.

import { lowest, range } from "../base/lists.js";
import { seeded, shuffled } from "../base/random.js";
import type { TeamHole } from "./team-hole.js";

/** What a twist knows of the week: how many holes count, whether it has closed, and a seed for drawing lots. */
export interface TwistWeek {
  holeCount: number;
  final: boolean;
  seed: number;
}

export interface Twist {
  /** The twist's name as it follows the format's, such as "odd holes only". */
  label: string;
  /** The twist in a sentence, for the rule sheet. */
  rule: string;
  /** Picks the holes that count from those that a side has played so far. */
  holesCounting?(played: readonly TeamHole[], week: TwistWeek): readonly TeamHole[];
  /** Set when the players of a team take turns, a hole each, to have the only ball that counts. */
  takesTurns?: true;
}

const DROPPED_HOLES = 3;
const HIDDEN_HOLES = 6;

export const TWIST_NAMES = ["none", "odd", "even", "drop3", "hidden", "pinkball"] as const;

export const TWISTS: Record<(typeof TWIST_NAMES)[number], Twist | undefined> = {
  none: undefined,
  odd: {
    label: "odd holes only",
    rule: "Only the odd-numbered holes count.",
    holesCounting: (played) => played.filter(({ number }) => number % 2 === 1),
  },
  even: {
    label: "even holes only",
    rule: "Only the even-numbered holes count.",
    holesCounting: (played) => played.filter(({ number }) => number % 2 === 0),
  },
  drop3: {
    label: "worst three holes dropped",
    rule: "Your worst three holes against par are dropped when the round is complete.",
    holesCounting: (played, { holeCount }) =>
      played.length < holeCount
        ? played
        : lowest(played, Math.max(1, holeCount - DROPPED_HOLES), ({ toPar }) => toPar),
  },
  hidden: {
    label: "six hidden holes",
    rule: "Only six holes count, and which ones is not shown until the week closes.",
    holesCounting(played, { holeCount, final, seed }) {
      const drawn = shuffled(range(0, holeCount), seeded(seed)).slice(0, HIDDEN_HOLES);
      return final ? played.filter((_, place) => drawn.includes(place)) : played;
    },
  },
  pinkball: {
    label: "pink ball",
    rule: "One ball counts on each hole, and a team's players take turns with it in the order of their card.",
    takesTurns: true,
  },
};

/** Returns a function that sets the score to zero on each hole that the twist leaves out. */
export function holeFilter({ holesCounting }: Twist, week: TwistWeek): (played: TeamHole[]) => TeamHole[] {
  return (played) => {
    const counting = holesCounting?.(played, week) ?? played;
    return played.map((hole) =>
      counting.includes(hole)
        ? hole
        : { number: hole.number, score: 0, toPar: 0, counted: [], filled: false },
    );
  };
}
