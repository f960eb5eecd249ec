// Makes one round from a row, whichever layout its scores came in.
import { type IsoDate, showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { EMPTY_CARD } from "../../golf/card.js";
import type { Rating } from "../../golf/course.js";
import { readPcc } from "../../golf/figures.js";
import type { Row } from "../../sheets/sheet.js";
import { isBlank, readNine, readRatingAndSlope, readTotal, readYes } from "./cells.js";
import { hasNames } from "./columns.js";
import { isOurs, personOf, writtenName } from "./people.js";
import { type Figures, mayBeNine, scoresOf } from "./scores.js";
import { courseOf, type TableContext, teeOf } from "./table-context.js";
import { cellOf, type Table } from "./tables.js";

export const NO_DATE =
  "Nothing says when this was played. Add a column headed Date, or give the date option.";

/** What the layout knows, in place of the row's own cells. */
interface Known extends Partial<Figures> {
  date?: string;
  tee?: string | null;
}

/** The date that a table without a column of them was played, as written, and where that is. */
export function titleDate({ hints, fileTitle }: Pick<TableContext, "hints" | "fileTitle">, { title }: Table) {
  if (title.date) return { text: title.date, from: "the title or the sheet's name" };
  return fileTitle.date && !hints.date ? { text: fileTitle.date, from: "the file's name" } : null;
}

function dateOf(reading: TableContext, table: Table, written: string): IsoDate {
  const year = table.title.year ?? reading.fileTitle.year ?? null;
  if (written) return reading.dateOf(written, year);
  const hasColumn = table.columns.fields.has("date");
  const titled = hasColumn ? null : titleDate(reading, table);
  if (titled) {
    reading.notes.add(`The date was taken from ${titled.from}.`);
    return reading.dateOf(titled.text, year);
  }
  if (reading.hints.date) return reading.hints.date;
  throw new Refusal(hasColumn ? "The date is missing." : NO_DATE);
}

export function ratingOf(table: Table, row: Row): Rating | null {
  const rating = cellOf(table, row, "rating") || cellOf(table, row, "ratingAndSlope");
  return readRatingAndSlope(rating, cellOf(table, row, "slope"));
}

function figuresOf({ hints }: TableContext, table: Table, row: Row, known: Known): Figures {
  const total = (field: "out" | "in" | "gross" | "adjusted"): number | null => {
    const given = known[field];
    return given === undefined ? readTotal(cellOf(table, row, field)) : given;
  };
  const holes = known.holes ?? [...EMPTY_CARD];
  const nine = cellOf(table, row, "nine");
  // A card shows for itself that 14 holes were played.
  const counted = /^\d+$/.test(nine) && holes.some(Boolean);
  const marked = (counted ? null : readNine(nine)) ?? table.title.side ?? null;
  const eitherNine = holes.some(Boolean)
    ? known.nineColumns && (marked ?? "nine") === "nine"
    : marked === "nine";
  return {
    holes,
    nineColumns: known.nineColumns ?? false,
    pars: known.pars ?? [],
    out: total("out"),
    in: total("in"),
    gross: total("gross"),
    adjusted: total("adjusted"),
    nine: eitherNine && hints.nine === "back" ? "back" : marked,
    rating: ratingOf(table, row) ?? known.rating ?? null,
    exported: isOurs(table),
  };
}

function headedAsStrokes({ columns }: Table): boolean {
  return columns.headings.some((heading) => /gross|strokes|^adj/i.test(heading));
}

/** Adds the round, or notes an empty card. */
export function readRound(reading: TableContext, table: Table, row: Row, known: Known): void {
  const { sheet } = table;
  const { line } = row;
  const figures = figuresOf(reading, table, row, known);
  const scores = scoresOf(figures, reading.notes);
  const { name: player, sub } = personOf(reading, table, row);
  if (!scores) {
    if (player) reading.skipped.push({ sheet, line, player });
    return;
  }
  if (!player && hasNames(table.columns.fields) && !writtenName(table, row)) {
    throw new Refusal("The player's name is missing.");
  }
  if (!scores.card && table.title.notStrokes && !headedAsStrokes(table)) {
    throw new Refusal(
      "The title says that these are points or net scores. If they are strokes, head them Gross.",
    );
  }
  const date = dateOf(reading, table, known.date ?? cellOf(table, row, "date"));
  if (date > reading.hints.today) throw new Refusal(`${showDate(date, true)} is in the future.`);
  const pcc = cellOf(table, row, "pcc");
  reading.rounds.push({
    sheet,
    line,
    player,
    date,
    course: courseOf(reading, table, row),
    tee: teeOf(reading, table, row) ?? known.tee ?? null,
    ...scores,
    pcc: isBlank(pcc) ? 0 : readPcc(pcc),
    sub: sub || readYes(cellOf(table, row, "sub"), "Sub"),
  });
  if (mayBeNine(figures, scores)) reading.doubtful.add(reading.rounds.length - 1);
}
