// What a record says of a golfer, apart from any one course. Averages are in strokes a hole.
import { at, mean, range, sum } from "../base/lists.js";
import { likelyScore } from "../golf/card.js";
import { type Hole, type Layout, layoutOf } from "../golf/course.js";
import type { Line } from "../golf/handicap/record.js";
import type { Round } from "../golf/handicap/round.js";
import { WINDOW } from "../golf/handicap/system.js";
import type { Tenths } from "../golf/tenths.js";
import { EAGLE, oddsAt, STEPS } from "./hole-odds.js";

/** So many rounds count: the latest 20 in full, and older ones by half for each HALF_LIFE rounds further back. */
export const MEMORY = 60;
const HALF_LIFE = 20;

/** The index counts for as much as this many holes. It is all that is known of a newcomer. */
const INDEX_HOLES = 36;

/** It ignores a player's worst days, as best-ball does, so towards their level it counts this many times over. */
const INDEX_EMPHASIS = 2;

/** How far a level is drawn to the field's: this times the share of the field's variance that is its own error. */
const PULL = 0.7;
const MOST_PULL = 0.1;

/** The best 8 of 20 normal rounds average this many standard deviations below the mean. */
const INDEX_GAP = 0.93;

/** A player's own odds and the typical ones count equally once Σ p(1 − p) over their holes reaches this. */
const TYPICAL_EVIDENCE = 12;

/** How much more the hardest hole takes than the easiest. */
const RANK_RANGE = 0.75;

/** The standard deviation of a scratch golfer's adjusted score on a hole, and its rise with each stroke of level. */
const HOLE_NOISE = 0.66;
const HOLE_NOISE_A_STROKE = 0.13;

/** The same for form from day to day, which counts for as much as TYPICAL_ROUNDS of a player's own. */
const SWING = 0.1;
const SWING_A_STROKE = 0.05;
const TYPICAL_ROUNDS = 20;

/** The doubt that no record removes: players change, and the model is simpler than they are. */
const LASTING_DOUBT = 0.1;

/** To a wary reading, an eighteen this many strokes above the player's mean has only this share of its weight. */
const BAD_DAY = 4;
const BAD_DAY_WEIGHT = 0.25;

/** All that the model knows of a golfer. */
export interface Past {
  index: Tenths;
  spread: number;
  /** The replayed record, oldest first. */
  history: readonly Line<Round>[];
}

export interface Ability {
  /** The average differential. */
  level: number;
  /** The share of it that rests on the index alone: 1 for a newcomer. */
  assumed: number;
  /** The standard deviation of our error about the level. */
  doubt: number;
  /** The standard deviation of their form from day to day. */
  swing: number;
  /** For each step of the odds, the factor by which this player beats a typical golfer of their level. */
  habits: number[];
  /** The share of holes on which they pick up. */
  pickups: number;
}

/** The adjusted score to par that a golfer of this level averages on a hole. */
export function averageOn(hole: Hole, { holes, par, rating, slope }: Layout, level: number): number {
  const overall = (rating / 10 - par) / holes.length + (level * slope) / 113;
  const hardness = RANK_RANGE * (0.5 - (hole.rank - 0.5) / holes.length);
  // A long hole is a chance for a scratch golfer, and more shots to miss for a weak one.
  const length = (hole.par - par / holes.length) * 0.15 * (overall - 1);
  return overall + hardness + length;
}

interface Weighted {
  round: Round;
  weight: number;
  holes: number;
  /** The round's differential, a hole. */
  level: number;
}

/** The best and worst records of a field are partly luck, so each level is drawn a little towards the rest. */
export function drawnTogether(field: readonly Ability[]): Ability[] {
  const centre = mean(field.map(({ level }) => level));
  const variance = sum(field.map(({ level }) => (level - centre) ** 2)) / Math.max(1, field.length - 1);
  return field.map((ability) => {
    const pull = Math.min(MOST_PULL, (PULL * (ability.doubt ** 2 - LASTING_DOUBT ** 2)) / variance);
    return { ...ability, level: ability.level + pull * (centre - ability.level) };
  });
}

export function abilityOf(past: Past): Ability {
  return judged(past, remembered(past));
}

/** The same, with little weight on rounds far worse than the player's usual, since anyone can play badly at will. */
export function waryAbilityOf(past: Past): Ability {
  const record = remembered(past);
  const usual = mean(record.map(({ level }) => level));
  // A doubled nine varies √2 times as much as an eighteen.
  const isBad = ({ level, holes }: Weighted): boolean =>
    18 * (level - usual) > BAD_DAY * Math.sqrt(18 / holes);
  return judged(
    past,
    record.map((round) => (isBad(round) ? { ...round, weight: round.weight * BAD_DAY_WEIGHT } : round)),
  );
}

function remembered({ history }: Past): Weighted[] {
  return history.slice(-MEMORY).flatMap(({ round, posting }, n, { length }): Weighted[] => {
    if (!posting) return [];
    const { adjusted, rating, slope, holes } = posting;
    const level = ((adjusted - rating / 10) * 113) / slope / holes;
    return [{ round, weight: 0.5 ** (Math.max(0, length - n - WINDOW) / HALF_LIFE), holes, level }];
  });
}

function judged({ index, spread }: Past, record: readonly Weighted[]): Ability {
  const weighted = (figure: (round: Weighted) => number): number =>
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
  const say = (round: Weighted): number => (round.holes / 18) ** 2;
  const beyondLuck = weighted(
    (round) => say(round) * ((round.level - level) ** 2 - holeVariance / round.holes),
  );
  const swing = Math.sqrt(
    Math.max(0, (beyondLuck + TYPICAL_ROUNDS * typical) / (weighted(say) + TYPICAL_ROUNDS)),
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

/** A short record is taken to have begun with INDEX_HOLES that were all holed out. */
function pickupsOf(record: readonly Weighted[]): number {
  let [picked, played] = [0, INDEX_HOLES];
  for (const { round, weight } of record) {
    for (const score of round.card ?? []) {
      if (score !== null) played += weight;
      if (typeof score === "string") picked += weight;
    }
  }
  return picked / played;
}

/** Sets the birdies, pars and worse on a player's cards against those that their level leads one to expect. */
function habitsOf(record: readonly Weighted[], level: number): number[] {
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
