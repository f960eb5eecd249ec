import { at, mean } from "../base/lists.js";
import { seeded } from "../base/random.js";
import { FORMATS } from "../golf/formats/index.js";
import { METHODS, type Method, type Team } from "../golf/teams.js";
import { drawTeams } from "./draw.js";
import { type Contest, type FieldPlayer, type Seats, seatsOf, type Wishes } from "./field.js";
import { unfairness } from "./measures.js";
import { type Outlook, outlooksOf } from "./outlook.js";
import { type Pause, pacer } from "./pace.js";
import { simulator } from "./simulate.js";
import { type Matrix, scorerFor, tally } from "./tournament.js";

export interface Comparison {
  method: Method;
  teams: Team<FieldPlayer>[];
  /** Head-to-head formats are ranked here by total, like any other. */
  matrix: Matrix;
  unfairness: number;
}

/** How many sets of true levels are supposed, times the players in the field. */
const LEVELS_SUPPOSED = 2400;
const FEWEST_SUPPOSITIONS = 30;
const TOURNAMENTS_A_HALF = 80;

/**
 * Every method's teams, in the order of METHODS. `fair` levels the chances as the model sees them, so its
 * matrix alone would flatter it. Unfairness is therefore averaged over the levels that the players may truly
 * have, and includes what nobody can know from their records.
 */
export async function compareMethods(contest: Contest, wishes: Wishes): Promise<Comparison[]> {
  const pause = pacer();
  const outlooks = await outlooksOf(contest, pause);
  const judged = new Map<string, Verdict>();
  const comparisons: Comparison[] = [];
  for (const method of METHODS) {
    const { teams } = await drawTeams(contest, method, wishes);
    const seats = seatsOf(contest.players, teams);
    const key = seats.join(" ");
    const verdict = judged.get(key) ?? (await judge(contest, outlooks, seats, pause));
    judged.set(key, verdict);
    comparisons.push({ method, teams, ...verdict });
  }
  return comparisons;
}

type Verdict = Pick<Comparison, "matrix" | "unfairness">;

/** Every draw meets the same cards, so that luck favours none of them. */
async function judge(contest: Contest, outlooks: Outlook[], teams: Seats[], pause: Pause): Promise<Verdict> {
  const week = simulator(outlooks, seeded(contest.seed));
  const ties = seeded(contest.seed + 1);
  const score = scorerFor(FORMATS[contest.format], at(teams, 0).length);
  const overall = tally(teams.length, score, ties);

  async function half(): Promise<Matrix> {
    const places = tally(teams.length, score, ties);
    for (let played = 0; played < TOURNAMENTS_A_HALF; played++) {
      const cards = week.play();
      places.play(cards, teams);
      overall.play(cards, teams);
    }
    await pause();
    return places.shares();
  }

  const figures: number[] = [];
  while (figures.length < Math.max(FEWEST_SUPPOSITIONS, LEVELS_SUPPOSED / outlooks.length)) {
    week.suppose();
    figures.push(unfairness(await half(), await half()));
  }
  return { matrix: overall.shares(), unfairness: Math.max(0, mean(figures)) };
}
