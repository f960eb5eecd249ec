// Decides whose rounds a table holds when it has no column of names.
import { at, groupBy, sum } from "../../../../base/lists.js";
import { list, quote } from "../../../../base/words.js";
import { answerKey } from "../answers.js";
import { looksLikeName } from "../cells/looks-like.js";
import { baseName } from "../parts.js";
import { type FileReading, leaveOut } from "../rows/file-reading.js";
import type { SourceRound } from "../source.js";
import type { Table } from "../tables/find-tables.js";
import { hasNames } from "../tables/heading-row.js";

/** More rounds than this on one day, or more holes than `MOST_HOLES`, are not one person's. */
const MOST_IN_A_DAY = 4;
const MOST_HOLES = 54;
const NO_NAME =
  "Other rounds here have names, and this has none. If it is someone's, give the player option.";

function namesNobody({ kind, columns, title }: Table): boolean {
  return (kind === "rounds" || kind === "holes") && !hasNames(columns.fields) && !title.player;
}

/**
 * Where several sheets have no column of names, takes each sheet's name as its player or its course, or asks which.
 * Returns the tables that need no answer.
 */
export function withOwners(reading: FileReading, tables: Table[]): Table[] {
  const { hints } = reading;
  const nameOf = ({ sheet }: Table): string => baseName(sheet ?? "").replaceAll("_", " ");
  const named = tables.filter((table) => namesNobody(table) && looksLikeName(nameOf(table)));
  const names = [...new Set(named.map(nameOf))];
  if (names.length < 2) return tables;
  const key = answerKey("sheets", reading.parts[at(named, 0).part]?.shape ?? "");
  const known = names.map((name) => hints.knows?.(name)).find(Boolean);
  const said = hints.answers?.get(key) ?? known ?? (hints.player && "neither");
  if (said === "player" || said === "course") {
    reading.notes.add(`Each sheet is taken to be named for its ${said}.`);
    for (const table of named) table.title = { ...table.title, [said]: nameOf(table) };
  }
  if (said) return tables;
  reading.asks.push({
    question: `No column names the player. What are the sheets named for, such as ${list(names.slice(0, 2).map(quote))}?`,
    choices: [
      { label: "Players", answers: { [key]: "player" } },
      { label: "Courses", answers: { [key]: "course" } },
      { label: "Neither: all are mine", answers: { [key]: "neither" } },
    ],
  });
  for (const { sheet } of named)
    reading.faults.push({ sheet, line: 0, cause: "Nothing says whose rounds these are.", asked: true });
  const waiting = new Set(named);
  return tables.filter((table) => !waiting.has(table));
}

/**
 * Leaves out nameless rounds that cannot be the importer's own: too many for one day, or in a file whose other
 * rounds have names.
 */
export function checkOwners(reading: FileReading, tables: readonly Table[]): void {
  const nameless = new Set(tables.filter(namesNobody).map(({ part }) => part));
  const isNameless = ({ part, player }: SourceRound): boolean => nameless.has(part) || !player;
  const dayOf = ({ part, date }: SourceRound): string => `${part} ${date}`;
  const days = groupBy(reading.rounds.filter(isNameless), dayOf);
  const namesOthers = reading.rounds.some(({ player }) => player);
  leaveOut(reading, (round) => {
    const day = (isNameless(round) && days.get(dayOf(round))) || [];
    if (
      day.length > MOST_IN_A_DAY ||
      sum(day.map(({ stretch }) => (stretch === "both" ? 18 : 9))) > MOST_HOLES
    )
      return `${day.length} rounds on one day are not one player's, and no column of names was found.`;
    return namesOthers && !round.player && NO_NAME;
  });
}
