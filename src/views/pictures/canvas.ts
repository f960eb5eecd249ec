// A small drawing kit: one Drawing becomes a PNG or a PDF page. The native library loads on first use.
import { createRequire } from "node:module";
import type { PDFDocument } from "@napi-rs/canvas";
import { paced } from "../../base/paced.js";
import { type Lettering, letteringOf } from "./lettering.js";

export const COLOURS = {
  paper: "#ffffff",
  ink: "#17211b",
  faint: "#5f6b64",
  rule: "#cfd8d2",
  stripe: "#f2f6f3",
  green: "#1b5e3b",
  mint: "#cdebd7",
  red: "#b3261e",
  gold: "#f6e3a1",
} as const;

export interface TextStyle {
  size: number;
  colour?: string;
  bold?: boolean;
  align?: "left" | "center" | "right";
  /** The widest that the text may be drawn. Longer text is cut short with an ellipsis. */
  maxWidth?: number;
}

export type Point = readonly [x: number, y: number];

export interface Pen {
  /** Writes one line of text, whose vertical middle is at `y`. */
  text(text: string, x: number, y: number, style: TextStyle): void;
  box(x: number, y: number, width: number, height: number, colour: string): void;
  line(points: readonly Point[], colour: string, width?: number): void;
  dot(x: number, y: number, radius: number, colour: string): void;
}

export interface Drawing {
  width: number;
  height: number;
  paint(pen: Pen): void;
}

type Library = typeof import("@napi-rs/canvas");
type Context = ReturnType<PDFDocument["beginPage"]>;

/**
 * The regular and bold fonts. Each is registered as its own family, since under one name the last registered
 * would serve for both weights.
 */
const FONTS = { regular: "DejaVuSans", bold: "DejaVuSans-Bold" };

let library: Promise<Library> | undefined;

/** Loads the native canvas library and the fonts. The first call blocks the event loop for a moment. */
export function loadCanvas(): Promise<Library> {
  library ??= import("@napi-rs/canvas").then((canvas) => {
    // The fonts come from an npm package, because the host may have none installed.
    const { resolve } = createRequire(import.meta.url);
    for (const font of Object.values(FONTS))
      canvas.GlobalFonts.registerFromPath(resolve(`dejavu-fonts-ttf/ttf/${font}.ttf`), font);
    return canvas;
  });
  return library;
}

type Letterings = Record<keyof typeof FONTS, Lettering>;

let letterings: Letterings | undefined;

function fontOf(weight: keyof typeof FONTS, size: number): string {
  return `${size}px "${FONTS[weight]}", sans-serif`;
}

/** Finds which characters the regular and bold fonts can draw, counting this host's fallback fonts. */
export async function loadLettering(): Promise<Letterings> {
  const { createCanvas } = await loadCanvas();
  const inWeight = (weight: keyof typeof FONTS): Lettering => {
    const context = createCanvas(1, 1).getContext("2d");
    context.font = fontOf(weight, 100);
    return letteringOf(context);
  };
  letterings ??= { regular: inWeight("regular"), bold: inWeight("bold") };
  return letterings;
}

/**
 * Renders a drawing as a PNG at twice its size, to stay sharp on a phone. `details` are painted on top, with
 * pauses between them so that other commands are answered.
 */
export async function png(drawing: Drawing, details: Iterable<Drawing["paint"]> = []): Promise<Uint8Array> {
  const lettering = await loadLettering();
  const canvas = (await loadCanvas()).createCanvas(
    Math.ceil(drawing.width * 2),
    Math.ceil(drawing.height * 2),
  );
  const context = canvas.getContext("2d");
  context.scale(2, 2);
  const pen = paint(drawing, context, lettering);
  await paced(details, (detail) => detail(pen));
  const bytes = await canvas.encode("png");
  // Shrinking the canvas frees its pixels, which are native memory that the garbage collector is in no hurry to
  // free.
  [canvas.width, canvas.height] = [1, 1];
  return bytes;
}

/** Renders a PDF with one page for each drawing. Sizes are in points. */
export async function pdf(title: string, pages: readonly Drawing[]): Promise<Uint8Array> {
  const lettering = await loadLettering();
  const document = new (await loadCanvas()).PDFDocument({ title });
  await paced(pages, (page) => {
    paint(page, document.beginPage(page.width, page.height), lettering);
    document.endPage();
  });
  return document.close();
}

function paint(drawing: Drawing, context: Context, lettering: Letterings): Pen {
  const pen = penOn(context, lettering);
  pen.box(0, 0, drawing.width, drawing.height, COLOURS.paper);
  drawing.paint(pen);
  return pen;
}

function penOn(context: Context, lettering: Letterings): Pen {
  const fit = (text: string, maxWidth: number): string => {
    const characters = [...text];
    let fitted = text;
    while (context.measureText(fitted).width > maxWidth && characters.pop()) {
      fitted = `${characters.join("").trimEnd()}…`;
    }
    return fitted;
  };
  return {
    text(text, x, y, { size, colour = COLOURS.ink, bold = false, align = "left", maxWidth }) {
      const weight = bold ? "bold" : "regular";
      const drawn = lettering[weight].drawable(text);
      context.font = fontOf(weight, size);
      context.fillStyle = colour;
      context.textAlign = align;
      context.fillText(maxWidth === undefined ? drawn : fit(drawn, maxWidth), x, y + size * 0.36);
    },
    box(x, y, width, height, colour) {
      context.fillStyle = colour;
      context.fillRect(x, y, width, height);
    },
    line(points, colour, width = 1) {
      context.strokeStyle = colour;
      context.lineWidth = width;
      context.lineJoin = "round";
      context.beginPath();
      for (const [x, y] of points) context.lineTo(x, y);
      context.stroke();
    },
    dot(x, y, radius, colour) {
      context.fillStyle = colour;
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    },
  };
}

/** Returns a pen that draws everything `dx` further right and `dy` further down. */
export function shifted(pen: Pen, dx: number, dy: number): Pen {
  return {
    text: (text, x, y, style) => pen.text(text, x + dx, y + dy, style),
    box: (x, y, width, height, colour) => pen.box(x + dx, y + dy, width, height, colour),
    line: (points, colour, width) =>
      pen.line(
        points.map(([x, y]) => [x + dx, y + dy]),
        colour,
        width,
      ),
    dot: (x, y, radius, colour) => pen.dot(x + dx, y + dy, radius, colour),
  };
}

export const BANNER = 56;

/**
 * Paints the title across the top of a picture, BANNER high. `plain` leaves out the green background, to save a
 * printer's ink.
 */
export function banner(pen: Pen, width: number, title: string, subtitle: string, plain = false): void {
  if (!plain) pen.box(0, 0, width, BANNER, COLOURS.green);
  const style = { colour: plain ? COLOURS.ink : COLOURS.paper, maxWidth: width - 20 };
  pen.text(title, plain ? 6 : 10, 19, { ...style, size: 18, bold: true });
  pen.text(subtitle, plain ? 6 : 10, 41, { ...style, size: 12 });
}
