import { at, mean, range } from "../base/lists.js";
import { paced } from "../base/paced.js";
import { seeded } from "../base/random.js";
import type { Team } from "../golf/blinds.js";
import { FORMATS } from "../golf/formats/index.js";
import { METHODS, type Method } from "../golf/teams.js";
import { drawTeams } from "./draw.js";
import { type Contest, type ModelGolfer, seatsOf, type Wishes } from "./field.js";
import { unfairness } from "./measures.js";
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
  contest: Contest,
  wishes: Wishes,
  strokesOf?: TeamStrokes,
): Promise<Comparison[]> {
  const { players, format, size, seed } = contest;
  const week = simulator(await outlooksOf(contest), seeded(seed));
  const score = scorerFor(FORMATS[format], Math.min(size, players.length), contest.pickup);
  const draws: Team<ModelGolfer>[][] = [];
  for (const method of METHODS) draws.push((await drawTeams(contest, method, wishes)).teams);
  // Every draw meets the same cards and the same tie-breaks, so that luck favours none of them.
  const judged = draws.map((teams) => ({
    seats: seatsOf(players, teams),
    given: strokesOf?.(teams),
    places: tally(teams.length, score, seeded(seed + 1)),
  }));

  async function half(): Promise<Matrix[]> {
    await paced(range(0, TOURNAMENTS_A_HALF), () => {
      const cards = week.play();
      for (const { places, seats, given } of judged) places.play(cards, seats, given);
    });
    return judged.map(({ places }) => places.lap());
  }

  const suppositions = Math.max(
    FEWEST_SUPPOSITIONS,
    Math.min(MOST_SUPPOSITIONS, LEVELS_SUPPOSED / players.length),
  );
  const figures: number[][] = [];
  while (figures.length < suppositions) {
    week.suppose();
    const [first, second] = [await half(), await half()];
    figures.push(first.map((matrix, draw) => unfairness(matrix, at(second, draw))));
  }
  return METHODS.map((method, draw) => ({
    method,
    teams: at(draws, draw),
    matrix: at(judged, draw).places.shares(),
    unfairness: Math.max(0, mean(figures.map((row) => at(row, draw)))),
  }));
}
