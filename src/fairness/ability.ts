// Estimates a golfer's ability from their handicap record, apart from any one course. Averages are in strokes a
// hole.
import { at, mean, range, sum } from "../base/lists.js";
import { likelyScore } from "../golf/card.js";
import { type Hole, type Layout, layoutOf, STANDARD_SLOPE } from "../golf/course.js";
import type { Line } from "../golf/handicap/record.js";
import type { Round } from "../golf/handicap/round.js";
import { WINDOW } from "../golf/handicap/system.js";
import type { Tenths } from "../golf/tenths.js";
import { EAGLE, oddsAt, STEPS } from "./hole-odds.js";

/**
 * How many rounds the model reads: the latest 20 count in full, and older ones by half for each HALF_LIFE rounds
 * further back.
 */
export const ROUNDS_MODELLED = 60;
const HALF_LIFE = 20;

/**
 * A golfer's handicap index is as much evidence as this many holes played. The index is all that is known of a
 * newcomer.
 */
const INDEX_HOLES = 36;

/** The index ignores a player's worst days, as best-ball does, so its weight in their level is multiplied by this. */
const INDEX_EMPHASIS = 2;

/**
 * A player's level moves towards the field's mean by this factor times the share of the field's variance that is
 * the error in that level, and by MAX_SHRINKAGE at most.
 */
const SHRINKAGE = 0.7;
const MAX_SHRINKAGE = 0.1;

/** The best 8 of 20 normal rounds average this many standard deviations below the mean. */
const INDEX_GAP = 0.93;

/**
 * A player's own odds of a score and the typical odds have equal weight once Σ p(1 − p) over the player's holes
 * reaches this.
 */
const TYPICAL_EVIDENCE = 12;

/** How many more strokes the hardest hole takes than the easiest, on average. */
const HARDEST_TO_EASIEST = 0.75;

/** The standard deviation of a scratch golfer's adjusted score on a hole, and its rise with each stroke of level. */
const HOLE_NOISE = 0.66;
const HOLE_NOISE_A_STROKE = 0.13;

/**
 * The standard deviation of a scratch golfer's form from day to day, and its rise with each stroke of level.
 * This typical figure has the weight of TYPICAL_ROUNDS of a player's own rounds.
 */
const SWING = 0.1;
const SWING_A_STROKE = 0.05;
const TYPICAL_ROUNDS = 20;

/** The error in a level that no length of record removes: players change, and the model is simpler than they are. */
const LASTING_DOUBT = 0.1;

/**
 * In `waryAbilityOf`, an 18-hole round BAD_DAY strokes above the player's mean keeps only BAD_DAY_WEIGHT of its
 * weight.
 */
const BAD_DAY = 4;
const BAD_DAY_WEIGHT = 0.25;

/** All that the model knows of a golfer. */
export interface Past {
  index: Tenths;
  spread: number;
  /** The golfer's rounds with what each posted for handicap, oldest first. */
  history: readonly Line<Round>[];
}

export interface Ability {
  /** The golfer's average differential, in strokes a hole. */
  level: number;
  /** The share of the level that rests on the index alone, and not on rounds: 1 for a newcomer. */
  assumed: number;
  /** The standard error of the estimated level. */
  doubt: number;
  /** The standard deviation of the golfer's form from day to day. */
  swing: number;
  /**
   * For each score (eagle, birdie or better, and so on), this golfer's odds of it over those of a typical golfer
   * of their level.
   */
  habits: number[];
  /** The share of holes on which the golfer picks up. */
  pickups: number;
}

/** The adjusted score to par that a golfer of this level averages on a hole. */
export function averageOn(hole: Hole, { holes, par, rating, slope }: Layout, level: number): number {
  const overall = (rating / 10 - par) / holes.length + (level * slope) / STANDARD_SLOPE;
  const hardness = HARDEST_TO_EASIEST * (0.5 - (hole.rank - 0.5) / holes.length);
  // A long hole is a chance for a scratch golfer, and more shots to miss for a weak one.
  const length = (hole.par - par / holes.length) * 0.15 * (overall - 1);
  return overall + hardness + length;
}

interface WeightedRound {
  round: Round;
  weight: number;
  holes: number;
  /** The round's differential divided by its number of holes. */
  level: number;
}

/**
 * Moves each player's level a little towards the field's mean, since the best and worst records of a field are
 * partly luck.
 */
export function shrunkTowardsMean(field: readonly Ability[]): Ability[] {
  const centre = mean(field.map(({ level }) => level));
  const variance = sum(field.map(({ level }) => (level - centre) ** 2)) / Math.max(1, field.length - 1);
  return field.map((ability) => {
    const pull = Math.min(MAX_SHRINKAGE, (SHRINKAGE * (ability.doubt ** 2 - LASTING_DOUBT ** 2)) / variance);
    return { ...ability, level: ability.level + pull * (centre - ability.level) };
  });
}

