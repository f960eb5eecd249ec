import type { GameKind } from "./game.js";
import { result } from "./result.js";

/**
 * The side game that pays by place in the season's final standings, among the players or teams that have an
 * entrant.
 */
export const season: GameKind = {
  ...result,
  label: "Season prize",
  takes: ["pays", "every"],
  seasonLong: true,
};
