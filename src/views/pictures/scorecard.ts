// Draws a team's scorecard: for a phone, with one nine above the other; for print, with all holes across.
import { at, chunk, range, sum } from "../../base/lists.js";
import type { Ball } from "../../golf/ball.js";
import type { ScoredEntry } from "../../league/week/entries.js";
import { showGets, showPars } from "../words.js";
import { BANNER, banner, COLOURS, type Drawing, type Pen, shifted } from "./canvas.js";

const SIZES = {
  phone: { width: 440, name: 116, total: 36, row: 34, text: 16, across: 9 },
  print: { width: 555, name: 104, total: 28, row: 28, text: 12, across: 18 },
};
type Sizes = (typeof SIZES)["phone"];

const LABEL_ROW = 20;
const FOOTER = 26;
const GAP = 10;

/**
 * One grid of a scorecard: the players whose scores are compared or combined, and the rows of totals under them.
 * Holes are given by number.
 */
export interface Sheet {
  balls: readonly Ball<ScoredEntry>[];
  /** A short label to print under the player's name in a row. */
  tagOf(row: number): string | undefined;
  isMarked(row: number, hole: number): boolean;
  totals: readonly { label: string; cell(hole: number): string; total(holes: readonly number[]): string }[];
  /** Lines of text under the grid, which only the phone layout shows. */
  notes?: readonly string[];
}

interface Heading {
  title: string;
  subtitle: string;
  standing: string;
  /** What a green cell means, as the legend under the card explains it. */
  marks?: string;
  layout: keyof typeof SIZES;
}

export function scorecard(
  sheets: readonly Sheet[],
  { title, subtitle, standing, marks, layout }: Heading,
): Drawing {
  const sizes = SIZES[layout];
  const blocks = sheets.flatMap((sheet) =>
    chunk(range(0, at(sheet.balls, 0).holes.length), sizes.across).map((places, n, all) => {
      const grid = 3 * LABEL_ROW + (sheet.balls.length + sheet.totals.length) * sizes.row;
      const notes = (layout === "phone" && n === all.length - 1 && sheet.notes) || [];
      return { sheet, places, grid, notes, height: grid + notes.length * LABEL_ROW + GAP };
    }),
  );
  const top = (block: number): number => BANNER + sum(blocks.slice(0, block).map(({ height }) => height));
  const height = top(blocks.length) - GAP + FOOTER;
  return {
    width: sizes.width,
    height,
    paint(pen) {
      banner(pen, sizes.width, title, subtitle, layout === "print");
      for (const [n, { sheet, places, grid, notes }] of blocks.entries()) {
        paintHoles(shifted(pen, 0, top(n)), sizes, sheet, places);
        for (const [line, text] of notes.entries())
          pen.text(text, 6, top(n) + grid + (line + 0.6) * LABEL_ROW, {
            size: sizes.text * 0.8,
            maxWidth: sizes.width - 12,
          });
      }
      const legend = `•  stroke     +  given back${marks ? `     Green: ${marks}` : ""}`;
      pen.text(legend, 6, height - FOOTER / 2, { size: 10, colour: COLOURS.faint });
      pen.text(standing, sizes.width - 6, height - FOOTER / 2, { size: 12, bold: true, align: "right" });
    },
  };
}

