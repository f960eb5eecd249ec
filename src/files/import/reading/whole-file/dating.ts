// Dates the rounds that have no date in their own row, taking care never to put several weeks' rounds on one day.
import { addDays, type IsoDate, showDate } from "../../../../base/dates.js";
import { at, groupBy } from "../../../../base/lists.js";
import { paced } from "../../../../base/paced.js";
import { count, quote } from "../../../../base/words.js";
import { answerKey } from "../answers.js";
import { isDate, weekIn } from "../cells/dates.js";
import { type FileReading, leaveOut, type Undated } from "../rows/file-reading.js";
import { inFuture, yearOf } from "../rows/round.js";
import { refusalOf } from "../source.js";
import { cellOf, type Table } from "../tables/find-tables.js";

const NO_DATE = "Nothing says when this was played.";
const ADD_DATES = "Add a column headed Date, or one headed Week.";
const TWO_IN_A_DAY = `Some players have two rounds with no date between them, and both go on one day. Is that wrong? ${ADD_DATES}`;
/** If one player has more rounds than this in a table, the table covers several days. */
const MOST_IN_A_DAY = 2;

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

function refuse(rounds: readonly Undated[], cause: string): void {
  for (const one of rounds) one.fault = cause;
}

/** Says whether rounds can all have been played on one day. If they cannot, each is given that as its fault. */
function fitOneDay({ warnings }: FileReading, day: readonly Undated[]): boolean {
  for (const [player, own] of groupBy(day, ({ round }) => round.player)) {
    const scores = new Set(own.map(({ round }) => String(round.card ?? round.total)));
    if (scores.size > MOST_IN_A_DAY) {
      const who = player ?? "One player";
      refuse(
        day,
        `${who} has ${own.length} rounds here, and nothing says when each was played. ${ADD_DATES}`,
      );
      return false;
    }
    const isOneTable = new Set(own.map(({ round }) => `${round.part} ${round.stretch}`)).size === 1;
    if (scores.size > 1 && isOneTable) warnings.add(TWO_IN_A_DAY);
  }
  return true;
}

/** Gives the rounds of one day a date, which is ISO or else as the file writes it. */
function assignDate(reading: FileReading, day: readonly Undated[], date: string, isIso = false): void {
  for (const one of fitOneDay(reading, day) ? day : []) {
    const refusal = refusalOf(() => {
      one.round.date = isIso ? date : reading.dateOf(date, yearOf(reading, one.table, one.season));
    });
    one.fault = refusal?.message ?? inFuture(reading, one.round.date);
  }
}

/** Asks for a date in a form, and leaves the rounds out until then. `before` is the date that was given last time. */
function askDate(
  reading: FileReading,
  day: readonly Undated[],
  question: string,
  label: string,
  before = "",
) {
  const choices = isDate(before)
    ? [{ label: `${showDate(before, true)}, as before`, options: { date: before } }]
    : [];
  reading.asks.push({ question, choices, form: { date: label } });
  reading.waiting = day.map(({ round }) => round);
  const waiting = new Set(reading.waiting);
  leaveOut(reading, (round) => waiting.has(round) && NO_DATE, true);
}

