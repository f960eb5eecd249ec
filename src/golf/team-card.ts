import { at, range, sum } from "../base/lists.js";
import type { Ball, BallHole } from "./ball.js";
import type { Format } from "./formats/format.js";

/** A ball that the team needs and lacks scores this many over par, net. */
const FILL_OVER_PAR = 4;

export interface TeamHole {
  number: number;
  /** Net strokes, or points. */
  score: number;
  /** Against the field's par, and lower is better in every format. */
  toPar: number;
  /** The positions in the team of the balls that counted. */
  counted: number[];
  /** Whether a missing ball had to be filled in. */
  filled: boolean;
}

/**
 * The holes that a team has played; with `final`, all of them. `pars` are the field's.
 * While play goes on, a hole waits for a ball that it needs until everyone has an entry on it.
 */
export function teamHoles(
  format: Format,
  balls: readonly Ball<unknown>[],
  pars: readonly number[],
  final: boolean,
): TeamHole[] {
  return pars.flatMap((par, place) => {
    const holes = balls.map((ball) => at(ball.holes, place));
    const hole = teamHole(format, holes, par);
    const waiting = holes.some(({ entry }) => entry === null) && lacksBall(format, holes);
    return waiting && !final ? [] : [hole];
  });
}

function lacksBall(format: Format, holes: readonly BallHole[]): boolean {
  const heldFirst = holes.map(({ net }) => net !== null).sort((a, b) => Number(b) - Number(a));
  return format.counting(heldFirst).includes(false);
}

function teamHole(format: Format, holes: readonly BallHole[], fieldPar: number): TeamHole {
  const { points } = format;
  const needed = format.counting(holes).length;
  const balls = holes.map(({ net, par }, position) => ({
    position,
    held: net !== null,
    // Points are negated, so that lower is better throughout.
    cost: points ? -points((net ?? Infinity) - par) : (net ?? par + FILL_OVER_PAR),
  }));
  // A filled ball is the last resort, unless the worst ball counts: then any missing ball may be the worst.
  const worstCounts = format.counting(range(0, balls.length)).includes(balls.length - 1);
  const lastResort = ({ held }: (typeof balls)[number]): number => Number(!held && !worstCounts);
  const counting = format.counting(balls.sort((a, b) => lastResort(a) - lastResort(b) || a.cost - b.cost));
  const cost = sum(counting.map((ball) => ball.cost));
  return {
    number: at(holes, 0).number,
    score: points ? 0 - cost : cost,
    toPar: cost + needed * (points ? points(0) : -fieldPar),
    counted: counting.filter(({ held }) => held).map(({ position }) => position),
    filled: !points && lacksBall(format, holes),
  };
}
