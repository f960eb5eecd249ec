import { range } from "../../../base/lists.js";
import { type Rating, ratesNine } from "../../../golf/course.js";
import { readWhole } from "../../../golf/figures.js";
import { type Assume, type Playable, playableTees } from "../../scorecard/printed-tee.js";
import type { Row } from "../../sheets/sheet.js";
import { isBlank } from "./cells.js";
import type { PartialTee } from "./source.js";
import type { TableContext } from "./table-context.js";

type HoleFigures = PartialTee["pars"];

export const NO_FIGURES: HoleFigures = range(0, 18).map(() => null);

export function readPar(text: string, hole: number): number | null {
  return isBlank(text) ? null : readWhole(text, `The par of hole ${hole}`, 3, 7);
}

export function readStrokeIndex(text: string, hole: number, most = 18): number | null {
  return isBlank(text) ? null : readWhole(text, `The stroke index of hole ${hole}`, 1, most);
}

/** Eighteen places, or 27 where the row has a third nine, from the columns that a series has. */
export function byHole<T>(row: Row, columns: Map<number, number>, read: (text: string, hole: number) => T) {
  const thirdNine = range(19, 28).some((hole) => !isBlank(row.cells[columns.get(hole) ?? -1] ?? ""));
  return range(0, thirdNine ? 27 : 18).map((place) => {
    const column = columns.get(place + 1);
    return column === undefined ? null : read(row.cells[column] ?? "", place + 1);
  });
}

/** Puts a card's one rating with the holes that it is for. */
export function placed(
  rating: Rating | null,
  pars: HoleFigures,
): Pick<PartialTee, "both" | "front" | "back"> {
  const none = { both: null, front: null, back: null };
  if (!rating || !ratesNine(rating.rating)) return { ...none, both: rating };
  return pars[0] === null && pars[9] !== null ? { ...none, back: rating } : { ...none, front: rating };
}

/** How many holes a card is for, going by its pars. */
export function holesOn({ pars }: PartialTee): number {
  return pars.slice(18).some(Boolean) ? 27 : pars.slice(9).some(Boolean) ? 18 : 9;
}

/** The tees that a card makes. It makes none if it lacks a name, a hole or a rating, unless it is unrated. */
export function wholeTees(card: PartialTee, assume: Assume): Playable[] {
  const { course, both, front, back, women, unrated, nineNames } = card;
  const holes = holesOn(card);
  const isWhole = (figures: HoleFigures): boolean => range(0, holes).every((place) => figures[place]);
  const rated = both ?? (holes === 18 ? front && back : front);
  if (!course || !isWhole(card.pars) || !isWhole(card.indexes) || !(rated || unrated)) return [];
  const ratings = [both, front, back].flatMap((own, place) =>
    own && !unrated ? { ...own, nines: place === 0 ? [] : [place - 1] } : [],
  );
  const known = (figures: HoleFigures): number[] => figures.filter((figure) => figure !== null);
  const printed = { pars: known(card.pars), indexes: known(card.indexes), ratings, nineNames, women };
  return playableTees(course, printed, assume);
}

/** Adds a card's tees, or keeps it for later if it is not whole. */
export function addTees(reading: TableContext, card: PartialTee): void {
  const { sheet, line, name } = card;
  const tees = name ? wholeTees(card, (sentence) => reading.notes.add(sentence)) : [];
  if (name && tees.length > 0) reading.tees.push(...tees.map((tee) => ({ sheet, line, name, ...tee })));
  else reading.partialTees.push(card);
}

/** Adds the card of a table of rounds. Nine holes there may be half a course, so they are kept for later. */
export function addCard(reading: TableContext, card: PartialTee): void {
  if (holesOn(card) === 9) reading.partialTees.push(card);
  else addTees(reading, card);
}
