// The league's courses and tees, and finding them by name.

import type { IsoDate } from "../../base/dates.js";
import { groupBy, lookupBy, namesOf } from "../../base/lists.js";
import { didYouMean, fold, named } from "../../base/names.js";
import { cachedIn } from "../../base/once.js";
import { Refusal } from "../../base/refusal.js";
import { list, quote } from "../../base/words.js";
import { findRows } from "../../db/rows.js";
import { tees } from "../../db/schema/index.js";
import type { League } from "../league.js";

export type CourseTee = typeof tees.$inferSelect;

/** A course is the tees that share its name, the first added first. */
export type Course = [CourseTee, ...CourseTee[]];

export const ADD_COURSE =
  'course add name:"Pine Hills" tee:White rating:70.4 slope:128 pars:"4 5 3 4 4 4 4 3 5 4 4 3 5 4 4 3 5 4" indexes:"7 3 17 1 11 5 15 13 9 8 4 18 2 12 6 16 10 14"';

/** All the league's tees, including removed tees, since old rounds were played from them. */
export function teesOf({ db, id }: League): CourseTee[] {
  return findRows(db, tees, { leagueId: id }, "id");
}

export function teeById(league: League, id: number): CourseTee {
  return lookupBy(teesOf(league), (tee) => tee.id)(id);
}

const earlierTees = new WeakMap<object, CourseTee>();

/** The tee as it was rated on a date. Each rating always gives the same object, since `layoutOf` caches by object. */
export function teeOn(tee: CourseTee, date: IsoDate): CourseTee {
  const card = tee.earlier.find(({ until }) => date < until);
  if (!card) return tee;
  return cachedIn(earlierTees, card, () => ({ ...tee, ...card }));
}

export function coursesOf(league: League): Course[] {
  const offered = teesOf(league).filter(({ removed }) => !removed);
  return [...groupBy(offered, ({ course }) => course).values()];
}

export function matchCourse(courses: readonly Course[], typed: string): Course | undefined {
  const found = named(typed, courses, ([tee]) => tee.course);
  const names = found.slice(0, 6).map(([tee]) => tee.course);
  if (found.length > 1) throw new Refusal(`Which course: ${list(names, "or")}?`);
  return found[0];
}

export function findCourse(courses: readonly Course[], typed: string): Course {
  const course = matchCourse(courses, typed);
  if (!course) throw new Refusal(noSuchCourse(courses, typed));
  return course;
}

export function noSuchCourse(courses: readonly Course[], typed: string): string {
  const names = courses.map(([tee]) => tee.course);
  const known = names.length > 0 && names.length <= 5 ? ` The league has ${list(names)}.` : "";
  return `There is no course ${quote(typed)}.${didYouMean(typed, names) || known}`;
}

export function findTee(course: Course, typed: string): CourseTee {
  const [tee, another] = named(typed, course, ({ name }) => name);
  if (tee && !another) return tee;
  const names = namesOf(course);
  const cause = tee ? `${quote(typed)} could be several tees` : `There is no ${quote(typed)} tee`;
  throw new Refusal(
    `${cause} at ${course[0].course}.${(!tee && didYouMean(typed, names)) || ` It has ${list(names)}.`}`,
  );
}

/** The names of the tees that the league offers, each once. */
export function teeNamesOf(league: League): string[] {
  return [...new Set(namesOf(coursesOf(league).flat()))];
}

/**
 * Finds a typed tee name as a course of the league spells it, or refuses it. Any name is accepted while the
 * league has no courses.
 */
export function findTeeName(league: League, typed: string): string {
  const names = teeNamesOf(league);
  const name = names.find((known) => fold(known) === fold(typed));
  if (name || names.length === 0) return name ?? typed;
  throw new Refusal(
    `No course has a ${quote(typed)} tee.${didYouMean(typed, names) || ` The league has ${list(names.slice(0, 10))}.`}`,
  );
}

/**
 * The player's chosen tee if the course has it, or else the tee that they last played there. `played` runs
 * oldest first.
 */
export function usualTee(
  course: readonly CourseTee[],
  player: { tee: string | null },
  played: readonly { teeId: number | null }[],
): CourseTee | undefined {
  const last = played.findLast(({ teeId }) => course.some(({ id }) => id === teeId));
  return (
    course.find(({ name }) => player.tee !== null && fold(name) === fold(player.tee)) ??
    course.find(({ id }) => id === last?.teeId)
  );
}