function paintHoles(pen: Pen, sizes: Sizes, sheet: Sheet, places: readonly number[]): void {
  const cell = (sizes.width - sizes.name - sizes.total) / places.length;
  const left = (column: number): number => sizes.name + column * cell;
  const first = at(sheet.balls, 0);
  const holes = places.map((place) => at(first.holes, place));
  const figures = (
    y: number,
    values: readonly (number | string | null | undefined)[],
    style: Omit<Parameters<Pen["text"]>[3], "align">,
  ): void => {
    for (const [column, value] of values.entries()) {
      const x = column === places.length ? left(column) + sizes.total / 2 : left(column + 0.5);
      pen.text(String(value ?? ""), x, y, { ...style, align: "center" });
    }
  };
  const totalOf = (values: readonly (number | null | undefined)[]): number | null =>
    values.every((value) => typeof value === "number") ? sum(values) : null;

  const ranks = holes.map(
    ({ number }) => first.player.layout.holes.find((hole) => hole.number === number)?.rank,
  );
  const pars = sheet.balls.map((ball) => places.map((place) => at(ball.holes, place).par));
  // When the players' tees have different total pars, the total is left blank, since its cell has no room for
  // two.
  const [totalPar, otherTotal] = new Set(pars.map(sum));
  const labels = {
    Hole: [...holes.map(({ number }) => number), "Tot"],
    Par: [...places.map((_, column) => showPars(pars.map((own) => own[column]))), otherTotal ? "" : totalPar],
    [first.player.layout.holes.length === 9 ? "Stroke order" : "Stroke index"]: ranks,
  };
  pen.box(0, 0, sizes.width, 3 * LABEL_ROW, COLOURS.stripe);
  for (const [row, [label, values]] of Object.entries(labels).entries()) {
    const style = {
      size: sizes.text * 0.75,
      bold: row === 0,
      colour: row === 0 ? COLOURS.ink : COLOURS.faint,
    };
    pen.text(label, 6, (row + 0.5) * LABEL_ROW, style);
    figures((row + 0.5) * LABEL_ROW, values, style);
  }

  const top = (row: number): number => 3 * LABEL_ROW + row * sizes.row;
  for (const [row, ball] of sheet.balls.entries()) {
    paintName(shifted(pen, 6, top(row)), sizes, ball, sheet.tagOf(row));
    const own = places.map((place) => at(ball.holes, place));
    for (const [column, { strokes, number }] of own.entries()) {
      if (sheet.isMarked(row, number)) pen.box(left(column), top(row), cell, sizes.row, COLOURS.mint);
      for (const n of range(0, Math.abs(strokes))) {
        const x = left(column + 1) - 4.5 - n * 5;
        if (strokes > 0) pen.dot(x, top(row) + 5, 1.9, COLOURS.ink);
        else
          pen.text("+", x - 1, top(row) + 5, { size: 10, bold: true, align: "center", colour: COLOURS.red });
      }
    }
    figures(
      top(row + 0.58),
      [
        ...own.map(({ gross, entry }) => gross ?? entry),
        ball.byTotal && places.at(-1) === ball.holes.length - 1
          ? ball.gross
          : totalOf(own.map(({ gross }) => gross)),
      ],
      { size: sizes.text },
    );
  }

  const numbers = holes.map(({ number }) => number);
  for (const [n, { label, cell, total }] of sheet.totals.entries()) {
    const y = top(sheet.balls.length + n + 0.5);
    pen.text(label, 6, y, { size: sizes.text * 0.8, bold: true, maxWidth: sizes.name - 9 });
    figures(y, [...numbers.map(cell), total(numbers)], {
      size: sizes.text,
      bold: true,
      colour: COLOURS.green,
    });
  }
  const rows = sheet.balls.length + sheet.totals.length;
  for (const row of range(0, rows + 1)) pen.box(0, top(row) - 0.4, sizes.width, 0.8, COLOURS.rule);
  for (const column of range(0, places.length + 1))
    pen.box(left(column) - 0.4, 0, 0.8, top(rows), COLOURS.rule);
}

function paintName(
  pen: Pen,
  { name, row, text }: Sizes,
  { player, strokes }: Ball<ScoredEntry>,
  tag: string | undefined,
): void {
  pen.text(player.player.name, 0, row * 0.33, { size: text * 0.8, maxWidth: name - 9 });
  const gets = showGets(strokes);
  pen.text(tag ? `${tag}, ${gets}` : gets, 0, row * 0.75, {
    maxWidth: name - 9,
    size: text * 0.65,
    colour: COLOURS.faint,
  });
}
