// How far a study's figures would move with other players. Draws can be had without end; players cannot.
import { at, mean, range, sum } from "../base/lists.js";
import { type Estimate, meanOf, ratioOf } from "./estimate.js";
import type { Lineup } from "./trial.js";

/** One method's unfairness, draw by draw and player by player. */
export interface Series {
  draws: number[];
  /** For even draws and for odd: how many teams each player was on, and their parts of the unfairness. */
  halves: { teams: Float64Array; parts: Float64Array }[];
}

/** Players' ids run from 0. */
export function newSeries(players: number): Series {
  const half = (): Series["halves"][number] => ({
    teams: new Float64Array(players),
    parts: new Float64Array(players),
  });
  return { draws: [], halves: [half(), half()] };
}

export function addDraw({ draws, halves }: Series, lineup: Lineup, byTeam: readonly number[]): void {
  const { teams, parts } = at(halves, draws.length % 2);
  draws.push(sum(byTeam));
  for (const [team, { members }] of lineup.teams.entries()) {
    for (const { id } of members) {
      teams[id] = at(teams, id) + 1;
      parts[id] = at(parts, id) + at(byTeam, team);
    }
  }
}

interface Shape {
  size: number;
  field: number;
}

export function meanOverPlayers(series: Series, shape: Shape): Estimate {
  return widened(meanOf(series.draws), series.draws.length, shifts(series, shape), shape);
}

export function ratioOverPlayers(series: Series, against: Series, shape: Shape): Estimate {
  const ratio = ratioOf(series.draws, against.draws);
  const base = mean(against.draws);
  const below = shifts(against, shape);
  const moved = shifts(series, shape).map((half, side) =>
    half.map((shift, player) => (shift - ratio.value * at(at(below, side), player)) / base),
  );
  return widened(ratio, series.draws.length, moved, shape);
}

/** For each half of the draws, how far the mean moves when each player is left out, with every team that they were on. */
function shifts({ halves }: Series, { size, field }: Shape): number[][] {
  return halves.map(({ teams, parts }) => {
    const count = sum([...teams]) / size;
    const total = sum([...parts]) / size;
    return range(0, teams.length).map(
      (player) =>
        (field / size) * ((total - at(parts, player)) / (count - at(teams, player)) - total / count),
    );
  });
}

/** Adds the error over players to that over draws. */
function widened(
  { value, error }: Estimate,
  draws: number,
  [first = [], second = []]: readonly number[][],
  { size, field }: Shape,
): Estimate {
  const players = first.length;
  const teams = field / size;
  // Two teams are always as unfair as each other, so nothing can be laid on a player. This is Hoeffding's upper bound.
  if (teams === 2) return { value, error: error * Math.sqrt(1 + (draws * field) / players) };
  // The halves' product cancels the noise of the draws, which squares would count again.
  const jackknife = ((players - 1) / players) * sum(first.map((shift, player) => shift * at(second, player)));
  // A team that is too good makes the rest look too bad, and leaving it out does not undo that.
  const reach = (teams - 1) / (teams - 2);
  return { value, error: Math.sqrt(error ** 2 + reach ** 2 * Math.max(0, jackknife)) };
}
