import type { GameKind } from "./game.js";
import { lownet } from "./low-net.js";

/** The lowest rounds without strokes. */
export const lowgross: GameKind = {
  ...lownet,
  label: "Low gross",
  takes: ["pays", "back", "holes", "bands", "rest"],
  usual: { scoring: "gross" },
};
