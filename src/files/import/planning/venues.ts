// Works out where a file's round was played: from one of the league's tees, or at an away course that is known only
// by its rating.

import { groupBy } from "../../../base/lists.js";
import { didYouMean, fold, named } from "../../../base/names.js";
import { quote } from "../../../base/words.js";
import { layoutOf, type Rating, type Stretch, type Tee } from "../../../golf/course.js";
import { type Course, type CourseTee, findTee, usualTee } from "../../../league/courses/finding.js";
import type { Player } from "../../../league/people/roster.js";
import { cached } from "../../sheets/sheet.js";
import type { Ask } from "../reading/answers.js";
import type { Hints, PartialTee, SourceRound } from "../reading/source.js";
import { isNew } from "./match-players.js";
import { courseKey, fitsCard, type KnownTees } from "./match-tees.js";
import { Unanswered, venueQuestions } from "./venue-questions.js";

const NO_TEE = "The course has several tees, and nothing says which was played.";

export interface PlayedAt {
  /** The league's tee, or null for an away round. */
  tee: CourseTee | null;
  course: string | null;
  /** The rating in the round's own row, or else on a card in the file. */
  rating: Rating | null;
}

/** Finds the tees that a loosely written name means, so that "Whites" and "white tees." both find White. */
function teesLike(name: string, tees: readonly CourseTee[]): CourseTee[] {
  return named(fold(name).replace(/( tees?|s)?\.?$/, ""), tees, (tee) => tee.name);
}

/**
 * Makes a function that spells a roster's tee as the league's courses do. While the league has no course, any name
 * is kept.
 */
export function teeNamer(tees: readonly CourseTee[], notes: Set<string>): (name: string) => string {
  const byName = new Map(tees.map((tee) => [fold(tee.name), tee]));
  return (name) => {
    if (byName.size === 0 || byName.has(fold(name))) return name;
    const [tee, another] = teesLike(name, [...byName.values()]);
    if (tee && !another) return tee.name;
    notes.add(`No course has a ${quote(name)} tee, so its players go off their usual one.`);
    return name;
  };
}

/**
 * Says whether a rating is a tee's own. It may be out by half a tenth, as half of an 18-hole rating is rounded
 * either way.
 */
export function isRatedAs(tee: Tee, stretch: Stretch, { rating, slope }: Rating): boolean {
  const own = layoutOf(tee, stretch);
  return own.slope === slope && Math.abs(own.rating - rating) <= 0.5;
}

function teeRated(tees: readonly CourseTee[], { stretch, rating }: SourceRound): CourseTee | undefined {
  return stretch && rating ? tees.find((tee) => isRatedAs(tee, stretch, rating)) : undefined;
}

/**
 * Makes the finder of where rounds were played. `played` lists a player's rounds, oldest first, and assumptions are
 * added to `notes`.
 */
