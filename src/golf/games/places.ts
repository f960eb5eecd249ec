// Games that are paid by place.

import { at, sum } from "../../base/lists.js";
import { rank } from "../ranking.js";
import type { Contender, Field, Win } from "./game.js";
import { type GameRules, hundredths } from "./rules.js";

/** Those who tie add their places and divide. A pot too small for any of the lists of shares goes by the first list. */
export function placesWon(contenders: readonly Contender[], { entrants }: Field, { pays }: GameRules): Win[] {
  const { percents } = pays.findLast(({ from }) => from <= entrants.length) ?? at(pays, 0);
  return rank(contenders, ({ key }) => key)
    .filter(({ position }) => position <= percents.length)
    .map(({ players, position, sharedBy, score }) => ({
      players,
      share: [
        sum(percents.slice(position - 1, position - 1 + sharedBy).map(hundredths)),
        hundredths(100) * sharedBy,
      ],
      count: 0,
      holes: [],
      place: { position, sharedBy, score },
    }));
}
