// Opens a new week, choosing its date, tee and holes where the organiser names none.

import { addDays, type IsoDate, onOrAfter, showDate } from "../../base/dates.js";
import { fold } from "../../base/names.js";
import { Question, Refusal } from "../../base/refusal.js";
import { weekdayOf } from "../../base/times.js";
import { transact } from "../../db/db.js";
import { insertAndRead } from "../../db/rows.js";
import { weeks } from "../../db/schema/index.js";
import { type Stretch, wholeCourse } from "../../golf/course.js";
import { formulaOf } from "../../golf/rules.js";
import { sidesDue, syncSignupWithSides } from "../attendance/expected.js";
import { signInRegulars } from "../attendance/in-and-out.js";
import { applyAdvanceAnswers } from "../attendance/plans.js";
import { offerEmptyPlaces } from "../attendance/subs.js";
import { ADD_COURSE, type Course, type CourseTee, coursesOf, findTee } from "../courses/finding.js";
import { fillNight } from "../fixtures/seeding.js";
import { type League, today } from "../league.js";
import type { Venue } from "../pairing/draft-entries.js";
import { announce } from "../posts.js";
import { comingDays, usualWeekday } from "../season/days-of-play.js";
import { isSetAside, nightRulesOf } from "../season/night-rules.js";
import { type Night, nightOn, nightsOf } from "../season/nights.js";
import { rescheduleClose } from "../season/schedule.js";
import { currentSeason } from "../season/seasons.js";
import { hasStarted } from "../week/cards.js";
import { latestWeek, type Week, weekOn, weeksIn } from "../week/finding.js";

export interface WeekPlan {
  date?: IsoDate;
  course?: Course;
  tee?: string;
  stretch?: Stretch;
}

/**
 * Opens a week and posts its sign-up. Whatever the plan leaves out is copied from the last week, except that
 * the front and back nines alternate.
 */
export function openWeek(league: League, plan: WeekPlan): Week {
  return transact(league.db, () => {
    requireNoneOpen(league);
    const date = plan.date ?? nextDayToOpen(league);
    const week = addWeek(league, { ...plan, date });
    announce(league, "signup", week);
    rescheduleClose(league);
    const night = nightOn(league, date);
    if (night) fillNight(league, night);
    if (!sidesDue(league, date)) signInRegulars(league, week);
    syncSignupWithSides(league);
    offerEmptyPlaces(league, week);
    return week;
  });
}

/** The nights of the fixture list that have no week yet, from today on. */
export function comingNights(league: League): Night[] {
  return nightsOf(league).filter(({ date }) => date >= today(league) && !weekOn(league, date));
}

/** Stores a new open week with the answers that were given for it in advance. Nothing is posted. */
export function addWeek(league: League, plan: WeekPlan & { date: IsoDate }): Week {
  const { date } = plan;
  const last = latestWeek(league);
  requireDateFree(league, date);
  const season = currentSeason(league);
  if (season.endedOn)
    throw new Question(`Season ${season.name} is over. Start the next one first.`, [
      { label: "Start a new season", command: "season new", values: {} },
      { label: "It is not over", command: "season end", values: { undo: "true" } },
    ]);
  const tee = teeFor(league, plan, last);
  const listed = nightOn(league, date)?.stretch;
  const stretch =
    plan.stretch ??
    (listed === "back" && tee.pars.length === 9 ? "front" : listed) ??
    stretchAfter(league, tee, last);
  if (stretch === "back" && tee.pars.length === 9)
    throw new Refusal(`${tee.course} has only nine holes.`, "week open");
  const row = { leagueId: league.id, seasonId: season.id, date, teeId: tee.id, stretch };
  const week = insertAndRead(league.db, weeks, { ...row, state: "open" });
  applyAdvanceAnswers(league, week);
  return week;
}

/**
 * Picks the date of the next week: the season's next planned day after the latest week, or else the league's
 * next usual weekday, or else today.
 */
function nextDayToOpen(league: League): IsoDate {
  const last = latestWeek(league)?.date ?? "";
  const from = last >= today(league) ? addDays(last, 1) : today(league);
  const planned = [
    ...comingNights(league).filter(({ kind }) => kind !== "makeup"),
    ...nightRulesOf(league).filter(
      (rules) => isSetAside(rules) && rules.date === comingDays(league).find((date) => date >= from),
    ),
  ];
  return (
    planned.map(({ date }) => date).sort()[0] ??
    comingDays(league).find((date) => date >= from && !nightOn(league, date)) ??
    onOrAfter(from, usualWeekday(league) ?? weekdayOf(from))
  );
}

function teeFor(league: League, plan: WeekPlan, last: Week | undefined): CourseTee {
  const courses = coursesOf(league);
  const wasPlayed = ({ id }: CourseTee): boolean => id === last?.teeId;
  const course = plan.course ?? courses.find((tees) => tees.some(wasPlayed)) ?? courses[0];
  if (!course) throw new Refusal("A week needs a course. Add one from its scorecard first.", ADD_COURSE);
  if (plan.tee !== undefined) return findTee(course, plan.tee);
  const isUsual = ({ name }: CourseTee): boolean => fold(name) === fold(league.settings.tees ?? "");
  return course.find(isUsual) ?? course.find(wasPlayed) ?? course[0];
}

function stretchAfter({ settings }: League, tee: CourseTee, last: Week | undefined): Stretch {
  if (settings.holes === 18) return "both";
  if (settings.holes === 9 && (last?.stretch ?? "both") === "both") return "front";
  if (!last) return formulaOf(settings)?.holes === 9 ? "front" : wholeCourse(tee);
  if (tee.pars.length === 9) return last.teeId === tee.id ? last.stretch : "front";
  return last.stretch === "both" ? "both" : last.stretch === "front" ? "back" : "front";
}

export function requireNoneOpen(league: League): void {
  const [open] = weeksIn(league, "open");
  if (open)
    throw new Refusal(
      `Sign-up for ${showDate(open.date)} is open already. Pair, move or cancel it first.`,
      "week pair",
    );
}

/**
 * Refuses a date that already has a week. A cancelled week with scores still blocks its date, since a new
 * week there would hide those scores.
 */
export function requireDateFree(league: League, date: IsoDate): void {
  const taken = weekOn(league, date);
  if (taken && taken.state !== "cancelled")
    throw new Refusal(`There is a week on ${showDate(date, true)} already.`);
  if (taken && hasStarted(league, taken))
    throw new Question(
      `${showDate(date)} has a cancelled week with scores. Reopen that week, or choose another day.`,
      [{ label: `Reopen ${showDate(date)}`, command: "week reopen", values: { date } }],
    );
}

export interface Move {
  date?: IsoDate;
  teetime?: string;
  venue?: Venue;
}
