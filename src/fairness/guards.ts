// Estimates ability in a way that resists sandbagging, since team strokes would otherwise reward a padded
// record.

import { replay } from "../golf/handicap/record.js";
import type { Round } from "../golf/handicap/round.js";
import { WINDOW } from "../golf/handicap/system.js";
import { type Ability, type Past, ROUNDS_MODELLED, waryAbilityOf } from "./ability.js";

/**
 * League cards are trusted in full when there are ten or more, and they are at least half of this many latest
 * rounds.
 */
const LATEST_ROUNDS = 2 * WINDOW;

/**
 * A player's ability as their league cards show it, with little weight on the worst cards. No other round's
 * score is read. `leagueCards` are among the rounds of `past`.
 */
export function guardedAbility(past: Past, leagueCards: readonly Round[]): Ability {
  const { lines, playing, form } = replay("whs", leagueCards.slice(-ROUNDS_MODELLED), {
    startingIndex: null,
    pinnedIndex: null,
  });
  // A few cards would make a wild index, so the player's current index gives way to the cards' own index by
  // degrees.
  const settled = (form?.rounds ?? 0) / WINDOW;
  const onCards = waryAbilityOf({
    index: interpolate(past.index, playing?.index ?? past.index, settled),
    spread: interpolate(past.spread, form?.spread ?? past.spread, settled),
    history: lines,
  });
  // League cards that are few, or stale because most play is elsewhere, say less than the player's current index
  // does.
  const latest = past.history.slice(-LATEST_ROUNDS);
  const cards = new Set(leagueCards);
  const share = latest.filter(({ round }) => cards.has(round)).length / Math.max(1, latest.length);
  const onIndex = waryAbilityOf({ index: past.index, spread: past.spread, history: [] });
  return {
    ...onCards,
    level: interpolate(onIndex.level, onCards.level, Math.min(1, 2 * share, 2 * settled)),
  };
}

function interpolate(from: number, to: number, share: number): number {
  return from + share * (to - from);
}
