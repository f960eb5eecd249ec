import type { GameKind } from "./game.js";
import { placesWon } from "./places.js";

/**
 * The side game that pays by finishing place in the week's main competition, among the sides that have an
 * entrant.
 */
export const result: GameKind = {
  label: "Weekly prize",
  nobodyWon: "nobody was placed",
  takes: ["pays", "back", "rest"],
  winsOf: (field, rules) => placesWon(field.sides, field, rules),
};
