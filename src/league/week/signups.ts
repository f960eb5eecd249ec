// Who has answered a week's sign-up, and how.

import { addDays, onOrAfter } from "../../base/dates.js";
import { instantOf, type WeeklyTime } from "../../base/times.js";
import { deleteRows, findRow, findRows, insertRow, updateRows } from "../../db/rows.js";
import { signups, type TeeOffNeed } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { type Player, playerLookup } from "../people/roster.js";
import { refresh } from "../posts.js";
import type { Week } from "./finding.js";

export type Signup = typeof signups.$inferSelect;

/**
 * Returns a week's sign-up answers in the order in which they were given, which is also the order of the
 * waitlist.
 */
export function signupsOf({ db }: League, week: Week): Signup[] {
  return findRows(db, signups, { weekId: week.id }, "id");
}

export function playersWho(league: League, week: Week, answer: Signup["answer"]): Player[] {
  const playerOf = playerLookup(league);
  return signupsOf(league, week).flatMap((signup) =>
    signup.answer === answer ? playerOf(signup.playerId) : [],
  );
}

/** The latest instant at this weekly time that is not after the week's day of play. */
export function lastBefore({ settings }: League, week: Week, { weekday, time }: WeeklyTime): number {
  return instantOf(onOrAfter(addDays(week.date, -6), weekday), time, settings.timezone);
}

export function cutoffOf(league: League, week: Week): number | null {
  return league.settings.cutoff && lastBefore(league, week, league.settings.cutoff);
}

/**
 * Stores a player's sign-up answer in place of any earlier one, which puts them last in the order of the
 * waitlist.
 */
export function setAnswer(
  league: League,
  week: Week,
  player: Pick<Player, "id">,
  answer: Signup["answer"],
  subFor: number | null = null,
): void {
  const theirs = { weekId: week.id, playerId: player.id };
  const teeoff = findRow(league.db, signups, theirs)?.teeoff;
  deleteRows(league.db, signups, theirs);
  insertRow(league.db, signups, { ...theirs, answer, subFor, teeoff });
  refresh(league, "signup", week);
}

/** Sets when a player who has answered needs to tee off this week. */
export function setTeeOff({ db }: League, week: Week, player: Pick<Player, "id">, teeoff: TeeOffNeed): void {
  updateRows(db, signups, { weekId: week.id, playerId: player.id }, { teeoff });
}
