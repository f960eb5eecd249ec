// Compares the methods of drawing teams, by simulating one week with each method's teams.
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
  /** Each team's chance of each place. Teams are ranked by total, even in a head-to-head format. */
  matrix: Matrix;
  unfairness: number;
}

/**
 * The field's true levels are sampled until about this many players' levels have been drawn, within the two
 * limits below.
 */
const LEVELS_SAMPLED = 2400;
const FEWEST_SAMPLES = 30;
const MOST_SAMPLES = 200;
const TOURNAMENTS_A_HALF = 50;

/**
 * Draws and measures every method's teams, in the order of METHODS. `fair` levels the chances as the model sees
 * them, so its matrix alone would flatter it. Unfairness is therefore averaged over the levels that the players
 * may truly have, and includes what nobody can know from their records. With `strokesOf`, all teams have team
 * strokes.
 */
export async function compareMethods(
  week: ModelWeek,
  wishes: Wishes,
  strokesOf?: TeamStrokes,
): Promise<Comparison[]> {
  const { players, format, size, seed } = week;
  const simulation = simulator(await outlooksOf(week), seeded(seed));
  const score = scorerFor(FORMATS[format], Math.min(size, players.length), week.pickup);
  const draws: Pick<Comparison, "method" | "teams">[] = [];
  for (const method of METHODS) draws.push({ method, teams: (await drawTeams(week, method, wishes)).teams });
  // Every draw meets the same cards and the same tie-breaks, so that luck favours none of them.
  const tallied = draws.map(({ method, teams }) => ({
    method,
    teams,
    seats: seatsOf(players, teams),
    given: strokesOf?.(teams),
    places: tally(teams.length, score, seeded(seed + 1)),
    /**
     * How often each team took each place in the first half of the tournaments played at the current sample of
     * levels.
     */
    firstHalf: new Uint8Array(teams.length ** 2),
    /** The number of pairs of tournaments, one from each half, in which a team took the same place. */
    samePlacePairs: 0,
  }));

  const playHalf = (count: (draw: (typeof tallied)[number], cell: number) => void): Promise<void> =>
    paced(range(0, TOURNAMENTS_A_HALF), () => {
      const cards = simulation.play();
      for (const draw of tallied)
        for (const cell of draw.places.play(cards, draw.seats, draw.given)) count(draw, cell);
    });

  const samples = Math.max(
    FEWEST_SAMPLES,
    Math.min(MOST_SAMPLES, Math.ceil(LEVELS_SAMPLED / players.length)),
  );
  for (let sample = 0; sample < samples; sample++) {
    simulation.sampleLevels();
    for (const { firstHalf } of tallied) firstHalf.fill(0);
    await playHalf(({ firstHalf }, cell) => {
      firstHalf[cell] = (firstHalf[cell] ?? 0) + 1;
    });
    await playHalf((draw, cell) => {
      draw.samePlacePairs += draw.firstHalf[cell] ?? 0;
    });
  }
  // Σ (A − 1/n)(B − 1/n) over the two halves' matrices is Σ AB − 1, which needs no pass over their cells.
  return tallied.map(({ method, teams, places, samePlacePairs }) => ({
    method,
    teams,
    matrix: places.shares(),
    unfairness: Math.max(0, samePlacePairs / samples / TOURNAMENTS_A_HALF ** 2 - 1),
  }));
}
