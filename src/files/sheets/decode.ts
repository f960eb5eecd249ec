// Turns a text file's bytes into text, whatever its encoding.
import { isUtf8 } from "node:buffer";
import { Refusal } from "../../base/refusal.js";
import { FILE_LIMITS } from "./limits.js";

/** The first bytes, read as Latin-1, of files that are not tables, and what to call each kind. */
const NOT_TABLES: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/, "an Office document"],
  [/^%PDF/, "a PDF"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF|.{4}ftyp)/s, "a picture"],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, "a web page or XML"],
  [/^\{\\rtf/, "rich text"],
];

const MARKS: [string, string][] = [
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
];

function notATable(what: string): Refusal {
  return new Refusal(`The file is ${what}. Save the table as CSV or as .xlsx, and send that.`);
}

/**
 * Recognises UTF-16 or UTF-32 by its byte-order mark, or UTF-16 without one by the zero byte beside each Latin
 * letter.
 */
function wideEncoding(start: string): string | undefined {
  const marked = MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  if (/^([^\0]\0){2}/.test(start)) return "utf-16le";
  return /^(\0[^\0]){2}/.test(start) ? "utf-16be" : undefined;
}

async function decodeAs(bytes: Buffer, encoding: string): Promise<string> {
  const { default: iconv } = await import("iconv-lite");
  return iconv.decode(bytes, encoding);
}

/** Refuses a file that is partly UTF-8, since reading it as Windows-1252 would turn José into JosÃ©. */
function refuseMixed(bytes: Buffer): void {
  if (!/^\xef\xbb\xbf|\xc3[\xa0-\xbf]|\xe2\x80\x99/.test(bytes.toString("latin1"))) return;
  const text = bytes.toString();
  const line = text.slice(0, text.indexOf("\ufffd")).split(/\r\n?|\n/, FILE_LIMITS.lines).length;
  throw new Refusal(
    `The file is UTF-8, but line ${line} has a character that is not. Type it again, and save as CSV UTF-8.`,
  );
}

export async function decode(saved: Uint8Array, notes: Set<string>): Promise<string> {
  const start = bufferOf(saved).toString("latin1", 0, 200);
  const other = NOT_TABLES.find(([pattern]) => pattern.test(start));
  if (other) throw notATable(other[1]);
  return decodeMarkup(saved, notes);
}

/** Views bytes as a Buffer without copying them, as `Buffer.from(bytes)` would. */
export function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Returns the start of a text file, whatever its encoding. Only its ASCII characters come out right. */
export function openingOf(bytes: Uint8Array, length = 2000): string {
  return bufferOf(bytes)
    .toString("latin1", 0, length)
    .replaceAll("\0", "")
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*/, "");
}

/** Decodes text as `decode` does, but also accepts XML and HTML. */
export async function decodeMarkup(saved: Uint8Array, notes: Set<string>): Promise<string> {
  const bytes = bufferOf(saved);
  const start = bytes.toString("latin1", 0, 200);
  const wide = wideEncoding(start);
  if (wide) return decodeAs(bytes, wide);
  if (start.split("\0").length > 3) throw notATable("not text");
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  refuseMixed(bytes);
  notes.add(
    "The file is not Unicode, so it was read as Windows-1252. If names look wrong, save it as CSV UTF-8.",
  );
  return decodeAs(bytes, "windows-1252");
}
