import { range } from "../base/lists.js";
import { checkTee, type Rating, ratesNine, type Tee } from "../golf/course.js";
import { readWhole } from "../golf/figures.js";
import { isBlank } from "./cells.js";
import type { Reading } from "./reading.js";
import type { Row } from "./sheet.js";
import type { PartialTee } from "./source.js";

type HoleFigures = PartialTee["pars"];

export const NO_FIGURES: HoleFigures = range(0, 18).map(() => null);

export function readPar(text: string, hole: number): number | null {
  return isBlank(text) ? null : readWhole(text, `The par of hole ${hole}`, 3, 7);
}

export function readStrokeIndex(text: string, hole: number): number | null {
  return isBlank(text) ? null : readWhole(text, `The stroke index of hole ${hole}`, 1, 18);
}

/** Eighteen places, from the columns that a series has. */
export function byHole<T>(row: Row, columns: Map<number, number>, read: (text: string, hole: number) => T) {
  return NO_FIGURES.map((_, place) => {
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

export function wholeTee({ pars, indexes, both, front, back, women }: PartialTee): Tee | null {
  const holes = pars.slice(9).every((par) => par === null) ? 9 : 18;
  const known = (figures: HoleFigures): number[] =>
    figures.slice(0, holes).filter((figure) => figure !== null);
  const rating = holes === 9 ? front : both;
  if (!rating || known(pars).length < holes || known(indexes).length < holes) return null;
  const nines = holes === 9 ? { front: null, back: null } : { front, back };
  return { ...rating, pars: known(pars), indexes: known(indexes), ...nines, women };
}

/** Adds the card of a table of rounds. Nine holes there may be half a course, so only eighteen are whole. */
export function addCard(reading: Reading, card: PartialTee): void {
  const { sheet, line, course, name } = card;
  const tee = wholeTee(card);
  if (tee?.pars.length === 18 && course && name) {
    checkTee(tee);
    reading.tees.push({ sheet, line, course, name, tee });
  } else reading.partialTees.push(card);
}
