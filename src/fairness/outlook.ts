// What each player is expected to score on this week's holes, net of their strokes.
import { at, range } from "../base/lists.js";
import { paced } from "../base/paced.js";
import { ceiling } from "../golf/ball.js";
import { FORMATS } from "../golf/formats/index.js";
import type { MaxScore } from "../golf/rules.js";
import { strokesOnHole } from "../golf/strokes.js";
import { type Ability, abilityOf, averageOn, drawnTogether } from "./ability.js";
import type { Contest, ModelGolfer } from "./field.js";
import { EAGLE, type Odds, oddsAt, STEPS, tilt } from "./hole-odds.js";

/** One player on one hole. Scores are net to par. */
export interface Ball {
  /** The score that the first of the odds stands for. */
  best: number;
  odds: Odds;
  /** The most that a holed ball can count: the league's maximum, or else where the odds end. */
  worst: number;
}

export interface Outlook extends Omit<Ability, "habits"> {
  /** σ̂, in strokes a hole. */
  spread: number;
  holes: Ball[];
}

/** The chance that a ball, if it is holed out, counts more than `net`. */
export function chanceOver({ best, odds, worst }: Ball, net: number): number {
  if (net >= worst) return 0;
  return net < best ? 1 : 1 - (odds[net - best] ?? 1);
}

/** Lets other commands be answered between players. */
export async function outlooksOf(contest: Contest): Promise<Outlook[]> {
  const abilities: Ability[] = [];
  await paced(contest.players, (player) => abilities.push(player.ability ?? abilityOf(player)));
  const outlooks: Outlook[] = [];
  await paced(outlooksFrom(contest, abilities), (outlook) => outlooks.push(outlook));
  return outlooks;
}

/** `abilities` are in the order of the contest's players. */
export function* outlooksFrom(
  { players, format, max = "none" }: Contest,
  abilities: readonly Ability[],
): Generator<Outlook> {
  // Strokes are counted against one par for the field; points against each player's own.
  const lowestPars = range(0, players[0]?.layout.holes.length ?? 0).map((hole) =>
    Math.min(...players.map(({ layout }) => at(layout.holes, hole).par)),
  );
  for (const [n, ability] of drawnTogether(abilities).entries()) {
    const player = at(players, n);
    yield outlookOf(player, ability, max, FORMATS[format].points || player.venues ? null : lowestPars);
  }
}

function outlookOf(
  player: ModelGolfer,
  { habits, ...ability }: Ability,
  max: MaxScore,
  pars: readonly number[] | null,
): Outlook {
  const holes = player.layout.holes.map((_, place) => {
    const balls = (player.venues ?? [player]).map(({ layout, strokes }) => {
      const hole = at(layout.holes, place);
      const received = strokesOnHole(strokes, hole, layout.holes.length);
      const netPar = received + (pars ? at(pars, place) : hole.par);
      const best = hole.par + EAGLE - netPar;
      const worst = Math.min(best + STEPS, ceiling(max, hole.par, received) - netPar);
      return { best, odds: oddsAt(averageOn(hole, layout, ability.level)), worst };
    });
    return blend(balls, habits);
  });
  return { holes, spread: player.spread / 18, ...ability };
}

/** The average of typical balls, each with the player's habits. */
function blend(balls: readonly Ball[], habits: readonly number[]): Ball {
  const bests = balls.map(({ best }) => best);
  const best = Math.min(...bests);
  const odds = new Array<number>(Math.max(...bests) - best + STEPS).fill(0);
  for (const ball of balls) {
    let chance = 0;
    for (let step = 0, net = ball.best - best; net < odds.length; step++, net++) {
      // Habits are measured step by step, and could otherwise put par-or-better below birdie-or-better.
      chance = step < STEPS ? Math.max(chance, tilt(ball.odds[step] ?? 1, habits[step] ?? 1)) : 1;
      odds[net] = (odds[net] ?? 0) + chance / balls.length;
    }
  }
  return { best, odds, worst: Math.max(...balls.map(({ worst }) => worst)) };
}
