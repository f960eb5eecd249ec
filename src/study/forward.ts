// The forward study measures unfairness as a league meets it: teams are formed on what was known on the day, and
// play the rounds that came next.
import { at, range } from "../base/lists.js";
import { seeded } from "../base/random.js";
import { Refusal } from "../base/refusal.js";
import { WINDOW } from "../golf/handicap/system.js";
import type { System } from "../golf/strokes.js";
import { type Cut, cutsOfRecord, drawForward, NEXT_ROUNDS } from "./cuts.js";
import type { Estimate } from "./estimate.js";
import type { Golfer } from "./golfers.js";
import { addDraw, meanOverPlayers, newSeries, ratioOverPlayers } from "./jackknife.js";
import { type ForwardMethod, lineupsOf, withoutTeamStrokes } from "./lineups.js";
import { requireField } from "./resample.js";
import { type Setting, unfairnessOf } from "./trial.js";

export interface ForwardPlan extends Setting {
  methods: readonly ForwardMethod[];
  draws: number;
  seed: number;
}

/** One method's results in the forward study. Every error covers the choice of players as well as that of draws. */
export interface ForwardFinding {
  method: ForwardMethod;
  unfairness: number;
  error: number;
  /** The method's unfairness over that of `wcs`, or null when `wcs` is not among the methods. */
  ratioToWcs: Estimate | null;
  /** The unfairness with team strokes over that of the same teams without, or null unless both were studied. */
  ratioToSameTeams: Estimate | null;
}

/**
 * Each golfer's record, cut at every date from which it can be played forward. Golfers with no such date are
 * left out.
 */
export function forwardGolfers(golfers: readonly Golfer[], system: System): Cut[][] {
  const everyone = golfers.map((golfer) => cutsOfRecord(golfer, system)).filter(({ length }) => length > 0);
  if (everyone.length > 0) return everyone;
  throw new Refusal(
    `Nobody's record can be played forward: that takes ${WINDOW} cards with a score on every hole, and ${NEXT_ROUNDS} more from later days.`,
  );
}

/** Runs the forward study. `progress` is told the share of the work that is done. */
export async function playForward(
  everyone: readonly (readonly Cut[])[],
  plan: ForwardPlan,
  progress: (share: number) => void,
): Promise<ForwardFinding[]> {
  const { methods, draws, seed } = plan;
  requireField(plan.field, everyone.length);
  // Fields are drawn from a random stream of their own, so that the choice of methods does not change who is
  // drawn.
  const fieldRandom = seeded(seed);
  const playRandom = seeded(~seed);
  const all = methods.map(() => newSeries(everyone.length));
  for (const done of range(0, draws)) {
    progress(done / draws);
    const trial = drawForward(everyone, plan, fieldRandom);
    const lineups = await lineupsOf(trial, methods);
    for (const [n, byTeam] of unfairnessOf(trial, lineups, playRandom).entries()) {
      addDraw(at(all, n), at(lineups, n), byTeam);
    }
  }

  return methods.map((method, n) => {
    const ratioTo = (other: ForwardMethod): Estimate | null => {
      const against = all[methods.indexOf(other)];
      return against ? ratioOverPlayers(at(all, n), against, plan) : null;
    };
    const { value, error } = meanOverPlayers(at(all, n), plan);
    return {
      method,
      unfairness: value,
      error,
      ratioToWcs: ratioTo("wcs"),
      ratioToSameTeams: withoutTeamStrokes(method) === method ? null : ratioTo(withoutTeamStrokes(method)),
    };
  });
}
