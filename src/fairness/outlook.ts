// What each player is expected to score on this week's holes.
import { at, range, sum } from "../base/lists.js";
import { FORMATS } from "../golf/formats/index.js";
import { strokesOnHole } from "../golf/strokes.js";
import type { Contest, FieldPlayer } from "./field.js";
import { EAGLE, type Odds, oddsAt } from "./hole-odds.js";
import type { Pause } from "./pace.js";

export interface Outlook {
  /** `best` is the net score to par that the first of the odds stands for. */
  holes: { best: number; odds: Odds }[];
  /** Standard deviations in strokes a hole: of our error about the player's level, and of their form on a day. */
  doubt: number;
  swing: number;
}

export async function outlooksOf({ players, format }: Contest, pause: Pause): Promise<Outlook[]> {
  const pars = range(0, at(players, 0).layout.holes.length).map((hole) =>
    Math.min(...players.map(({ layout }) => at(layout.holes, hole).par)),
  );
  const outlooks: Outlook[] = [];
  for (const player of players) {
    outlooks.push(outlookOf(player, FORMATS[format].points ? null : pars));
    await pause();
  }
  return outlooks;
}

function outlookOf({ index, spread, history, layout, strokes }: FieldPlayer, pars: number[] | null): Outlook {
  const postings = history.slice(-40).flatMap(({ posting }) => posting ?? []);
  const holes = 18 + sum(postings.map((posting) => posting.holes));
  const over = sum(postings.map(({ adjusted, rating, slope }) => ((adjusted - rating / 10) * 113) / slope));
  const level = (index / 10 + spread + over) / holes;
  const count = layout.holes.length;
  const average = (layout.rating / 10 - layout.par) / count + (level * layout.slope) / 113;
  return {
    holes: layout.holes.map((hole, place) => ({
      best: EAGLE - strokesOnHole(strokes, hole, count) + (pars ? hole.par - at(pars, place) : 0),
      odds: oddsAt(average + 0.4 * (0.5 - (hole.rank - 0.5) / count)),
    })),
    doubt: Math.sqrt(1 / holes),
    swing: 0.1,
  };
}
