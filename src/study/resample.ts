// The resampling study of Wu, Chow-White and Swartz, section 4.2, with a second measure.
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
  /** For unfairness. */
  draws: number;
  /** For the pooled χ². `fair` needs a search for each, so it plays one for each of `draws` instead. */
  tournaments: number;
  seed: number;
}

export interface Finding {
  method: Method;
  unfairness: Estimate;
  /** Null when `wcs` is not among the methods. */
  ratioToWcs: Estimate | null;
  tournaments: number;
  chiSquare: Estimate;
  matrix: Matrix;
}

/** A draw takes about as long as this many tournaments. Only the progress bar needs to know. */
const TOURNAMENTS_A_DRAW = 100;

/** Twenty rounds are drawn, and these leave two halves long enough to replay. */
const FEWEST_ROUNDS = { nines: 35, eighteens: 40 };

/** The players with enough full cards, of whichever length gives more of them. */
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

/** `progress` is told the share of the work that is done. */
export async function resample(
  golfers: readonly Golfer[],
  plan: Plan,
  progress: (share: number) => void,
): Promise<Finding[]> {
  const { system, size, field, methods, draws, tournaments, seed } = plan;
  requireField(field, golfers.length);
  // Fields have a stream of their own, so that the choice of methods does not change who is drawn.
  const lots = seeded(seed);
  const luck = seeded(~seed);
  const samplers = golfers.map((golfer) => sampler(golfer, system, lots));
  const work = draws * TOURNAMENTS_A_DRAW + tournaments;

  const fairPlaces = tally(field / size, scorerFor(bestball, size), luck);
  const figures: number[][] = [];
  for (const done of range(0, draws)) {
    progress((done * TOURNAMENTS_A_DRAW) / work);
    const trial = drawTrial(samplers, plan, lots);
    const drawn: Lineup[] = [];
    for (const method of methods) {
      const { teams } = await drawTeams(trial.modelWeek, method, NO_WISHES);
      if (method === "fair")
        fairPlaces.play(dealer(trial.decks, luck)(), seatsOf(trial.modelWeek.players, teams));
      drawn.push({ teams });
    }
    figures.push(unfairnessOf(trial, drawn, luck).map(sum));
  }

  const ranking = methods.filter((method) => method !== "fair");
  const pooled = pool(samplers, plan, ranking, luck);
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
