// Moves a week to another course, tee or nine than the one that it was opened for.

import { showDate } from "../../base/dates.js";
import { fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { count, list } from "../../base/words.js";
import { updateRows } from "../../db/rows.js";
import { entries } from "../../db/schema/index.js";
import { marksOf } from "../../golf/card.js";
import { layoutOf, type Stretch } from "../../golf/course.js";
import { strokeRules } from "../../golf/rules.js";
import { baselineOf } from "../../golf/strokes.js";
import { type Course, type CourseTee, findTee, teeById, usualTee } from "../courses/finding.js";
import { storedRounds } from "../handicaps/records.js";
import type { League } from "../league.js";
import { teesAt, type Venue } from "../pairing/draft-entries.js";
import { updateTeamStrokes } from "../pairing/team-strokes.js";
import { fieldOf, type ScoredEntry } from "../week/entries.js";
import { hasTeams, type PairedWeek, updateWeek, type Week } from "../week/finding.js";

function sameName(course: Course, { name }: CourseTee): CourseTee | undefined {
  return course.find((tee) => fold(tee.name) === fold(name));
}

/**
 * Works out the tee and holes that a week moves to. Whatever `to` leaves out stays as close to the week's
 * present choice as the course allows.
 */
export function venueFor(
  league: League,
  week: Week,
  to: { course?: Course; tee?: string; stretch?: Stretch },
): Venue {
  const course = to.course ?? teesAt(league, week);
  const tee = to.tee ? findTee(course, to.tee) : (sameName(course, teeById(league, week.teeId)) ?? course[0]);
  const stretch = to.stretch ?? week.stretch;
  if (stretch !== "back" || tee.pars.length === 18) return { teeId: tee.id, stretch };
  if (to.stretch) throw new Refusal(`${tee.course} has only nine holes.`, "help week move");
  return { teeId: tee.id, stretch: "front" };
}

/** Names a tee and its holes, as in "Pine Hills (White), back nine". */
export function showHolesOf(league: League, { teeId, stretch }: Venue): string {
  const { course, name, pars } = teeById(league, teeId);
  const holes = stretch === "both" ? "18 holes" : pars.length === 9 ? "9 holes" : `${stretch} nine`;
  return `${course} (${name}), ${holes}`;
}

/**
 * Moves a week to another tee or other holes. A paired week keeps its teams, rules and indexes, and its
 * winning chances are worked out again when its post is next rendered.
 */
export function changeVenue(league: League, week: Week, { teeId, stretch }: Venue): Week {
  const venue = { teeId, stretch };
  if (!hasTeams(week)) return updateWeek(league, week, venue);
  const field = fieldOf(league, week);
  requireScoresStay(league, week, venue, field);
  const course = teesAt(league, venue);
  const moved = field.map((golfer) => {
    const tee = teeAfterMove(league, week, course, golfer);
    updateRows(league.db, entries, { id: golfer.id }, { teeId: tee.id });
    return { teeId: tee.id, index: golfer.index, layout: layoutOf(tee, stretch) };
  });
  const measured = moved.length > 0 ? moved : [{ index: 0, layout: layoutOf(course[0], stretch) }];
  const terms = {
    ...week.terms,
    layouts: Object.fromEntries(moved.map((draft) => [draft.teeId, draft.layout])),
    datum: baselineOf(strokeRules(week.terms.settings), measured),
    chances: null,
  };
  return updateTeamStrokes(league, updateWeek(league, week, { ...venue, terms, counted: null }));
}

/**
 * Chooses a player's tee after the week has moved. Players who were on the week's default tee move to the new
 * default, unless the old one is set as their own. Others keep their tee where the course has it.
 */
function teeAfterMove(league: League, week: Week, course: Course, { teeId, player }: ScoredEntry): CourseTee {
  const [home] = course;
  const before = teeById(league, teeId);
  const followed = teeId === week.teeId;
  if (before.course === home.course) {
    const keeps = !followed || fold(player.tee ?? "") === fold(before.name);
    return (keeps && sameName(course, before)) || home;
  }
  const kept = followed ? undefined : sameName(course, before);
  return kept ?? usualTee(course, player, storedRounds(league, player)) ?? home;
}

/** Refuses a move to other holes if any score has been posted for a hole that would no longer be played. */
function requireScoresStay(
  league: League,
  week: PairedWeek,
  venue: Venue,
  field: readonly ScoredEntry[],
): void {
  const tee = teeById(league, venue.teeId);
  const sameCourse = tee.course === teeById(league, week.teeId).course;
  const holes = new Set(sameCourse ? layoutOf(tee, venue.stretch).holes.map(({ number }) => number) : []);
  const names = field
    .filter(({ card }) => marksOf(card).some(({ hole }) => !holes.has(hole)))
    .map(({ player }) => player.name);
  if (names.length === 0) return;
  const who = names.length > 4 ? count(names.length, "player") : list(names);
  throw new Refusal(
    `Scores for ${showDate(week.date)} are in from ${who}, on holes that would no longer be played. If they were for the new holes, clear those cards, move the week, and post them again.`,
    `score scores:clear player:"${names[0]}" date:${week.date}`,
  );
}
