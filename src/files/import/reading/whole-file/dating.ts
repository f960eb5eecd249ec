// Dates the rounds that have no date in their own row, taking care never to put several weeks' rounds on one day.
import { addDays, type IsoDate, showDate } from "../../../../base/dates.js";
import { at, groupBy } from "../../../../base/lists.js";
import { paced } from "../../../../base/paced.js";
import { count, quote } from "../../../../base/words.js";
import { answerKey } from "../answers.js";
import { isDate, weekIn } from "../cells/dates.js";
import { type FileReading, leaveOut, type Undated } from "../rows/file-reading.js";
import { inFuture, yearOf } from "../rows/round.js";
import { refusalOf, type SourceRound } from "../source.js";
import { cellOf, type Table } from "../tables/find-tables.js";

const NO_DATE = "Nothing says when this was played.";
const ADD_DATES = "Add a column headed Date, or one headed Week.";
/** If one player has more rounds than this in a table, the table covers several days. */
const MOST_IN_A_DAY = 2;

type Causes = Map<SourceRound, string>;

/**
 * Collects each week's date, as written, from every table that has both. A week that is given two dates gets an
 * empty one.
 */
export async function weekDatesIn(tables: readonly Table[]): Promise<Map<number, string>> {
  const dates = new Map<number, string>();
  const add = (week: number, date: string): void => {
    if (dates.get(week) !== date && isDate(date)) dates.set(week, dates.has(week) ? "" : date);
  };
  for (const { title, under } of tables) {
    if (under && title.week !== undefined && title.date) add(title.week, title.date);
  }
  for (const table of tables.filter(({ columns: { fields } }) => fields.has("date") && fields.has("week"))) {
    await paced(table.rows, (row) => {
      const [week, date] = [weekIn(cellOf(table, row, "week")), cellOf(table, row, "date")];
      if (week !== undefined) add(week, date);
    });
  }
  return dates;
}

function weeksOf(rounds: readonly Undated[]): number[] {
  return [...new Set(rounds.flatMap(({ week }) => week ?? []))].sort((a, b) => a - b);
}

/** Returns the reason why these rounds cannot all have been played on one day, if there is one. */
function whyNotOneDay(reading: FileReading, day: readonly Undated[]): string | undefined {
  for (const [player, own] of groupBy(day, ({ round }) => round.player)) {
    const scores = new Set(own.map(({ round }) => String(round.card ?? round.total)));
    const who = player ?? "One player";
    if (scores.size > MOST_IN_A_DAY)
      return `${who} has ${own.length} rounds here, and nothing says when each was played. ${ADD_DATES}`;
    if (scores.size > 1 && new Set(own.map(({ round }) => `${round.part} ${round.stretch}`)).size === 1)
      reading.warnings.add(
        `Some players have two rounds with no date between them, and both go on one day. If they were not: ${ADD_DATES.toLowerCase()}`,
      );
  }
  return undefined;
}

function assignDates(
  reading: FileReading,
  day: readonly Undated[],
  dateOf: (one: Undated) => IsoDate,
  causes: Causes,
): void {
  const crowded = whyNotOneDay(reading, day);
  for (const one of day) {
    const refusal = refusalOf(() => {
      one.round.date = dateOf(one);
      const cause = crowded ?? inFuture(reading, one.round.date);
      if (cause) causes.set(one.round, cause);
    });
    if (refusal) causes.set(one.round, refusal.message);
  }
}

function askDate(
  reading: FileReading,
  waiting: readonly Undated[],
  question: string,
  label: string,
  key?: string,
): void {
  const before = key && reading.hints.answers?.get(key);
  const choices =
    before && isDate(before)
      ? [{ label: `${showDate(before, true)}, as before`, options: { date: before } }]
      : [];
  reading.asks.push({ question, choices, form: { date: label } });
  reading.waiting = waiting.map(({ round }) => round);
  leaveOut(reading, new Map(waiting.map(({ round }) => [round, NO_DATE])), true);
}

