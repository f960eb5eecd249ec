// A result or the standings, drawn to be read on a phone.
import { at, sum } from "../../base/lists.js";
import type { OutgoingFile } from "../../chat/message.js";
import { BANNER, banner, COLOURS, type Drawing, png } from "./canvas.js";

/** A ranking that can be shown as text or drawn. One column is `wide`. */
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

function draw(title: string, subtitle: string, { columns, rows }: Ranking): Drawing {
  const wide = columns.findIndex(({ align }) => align === "wide");
  const linesOf = (row: readonly string[]): string[] => at(row, wide).split("\n");
  const shown = rows
    .slice(0, MOST_LINES)
    .filter((_, n) => sum(rows.slice(0, n + 1).map((row) => linesOf(row).length)) <= MOST_LINES);
  const heights = shown.map((row) => linesOf(row).length * LINE + PADDING);
  const widths = columns.map(({ title }, column) => {
    const longest = Math.max(0, ...shown.map((row) => at(row, column).length));
    return column === wide || longest === 0 ? 0 : Math.max(longest * 9.8, title.length * 7.5) + 14;
  });
  widths[wide] = WIDTH - 2 * MARGIN - sum(widths);
  const rest = rows.length - shown.length;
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
        const leads = /^(T?1|Champion)$/.test(at(row, 0));
        pen.box(
          0,
          top,
          WIDTH,
          at(heights, n),
          leads ? COLOURS.gold : n % 2 === 0 ? COLOURS.stripe : COLOURS.paper,
        );
        pen.box(0, top, WIDTH, 0.5, COLOURS.rule);
        for (const [column, cell] of row.entries()) {
          const lines = cell.split("\n");
          const colour = (column !== wide && ARROW_COLOURS[cell.charAt(0)]) || COLOURS.ink;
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
