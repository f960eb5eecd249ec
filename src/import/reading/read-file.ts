// The way in: any file that a league has, to typed rows. Bytes become sheets, sheets tables, and tables rows.

import { paced } from "../../base/paced.js";
import { Refusal } from "../../base/refusal.js";
import { count, list, quote } from "../../base/words.js";
import { decode } from "../../sheets/decode.js";
import { isZip, unpacked } from "../../sheets/packing.js";
import { readText } from "../../sheets/read-text.js";
import type { Sheet, SourceFile } from "../../sheets/sheet.js";
import { hasNames, type Kind, unread, whyUnusable } from "./columns.js";
import { dateReader } from "./dates.js";
import { isHeading } from "./headings.js";
import { isOurs } from "./people.js";
import { NO_DATE, titleDate } from "./round.js";
import { ADD_HOLES } from "./scores.js";
import { readWeeks } from "./shapes/column-a-week.js";
import { readHoles } from "./shapes/row-a-hole.js";
import { readRoster } from "./shapes/row-a-player.js";
import { readRounds } from "./shapes/row-a-round.js";
import { readCourses } from "./shapes/row-a-tee.js";
import { readThreeNines } from "./shapes/three-nines.js";
import type { Hints, Place, Source, SourceRound } from "./source.js";
import { speller, type TableContext } from "./table-context.js";
import { cellOf, type Table, tablesOf } from "./tables.js";
import { titleOf } from "./titles.js";

const LAYOUTS: Record<Kind, (reading: TableContext, table: Table) => Promise<void>> = {
  rounds: readRounds,
  holes: readHoles,
  weeks: readWeeks,
  courses: readCourses,
  roster: readRoster,
  unusable: async () => {},
};

const MOST_NOTES = 20;
const MOST_COLUMNS_NAMED = 8;

async function sheetsOf({ bytes }: SourceFile, notes: Set<string>): Promise<Sheet[]> {
  if (!isZip(bytes)) return [await readText(await decode(bytes, notes), isHeading)];
  const { readWorkbook } = await import("../../sheets/read-workbook.js");
  return readWorkbook(bytes);
}

function whyNoTable({ rows }: Sheet): string {
  const first = quote(rows[0]?.cells.filter(Boolean).join(", ") ?? "");
  return `It begins ${first}, and no row has headings such as Player, Date and Score, or holes 1 to 18.`;
}

/** A sheet that cannot be used stops the file only if no other can be. */
async function usableTables(sheets: Sheet[], notes: Set<string>): Promise<Table[]> {
  const usable: Table[] = [];
  let firstCause: string | undefined;
  for (const sheet of sheets.filter(({ rows }) => rows.length > 0)) {
    const passOver = (what: string, cause: string): void => {
      firstCause ??= cause;
      notes.add(`${what} was passed over. ${cause}`);
    };
    const where = sheet.name === null ? "the file" : `sheet ${quote(sheet.name)}`;
    const tables = await tablesOf(sheet, notes);
    if (tables.length === 0) passOver(`All of ${where}`, whyNoTable(sheet));
    for (const table of tables) {
      if (table.kind === "unusable") passOver(`A table in ${where}`, whyUnusable(table.columns));
      else if (table.rows.length > 0) usable.push(table);
    }
  }
  if (usable.length > 0) return usable;
  throw new Refusal(
    firstCause ? `The file cannot be imported. ${firstCause}` : "The file has no rows to import.",
  );
}

async function datesIn(
  tables: Table[],
  file: Pick<TableContext, "hints" | "fileTitle">,
): Promise<Set<string>> {
  const dates = new Set<string>();
  for (const table of tables) {
    const { kind, columns } = table;
    if (kind === "roster" || kind === "courses") continue;
    if (kind === "weeks") for (const column of columns.weeks) dates.add(columns.headings[column] ?? "");
    else if (columns.fields.has("date"))
      await paced(table.rows, (row) => dates.add(cellOf(table, row, "date")));
    else dates.add(titleDate(file, table)?.text ?? "");
  }
  return dates;
}

