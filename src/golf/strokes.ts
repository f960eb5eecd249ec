// Turns handicap indexes into the strokes that players receive, for a round and on each hole.
import { type Hole, type Layout, STANDARD_SLOPE } from "./course.js";
import type { Formula } from "./handicap/formula.js";
import { divideRounding, type Tenths } from "./tenths.js";

export const SYSTEMS = ["whs", "usga2016"] as const;
/** Every handicap system, where `league` means a formula of the league's own. */
export const ALL_SYSTEMS = [...SYSTEMS, "league"] as const;
export type System = (typeof ALL_SYSTEMS)[number];

/** Unrounded course handicaps are held as whole numbers of 1/1130 of a stroke (113 × 10), so that halves stay exact. */
const PARTS_PER_STROKE = 1130;

export interface Golfer {
  index: Tenths;
  layout: Layout;
  /** A playing handicap that was set directly, to which no allowance or tee adjustment applies. */
  handicap?: Tenths | null;
}

export interface StrokeRules {
  system: System;
  /** The handicap allowance, in percent. At zero, everyone plays gross. */
  allowance: number;
  /** Whether everyone plays off the lowest handicap in the field. */
  offset: boolean;
  /** Whether each player is scored against their own tee's par, as in Stableford. */
  ownPar: boolean;
  /** The league's own formula, which says what a golfer's `index` means. It is set only under the `league` system. */
  formula?: Formula;
}

/**
 * The lowest par and rating of a field, and the strokes taken off everyone when they play off the lowest. A week
 * stores its baseline, so that a late entry changes nobody else's strokes.
 */
export interface Baseline {
  par: number;
  rating: Tenths;
  offset: number;
}

/**
 * The course handicap that an allowance applies to, in 1/1130 of a stroke. Only `usga2016` rounds it to whole
 * strokes first.
 */
export function courseHandicapParts(system: System, { index, layout }: Golfer): number {
  const scaled = (layout.holes.length === 9 ? divideRounding(index, 2) : index) * layout.slope;
  return system !== "usga2016"
    ? scaled + STANDARD_SLOPE * (layout.rating - layout.par * 10)
    : divideRounding(scaled, PARTS_PER_STROKE) * PARTS_PER_STROKE;
}

export function courseHandicap(system: System, golfer: Golfer): number {
  return divideRounding(courseHandicapParts(system, golfer), PARTS_PER_STROKE);
}

function formulaParts({ against, holes }: Formula, { index, layout }: Golfer): number {
  const scaled = (index * layout.holes.length) / holes;
  return against === "rating"
    ? scaled * layout.slope + STANDARD_SLOPE * (layout.rating - layout.par * 10)
    : scaled * STANDARD_SLOPE;
}

export function formulaStrokes(formula: Formula, golfer: Golfer): number {
  return divideRounding(formulaParts(formula, golfer), PARTS_PER_STROKE);
}

function partsUnder({ system, formula }: StrokeRules, golfer: Golfer): number {
  return formula ? formulaParts(formula, golfer) : courseHandicapParts(system, golfer);
}

/** The course handicap under any system, before the allowance. */
export function handicapUnder(rules: StrokeRules, golfer: Golfer): number {
  return divideRounding(partsUnder(rules, golfer), PARTS_PER_STROKE);
}

export function applyAllowance(parts: number, percent: number): number {
  return divideRounding(parts * percent, PARTS_PER_STROKE * 100);
}

/** Strokes that a longer or higher-par tee adds over the field's easiest. */
export function teeAdjustment(
  rules: StrokeRules,
  layout: Layout,
  baseline: Omit<Baseline, "offset">,
): number {
  if (rules.system === "usga2016") return divideRounding(layout.rating - baseline.rating, 10);
  const figureIsStrokes = rules.formula && rules.formula.against !== "rating";
  return rules.ownPar || figureIsStrokes ? 0 : layout.par - baseline.par;
}

export function baselineOf(rules: StrokeRules, field: readonly Golfer[]): Baseline {
  const level = {
    par: Math.min(...field.map(({ layout }) => layout.par)),
    rating: Math.min(...field.map(({ layout }) => layout.rating)),
    offset: 0,
  };
  if (!rules.offset) return level;
  return { ...level, offset: Math.min(...field.map((golfer) => playingHandicap(rules, golfer, level))) };
}

/**
 * Returns the whole strokes that a golfer receives in stroke play, after the allowance, the tee adjustment
 * and any playing off the lowest handicap.
 */
export function playingHandicap(rules: StrokeRules, golfer: Golfer, baseline: Baseline): number {
  if (golfer.handicap != null) return divideRounding(golfer.handicap, 10) - baseline.offset;
  if (rules.allowance === 0) return 0;
  const allowed = applyAllowance(partsUnder(rules, golfer), rules.allowance);
  return allowed + teeAdjustment(rules, golfer.layout, baseline) - baseline.offset;
}

/** The strokes taken off a whole round's total: the playing handicap, with its tenths where a league keeps them. */
export function exactHandicap(rules: StrokeRules, golfer: Golfer, baseline: Baseline): number {
  const { formula, allowance } = rules;
  const keepsTenths = formula?.round.endsWith("tenth") && formula.against !== "rating" && allowance > 0;
  const tenths =
    golfer.handicap ??
    (keepsTenths ? divideRounding(partsUnder(rules, golfer) * allowance, STANDARD_SLOPE * 100) : null);
  return tenths === null ? playingHandicap(rules, golfer, baseline) : (tenths - baseline.offset * 10) / 10;
}

/** The strokes of everyone in one match. The allowance applies to each difference from the lowest. */
export function matchStrokes(rules: StrokeRules, players: readonly Golfer[]): number[] {
  const baseline = baselineOf(rules, players);
  if (!rules.offset || rules.allowance === 0 || players.some(({ handicap }) => handicap != null)) {
    return players.map((player) => playingHandicap(rules, player, baseline));
  }
  const lowest = Math.min(...players.map((player) => partsUnder(rules, player)));
  const strokes = players.map(
    (player) =>
      applyAllowance(partsUnder(rules, player) - lowest, rules.allowance) +
      teeAdjustment(rules, player.layout, baseline),
  );
  return strokes.map((received) => received - Math.min(...strokes));
}

/**
 * The strokes received on one hole. They are given from the hardest hole on, and wrap round; a plus player gives
 * strokes back from the easiest hole.
 */
export function strokesOnHole(handicap: number, hole: Pick<Hole, "rank">, holeCount: number): number {
  return Math.floor((handicap - hole.rank) / holeCount) + 1;
}
