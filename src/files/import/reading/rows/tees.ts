// Makes tees from the pars, stroke indexes and ratings in a file.
import { range } from "../../../../base/lists.js";
import { type Rating, ratesNine } from "../../../../golf/course.js";
import { readWhole } from "../../../../golf/figures.js";
import { type Assume, type Playable, playableTees } from "../../../scorecard/printed-tee.js";
import type { Row } from "../../../sheets/sheet.js";
import type { Field } from "../cells/headings.js";
import { isBlank, readRatingAndSlope } from "../cells/scores-and-ratings.js";
import type { PartialTee } from "../source.js";
import { cellOf, type Table } from "../tables/find-tables.js";
import { courseOf, type FileReading, teeOf } from "./file-reading.js";

type HoleFigures = PartialTee["pars"];

export const NO_FIGURES: HoleFigures = range(0, 18).map(() => null);

export function readPar(text: string, hole: number): number | null {
  return isBlank(text) ? null : readWhole(text, `The par of hole ${hole}`, 3, 7);
}

export function readStrokeIndex(text: string, hole: number, most = 18): number | null {
  return isBlank(text) ? null : readWhole(text, `The stroke index of hole ${hole}`, 1, most);
}

/** Reads a row's cell for each hole. The result has 18 places, or 27 if the row has a third nine. */
export function byHole<T>(row: Row, columns: Map<number, number>, read: (text: string, hole: number) => T) {
  const thirdNine = range(19, 28).some((hole) => !isBlank(row.cells[columns.get(hole) ?? -1] ?? ""));
  return range(0, thirdNine ? 27 : 18).map((place) => {
    const column = columns.get(place + 1);
    return column === undefined ? null : read(row.cells[column] ?? "", place + 1);
  });
}

/** Makes a card from its holes and from a row's course, tee and ratings. `rating` may be for nine holes or eighteen. */
export function cardOf(
  reading: FileReading,
  table: Table,
  row: Row,
  holes: Pick<PartialTee, "pars" | "indexes">,
  rating: Rating | null,
): PartialTee {
  const cell = (field: Field): string => cellOf(table, row, field);
  const [front, back] = [holes.pars[0], holes.pars[9]];
  const stretch =
    !ratesNine(rating?.rating ?? Infinity) || (table.kind === "courses" && back)
      ? "both"
      : back && !front
        ? "back"
        : "front";
  return {
    sheet: table.sheet,
    line: row.line,
    course: courseOf(reading, table, row),
    name: teeOf(reading, table, row),
    ...holes,
    both: stretch === "both" ? rating : null,
    front:
      readRatingAndSlope(cell("frontRating"), cell("frontSlope")) ?? (stretch === "front" ? rating : null),
    back: readRatingAndSlope(cell("backRating"), cell("backSlope")) ?? (stretch === "back" ? rating : null),
    women: false,
  };
}

/** Returns the number of holes on a card, going by its pars. */
export function holesOn({ pars }: PartialTee): number {
  return pars.slice(18).some(Boolean) ? 27 : pars.slice(9).some(Boolean) ? 18 : 9;
}

/**
 * Makes the playable tees of a card. Returns none if the card lacks a course's name, a hole's figures, or a rating
 * that it should have.
 */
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

/** Adds a card's tees to the file's tees, or to its partial tees if the card is incomplete. */
export function addTees(reading: FileReading, card: PartialTee): void {
  const { sheet, line, name } = card;
  const tees = name ? wholeTees(card, (sentence) => reading.notes.add(sentence)) : [];
  if (name && tees.length > 0) reading.tees.push(...tees.map((tee) => ({ sheet, line, name, ...tee })));
  else reading.partialTees.push(card);
}

/**
 * Adds a card that was printed with rounds. Nine holes there may be half a course, so they count as a partial tee.
 */
export function addCard(reading: FileReading, card: PartialTee): void {
  if (holesOn(card) === 9) reading.partialTees.push(card);
  else addTees(reading, card);
}
