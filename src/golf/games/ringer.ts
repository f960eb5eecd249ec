import { groupBy, sum } from "../../base/lists.js";
import type { GameKind } from "./game.js";
import { placesWon } from "./places.js";

/**
 * The ringer, a season-long game that adds up each player's best score to par on each hole. A player with
 * scores on more of the holes ranks ahead of one with fewer.
 */
export const ringer: GameKind = {
  label: "Ringer",
  nobodyWon: "nobody has a score",
  takes: ["scoring", "allowance", "pays", "holes", "every"],
  needsHoles: true,
  seasonLong: true,
  winsOf(field, rules) {
    const contenders = [...groupBy(field.cards, ({ players }) => players.join()).values()].flatMap(
      (cards) => {
        const best = field.holes
          .map((_, n) =>
            Math.min(...cards.map(({ scores, pars }) => (scores[n] ?? Infinity) - (pars[n] ?? 0))),
          )
          .filter(Number.isFinite);
        const [players = [], score] = [cards[0]?.players, sum(best)];
        return best.length > 0 ? { players, score, key: [-best.length, score] } : [];
      },
    );
    return placesWon(contenders, field, rules);
  },
};
