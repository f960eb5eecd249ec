// Opens any file as a list of sheets, whether it is text, a workbook, or a zip of either.
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { bufferOf, decode, decodeMarkup, openingOf } from "./decode.js";
import { checkRows, FILE_LIMITS, OverLimit, tooLarge } from "./limits.js";
import { fileIn, isZip, listZip } from "./packing.js";
import { type HeadingTest, readText } from "./read-text.js";
import { DAMAGED_WORKBOOK, readWorkbooks } from "./read-workbook.js";
import { createRowMaker, type RowMaker } from "./row-maker.js";
import { listSome, type Sheet, type SourceFile } from "./sheet.js";

export const TABLE_FILE = /\.(csv|tsv|txt|xls[xmb]?|f?ods|xml)$/i;
const MOST_NAMED = 3;

interface Opened {
  sheets: Sheet[];
  /** The files in a zip that could not be read. */
  unread: { path: string; cause: string }[];
}

function requireSmall(workbook: Uint8Array): Uint8Array {
  const limit = FILE_LIMITS.oldWorkbookBytes;
  if (workbook.length <= limit) return workbook;
  throw tooLarge("is an xls or XML workbook of over", limit, "Save it as .xlsx or as CSV.");
}

/** Returns the bytes to give the workbook reader, or null if the file is not a workbook. */
async function asWorkbook(
  { name, bytes }: SourceFile,
  notes: Set<string>,
  rowMaker: RowMaker,
): Promise<Uint8Array | null> {
  rowMaker.countBytes(isZip(bytes) ? listZip(bytes).size : bytes.length);
  if (isZip(bytes)) return bytes;
  if (bufferOf(bytes).toString("hex", 0, 4) === "d0cf11e0") return requireSmall(bytes);
  const opening = openingOf(bytes);
  // League software often saves an HTML table under the name of a workbook.
  const isMarkup =
    /^<.*(<(\w+:)?Workbook\b|<office:document\b)/s.test(opening) ||
    (/^</.test(opening) && /\.xls$/i.test(name));
  if (!isMarkup) return null;
  const text = await decodeMarkup(requireSmall(bytes), notes);
  return Buffer.from(`\ufeff${text.trimStart().replace(/^(<\?xml[^>]*?) encoding=["'][^"']*["']/, "$1")}`);
}

/** Opens the files in a zip one at a time. The limits apply to all of them together. */
async function openZip(zipped: Uint8Array, isHeading: HeadingTest, notes: Set<string>): Promise<Opened> {
  const rowMaker = createRowMaker();
  const { names } = listZip(zipped);
  const paths = [...new Set(names)].sort(new Intl.Collator("en", { numeric: true }).compare);
  const tables = paths.filter((path) => TABLE_FILE.test(path));
  if (tables.length === 0) {
    throw new Refusal(
      "The file is not a workbook, nor a zip of spreadsheets. Save the table as CSV or as .xlsx.",
    );
  }
  const others = paths.filter((path) => !TABLE_FILE.test(path)).map(quote);
  if (others.length > 0) notes.add(`Not spreadsheets, and passed over: ${listSome(others, MOST_NAMED)}.`);
  const sheets = new Map<string, Sheet[]>();
  const unread: Opened["unread"] = [];
  const workbooks = new Map<string, Uint8Array>();
  let rows = 0;
  const add = (path: string, own: Sheet[]): void => {
    for (const sheet of own) rows += Math.max(0, sheet.rows.length - 1);
    checkRows(rows);
    sheets.set(path, own);
  };
  for (const path of tables) {
    const file = await fileIn(zipped, path);
    try {
      const workbook = await asWorkbook(file, notes, rowMaker);
      if (workbook) workbooks.set(path, workbook);
      else add(path, [await readText(await decode(file.bytes, notes), isHeading, rowMaker)]);
    } catch (error) {
      if (!(error instanceof Refusal) || error instanceof OverLimit) throw error;
      unread.push({ path, cause: error.message });
    }
  }
  const read = workbooks.size > 0 ? await readWorkbooks([...workbooks.values()], rowMaker) : [];
  for (const [place, path] of [...workbooks.keys()].entries()) {
    const own = read[place];
    if (own) add(path, own);
    else unread.push({ path, cause: DAMAGED_WORKBOOK });
  }
  return {
    sheets: tables.flatMap((path) => (sheets.get(path) ?? []).map((sheet) => ({ path, ...sheet }))),
    unread,
  };
}

/** Opens a file as sheets. `isHeading` recognises a column's heading, which helps to find a text file's separator. */
export async function openFile(
  file: SourceFile,
  isHeading: HeadingTest,
  notes: Set<string>,
): Promise<Opened> {
  if (isZip(file.bytes) && !listZip(file.bytes).isWorkbook) return openZip(file.bytes, isHeading, notes);
  const rowMaker = createRowMaker();
  const workbook = await asWorkbook(file, notes, rowMaker);
  const [sheets] = workbook
    ? await readWorkbooks([workbook], rowMaker)
    : [[await readText(await decode(file.bytes, notes), isHeading, rowMaker)]];
  if (!sheets) throw new Refusal(DAMAGED_WORKBOOK);
  return { sheets, unread: [] };
}