export function abilityOf(past: Past): Ability {
  return estimateAbility(past, weightedRounds(past));
}

/**
 * Estimates ability with little weight on rounds far worse than the player's usual, since anyone can play badly
 * at will.
 */
export function waryAbilityOf(past: Past): Ability {
  const record = weightedRounds(past);
  const usual = mean(record.map(({ level }) => level));
  // A doubled nine varies √2 times as much as an eighteen.
  const isBad = ({ level, holes }: WeightedRound): boolean =>
    18 * (level - usual) > BAD_DAY * Math.sqrt(18 / holes);
  return estimateAbility(
    past,
    record.map((round) => (isBad(round) ? { ...round, weight: round.weight * BAD_DAY_WEIGHT } : round)),
  );
}

function weightedRounds({ history }: Past): WeightedRound[] {
  return history.slice(-ROUNDS_MODELLED).flatMap(({ round, posting }, n, { length }): WeightedRound[] => {
    if (!posting) return [];
    const { adjusted, rating, slope, holes } = posting;
    const level = ((adjusted - rating / 10) * STANDARD_SLOPE) / slope / holes;
    return [{ round, weight: 0.5 ** (Math.max(0, length - n - WINDOW) / HALF_LIFE), holes, level }];
  });
}

function estimateAbility({ index, spread }: Past, record: readonly WeightedRound[]): Ability {
  const weighted = (figure: (round: WeightedRound) => number): number =>
    sum(record.map((round) => round.weight * figure(round)));
  const rounds = weighted(() => 1);
  const holes = INDEX_HOLES + weighted((round) => round.holes);
  const fromIndex = (index / 10 + INDEX_GAP * spread) / 18;
  const indexWeight = INDEX_HOLES * INDEX_EMPHASIS;
  const level =
    (indexWeight * fromIndex + weighted((round) => round.holes * round.level)) /
    (indexWeight + holes - INDEX_HOLES);

  // Form is what is left of the rounds' variance once the luck of single holes is taken out. A nine has
  // twice the luck, so it says a quarter as much.
  const holeVariance = (HOLE_NOISE + HOLE_NOISE_A_STROKE * Math.max(0, level)) ** 2;
  const typical = (SWING + SWING_A_STROKE * Math.max(0, level)) ** 2;
  const evidenceOf = (round: WeightedRound): number => (round.holes / 18) ** 2;
  const beyondLuck = weighted(
    (round) => evidenceOf(round) * ((round.level - level) ** 2 - holeVariance / round.holes),
  );
  const swing = Math.sqrt(
    Math.max(0, (beyondLuck + TYPICAL_ROUNDS * typical) / (weighted(evidenceOf) + TYPICAL_ROUNDS)),
  );
  return {
    level,
    assumed: INDEX_HOLES / holes,
    swing,
    doubt: Math.sqrt(holeVariance / holes + swing ** 2 / (rounds + 1) + LASTING_DOUBT ** 2),
    habits: habitsOf(record, level),
    pickups: pickupsOf(record),
  };
}

/**
 * The share of holes picked up. Each record starts with INDEX_HOLES holed out, so that a few pick-ups in a short
 * one count for little.
 */
function pickupsOf(record: readonly WeightedRound[]): number {
  let [picked, played] = [0, INDEX_HOLES];
  for (const { round, weight } of record) {
    for (const score of round.card ?? []) {
      if (score !== null) played += weight;
      if (typeof score === "string") picked += weight;
    }
  }
  return picked / played;
}

/** Compares the birdies, pars and worse on a player's cards with those expected at their level. */
function habitsOf(record: readonly WeightedRound[], level: number): number[] {
  const surplus = new Float64Array(STEPS);
  const evidence = new Float64Array(STEPS);
  for (const { round, weight } of record) {
    if (!round.card || !round.tee) continue;
    const layout = layoutOf(round.tee, round.stretch);
    for (const hole of layout.holes) {
      const score = round.card[hole.number - 1] ?? null;
      if (score === null) continue;
      const average = averageOn(hole, layout, level);
      const odds = oddsAt(average);
      // Leaving pick-ups out would keep only a player's good holes, so they count as about net double bogey.
      const toPar = (likelyScore(score) ?? hole.par + Math.round(average) + 2) - hole.par;
      for (let step = 0; step < STEPS; step++) {
        const chance = odds[step] ?? 1;
        surplus[step] = (surplus[step] ?? 0) + weight * ((toPar <= EAGLE + step ? 1 : 0) - chance);
        evidence[step] = (evidence[step] ?? 0) + weight * chance * (1 - chance);
      }
    }
  }
  return range(0, STEPS).map((step) => Math.exp(at(surplus, step) / (at(evidence, step) + TYPICAL_EVIDENCE)));
}
