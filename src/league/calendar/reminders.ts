// Sends the reminders for the sign-up and for unfinished cards.

import { showDate } from "../../base/dates.js";
import { idsOf } from "../../base/lists.js";
import { showInstant } from "../../base/times.js";
import { button } from "../../chat/message.js";
import { weekPlaces } from "../attendance/subs.js";
import { type League, today } from "../league.js";
import { accountsOf } from "../people/accounts.js";
import { roster } from "../people/roster.js";
import { notify } from "../posts.js";
import { fieldOf } from "../week/entries.js";
import { hasTeams, type PairedWeek, requireNotClosedOrCancelled, weeksIn } from "../week/finding.js";
import { cutoffOf, signupsOf } from "../week/signups.js";
import { cardsRequired, unfinishedCards } from "./closing.js";

/**
 * Reminds the players who have not answered the sign-up, and the players who have not finished their card.
 */
export function remind(league: League): void {
  const inChat = new Set(accountsOf(league).map(({ playerId }) => playerId));
  for (const week of weeksIn(league, "open")) {
    const cutoff = cutoffOf(league, week);
    // Members of fixed sides are in unless they say otherwise, so they need no reminder.
    if (weekPlaces(league, week)) continue;
    if (week.date < today(league) || (cutoff !== null && cutoff < league.now)) continue;
    const answered = new Set(signupsOf(league, week).map(({ playerId }) => playerId));
    // Imported players with no chat account are skipped: most are one-off subs, who would never see the
    // reminder.
    const silent = roster(league).filter(
      ({ id, guest, importId }) => !guest && !answered.has(id) && (inChat.has(id) || importId === null),
    );
    if (silent.length === 0) continue;
    const by = cutoff === null ? "" : ` Answer by ${showInstant(cutoff, league.settings.timezone)}.`;
    const values = { date: week.date };
    notify(league, {
      to: idsOf(silent),
      text: `Are you playing on ${showDate(week.date)}?${by}`,
      answers: [button("In", "in", values), button("Out", "out", values)],
    });
  }
  for (const week of weeksIn(league, "paired").filter(hasTeams))
    if (week.date <= today(league) && week.reopenedAt === null) remindToFinish(league, week);
}

export function remindToFinish(league: League, week: PairedWeek): void {
  requireNotClosedOrCancelled(week);
  const unfinished = unfinishedCards(cardsRequired(week, fieldOf(league, week)), null);
  if (unfinished.length === 0) return;
  notify(league, {
    to: unfinished.map(({ golfer }) => golfer.playerId),
    inThreadOf: week.id,
    text: `Your card for ${showDate(week.date)} is not finished. Post the rest here, with x for a pick-up.`,
    answers: [button("Enter scores", "score", { date: week.date })],
  });
}
