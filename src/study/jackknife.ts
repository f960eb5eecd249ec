// Estimates how far a study's figures would move with other players. More draws shrink the error over draws, but
// not this error.
import { at, mean, range, sum } from "../base/lists.js";
import { type Estimate, meanOf, ratioOf } from "./estimate.js";
import type { Lineup } from "./trial.js";

/** One method's unfairness, draw by draw and player by player. */
export interface Series {
  draws: number[];
  /** For even draws and for odd: how many teams each player was on, and their parts of the unfairness. */
  halves: { teams: Float64Array; parts: Float64Array }[];
}

/** An empty series for this many players, whose ids run from 0. */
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

interface FieldSize {
  size: number;
  field: number;
}

export function meanOverPlayers(series: Series, fieldSize: FieldSize): Estimate {
  return withPlayerError(
    meanOf(series.draws),
    series.draws.length,
    leaveOneOutShifts(series, fieldSize),
    fieldSize,
  );
}

export function ratioOverPlayers(series: Series, against: Series, fieldSize: FieldSize): Estimate {
  const ratio = ratioOf(series.draws, against.draws);
  const base = mean(against.draws);
  const below = leaveOneOutShifts(against, fieldSize);
  const moved = leaveOneOutShifts(series, fieldSize).map((half, side) =>
    half.map((shift, player) => (shift - ratio.value * at(at(below, side), player)) / base),
  );
  return withPlayerError(ratio, series.draws.length, moved, fieldSize);
}

/** For each half of the draws, how far the mean moves when each player is left out, with every team that they were on. */
function leaveOneOutShifts({ halves }: Series, { size, field }: FieldSize): number[][] {
  return halves.map(({ teams, parts }) => {
    const count = sum([...teams]) / size;
    const total = sum([...parts]) / size;
    return range(0, teams.length).map(
      (player) =>
        (field / size) * ((total - at(parts, player)) / (count - at(teams, player)) - total / count),
    );
  });
}

/** Widens an estimate's error over draws by the error over the choice of players. */
function withPlayerError(
  { value, error }: Estimate,
  draws: number,
  [first = [], second = []]: readonly number[][],
  { size, field }: FieldSize,
): Estimate {
  const players = first.length;
  const teams = field / size;
  // Two teams are always as unfair as each other, so no part can be attributed to one player. Hoeffding's upper
  // bound is used instead.
  if (teams === 2) return { value, error: error * Math.sqrt(1 + (draws * field) / players) };
  // Multiplying the shifts of the two halves cancels the noise of the draws, which squaring one shift would
  // count again.
  const jackknife = ((players - 1) / players) * sum(first.map((shift, player) => shift * at(second, player)));
  // A team that is too good makes the rest look too bad, and leaving it out does not undo that, so the
  // jackknife's error is scaled up.
  const correction = (teams - 1) / (teams - 2);
  return { value, error: Math.sqrt(error ** 2 + correction ** 2 * Math.max(0, jackknife)) };
}
