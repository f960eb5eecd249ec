// The league's tees together with those that a file brings. A tee that the league has is never changed.
import { isDeepStrictEqual } from "node:util";
import { groupBy } from "../base/lists.js";
import { fold } from "../base/names.js";
import { paced } from "../base/paced.js";
import { Refusal } from "../base/refusal.js";
import { list } from "../base/words.js";
import type { Fault, PartialTee, Source, SourceTee } from "../files/source.js";
import { wholeTee } from "../files/tees.js";
import { checkTee, type Tee } from "../golf/course.js";
import { type Course, type CourseTee, teesOf } from "../league/courses.js";
import type { League } from "../league/league.js";
import { isNew } from "./match-players.js";

export interface Catalogue {
  /** By folded name, with removed tees. New tees have negative ids until they are written. */
  courses: Map<string, Course>;
  /** The league's own that the file repeats. */
  held: Set<CourseTee>;
  /** Those for which the file has other figures too. */
  differing: Set<CourseTee>;
  /** What the file shows of cards that cannot become tees. */
  partial: PartialTee[];
  faults: Fault[];
}

/** For a card that does not name its tee. */
const UNNAMED_TEE = "Main";

export async function catalogueOf(league: League, source: Source): Promise<Catalogue> {
  const catalogue: Catalogue = {
    courses: new Map(),
    held: new Set(),
    differing: new Set(),
    partial: [],
    faults: [],
  };
  const { courses, held, differing, partial, faults } = catalogue;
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
      put({
        ...tee,
        ...names,
        id: -byName.size - 1,
        leagueId: league.id,
        removed: false,
        unrated: tee.unrated ?? false,
        importId: null,
      });
    } else if (!agrees(known, tee)) differing.add(known);
    else if (!isNew(known)) held.add(known);
  };

  teesOf(league).forEach(put);
  await paced(source.tees, offer);
  const onlyCards = source.rounds.length === 0;
  await paced(groupBy(source.partialTees, cardKey).values(), (parts) => {
    const card = parts.reduce(merged);
    const { course, name, sheet, line } = card;
    const known = courses.get(fold(course ?? ""));
    try {
      // Beside rounds, nine holes may be half a course, and a card without a name is for a tee that the league has.
      const tee = course && (onlyCards || card.pars.every(Boolean)) && (name || !known) ? usable(card) : null;
      if (course && tee) offer({ course, name: name ?? UNNAMED_TEE, tee });
      else if (onlyCards) throw new Refusal(`The card lacks ${list(lacking(card))}.`);
      else partial.push(card);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (onlyCards) faults.push({ sheet, line, cause: error.message });
      else partial.push(card);
    }
  });
  return catalogue;
}

export function cardKey({ course, name }: Pick<PartialTee, "course" | "name">): string {
  return `${fold(course ?? "")}\n${fold(name ?? "")}`;
}

/** A scorecard that leaves out the nines' ratings still agrees. */
function agrees(known: Tee, { rating, slope, pars, indexes, front, back }: Tee): boolean {
  return isDeepStrictEqual(
    [known.rating, known.slope, known.pars, known.indexes, known.front, known.back],
    [rating, slope, pars, indexes, front ?? known.front, back ?? known.back],
  );
}

/** One week's sheet may show the front nine, and the next the back. */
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

function usable(card: PartialTee): Tee | null {
  const { front, back } = card;
  const ofNines = front &&
    back && { rating: front.rating + back.rating, slope: Math.round((front.slope + back.slope) / 2) };
  const tee = wholeTee({ ...card, both: card.both ?? ofNines });
  if (tee) checkTee(tee);
  return tee;
}

function lacking({ course, name, pars, indexes, both, front, back }: PartialTee): string[] {
  const holes = both || pars.slice(9).some(Boolean) ? 18 : 9;
  const needs: [string, unknown][] = [
    ["the course's name", course],
    ["the tee's name", name],
    ["a par for every hole", pars.slice(0, holes).every(Boolean)],
    ["a stroke index for every hole", indexes.slice(0, holes).every(Boolean)],
    ["a rating and slope", holes === 9 ? front : (both ?? (front && back))],
  ];
  return needs.flatMap(([what, given]) => (given ? [] : what));
}

/** Whether the pars that a card shows are those of one of the course's tees. */
export function fitsCard(course: Course, { pars }: PartialTee): boolean {
  return course.some((tee) =>
    pars.every((par, place) => par === null || par === tee.pars[place % tee.pars.length]),
  );
}
