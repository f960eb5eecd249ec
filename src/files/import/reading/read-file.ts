// Reads any file that a league has. Its bytes become sheets, the sheets become tables, and the tables' rows become
// rounds, players, tees and fixtures.

import { groupBy } from "../../../base/lists.js";
import { paced } from "../../../base/paced.js";
import { openFile } from "../../sheets/open-file.js";
import { unpacked } from "../../sheets/packing.js";
import type { SourceFile } from "../../sheets/sheet.js";
import type { Choice } from "./answers.js";
import { withoutPrivateData } from "./apps/private-data.js";
import { dateReader } from "./cells/dates.js";
import { isHeading } from "./cells/headings.js";
import { type Title, titleOfName } from "./cells/titles.js";
import { accountForColumns } from "./checks/columns.js";
import { accountForRows, warnOfOddCards, warnOfOddNames } from "./checks/rows.js";
import { readCourses, readThreeNines } from "./layouts/courses.js";
import { firstWeekOf, readMatches, readRoster } from "./layouts/roster-and-schedule.js";
import { readHoles } from "./layouts/row-per-hole.js";
import { readRounds } from "./layouts/row-per-round.js";
import { baseName, findTables } from "./parts.js";
import { type FileReading, leaveOut, speller } from "./rows/file-reading.js";
import { fillDown } from "./rows/fill-down.js";
import { decidePlayers } from "./rows/people.js";
import { ADVICE_TO_ADD_HOLES } from "./rows/scores.js";
import { emptySource, type Hints, type Part, type Place, type Source, Unreadable } from "./source.js";
import { cellOf, type Table } from "./tables/find-tables.js";
import type { Kind } from "./tables/heading-row.js";
import { dateRounds, weekDatesIn } from "./whole-file/dating.js";
import { settleOverlaps } from "./whole-file/overlaps.js";
import { checkOwners, withOwners } from "./whole-file/owners.js";

const LAYOUTS: Partial<Record<Kind, (reading: FileReading, table: Table) => Promise<void>>> = {
  rounds: readRounds,
  holes: readHoles,
  courses: readCourses,
  roster: readRoster,
  fixtures: readMatches,
};

const MOST_WARNINGS = 5;

async function datesIn(tables: readonly Table[], fileTitle: Title, hints: Hints): Promise<Set<string>> {
  const dates = new Set<string>();
  for (const table of tables) {
    if (table.kind === "roster" || table.kind === "courses") continue;
    if (table.columns.fields.has("date"))
      await paced(table.rows, (row) => dates.add(cellOf(table, row, "date")));
    else dates.add(table.title.date ?? (hints.date ? "" : (fileTitle.date ?? "")));
  }
  return dates;
}

/** Drops repeated tees. A file repeats a course's card with every round or week that was played on it. */
async function withoutRepeats<T extends Place>(items: T[]): Promise<T[]> {
  const firsts = new Map<string, T>();
  await paced(items, (item) => {
    const key = JSON.stringify({ ...item, sheet: null, line: 0 });
    if (!firsts.has(key)) firsts.set(key, item);
  });
  return [...firsts.values()];
}

/**
 * Where a file has totals such as 44 and 51 that need a count of holes, a 66 may be for nine holes too, so it is
 * left out with them.
 */
function leaveOutPossibleNines(reading: FileReading): void {
  if (!reading.faults.some(({ cause }) => cause.endsWith(ADVICE_TO_ADD_HOLES))) return;
  const cause = `may be for nine holes, as other totals here are. ${ADVICE_TO_ADD_HOLES}`;
  leaveOut(
    reading,
    (round) => reading.possibleNines.has(round) && `${round.total ?? round.adjusted} ${cause}`,
  );
}

/**
 * Says that nines of no known side were taken as the front. A single day gets a button to change that, but a season
 * may take the nines in turn.
 */
function noteUnknownNine({ unknownNine, hints, asks, notes }: FileReading): void {
  const days = new Set(unknownNine.map(({ date }) => date).filter(Boolean));
  if (hints.nine || days.size === 0) return;
  const question = "Nothing says which nine was played, so it is taken as the front.";
  const choices: Choice[] = [{ label: "It was the back nine", options: { nine: "back" } }];
  if (days.size > 1) notes.add(`${question} If some were the back, add a column headed Nine.`);
  else asks.push({ question, choices, assumed: true });
}

