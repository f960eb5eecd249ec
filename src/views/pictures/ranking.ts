// Draws a week's result or the standings as a picture that can be read on a phone.

import { at, sum } from "../../base/lists.js";
import type { OutgoingFile } from "../../chat/message.js";
import { wrap } from "../../chat/table.js";
import { BANNER, banner, COLOURS, type Drawing, png } from "./canvas.js";

/**
 * A ranked table that can be shown as text or drawn. Exactly one column is `wide`, and takes the room that
 * the others leave.
 */
export interface Ranking {
  columns: { title: string; align?: "left" | "wide" }[];
  rows: string[][];
}

const WIDTH = 440;
const MARGIN = 10;
const HEADER = 28;
const LINE = 21;
const PADDING = 11;
const FOOTER = 30;
const SIZE = 15;
/** The width allowed for one letter or digit of the table's text. */
const LETTER = 9.8;
const ARROW_COLOURS: Partial<Record<string, string>> = { "▲": COLOURS.green, "▼": COLOURS.red };
/**
 * The most lines that a picture shows, since a chat app shrinks a taller picture until it cannot be read. The
 * text beside the picture has every row.
 */
const MOST_LINES = 32;

/** Draws a ranking as a PNG file. A cell of the wide column may have several lines. */
export async function rankingPicture(
  name: string,
  title: string,
  subtitle: string,
  ranking: Ranking,
): Promise<OutgoingFile> {
  return {
    name,
    alt: `${title}. ${subtitle} The table is also given as text.`,
    bytes: await png(draw(title, subtitle, ranking)),
  };
}

function draw(title: string, subtitle: string, { columns, rows: given }: Ranking): Drawing {
  const wide = columns.findIndex(({ align }) => align === "wide");
  const widths = columns.map(({ title }, column) => {
    const longest = Math.max(0, ...given.slice(0, MOST_LINES).map((row) => at(row, column).length));
    return column === wide || longest === 0 ? 0 : Math.max(longest * LETTER, title.length * 7.5) + 14;
  });
  widths[wide] = WIDTH - 2 * MARGIN - sum(widths);
  // A name that is too long for its column goes on to another line.
  const letters = Math.max(8, Math.floor(at(widths, wide) / LETTER));
  const linesOf = (cell: string): string[] => cell.split("\n").flatMap((line) => wrap(line, letters));
  const rows = given
    .slice(0, MOST_LINES)
    .map((row) => row.map((cell, column) => (column === wide ? linesOf(cell) : [cell])));
  const lineCounts = rows.map((row) => at(row, wide).length);
  const shown = rows.filter((_, n) => sum(lineCounts.slice(0, n + 1)) <= MOST_LINES);
  const heights = shown.map((_, n) => at(lineCounts, n) * LINE + PADDING);
  const rest = given.length - shown.length;
  const height = BANNER + HEADER + sum(heights) + (rest > 0 ? FOOTER : 0);

  return {
    width: WIDTH,
    height,
    paint(pen) {
      banner(pen, WIDTH, title, subtitle);
      const write = (
        text: string,
        column: number,
        y: number,
        size: number,
        colour: string,
        bold: boolean,
      ): void => {
        const left = MARGIN + sum(widths.slice(0, column));
        const width = at(widths, column);
        const right = column > wide;
        if (width > 0)
          pen.text(text, right ? left + width : left, y, {
            size,
            colour,
            bold,
            align: right ? "right" : "left",
            maxWidth: width,
          });
      };
      for (const [column, { title }] of columns.entries())
        write(title, column, BANNER + HEADER / 2, 12, COLOURS.faint, false);
      for (const [n, row] of shown.entries()) {
        const top = BANNER + HEADER + sum(heights.slice(0, n));
        const leads = /^(T?1|Champion)$/.test(at(row, 0).join());
        pen.box(
          0,
          top,
          WIDTH,
          at(heights, n),
          leads ? COLOURS.gold : n % 2 === 0 ? COLOURS.stripe : COLOURS.paper,
        );
        pen.box(0, top, WIDTH, 0.5, COLOURS.rule);
        for (const [column, lines] of row.entries()) {
          const colour = (column !== wide && ARROW_COLOURS[at(lines, 0).charAt(0)]) || COLOURS.ink;
          for (const [line, text] of lines.entries()) {
            const y = top + at(heights, n) / 2 + (line - (lines.length - 1) / 2) * LINE;
            write(
              text,
              column,
              y,
              colour === COLOURS.ink ? SIZE : 12,
              colour,
              column === 0 || at(columns, column).title === "Pts",
            );
          }
        }
      }
      if (rest > 0)
        pen.text(`and ${rest} more`, WIDTH / 2, height - FOOTER / 2, {
          size: 12,
          colour: COLOURS.faint,
          align: "center",
        });
    },
  };
}
