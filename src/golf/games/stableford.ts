import { at, sum } from "../../base/lists.js";
import { stablefordPoints } from "../formats/stableford.js";
import { tiebreakKey } from "../ranking.js";
import type { GameKind } from "./game.js";
import { placesWon } from "./places.js";

/** The most Stableford points over the game's holes, as in a pot for the front nine. A hole with no ball earns none. */
export const stableford: GameKind = {
  label: "Stableford",
  nobodyWon: "nobody has a point",
  takes: ["scoring", "allowance", "pays", "back", "holes", "bands", "rest"],
  needsHoles: true,
  winsOf(field, rules) {
    const contenders = field.cards.flatMap(({ players, scores, pars }) => {
      const negated = scores.map((score, n) => (score === null ? 0 : -stablefordPoints(score - at(pars, n))));
      const total = sum(negated);
      return total < 0
        ? { players, score: -total, key: [total, ...tiebreakKey(field.tiebreak, negated)] }
        : [];
    });
    return placesWon(contenders, field, rules);
  },
};
