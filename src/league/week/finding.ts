// Finds a league's weeks, and decides which week a command means when it names none.

import { and, desc, eq, ne, sql } from "drizzle-orm";
import { type IsoDate, showDate } from "../../base/dates.js";
import { type Answer, Question, Refusal } from "../../base/refusal.js";
import { list } from "../../base/words.js";
import { perDatabase } from "../../db/db.js";
import { findRow, findRows, updateRows } from "../../db/rows.js";
import { type Terms, weeks } from "../../db/schema/index.js";
import { gamesIn, KINDS } from "../../golf/games/index.js";
import { totalsDecide } from "../../golf/rules.js";
import { type League, today } from "../league.js";
import { hasStarted } from "./cards.js";

export type Week = typeof weeks.$inferSelect;

/** A week that has teams. It may since have been closed or cancelled. */
export type PairedWeek = Week & { terms: Terms };

export function hasTeams(week: Week): week is PairedWeek {
  return week.terms !== null;
}

/** Whether there is such a week, and it is neither closed nor cancelled. */
export function isUnderWay(week: Week | undefined): boolean {
  return week?.state === "open" || week?.state === "paired";
}

const queries = perDatabase((db) => {
  const ours = eq(weeks.leagueId, sql.placeholder("league"));
  return {
    inStates: db
      .select()
      .from(weeks)
      .where(and(ours, sql`instr(${sql.placeholder("states")}, ${weeks.state})`))
      .orderBy(weeks.date, weeks.id)
      .prepare(),

    latest: db
      .select()
      .from(weeks)
      .where(and(ours, ne(weeks.state, "cancelled")))
      .orderBy(desc(weeks.date))
      .prepare(),
  };
});

export function weekById(league: League, id: number): Week {
  const week = findRow(league.db, weeks, { leagueId: league.id, id });
  if (!week) throw new Error(`Week ${id} is not in league ${league.id}`);
  return week;
}

/** Reads a week afresh, and refuses if it has no teams. */
export function pairedWeekById(league: League, id: number): PairedWeek {
  return requireTeams(league, weekById(league, id));
}

export function latestWeek(league: League): Week | undefined {
  return queries(league.db).latest.get({ league: league.id });
}

/** The weeks that are in any of these states, oldest first. */
export function weeksIn({ db, id }: League, ...states: Week["state"][]): Week[] {
  return queries(db).inStates.all({ league: id, states: states.join() });
}

/**
 * Returns the week on a date. A date has at most one week that is not cancelled. If it has only cancelled
 * weeks, one with scores is preferred.
 */
export function weekOn(league: League, date: IsoDate): Week | undefined {
  const found = findRows(league.db, weeks, { leagueId: league.id, date }, "id");
  return (
    found.find(({ state }) => state !== "cancelled") ??
    found.findLast((week) => hasStarted(league, week)) ??
    found.at(-1)
  );
}

export function updateWeek<W extends Week>({ db }: League, week: W, changes: Partial<W>): W {
  updateRows(db, weeks, { id: week.id }, changes);
  return { ...week, ...changes };
}

/**
 * Changes some of the terms that were stored when a week was paired, such as its settings or line-ups. The
 * rest are read afresh and kept.
 */
export function updateTerms(league: League, { id }: Week, changes: Partial<Terms>): PairedWeek {
  const week = pairedWeekById(league, id);
  return updateWeek(league, week, { terms: { ...week.terms, ...changes } });
}

/** Returns the week that a sign-in or sign-out applies to: the open week, or else the latest paired week. */
export function signupWeek(league: League): Week {
  const paired = weeksIn(league, "paired");
  const week = weeksIn(league, "open").at(0) ?? paired.findLast((one) => !isMakeup(one)) ?? paired.at(-1);
  if (!week) throw new Refusal("No week is open for sign-up. An organiser opens one.", "week open");
  return week;
}

/**
 * Returns the week that "move" or "cancel" means: the earliest with no scores yet, or else the one being
 * played. If both are likely, it asks which.
 */
export function weekToCallOff(league: League, again: Again): Week {
  const next = weeksIn(league, "open", "paired").find((one) => !hasStarted(league, one));
  const inPlay = weekInPlay(league);
  if (next && inPlay?.date === today(league) && hasStarted(league, inPlay))
    throw whichWeek([inPlay, next], again);
  const week = next ?? inPlay;
  if (!week) throw new Refusal("No week is under way.", "week open");
  return week;
}

