// Draws each team's chance of each place as heatmaps side by side, as in Figure 2 of Wu, Chow-White and Swartz.
// A fair draw's heatmap is blank.
import { at, chunk, mean, range } from "../../base/lists.js";
import { COLOURS, type Pen, png } from "./canvas.js";

export interface Panel {
  title: string;
  /** Each team's chance of each place, with a row for each place and a column for each team. */
  matrix: readonly (readonly number[])[];
}

const WIDTH = 420;
const MARGIN = 12;
const HEADER = 84;
const TITLE = 22;
const AXIS = 20;

/** Cells narrower than this have no room for a figure. */
const LABELLED_CELL = 20;

/**
 * With more places than this, neighbouring places are averaged into one colour, since each alone would be mostly
 * sampling noise.
 */
const MOST_BANDS = 20;

/**
 * A cell has its deepest colour when its chance is this share above or below an even chance. Every picture has
 * the same scale.
 */
const FULL_COLOUR = 0.6;

// The heatmap's colours are orange and blue, which colour-blind readers can tell apart.
const EVEN = [246, 246, 242];
const MORE = [222, 110, 20];
const LESS = [58, 124, 196];

function colourOf(timesEven: number): string {
  const depth = Math.min(1, Math.abs(timesEven - 1) / FULL_COLOUR);
  const full = timesEven > 1 ? MORE : LESS;
  return `rgb(${EVEN.map((even, n) => Math.round(even + (at(full, n) - even) * depth)).join(",")})`;
}

export function heatmapPng(panels: readonly Panel[]): Promise<Uint8Array> {
  const across = panels.length > 1 ? 2 : 1;
  const panelWidth = (WIDTH - MARGIN) / across;
  const side = panelWidth - MARGIN - AXIS;
  const panelHeight = TITLE + side + AXIS + 6;
  const drawing = {
    width: WIDTH,
    height: HEADER + Math.ceil(panels.length / across) * panelHeight,
    paint: (pen: Pen) => paintKey(pen, panels[0]?.matrix.length ?? 1),
  };
  return png(
    drawing,
    panels.map(({ title, matrix }, n) => (pen: Pen) => {
      const x = MARGIN + (n % across) * panelWidth + AXIS;
      const y = HEADER + Math.floor(n / across) * panelHeight;
      pen.text(title, x, y + TITLE / 2, { size: 12, bold: true, maxWidth: side });
      paintMatrix(pen, matrix, x, y + TITLE, side);
    }),
  );
}

function paintKey(pen: Pen, teams: number): void {
  pen.text("Each team's chance of each place", MARGIN, 18, { size: 16, bold: true });
  const faint = { size: 12, colour: COLOURS.faint };
  pen.text("Teams run across, and places down. Paler is fairer.", MARGIN, 38, faint);
  const steps = 33;
  const step = (WIDTH - 2 * MARGIN) / steps;
  for (const n of range(0, steps)) {
    pen.box(MARGIN + n * step, 50, step + 0.5, 10, colourOf(1 + FULL_COLOUR * ((2 * n) / (steps - 1) - 1)));
  }
  const percent = (timesEven: number): string =>
    `${Number(Math.min(100, (100 * timesEven) / teams).toPrecision(3))}%`;
  pen.text(`${percent(1 - FULL_COLOUR)} or less`, MARGIN, 70, faint);
  pen.text(`even: ${percent(1)}`, WIDTH / 2, 70, { ...faint, align: "center" });
  pen.text(`${percent(1 + FULL_COLOUR)} or more`, WIDTH - MARGIN, 70, { ...faint, align: "right" });
}

function paintMatrix(pen: Pen, matrix: Panel["matrix"], x: number, y: number, side: number): void {
  const teams = matrix.length;
  const cell = side / teams;
  // Cell edges are rounded to whole pixels of the picture, which is drawn at twice this size, so that no
  // seams show between cells.
  const edge = (n: number): number => Math.round(2 * n * cell) / 2;
  const middle = (n: number): number => (n + 0.5) * cell;
  const depth = Math.ceil(teams / MOST_BANDS);
  for (const [band, rows] of chunk(matrix, depth).entries()) {
    const place = band * depth;
    for (const team of range(0, teams)) {
      const share = mean(rows.map((row) => at(row, team)));
      const [left, top] = [edge(team), edge(place)];
      pen.box(
        x + left,
        y + top,
        edge(team + 1) - left,
        edge(place + rows.length) - top,
        colourOf(share * teams),
      );
      if (cell < LABELLED_CELL) continue;
      const style = { size: Math.min(16, cell / 2), align: "center" } as const;
      pen.text(`${Math.round(100 * share)}`, x + middle(team), y + middle(place), style);
    }
  }
  pen.line(
    [
      [x, y],
      [x + side, y],
      [x + side, y + side],
      [x, y + side],
      [x, y],
    ],
    COLOURS.rule,
  );

  const every = [1, 2, 5, 10, 20].find((gap) => gap * cell >= 17) ?? 50;
  const faint = { size: 11, colour: COLOURS.faint };
  const marked = range(1, teams + 1).filter((n) => (every === 2 ? n % 2 === 1 : n === 1 || n % every === 0));
  for (const n of marked) {
    pen.text(`${n}`, x - 4, y + middle(n - 1), { ...faint, align: "right" });
    pen.text(`${n}`, x + middle(n - 1), y + side + 10, { ...faint, align: "center" });
  }
}
