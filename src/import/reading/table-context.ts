// What the readers of each kind of table share.
import { cleanName, fold } from "../../base/names.js";
import { paced } from "../../base/paced.js";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import type { Row } from "../../sheets/sheet.js";
import type { DateReader } from "./dates.js";
import type { Hints, Source } from "./source.js";
import { cellOf, type Table } from "./tables.js";
import type { Title } from "./titles.js";

/** One file, as far as it has been read. */
export interface TableContext extends Omit<Source, "notes"> {
  hints: Hints;
  notes: Set<string>;
  fileTitle: Title;
  dateOf: DateReader;
  /** The places in `rounds` of totals that are taken as eighteens only while the file shows no nines. */
  doubtful: Set<number>;
  spelt: Record<"player" | "course" | "tee", (name: string) => string>;
}

/** Gives each name as the file first spelt it, so that "pine hills" is "Pine Hills". */
export function speller(): (name: string) => string {
  const byText = new Map<string, string>();
  const byFold = new Map<string, string>();
  return (text) => {
    const known = byText.get(text);
    if (known !== undefined) return known;
    const name = cleanName(text);
    const first = byFold.get(fold(name)) ?? name;
    byFold.set(fold(name), first);
    byText.set(text, first);
    return first;
  };
}

/** Runs `read`, and turns its refusal into the fault of one line. */
export function attempt(
  reading: TableContext,
  { sheet }: Table,
  line: number,
  read: () => void,
  where = "",
): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    reading.faults.push({ sheet, line, cause: where + error.message });
  }
}

/** An unquoted comma in "12,4" moves every later cell along. GHIN's link to statistics has no heading. */
export function checkWidth({ columns }: Table, { cells }: Row): void {
  const extra = cells.slice(columns.headings.length).find((cell) => cell !== "" && !/stats$/i.test(cell));
  if (extra === undefined) return;
  throw new Refusal(
    `${quote(extra)} lies beyond the last heading. Put quotes round any cell that has a comma.`,
  );
}

export function eachRow(reading: TableContext, table: Table, read: (row: Row) => void): Promise<void> {
  return paced(table.rows, (row) =>
    attempt(reading, table, row.line, () => {
      checkWidth(table, row);
      read(row);
    }),
  );
}

export function courseOf(reading: TableContext, table: Table, row: Row): string | null {
  const given = cellOf(table, row, "course") || reading.hints.course;
  if (!given && table.title.course) reading.notes.add("The course was taken from the title.");
  const name = given || table.title.course;
  return name ? reading.spelt.course(name) : null;
}

export function teeOf(reading: TableContext, table: Table, row: Row): string | null {
  const name = cellOf(table, row, "tee") || reading.hints.tee;
  if (!name) return null;
  // One course's "WHITE" is no misspelling of another's "White".
  return table.kind === "courses" ? cleanName(name) : reading.spelt.tee(name);
}
