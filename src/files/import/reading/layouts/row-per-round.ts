// Reads a table that has a row for each round, with a total or a column for each hole. A scorecard's rows of pars,
// stroke indexes and tees may lie among the rounds.

import { mean } from "../../../../base/lists.js";
import { paced } from "../../../../base/paced.js";
import type { Rating } from "../../../../golf/course.js";
import { readNumber } from "../../../../golf/figures.js";
import type { Row } from "../../../sheets/sheet.js";
import { isHeading } from "../cells/headings.js";
import {
  LENGTHS,
  PAR,
  SHARED_BALL,
  STATISTIC,
  STROKE_INDEX,
  STROKES,
  SUMMARY,
  WOMENS_ROW,
} from "../cells/labels.js";
import {
  areStrokeIndexes,
  FEWEST_STROKES,
  isNumber,
  isWords,
  looksLikeName,
  strokesIn,
} from "../cells/looks-like.js";
import { readHole, readRatingAndSlope } from "../cells/scores-and-ratings.js";
import { attempt, eachRow, type FileReading, teeOf } from "../rows/file-reading.js";
import { isSummary, writtenName } from "../rows/people.js";
import { ratingOf, readRound } from "../rows/round.js";
import { addCard, byHole, cardOf, NO_FIGURES, readPar, readStrokeIndex } from "../rows/tees.js";
import type { PartialTee } from "../source.js";
import { cellOf, type Table } from "../tables/find-tables.js";
import { hasNames, isFairwayExport } from "../tables/heading-row.js";

type Holes = Pick<PartialTee, "pars" | "indexes">;

interface TeeRow {
  row: Row;
  name: string | null;
  rating: Rating | null;
  women: boolean;
}

/** What a scorecard's rows of pars, stroke indexes and tees have said so far. */
interface Scorecard extends Holes {
  parRow?: Row;
  /** The last row of pars or stroke indexes that named a course. */
  courseRow?: Row;
  tees: TeeRow[];
  /** The tees listed just above the current players. */
  inUse: TeeRow[];
  afterPlayer: boolean;
  /** The name that stands above the next row of strokes, for a row that has no name of its own. */
  above: string | undefined;
  hasGrossRows?: boolean;
}

const RATED = /(\d\d(?:[.,]\d)?) ?\/ ?(\d{2,3})/;
const SHORTEST_HOLE = 50;

/** Reads the tee from a row of yardages, which has a label such as "White (M) 35.3/129". */
function teeRowOf(reading: FileReading, table: Table, row: Row, labels: string[]): TeeRow {
  const label = labels.join(" ").trim();
  const rated = RATED.exec(label);
  const name = (writtenName(table, row) || label)
    .replace(RATED, "")
    .replace(/\(.*\)|\btees?\b/gi, "")
    .trim();
  return {
    row,
    name: name === "" || LENGTHS.test(name) ? null : reading.firstSpelling.tee(name),
    rating: rated ? readRatingAndSlope(rated[0], "") : ratingOf(table, row),
    women: /\((w|f|l|women|ladies)\)/i.test(label),
  };
}

/**
 * Reads a row of pars, stroke indexes or yardages into `card`. Returns false for any other row, which may be a
 * player's.
 */
function readCardRow(reading: FileReading, table: Table, row: Row, card: Scorecard): boolean {
  const { scores } = table.columns;
  if (scores.size === 0 || isFairwayExport(table)) return false;
  const columns = [...scores.values()];
  const labels = row.cells.slice(0, Math.min(...columns));
  const figures = columns.map((column) => row.cells[column] ?? "");
  // If rows of pars or indexes name their course, the sheet has several cards. A row that names none is of the last.
  const addOwn = (holes: Holes): void => {
    if (cellOf(table, row, "course")) card.courseRow = row;
    if (card.courseRow && holes.pars.concat(holes.indexes).some(Boolean))
      addTee(reading, table, { row: card.courseRow }, holes);
  };
  if (labels.some((label) => PAR.test(label))) {
    card.pars = byHole(row, scores, readPar);
    card.parRow = card.pars.some(Boolean) ? row : undefined;
    addOwn({ pars: card.pars, indexes: NO_FIGURES });
  } else if (
    labels.some((label) => STROKE_INDEX.test(label)) ||
    (!cellOf(table, row, "date") && areStrokeIndexes(figures))
  ) {
    // A row labelled "Handicap" with many repeated numbers has the strokes that a player receives, and is ignored.
    if (new Set(figures.filter(Boolean)).size < figures.filter(Boolean).length / 2) return true;
    card.indexes = byHole(row, scores, readStrokeIndex);
    addOwn({ pars: NO_FIGURES, indexes: card.indexes });
  } else if (columns.every((column) => (readNumber(row.cells[column] ?? "") ?? 0) >= SHORTEST_HOLE)) {
    const tee = teeRowOf(reading, table, row, labels);
    if (!tee.rating && (!tee.name || SUMMARY.test(tee.name))) return true;
    if (card.afterPlayer) card.inUse = [];
    card.inUse.push(tee);
    card.tees.push(tee);
    card.afterPlayer = false;
  } else return labels.some((label) => WOMENS_ROW.test(label) || LENGTHS.test(label));
  return true;
}

/** Says whether a cell is a number, or the E that stands for level par. */
const isFigure = (text: string): boolean => text === "E" || isNumber(text);

/**
 * Says whether a row holds something other than strokes: it is labelled as "Net" or "Putts" is, or it has no name
 * and very low numbers.
 */
