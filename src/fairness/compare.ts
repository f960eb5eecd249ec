import { range } from "../base/lists.js";
import { paced } from "../base/paced.js";
import { seeded } from "../base/random.js";
import type { Team } from "../golf/blinds.js";
import { FORMATS } from "../golf/formats/index.js";
import { METHODS, type Method } from "../golf/teams.js";
import { drawTeams } from "./draw.js";
import { type ModelGolfer, type ModelWeek, seatsOf, type Wishes } from "./field.js";
import { outlooksOf } from "./outlook.js";
import { simulator } from "./simulate.js";
import type { TeamStrokes } from "./team-strokes.js";
import { type Matrix, scorerFor, tally } from "./tournament.js";

export interface Comparison {
  method: Method;
  teams: Team<ModelGolfer>[];
  /** Head-to-head formats are ranked here by total, like any other. */
  matrix: Matrix;
  unfairness: number;
}

/** Sets of true levels are supposed until this many players' have been, within the limits below. */
const LEVELS_SUPPOSED = 2400;
const FEWEST_SUPPOSITIONS = 30;
const MOST_SUPPOSITIONS = 200;
const TOURNAMENTS_A_HALF = 50;

/**
 * Every method's teams, in the order of METHODS. `fair` levels the chances as the model sees them, so its
 * matrix alone would flatter it. Unfairness is therefore averaged over the levels that the players may truly
 * have, and includes what nobody can know from their records. With `strokesOf`, all teams have team strokes.
 */
export async function compareMethods(
  modelWeek: ModelWeek,
  wishes: Wishes,
  strokesOf?: TeamStrokes,
): Promise<Comparison[]> {
  const { players, format, size, seed } = modelWeek;
  const week = simulator(await outlooksOf(modelWeek), seeded(seed));
  const score = scorerFor(FORMATS[format], Math.min(size, players.length), modelWeek.pickup);
  const draws: Pick<Comparison, "method" | "teams">[] = [];
  for (const method of METHODS)
    draws.push({ method, teams: (await drawTeams(modelWeek, method, wishes)).teams });
  // Every draw meets the same cards and the same tie-breaks, so that luck favours none of them.
  const judged = draws.map(({ method, teams }) => ({
    method,
    teams,
    seats: seatsOf(players, teams),
    given: strokesOf?.(teams),
    places: tally(teams.length, score, seeded(seed + 1)),
    /** How often each team took each place in the first half at these levels. */
    first: new Uint8Array(teams.length ** 2),
    /** Pairs of tournaments, one from each half, in which a team took the same place. */
    alike: 0,
  }));

  const half = (count: (draw: (typeof judged)[number], cell: number) => void): Promise<void> =>
    paced(range(0, TOURNAMENTS_A_HALF), () => {
      const cards = week.play();
      for (const draw of judged)
        for (const cell of draw.places.play(cards, draw.seats, draw.given)) count(draw, cell);
    });

  const suppositions = Math.max(
    FEWEST_SUPPOSITIONS,
    Math.min(MOST_SUPPOSITIONS, Math.ceil(LEVELS_SUPPOSED / players.length)),
  );
  for (let supposed = 0; supposed < suppositions; supposed++) {
    week.suppose();
    for (const { first } of judged) first.fill(0);
    await half(({ first }, cell) => {
      first[cell] = (first[cell] ?? 0) + 1;
    });
    await half((draw, cell) => {
      draw.alike += draw.first[cell] ?? 0;
    });
  }
  // Σ (A − 1/n)(B − 1/n) over the two halves' matrices is Σ AB − 1, which needs no pass over their cells.
  return judged.map(({ method, teams, places, alike }) => ({
    method,
    teams,
    matrix: places.shares(),
    unfairness: Math.max(0, alike / suppositions / TOURNAMENTS_A_HALF ** 2 - 1),
  }));
}