/** Dates rounds that have only a week's number, by counting on from the first week's date, or asks for that date. */
function dateNumberedWeeks(reading: FileReading, all: readonly Undated[]): void {
  const { date: start, answers } = reading.hints;
  const seasons = groupBy(all, ({ season, table }) => season || String(table.title.year ?? ""));
  const names = [...seasons.keys()];
  const chosen = names.find((season) => season === start?.slice(0, 4)) ?? at(names, 0);
  const again = "Send the file again, with the date of its first week.";
  for (const [season, own] of seasons)
    if (season !== chosen) refuse(own, `This is of another season (${season}). ${again}`);
  for (const one of all) if (one.week === undefined) one.fault = `${NO_DATE} ${ADD_DATES}`;
  const days = [
    ...groupBy(
      all.filter(({ fault }) => !fault),
      ({ week }) => week,
    ),
  ].filter(([, day]) => fitOneDay(reading, day));
  const waiting = days.flatMap(([, day]) => day);
  const weeks = weeksOf(waiting);
  const [first, last] = [weeks[0], weeks.at(-1)];
  if (first === undefined) return;
  const shape = reading.parts[at(waiting, 0).round.part]?.shape ?? "";
  const [startKey, stepKey] = [answerKey("start", shape, first), answerKey("step", shape)];
  if (!start) {
    const label = `Date of week ${first}${seasons.size > 1 ? ` of ${chosen}` : ""}`;
    const question = `The file numbers ${count(weeks.length, "week")}, and has no dates for them. When was week ${first}? The others follow a week apart.`;
    askDate(reading, waiting, question, label, answers?.get(startKey));
    return;
  }
  answers?.keep(startKey, start);
  const [step, other] = answers?.get(stepKey) === "day" ? ["day", "week"] : ["week", "day"];
  const dateOf = (week = first): IsoDate => addDays(start, (week - first) * (step === "day" ? 1 : 7));
  for (const [week, day] of days) assignDate(reading, day, dateOf(week), true);
  const question = `The file numbers its weeks or rounds, so they were put a ${step} apart: ${first} on ${showDate(start, true)}, and ${last} on ${showDate(dateOf(last), true)}. If any was missed, add a column headed Date.`;
  const choices = [{ label: `A ${other} apart`, answers: { [stepKey]: other } }];
  if (last !== first) reading.asks.push({ question, choices, assumed: true });
}

/** Gives rounds of a single day the date option, or else the date in the file's name, or else asks for their date. */
function dateSingleDay(reading: FileReading, day: readonly Undated[]): void {
  const { hints, fileTitle, notes, warnings } = reading;
  const named = fileTitle.date;
  if (hints.date) assignDate(reading, day, hints.date, true);
  else if (named) {
    notes.add("The date was taken from the file's name.");
    assignDate(reading, day, named);
    // People write a date such as 26-05-14 with its year first in a file's name, so that their files sort.
    const iso = `20${named.replace(/[._]/g, "-")}`;
    const advice = `send the file again with date:${iso}`;
    if (/^20\d\d-\d\d-\d\d$/.test(iso) && isDate(iso) && iso <= hints.today)
      warnings.add(`${quote(named)} is read with the year last. If it is ${showDate(iso, true)}, ${advice}.`);
  } else if (fitOneDay(reading, day)) {
    const rounds = count(day.length, "round was", "rounds were");
    askDate(reading, day, `Nothing says when ${rounds} played. What was the date?`, "Date played");
  }
}

export async function dateRounds(reading: FileReading, weekDates: Map<number, string>): Promise<void> {
  const { undated, notes, hints } = reading;
  const left: Undated[] = [];
  const byTable = groupBy(undated, ({ table }) => table);
  await paced(byTable, ([table, own]) => {
    const { title, columns, rows, under } = table;
    if (title.date && !columns.fields.has("date") && weeksOf(own).length < 2) {
      if (!under) notes.add("The date was taken from the title, or the name of the sheet or file.");
      assignDate(reading, own, title.date);
      return;
    }
    const othersAreDated = rows.some((row) => cellOf(table, row, "date"));
    for (const [week, day] of groupBy(own, ({ week }) => week)) {
      const listed = weekDates.get(week ?? -1);
      if (listed) {
        notes.add("Weeks were given the dates that the file lists for them.");
        assignDate(reading, day, listed);
      } else if (othersAreDated && !hints.date) refuse(day, "The date is missing.");
      else for (const one of day) left.push(one);
    }
  });
  if (weeksOf(left).length > 1) dateNumberedWeeks(reading, left);
  else if (left.length > 0) dateSingleDay(reading, left);
  const faults = new Map(undated.map(({ round, fault }) => [round, fault]));
  leaveOut(reading, (round) => faults.get(round));
}