export function venueFinder(
  { courses, partial }: KnownTees,
  played: (player: Player) => readonly { teeId: number | null }[],
  hints: Hints,
  notes: Set<string>,
): { venueOf(round: SourceRound, player: Player): PlayedAt; asks(): Ask[] } {
  const offered = [...courses.values()].filter((course) => course.some(({ removed }) => !removed));
  const questions = venueQuestions(offered, hints, notes);
  const nameOf = ([tee]: Course): string => tee.course;
  const cards = groupBy(partial, ({ course }) => courseKey(course ?? ""));
  const byKey = new Map(offered.map((course) => [courseKey(nameOf(course)), course]));
  const unnamedCards = partial.filter(({ course }) => course === null);
  const fitting = offered.filter((course) => unnamedCards.every((card) => fitsCard(course, card)));
  const coursesLike = cached((name: string): Course[] => {
    const same = byKey.get(courseKey(name));
    return same ? [same] : named(name, offered, nameOf);
  });

  /**
   * Returns the round's course name without the name of its nine, so that "Pine Hills Back" becomes "Pine
   * Hills" for a back nine.
   */
  function withoutSide({ course, stretch }: SourceRound): string {
    const [, name, side] = /^(.+?)\W+(front|back)(?: 9| nine)?\W*$/i.exec(course ?? "") ?? [];
    return (side?.toLowerCase() === stretch ? name : course) ?? "";
  }

  function courseOf(round: SourceRound): Course | undefined {
    const exact = round.course === null ? undefined : courses.get(fold(round.course));
    if (exact) return exact;
    const meant = round.course === null ? undefined : questions.courseMeant(round.course);
    const likely = meant ? [meant] : round.course === null ? fitting : coursesLike(withoutSide(round));
    // A round whose rating matches none of a course's tees was played at another course.
    const [course, another] = round.rating ? likely.filter((tees) => teeRated(tees, round)) : likely;
    if (!course || another) return undefined;
    const subject = round.course === null ? "Rounds that name no course are" : `${quote(round.course)} is`;
    notes.add(`${subject} taken to be ${round.course === null ? "at " : ""}${nameOf(course)}.`);
    return course;
  }

  function teeOf(course: Course, round: SourceRound, player: Player): CourseTee | undefined {
    const current = course.filter(({ removed }) => !removed);
    if (round.tee !== null) {
      const wanted = fold(round.tee);
      const exact = course.find(({ name }) => fold(name) === wanted);
      if (exact) return exact;
      const like = teesLike(round.tee, current);
      return round.rating ? teeRated(like, round) : like.length === 1 ? like[0] : undefined;
    }
    const usual = usualTee(current, player, played(player));
    const first = current[0] ?? course[0];
    const rated = teeRated([usual ?? first, ...current], round);
    // A round with its own rating needs a tee only if its card has not been adjusted, for the pars that cap its
    // holes.
    if (rated || (round.rating && (!round.card || round.adjusted !== null))) return rated;
    if (current.length < 2) return first;
    if (usual) notes.add("Rounds that name no tee are put on the player's usual one.");
    // If the league has the course, its first tee is assumed. If the course comes from the file, the
    // organiser is asked, since the file's order says nothing of which tee is played.
    const tee = usual ?? questions.teeAmong(nameOf(course), current, isNew(first) ? undefined : first);
    if (!tee) throw new Unanswered(NO_TEE);
    return tee;
  }

  /** Returns the rating that a card in the file gives for the round's holes. */
  function cardRating({ course, tee, stretch }: SourceRound, player: Player): Rating | null {
    const ratingOn = (card: PartialTee): Rating | null =>
      card[stretch ?? "both"] ?? card.both ?? (stretch ? null : card.front);
    const own = (cards.get(courseKey(course ?? "")) ?? []).filter(ratingOn);
    const called = (name: string | null) => own.find((card) => fold(card.name ?? "") === fold(name ?? ""));
    const card =
      tee !== null || own.length < 2
        ? (called(tee) ?? (tee === null ? own[0] : called(null)))
        : (called(player.tee) ?? questions.teeAmong(course, own));
    if (!card && tee === null && own.length > 1) throw new Unanswered(NO_TEE);
    return card ? ratingOn(card) : null;
  }

  function whyUnknown({ course }: SourceRound): string {
    if (course !== null) {
      const hint = didYouMean(course, offered.slice(0, 100).map(nameOf));
      const cause =
        coursesLike(course).length > 1 ? "could be several courses" : "is not one of the league's courses";
      return `${quote(course)} ${cause}, and the row has no rating and slope.${hint}`;
    }
    if (offered.length === 0)
      return "The row has no rating and slope, and the league has no course. Add the course first.";
    const cause =
      fitting.length === 0 ? "the file's pars fit none of the league's" : "the league has several";
    return `The row names no course, and ${cause}. Give the course option${fitting.length === 0 ? ", or nine:back if holes 1 to 9 stand for the back" : ""}.`;
  }

  for (const card of partial) {
    const course = courses.get(fold(card.course ?? ""));
    if (course && !fitsCard(course, card)) {
      notes.add(
        `The file's pars are not those of ${nameOf(course)}, and the league's are used. Check the course and the nine.`,
      );
    }
  }

  function venueOf(round: SourceRound, player: Player): PlayedAt {
    const course = courseOf(round);
    const tee = course && teeOf(course, round, player);
    if (tee) return { tee, course: tee.course, rating: round.rating };
    const rating =
      round.rating ??
      cardRating(round, player) ??
      (course ? null : questions.ratingOf(round.course, round.tee));
    if (rating) return { tee: null, course: course ? nameOf(course) : round.course, rating };
    if (!course) throw new Unanswered(whyUnknown(round));
    return { tee: findTee(course, round.tee ?? ""), course: nameOf(course), rating: null };
  }

  return { venueOf, asks: questions.asks };
}
