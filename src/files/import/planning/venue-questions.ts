// Asks what a file does not say about where its rounds were played, and keeps track of the answers.
import { nearest } from "../../../base/names.js";
import { Refusal } from "../../../base/refusal.js";
import { quote } from "../../../base/words.js";
import { type Rating, showRating } from "../../../golf/course.js";
import type { Course } from "../../../league/courses/finding.js";
import { cached, listSome } from "../../sheets/sheet.js";
import { type Ask, answerKey } from "../reading/answers.js";
import type { Hints } from "../reading/source.js";
import { courseKey } from "./match-tees.js";

/** Thrown for a row of a file that cannot be imported until the organiser answers a question. */
export class Unanswered extends Refusal {}

/** The name that a form shows for the course of rounds that name none. */
const UNNAMED = "The course";
const MOST_CHOICES = 6;
const MOST_TEE_QUESTIONS = 2;
/** A form has room to ask for this many courses' ratings. */
const MOST_RATINGS = 40;

export interface VenueQuestions {
  /** Returns the league's course that the organiser has said a name means. */
  courseMeant(name: string): Course | undefined;
  /** Returns the rating that the organiser gave for a course. If there is none, the course will be asked about. */
  ratingOf(course: string | null, tee: string | null): Rating | undefined;
  /**
   * Returns the tee that the organiser chose. If there is none, the tee will be asked about, and `assumed` is
   * returned.
   */
  teeAmong<T extends { name: string | null }>(
    course: string | null,
    tees: readonly T[],
    assumed?: T,
  ): T | undefined;
  asks(): Ask[];
}

export function venueQuestions(courses: readonly Course[], hints: Hints, notes: Set<string>): VenueQuestions {
  const { answers, ratings = [] } = hints;
  const nameOf = ([tee]: Course): string => tee.course;
  const keyFor = (what: string, course: string | null): string => answerKey(what, courseKey(course ?? ""));
  const rated = new Map<string | null, { course: string | null; rating: Rating | undefined }>();
  const teeAsks = new Map<string, Ask>();

  /**
   * Returns the rating that the organiser gave for a tee, which is asked for as "Elm Park (Gold)". A rating
   * given for the whole course applies to all its tees.
   */
  function answeredRating(course: string | null, venue: string | null): Rating | undefined {
    const isFor = (name: string | null) => (one: { course: string | null }) =>
      one.course === null || courseKey(one.course) === courseKey(name ?? UNNAMED);
    const given = ratings.find(isFor(venue)) ?? ratings.find(isFor(course));
    // The rating of an unnamed course is not remembered, since the next file that names none may be from another course.
    if (course === null) return given?.rating;
    if (given) answers?.keep(keyFor("rating", venue), `${given.rating.rating}/${given.rating.slope}`);
    if (given) return given.rating;
    const earlier = answers?.get(keyFor("rating", venue)) ?? answers?.get(keyFor("rating", course)) ?? "";
    const [rating, slope] = earlier.split("/").map(Number);
    return rating && slope ? { rating, slope } : undefined;
  }

  function courseAsks(): Ask[] {
    const venues = [...rated.values()];
    const isForAll = ratings.some(({ course }) => course === null);
    const several = "Several courses need a rating. Put each one's name and a colon before its figures.";
    if (isForAll && new Set(venues.map(({ course }) => course)).size > 1)
      throw Object.assign(new Refusal(several), { option: "rating" });
    const unknown = [...new Set(venues.flatMap(({ course, rating }) => (rating ? [] : [course])))];
    const [first] = unknown;
    if (first === undefined) return [];
    const lacking = [...rated].flatMap(([venue, { rating }]) => (rating ? [] : (venue ?? UNNAMED)));
    const form = { ratings: lacking.slice(0, MOST_RATINGS) };
    const ours = courses.map(nameOf);
    if (first === null && unknown.length === 1) {
      const choices = ours.slice(0, MOST_CHOICES).map((course) => ({ label: course, options: { course } }));
      const question =
        ours.length > 0
          ? "Which course was played? For another, give its rating and slope."
          : "What are the course's rating and slope?";
      return [{ question, choices, form }];
    }
    const named = unknown.filter((course) => course !== null).slice(0, MOST_CHOICES);
    const choices = named.flatMap((course) => {
      const likely = nearest(course, ours.slice(0, 100));
      const offered = unknown.length === 1 && !likely ? ours.slice(0, MOST_CHOICES) : likely ? [likely] : [];
      return offered.map((own) => ({
        label: unknown.length === 1 ? `It is ${own}` : `${course} is ${own}`,
        answers: { [keyFor("course", course)]: answerKey(own) },
      }));
    });
    const quoted = unknown.map((course) => quote(course ?? UNNAMED));
    const question = `The league has no course ${listSome(quoted, MOST_CHOICES, "or")}. What ${unknown.length > 1 ? "are their ratings and slopes" : "are its rating and slope"}?`;
    return [{ question, choices, form }];
  }

  const answerAbout = (what: string) => cached((course: string | null) => answers?.get(keyFor(what, course)));
  const [courseSaid, teeSaid] = [answerAbout("course"), answerAbout("tee")];
  const keyOfName = cached((name: string | null) => answerKey(name ?? ""));
  return {
    courseMeant: (name) => courses.find((course) => keyOfName(nameOf(course)) === courseSaid(name)),
    ratingOf(course, tee) {
      const venue = tee ? `${course ?? UNNAMED} (${tee})` : course;
      if (!rated.has(venue)) rated.set(venue, { course, rating: answeredRating(course, venue) });
      const rating = rated.get(venue)?.rating;
      if (rating) notes.add(`${venue ?? UNNAMED} is rated ${showRating(rating)}, as you said.`);
      return rating;
    },
    teeAmong(course, tees, assumed) {
      const chosen = tees.find(({ name }) => keyOfName(name) === teeSaid(course));
      if (chosen || teeAsks.has(course ?? "")) return chosen ?? assumed;
      const at = course ? ` at ${course}` : "";
      const question = assumed
        ? `Nothing names the tee${at}, so players who have no usual one are put on ${assumed.name}.`
        : `Which tee was played${at}? Anyone who has a usual tee keeps it.`;
      const key = keyFor("tee", course);
      const others = tees.filter((tee) => tee !== assumed).slice(0, MOST_CHOICES);
      const choices = others.map(({ name }) => ({ label: name ?? "", answers: { [key]: keyOfName(name) } }));
      teeAsks.set(course ?? "", { question, choices, ...(assumed && { assumed: true }) });
      return assumed;
    },
    asks: () => [...courseAsks(), ...[...teeAsks.values()].slice(0, MOST_TEE_QUESTIONS)],
  };
}
