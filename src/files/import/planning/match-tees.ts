// Combines the league's tees with the tees described in an imported file. A tee that the league already has
// is never changed.
import { isDeepStrictEqual } from "node:util";
import { groupBy, range } from "../../../base/lists.js";
import { fold } from "../../../base/names.js";
import { paced } from "../../../base/paced.js";
import { Refusal } from "../../../base/refusal.js";
import { list } from "../../../base/words.js";
import type { Tee } from "../../../golf/course.js";
import { type Course, type CourseTee, teesOf } from "../../../league/courses/finding.js";
import type { League } from "../../../league/league.js";
import { UNNAMED_TEE } from "../../scorecard/read.js";
import { holesOn, wholeTees } from "../reading/rows/tees.js";
import { type Fault, type PartialTee, refusalOf, type Source, type SourceTee } from "../reading/source.js";
import { isNew } from "./match-players.js";

export interface KnownTees {
  /**
   * Every course by its folded name, including removed tees. New tees have negative ids until the import is
   * written.
   */
  courses: Map<string, Course>;
  /** The league's tees that the file repeats with the same figures. */
  held: Set<CourseTee>;
  /** The tees for which the file has different figures. */
  differing: Set<CourseTee>;
  /** The file's cards that are too incomplete to become tees. */
  partial: PartialTee[];
  faults: Fault[];
}

export async function knownTeesOf(league: League, source: Source, notes: Set<string>): Promise<KnownTees> {
  const courses = new Map<string, Course>();
  const [held, differing] = [new Set<CourseTee>(), new Set<CourseTee>()];
  const partial: PartialTee[] = [];
  const faults: Fault[] = [];
  const byName = new Map<string, CourseTee>();
  const put = (tee: CourseTee): void => {
    byName.set(cardKey(tee), tee);
    const course = courses.get(fold(tee.course));
    if (course) course.push(tee);
    else courses.set(fold(tee.course), [tee]);
  };
  const offer = ({ course, name, tee }: Pick<SourceTee, "course" | "name" | "tee">): void => {
    const known = byName.get(cardKey({ course, name }));
    if (!known) {
      const names = { course: courses.get(fold(course))?.[0].course ?? course, name };
      const fresh = {
        id: -byName.size - 1,
        leagueId: league.id,
        removed: false,
        earlier: [],
        importId: null,
      };
      put({ ...tee, ...names, ...fresh, unrated: tee.unrated ?? false });
    } else if (!agrees(known, tee)) differing.add(known);
    else if (!isNew(known)) held.add(known);
  };

  teesOf(league).forEach(put);
  await paced(source.tees, offer);
  const onlyCards = source.rounds.length + source.waiting.length === 0;
  await paced(groupBy(source.partialTees, cardKey).values(), (parts) => {
    const card = parts.reduce(merged);
    const { course, name, sheet, line } = card;
    const known = courses.get(fold(course ?? ""));
    const refusal = refusalOf(() => {
      // A card may add a tee only if it is whole, since in a file of rounds nine holes may be half a course.
      // At a course that the league has, it must also name the tee.
      const mayAdd = (onlyCards || card.pars.every(Boolean)) && (name || !known);
      const unrated = card.unrated || (onlyCards && !(card.both ?? card.front ?? card.back));
      const tees = mayAdd ? wholeTees({ ...card, unrated }, (sentence) => notes.add(sentence)) : [];
      if (tees.length === 0) throw new Refusal(`The card lacks ${list(lacking(card))}.`);
      for (const tee of tees) offer({ name: name ?? UNNAMED_TEE, ...tee });
    });
    if (!refusal) return;
    if (onlyCards) faults.push({ sheet, line, cause: refusal.message });
    else partial.push(card);
  });
  return { courses, held, differing, partial, faults };
}

function cardKey({ course, name }: Pick<PartialTee, "course" | "name">): string {
  return `${fold(course ?? "")}\n${fold(name ?? "")}`;
}

/** Says whether two tees have the same figures. A card that leaves out the ratings of the nines still agrees. */
function agrees(known: Tee, { rating, slope, pars, indexes, front, back }: Tee): boolean {
  return isDeepStrictEqual(
    [known.rating, known.slope, known.pars, known.indexes, known.front, known.back],
    [rating, slope, pars, indexes, front ?? known.front, back ?? known.back],
  );
}

/**
 * Joins two partial cards of one tee, since one week's sheet may show the front nine and the next week's the back.
 */
function merged(first: PartialTee, next: PartialTee): PartialTee {
  return {
    ...first,
    pars: first.pars.map((par, place) => par ?? next.pars[place] ?? null),
    indexes: first.indexes.map((index, place) => index ?? next.indexes[place] ?? null),
    both: first.both ?? next.both,
    front: first.front ?? next.front,
    back: first.back ?? next.back,
  };
}

function lacking(card: PartialTee): string[] {
  const { course, name, pars, indexes, both, front, back } = card;
  const places = range(0, holesOn(card));
  const needs: [string, unknown][] = [
    ["the course's name", course],
    ["the tee's name", name],
    ["a par for every hole", places.every((place) => pars[place])],
    ["a stroke index for every hole", places.every((place) => indexes[place])],
    ["a rating and slope for each nine", both ?? (places.length === 9 ? !back : !front === !back)],
  ];
  return needs.flatMap(([what, given]) => (given ? [] : what));
}

/** Says whether the pars on a card are those of one of the course's tees. */
export function fitsCard(course: Course, { pars }: PartialTee): boolean {
  return course.some((tee) =>
    pars.every((par, place) => par === null || par === tee.pars[place % tee.pars.length]),
  );
}

const GENERIC_WORDS = /\b(the|golf|course|club|country|links|and|g\.?c|c\.?c|g&cc)\b|[^\p{L}\d]/gu;

/** Makes a key for comparing courses' names, under which "Pine Hills G.C." is the same as "Pine Hills". */
export function courseKey(name: string): string {
  return fold(name).replace(GENERIC_WORDS, "") || fold(name);
}
