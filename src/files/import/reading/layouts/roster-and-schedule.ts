// Reads who plays, and against whom: a roster, which has a row for each player, and a schedule, which has a row for each
// match, or a row for each night with "A v B" in its columns.
import { addDays, type IsoDate, showDate } from "../../../../base/dates.js";
import { cleanName } from "../../../../base/names.js";
import { Refusal } from "../../../../base/refusal.js";
import { count, quote } from "../../../../base/words.js";
import { readIndex } from "../../../../golf/figures.js";
import type { Row } from "../../../sheets/sheet.js";
import { weekIn } from "../cells/dates.js";
import { VERSUS } from "../cells/labels.js";
import { isBlank, readNine, readYes } from "../cells/scores-and-ratings.js";
import { columnKey } from "../columns/draft.js";
import { eachRow, type FileReading, teeOf } from "../rows/file-reading.js";
import { isSummary, personOf, writtenName } from "../rows/people.js";
import { yearOf } from "../rows/round.js";
import type { SourcePlayer } from "../source.js";
import { cellOf, type Table } from "../tables/find-tables.js";

/**
 * Reads a team's name, or returns null for no team. A team that goes by its number, such as "1" or "T1", is "Team
 * 1".
 */
export function teamName(text: string): string | null {
  if (isBlank(text) || /^(subs?|substitutes?|guests?|0)$/i.test(text)) return null;
  const number = /^(?:team|t)? ?#?0*(\d+)(?:\.0)?$/i.exec(text)?.[1];
  return number ? `Team ${number}` : cleanName(text);
}

/** Returns the date of a schedule's row, or null while the organiser is being asked for the first week's date. */
function dateOf(reading: FileReading, table: Table, row: Row, firstWeek: number): IsoDate | null {
  const { hints, asks, notes } = reading;
  const week = weekIn(cellOf(table, row, "week")) ?? table.title.week;
  const written = cellOf(table, row, "date") || (table.columns.fields.has("week") ? "" : table.title.date);
  // A schedule looks ahead, so a date without a year is not put in the last twelve months.
  const year = yearOf(reading, table, cellOf(table, row, "season")) ?? Number(hints.today.slice(0, 4));
  if (written) return reading.dateOf(written, year);
  if (week === undefined || table.columns.fields.has("date")) throw new Refusal("The date is missing.");
  if (hints.date) {
    notes.add(
      `The schedule's weeks follow each other from week ${firstWeek}, on ${showDate(hints.date, true)}.`,
    );
    return addDays(hints.date, 7 * (week - firstWeek));
  }
  const question = `The schedule has no dates. When is week ${firstWeek}? The others follow a week apart.`;
  if (!asks.some((ask) => ask.question === question))
    asks.push({ question, choices: [], form: { date: `Date of week ${firstWeek}` } });
  return null;
}

/** Returns the lowest week number in any of the file's schedules. */
export function firstWeekOf(tables: readonly Table[]): number {
  const weeks = tables
    .filter(({ kind }) => kind === "fixtures")
    .flatMap((table) =>
      table.rows.map((row) => weekIn(cellOf(table, row, "week")) ?? table.title.week ?? Infinity),
    );
  return weeks.reduce((first, week) => Math.min(first, week), Infinity);
}

export function readMatches(reading: FileReading, table: Table): Promise<void> {
  const { sheet, columns } = table;
  return eachRow(reading, table, (row) => {
    const written = cellOf(table, row, "home");
    const sides = columns.fields.has("away") ? [written, cellOf(table, row, "away")] : written.split(VERSUS);
    const [home, away = null, third] = sides.flatMap((side) => teamName(side) ?? []);
    if (!home) return;
    if (sides.length === 1 || third)
      throw new Refusal(`A match is two sides with v between them, not ${quote(written)}.`);
    const kind = cellOf(table, row, "format");
    if (/position|play-? ?off|friendly|drawn/i.test(kind))
      throw new Refusal(`A night of the kind ${quote(kind)} is set with fixtures set.`);
    const date = dateOf(reading, table, row, reading.firstWeek);
    const nine = readNine(cellOf(table, row, "nine"));
    const { line } = row;
    if (date)
      reading.fixtures.push({ sheet, line, date, home, away, stretch: nine === "nine" ? null : nine });
    else reading.faults.push({ sheet, line, cause: "Nothing says when this is played.", asked: true });
  });
}

/** If no other index is this low (in tenths), an index of 0 more likely means "none" than scratch. */
const NEAR_SCRATCH = 30;

function warnOfZeroIndexes(reading: FileReading, listed: readonly SourcePlayer[]): void {
  const noughts = listed.filter(({ index }) => index === 0);
  const [first] = noughts;
  if (!first || listed.some(({ index }) => index && index <= NEAR_SCRATCH)) return;
  const who = noughts.length > 1 ? `${first.name} and ${count(noughts.length - 1, "other")}` : first.name;
  reading.warnings.add(`An index of 0 is taken as scratch, for ${who}. If it means none, empty the cell.`);
}

export async function readRoster(reading: FileReading, table: Table): Promise<void> {
  const listed = new Map<string, SourcePlayer>();
  const part = reading.parts[table.part];
  const teamKey = part && columnKey(part, table.columns.fields.get("team") ?? -1);
  await eachRow(reading, table, (row) => {
    if (isSummary(table, row) || (table.under && !writtenName(table, row))) return;
    const indexIn = (text: string) => (isBlank(text) ? null : readIndex(text));
    const { name, sub } = personOf(reading, table, row);
    if (!name || !writtenName(table, row)) throw new Refusal("The player's name is missing.");
    const team = teamName(cellOf(table, row, "team"));
    const division = cellOf(table, row, "division");
    const player = {
      ...(team && !sub && { team, teamKey, division: division ? cleanName(division) : undefined }),
      sheet: table.sheet,
      line: row.line,
      name,
      index: indexIn(cellOf(table, row, "index")),
      pinnedIndex: indexIn(cellOf(table, row, "pinnedIndex")),
      tee: teeOf(reading, table, row),
      guest: sub || readYes(cellOf(table, row, "guest"), "Guest"),
    };
    const earlier = listed.get(name);
    if (!earlier) {
      listed.set(name, player);
      reading.players.push(player);
    } else if (earlier.index !== player.index || earlier.tee !== player.tee) {
      throw new Refusal(`${name} is also on line ${earlier.line}, with another index or tee.`);
    }
  });
  warnOfZeroIndexes(reading, [...listed.values()]);
}
