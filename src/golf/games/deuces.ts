import { sum } from "../../base/lists.js";
import type { GameKind } from "./game.js";

/** The side game of deuces, in which each score of 2 or better wins an equal share of the pot. */
export const deuces: GameKind = {
  label: "Deuces",
  nobodyWon: "nobody made a 2",
  takes: ["scoring", "allowance", "holes"],
  usual: { scoring: "gross" },
  needsHoles: true,
  winsOf(field) {
    const made = field.cards
      .map(({ players, scores }) => ({ players, holes: field.holes.filter((_, n) => (scores[n] ?? 3) <= 2) }))
      .filter(({ holes }) => holes.length > 0);
    const all = sum(made.map(({ holes }) => holes.length));
    return made.map(({ players, holes }) => ({
      players,
      holes,
      count: holes.length,
      share: [holes.length, all],
    }));
  },
};
