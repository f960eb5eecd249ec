// What each scheduled job does. A job calls `done` in the transaction of its work, so it runs exactly once.

import { addDays, dayIn, onOrAfter } from "../base/dates.js";
import { Refusal } from "../base/refusal.js";
import { instantOf, weekdayOf } from "../base/times.js";
import { transact } from "../db/db.js";
import { postMakeups } from "../league/calendar/makeups.js";
import { cancelWeek } from "../league/calendar/moving.js";
import { openWeek } from "../league/calendar/opening.js";
import { remind } from "../league/calendar/reminders.js";
import { endSeason } from "../league/calendar/season-end.js";
import { postTeams } from "../league/fixtures/pairing.js";
import { noteGaps } from "../league/handicaps/gaps.js";
import { type League, today } from "../league/league.js";
import { announce, notify } from "../league/posts.js";
import { calendarOf, isReadyToEnd, usualWeekday } from "../league/season/days-of-play.js";
import { type JobKind, scheduleOf } from "../league/season/schedule.js";
import { currentSeason } from "../league/season/seasons.js";
import { weekOn, weeksIn } from "../league/week/finding.js";
import { closeByClock, weeksToClose } from "./closing.js";

export interface Occasion {
  league: League;
  /** When the job fell due, which after an outage is some time ago. */
  due: number;
  done(): void;
}

const HOUR_MS = 3_600_000;

/** Wraps a job so that its work is skipped if it runs more than `hours` late. */
function unlessLaterThan(hours: number, work: (league: League) => void): (occasion: Occasion) => void {
  return ({ league, due, done }) =>
    transact(league.db, () => {
      if (league.now - due <= hours * HOUR_MS) work(league);
      done();
    });
}

/**
 * Posts the coming make-ups. If that is refused, the organisers are told and the rest of the scheduled job
 * carries on.
 */
function postMakeupsOrTell(league: League, kind: JobKind): void {
  try {
    transact(league.db, () => postMakeups(league));
  } catch (error) {
    tellOrganisers(league, kind, error);
  }
}

function open({ league, due, done }: Occasion): void {
  const { timezone } = league.settings;
  const schedule = scheduleOf(league);
  const day = dayIn(timezone, due);
  const next = onOrAfter(day, usualWeekday(league) ?? weekdayOf(day));
  const begun =
    weekOn(league, next) || due >= instantOf(next, schedule.get("play")?.time ?? "18:00", timezone);
  const date = next === day && begun ? addDays(next, 7) : next;

  transact(league.db, () => {
    for (const week of weeksIn(league, "open"))
      if (week.date < today(league)) cancelWeek(league, week, ": it never had teams");
    if (
      date >= today(league) &&
      calendarOf(league)(date) &&
      !weekOn(league, date) &&
      weeksIn(league, "open").length === 0
    )
      openWeek(league, { date });
    postMakeupsOrTell(league, "open");
    endSeasonIfDue(league);
    done();
  });
}

async function pair({ league, due, done }: Occasion): Promise<void> {
  const [week] = weeksIn(league, "open");
  const soon =
    week && week.date >= today(league) && week.date < addDays(dayIn(league.settings.timezone, due), 7);
  postMakeupsOrTell(league, "pair");
  if (soon) await postTeams(league, week, {}, done);
  else done();
}

async function close({ league, due, done }: Occasion): Promise<void> {
  const weeks = weeksToClose(league, due);
  transact(league.db, () => {
    for (const week of weeks) {
      try {
        closeByClock(league, week, due);
      } catch (error) {
        tellOrganisers(league, "close", error);
      }
    }
    endSeasonIfDue(league);
    done();
  });
  for (const week of weeks) await noteGaps(league, week);
}

/**
 * Ends the season if its last day has been played. Only a season with a last day set by an organiser ends by
 * itself, since any other may yet get more fixtures.
 */
function endSeasonIfDue(league: League): void {
  if (currentSeason(league).lastDay !== null && isReadyToEnd(league)) endSeason(league);
}

function postStandings(league: League): void {
  const last = weeksIn(league, "closed").at(-1);
  const { id, endedOn } = currentSeason(league);
  if (last?.seasonId === id && endedOn === null) announce(league, "standings", last);
}

/**
 * Tells the organisers that a scheduled job was refused, and why. Any error that is not a refusal is thrown
 * again.
 */
export function tellOrganisers(league: League, kind: JobKind, error: unknown): void {
  if (!(error instanceof Refusal)) throw error;
  notify(league, {
    to: "organisers",
    text: `The scheduled ${kind} did not happen. ${error.message}`,
    example: error.example,
  });
}

export const WEEKLY_JOBS: Record<JobKind, (occasion: Occasion) => void | Promise<void>> = {
  open,
  pair,
  close,
  remind: unlessLaterThan(6, remind),
  standings: unlessLaterThan(48, postStandings),
  play: ({ done }) => done(),
};
