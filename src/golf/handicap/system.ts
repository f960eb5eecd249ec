import type { Tenths } from "../tenths.js";
import type { Posting, PostingRules, Round } from "./round.js";

/** A record counts its latest 20 scores. */
export const WINDOW = 20;

/** One differential in a record. */
export interface Score {
  /** The positions in the record of the rounds behind it: two when nines combine. */
  rounds: number[];
  differential: Tenths;
  /** What exceptional scores have taken off it: zero or less. */
  reduction: Tenths;
}

/** An index and the arithmetic behind it. */
export interface Working {
  index: Tenths;
  /** The lowest scores, which count. */
  used: Score[];
  outOf: number;
  /** What a short record takes off the mean. */
  adjustment: Tenths;
  /** The Low Index, when it held a rise back. */
  cappedFrom: Tenths | null;
}

export interface Posted {
  round: Round;
  position: number;
  posting: Posting;
  /** That morning's calculated index, and the same with the starting index standing in. */
  calculated: Tenths | null;
  inForce: Tenths | null;
}

/** One player's running record under one system. Rounds are added oldest first. */
export interface RunningRecord {
  /** Gives the round's differential, or null while a nine waits for another. */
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
