import { Refusal } from "../../../../base/refusal.js";
import { quote } from "../../../../base/words.js";
import type { Row } from "../../../sheets/sheet.js";
import {
  IN_NO_NAME,
  isJargon,
  NOBODY,
  OF_A_COURSE,
  SEVERAL,
  STATISTIC,
  STROKES,
  SUMMARY,
} from "../cells/labels.js";
import { isWords, looksLikeName } from "../cells/looks-like.js";
import { isBlank, readYes } from "../cells/scores-and-ratings.js";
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
/**
 * Matches an ordinary name: letters and the punctuation of names, perhaps with a number that tells namesakes apart.
 */
const PLAIN_NAME = /^[\p{L}\p{M}'‘’ʻ.,"“”() -]+( \(?\d+\)?)?$/u;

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
  return name
    ? SUMMARY.test(name) || STATISTIC.test(name) || (isJargon(name) && !STROKES.test(name))
    : /^(totals?|averages?):?$/i.test(row.cells.find(Boolean) ?? "");
}

function checkPerson(reading: FileReading, name: string): void {
  if (reading.hints.knows?.(name) === "player") return;
  const isCourse = reading.hints.knows?.(name) === "course" || (OF_A_COURSE.test(name) && name.includes(" "));
  const what = isCourse ? "a course" : SEVERAL.test(name) ? "more than one player" : null;
  if (what) throw new Refusal(`${quote(name)} looks like ${what}, where a player's name should be.`);
  if (!isWords(name) || NOBODY.test(name) || IN_NO_NAME.test(name))
    throw new Refusal(`${quote(name)} is not a player's name.`);
  if (!PLAIN_NAME.test(name)) reading.warnings.add(`${quote(name)} is taken as a player's name.`);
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
