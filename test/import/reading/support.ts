import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { strToU8, zipSync } from "fflate";
import { readSource } from "../../../src/files/import/reading/read-file.js";
import type { Hints, Source } from "../../../src/files/import/reading/source.js";

export const FIXTURES = "test/fixtures/imports";

export const LAYOUTS = [
  "courses.csv",
  "friends-sheet.csv",
  "ghin-paste.txt",
  "league-software-results.csv",
  "roster.csv",
  "row-per-hole.csv",
  "totals.csv",
  "weekly-card 2026-05-14.csv",
];

export function fixture(name: string): Buffer {
  return readFileSync(`${FIXTURES}/${name}`);
}

export function gridOf(name: string): string[][] {
  return parse(fixture(name), { delimiter: name.endsWith(".txt") ? "\t" : ",", relax_column_count: true });
}

export function read(
  content: string | Uint8Array,
  hints: Partial<Hints> = {},
  name = "scores.csv",
): Promise<Source> {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return readSource({ name, bytes }, { today: "2026-12-20", ...hints });
}

export function causes({ faults }: Source): string[] {
  return faults.toSorted((a, b) => a.line - b.line).map(({ line, cause }) => `${line}: ${cause}`);
}

type Cell = string | number | Date;

function cellXml(cell: Cell, place: string): string {
  if (cell === "") return "";
  if (cell instanceof Date) return `<c r="${place}" s="1"><v>${cell.getTime() / 86_400_000 + 25_569}</v></c>`;
  if (typeof cell === "number" || /^\d+(\.\d+)?$/.test(cell)) return `<c r="${place}"><v>${cell}</v></c>`;
  return `<c r="${place}" t="inlineStr"><is><t>${cell.replace(/&/g, "&amp;").replace(/</g, "&lt;")}</t></is></c>`;
}

function rowsXml(rows: Cell[][]): string {
  const letters = (column: number): string =>
    (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
  const cells = (row: Cell[], line: number) =>
    row.map((cell, column) => cellXml(cell, letters(column) + line));
  return rows.map((row, place) => `<row r="${place + 1}">${cells(row, place + 1).join("")}</row>`).join("");
}

/** The least that makes an .xlsx. A sheet is its rows, or their XML. */
export function workbook(sheets: Record<string, Cell[][] | string>): Uint8Array {
  const office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const each = (xml: (name: string, n: number) => string) => Object.keys(sheets).map(xml).join("");
  const files = {
    "xl/workbook.xml": `<workbook xmlns:r="${office}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n + 1}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="${office}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      Object.values(sheets).map((rows, n) => [
        `xl/worksheets/sheet${n}.xml`,
        `<worksheet><sheetData>${typeof rows === "string" ? rows : rowsXml(rows)}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), {
    level: 1,
  });
}
