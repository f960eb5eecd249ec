// Adds one player to a week that already has its teams, or takes one player out.

import { at } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { deleteRows, insertRow } from "../../db/rows.js";
import { entries } from "../../db/schema/index.js";
import { recordOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { type DraftEntry, draftEntries, medianIndex } from "../pairing/draft-entries.js";
import { noteWithdrawal, withEarlierFigures } from "../pairing/withdrawals.js";
import type { Player } from "../people/roster.js";
import { layersOf } from "../week/cards.js";
import { type Entry, entriesOf, requireEntry } from "../week/entries.js";
import { type PairedWeek, pairedWeekById, updateTerms } from "../week/finding.js";

export function addEntry(
  league: League,
  week: PairedWeek,
  player: Player,
  team: number,
  place?: Pick<Entry, "place" | "sub">,
): void {
  const rated = entriesOf(league, week).filter(({ source }) => !["median", "level", "card"].includes(source));
  const fallback = medianIndex(rated.map(({ index }) => index));
  const draft = withEarlierFigures(
    league,
    week,
    at(draftEntries(league, week, [recordOf(league, player)], fallback), 0),
  );
  insertRow(league.db, entries, { ...draft, weekId: week.id, team, ...place });
  addTeeToWeek(league, week, draft);
}

/**
 * Stores a tee's holes and ratings with the week. If the week already has that tee, the copy made at pairing
 * is kept.
 */
export function addTeeToWeek(
  league: League,
  week: PairedWeek,
  { teeId, layout }: Pick<DraftEntry, "teeId" | "layout">,
): void {
  updateTerms(league, week, {
    layouts: { [teeId]: layout, ...pairedWeekById(league, week.id).terms.layouts },
  });
}

export function removeEntry(league: League, week: PairedWeek, player: Player): Entry {
  const entry = requireEntry(league, week, player);
  if (layersOf(league, entry).length > 0) {
    throw new Refusal(
      `${player.name} has scores in, and so stays in the team. If they are wrong, clear the card first.`,
      `score scores:clear player:"${player.name}" date:${week.date}`,
    );
  }
  noteWithdrawal(league, entry);
  deleteRows(league.db, entries, { id: entry.id });
  return entry;
}
