// Works out a player's handicap record from their rounds, under any handicap system.
import type { System } from "../strokes.js";
import { divideRounding, type Tenths } from "../tenths.js";
import type { Formula, FormulaWorking } from "./formula.js";
import { type Posting, postingOf, type Round, slopedDifferential } from "./round.js";
import { doubled, type Form, formOf, type Observation } from "./spread.js";
import type { HandicapSystem, Working } from "./system.js";
import { usga2016 } from "./usga2016.js";
import { whs } from "./whs.js";

/**
 * The rules of each handicap system. A league's own formula is laid over a WHS record, which still gives the
 * typical score (μ̂) and spread (σ̂).
 */
export const SYSTEM_RULES: Record<System, HandicapSystem> = { whs, usga2016, league: whs };

/** A newcomer's provisional index is their lowest differential less this margin. */
const PROVISIONAL_MARGIN: Tenths = 20;

/** One round of a handicap record, with what it did to the index. */
export interface Line<R extends Round> {
  round: R;
  /** What the round posts for handicap, or null when too few holes were played. */
  posting: Posting | null;
  /** The round's differential, or null if it posts nothing or is a `usga2016` nine that waits for a second nine. */
  differential: Tenths | null;
  /** The calculated index after this round. */
  indexAfter: Tenths | null;
}

export type IndexSource = "pinned" | "calculated" | "starting" | "provisional";

/**
 * Indexes that someone typed in. A starting index applies until the rounds yield an index; a pinned index
 * overrides the rounds.
 */
export interface GivenIndexes {
  startingIndex: Tenths | null;
  pinnedIndex: Tenths | null;
}

export interface HandicapRecord<R extends Round = Round> {
  lines: Line<R>[];
  working: Working | null;
  /** The index that sets the player's strokes, or null if they have no rounds and no index was typed in. */
  playing: { index: Tenths; source: IndexSource } | null;
  form: Form | null;
  /** Under a league's formula: its arithmetic, and the eighteen-hole index that the player would otherwise have. */
  league?: {
    formula: Formula;
    working: FormulaWorking | null;
    /** The figure of each card that the formula measures, by the card's position in the record. */
    figures: Map<number, Tenths>;
    index: Tenths | null;
  };
}

/**
 * Works out a handicap record from its rounds, oldest first. The result is never stored, so a corrected round
 * changes every later index.
 */
export function replay<R extends Round>(
  system: System,
  rounds: readonly R[],
  given: GivenIndexes,
): HandicapRecord<R> {
  return keepRecord<R>(system, given)(rounds);
}

/** Returns a function that adds later rounds to one running record, and returns the record as it then stands. */
export function keepRecord<R extends Round>(
  system: System,
  given: GivenIndexes,
): (rounds: readonly R[]) => HandicapRecord<R> {
  const rules = SYSTEM_RULES[system];
  const running = rules.open();
  const lines: Line<R>[] = [];
  const observations: Observation[] = [];
  let calculated: Tenths | null = null;

  function add(round: R): void {
    // Rounds of one day all use that morning's index.
    if (round.date !== lines.at(-1)?.round.date) calculated = running.working()?.index ?? null;
    const inForce = calculated ?? given.startingIndex;
    const posting = postingOf(rules, round, inForce ?? rules.indexWithout(round));
    const differential =
      posting && running.add({ round, position: lines.length, posting, calculated, inForce });
    if (posting) observations.push(observe(posting, rules.usesPcc ? round.pcc : 0));
    lines.push({ round, posting, differential, indexAfter: running.working()?.index ?? null });
  }

  return (rounds) => {
    for (const round of rounds) add(round);
    const working = running.working();
    const latest = lines.at(-1);
    const playing = firstIndex([
      ["pinned", given.pinnedIndex],
      ["calculated", working?.index ?? null],
      ["starting", given.startingIndex],
      ["provisional", latest ? provisionalIndex(observations, rules.maxIndex(latest.round)) : null],
    ]);
    return {
      lines: [...lines],
      working,
      playing,
      form: playing && formOf(observations, (working ?? playing).index / 10),
    };
  };
}

/** The first of the candidates that has an index. They are listed with the strongest claim first. */
export function firstIndex(candidates: [IndexSource, Tenths | null][]): HandicapRecord["playing"] {
  for (const [source, index] of candidates) if (index !== null) return { index, source };
  return null;
}

function observe(posting: Posting, pcc: number): Observation {
  const { holes, slope } = posting;
  const sloped = slopedDifferential(posting, pcc);
  return { holes, differential: (holes === 18 ? divideRounding(sloped, slope) : sloped / slope) / 10 };
}

function provisionalIndex(observations: readonly Observation[], max: Tenths): Tenths | null {
  if (observations.length === 0) return null;
  const lowest = observations.reduce((low, observation) => Math.min(low, doubled(observation)), Infinity);
  return Math.min(max, Math.round(lowest * 10) - PROVISIONAL_MARGIN);
}
