// What each player is expected to score on this week's holes, net of their strokes.
import { at, range } from "../base/lists.js";
import { FORMATS } from "../golf/formats/index.js";
import { strokesOnHole } from "../golf/strokes.js";
import { type Ability, abilityOf, averageOn } from "./ability.js";
import type { Contest, FieldPlayer } from "./field.js";
import { EAGLE, type Odds, oddsAt, tilt } from "./hole-odds.js";
import type { Pause } from "./pace.js";

export interface Outlook extends Pick<Ability, "doubt" | "swing"> {
  /** `best` is the net score to par that the first of the odds stands for. */
  holes: { best: number; odds: Odds }[];
}

export async function outlooksOf({ players, format }: Contest, pause: Pause): Promise<Outlook[]> {
  // Strokes are counted against one par for the field; points against each player's own.
  const lowestPars = range(0, players[0]?.layout.holes.length ?? 0).map((hole) =>
    Math.min(...players.map(({ layout }) => at(layout.holes, hole).par)),
  );
  const outlooks: Outlook[] = [];
  for (const player of players) {
    outlooks.push(
      outlookOf(player, FORMATS[format].points ? player.layout.holes.map(({ par }) => par) : lowestPars),
    );
    await pause();
  }
  return outlooks;
}

function outlookOf(player: FieldPlayer, pars: readonly number[]): Outlook {
  const { layout, strokes } = player;
  const { level, doubt, swing, habits } = abilityOf(player);
  const holes = layout.holes.map((hole, place) => {
    let highest = 0;
    const odds = oddsAt(averageOn(hole, layout, level)).map((chance, step) => {
      // Habits are measured step by step, and could otherwise put par-or-better below birdie-or-better.
      highest = Math.max(highest, tilt(chance, at(habits, step)));
      return highest;
    });
    const received = strokesOnHole(strokes, hole, layout.holes.length);
    return { best: EAGLE + hole.par - at(pars, place) - received, odds };
  });
  return { holes, doubt, swing };
}
