// Turns a round as somebody typed it into the facts that are stored.

import { type IsoDate, showDate } from "../../base/dates.js";
import { at, range } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { type Card, EMPTY_CARD, withMarks } from "../../golf/card.js";
import { layoutOf, type Rating, ratesNine, type Stretch, stretchOf, wholeCourse } from "../../golf/course.js";
import { readNumber } from "../../golf/figures.js";
import { checkRound } from "../../golf/round-check.js";
import { surely, understand } from "../../score-text/read.js";
import {
  type Course,
  type CourseTee,
  coursesOf,
  findTee,
  matchCourse,
  noSuchCourse,
  teeOn,
  usualTee,
} from "../courses/finding.js";
import { type League, today } from "../league.js";
import type { Player } from "../people/roster.js";
import { latestWeek, weekOn } from "../week/finding.js";
import { type RoundFacts, type StoredRound, venueFacts } from "./records.js";

export interface TypedRound {
  scores: string;
  course?: string;
  tee?: string;
  date?: IsoDate;
  stretch?: Stretch;
  rating?: Rating;
  pcc?: number;
}

/**
 * Reads and checks a typed round. `played` is the player's record so far, oldest first. When a round is being
 * corrected, `was` has its holes and tee from before.
 */
export function roundFacts(
  league: League,
  player: Player,
  played: readonly StoredRound[],
  typed: TypedRound,
  was?: { stretch: Stretch; tee?: CourseTee },
): RoundFacts {
  const { date = today(league), pcc = 0 } = typed;
  if (date > today(league))
    throw new Refusal(`${showDate(date, true)} has not come yet. Log a round after it is played.`);
  const week = weekOn(league, date);
  const current = was?.tee ?? teeFor(league, player, played, typed, (week ?? latestWeek(league))?.teeId);
  const tee = current && teeOn(current, date);
  // On the day of a league week, nine scores are taken to be for the nine that the league plays.
  const likely = was?.stretch ?? week?.stretch;
  const likelyNine = likely && likely !== "both" && tee?.pars.length !== 9 ? likely : null;

  const total = readTotal(typed.scores);
  const card = total === null ? readCard(typed, tee, likelyNine) : null;
  const stretch = card
    ? (typed.stretch ?? stretchOf(card))
    : (typed.stretch ?? stretchOfTotal(total ?? 0, tee, typed.rating, likely));
  const halved = typed.rating && stretch !== "both" && !ratesNine(typed.rating.rating);
  const rating = typed.rating ? { ...typed.rating, rating: typed.rating.rating / (halved ? 2 : 1) } : null;
  checkRound(league.settings.system, { date, stretch, card, total, tee, rating, pcc });
  return { date, stretch, card, total, pcc, ...venueFacts(tee, typed, rating) };
}

/**
 * The tee that a typed round was played from, or null for a course that the league does not have, which is known
 * only by its rating.
 */
function teeFor(
  league: League,
  player: Player,
  played: readonly StoredRound[],
  typed: TypedRound,
  weekTeeId: number | undefined,
): CourseTee | null {
  const courses = coursesOf(league);
  const holding = (teeId: number | null | undefined): Course | undefined =>
    courses.find((course) => course.some(({ id }) => id === teeId));
  const away =
    typed.course === undefined
      ? typed.tee === undefined || courses.length === 0
      : !matchCourse(courses, typed.course);
  if (typed.rating && away) return null;
  if (courses.length === 0) {
    throw new Refusal(
      "The league has no course yet, so give the rating and slope from the scorecard.",
      "round scores:84 rating:70.4 slope:128",
    );
  }
  const course =
    typed.course === undefined
      ? (holding(weekTeeId) ??
        holding(played.findLast(({ teeId }) => teeId !== null)?.teeId) ??
        at(courses, 0))
      : matchCourse(courses, typed.course);
  if (!course) {
    throw new Refusal(
      `${noSuchCourse(courses, typed.course ?? "")} For a round elsewhere, add the rating and slope from its scorecard.`,
      'round scores:84 course:"Oak Ridge" rating:70.4 slope:128',
    );
  }
  if (typed.tee !== undefined) return findTee(course, typed.tee);
  return usualTee(course, player, played) ?? course.find(({ id }) => id === weekTeeId) ?? course[0];
}

/** Reads a total such as "84", or two nines such as "42/43". Returns null for anything else. */
function readTotal(scores: string): number | null {
  const [, out, back] = /^([2-9]\d) ?[/+] ?([2-9]\d)$/.exec(scores) ?? [];
  const total = out ? Number(out) + Number(back) : readNumber(scores);
  return total !== undefined && Number.isInteger(total) && Math.abs(total) < 1000 ? total : null;
}

function readCard({ scores, stretch }: TypedRound, tee: CourseTee | null, likelyNine: Stretch | null): Card {
  if (stretch === "back" && tee?.pars.length === 9) throw new Refusal(`${tee.course} has only nine holes.`);
  const first = stretch === "back" ? 10 : 1;
  const holes = tee
    ? layoutOf(tee, stretch ?? "both").holes
    : range(first, stretch === "front" ? 10 : 19).map((number) => ({ number, par: null }));
  const understood = understand(scores, {
    isName: () => false,
    resolve(name) {
      if (name !== null) throw new Refusal(`Put only scores in scores, without ${quote(name)}.`);
      return "the player";
    },
    cardOf: () => ({
      card: EMPTY_CARD,
      holes,
      startHole: stretch || likelyNine !== "back" ? undefined : 10,
    }),
  });
  const [reading] = surely(understood).readings;
  if (!reading) {
    throw new Refusal(
      `${quote(scores)} is neither a total nor hole scores.`,
      'round scores:"4 5 3 4 6 4 5 3 4"',
    );
  }
  return withMarks(EMPTY_CARD, reading.marks);
}

function stretchOfTotal(
  total: number,
  tee: CourseTee | null,
  rating: Rating | undefined,
  likely: Stretch | undefined,
): Stretch {
  const likelyNine = likely === "both" ? undefined : likely;
  if (!tee) return rating && ratesNine(rating.rating) ? (likelyNine ?? "front") : "both";
  if (tee.pars.length === 9) {
    if (likely === "both" && total >= layoutOf(tee, "both").par - 10) return likely;
    if (total > layoutOf(tee, "both").par) {
      throw new Refusal(
        `${tee.course} has nine holes. Say whether ${total} is once round or twice.`,
        `round scores:${total} nine:both`,
      );
    }
    return wholeCourse(tee);
  }
  const nine = rating ? ratesNine(rating.rating) : total >= 20 && total < tee.rating / 10 - 10;
  if (!nine) return "both";
  if (likelyNine) return likelyNine;
  throw new Refusal(`Is ${total} for the front nine or the back?`, `round scores:${total} nine:front`);
}
