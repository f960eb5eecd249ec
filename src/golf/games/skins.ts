import { at, groupBy, range } from "../../base/lists.js";
import type { SideGame } from "./game.js";

/** A hole's skin goes to the one lowest net score in the field. A tied hole has none, and nothing carries over. */
export const skins: SideGame = {
  label: "Skins",
  unwon: "every hole was tied",
  needsHoles: true,
  winsOf(cards) {
    const won = range(0, cards[0]?.ball.holes.length ?? 0).flatMap((place) => {
      const holed = cards.flatMap(({ players, ball }) => {
        const { net, number } = at(ball.holes, place);
        return net === null ? [] : [{ players, hole: number, net }];
      });
      const [best, next] = holed.sort((a, b) => a.net - b.net);
      return best && best.net !== next?.net ? [best] : [];
    });
    return [...groupBy(won, ({ players }) => players)].map(([players, own]) => ({
      players,
      holes: own.map(({ hole }) => hole),
    }));
  },
};
