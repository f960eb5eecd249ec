// Team strokes would reward a padded record, so they judge a player on less than all of it.

import { replay } from "../golf/handicap/record.js";
import type { Round } from "../golf/handicap/round.js";
import { WINDOW } from "../golf/handicap/system.js";
import { type Ability, MEMORY, type Past, waryAbilityOf } from "./ability.js";

/** League cards are trusted in full when they are ten or more, and at least half of so many latest rounds. */
const LATEST = 2 * WINDOW;

/**
 * A player as their league cards show them, with little weight on the worst. No other round's score is read.
 * `leagueCards` are among the rounds of `held`.
 */
export function guardedAbility(held: Past, leagueCards: readonly Round[]): Ability {
  const { lines, playing, form } = replay("whs", leagueCards.slice(-MEMORY), {
    startingIndex: null,
    pinnedIndex: null,
  });
  // A few cards would make a wild index, so the one that the player holds gives way to theirs by degrees.
  const settled = (form?.rounds ?? 0) / WINDOW;
  const onCards = waryAbilityOf({
    index: between(held.index, playing?.index ?? held.index, settled),
    spread: between(held.spread, form?.spread ?? held.spread, settled),
    history: lines,
  });
  // Cards that are few, or stale because most play is elsewhere, would undo what the held index knows.
  const latest = held.history.slice(-LATEST);
  const cards = new Set(leagueCards);
  const share = latest.filter(({ round }) => cards.has(round)).length / Math.max(1, latest.length);
  const onIndex = waryAbilityOf({ index: held.index, spread: held.spread, history: [] });
  return { ...onCards, level: between(onIndex.level, onCards.level, Math.min(1, 2 * share, 2 * settled)) };
}

function between(from: number, to: number, share: number): number {
  return from + share * (to - from);
}
