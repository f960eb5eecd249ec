// Team strokes would reward a padded record, so they judge a player on less than all of it.
import { WINDOW } from "../golf/handicap/ledger.js";
import { replay } from "../golf/handicap/record.js";
import type { Round } from "../golf/handicap/round.js";
import { type Ability, MEMORY, type Past, waryAbilityOf } from "./ability.js";

/**
 * A player as their league cards show them, with little weight on the worst. A few cards would make a wild index,
 * so the one that the player holds gives way to theirs by degrees, and wholly at twenty.
 */
export function guardedAbility(held: Omit<Past, "history">, leagueCards: readonly Round[]): Ability {
  const { lines, playing, form } = replay("whs", leagueCards.slice(-MEMORY), {
    startingIndex: null,
    pinnedIndex: null,
  });
  const trust = (form?.rounds ?? 0) / WINDOW;
  const mixed = (theirs: number, own = theirs): number => theirs + trust * (own - theirs);
  return waryAbilityOf({
    index: mixed(held.index, playing?.index),
    spread: mixed(held.spread, form?.spread),
    history: lines,
  });
}
