// What each player is expected to score on this week's holes, net of their strokes.
import { at, range } from "../base/lists.js";
import { paced } from "../base/paced.js";
import { FORMATS } from "../golf/formats/index.js";
import { strokesOnHole } from "../golf/strokes.js";
import { type Ability, abilityOf, averageOn, drawnTogether } from "./ability.js";
import type { Contest, ModelGolfer } from "./field.js";
import { EAGLE, type Odds, oddsAt, STEPS, tilt } from "./hole-odds.js";

/** One player on one hole. `best` is the net score to par that the first of the odds stands for. */
export interface Ball {
  best: number;
  odds: Odds;
}

export interface Outlook extends Omit<Ability, "habits"> {
  /** σ̂, in strokes a hole. */
  spread: number;
  holes: Ball[];
}

export async function outlooksOf({ players, format }: Contest): Promise<Outlook[]> {
  // Strokes are counted against one par for the field; points against each player's own.
  const lowestPars = range(0, players[0]?.layout.holes.length ?? 0).map((hole) =>
    Math.min(...players.map(({ layout }) => at(layout.holes, hole).par)),
  );
  const abilities: Ability[] = [];
  await paced(players, (player) => abilities.push(abilityOf(player)));
  const outlooks: Outlook[] = [];
  await paced(drawnTogether(abilities).entries(), ([n, ability]) => {
    const player = at(players, n);
    outlooks.push(outlookOf(player, ability, FORMATS[format].points || player.venues ? null : lowestPars));
  });
  return outlooks;
}

function outlookOf(
  player: ModelGolfer,
  { habits, ...ability }: Ability,
  pars: readonly number[] | null,
): Outlook {
  const holes = player.layout.holes.map((_, place) => {
    const balls = (player.venues ?? [player]).map(({ layout, strokes }) => {
      const hole = at(layout.holes, place);
      const received = strokesOnHole(strokes, hole, layout.holes.length);
      const best = EAGLE - received + (pars ? hole.par - at(pars, place) : 0);
      return { best, odds: oddsAt(averageOn(hole, layout, ability.level)) };
    });
    return blend(balls, habits);
  });
  return { ...ability, holes, spread: player.spread / 18 };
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
  return { best, odds };
}
