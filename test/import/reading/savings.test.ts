import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { fixture, gridOf, LAYOUTS, read, workbook } from "./support.js";

type Grid = string[][];

const csv = (grid: Grid, options = {}) => stringify(grid, options);
const cells = (grid: Grid, change: (cell: string) => string) => grid.map((row) => row.map(change));
const dates = (write: (day: number) => string) => (grid: Grid) =>
  csv(
    cells(grid, (cell) =>
      cell.replace(/^0?5\/(\d\d)\/\d+$|^(\d\d) May 2026$/, (_, a, b) => write(Number(a ?? b))),
    ),
  );

const SAVINGS: Record<string, (grid: Grid) => string | Uint8Array> = {
  "a byte-order mark": (grid) => csv(grid, { bom: true }),
  "Windows line ends": (grid) => csv(grid, { record_delimiter: "windows" }),
  "old Mac line ends": (grid) => csv(grid, { record_delimiter: "mac" }),
  "no last line end": (grid) => csv(grid).trimEnd(),
  "UTF-16 and tabs": (grid) => iconv.encode(csv(grid, { delimiter: "\t" }), "utf-16le", { addBOM: true }),
  "UTF-16, big end first": (grid) => iconv.encode(csv(grid), "utf-16be", { addBOM: true }),
  "unmarked UTF-16": (grid) => iconv.encode(csv(grid), "utf-16le"),
  "Windows-1252": (grid) => iconv.encode(csv(grid), "windows-1252"),
  "semicolons and decimal commas": (grid) =>
    csv(
      cells(grid, (cell) => cell.replace(/(\d)\.(\d)/, "$1,$2")),
      { delimiter: ";" },
    ),
  "a sep= line": (grid) => `sep=|\n${csv(grid, { delimiter: "|" })}`,
  "title rows": (grid) => csv([["Thursday League, scores"], ["Printed 6/1/2026"], [], ...grid]),
  "a code fence": (grid) => `\`\`\`csv\n${csv(grid)}\`\`\``,
  "every cell quoted": (grid) => csv(grid, { quoted: true, quoted_empty: true }),
  "a row of totals": (grid) => csv([...grid, ["Total", "", "", "99"]]),
  "a column of notes": (grid) =>
    csv(grid.map((row) => [...row, ...Array(50 - row.length).fill(""), "checked"])),
  "blank rows": (grid) => csv(grid.flatMap((row) => [[], row.map(() => ""), row])),
  "blank columns": (grid) => csv(grid.map((row) => ["", ...row, "", ""])),
  "stray spaces": (grid) => csv(cells(grid, (cell) => ` ${cell.replace(" ", "\u00a0 ")}  `)),
  "spaces round quoted cells": (grid) => csv(grid, { quoted: true }).replaceAll('","', '" , "'),
  "upper case": (grid) => csv(grid).toUpperCase(),
  "lower case": (grid) => csv(grid).toLowerCase(),
  "decomposed accents": (grid) => csv(grid).normalize("NFD"),
  "88.0": (grid) => csv(cells(grid, (cell) => cell.replace(/^\d+$/, "$&.0"))),
  "LAST, FIRST": (grid) =>
    csv(
      cells(grid, (cell) =>
        cell.replace(/^(Ann|José|Pat) (\S+)$/, (_, first, last) => `${last}, ${first}`.toUpperCase()),
      ),
    ),
  "ISO dates and times": dates((day) => `2026-05-${day} 17:30:00`),
  "day-first dates": dates((day) => `${day}.05.26`),
  "dates in words": dates((day) => `Thursday, May ${day}, 2026`),
  "Excel's short dates": dates((day) => `${day}-May-26`),
  "Excel's serial numbers": dates((day) => String(46_142 + day)),
  "a workbook": (grid) => workbook({ Sheet1: grid }),
};

async function understood(content: string | Uint8Array, name: string) {
  const { notes, parts, ...found } = await read(content, {}, name);
  return JSON.stringify(
    found,
    (key, value) => (key === "line" || key === "sheet" ? undefined : value),
    1,
  ).toLowerCase();
}

describe.each(LAYOUTS)("%s reads the same", (name) => {
  test.each(Object.entries(SAVINGS))("with %s", async (_, save) => {
    expect(await understood(save(gridOf(name)), name)).toBe(await understood(fixture(name), name));
  });
});

test("a legacy code page is owned up to", async () => {
  const { players, notes } = await read(iconv.encode("Name,Index\nŠárka O’Neill,3", "windows-1252"));
  expect(players[0]?.name).toBe("Šárka O’Neill");
  expect(notes.join()).toContain("Windows-1252");
});

test("lines are counted as an editor shows them", async () => {
  const text = 'sep=,\r\nName,Index,Notes\r\n\r\nAnn,1,"two\r\nlines"\r\nSam,2\r\n';
  expect((await read(text)).players.map(({ line }) => line)).toEqual([4, 6]);
});
