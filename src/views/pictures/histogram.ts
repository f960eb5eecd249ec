// A histogram with its density and mean, as in Figure 1 of Wu, Chow-White and Swartz.
import { groupBy, mean, range, sum } from "../../base/lists.js";
import { count } from "../../base/words.js";
import { COLOURS, type Point, png } from "./canvas.js";

const WIDTH = 420;
const HEIGHT = 300;
const PLOT = { left: 46, right: 404, top: 62, bottom: 270 };
const CURVE_POINTS = 120;

/** The smallest step of 1, 2, 5, 10, 20 and so on that covers `span` in at most `steps` steps. */
function roundStep(span: number, steps: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, span / steps)));
  return ([1, 2, 5].find((step) => step * power * steps >= span) ?? 10) * power;
}

/** Draws a histogram of `values`, which has one value for each round and must not be empty. */
export function histogramPng(title: string, values: readonly number[]): Promise<Uint8Array> {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const binWidth = roundStep(high - low, 32);
  const bins = groupBy(values, (value) => Math.floor(value / binWidth));
  const tick = Math.max(binWidth, roundStep(high - low, 8));
  const [firstTick, lastTick] = [Math.floor(low / tick), Math.floor(high / tick) + 1];
  const [from, to] = [firstTick * tick, lastTick * tick];
  const tallest = Math.max(...[...bins.values()].map(({ length }) => length));
  const rise = roundStep(tallest, 5);
  const rules = Math.floor(tallest / rise) + 1;

  const x = (value: number): number => PLOT.left + ((value - from) / (to - from)) * (PLOT.right - PLOT.left);
  const y = (rounds: number): number => PLOT.bottom - (rounds / (rules * rise)) * (PLOT.bottom - PLOT.top);
  const average = mean(values);
  // The density curve uses a normal kernel as wide as a bin, scaled to the height of the bars.
  const curve = range(0, CURVE_POINTS + 1).map((n): Point => {
    const centre = from + ((to - from) * n) / CURVE_POINTS;
    const near = sum(values.map((value) => Math.exp(-(((value - centre) / binWidth) ** 2) / 2)));
    return [x(centre), y(near / Math.sqrt(2 * Math.PI))];
  });

  return png({
    width: WIDTH,
    height: HEIGHT,
    paint(pen) {
      const faint = { size: 12, colour: COLOURS.faint };
      pen.text(title, 12, 18, { size: 16, bold: true, maxWidth: WIDTH - 24 });
      pen.text(
        `${count(values.length, "round")}. The red line is the mean, ${average.toFixed(1)}.`,
        12,
        38,
        faint,
      );
      for (const rounds of range(0, rules + 1).map((n) => n * rise)) {
        pen.box(PLOT.left, y(rounds), PLOT.right - PLOT.left, 0.5, COLOURS.rule);
        pen.text(`${rounds}`, PLOT.left - 5, y(rounds), { ...faint, align: "right" });
      }
      for (const [bin, { length }] of bins) {
        const left = x(bin * binWidth);
        pen.box(
          left + 0.5,
          y(length),
          x((bin + 1) * binWidth) - left - 1,
          PLOT.bottom - y(length),
          COLOURS.mint,
        );
      }
      pen.line(curve, COLOURS.green, 2);
      pen.box(x(average) - 0.75, PLOT.top, 1.5, PLOT.bottom - PLOT.top, COLOURS.red);
      for (const value of range(firstTick, lastTick + 1).map((n) => n * tick)) {
        pen.text(`${value}`, x(value), PLOT.bottom + 14, { ...faint, align: "center" });
      }
    },
  });
}
