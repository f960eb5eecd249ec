// Opening weeks, moving them and calling them off.
import { addDays, type IsoDate, onOrAfter, showDate } from "../base/dates.js";
import { Refusal } from "../base/refusal.js";
import { weekdayOf } from "../base/times.js";
import { transact } from "../db/db.js";
import { weeks } from "../db/schema/index.js";
import { type Stretch, wholeCourse } from "../golf/course.js";
import { ADD_COURSE, type Course, type CourseTee, coursesOf, findTee } from "./courses.js";
import type { Venue } from "./entrants.js";
import { type League, today } from "./league.js";
import { announce, notify, refresh, refreshSeason, refreshTeams } from "./posts.js";
import { roster } from "./roster.js";
import { rearmClose, scheduleOf } from "./schedule.js";
import { currentSeason } from "./seasons.js";
import { signIn, signupsOf } from "./signups.js";
import { changeVenue, showHolesOf } from "./venue-change.js";
import { hasTeams, latestWeek, requireLive, updateWeek, type Week, weekOn, weeksIn } from "./weeks.js";

export interface WeekPlan {
  date?: IsoDate;
  course?: Course;
  tee?: string;
  stretch?: Stretch;
}

/** What is not given follows last week, with the other nine. */
export function openWeek(league: League, plan: WeekPlan): Week {
  return transact(league.db, () => {
    requireNoneOpen(league);
    const last = latestWeek(league);
    const date =
      plan.date ??
      nextDayOfPlay(league, last && last.date >= today(league) ? addDays(last.date, 1) : today(league));
    requireFree(league, date);
    const tee = teeFor(league, plan, last);
    const stretch = plan.stretch ?? stretchAfter(tee, last);
    if (stretch === "back" && tee.pars.length === 9)
      throw new Refusal(`${tee.course} has only nine holes.`, "week open");

    const row = { leagueId: league.id, seasonId: currentSeason(league).id, date, teeId: tee.id, stretch };
    const week = league.db
      .insert(weeks)
      .values({ ...row, state: "open" })
      .returning()
      .get();
    announce(league, "signup", week);
    rearmClose(league);
    for (const player of roster(league).filter(({ regular }) => regular))
      signIn(league, week, player, { organiser: true });
    return week;
  });
}

/** The schedule's day of play, else last week's weekday, else `from` itself. */
export function nextDayOfPlay(league: League, from: IsoDate): IsoDate {
  const last = latestWeek(league);
  return onOrAfter(from, scheduleOf(league).get("play")?.weekday ?? weekdayOf(last?.date ?? from));
}

function teeFor(league: League, plan: WeekPlan, last: Week | undefined): CourseTee {
  const courses = coursesOf(league);
  const wasPlayed = ({ id }: CourseTee): boolean => id === last?.teeId;
  const course = plan.course ?? courses.find((tees) => tees.some(wasPlayed)) ?? courses[0];
  if (!course) throw new Refusal("A week needs a course. Add one from its scorecard first.", ADD_COURSE);
  return plan.tee === undefined ? (course.find(wasPlayed) ?? course[0]) : findTee(course, plan.tee);
}

function stretchAfter(tee: CourseTee, last: Week | undefined): Stretch {
  if (!last) return wholeCourse(tee);
  if (tee.pars.length === 9) return last.teeId === tee.id ? last.stretch : "front";
  return last.stretch === "both" ? "both" : last.stretch === "front" ? "back" : "front";
}

function requireNoneOpen(league: League): void {
  const [open] = weeksIn(league, "open");
  if (open)
    throw new Refusal(
      `Sign-up for ${showDate(open.date)} is open already. Pair, move or cancel it first.`,
      "week pair",
    );
}

function requireFree(league: League, date: IsoDate): void {
  const taken = weekOn(league, date);
  if (taken && taken.state !== "cancelled")
    throw new Refusal(`There is a week on ${showDate(date, true)} already.`);
}

export interface Move {
  date?: IsoDate;
  teetime?: string;
  venue?: Venue;
}

/** Sign-ups and teams move with it, and so do scores, to another day but never to other holes. */
export function moveWeek(league: League, week: Week, to: Move): Week {
  const { date = week.date, teetime, venue = week } = to;
  const elsewhere = venue.teeId !== week.teeId || venue.stretch !== week.stretch;
  return transact(league.db, () => {
    requireLive(week);
    if (date !== week.date) requireFree(league, date);
    else if (teetime === undefined && !elsewhere) {
      const where = to.venue ? `at ${showHolesOf(league, week)}` : `on ${showDate(date)}`;
      throw new Refusal(`The week is ${where} already.`);
    }
    if (teetime !== undefined && !hasTeams(week)) {
      throw new Refusal(
        "Until the teams are out, the first tee time is a setting.",
        `settings teetime:${teetime}`,
      );
    }
    const placed = elsewhere ? changeVenue(league, week, venue) : week;
    const terms = placed.terms && {
      ...placed.terms,
      settings: { ...placed.terms.settings, ...(teetime && { teetime }) },
      own: { ...placed.terms.own, ...(teetime && { teetime }) },
    };
    const moved = updateWeek(league, placed, { date, terms });
    rearmClose(league);
    const day = date === week.date ? "" : `Golf on ${showDate(week.date)} has moved to ${showDate(date)}.`;
    const time = teetime ? `The first tee time on ${showDate(date)} is now ${teetime}.` : "";
    const place = elsewhere ? `Golf on ${showDate(date)} is now at ${showHolesOf(league, moved)}.` : "";
    const strokes = elsewhere && terms ? "The teams stay, and strokes have been worked out again." : "";
    tellField(league, moved, [day, place, strokes, time].filter(Boolean).join(" "));
    return moved;
  });
}

/** It leaves the standings. Its scores are kept, in case it is reopened. */
export function cancelWeek(league: League, week: Week, why = ""): void {
  transact(league.db, () => {
    if (week.state === "cancelled") throw new Refusal(`${showDate(week.date)} is cancelled already.`);
    tellField(
      league,
      updateWeek(league, week, { state: "cancelled" }),
      `Golf on ${showDate(week.date)} is cancelled${why}.`,
    );
    refreshSeason(league, week.seasonId, week.date);
  });
}

/** A closed or cancelled week takes scores again, on the handicaps that it was paired with. */
export function reopenWeek(league: League, week: Week): Week {
  return transact(league.db, () => {
    if (week.state === "open" || week.state === "paired")
      throw new Refusal(`${showDate(week.date)} is not closed.`);
    if (week.state === "cancelled") requireFree(league, week.date);
    if (!hasTeams(week)) requireNoneOpen(league);
    const reopened = updateWeek(league, week, {
      state: hasTeams(week) ? "paired" : "open",
      reopenedAt: week.state === "closed" ? league.now : week.reopenedAt,
    });
    if (week.state === "cancelled") tellField(league, reopened, `Golf on ${showDate(week.date)} is back on.`);
    refreshTeams(league, week);
    refreshSeason(league, week.seasonId, week.date);
    return reopened;
  });
}

function tellField(league: League, week: Week, text: string): void {
  refresh(league, "signup", week);
  refreshTeams(league, week);
  const to = signupsOf(league, week).flatMap(({ answer, playerId }) => (answer === "out" ? [] : playerId));
  notify(league, { text, to });
}
