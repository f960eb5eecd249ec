// What each player is expected to score on this week's holes, net of their strokes.
import { at, range } from "../base/lists.js";
import { pacedMap } from "../base/paced.js";
import { maxHoleScore } from "../golf/ball.js";
import { FORMATS } from "../golf/formats/index.js";
import type { MaxScore } from "../golf/rules.js";
import { strokesOnHole } from "../golf/strokes.js";
import { type Ability, abilityOf, averageOn, shrunkTowardsMean } from "./ability.js";
import type { ModelGolfer, ModelWeek, Venue } from "./field.js";
import { EAGLE, type Odds, oddsAt, STEPS, scaleOdds } from "./hole-odds.js";

/** The distribution of one player's net score to par on one hole. */
export interface Ball {
  /** The best net score modelled, which is the score whose chance is `odds[0]`. */
  best: number;
  odds: Odds;
  /** The most that a holed ball can count: the league's maximum, or else where the odds end. */
  worst: number;
}

export interface Outlook extends Omit<Ability, "habits"> {
  /** The player's spread (σ̂), in strokes a hole. */
  spread: number;
  holes: Ball[];
}

/** The chance that a ball, if it is holed out, counts more than `net`. */
export function chanceOver({ best, odds, worst }: Ball, net: number): number {
  if (net >= worst) return 0;
  return net < best ? 1 : 1 - (odds[net - best] ?? 1);
}

/** Each player's expected scores for the week. The work pauses between players, so that other commands are answered. */
export async function outlooksOf(week: ModelWeek): Promise<Outlook[]> {
  const abilities = await pacedMap(week.players, (player) => player.ability ?? abilityOf(player));
  return pacedMap(outlooksFrom(week, abilities), (outlook) => outlook);
}

/** Yields each player's expected scores for the week. `abilities` are in the order of the week's players. */
export function* outlooksFrom(
  { players, format, max = "none" }: ModelWeek,
  abilities: readonly Ability[],
): Generator<Outlook> {
  // Strokes are counted against one par for the field; points against each player's own.
  const lowestPars = range(0, players[0]?.layout.holes.length ?? 0).map((hole) =>
    Math.min(...players.map(({ layout }) => at(layout.holes, hole).par)),
  );
  for (const [n, ability] of shrunkTowardsMean(abilities).entries()) {
    const player = at(players, n);
    const ownPar = FORMATS[format].points ?? FORMATS[format].quota ?? player.venues;
    yield outlookOf(player, ability, max, ownPar ? null : lowestPars);
  }
}

function outlookOf(
  player: ModelGolfer,
  ability: Ability,
  max: MaxScore,
  pars: readonly number[] | null,
): Outlook {
  const { level, assumed, doubt, swing, pickups } = ability;
  const venues = player.venues ?? [player];
  const holes = player.layout.holes.map((_, place) => ballOn(place, venues, ability, max, pars?.[place]));
  return { level, assumed, doubt, swing, pickups, spread: player.spread / 18, holes };
}

/**
 * A player's distribution of scores on one hole: that of a typical golfer of their level, adjusted by their
 * habits and averaged over the venues. A study calls this millions of times, so it allocates little.
 */
function ballOn(
  place: number,
  venues: readonly Venue[],
  { level, habits }: Ability,
  max: MaxScore,
  fieldPar: number | undefined,
): Ball {
  const bests: number[] = [];
  let worst = -Infinity;
  for (const { layout, strokes } of venues) {
    const hole = at(layout.holes, place);
    const received = strokesOnHole(strokes, hole, layout.holes.length);
    const netPar = received + (fieldPar ?? hole.par);
    bests.push(hole.par + EAGLE - netPar);
    worst = Math.max(
      worst,
      Math.min(hole.par + EAGLE + STEPS, maxHoleScore(max, hole.par, received)) - netPar,
    );
  }
  const best = Math.min(...bests);
  const odds = new Array<number>(Math.max(...bests) - best + STEPS).fill(0);
  for (let venue = 0; venue < venues.length; venue++) {
    const { layout, share = 1 } = at(venues, venue);
    const typical = oddsAt(averageOn(at(layout.holes, place), layout, level));
    let chance = 0;
    for (let step = 0, net = (bests[venue] ?? best) - best; net < odds.length; step++, net++) {
      // The cumulative chance must never fall. Habits are measured for each score separately, and could
      // otherwise make par-or-better less likely than birdie-or-better.
      chance = step < STEPS ? Math.max(chance, scaleOdds(typical[step] ?? 1, habits[step] ?? 1)) : 1;
      odds[net] = (odds[net] ?? 0) + chance * share;
    }
  }
  return { best, odds, worst };
}
