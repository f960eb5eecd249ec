import { paced } from "../../../../base/paced.js";
import { Refusal } from "../../../../base/refusal.js";
import { quote } from "../../../../base/words.js";
import { cached, type Row } from "../../../sheets/sheet.js";
import { answerKey } from "../answers.js";
import {
  IN_NO_NAME,
  isJargon,
  isLabel,
  NAME_OR_STATISTIC,
  NOBODY,
  OF_A_COURSE,
  SEVERAL,
  STATISTIC,
  STROKES,
  SUMMARY,
} from "../cells/labels.js";
import { areExtremes, areHoleScores, areTotals, isWords, looksLikeName } from "../cells/looks-like.js";
import { isBlank, readYes } from "../cells/scores-and-ratings.js";
import type { Hints } from "../source.js";
import { cellOf, type Table } from "../tables/find-tables.js";
import { isFairwayExport } from "../tables/heading-row.js";
import type { FileReading, Person } from "./file-reading.js";

/** The ways in which a cell marks a substitute. Each pattern captures the name of whoever really played. */
const SUBS = [
  /^(.+?)[ ,-]*[([]?(?:\bsub(?:stitute|bing|bed)?\.? (?:in )?for|(?<=[([])for)\b.*$/i,
  /^.+?\b(?:subbed|replaced) by:? ([^)\]]+)[)\]]?$/i,
  /^.*?sub(?:stitute)? ?: ?([^)\]]+)[)\]]?$/i,
  /^(?:.+[([])?sub(?:stitute)?(?: ?[-–] ?| )(\p{L}[^)\]]*)[)\]]?$/iu,
  /^[([]sub(?:stitute)?[)\]] ?(.+)$/i,
  /^(.+?) ?[([](?:s|sub|substitute)\b[^)\]]*[)\]]$/i,
  /^(.+?)[ ,*–-]+sub(?:stitute)?\*?$/i,
];
/** A doubtful name's figures are compared with this many rows. */
const MOST_COMPARED = 500;
const SUFFIX = /^(jr|sr|ii|iii|iv|jnr|snr)\.?$/i;
/** Matches what league software puts around a name, as in "2  NÚÑEZ, JOSÉ  Match Play". */
const DECORATION = /^\d+[.)]? (?=\D)| (match|stroke|medal) play$/gi;
/**
 * Matches a footnote's star or a handicap after a name. A 1 or 2 in brackets is kept, since it tells namesakes
 * apart.
 */
const AFTER_NAME = / ?\*+$| ?\((\+?\d+[.,]\d|\+\d|[03-9]|[1-5]\d|(hcp|hdcp|hc) ?\+?[\d.]+)\)$/i;
/** Matches a remark after a name, as in "Ann Lee -- not updated". */
const REMARK = / ?(--+|—) ?.*$| -$/;

/** Turns "O'BRIEN" into "O'Brien". A name with no vowel, such as "JT", is initials and stays in capitals. */
function inTitleCase(name: string): string {
  if (name !== name.toUpperCase() || !/[AEIOUY]/.test(name.normalize("NFD"))) return name;
  return name.toLowerCase().replace(/(?<![\p{L}\p{M}])\p{L}/gu, (letter) => letter.toUpperCase());
}

export function firstNameFirst(reading: FileReading, written: string): string {
  if (!written.includes(",")) return written;
  const parts = written.split(",").map((part) => part.trim());
  const [last, first, ...more] = parts.filter((part) => !SUFFIX.test(part));
  if (!last || !first || more.length > 0) return written;
  reading.notes.add('Names written "Last, First" were turned round.');
  return [inTitleCase(first), inTitleCase(last), ...parts.filter((part) => SUFFIX.test(part))].join(" ");
}

export function writtenName(table: Table, row: Row): string {
  const [whole, first, last] = [
    cellOf(table, row, "player"),
    cellOf(table, row, "firstName"),
    cellOf(table, row, "lastName"),
  ];
  if (first && last) return `${first} ${last}`;
  // Beside a column headed "Surname", a column headed "Name" holds first names.
  if (whole && last && !whole.includes(last)) return `${whole} ${last}`;
  if (whole && first && !whole.includes(first)) return `${first} ${whole}`;
  return whole || first || last;
}