function isStatistic(table: Table, row: Row): boolean {
  const { scores, fields } = table.columns;
  const [firstHole = 0] = scores.values();
  const labels = row.cells.slice(0, firstHole);
  const label = labels[fields.get("hole") ?? -1] ?? "";
  const areTooLow = (): boolean => {
    const figures = [...scores.values()].map((column) => row.cells[column] ?? "").filter(isFigure);
    const strokes = figures.map((figure) => strokesIn(figure) ?? 0);
    return hasNames(fields) && strokes.length > 0 && mean(strokes) < FEWEST_STROKES;
  };
  return (
    labels.some((one) => one.length > 2 && STATISTIC.test(one) && !table.isPlayer.get(one)) ||
    (!writtenName(table, row) && ((isWords(label) && !STROKES.test(label)) || areTooLow()))
  );
}

/**
 * Finds the cards that are a team's. Scoring apps give each partner the team's card, and name the format only on a
 * line below it.
 */
function sharedCards(table: Table): Map<Row, string> {
  const shared = new Map<Row, string>();
  const [firstHole = 0] = table.columns.scores.values();
  let card: Row | undefined;
  for (const row of firstHole > 0 && hasNames(table.columns.fields) ? table.rows : []) {
    if (writtenName(table, row)) card = row;
    else {
      const game = SHARED_BALL.exec(row.cells.slice(0, firstHole).join(" "))?.[0];
      if (card && game) shared.set(card, game);
    }
  }
  return shared;
}

/** Returns the name in a row that has no scores, which belongs to the strokes on a later row. */
function nameAlone(table: Table, row: Row): string | undefined {
  const { scores } = table.columns;
  const name = writtenName(table, row);
  const holes = [...scores.values()].filter((column) => isNumber(row.cells[column] ?? "")).length;
  return scores.size > 0 && holes < 3 && looksLikeName(name) ? name : undefined;
}

/**
 * Returns the player's name from above a card. The caption of a file's only card may be anything, so the player
 * option overrides it.
 */
function nameAbove({ hints }: FileReading, { title, columns }: Table, alone: boolean): string | undefined {
  const corner = columns.headings[columns.fields.get("player") ?? -1] ?? "";
  const name = looksLikeName(corner) && !isHeading(corner) ? corner : title.caption;
  return title.player || (alone && hints.player) || hints.knows?.(name ?? "") === "course" ? undefined : name;
}

/** Picks a player's tee from those listed above them: the one that their row names, or else the only one. */
function teeInUse(reading: FileReading, table: Table, row: Row, { inUse }: Scorecard): TeeRow | undefined {
  if (inUse.length === 0) return undefined;
  const named = teeOf(reading, table, row);
  if (named) return inUse.find((tee) => tee.name === named);
  return inUse.length === 1 ? inUse[0] : undefined;
}

/** Adds the card of a tee. If the table's nine holes stand for the back nine, their figures are moved there. */
function addTee(reading: FileReading, table: Table, tee: Partial<TeeRow> & { row: Row }, holes: Holes): void {
  const isBack = (table.title.side ?? reading.hints.nine) === "back" && !table.columns.scores.has(10);
  const moved = (figures: Holes["pars"]) =>
    isBack ? [...figures.slice(9), ...figures.slice(0, 9)] : figures;
  const placed = { pars: moved(holes.pars), indexes: moved(holes.indexes) };
  const card = cardOf(reading, table, tee.row, placed, tee.rating ?? ratingOf(table, tee.row));
  addCard(reading, { ...card, name: tee.name ?? card.name, women: tee.women ?? false });
}

export async function readRounds(reading: FileReading, table: Table): Promise<void> {
  const { columns } = table;
  const nineColumns = [...columns.scores.keys()].every((hole) => hole <= 9);
  const card: Scorecard = {
    pars: NO_FIGURES,
    indexes: NO_FIGURES,
    tees: [],
    inUse: [],
    afterPlayer: false,
    above: nameAbove(reading, table, reading.tablesInPart.get(table.part) === 1),
  };
  const games = sharedCards(table);
  await eachRow(reading, table, (row) => {
    if (columns.labelled) card.above = nameAlone(table, row) ?? card.above;
    if (readCardRow(reading, table, row, card)) return;
    if (isSummary(table, row) || (!isFairwayExport(table) && isStatistic(table, row))) return;
    // Below a row labelled Gross, a row labelled Strokes has the handicap strokes that the player receives.
    const label = writtenName(table, row);
    if (card.hasGrossRows && /^(strokes|shots)$/i.test(label)) return;
    card.hasGrossRows ||= /^(gross|score)/i.test(label) && STROKES.test(label);
    card.afterPlayer = true;
    const tee = teeInUse(reading, table, row, card);
    const holes = byHole(row, columns.scores, readHole);
    const pars = columns.pars.size > 0 ? byHole(row, columns.pars, readPar) : card.pars;
    const around = { tee: tee?.name, rating: tee?.rating, above: card.above, game: games.get(row) };
    readRound(reading, table, row, { holes, nineColumns, pars, ...around });
    if (columns.pars.size === 0 || !pars.some(Boolean)) return;
    const indexes = byHole(row, columns.indexes, readStrokeIndex);
    addTee(reading, table, { row }, { pars, indexes });
  });
  const unnamed = card.parRow && !card.courseRow ? [{ row: card.parRow }] : [];
  await paced(card.tees.length > 0 ? card.tees : unnamed, (tee) =>
    attempt(reading, table, tee.row.line, () => addTee(reading, table, tee, card)),
  );
}
