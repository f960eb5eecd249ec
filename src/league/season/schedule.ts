// Keeps a league's weekly schedule, and when each job is next due. Due times are stored, so they survive
// restarts and changes of the clock.

import { and, eq, exists, gt, inArray, lte, min, or, type SQL } from "drizzle-orm";
import { addDays, DAY_MS, dayIn, onOrAfter } from "../../base/dates.js";
import { at } from "../../base/lists.js";
import { instantOf, type WeeklyTime } from "../../base/times.js";
import { type Db, transact } from "../../db/db.js";
import { deleteRows, findRows, insertRow } from "../../db/rows.js";
import { channels, JOB_KINDS, jobs } from "../../db/schema/index.js";
import type { League, Platform } from "../league.js";
import { type Week, weeksIn } from "../week/finding.js";

export type Job = typeof jobs.$inferSelect;
export type JobKind = Job["kind"];

/** Changes to the weekly schedule. A job that is left out stays as it is, and null removes it. */
export type ScheduleChanges = Partial<Record<JobKind, Pick<Job, "weekday" | "time"> | null>>;

/** A weekly job is never due further ahead than this, unless the system clock has been set back. */
const FURTHEST_MS = 8 * DAY_MS;

export function scheduleOf({ db, id }: League): Map<JobKind, Job> {
  return new Map(findRows(db, jobs, { leagueId: id }).map((job) => [job.kind, job]));
}

function nextAfter(instant: number, { weekday, time }: WeeklyTime, zone: string): number {
  const date = onOrAfter(dayIn(zone, instant), weekday);
  const first = instantOf(date, time, zone);
  return first > instant ? first : instantOf(addDays(date, 7), time, zone);
}

/**
 * How many extra days the schedule waits for scores before it closes or cancels a week that has few of them.
 */
export const DAYS_TO_WAIT = 2;

/**
 * Returns when the schedule will close a week. The gap between play and closing is the usual one, even if the
 * week has moved to another day. Null if the schedule lacks a day of play or a closing time.
 */
export function closingTimeOf(league: League, { date }: Week, close?: WeeklyTime): number | null {
  const schedule = scheduleOf(league);
  const [play, when] = [schedule.get("play"), close ?? schedule.get("close")];
  if (!play || !when?.time) return null;
  return instantOf(addDays(date, (when.weekday - play.weekday + 7) % 7), when.time, league.settings.timezone);
}

function nextRun(league: League, kind: JobKind, when: WeeklyTime): number {
  const { now, settings } = league;
  const underWay = kind === "close" ? weeksIn(league, "open", "paired") : [];
  const own = underWay.flatMap((week) => {
    const usual = closingTimeOf(league, week, when);
    return usual === null ? [] : week.reopenedAt === null ? [usual, usual + DAYS_TO_WAIT * DAY_MS] : usual;
  });
  return Math.min(nextAfter(now, when, settings.timezone), ...own.filter((time) => time > now));
}

export function setSchedule(league: League, changes: ScheduleChanges): void {
  const { db, id: leagueId } = league;
  transact(db, () => {
    for (const kind of JOB_KINDS) {
      const when = changes[kind];
      if (when === undefined) continue;
      deleteRows(db, jobs, { leagueId, kind });
      if (when === null) continue;
      const { weekday, time } = when;
      const dueAt = kind === "play" || time === null ? null : nextRun(league, kind, { weekday, time });
      insertRow(db, jobs, { leagueId, kind, weekday, time, dueAt });
    }
  });
}

/** Sets the due time of every scheduled job, or of `only` that one, to its next occurrence after now. */
export function rearm(league: League, only?: JobKind): void {
  const wanted = [...scheduleOf(league)].filter(([kind]) => kind === (only ?? kind));
  setSchedule(league, Object.fromEntries(wanted));
}

/**
 * Works out the closing job's due time again after a week is opened or moved. A job that is already due is
 * left alone, so that it still runs.
 */
