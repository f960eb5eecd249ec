import type { GameKind } from "./game.js";
import { lownet } from "./low-net.js";

/** The side game of low gross, won by the lowest rounds without handicap strokes. */
export const lowgross: GameKind = {
  ...lownet,
  label: "Low gross",
  takes: ["pays", "back", "holes", "bands", "rest"],
  usual: { scoring: "gross" },
};
