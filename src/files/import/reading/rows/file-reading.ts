// The state of a file while its rows are being read, and the helpers that the readers of every kind of table share.
import { cleanName, fold } from "../../../../base/names.js";
import { paced } from "../../../../base/paced.js";
import { Refusal } from "../../../../base/refusal.js";
import { quote } from "../../../../base/words.js";
import { FILE_LIMITS, tooMany } from "../../../sheets/limits.js";
import { cached, type Row } from "../../../sheets/sheet.js";
import type { DateReader } from "../cells/dates.js";
import { courseAndTee } from "../cells/labels.js";
import type { Title } from "../cells/titles.js";
import { type Hints, refusalOf, type Source, type SourceRound } from "../source.js";
import { cellOf, type Table } from "../tables/find-tables.js";
import { isFairwayExport } from "../tables/heading-row.js";

export interface Person {
  /** The player's name, or null if neither the file nor the command gives one. */
  name: string | null;
  sub: boolean;
}

export interface Undated {
  round: SourceRound;
  table: Table;
  week: number | undefined;
  season: string;
  /** The reason why the round cannot be dated, once that is known. */
  fault?: string;
}

/** What has been read of one file so far. */
export interface FileReading extends Omit<Source, "notes" | "warnings"> {
  hints: Hints;
  notes: Set<string>;
  warnings: Set<string>;
  fileTitle: Title;
  dateOf: DateReader;
  /** Rounds whose totals count as eighteen holes only if no other total in the file turns out to be for nine. */
  possibleNines: Set<SourceRound>;
  /** Rounds with no date in their own row. They are dated once the whole file has been read. */
  undated: Undated[];
  /** Rounds of nine holes that do not say which nine. */
  unknownNine: SourceRound[];
  /** The lowest week number in a schedule that has no dates. */
  firstWeek: number;
  /** How many tables each part has, by the part's place in `parts`. */
  tablesInPart: Map<number, number>;
  /** The people who have been read so far, by the text of their cell. */
  people: Map<string, Person>;
  firstSpelling: Record<"player" | "course" | "tee", (name: string) => string>;
}

/**
 * Makes a function that returns each name as the file first spelt it, so that a later "pine hills" is "Pine Hills".
 */
export function speller(): (name: string) => string {
  const firsts = new Map<string, string>();
  return cached((text: string) => {
    const name = cleanName(text);
    if (!firsts.has(fold(name))) firsts.set(fold(name), name);
    return firsts.get(fold(name)) ?? name;
  });
}

/** Runs `read`, and records any refusal that it throws as the fault of one line. */
export function attempt(reading: FileReading, table: Table, line: number, read: () => void): void {
  const { rounds, faults } = reading;
  const cause = refusalOf(read)?.message;
  if (cause)
    faults.push({ sheet: table.sheet, line, cause: table.under ? `Under ${table.under}: ${cause}` : cause });
  if (rounds.length + faults.length > FILE_LIMITS.rows) throw tooMany(FILE_LIMITS.rows, "score");
}

/** Removes each round for which `causeOf` gives a cause, and records that as its fault. */
export function leaveOut(
  reading: FileReading,
  causeOf: (round: SourceRound) => string | false | undefined,
  asked = false,
): void {
  reading.rounds = reading.rounds.filter((round) => {
    const cause = causeOf(round);
    if (cause) reading.faults.push({ sheet: round.sheet, line: round.line, cause, ...(asked && { asked }) });
    return !cause;
  });
}

/**
 * Refuses a row that is wider than its headings, as it is when an unquoted "12,4" has moved its later cells along.
 * GHIN's link to statistics has no heading, and is allowed.
 */
export function checkWidth({ columns }: Table, { cells }: Row): void {
  const extra = cells.slice(columns.headings.length).find((cell) => cell !== "" && !/stats$/i.test(cell));
  if (extra === undefined) return;
  throw new Refusal(
    `${quote(extra)} lies beyond the last heading. Put quotes round any cell that has a comma.`,
  );
}

export function eachRow(reading: FileReading, table: Table, read: (row: Row) => void): Promise<void> {
  return paced(table.rows, (row) =>
    attempt(reading, table, row.line, () => {
      checkWidth(table, row);
      read(row);
    }),
  );
}

/** Returns a row's course and tee, which share one cell if the heading is like "Course - Tees". */
function venueIn(table: Table, row: Row): { course: string; tee?: string } {
  const { headings, fields } = table.columns;
  const course = cellOf(table, row, "course");
  return /tee/i.test(headings[fields.get("course") ?? -1] ?? "") ? courseAndTee(course, true) : { course };
}

export function courseOf(reading: FileReading, table: Table, row: Row): string | null {
  const given = venueIn(table, row).course || reading.hints.course;
  if (!given && table.title.course) reading.notes.add("The course was taken from the title.");
  const name = given || table.title.course;
  return name ? reading.firstSpelling.course(name) : null;
}

export function teeOf(reading: FileReading, table: Table, row: Row): string | null {
  const name = cellOf(table, row, "tee") || venueIn(table, row).tee || table.title.tee || reading.hints.tee;
  if (!name) return null;
  // In a list of courses, one course's "WHITE" is not a misspelling of another's "White", so each keeps its spelling.
  return table.kind === "courses"
    ? cleanName(name)
    : reading.firstSpelling.tee(isFairwayExport(table) ? name : name.replace(/(?<=\p{L})\.$/u, ""));
}
