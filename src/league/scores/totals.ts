// A total in place of a card, in a week where nothing needs the holes.

import { Refusal } from "../../base/refusal.js";
import { grossOf, marksOf } from "../../golf/card.js";
import type { League } from "../league.js";
import { cardFrom, layersOf } from "../week/cards.js";
import type { Entry } from "../week/entries.js";
import { layoutFor } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";

/** Strokes a hole under and over par beyond which a total is surely a slip. */
const BEST_PER_HOLE = 1;
const WORST_PER_HOLE = 7;

/** Refuses a total that nobody has played, or that the player's own card belies. */
export function checkTotal(
  league: League,
  week: PairedWeek,
  entry: Entry & { name: string },
  total: number,
): void {
  const { holes, par } = layoutFor(week, entry);
  const over = (total - par) / holes.length;
  if (over < -BEST_PER_HOLE || over > WORST_PER_HOLE)
    throw new Refusal(
      `${total} is too ${over < 0 ? "low" : "high"} for ${holes.length} holes of par ${par}.`,
    );
  const card = cardFrom(layersOf(league, entry));
  if (marksOf(card).length === holes.length && grossOf(card) !== total)
    throw new Refusal(
      `${entry.name} has every hole in already, and they do not make ${total}. Correct the hole that is wrong, as in 7: 5.`,
    );
}

/** A message may give several players' totals, as in "Ann 44, Sam 47". Each part has one. */
export function partsWithTotals(text: string): string[] {
  const figures = (part: string): number => part.replace(/<@[^>]*>/g, "").match(/\b\d{2,3}\b/g)?.length ?? 0;
  if (figures(text) < 2) return [text];
  return text
    .split(/[,;\n]|\band\b|(?<=\b\d{2,3}) +(?=[\p{L}<@])(?!net|gross)/iu)
    .filter((part) => figures(part) > 0);
}