/** Builds the button that runs the same command again for a chosen date. */
type Again = (date: IsoDate) => Omit<Answer, "label">;

export function whichWeek(candidates: readonly Week[], again: Again): Question {
  const answers = candidates.map(({ date }) => ({ label: showDate(date), ...again(date) }));
  const days = answers.map(({ label }) => label);
  return new Question(`Which week: ${list(days, "or")}?`, answers);
}

/**
 * Returns the week being played: the latest paired week whose day has come, or else the next paired week. A
 * reopened week is the last resort.
 */
export function weekInPlay(league: League): PairedWeek | undefined {
  const paired = weeksIn(league, "paired").filter(hasTeams);
  const fresh = paired.filter(({ reopenedAt }) => reopenedAt === null);
  return fresh.findLast(({ date }) => date <= today(league)) ?? fresh[0] ?? paired.at(-1);
}

/**
 * Returns the week that an organiser is most likely working on: the week most recently reopened, or else the
 * week being played.
 */
export function organisersWeek(league: League): PairedWeek | undefined {
  const reopened = weeksIn(league, "paired")
    .filter(hasTeams)
    .filter(({ reopenedAt }) => reopenedAt !== null);
  const latest = reopened.sort((a, b) => (a.reopenedAt ?? 0) - (b.reopenedAt ?? 0)).at(-1);
  const inPlay = weekInPlay(league);
  if (latest && inPlay?.reopenedAt === null && inPlay.date === today(league) && hasStarted(league, inPlay)) {
    throw new Refusal(
      `Two weeks are taking scores. Add date:${inPlay.date} for today's, or date:${latest.date} for the reopened one.`,
    );
  }
  return latest ?? inPlay;
}

/** The week that someone's scores are for, unless they name another. */
export function weekToScore(league: League, { organiser }: { organiser: boolean }): PairedWeek | undefined {
  return organiser ? organisersWeek(league) : weekInPlay(league);
}

/** Returns the week that a command shows by default: the one being played, or else the last closed week. */
export function weekToShow(league: League): Week | undefined {
  return weekInPlay(league) ?? weeksIn(league, "closed").at(-1);
}

/**
 * Returns the week that a member most likely means: the one being played or coming next, or else the last
 * closed week.
 */
export function weekAhead(league: League): Week | undefined {
  const inPlay = weekInPlay(league);
  return inPlay && inPlay.date >= today(league) ? inPlay : (weeksIn(league, "open")[0] ?? weekToShow(league));
}

/**
 * Returns the week if it has teams. Otherwise refuses, and names the command that an organiser should run
 * next.
 */
export function requireTeams(league: League, week: Week | undefined): PairedWeek {
  if (week && hasTeams(week)) return week;
  const waiting = week ?? weeksIn(league, "open").at(0);
  if (waiting?.state === "cancelled")
    throw new Refusal(`${showDate(waiting.date)} was cancelled before it had teams.`);
  if (waiting)
    throw new Refusal(
      `The teams for ${showDate(waiting.date)} are not out yet. An organiser draws them.`,
      "week pair",
    );
  const last = weeksIn(league, "closed").at(-1);
  if (last)
    throw new Refusal(
      `${showDate(last.date)} is closed, and no week is being played. An organiser can reopen it.`,
      "week reopen",
    );
  throw new Refusal("No week is being played. An organiser opens one.", "week open");
}

/** Refuses a week that is closed or cancelled. */
export function requireNotClosedOrCancelled({ state, date }: Week): void {
  if (state === "closed" || state === "cancelled") {
    throw new Refusal(
      `${showDate(date)} is ${state}. An organiser can reopen it.`,
      `week reopen date:${date}`,
    );
  }
}

/** Whether all the week's matches were moved from other nights. */
export function isMakeup({ terms }: Week): boolean {
  return terms?.fixtures?.every(({ due }) => due !== null) ?? false;
}

/**
 * Whether players may post just a total this week, which is so when no result or side game needs hole-by-hole
 * scores.
 */
export function takesTotals({ terms }: PairedWeek): boolean {
  // A side game that needs hole scores rules out posting a total only if everyone is entered in it.
  const needsHoles = gamesIn(terms).some(
    ({ kind, rules }) => rules.entry === "all" && kind !== "claim" && (KINDS[kind].needsHoles || rules.holes),
  );
  return !needsHoles && totalsDecide(terms.settings, terms.fixtures !== undefined);
}
