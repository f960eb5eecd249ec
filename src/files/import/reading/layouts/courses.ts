// Reads courses: a list that has a row for each tee, as the courses export does, or a club's own card of 27 holes.
import { Refusal, unlessRefused } from "../../../../base/refusal.js";
import { readScorecard } from "../../../scorecard/read.js";
import type { Row, Sheet } from "../../../sheets/sheet.js";
import type { Field } from "../cells/headings.js";
import { fieldOf } from "../cells/headings.js";
import { readNineNames, readWomen, readYes, saysUnrated } from "../cells/scores-and-ratings.js";
import { eachRow, type FileReading } from "../rows/file-reading.js";
import { isSummary } from "../rows/people.js";
import { ratingOf } from "../rows/round.js";
import { addTees, byHole, cardOf, readPar, readStrokeIndex } from "../rows/tees.js";
import { emptySource, type Hints, type Source } from "../source.js";
import { cellOf, type Table } from "../tables/find-tables.js";

export function readCourses(reading: FileReading, table: Table): Promise<void> {
  const { columns } = table;
  return eachRow(reading, table, (row) => {
    if (isSummary(table, row) && !cellOf(table, row, "tee")) return;
    const cell = (field: Field): string => cellOf(table, row, field);
    const pars = byHole(row, columns.pars, readPar);
    const unrated =
      readYes(cell("unrated"), "Unrated") || saysUnrated(cell("rating") || cell("ratingAndSlope"));
    const rating = unrated ? null : ratingOf(table, row);
    if (!rating && !pars.some(Boolean) && columns.indexes.size === 0)
      throw new Refusal("There are no pars and no rating.");
    const indexes = byHole(row, columns.indexes, (text, hole) => readStrokeIndex(text, hole, pars.length));
    const card = cardOf(reading, table, row, { pars, indexes }, rating);
    card.course ??= cell("player") ? reading.firstSpelling.course(cell("player")) : null;
    const nineNames = cell("nineNames") ? readNineNames(cell("nineNames")) : undefined;
    addTees(reading, { ...card, women: readWomen(cell("women")), unrated, nineNames });
  });
}

/** A card of three nines and a dozen tees has fewer cells than this. */
const MOST_CELLS = 1500;

/** Says whether a row has headings of a table of rounds or courses, which is not a club's card. */
function headsOtherTable({ cells }: Row): boolean {
  const fields = cells.map((cell) => fieldOf(cell)?.field);
  return fields.some((field) => field === "player" || field === "date" || field === "course");
}

/** Reads the file as a card of 27 holes, or returns null if it is not one. */
export function readThreeNines(
  sheets: readonly Sheet[],
  { course }: Hints,
  notes: ReadonlySet<string>,
): Source | null {
  const rows = sheets.flatMap((sheet) => sheet.rows);
  const cells = rows.reduce((total, row) => total + row.cells.length, 0);
  if (cells > MOST_CELLS || rows.some(headsOtherTable)) return null;
  const assumed = new Set(notes);
  const text = rows.map(({ cells }) => cells.join("\t")).join("\n");
  const assume = (sentence: string) => assumed.add(sentence);
  const read = unlessRefused(() => readScorecard(course ?? "Course", text, assume)) ?? [];
  if (new Set(read.map((tee) => tee.course)).size < 2) return null;
  if (!course) throw new Refusal("That is a card of 27 holes. Import it again with the course's name.");
  assumed.add("The file was read as a card of 27 holes, so any scores on it are left out.");
  const tees = read.map((tee) => ({ sheet: null, line: 1, ...tee }));
  return { ...emptySource(), tees, notes: [...assumed] };
}
