import { isolateRightToLeft } from "../base/direction.js";
import { at, sum } from "../base/lists.js";
import type { Block, Column, Row } from "./message.js";

export type { Column };

/** The columns of fixed-width text that a phone shows without wrapping. */
const TABLE_WIDTH = 32;

export const leftColumn = (title = ""): Column => ({ title, align: "left" });
export const wideColumn = (title = ""): Column => ({ title, align: "wide" });

/** Lays out rows as a table that fits a phone. A bare title is a column of figures, and empty columns are left out. */
export function table(headings: readonly (Column | string)[], rows: readonly Row[]): Block {
  const columns = headings.map((column) => (typeof column === "string" ? { title: column } : column));
  const cellRows = rows.filter((row) => typeof row !== "string");
  const shown = columns
    .map((column, place) => ({ place, ...column }))
    .filter(({ place }) => cellRows.some((row) => row[place]))
    .map((column) => ({
      width: cellRows.reduce(
        (most, row) => Math.max(most, widthOf(row[column.place] ?? "")),
        widthOf(column.title),
      ),
      ...column,
    }));
  const excess = sum(shown.map(({ width }) => width + 1)) - 1 - TABLE_WIDTH;
  const wide = shown.find(({ align }) => align === "wide");
  if (wide && excess > 0) wide.width = Math.max(8, wide.width - excess);

  const line = (cells: readonly string[]): string =>
    shown
      .map(({ place, width, align }) => {
        const cell = isolateRightToLeft(cells[place] ?? "");
        const padding = " ".repeat(Math.max(0, width - widthOf(cell)));
        return align ? cell + padding : padding + cell;
      })
      .join(" ")
      .trimEnd();
  const linesOf = (row: Row): string[] => {
    if (typeof row === "string") return wrap(row, TABLE_WIDTH).map(isolateRightToLeft);
    if (!wide) return [line(row)];
    return wrap(at(row, wide.place), wide.width).map((part, n) =>
      line(row.map((cell, place) => (place === wide.place ? part : n === 0 ? cell : ""))),
    );
  };
  const titles = columns.map(({ title }) => title);
  const wrapped = rows.map((row) => linesOf(row).flatMap((text) => wrap(text, TABLE_WIDTH)));
  const cellsOf = (row: Row): Row =>
    typeof row === "string" ? row : shown.map(({ place }) => row[place] ?? "");
  return {
    kind: "table",
    header: titles.some(Boolean) ? line(titles) : null,
    lines: wrapped.flat(),
    grid: {
      columns: shown.map(({ title, align }) => ({ title, align })),
      rows: rows.flatMap((row, n) => at(wrapped, n).map((_, part) => (part === 0 ? cellsOf(row) : null))),
    },
  };
}

/** Columns taken in a fixed-width font: none for an accent or a direction mark, two for CJK and emoji. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}\p{Emoji_Presentation}]/gu;
  return [...text.replace(/[\p{M}\p{Cf}]/gu, "")].length + (text.match(wide)?.length ?? 0);
}

/** Breaks text into lines of at most `width` columns, at a space, slash or hyphen where there is one. */
export function wrap(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const characters = [...text];
  let fits = width;
  while (widthOf(characters.slice(0, fits).join("")) > width) fits--;
  const afterGap =
    characters.slice(0, fits + 1).findLastIndex((c, n) => c === " " || ("/-".includes(c) && n < fits)) + 1;
  const cut = afterGap > 2 ? afterGap : fits;
  const rest = characters.slice(cut).join("").trimStart();
  return [characters.slice(0, cut).join("").trimEnd(), ...(rest === "" ? [] : wrap(rest, width))];
}