/** Dates rounds that have only a week's number, by counting on from the first week's date, or asks for that date. */
function dateNumberedWeeks(reading: FileReading, all: readonly Undated[], causes: Causes): void {
  const { hints } = reading;
  const seasons = [...new Set(all.map(({ season, table }) => season || String(table.title.year ?? "")))];
  const chosen = seasons.find((season) => season === hints.date?.slice(0, 4)) ?? at(seasons, 0);
  const days = groupBy(all, ({ round, week, season, table }) => {
    const own = season || String(table.title.year ?? "");
    if (week === undefined) causes.set(round, `${NO_DATE} ${ADD_DATES}`);
    else if (own !== chosen)
      causes.set(
        round,
        `This is of another season (${own}). Send the file again, with the date of its first week.`,
      );
    return causes.has(round) ? undefined : week;
  });
  days.delete(undefined);
  for (const [week, day] of days) {
    const crowded = whyNotOneDay(reading, day);
    if (!crowded) continue;
    for (const { round } of day) causes.set(round, crowded);
    days.delete(week);
  }
  const waiting = [...days.values()].flat();
  const weeks = weeksOf(waiting);
  const [first] = weeks;
  if (first === undefined) return;
  const shape = reading.parts[at(waiting, 0).round.part]?.shape ?? "";
  const [startKey, stepKey] = [answerKey("start", shape, first), answerKey("step", shape)];
  const { date: start } = hints;
  if (!start) {
    const label = `Date of week ${first}${seasons.length > 1 ? ` of ${chosen}` : ""}`;
    const question = `The file numbers ${count(weeks.length, "week")}, and has no dates for them. When was week ${first}? The others follow a week apart.`;
    askDate(reading, waiting, question, label, startKey);
    return;
  }
  hints.answers?.keep(startKey, start);
  const daily = hints.answers?.get(stepKey) === "day";
  const dateOf = (week = first): IsoDate => addDays(start, (week - first) * (daily ? 1 : 7));
  for (const [week, day] of days) assignDates(reading, day, () => dateOf(week), causes);
  const last = at(weeks, weeks.length - 1);
  if (last === first) return;
  reading.asks.push({
    question: `The file numbers its weeks or rounds, so they were put a ${daily ? "day" : "week"} apart: ${first} on ${showDate(start, true)}, and ${last} on ${showDate(dateOf(last), true)}. If any was missed, add a column headed Date.`,
    choices: [
      { label: daily ? "A week apart" : "A day apart", answers: { [stepKey]: daily ? "week" : "day" } },
    ],
    assumed: true,
  });
}

/**
 * Warns if a date in a file's name, such as 26-05-14, could have its year first, as people write it so that files
 * sort.
 */
function warnIfYearMayBeFirst({ hints, warnings }: FileReading, named: string): void {
  const yearFirst = `20${named.replace(/[._]/g, "-")}`;
  if (/^20\d\d-\d\d-\d\d$/.test(yearFirst) && isDate(yearFirst) && yearFirst <= hints.today)
    warnings.add(
      `${quote(named)} is read with the year last. If it is ${showDate(yearFirst, true)}, send the file again with date:${yearFirst}.`,
    );
}

/** Gives rounds of a single day the date option, or else the date in the file's name, or else asks for their date. */
function dateSingleDay(reading: FileReading, day: readonly Undated[], causes: Causes): void {
  const { hints, fileTitle, notes } = reading;
  const { date } = hints;
  const named = fileTitle.date;
  const crowded = whyNotOneDay(reading, day);
  if (crowded) for (const { round } of day) causes.set(round, crowded);
  else if (date) assignDates(reading, day, () => date, causes);
  else if (named) {
    notes.add("The date was taken from the file's name.");
    warnIfYearMayBeFirst(reading, named);
    assignDates(reading, day, ({ table }) => reading.dateOf(named, yearOf(reading, table)), causes);
  } else
    askDate(
      reading,
      day,
      `Nothing says when ${count(day.length, "round was", "rounds were")} played. What was the date?`,
      "Date played",
    );
}

export async function dateRounds(
  reading: FileReading,
  weekDates: ReadonlyMap<number, string>,
): Promise<void> {
  const causes: Causes = new Map();
  const left: Undated[] = [];
  const written = (text: string) => (one: Undated) =>
    reading.dateOf(text, yearOf(reading, one.table, one.season));
  await paced(
    groupBy(reading.undated, ({ table }) => table),
    ([table, own]) => {
      const { title, columns } = table;
      if (title.date && !columns.fields.has("date") && weeksOf(own).length < 2) {
        if (!table.under)
          reading.notes.add("The date was taken from the title, or the name of the sheet or file.");
        assignDates(reading, own, written(title.date), causes);
        return;
      }
      for (const [week, day] of groupBy(own, ({ week }) => week)) {
        const listed = weekDates.get(week ?? -1);
        if (listed) {
          reading.notes.add("Weeks were given the dates that the file lists for them.");
          assignDates(reading, day, written(listed), causes);
        } else if (
          columns.fields.has("date") &&
          !reading.hints.date &&
          table.rows.some((row) => cellOf(table, row, "date"))
        ) {
          for (const { round } of day) causes.set(round, "The date is missing.");
        } else for (const one of day) left.push(one);
      }
    },
  );
  if (weeksOf(left).length > 1) dateNumberedWeeks(reading, left, causes);
  else if (left.length > 0) dateSingleDay(reading, left, causes);
  leaveOut(reading, causes);
}
