import { groupBy } from "../../base/lists.js";
import type { GameKind } from "./game.js";

/**
 * A game that no card shows, such as closest to the pin. Where the game lists its holes, each of them has an equal
 * share, claimed or not. Otherwise the claims divide the pot.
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
