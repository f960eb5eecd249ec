import { groupBy, sum } from "../../base/lists.js";
import type { Field, GameCard, GameKind } from "./game.js";

/** The cards that have the lowest score on the field's nth hole. */
export function lowestOn({ cards }: Field, n: number): GameCard[] {
  const low = Math.min(...cards.map(({ scores }) => scores[n] ?? Infinity));
  return cards.filter(({ scores }) => scores[n] === low);
}

/**
 * The side game of skins. Each hole's skin goes to the single lowest score, or with `split` to two who share
 * it. If each hole has its own value, a tied hole's skin carries over to the next hole on the card.
 */
export const skins: GameKind = {
  label: "Skins",
  nobodyWon: "every hole was tied",
  takes: ["scoring", "allowance", "value", "split", "holes", "bands"],
  needsHoles: true,
  winsOf(field, { value, split }) {
    let carried = 0;
    const won = field.holes.flatMap((hole, n) => {
      const best = lowestOn(field, n);
      const worth = 1 + carried;
      const isWon = best.length > 0 && best.length <= split;
      carried = isWon || value === "share" ? 0 : worth;
      return isWon ? best.map(({ players }) => ({ players, hole, halves: (2 * worth) / best.length })) : [];
    });
    const whole = value === "hole" ? 2 * field.holes.length : sum(won.map(({ halves }) => halves));
    return [...groupBy(won, ({ players }) => players)].map(([players, own]) => {
      const halves = sum(own.map((skin) => skin.halves));
      return { players, share: [halves, whole], count: halves / 2, holes: own.map(({ hole }) => hole) };
    });
  },
};
