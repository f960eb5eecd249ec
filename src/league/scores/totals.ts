// A total in place of a card, in a week where nothing needs the holes.

import { Refusal } from "../../base/refusal.js";
import { grossOf, marksOf } from "../../golf/card.js";
import type { League } from "../league.js";
import { cardFrom, layersOf } from "../week/cards.js";
import { type Entry, layoutFor } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";

/** A total that is more strokes a hole under or over par than these is surely a slip. */
const BEST_PER_HOLE = 1;
const WORST_PER_HOLE = 7;

/** Refuses totals unless each player has one, which a golfer could have played and which agrees with their own card. */
export function checkTotals(
  league: League,
  week: PairedWeek,
  totals: readonly { player: Entry & { name: string }; total: number }[],
): void {
  if (new Set(totals.map(({ player }) => player.id)).size !== Math.max(1, totals.length))
    throw new Refusal("Give one gross total for each player, like this: 44, or Ann 44, Sam 47");
  for (const { player, total } of totals) {
    const { holes, par } = layoutFor(week, player);
    const over = (total - par) / holes.length;
    if (over < -BEST_PER_HOLE || over > WORST_PER_HOLE)
      throw new Refusal(
        `${total} is too ${over < 0 ? "low" : "high"} for ${holes.length} holes of par ${par}.`,
      );
    const card = cardFrom(layersOf(league, player));
    if (marksOf(card).length === holes.length && grossOf(card) !== total)
      throw new Refusal(
        `${player.name} has every hole in already, and they do not make ${total}. Correct the hole that is wrong, as in 7: 5.`,
      );
  }
}
