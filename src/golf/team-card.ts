// A team's score on each hole, made from its players' balls by the week's format.

import { at, lowest, range, sum } from "../base/lists.js";
import type { Ball, BallHole } from "./ball.js";
import type { Format, WeekFormat } from "./formats/format.js";
import type { TeamHole } from "./team-hole.js";

/** A ball that the team needs and lacks scores this many over par, net. */
export const FILL_OVER_PAR = 4;

/**
 * A penalty larger than any gap between two scores, which makes a missing ball's filled-in score sort after
 * every real score.
 */
const LAST_RESORT = 1000;

/**
 * Scores the holes that a team has played, or with `final` every hole, against the field's `pars`. During play, a hole
 * that lacks a needed ball waits until everyone has an entry on it.
 */
export function teamHoles(
  format: WeekFormat,
  balls: readonly Ball<unknown>[],
  pars: readonly number[],
  final: boolean,
): TeamHole[] {
  const places = format.counting(range(0, balls.length));
  const played: TeamHole[] = [];
  for (const [place, par] of pars.entries()) {
    const holes = balls.map((ball, position): BallHole => {
      const hole = at(ball.holes, place);
      const sitsOut = format.takesTurns && position !== place % balls.length;
      return sitsOut ? { ...hole, entry: "x", net: null } : hole;
    });
    const held = holes.filter(({ net }) => net !== null).length;
    const lacksBall = places.some((needed) => needed >= held);
    const waiting = !final && lacksBall && holes.some(({ entry }) => entry === null);
    if (!waiting) played.push(teamHole(format, places, holes, par, lacksBall));
  }
  return format.twisted?.(played) ?? played;
}

/** Scores one hole for a team. `places` says which of its balls count, as positions from the best to the worst. */
function teamHole(
  { points }: Format,
  places: readonly number[],
  holes: readonly BallHole[],
  fieldPar: number,
  lacksBall: boolean,
): TeamHole {
  const balls = holes.map(({ net, par }, position) => ({
    position,
    held: net !== null,
    // Points are negated, so that lower is better throughout.
    cost: points ? -points((net ?? Infinity) - par) : (net ?? par + FILL_OVER_PAR),
  }));
  // A missing ball's filled-in score is used only as a last resort. The exception is a format that counts the
  // worst ball, where it may well be the worst.
  const worstCounts = places.includes(balls.length - 1);
  const ordered = lowest(balls, balls.length, ({ held, cost }) =>
    held || worstCounts ? cost : cost + LAST_RESORT,
  );
  const counting = places.map((place) => at(ordered, place));
  const cost = sum(counting.map((ball) => ball.cost));
  return {
    number: at(holes, 0).number,
    score: points ? 0 - cost : cost,
    toPar: cost + places.length * (points ? points(0) : -fieldPar),
    counted: counting.filter(({ held }) => held).map(({ position }) => position),
    filled: !points && lacksBall,
  };
}
