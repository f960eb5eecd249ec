// Makes one round from a row, whichever layout its scores came in.

import { type IsoDate, showDate } from "../../../../base/dates.js";
import { Refusal } from "../../../../base/refusal.js";
import { quote } from "../../../../base/words.js";
import { EMPTY_CARD } from "../../../../golf/card.js";
import type { Rating, Stretch } from "../../../../golf/course.js";
import { readNumber, readPcc } from "../../../../golf/figures.js";
import type { Row } from "../../../sheets/sheet.js";
import { weekIn } from "../cells/dates.js";
import { SHARED_BALL } from "../cells/labels.js";
import { couldBePars, isBetween, isWords } from "../cells/looks-like.js";
import { isBlank, readNine, readRatingAndSlope, readTotal } from "../cells/scores-and-ratings.js";
import type { SourceRound } from "../source.js";
import { cellOf, type Table } from "../tables/find-tables.js";
import { hasNames, isFairwayExport } from "../tables/heading-row.js";
import { courseOf, type FileReading, teeOf } from "./file-reading.js";
import { firstNameFirst, personOf, writtenName } from "./people.js";
import { type Figures, mayBeNine, scoresOf } from "./scores.js";

const SAYS_NET = /(\b|stroke)nett?\b/i;
const FIRST_HOLES = new Map<number, Stretch>([
  [1, "front"],
  [10, "back"],
]);

/**
 * What the reader of a layout has already worked out about a round. Each value is used in place of the row's own
 * cell.
 */
interface Known extends Partial<Figures> {
  tee?: string | null;
  /** True if the holes' own numbers show which were played, whatever the row says of its nine. */
  isNumbered?: boolean;
  /** The name written above the card. */
  above?: string;
  /** The shared-ball format, such as a scramble, that is named below the card. */
  game?: string;
}

/**
 * Returns the year to give a date that has none: the row's season, or else the year in the title or the file's
 * name.
 */
export function yearOf({ fileTitle }: FileReading, { title }: Table, season = ""): number | null {
  return /^(19|20)\d\d$/.test(season) ? Number(season) : (title.year ?? fileTitle.year ?? null);
}

export function inFuture({ hints }: FileReading, date: IsoDate): string | undefined {
  return date > hints.today ? `${showDate(date, true)} is in the future.` : undefined;
}

export function ratingOf(table: Table, row: Row): Rating | null {
  const rating = cellOf(table, row, "rating") || cellOf(table, row, "ratingAndSlope");
  return (
    readRatingAndSlope(rating, cellOf(table, row, "slope")) ??
    readRatingAndSlope(table.title.rating ?? "", "")
  );
}

/** Returns "nine" if a par such as 36 stands beside the total, unless the total is too high for nine holes. */
function holesByPar(table: Table, row: Row, { gross }: Known): "nine" | null {
  const par = cellOf(table, row, "par");
  return gross === undefined &&
    isBetween(par, 27, 37) &&
    isBetween(cellOf(table, row, "gross"), 1, 2 * Number(par) - 5)
    ? "nine"
    : null;
}

function figuresOf({ hints }: FileReading, table: Table, row: Row, known: Known): Figures {
  const total = (field: "out" | "in" | "gross" | "adjusted"): number | null => {
    const given = known[field];
    return given === undefined ? readTotal(cellOf(table, row, field)) : given;
  };
  const holes = known.holes ?? [...EMPTY_CARD];
  const nine = (known.isNumbered ? "" : cellOf(table, row, "nine")) || cellOf(table, row, "holeCount");
  // A count such as 14 in the column of holes played is ignored, since the card shows which holes they were.
  const counted = /^\d+$/.test(nine) && holes.some(Boolean);
  const nineColumns = known.nineColumns || (nine === "9" && !holes.slice(9).some(Boolean));
  const said = counted
    ? null
    : (readNine(nine) ?? (holes.some(Boolean) ? null : holesByPar(table, row, known)));
  const started =
    (said === "nine" || nineColumns) && FIRST_HOLES.get(Number.parseInt(cellOf(table, row, "firstHole"), 10));
  const marked = (said === "nine" ? null : said) ?? (started || table.title.side) ?? said;
  const eitherNine = holes.some(Boolean) ? nineColumns && (marked ?? "nine") === "nine" : marked === "nine";
  return {
    holes,
    nineColumns,
    pars: known.pars ?? [],
    out: total("out"),
    in: total("in"),
    gross: total("gross"),
    adjusted: total("adjusted"),
    nine: eitherNine && hints.nine === "back" ? "back" : marked,
    rating: ratingOf(table, row) ?? known.rating ?? null,
    exported: isFairwayExport(table),
  };
}

