// Signs players in and out of a week, and keeps its waitlist.

import { showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { signups } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { MOST, requireWithin } from "../limits.js";
import type { Rights } from "../people/rights.js";
import { type Player, roster } from "../people/roster.js";
import { notify } from "../posts.js";
import { retryQuestions } from "../scores/rereading.js";
import { hasStarted } from "../week/cards.js";
import { entryOf } from "../week/entries.js";
import { hasTeams, requireNotClosedOrCancelled, type Week } from "../week/finding.js";
import { requireBeforeCutoff, requireMayChangeField } from "../week/rights.js";
import { cutoffOf, playersWho, setAnswer, signupsOf } from "../week/signups.js";
import { addLateEntry, dropOut, substitute } from "./late-changes.js";
import { giveUpPlace, swapPlaces, takePlace, weekPlaces } from "./subs.js";

/**
 * Signs a player in, and returns their position on the waitlist, or null if they are not waiting. Where sides
 * are fixed, `subFor` names the player whose place they take.
 */
export function signIn(
  league: League,
  week: Week,
  player: Player,
  rights: Rights,
  subFor?: Player,
): number | null {
  return transact(league.db, () => {
    requireNotClosedOrCancelled(week);
    const places = weekPlaces(league, week);
    if (places) {
      requireMayChangeField(league, week, rights);
      takePlace(league, week, places, player, subFor);
    }
    const answered = signupsOf(league, week).find(({ playerId }) => playerId === player.id)?.answer ?? "out";
    if (answered === "out") {
      requireMayChangeField(league, week, rights);
      requireBeforeCutoff(league, cutoffOf(league, week), rights);
      const room = placesLeft(league, week) > 0;
      if (!room) requireWithin("field", Math.min(league.settings.limit ?? Infinity, MOST.field + 1));
      setAnswer(league, week, player, room ? "in" : "waiting");
      if (room && hasTeams(week)) addLateEntry(league, week, player);
    }
    if (hasTeams(week)) retryQuestions(league);
    const waiting = signupsOf(league, week).filter(({ answer }) => answer === "waiting");
    return waiting.findIndex(({ playerId }) => playerId === player.id) + 1 || null;
  });
}

export function signOut(league: League, week: Week, player: Player, rights: Rights): void {
  transact(league.db, () => {
    requireNotClosedOrCancelled(week);
    requireMayChangeField(league, week, rights);
    const places = weekPlaces(league, week);
    if (places) return giveUpPlace(league, week, places, player);
    setAnswer(league, week, player, "out");
    if (!hasTeams(week)) return fillFromWaitlist(league, week);
    if (!entryOf(league, week, player)) return;
    const [next] = nextInLine(league, week);
    if (!next) return dropOut(league, week, player);
    setAnswer(league, week, next, "in");
    substitute(league, week, player, next);
  });
}

/** Gives any free places to the players who have been on the waitlist longest, and tells them. */
export function fillFromWaitlist(league: League, week: Week): void {
  const lucky = nextInLine(league, week);
  if (lucky.length === 0 || weekPlaces(league, week)) return;
  for (const player of lucky) {
    setAnswer(league, week, player, "in");
    if (hasTeams(week)) addLateEntry(league, week, player);
  }
  notify(league, {
    to: lucky.map(({ id }) => id),
    text: `A place has come free: you are in for ${showDate(week.date)}.`,
    answers: [{ label: "Can't make it", command: "out", values: { date: week.date } }],
  });
}

/**
 * Returns the waitlisted players for whom there is now a place. Nobody is returned once a score is in, since
 * play has begun.
 */
function nextInLine(league: League, week: Week): Player[] {
  if (hasStarted(league, week)) return [];
  return playersWho(league, week, "waiting").slice(0, Math.max(0, placesLeft(league, week)));
}

/**
 * Signs in the regulars who have not answered for a week that has just opened. Regulars beyond the week's
 * limit go on the waitlist.
 */
export function signInRegulars(league: League, week: Week): void {
  const answered = new Set(signupsOf(league, week).map(({ playerId }) => playerId));
  const room = placesLeft(league, week);
  const rows = roster(league)
    .filter(({ id, regular }) => regular && !answered.has(id))
    .map(({ id }, n) => ({
      weekId: week.id,
      playerId: id,
      answer: n < room ? ("in" as const) : ("waiting" as const),
    }));
  if (rows.length > 0) league.db.insert(signups).values(rows).run();
}

/** Returns the greatest number of players that can be signed in for one week. */
export function fieldLimitOf({ settings }: League): number {
  return Math.min(settings.limit ?? Infinity, MOST.field);
}

function placesLeft(league: League, week: Week): number {
  return fieldLimitOf(league) - signupsOf(league, week).filter(({ answer }) => answer === "in").length;
}

/**
 * Puts `sub` into the week in place of `leaving`, in any kind of league. If `leaving` has no place to hand
 * over, the sub simply signs in.
 */
export function replaceWithSub(
  league: League,
  week: Week,
  leaving: Player,
  sub: Player,
  rights: Rights,
): void {
  requireNotClosedOrCancelled(week);
  requireMayChangeField(league, week, rights);
  const places = weekPlaces(league, week);
  const answerOf = ({ id }: Player) =>
    signupsOf(league, week).find(({ playerId }) => playerId === id)?.answer;
  const isPlaying = (one: Player): boolean =>
    places ? places.some(({ playing }) => playing?.id === one.id) : answerOf(one) === "in";
  if (isPlaying(sub)) throw new Refusal(`${sub.name} is playing on ${showDate(week.date)} already.`);
  // A regular who is subbing for another team has left their own place empty, and that is the one to be filled.
  const hasEmptyPlace = places?.some(({ regular, playing }) => regular.id === leaving.id && !playing);
  if (hasEmptyPlace || !isPlaying(leaving)) {
    if (places) takePlace(league, week, places, sub, leaving);
    else {
      setAnswer(league, week, leaving, "out");
      signIn(league, week, sub, rights);
    }
  } else if (places) swapPlaces(league, week, places, leaving, sub);
  else {
    if (hasTeams(week)) substitute(league, week, leaving, sub);
    setAnswer(league, week, leaving, "out");
    setAnswer(league, week, sub, "in");
  }
  retryQuestions(league);
}
