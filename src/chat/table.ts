import { isolated } from "../base/direction.js";
import { at, sum } from "../base/lists.js";
import type { Block } from "./message.js";

/** What a phone shows of fixed-width text. */
const TABLE_WIDTH = 32;

export interface Column {
  title: string;
  /** Figures go right. One column may be `wide`: it goes left and wraps, to keep the table within a phone. */
  align?: "left" | "wide";
}

/** A row is its cells, or one string that runs across the table. Columns with nothing in them are left out. */
export function table(columns: readonly Column[], rows: readonly (string | readonly string[])[]): Block {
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
        const cell = isolated(cells[place] ?? "");
        const padding = " ".repeat(Math.max(0, width - widthOf(cell)));
        return align ? cell + padding : padding + cell;
      })
      .join(" ")
      .trimEnd();
  const linesOf = (row: string | readonly string[]): string[] => {
    if (typeof row === "string") return wrap(row, TABLE_WIDTH).map(isolated);
    if (!wide) return [line(row)];
    return wrap(at(row, wide.place), wide.width).map((part, n) =>
      line(row.map((cell, place) => (place === wide.place ? part : n === 0 ? cell : ""))),
    );
  };
  const titles = columns.map(({ title }) => title);
  return {
    kind: "table",
    header: titles.some(Boolean) ? line(titles) : null,
    lines: rows.flatMap(linesOf).flatMap((text) => wrap(text, TABLE_WIDTH)),
  };
}

/** Columns taken in a fixed-width font: none for an accent or a direction mark, two for CJK and emoji. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}\p{Emoji_Presentation}]/gu;
  return [...text.replace(/[\p{M}\p{Cf}]/gu, "")].length + (text.match(wide)?.length ?? 0);
}

function wrap(text: string, width: number): string[] {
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
