// Scores a side by adding up its best whole rounds. A single player is scored in the same way, with one
// round.

import { at, range, sum } from "../base/lists.js";
import type { Ball } from "./ball.js";
import type { Format, WeekFormat } from "./formats/format.js";
import { QUOTA_A_HOLE, quotaPoints } from "./formats/quota.js";
import { type Placing, rank, tiebreakKey } from "./ranking.js";
import type { Tiebreak } from "./rules.js";
import { FILL_OVER_PAR, teamHoles } from "./team-card.js";
import type { TeamHole } from "./team-hole.js";
import { toTenth } from "./tenths.js";

export interface Scored {
  holes: TeamHole[];
  /** The side's score: net strokes, Stableford points, or points over quota. */
  total: number;
  /** The side's score against par, signed so that lower is better in every format. */
  toPar: number;
}

function quotaHoles({ holes }: Ball<unknown>, final: boolean): TeamHole[] {
  return holes
    .filter(({ entry }) => final || entry !== null)
    .map(({ number, par, gross, strokes }) => {
      const over = (gross === null ? 0 : quotaPoints(gross - par)) - (QUOTA_A_HOLE - strokes);
      return { number, score: over, toPar: 0 - over, counted: [0], filled: false };
    });
}

/** Scores one player's whole round in a format, against the `pars` of the field. */
export function roundScore(
  format: WeekFormat,
  ball: Ball<unknown>,
  pars: readonly number[],
  final: boolean,
): Scored {
  if (ball.byTotal && ball.net !== null)
    return { holes: [], total: ball.net, toPar: toTenth(ball.net - sum(pars)) };
  const holes = format.quota
    ? (format.twisted?.(quotaHoles(ball, final)) ?? quotaHoles(ball, final))
    : teamHoles({ ...format, counting: (all) => [...all] }, [ball], pars, final);
  const inStrokes = !format.points && !format.quota;
  // Tenths of a handicap fall on no hole, so they come off only when the round is complete.
  const tenths =
    inStrokes && !format.twisted && ball.net !== null ? ball.net - sum(holes.map(({ score }) => score)) : 0;
  const added = (figure: "score" | "toPar"): number =>
    toTenth(sum(holes.map((hole) => hole[figure])) + tenths);
  return { holes, total: added("score"), toPar: added("toPar") };
}

/** The score that is filled in when a team needs one more round than it has. */
function lackingRound({ points, quota }: Format, pars: readonly number[]): Scored {
  const toPar = quota ? 0 : pars.length * (points ? points(0) : FILL_OVER_PAR);
  return { holes: [], total: points || quota ? 0 : sum(pars) + toPar, toPar };
}

/** Adds up a side's best `wanted` rounds. The result lists only the holes that all of those rounds have reached. */
export function bestRounds(
  format: WeekFormat,
  balls: readonly Ball<unknown>[],
  wanted: number,
  pars: readonly number[],
  final: boolean,
): Scored {
  const best = balls
    .map((ball, position) => ({
      position,
      ...roundScore(format, ball, pars, final),
      begun: ball.byTotal || ball.holes.some(({ entry }) => entry !== null),
    }))
    .filter(({ begun }) => begun)
    .sort((a, b) => a.toPar - b.toPar)
    .slice(0, wanted);
  const all = final ? [...best, ...range(best.length, wanted).map(() => lackingRound(format, pars))] : best;
  const holes = (best[0]?.holes ?? []).flatMap(({ number }, place): TeamHole[] => {
    const each = best.flatMap((round) => round.holes.find((hole) => hole.number === number) ?? []);
    if (each.length < best.length) return [];
    const lacking = all.slice(best.length).map(() => lackingRound(format, [at(pars, place)]));
    const score = sum([...each.map((hole) => hole.score), ...lacking.map(({ total }) => total)]);
    const toPar = sum([...each, ...lacking].map((hole) => hole.toPar));
    const counted = best.filter((_, n) => at(each, n).counted.length > 0).map(({ position }) => position);
    return [
      {
        number,
        score,
        toPar,
        counted: balls.length > 1 ? counted : [],
        filled: each.some(({ filled }) => filled),
      },
    ];
  });
  return {
    holes,
    total: toTenth(sum(all.map(({ total }) => total))),
    toPar: toTenth(sum(all.map(({ toPar }) => toPar))),
  };
}

/** Ranks players by their own rounds. A round without holes cannot be counted back, so everyone on its score shares the place. */
export function rankRounds<T extends { round: Scored }>(
  players: readonly T[],
  tiebreak: Tiebreak,
): (T & Placing)[] {
  const shared = new Set(players.flatMap(({ round }) => (round.holes.length === 0 ? round.toPar : [])));
  return rank(players, ({ round: { toPar, holes } }) => [
    toPar,
    ...tiebreakKey(
      shared.has(toPar) ? "share" : tiebreak,
      holes.map((hole) => hole.toPar),
    ),
  ]);
}