function noteColumns({ notes, hints }: TableContext, table: Table): void {
  const { fields, headings, scores } = table.columns;
  if (isOurs(table)) return;
  const [field, meaning] =
    table.kind === "roster"
      ? (["index", "the handicap index"] as const)
      : (["gross", "gross strokes"] as const);
  const heading = headings[fields.get(field) ?? -1];
  if (heading && scores.size === 0 && !/^(gross|handicap index|index)$/i.test(heading))
    notes.add(`${quote(heading)} was read as ${meaning}.`);
  if (fields.has("gross") && !hasNames(fields) && !hints.player) notes.add("No column names the player.");
  const others = unread(table.columns);
  const named = others.slice(0, MOST_COLUMNS_NAMED).map(quote);
  if (others.length > named.length) named.push(count(others.length - named.length, "other"));
  if (named.length > 0) notes.add(`Not read: ${list(named)}.`);
}

/** A card comes again with every round or week that was played on it. */
async function withoutRepeats<T extends Place>(items: T[]): Promise<T[]> {
  const firsts = new Map<string, T>();
  await paced(items, (item) => {
    const key = JSON.stringify({ ...item, sheet: null, line: 0 });
    if (!firsts.has(key)) firsts.set(key, item);
  });
  return [...firsts.values()];
}

/** Among totals such as 44 and 51, a 66 is no eighteen either, whatever its rating. It becomes a fault. */
function withoutDoubtful({ rounds, doubtful, faults }: TableContext): SourceRound[] {
  if (!faults.some(({ cause }) => cause.endsWith(ADD_HOLES))) return rounds;
  for (const { sheet, line, total, adjusted } of rounds.filter((_, place) => doubtful.has(place))) {
    faults.push({
      sheet,
      line,
      cause: `${total ?? adjusted} may be for nine holes, as other totals here are. ${ADD_HOLES}`,
    });
  }
  return rounds.filter((_, place) => !doubtful.has(place));
}

/** Throws a `Refusal` for what stops the whole file, which is an `OrderQuestion` when an answer would do. */
export async function readSource(file: SourceFile, hints: Hints): Promise<Source> {
  return readUnpacked(await unpacked(file), hints);
}

/** The same, for a file that has been through `unpacked`. */
export async function readUnpacked(file: SourceFile, hints: Hints): Promise<Source> {
  const notes = new Set<string>();
  const sheets = await sheetsOf(file, notes);
  const threeNines = readThreeNines(sheets, hints, notes);
  if (threeNines) return threeNines;
  const tables = await usableTables(sheets, notes);
  const fileTitle = titleOf([file.name.slice(-200).replace(/^.*[\\/]|\.[a-z]+$/gi, "")]);
  const reading: TableContext = {
    hints,
    notes,
    fileTitle,
    doubtful: new Set(),
    dateOf: await dateReader(await datesIn(tables, { hints, fileTitle }), hints, notes),
    spelt: { player: speller(), course: speller(), tee: speller() },
    players: [],
    tees: [],
    partialTees: [],
    rounds: [],
    faults: [],
    skipped: [],
  };
  for (const table of tables) {
    noteColumns(reading, table);
    await LAYOUTS[table.kind](reading, table);
  }
  const { players, faults, skipped } = reading;
  const rounds = withoutDoubtful(reading);
  if (rounds.length + players.length === 0 && faults.some(({ cause }) => cause === NO_DATE)) {
    throw new Refusal(NO_DATE);
  }
  const tees = await withoutRepeats(reading.tees);
  const partialTees = await withoutRepeats(reading.partialTees);
  if ([players, tees, partialTees, rounds, faults, skipped].every((found) => found.length === 0)) {
    throw new Refusal("The file has no rows to import.");
  }
  return { players, tees, partialTees, rounds, faults, skipped, notes: [...notes].slice(0, MOST_NOTES) };
}
