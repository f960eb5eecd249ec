import type { SideGame } from "./game.js";
import { lownet } from "./low-net.js";
import { skins } from "./skins.js";

const SIDE_GAMES = { lownet, skins } satisfies Record<string, SideGame>;

/** The games that these settings turn on. */
export function gamesIn(settings: Record<keyof typeof SIDE_GAMES, boolean>): SideGame[] {
  const chosen = new Map(Object.entries(settings));
  return Object.entries(SIDE_GAMES).flatMap(([name, game]) => (chosen.get(name) ? game : []));
}