function headedAsStrokes({ columns }: Table): boolean {
  return columns.headings.some((heading) => /gross|strokes|^adj/i.test(heading));
}

/**
 * Adds a row's round to the file's rounds, or notes that its card is empty. Throws a `Refusal` if the row is
 * unusable.
 */
export function readRound(reading: FileReading, table: Table, row: Row, known: Known): void {
  const { sheet, part, columns, title } = table;
  const { line } = row;
  const figures = figuresOf(reading, table, row, known);
  const scores = scoresOf(figures, reading.notes);
  if (!scores) {
    const name = writtenName(table, row);
    if (!table.under && (isWords(name) || reading.hints.player))
      reading.skipped.push({ sheet, line, player: firstNameFirst(reading, name) || null });
    return;
  }
  const shared = known.game ?? SHARED_BALL.exec(cellOf(table, row, "format"))?.[0];
  if (shared) throw new Refusal(`A score in ${quote(shared)} is not one player's own.`);
  const { name: player, sub } = personOf(reading, table, row, known.above);
  if (
    hasNames(columns.fields) &&
    !writtenName(table, row) &&
    (!player || (columns.labelled && !known.above))
  ) {
    throw new Refusal("The player's name is missing.");
  }
  if (!scores.card && title.notStrokes && !headedAsStrokes(table)) {
    throw new Refusal(
      "The title says that these are points or net scores. If they are strokes, head them Gross.",
    );
  }
  if (!scores.card && SAYS_NET.test(cellOf(table, row, "format")) && !headedAsStrokes(table)) {
    throw new Refusal(
      `The row says ${quote(cellOf(table, row, "format"))}, so its score is not gross. If it is, head it Gross.`,
    );
  }
  const isBare = !hasNames(columns.fields) && !columns.fields.has("date") && !title.player;
  if (isBare && scores.card && couldBePars(scores.card.filter(Boolean).map(String))) {
    throw new Refusal("With no name and no date, these look like a course's pars.");
  }
  const season = cellOf(table, row, "season");
  const written = cellOf(table, row, "date");
  const date = written && reading.dateOf(written, yearOf(reading, table, season));
  const early = inFuture(reading, date);
  if (early) throw new Refusal(early);
  const pcc = cellOf(table, row, "pcc");
  const round: SourceRound = {
    sheet,
    line,
    part,
    unsure: !date || !hasNames(columns.fields),
    player,
    date,
    course: courseOf(reading, table, row),
    tee: teeOf(reading, table, row) ?? known.tee ?? null,
    pcc: isBlank(pcc) ? 0 : readPcc(pcc),
    sub,
    // Beside a hole's number, "Handicap" is more likely the hole's than the player's.
    handicap: table.kind === "holes" ? undefined : readNumber(cellOf(table, row, "index")),
    ...scores,
  };
  if (title.rating && !columns.fields.has("rating"))
    reading.notes.add("The rating and slope were taken from the title.");
  reading.rounds.push(round);
  if (!date)
    reading.undated.push({ round, table, season, week: weekIn(cellOf(table, row, "week")) ?? title.week });
  if (mayBeNine(figures, scores)) reading.possibleNines.add(round);
  const isUnknownNine = scores.card
    ? figures.nineColumns && !figures.nine && !figures.pars.some(Boolean)
    : figures.nine === "nine";
  if (isUnknownNine) reading.unknownNine.push(round);
}
