// What every handicap system provides, and the types of its arithmetic.
import type { Tenths } from "../tenths.js";
import type { Posting, PostingRules, Round } from "./round.js";

/** How many of a player's latest scores a handicap index is calculated from. */
export const WINDOW = 20;

/** One differential in a record. */
export interface Score {
  /** The positions in the record of the rounds that gave this differential: two when nines are combined. */
  rounds: number[];
  differential: Tenths;
  /** The exceptional-score reduction on this differential: zero or less. */
  reduction: Tenths;
}

/** A handicap index and the arithmetic behind it, kept so that it can be explained. */
export interface Working {
  index: Tenths;
  /** The lowest differentials, which are the ones averaged for the index. */
  used: Score[];
  outOf: number;
  /** The adjustment added to the mean when a record has few scores: zero or less. */
  adjustment: Tenths;
  /** The Low Handicap Index, if the soft or hard cap limited a rise from it. Otherwise it is null. */
  cappedFrom: Tenths | null;
}

export interface Posted {
  round: Round;
  position: number;
  posting: Posting;
  /**
   * `calculated` is the index calculated on the morning of the round. `inForce` is the same, or the starting
   * index if there was none.
   */
  calculated: Tenths | null;
  inForce: Tenths | null;
}

/** One player's running record under one system. Rounds are added oldest first. */
export interface RunningRecord {
  /** Adds a round and returns its differential, or null for a nine that waits to be combined with another. */
  add(played: Posted): Tenths | null;
  working(): Working | null;
}

export interface HandicapSystem extends PostingRules {
  maxIndex(round: Round): Tenths;
  /** The index that hole maxima use for a player who has none. */
  indexWithout(round: Round): Tenths | null;
  usesPcc: boolean;
  open(): RunningRecord;
}

export function counted(score: Score): Tenths {
  return score.differential + score.reduction;
}