export function rescheduleClose(league: League): void {
  if ((scheduleOf(league).get("close")?.dueAt ?? 0) > league.now) rearm(league, "close");
}

/**
 * Returns the latest time at which a job fell due, or null if it is not due. After a long outage, this is
 * later than the stored due time.
 */
export function lastDue({ now, settings }: League, { weekday, time, dueAt }: Job): number | null {
  if (time === null || dueAt === null || dueAt > now) return null;
  const week = nextAfter(now - FURTHEST_MS, { weekday, time }, settings.timezone);
  const next = nextAfter(week, { weekday, time }, settings.timezone);
  return Math.max(dueAt, next <= now ? next : week);
}

function onPlatforms(db: Db, platforms: readonly Platform[]): SQL {
  return exists(
    db
      .select()
      .from(channels)
      .where(and(eq(channels.leagueId, jobs.leagueId), inArray(channels.platform, platforms))),
  );
}

/**
 * Returns the ids of the leagues on these platforms that have a job due, or a job whose due time must be
 * reset because the clock was set back.
 */
export function leaguesDue(db: Db, platforms: readonly Platform[], now: number): number[] {
  return db
    .selectDistinct({ id: jobs.leagueId })
    .from(jobs)
    .where(and(or(lte(jobs.dueAt, now), gt(jobs.dueAt, now + FURTHEST_MS)), onPlatforms(db, platforms)))
    .all()
    .map(({ id }) => id);
}

/** Whether a job is due so far ahead that the clock must have been set back. */
export function isDueTooFarAhead({ now }: League, { dueAt }: Job): boolean {
  return dueAt !== null && dueAt > now + FURTHEST_MS;
}

/** When the next job after `now` is due on these platforms. */
export function nextDue(db: Db, platforms: readonly Platform[], now: number): number | null {
  return (
    db
      .select({ at: min(jobs.dueAt) })
      .from(jobs)
      .where(and(gt(jobs.dueAt, now), onPlatforms(db, platforms)))
      .get()?.at ?? null
  );
}

const MINUTES_A_DAY = 24 * 60;

/**
 * Gives a job's time in minutes from the start of the day of play, from the first tee time in the same
 * minutes.
 */
type Offset = (play: number) => number;

const daysFrom =
  (days: number, hour: number): Offset =>
  () =>
    days * MINUTES_A_DAY + hour * 60;

type UsualJob = "open" | "pair" | "close";

/** The times that the set-up form offers for each job. The first is the default. */
export const USUAL_TIMES: Record<UsualJob, Record<string, Offset>> = {
  open: {
    "3 days before": daysFrom(-3, 9),
    "5 days before": daysFrom(-5, 9),
    "2 days before": daysFrom(-2, 9),
  },
  pair: {
    "The evening before": daysFrom(-1, 18),
    "3 hours before": (play) => play - 180,
    "1 hour before": (play) => play - 60,
  },
  close: {
    "The next morning": daysFrom(1, 8),
    "6 hours after": (play) => play + 360,
    "2 days after": daysFrom(2, 8),
  },
};

/**
 * Builds a whole weekly schedule around the day of play, with each job at one of the times in `USUAL_TIMES`.
 */
export function scheduleAround(play: WeeklyTime, chosen: Partial<Record<UsualJob, string>>): ScheduleChanges {
  const first = Number(play.time.slice(0, 2)) * 60 + Number(play.time.slice(3));
  const timeOf = (job: UsualJob): WeeklyTime => {
    const offset = USUAL_TIMES[job][chosen[job] ?? ""] ?? at(Object.values(USUAL_TIMES[job]), 0);
    const minute = ((play.weekday + 6) * MINUTES_A_DAY + offset(first)) % (7 * MINUTES_A_DAY);
    return {
      weekday: Math.floor(minute / MINUTES_A_DAY) + 1,
      time: new Date(minute * 60_000).toISOString().slice(11, 16),
    };
  };
  return { play, open: timeOf("open"), pair: timeOf("pair"), close: timeOf("close") };
}
