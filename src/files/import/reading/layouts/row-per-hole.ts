// Reads a table that has a row for each hole, as apps export. Without scores, such a table is a course's card.
import { at, range } from "../../../../base/lists.js";
import { fold } from "../../../../base/names.js";
import { paced } from "../../../../base/paced.js";
import { Refusal } from "../../../../base/refusal.js";
import { EMPTY_CARD, type HoleScore, MAX_HOLE_SCORE } from "../../../../golf/card.js";
import { readNumber, readWhole } from "../../../../golf/figures.js";
import type { Row } from "../../../sheets/sheet.js";
import type { Field } from "../cells/headings.js";
import { readHole, readRatingAndSlope } from "../cells/scores-and-ratings.js";
import { attempt, checkWidth, courseOf, type FileReading, teeOf } from "../rows/file-reading.js";
import { isSummary, writtenName } from "../rows/people.js";
import { ratingOf, readRound } from "../rows/round.js";
import { addCard, ratingByStretch, readPar, readStrokeIndex } from "../rows/tees.js";
import { cellOf, type Table } from "../tables/find-tables.js";

const SAME_ROUND: Field[] = ["date", "week", "season", "course", "roundId"];
/** Matches the time after a date. An app may note the time of each hole, which must not split the round. */
const TIME_OF_DAY = /[T ]\d\d?:\d\d.*/;
/**
 * A round is cut off at this many rows, far more than it can have, so that reading one never holds up the event
 * loop.
 */
const MOST_ROWS = 180;

/** Says whether a row sums up holes, or has a label such as "Slope" in place of a hole's number. */
function isNoHole(table: Table, row: Row): boolean {
  const written = cellOf(table, row, "hole");
  if (/^(out|in|tot|totals?|(front|back)( 9| nine)?|net|gross|hcp|handicap)$/i.test(written)) return true;
  const isSum = (field: Field): boolean => (readNumber(cellOf(table, row, field)) ?? 0) > MAX_HOLE_SCORE;
  return !/\d/.test(written) && (isSum("par") || isSum("gross"));
}

/**
 * Groups a table's rows into rounds. A hole that comes again, after other holes, starts a second round on the same
 * day.
 */
async function roundsIn(table: Table): Promise<Row[][]> {
  const rounds: Row[][] = [];
  const latest = new Map<string, { rows: Row[]; holes: Set<number | undefined>; last?: number }>();
  await paced(table.rows, (row) => {
    const written = cellOf(table, row, "hole");
    if (isSummary(table, row) || isNoHole(table, row)) return;
    const hole = readNumber(written);
    const key = fold(
      [
        writtenName(table, row),
        ...SAME_ROUND.map((field) => cellOf(table, row, field).replace(TIME_OF_DAY, "")),
      ].join("|"),
    );
    let round = latest.get(key);
    if (!round || round.rows.length === MOST_ROWS || (round.holes.has(hole) && round.last !== hole)) {
      round = { rows: [], holes: new Set() };
      latest.set(key, round);
      rounds.push(round.rows);
    }
    round.rows.push(row);
    round.holes.add(hole);
    round.last = hole;
  });
  return rounds;
}

function readOneRound(reading: FileReading, table: Table, rows: Row[]): void {
  const holes: (HoleScore | null)[] = [...EMPTY_CARD];
  const threeNines = !table.columns.fields.has("gross") && rows.length > 18;
  const pars = range(0, threeNines ? 27 : 18).map((): number | null => null);
  const indexes = [...pars];
  const faults = reading.faults.length;
  const seen = new Set<number>();
  for (const row of rows) {
    attempt(reading, table, row.line, () => {
      checkWidth(table, row);
      const hole = readWhole(cellOf(table, row, "hole"), "A hole's number", 1, pars.length);
      if (seen.has(hole)) {
        throw new Refusal(`Hole ${hole} comes twice. To tell two rounds apart, add a column headed Round.`);
      }
      seen.add(hole);
      holes[hole - 1] = readHole(cellOf(table, row, "gross"), hole);
      pars[hole - 1] = readPar(cellOf(table, row, "par"), hole);
      indexes[hole - 1] = readStrokeIndex(cellOf(table, row, "strokeIndex"), hole, pars.length);
    });
  }
  // A card with a hole left out would be a wrong score, so one bad row sets the whole round aside.
  if (reading.faults.length > faults) return;
  const first = at(rows, 0);
  const nineColumns = [...seen].every((hole) => hole <= 9);
  const cell = (field: Field): string => cellOf(table, first, field);
  attempt(reading, table, first.line, () => {
    if (!threeNines)
      readRound(reading, table, first, { holes, pars, nineColumns, gross: null, adjusted: null });
    if (!pars.some(Boolean)) return;
    const rated = ratingByStretch(ratingOf(table, first), pars);
    addCard(reading, {
      sheet: table.sheet,
      line: first.line,
      course: courseOf(reading, table, first),
      name: teeOf(reading, table, first),
      pars,
      indexes,
      both: rated.both,
      front: readRatingAndSlope(cell("frontRating"), cell("frontSlope")) ?? rated.front,
      back: readRatingAndSlope(cell("backRating"), cell("backSlope")) ?? rated.back,
      women: false,
    });
  });
}

export async function readHoles(reading: FileReading, table: Table): Promise<void> {
  await paced(await roundsIn(table), (rows) => readOneRound(reading, table, rows));
}
