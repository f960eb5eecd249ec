// The resampling study of Wu, Chow-White and Swartz, section 4.2. It reports their pooled χ², and the unfairness
// of each single draw.
import { at, groupBy, minBy, range, sum } from "../base/lists.js";
import { seeded } from "../base/random.js";
import { Refusal } from "../base/refusal.js";
import { count } from "../base/words.js";
import { drawTeams } from "../fairness/draw.js";
import { NO_WISHES, seatsOf } from "../fairness/field.js";
import { chiSquare } from "../fairness/measures.js";
import { type Matrix, scorerFor, tally } from "../fairness/tournament.js";
import { bestball } from "../golf/formats/bestball.js";
import type { Round } from "../golf/handicap/round.js";
import { WINDOW } from "../golf/handicap/system.js";
import type { System } from "../golf/strokes.js";
import type { Method } from "../golf/teams.js";
import { chiSquareError, type Estimate, meanOf, ratioOf } from "./estimate.js";
import { fullRounds, type Golfer, golferOf, sampler } from "./golfers.js";
import { pool } from "./pooled.js";
import { dealer, drawTrial, type Lineup, type Setting, unfairnessOf } from "./trial.js";

export interface Plan extends Setting {
  methods: readonly Method[];
  /** How many fields are drawn to measure unfairness. */
  draws: number;
  /**
   * How many tournaments are played for the pooled χ². `fair` needs a search for each, so it plays only `draws`
   * tournaments.
   */
  tournaments: number;
  seed: number;
}

export interface Finding {
  method: Method;
  unfairness: Estimate;
  /** The method's unfairness over that of `wcs`, or null when `wcs` is not among the methods. */
  ratioToWcs: Estimate | null;
  tournaments: number;
  chiSquare: Estimate;
  matrix: Matrix;
}

/** A draw takes about as long as this many tournaments. Only the progress bar needs to know. */
const TOURNAMENTS_A_DRAW = 100;

/**
 * The fewest full cards that a golfer needs by default: twenty are drawn, and the rest must make two halves long
 * enough to replay.
 */
const FEWEST_ROUNDS = { nines: 35, eighteens: 40 };

/** The players with enough full cards, either of nine holes or of eighteen, whichever gives more players. */
export function eligibleGolfers(records: readonly Round[][], system: System, fewest?: number): Golfer[] {
  const golfers = records
    .flatMap((record) => {
      const rounds = fullRounds(system, record);
      return [golferOf(record, rounds, 18), golferOf(record, rounds, 9)];
    })
    .filter(
      ({ holes, rounds }) => rounds.length >= (fewest ?? FEWEST_ROUNDS[holes === 9 ? "nines" : "eighteens"]),
    );
  const byLength = [...groupBy(golfers, ({ holes }) => holes).values()];
  const found = minBy(byLength, ({ length }) => -length);
  if (found) return found;
  const needed = fewest ?? `${FEWEST_ROUNDS.eighteens} (${FEWEST_ROUNDS.nines} for nines)`;
  throw new Refusal(
    `Nobody has enough cards with a score on every hole: a study needs ${needed}. --min-rounds lowers that, to ${WINDOW + 2} at least.`,
  );
}

export function requireField(field: number, players: number): void {
  if (field <= players) return;
  throw new Refusal(
    `A field of ${field} is too large: only ${count(players, "player has", "players have")} enough rounds. Lower --field or --min-rounds.`,
  );
}

/** Runs the resampling study. `progress` is told the share of the work that is done. */
export async function resample(
  golfers: readonly Golfer[],
  plan: Plan,
  progress: (share: number) => void,
): Promise<Finding[]> {
  const { system, size, field, methods, draws, tournaments, seed } = plan;
  requireField(field, golfers.length);
  // Fields are drawn from a random stream of their own, so that the choice of methods does not change who is
  // drawn.
  const fieldRandom = seeded(seed);
  const playRandom = seeded(~seed);
  const samplers = golfers.map((golfer) => sampler(golfer, system, fieldRandom));
  const work = draws * TOURNAMENTS_A_DRAW + tournaments;

  const fairPlaces = tally(field / size, scorerFor(bestball, size), playRandom);
  const figures: number[][] = [];
  for (const done of range(0, draws)) {
    progress((done * TOURNAMENTS_A_DRAW) / work);
    const trial = drawTrial(samplers, plan, fieldRandom);
    const drawn: Lineup[] = [];
    for (const method of methods) {
      const { teams } = await drawTeams(trial.week, method, NO_WISHES);
      if (method === "fair")
        fairPlaces.play(dealer(trial.decks, playRandom)(), seatsOf(trial.week.players, teams));
      drawn.push({ teams });
    }
    figures.push(unfairnessOf(trial, drawn, playRandom).map(sum));
  }

  const ranking = methods.filter((method) => method !== "fair");
  const pooled = pool(samplers, plan, ranking, playRandom);
  for (let done = 0; done < tournaments; done++) {
    progress((draws * TOURNAMENTS_A_DRAW + done) / work);
    pooled.play();
  }

  const matrices = pooled.matrices();
  const figuresOf = (method: Method): number[] => figures.map((row) => at(row, methods.indexOf(method)));
  return methods.map((method) => {
    const matrix = method === "fair" ? fairPlaces.shares() : at(matrices, ranking.indexOf(method));
    const played = method === "fair" ? draws : tournaments;
    const value = chiSquare(matrix, played);
    return {
      method,
      unfairness: meanOf(figuresOf(method)),
      ratioToWcs: methods.includes("wcs") ? ratioOf(figuresOf(method), figuresOf("wcs")) : null,
      tournaments: played,
      chiSquare: { value, error: chiSquareError(value, matrix.length) },
      matrix,
    };
  });
}
