import { and, eq } from "drizzle-orm";
import { addDays, onOrAfter, showDate } from "../base/dates.js";
import { instantOf, type WeeklyTime } from "../base/times.js";
import { transact } from "../db/db.js";
import { signups } from "../db/schema/index.js";
import { type Rights, requireBeforeCutoff, requireMayChangeField } from "./access.js";
import { hasStarted } from "./cards.js";
import { entryOf } from "./field.js";
import type { League } from "./league.js";
import { bringIn, dropOut, replace } from "./lineup.js";
import { notify, refresh } from "./posts.js";
import { type Player, playerLookup } from "./roster.js";
import { hasTeams, requireLive, type Week } from "./weeks.js";

export type Signup = typeof signups.$inferSelect;

/** In the order of the queue. */
export function signupsOf({ db }: League, week: Week): Signup[] {
  return db.select().from(signups).where(eq(signups.weekId, week.id)).orderBy(signups.id).all();
}

export function playersWho(league: League, week: Week, answer: Signup["answer"]): Player[] {
  const playerOf = playerLookup(league);
  return signupsOf(league, week).flatMap((signup) =>
    signup.answer === answer ? playerOf(signup.playerId) : [],
  );
}

/** The last such weekly time up to the end of the day of play. */
export function lastBefore({ settings }: League, week: Week, { weekday, time }: WeeklyTime): number {
  return instantOf(onOrAfter(addDays(week.date, -6), weekday), time, settings.timezone);
}

export function cutoffOf(league: League, week: Week): number | null {
  return league.settings.cutoff && lastBefore(league, week, league.settings.cutoff);
}

/** A new answer goes to the back of the queue. */
export function setAnswer(
  league: League,
  week: Week,
  player: Pick<Player, "id">,
  answer: Signup["answer"],
): void {
  league.db
    .delete(signups)
    .where(and(eq(signups.weekId, week.id), eq(signups.playerId, player.id)))
    .run();
  league.db.insert(signups).values({ weekId: week.id, playerId: player.id, answer }).run();
  refresh(league, "signup", week);
}

/** Gives the player's place on the waitlist, or null when they are in. */
export function signIn(league: League, week: Week, player: Player, rights: Rights): number | null {
  return transact(league.db, () => {
    requireLive(week);
    const answered = signupsOf(league, week).find(({ playerId }) => playerId === player.id)?.answer ?? "out";
    if (answered === "out") {
      requireMayChangeField(league, week, rights);
      requireBeforeCutoff(league, cutoffOf(league, week), rights);
      const room = placesLeft(league, week) > 0;
      setAnswer(league, week, player, room ? "in" : "waiting");
      if (room && hasTeams(week)) bringIn(league, week, player);
    }
    const waiting = signupsOf(league, week).filter(({ answer }) => answer === "waiting");
    return waiting.findIndex(({ playerId }) => playerId === player.id) + 1 || null;
  });
}

export function signOut(league: League, week: Week, player: Player, rights: Rights): void {
  transact(league.db, () => {
    requireLive(week);
    requireMayChangeField(league, week, rights);
    setAnswer(league, week, player, "out");
    if (!hasTeams(week)) return fillFromWaitlist(league, week);
    if (!entryOf(league, week, player)) return;
    const [next] = nextInLine(league, week);
    if (!next) return dropOut(league, week, player);
    setAnswer(league, week, next, "in");
    replace(league, week, player, next);
  });
}

/** Gives any free places to those who have waited longest, and tells them. */
export function fillFromWaitlist(league: League, week: Week): void {
  const lucky = nextInLine(league, week);
  if (lucky.length === 0) return;
  for (const player of lucky) {
    setAnswer(league, week, player, "in");
    if (hasTeams(week)) bringIn(league, week, player);
  }
  notify(league, {
    to: lucky.map(({ id }) => id),
    text: `A place has come free: you are in for ${showDate(week.date)}.`,
    answers: [{ label: "Can't make it", command: "out", values: { date: week.date } }],
  });
}

/** Those for whom there is a place. Once a score is in, they are not at the course to take it. */
function nextInLine(league: League, week: Week): Player[] {
  if (hasStarted(league, week)) return [];
  return playersWho(league, week, "waiting").slice(0, Math.max(0, placesLeft(league, week)));
}

function placesLeft(league: League, week: Week): number {
  return (
    (league.settings.limit ?? Infinity) -
    signupsOf(league, week).filter(({ answer }) => answer === "in").length
  );
}
