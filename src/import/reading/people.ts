import type { Row } from "../../sheets/sheet.js";
import type { TableContext } from "./table-context.js";
import { cellOf, type Table } from "./tables.js";

const SUB = / ?[([](sub|substitute)\b[^)\]]*[)\]]| - sub$/i;
const SUFFIX = /^(jr|sr|ii|iii|iv|jnr|snr)\.?$/i;
/** League software writes "2  NÚÑEZ, JOSÉ  Match Play". */
const DECORATION = /^\d+[.)]? (?=\D)| (match|stroke|medal) play$/gi;
/** Rows that sum others up, or head a group of them. */
const NOT_A_PLAYER =
  /^((grand |team |sub)?totals?|averages?|avg|mean|(team |net )?best ?ball|(team )?(net|points|pts)( score)?|stableford|putts|fairways?|gir|skins|((match|team) )?results|(team|match|flight|group|division|week|round) #?(\d+|[a-z])|tee time\b.*):?$/i;

/** Fairway's own exports hold names exactly as the league has them. */
export function isOurs({ columns }: Table): boolean {
  return columns.fields.has("ours") || columns.fields.has("pinnedIndex");
}

/** "O'BRIEN" is "O'Brien". Initials, such as "JT", have no vowel. */
function unshouted(name: string): string {
  if (name !== name.toUpperCase() || !/[AEIOUY]/.test(name.normalize("NFD"))) return name;
  return name.toLowerCase().replace(/(?<![\p{L}\p{M}])\p{L}/gu, (letter) => letter.toUpperCase());
}

function firstNameFirst(reading: TableContext, written: string): string {
  if (!written.includes(",")) return written;
  const parts = written.split(",").map((part) => part.trim());
  const [last, first, ...more] = parts.filter((part) => !SUFFIX.test(part));
  if (!last || !first || more.length > 0) return written;
  reading.notes.add('Names written "Last, First" were turned round.');
  return [unshouted(first), unshouted(last), ...parts.filter((part) => SUFFIX.test(part))].join(" ");
}

export function writtenName(table: Table, row: Row): string {
  const [whole, first, last] = [
    cellOf(table, row, "player"),
    cellOf(table, row, "firstName"),
    cellOf(table, row, "lastName"),
  ];
  if (first && last) return `${first} ${last}`;
  // Beside "Surname", a column headed "Name" holds first names.
  if (whole && last && !whole.includes(last)) return `${whole} ${last}`;
  if (whole && first && !whole.includes(first)) return `${first} ${whole}`;
  return whole || first || last;
}

export function isSummary(table: Table, row: Row): boolean {
  if (isOurs(table)) return false;
  const name = writtenName(table, row);
  return name ? NOT_A_PLAYER.test(name) : /^(totals?|averages?):?$/i.test(row.cells.find(Boolean) ?? "");
}

/** The name is null when the row has none. */
export function personOf(
  reading: TableContext,
  table: Table,
  row: Row,
): { name: string | null; sub: boolean } {
  const written = writtenName(table, row);
  if (written && isOurs(table)) return { name: reading.spelt.player(written), sub: false };
  const bare = table.columns.labelled
    ? written.replace(DECORATION, "").replace(/^(score|gross|strokes)$/i, "")
    : written;
  const name = firstNameFirst(reading, bare.replace(SUB, "")) || reading.hints.player;
  return { name: name ? reading.spelt.player(name) : null, sub: SUB.test(written) };
}
