// Finds a league's seasons, and starts the next one.

import { and, eq, ne } from "drizzle-orm";
import { addDays, type IsoDate } from "../../base/dates.js";
import { at, namesOf, range } from "../../base/lists.js";
import { didYouMean, fold, named } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { list, quote } from "../../base/words.js";
import { transact } from "../../db/db.js";
import { findRows, insertAndRead, updateRows } from "../../db/rows.js";
import { seasons, weeks } from "../../db/schema/index.js";
import { type SeasonScoring, seasonScoringOf } from "../../settings/settings.js";
import { type League, today } from "../league.js";
import { hasStarted } from "../week/cards.js";
import { type Night, nightsOf } from "./nights.js";

export type Season = typeof seasons.$inferSelect;

/** The league's seasons, oldest first. It always has at least one. */
export function seasonsOf({ db, id }: League): Season[] {
  return findRows(db, seasons, { leagueId: id }, "id");
}

export function currentSeason(league: League): Season {
  const all = seasonsOf(league);
  return at(all, all.length - 1);
}

export function updateSeason({ db }: League, season: Season, changes: Partial<Season>): Season {
  updateRows(db, seasons, { id: season.id }, changes);
  return { ...season, ...changes };
}

export function seasonOf(league: League, week: { seasonId: number }): Season {
  return seasonsOf(league).find(({ id }) => id === week.seasonId) ?? currentSeason(league);
}

export function scoringOf(league: League, season: Season): SeasonScoring {
  return season.scoring ?? league.settings;
}

export function findSeason(league: League, typed: string): Season {
  const all = seasonsOf(league);
  const season = named(typed, all, ({ name }) => name).at(-1);
  if (season) return season;
  const names = namesOf(all);
  throw new Refusal(
    `There is no season ${quote(typed)}.${didYouMean(typed, names) || ` There ${names.length > 1 ? "are" : "is"} ${list(names)}.`}`,
  );
}

/**
 * Starts a new season, and moves any unplayed weeks into it. If the current season has no played weeks, it is
 * only renamed.
 */
export function startSeason(league: League, wanted?: string): Season {
  const { db } = league;
  return transact(db, () => {
    const ending = currentSeason(league);
    const ofSeason = findRows(db, weeks, { leagueId: league.id, seasonId: ending.id });
    const unplayed = ofSeason.filter(
      (week) =>
        week.state !== "closed" &&
        week.reopenedAt === null &&
        !(week.state === "paired" && hasStarted(league, week)),
    );
    const used = unplayed.length < ofSeason.length;
    const taken = seasonsOf(league).flatMap(({ id, name }) => (used || id !== ending.id ? fold(name) : []));
    if (wanted && taken.includes(fold(wanted)))
      throw new Refusal(`There is a season ${quote(wanted)} already.`);
    const year = today(league).slice(0, 4);
    const numbered = range(2, taken.length + 3).map((n) => `${year} (${n})`);
    const name = wanted ?? [year, ...numbered].find((one) => !taken.includes(one)) ?? year;
    if (!used) return updateSeason(league, ending, { name });

    // A first day, last day or day off that was set for after the last played week carries over to the new
    // season.
    const played =
      ofSeason
        .filter((week) => !unplayed.includes(week))
        .map(({ date }) => date)
        .sort()
        .at(-1) ?? "";
    const ifAhead = (day: IsoDate | null) =>
      day && day > played && day >= today(league) && !ending.endedOn ? day : null;
    const calendar = {
      firstDay: ifAhead(ending.firstDay),
      lastDay: ifAhead(ending.lastDay),
      daysOff: ending.daysOff.filter((day) => day > played),
    };
    updateSeason(league, ending, { scoring: seasonScoringOf(scoringOf(league, ending)) });
    const season = insertAndRead(db, seasons, { leagueId: league.id, name, ...calendar });
    for (const { id } of unplayed) updateRows(db, weeks, { id }, { seasonId: season.id });
    return season;
  });
}

/**
 * Returns the date from which nights belong to the current season: 1 January of the year of its first week,
 * or the day after the previous season's last week if that is later.
 */
export function seasonStart(league: League): IsoDate {
  const { id } = currentSeason(league);
  const all = league.db
    .select({ date: weeks.date, seasonId: weeks.seasonId })
    .from(weeks)
    .where(and(eq(weeks.leagueId, league.id), ne(weeks.state, "cancelled")))
    .orderBy(weeks.date)
    .all();
  const newYear = `${(all.find(({ seasonId }) => seasonId === id)?.date ?? today(league)).slice(0, 4)}-01-01`;
  const before = all.findLast(({ seasonId }) => seasonId !== id)?.date;
  return before !== undefined && before >= newYear ? addDays(before, 1) : newYear;
}

/** Returns the nights of the fixture list that belong to the current season. */
export function seasonNights(league: League): Night[] {
  const all = nightsOf(league);
  const start = all.length > 0 ? seasonStart(league) : "";
  return all.filter(({ date }) => date >= start);
}

export function forgetDayOff(league: League, date: IsoDate): void {
  const season = currentSeason(league);
  updateSeason(league, season, { daysOff: season.daysOff.filter((day) => day !== date) });
}
