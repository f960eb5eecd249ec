// Who may change a week's field and its scores, and until when.

import { showDate } from "../../base/dates.js";
import { showInstant } from "../../base/times.js";
import type { League } from "../league.js";
import { Forbidden, type Rights, requireOrganiser } from "../people/rights.js";
import { hasStarted } from "./cards.js";
import { type PairedWeek, requireNotClosedOrCancelled, type Week } from "./finding.js";
import { groupOf } from "./tee-sheet.js";

/**
 * Once any score is in, only an organiser may change who plays. Otherwise a member could join or leave after
 * seeing the scores.
 */
export function requireMayChangeField(league: League, week: Week, rights: Rights): void {
  if (hasStarted(league, week))
    requireOrganiser(rights, `change who plays on ${showDate(week.date)}, now that scores are in`);
}

export function requireBeforeCutoff(
  { now, settings }: League,
  cutoff: number | null,
  { organiser }: Rights,
): void {
  if (organiser || cutoff === null || now <= cutoff) return;
  throw new Forbidden(
    `Sign-up closed on ${showInstant(cutoff, settings.timezone)}. Ask an organiser to add you.`,
  );
}

/**
 * Refuses scores for a week that is closed or cancelled, except that an organiser may correct a closed week.
 */
export function requireTakesScores(week: Week, { organiser }: Rights): void {
  if (!(organiser && week.state === "closed")) requireNotClosedOrCancelled(week);
}

/**
 * Whether someone may post another player's scores. Players may do so for anyone in their playing group, and
 * organisers for everyone.
 */
export function mayScoreFor(
  week: PairedWeek,
  rights: Rights,
  own: { team: number } | undefined,
  other: { team: number },
): boolean {
  return rights.organiser || (own !== undefined && groupOf(week, own.team) === groupOf(week, other.team));
}
