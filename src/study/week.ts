// One drawn field as a week of golf: what the methods are shown, and the cards that are then played.
import { at, groupBy, range } from "../base/lists.js";
import type { ModelGolfer, Venue } from "../fairness/field.js";
import { type Layout, STANDARD_SLOPE } from "../golf/course.js";
import { bestball } from "../golf/formats/bestball.js";
import type { TeamSize } from "../golf/formats/format.js";
import type { Line } from "../golf/handicap/record.js";
import type { Posting, Round } from "../golf/handicap/round.js";
import { usga2016 } from "../golf/handicap/usga2016.js";
import { whs } from "../golf/handicap/whs.js";
import {
  courseHandicap,
  playingHandicap,
  type StrokeRules,
  type System,
  strokesOnHole,
} from "../golf/strokes.js";
import type { Tenths } from "../golf/tenths.js";
import type { FullRound, Golfer, Handicap } from "./golfers.js";

export interface Terms {
  system: System;
  /** The strokes that a player of this index receives on a layout, for a net score against that layout's par. */
  strokesOf(index: Tenths, layout: Layout): number;
}

/**
 * The stroke rules of a drawn field, with the handicap system's own allowance. Under `usga2016` the field plays
 * off its lowest handicap, as measured on a neutral course.
 */
export function termsFor(system: System, size: TeamSize, holes: number, field: readonly Handicap[]): Terms {
  const rules: StrokeRules = {
    system,
    allowance: bestball.allowance(system, size),
    offset: false,
    ownPar: false,
  };
  const strokes = (index: Tenths, layout: Layout, offset: number): number =>
    playingHandicap(rules, { index, layout }, { par: layout.par, rating: layout.par * 10, offset });
  const lowest = field.reduce((low, { index }) => Math.min(low, index), Infinity);
  const offset = system === "whs" ? 0 : strokes(lowest, neutralLayout(holes), 0);
  return { system, strokesOf: (index, layout) => strokes(index, layout, offset) };
}

function neutralLayout(count: number): Layout {
  const holes = range(1, count + 1).map((rank) => ({ number: rank, par: 4, rank }));
  return { holes, par: 4 * count, rating: 40 * count, slope: STANDARD_SLOPE };
}

/**
 * A player as the methods see them: the drawn rounds and nothing else. Nobody knows which course an unused
 * round will come from, so the courses of the drawn ones stand for it.
 */
export function entrantOf(
  id: number,
  handicap: Handicap,
  drawn: readonly FullRound[],
  terms: Terms,
): ModelGolfer {
  const venues = venuesOf(drawn, handicap.index, terms);
  const history = drawn
    .toSorted((a, b) => a.order - b.order)
    .map((round) => lineOf(round, terms.system, handicap.index));
  const { layout, strokes } = at(venues, 0);
  return { id, index: handicap.index, spread: handicap.spread, layout, strokes, venues, history };
}

/** Each course of some rounds, with its share of them. */
export function venuesOf(rounds: readonly FullRound[], index: Tenths, { strokesOf }: Terms): Venue[] {
  return Array.from(
    groupBy(rounds, ({ layout }) => layout),
    ([layout, { length }]) => ({ layout, strokes: strokesOf(index, layout), share: length / rounds.length }),
  );
}

/**
 * A drawn round as a line of a handicap record. The record's own hole maxima rest on rounds that were not drawn,
 * so they are worked out again from this index.
 */
function lineOf({ round, layout, toPar }: FullRound, system: System, index: Tenths): Line<Round> {
  const { holeMaximum } = system === "whs" ? whs : usga2016;
  const handicap = courseHandicap(system, { index, layout });
  const adjusted = layout.holes.reduce(
    (total, hole) =>
      total + Math.min(hole.par + at(toPar, hole.rank - 1), holeMaximum(hole, handicap, toPar.length)),
    0,
  );
  const posting: Posting = {
    rating: layout.rating,
    slope: layout.slope,
    holes: toPar.length === 9 ? 9 : 18,
    adjusted,
  };
  return { round, posting, differential: null, indexAfter: null };
}

/** Writes the net scores to par of one of a golfer's rounds into `nets`, from `offset` on. */
export function writeNets(
  { holes, layouts, toPar }: Golfer,
  round: number,
  index: Tenths,
  terms: Terms,
  nets: Int8Array,
  offset = 0,
): Int8Array {
  const strokes = terms.strokesOf(index, at(layouts, round));
  const onEasiest = strokesOnHole(strokes, { rank: holes }, holes);
  const withOneMore = strokes - onEasiest * holes;
  for (let hole = 0; hole < holes; hole++) {
    nets[offset + hole] = (toPar[round * holes + hole] ?? 0) - onEasiest - Number(hole < withOneMore);
  }
  return nets;
}
