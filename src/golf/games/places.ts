// Games that are paid by place.

import { at, range, sum } from "../../base/lists.js";
import { rank } from "../ranking.js";
import type { Contender, Field, Win } from "./game.js";
import { type GameRules, hundredths } from "./rules.js";

/**
 * Shares a pot out by finishing place. Contenders who tie split the prizes for the places that they fill. If
 * there are too few entrants for any of the payout lists, the first list is used.
 */
export function placesWon(
  contenders: readonly Contender[],
  { entrants }: Field,
  { pays, back }: GameRules,
): Win[] {
  const { percents } = pays.findLast(({ from }) => from <= entrants.length) ?? at(pays, 0);
  // A runner-up's stake is one entrant's part of the pot.
  const stakesBack = range(0, Math.min(back, entrants.length - 1)).map(() => 1);
  const parts = back > 0 ? [entrants.length - stakesBack.length, ...stakesBack] : percents.map(hundredths);
  return rank(contenders, ({ key }) => key)
    .filter(({ position }) => position <= parts.length)
    .map(({ players, position, sharedBy, score }) => ({
      players,
      share: [sum(parts.slice(position - 1, position - 1 + sharedBy)), sum(parts) * sharedBy],
      count: 0,
      holes: [],
      place: { position, sharedBy, score },
    }));
}