function whyNothing(parts: readonly Part[], firstFault?: string): string {
  if (parts.length > 0 && parts.every(({ skipped }) => skipped)) return "All of the file is skipped.";
  const cause = parts.find((part) => part.cause && !part.skipped)?.cause ?? firstFault;
  return cause ? `The file cannot be imported. ${cause}` : "The file has no rows to import.";
}

/**
 * Reads a file. Throws a `Refusal` if none of it can be read, which is an `OrderQuestion` or `Unreadable` if an
 * answer might help.
 */
export async function readSource(file: SourceFile, hints: Hints): Promise<Source> {
  return readUnpacked(await unpacked(await withoutPrivateData(file, "UTC")), hints);
}

/** Does what `readSource` does, for a file that has already been through `withoutPrivateData` and `unpacked`. */
export async function readUnpacked(file: SourceFile, hints: Hints): Promise<Source> {
  const notes = new Set<string>();
  const { sheets, unread } = await openFile(file, isHeading, notes);
  const threeNines = readThreeNines(sheets, hints, notes);
  if (threeNines) return threeNines;
  const inFile = await findTables(sheets, hints, notes);
  const { parts, asks, tables: found, others } = inFile;
  if (found.length + asks.length === 0) throw new Unreadable(whyNothing(parts, unread[0]?.cause), parts);
  // A date in the name of a zip is the day of zipping, not the day of play.
  const { date, ...undatedTitle } = titleOfName(baseName(file.name));
  const fileTitle = sheets.some(({ path }) => path) ? undatedTitle : { date, ...undatedTitle };
  const weekDates = await weekDatesIn([...found, ...others]);
  const dates = await datesIn(found, fileTitle, hints);
  for (const text of weekDates.values()) dates.add(text);
  const reading: FileReading = {
    ...emptySource(),
    hints,
    notes,
    warnings: new Set(),
    fileTitle,
    parts,
    asks,
    dateOf: await dateReader(dates, hints, notes, parts[found[0]?.part ?? 0]?.shape ?? ""),
    possibleNines: new Set(),
    undated: [],
    unknownNine: [],
    tablesInPart: new Map([...groupBy(found, ({ part }) => part)].map(([part, own]) => [part, own.length])),
    people: new Map(),
    firstSpelling: { player: speller(), course: speller(), tee: speller() },
    firstWeek: firstWeekOf(found),
    faults: unread.map(({ path, cause }) => ({ sheet: path, line: 0, cause })),
  };
  const tables = withOwners(reading, found);
  for (const table of tables) await decidePlayers(table, hints);
  for (const table of tables) {
    if (await fillDown(table, reading.warnings))
      notes.add("What is written once, for several rows, was given to each of them.");
    await LAYOUTS[table.kind]?.(reading, table);
  }
  // A table of holes that gave only pars and stroke indexes is a list of courses.
  if (reading.rounds.length + reading.faults.length + reading.skipped.length === 0)
    for (const part of parts) if (part.kind === "rounds") part.kind = "courses";
  await accountForRows(reading, inFile);
  await paced(parts, (part) => accountForColumns(reading, part));
  leaveOutPossibleNines(reading);
  await dateRounds(reading, weekDates);
  checkOwners(reading, tables);
  await settleOverlaps(reading);
  noteUnknownNine(reading);
  warnOfOddCards(reading);
  warnOfOddNames(reading, inFile.isPlayer);
  const { players, rounds, waiting, fixtures, faults, skipped, warnings } = reading;
  const [tees, partialTees] = [await withoutRepeats(reading.tees), await withoutRepeats(reading.partialTees)];
  const rows = { players, tees, partialTees, rounds, waiting, fixtures, faults, skipped, asks };
  if (Object.values(rows).every(({ length }) => length === 0)) throw new Unreadable(whyNothing(parts), parts);
  return { ...rows, parts, notes: [...notes], warnings: [...warnings].slice(0, MOST_WARNINGS) };
}
