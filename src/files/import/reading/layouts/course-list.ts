// Reads a list of courses that has a row for each tee, as the courses export does.
import { Refusal } from "../../../../base/refusal.js";
import type { Field } from "../cells/headings.js";
import { readNineNames, readWomen, readYes, saysUnrated } from "../cells/scores-and-ratings.js";
import { eachRow, type FileReading } from "../rows/file-reading.js";
import { isSummary } from "../rows/people.js";
import { ratingOf } from "../rows/round.js";
import { addTees, byHole, cardOf, readPar, readStrokeIndex } from "../rows/tees.js";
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
