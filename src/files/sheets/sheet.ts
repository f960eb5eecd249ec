// What every kind of file is opened into, and the helpers that its readers share.
import { count, list } from "../../base/words.js";
export interface Row {
  line: number;
  cells: string[];
}

/** A sheet's rows, without the blank ones. A text file is one sheet with no name. */
export interface Sheet {
  name: string | null;
  rows: Row[];
  /** The path of the sheet's file, if the file came in a zip. */
  path?: string;
}

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

/** Names a column as a spreadsheet does: 0 is A, and 26 is AA. */
export function columnLetters(column: number): string {
  const before = column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "";
  return before + String.fromCharCode(65 + (column % 26));
}

/** Lists the first `most` of some names, and counts the rest: "Ann, Sam and 3 others". */
export function listSome(names: readonly string[], most: number, joiner: "and" | "or" = "and"): string {
  const rest = names.length - most;
  return list(rest > 1 ? [...names.slice(0, most), count(rest, "other")] : names, joiner);
}

/** Makes a function that works out its result once for each argument, since a file repeats its names on many rows. */
export function cached<K, V>(work: (key: K) => V): (key: K) => V {
  const known = new Map<K, { value: V }>();
  return (key) => {
    const entry = known.get(key) ?? { value: work(key) };
    known.set(key, entry);
    return entry.value;
  };
}
