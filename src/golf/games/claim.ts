import { groupBy } from "../../base/lists.js";
import type { GameKind } from "./game.js";

/**
 * A side game whose winner cannot be read from the cards, and so is claimed, such as closest to the pin. If
 * the game lists its holes, each hole has an equal share of the pot, claimed or not. Otherwise the claims
 * divide the pot.
 */
export const claim: GameKind = {
  label: "Closest to the pin",
  nobodyWon: "nobody claimed it",
  takes: ["holes", "bands", "value"],
  usual: { value: "hole" },
  winsOf({ claims, holes }, rules) {
    const whole = rules.holes && rules.value === "hole" ? holes.length : claims.length;
    return [...groupBy(claims, ({ player }) => player)].map(([player, own]) => ({
      players: [player],
      share: [own.length, whole],
      count: own.length,
      holes: own.flatMap(({ hole }) => hole ?? []),
    }));
  },
};
