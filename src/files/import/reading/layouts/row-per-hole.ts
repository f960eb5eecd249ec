// Reads a table that has a row for each hole, as apps export. Without scores, such a table is a course's card.
import { at, range } from "../../../../base/lists.js";
import { fold } from "../../../../base/names.js";
import { paced } from "../../../../base/paced.js";
import { Refusal } from "../../../../base/refusal.js";
import { EMPTY_CARD, type HoleScore, MAX_HOLE_SCORE } from "../../../../golf/card.js";
import { readNumber, readWhole } from "../../../../golf/figures.js";
import type { Row } from "../../../sheets/sheet.js";
import type { Field } from "../cells/headings.js";
import { isBetween, strokesIn } from "../cells/looks-like.js";
import { readHole } from "../cells/scores-and-ratings.js";
import { attempt, checkWidth, type FileReading } from "../rows/file-reading.js";
import { isSummary, writtenName } from "../rows/people.js";
import { ratingOf, readRound } from "../rows/round.js";
import { addCard, cardOf, readPar, readStrokeIndex } from "../rows/tees.js";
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
  if (/^(0|out|in|tot|totals?|(front|back)( 9| nine)?|net|gross|hcp|handicap)$/i.test(written)) return true;
  const isSum = (field: Field): boolean => (readNumber(cellOf(table, row, field)) ?? 0) > MAX_HOLE_SCORE;
  return !/\d/.test(written) && (isSum("par") || isSum("gross"));
}

/** Returns a row's hole as written, except that holes 1 to 9 of a row that is marked "back" are 10 to 18. */
function holeIn(table: Table, row: Row): string {
  const hole = cellOf(table, row, "hole");
  return isBetween(hole, 1, 9) && /^(b|back|in)\b/i.test(cellOf(table, row, "nine"))
    ? String((readNumber(hole) ?? 0) + 9)
    : hole;
}

/**
 * Groups a table's rows into rounds. A hole that comes again, after other holes, starts a second round on the same
 * day.
 */
async function roundsIn(table: Table): Promise<Row[][]> {
  const rounds: Row[][] = [];
  const latest = new Map<string, { rows: Row[]; holes: Set<number | undefined>; last?: number }>();
  await paced(table.rows, (row) => {
    if (writtenName(table, row) && isSummary(table, row)) return;
    const hole = readNumber(holeIn(table, row));
    const key = fold(
      [
        writtenName(table, row),
        ...SAME_ROUND.map((field) => cellOf(table, row, field).replace(TIME_OF_DAY, "")),
      ].join("|"),
    );
    let round = latest.get(key);
    if (!round || round.rows.length === MOST_ROWS || (hole && round.holes.has(hole) && round.last !== hole)) {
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

function readOneRound(reading: FileReading, table: Table, all: Row[]): void {
  const rows = all.filter((row) => !isNoHole(table, row) && !isSummary(table, row));
  if (rows.length === 0) return;
  // What belongs to the whole round, such as its rating, may be written on any one of its rows.
  const cells = table.columns.headings.map(
    (_, column) => [...rows, ...all].find((row) => row.cells[column])?.cells[column] ?? "",
  );
  const first = { line: at(rows, 0).line, cells };
  const sum = all.findLast((row) => /^(0|tot|totals?|gross)$/i.test(cellOf(table, row, "hole")));
  const gross = (sum && strokesIn(cellOf(table, sum, "gross"))) || null;
  if (gross && rows.length < 9) {
    attempt(reading, table, first.line, () => readRound(reading, table, first, { gross, adjusted: null }));
    return;
  }
  const holes: (HoleScore | null)[] = [...EMPTY_CARD];
  const threeNines = !table.columns.fields.has("gross") && rows.length > 18;
  const pars = range(0, threeNines ? 27 : 18).map((): number | null => null);
  const indexes = [...pars];
  const faults = reading.faults.length;
  const seen = new Set<number>();
  for (const row of rows) {
    attempt(reading, table, row.line, () => {
      checkWidth(table, row);
      const hole = readWhole(holeIn(table, row), "A hole's number", 1, pars.length);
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
  const nineColumns = [...seen].every((hole) => hole <= 9);
  const isNumbered = new Set(rows.map((row) => cellOf(table, row, "nine"))).size > 1;
  const known = { holes, pars, nineColumns, isNumbered, gross, adjusted: null };
  attempt(reading, table, first.line, () => {
    if (!threeNines) readRound(reading, table, first, known);
    if (pars.some(Boolean))
      addCard(reading, cardOf(reading, table, first, { pars, indexes }, ratingOf(table, first)));
  });
}

export async function readHoles(reading: FileReading, table: Table): Promise<void> {
  await paced(await roundsIn(table), (rows) => readOneRound(reading, table, rows));
}
