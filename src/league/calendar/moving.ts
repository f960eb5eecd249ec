// Moves, cancels and reopens a week.

import { type IsoDate, showDate } from "../../base/dates.js";
import { Question, Refusal } from "../../base/refusal.js";
import { transact } from "../../db/db.js";
import { syncSignupWithSides } from "../attendance/expected.js";
import { signOut } from "../attendance/in-and-out.js";
import { plansFor } from "../attendance/plans.js";
import type { League } from "../league.js";
import { playerLookup } from "../people/roster.js";
import { notify, refresh, refreshSeason, refreshTeams } from "../posts.js";
import { moveNightRules } from "../season/night-rules.js";
import { type Fixture, nightOn, removeNight, saveNight } from "../season/nights.js";
import { rescheduleClose } from "../season/schedule.js";
import { currentSeason } from "../season/seasons.js";
import { segmentOn } from "../season/segments.js";
import { hasStarted } from "../week/cards.js";
import {
  hasTeams,
  requireNotClosedOrCancelled,
  updateWeek,
  type Week,
  weekById,
  weekOn,
} from "../week/finding.js";
import { signupsOf } from "../week/signups.js";
import { type Move, requireDateFree, requireNoneOpen } from "./opening.js";
import { changeVenue, showHolesOf } from "./other-holes.js";

/**
 * Moves a week to another day, tee time or set of holes, keeping its sign-ups and teams. Scores follow it to
 * another day, but a move that would drop scored holes is refused.
 */
export function moveWeek(league: League, week: Week, to: Move): Week {
  const { date = week.date, teetime, venue = week } = to;
  const elsewhere = venue.teeId !== week.teeId || venue.stretch !== week.stretch;
  return transact(league.db, () => {
    requireNotClosedOrCancelled(week);
    if (date !== week.date) requireDateFree(league, date);
    else if (teetime === undefined && !elsewhere) {
      const where = to.venue ? `at ${showHolesOf(league, week)}` : `on ${showDate(date)}`;
      throw new Refusal(`The week is ${where} already.`);
    }
    if (teetime !== undefined && !hasTeams(week)) {
      const dayOnly = { label: "Move the day only", command: "week move", values: { date, from: week.date } };
      throw new Question(
        "Until the teams are out, the first tee time is a setting.",
        date === week.date || elsewhere ? [] : [dayOnly],
        `settings teetime:${teetime}`,
      );
    }
    const placed = elsewhere ? changeVenue(league, week, venue) : week;
    const terms = placed.terms && {
      ...placed.terms,
      fixtures: placed.terms.fixtures && keepingSegment(league, placed.terms.fixtures, week.date, date),
      settings: { ...placed.terms.settings, ...(teetime && { teetime }) },
      own: { ...placed.terms.own, ...(teetime && { teetime }) },
    };
    const moved = updateWeek(league, placed, { date, terms });
    if (date !== week.date) moveNight(league, week.date, date);
    if (date !== week.date && !hasStarted(league, moved)) signOutThoseAway(league, moved);
    rescheduleClose(league);
    const day = date === week.date ? "" : `Golf on ${showDate(week.date)} has moved to ${showDate(date)}.`;
    const time = teetime ? `The first tee time on ${showDate(date)} is now ${teetime}.` : "";
    const place = elsewhere ? `Golf on ${showDate(date)} is now at ${showHolesOf(league, moved)}.` : "";
    const strokes = elsewhere && terms ? "The teams stay, and strokes have been worked out again." : "";
    tellPlayers(league, moved, [day, place, strokes, time].filter(Boolean).join(" "));
    return moved;
  });
}

/** Signs out of a moved week the players who had said in advance that they are away on its new date. */
function signOutThoseAway(league: League, { id, date }: Week): void {
  const playerOf = playerLookup(league);
  for (const { playerId, answer } of plansFor(league, date))
    if (answer === "out") signOut(league, weekById(league, id), playerOf(playerId), { organiser: true });
}

/**
 * Marks regular fixtures with their original date if they move into another segment of the season, so that
 * they still count in the original segment.
 */
function keepingSegment<F extends Pick<Fixture, "kind" | "due">>(
  league: League,
  fixtures: F[],
  from: IsoDate,
  to: IsoDate,
): F[] {
  const season = currentSeason(league);
  if (segmentOn(season, from) === segmentOn(season, to)) return fixtures;
  return fixtures.map((one) => (one.kind === "regular" ? { ...one, due: one.due ?? from } : one));
}

/**
 * Moves a night's fixtures and special rules to another date. The move is refused if that date has fixtures
 * of its own.
 */
export function moveNight(league: League, from: IsoDate, to: IsoDate): void {
  const night = nightOn(league, from);
  if (night && nightOn(league, to)) {
    throw new Refusal(
      `${showDate(to)} has fixtures of its own. Choose a free day, or put the rest of the season back a week.`,
      "help fixtures move",
    );
  }
  moveNightRules(league, new Map([[from, to]]));
  if (night) {
    removeNight(league, from);
    saveNight(league, { ...night, date: to }, keepingSegment(league, night.fixtures, from, to));
  }
  syncSignupWithSides(league);
}

/** Cancels a week, which takes it out of the standings. Its scores are kept in case it is reopened. */
export function cancelWeek(league: League, week: Week, why = ""): void {
  transact(league.db, () => {
    if (week.state === "cancelled") throw new Refusal(`${showDate(week.date)} is cancelled already.`);
    tellPlayers(
      league,
      updateWeek(league, week, { state: "cancelled" }),
      `Golf on ${showDate(week.date)} is cancelled${why}.`,
    );
    refreshSeason(league, week.seasonId, week.date);
  });
}

/**
 * Reopens a closed or cancelled week, so that it takes scores again on the handicaps that it was paired with.
 */
export function reopenWeek(league: League, week: Week): Week {
  return transact(league.db, () => {
    if (week.state === "open" || week.state === "paired")
      throw new Refusal(`${showDate(week.date)} is not closed.`);
    if (weekOn(league, week.date)?.id !== week.id) requireDateFree(league, week.date);
    if (week.state === "cancelled" && week.terms?.fixtures && !nightOn(league, week.date))
      throw new Refusal(
        `The fixtures of ${showDate(week.date)} have moved to another day, and are played there.`,
        "fixtures show",
      );
    if (!hasTeams(week)) requireNoneOpen(league);
    const reopened = updateWeek(league, week, {
      state: hasTeams(week) ? "paired" : "open",
      reopenedAt: week.state === "closed" ? league.now : week.reopenedAt,
    });
    if (week.state === "cancelled")
      tellPlayers(league, reopened, `Golf on ${showDate(week.date)} is back on.`);
    refreshTeams(league, week);
    refreshSeason(league, week.seasonId, week.date);
    return reopened;
  });
}

function tellPlayers(league: League, week: Week, text: string): void {
  refresh(league, "signup", week);
  refreshTeams(league, week);
  const to = signupsOf(league, week).flatMap(({ answer, playerId }) => (answer === "out" ? [] : playerId));
  notify(league, { text, to });
}
