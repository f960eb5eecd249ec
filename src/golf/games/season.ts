import type { GameKind } from "./game.js";
import { result } from "./result.js";

/** The season's final table, among the players or teams that have an entrant. */
export const season: GameKind = {
  ...result,
  label: "Season prize",
  takes: ["pays", "every"],
  seasonLong: true,
};
