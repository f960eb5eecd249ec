import { tiebreakKey } from "../ranking.js";
import type { GameKind } from "./game.js";
import { placesWon } from "./places.js";

/**
 * The side game of low net, won by the lowest net rounds among complete cards. Ties are broken by the
 * league's tie-break.
 */
export const lownet: GameKind = {
  label: "Low net",
  nobodyWon: "no card is complete",
  takes: ["allowance", "pays", "back", "holes", "bands", "rest"],
  winsOf(field, rules) {
    // A total has no holes to count back, so everyone on that score shares the place.
    const totals = new Set(field.cards.filter(({ byTotal }) => byTotal).map(({ total }) => total));
    const complete = field.cards.flatMap(({ players, total, scores }) => {
      if (total === null) return [];
      const holes = scores.map((score) => score ?? 0);
      return {
        players,
        score: total,
        key: [total, ...tiebreakKey(totals.has(total) ? "share" : field.tiebreak, holes)],
      };
    });
    return placesWon(complete, field, rules);
  },
};
