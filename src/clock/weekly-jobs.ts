// What each scheduled job does. A job calls `done` in the transaction of its work, so it runs exactly once.

import { addDays, dayIn, onOrAfter } from "../base/dates.js";
import { Refusal } from "../base/refusal.js";
import { instantOf } from "../base/times.js";
import { transact } from "../db/db.js";
import { postMakeups } from "../league/calendar/makeups.js";
import { cancelWeek } from "../league/calendar/moving.js";
import { isNightOff, nextDayOfPlay, openWeek } from "../league/calendar/opening.js";
import { remind } from "../league/calendar/reminders.js";
import { postTeams } from "../league/fixtures/pairing.js";
import { type League, today } from "../league/league.js";
import { announce, notify } from "../league/posts.js";
import { type JobKind, scheduleOf } from "../league/season/schedule.js";
import { currentSeason } from "../league/season/seasons.js";
import { latestWeek, weekOn, weeksIn } from "../league/week/finding.js";
import { closeByClock, weeksToClose } from "./closing.js";

export interface Occasion {
  league: League;
  /** When the job fell due, which after an outage is some time ago. */
  due: number;
  done(): void;
}

const HOUR_MS = 3_600_000;

/** Runs a job that is pointless once it is this late. */
function within(hours: number, work: (league: League) => void): (occasion: Occasion) => void {
  return ({ league, due, done }) =>
    transact(league.db, () => {
      if (league.now - due <= hours * HOUR_MS) work(league);
      done();
    });
}

/** A make-up that cannot be posted must not hold up the week itself. */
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
  // With no day of play and no earlier week, the day of closing is the best guess.
  const guess =
    schedule.has("play") || latestWeek(league) ? undefined : (schedule.get("close") ?? schedule.get("pair"));
  const next = guess ? onOrAfter(day, guess.weekday) : nextDayOfPlay(league, day);
  const begun =
    weekOn(league, next) || due >= instantOf(next, schedule.get("play")?.time ?? "18:00", timezone);
  const date = next === day && begun ? addDays(next, 7) : next;

  transact(league.db, () => {
    for (const week of weeksIn(league, "open"))
      if (week.date < today(league)) cancelWeek(league, week, ": it never had teams");
    if (
      date >= today(league) &&
      !isNightOff(league, date) &&
      !weekOn(league, date) &&
      weeksIn(league, "open").length === 0
    )
      openWeek(league, { date });
    postMakeupsOrTell(league, "open");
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

function close({ league, due, done }: Occasion): void {
  transact(league.db, () => {
    for (const week of weeksToClose(league, due)) {
      try {
        closeByClock(league, week, due);
      } catch (error) {
        tellOrganisers(league, "close", error);
      }
    }
    done();
  });
}

function postStandings(league: League): void {
  const last = weeksIn(league, "closed").at(-1);
  if (last?.seasonId === currentSeason(league).id) announce(league, "standings", last);
}

/** Passes on any error that is not a refusal. */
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
  remind: within(6, remind),
  standings: within(48, postStandings),
  play: ({ done }) => done(),
};
