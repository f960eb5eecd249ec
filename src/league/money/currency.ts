// Keeps the league's currency from changing by accident once it has amounts of money stored.

import { type Currency, currencyOf } from "../../base/money.js";
import { Refusal } from "../../base/refusal.js";
import { findRow, updateRows } from "../../db/rows.js";
import { fees, games, leagues, moneyEntries } from "../../db/schema/index.js";
import type { Settings } from "../../settings/settings.js";
import { type League, loadLeague } from "../league.js";
import { refreshRecentWeeks } from "../posts.js";

export function currencyIn({ settings }: League): Currency {
  return currencyOf(settings.currency);
}

/**
 * Stores changes to the league's settings without updating any post or week. Use this only for settings that
 * nothing else depends on.
 */
export function setChosen({ db, id, now }: League, changes: Partial<Settings>): void {
  const chosen = { ...loadLeague(db, id, now).chosen, ...changes };
  updateRows(db, leagues, { id }, { chosen });
}

/**
 * Stores the league's default currency as an explicit choice. Call this whenever an amount is stored, so that
 * a later change of time zone cannot change the currency.
 */
export function fixCurrency(league: League): void {
  if (!league.chosen.currency) setChosen(league, { currency: league.settings.currency });
}

/** Whether the league has ever had a game of its own, a fee or an entry in its books. */
export function keepsBooks({ db, id }: League): boolean {
  return [games, fees, moneyEntries].some((table) => findRow(db, table, { leagueId: id }));
}

/**
 * Stores the league's currency after its settings have changed, and redraws recent posts if it is another. Stored
 * amounts are never converted, so a currency with a different number of decimals is refused.
 */
export function applyCurrencyChange(before: League, after: League): void {
  if (!before.chosen.currency || !keepsBooks(before)) return;
  const [old, next] = [currencyIn(before), currencyIn(after)];
  if (old.decimals !== next.decimals)
    throw new Refusal(
      `The books are in ${old.code}, which has ${old.decimals} decimals, and ${next.code} has ${next.decimals}. Every amount would change, so the currency stays.`,
    );
  fixCurrency(after);
  if (old !== next) refreshRecentWeeks(after);
}