export function isSummary(table: Table, row: Row): boolean {
  if (isFairwayExport(table)) return false;
  const name = writtenName(table, row);
  const isPlayer = table.isPlayer.get(name);
  if (isPlayer !== undefined) return !isPlayer;
  return name
    ? SUMMARY.test(name) || STATISTIC.test(name) || (isJargon(name) && !STROKES.test(name))
    : /^(totals?|averages?):?$/i.test(row.cells.find(Boolean) ?? "");
}

/** Says whether the rows of a name such as Max have strokes or an index, and not just the others' highest. */
function hasOwnFigures(table: Table, name: string): boolean {
  const { fields, scores } = table.columns;
  const columns = scores.size > 0 ? [...scores.values()] : [fields.get("gross") ?? fields.get("index") ?? -1];
  const others = table.rows.slice(0, MOST_COMPARED).filter((row) => !isLabel(writtenName(table, row)));
  const rest = columns.map((column) => others.map(({ cells }) => cells[column] ?? ""));
  const own = table.rows.filter((row) => writtenName(table, row) === name).slice(0, 20);
  const cards = own.map(({ cells }) => columns.map((column) => cells[column] ?? ""));
  const areStrokes = table.kind === "roster" || areHoleScores(cards.flat()) || areTotals(cards.flat());
  return areStrokes && cards.some((card) => !areExtremes(card, rest));
}

/** Decides which of a table's doubtful names are players': by the organiser's answer, the roster or the figures. */
export function decidePlayers(table: Table, { answers, knows }: Hints): Promise<void> {
  const decide = cached((name: string) => {
    if (name === "" || table.isPlayer.has(name)) return;
    const said = answers?.get(playerKey(name)) ?? knows?.(name);
    if (said === "player" || said === "none") table.isPlayer.set(name, said === "player");
    else if (NAME_OR_STATISTIC.test(name) && hasOwnFigures(table, name)) table.isPlayer.set(name, true);
  });
  return paced(table.rows, (row) => decide(writtenName(table, row)));
}

/** Makes the key of the answer that says whether a name is a player's. */
export function playerKey(name: string): string {
  return answerKey("row", name);
}

function checkPerson(reading: FileReading, name: string): void {
  if (reading.hints.knows?.(name) === "player") return;
  const isCourse = reading.hints.knows?.(name) === "course" || (OF_A_COURSE.test(name) && name.includes(" "));
  const what = isCourse ? "a course" : SEVERAL.test(name) ? "more than one player" : null;
  if (what) throw new Refusal(`${quote(name)} looks like ${what}, where a player's name should be.`);
  if (!isWords(name) || NOBODY.test(name) || IN_NO_NAME.test(name))
    throw new Refusal(`${quote(name)} is not a player's name.`);
}

function personNamed(reading: FileReading, written: string): Person {
  const played = /sub|for|replaced|[([]s[)\]]/i.test(written)
    ? SUBS.flatMap((form) => form.exec(written)?.[1] ?? [])[0]
    : undefined;
  const name = firstNameFirst(
    reading,
    (played ?? written).replace(REMARK, "").replace(AFTER_NAME, "").trim(),
  );
  checkPerson(reading, name);
  if (played && !written.startsWith(played))
    reading.notes.add("Where a name has a sub's beside it, the round is the sub's.");
  return { name: reading.firstSpelling.player(name), sub: played !== undefined };
}

/** Says whose round a row is. `above` is the name over a card whose own row is labelled only "Gross". */
export function personOf(reading: FileReading, table: Table, row: Row, above?: string): Person {
  const written = writtenName(table, row);
  if (written && isFairwayExport(table)) return { name: reading.firstSpelling.player(written), sub: false };
  const marked = cellOf(table, row, "sub").replace(/(?<=\S) ?\(sub\)$/i, "");
  const namesSub = marked.includes(" ") && looksLikeName(marked) && !isBlank(marked);
  if (namesSub) reading.notes.add("Where a name has a sub's beside it, the round is the sub's.");
  const bare = table.columns.labelled ? written.replace(DECORATION, "") : written;
  const text = namesSub ? marked : (STROKES.test(bare) ? above : bare) || table.title.player;
  const sub = namesSub || readYes(marked, "Sub");
  if (!text)
    return { name: reading.hints.player ? reading.firstSpelling.player(reading.hints.player) : null, sub };
  const person = reading.people.get(text) ?? personNamed(reading, text);
  reading.people.set(text, person);
  return sub ? { name: person.name, sub } : person;
}
