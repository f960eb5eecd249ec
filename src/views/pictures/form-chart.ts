// Draws a chart of a player's differentials as dots, and their index as a line.
import { showDate } from "../../base/dates.js";
import { at, range } from "../../base/lists.js";
import type { OutgoingFile } from "../../chat/message.js";
import { showIndex } from "../../golf/tenths.js";
import type { PlayerRecord } from "../../league/handicaps/records.js";
import { BANNER, banner, COLOURS, type Pen, type Point, png } from "./canvas.js";

const WIDTH = 440;
const HEIGHT = 340;
const PLOT = { left: 36, right: WIDTH - 16, top: BANNER + 16, bottom: HEIGHT - 54 };
const ROUNDS_SHOWN = 40;
const NOT_COUNTING_COLOUR = "#9aa8a0";

/** The chart of a player's latest rounds, or undefined if they have fewer than two differentials. */
export async function formPicture({
  player,
  lines,
  working,
  playing,
  form,
}: PlayerRecord): Promise<OutgoingFile | undefined> {
  const counting = new Set(working?.used.flatMap(({ rounds }) => rounds));
  const points = lines
    .flatMap(({ differential, indexAfter, round }, position) =>
      differential === null
        ? []
        : [{ differential, indexAfter, date: round.date, counts: counting.has(position) }],
    )
    .slice(-ROUNDS_SHOWN);
  if (points.length < 2 || !playing || !form) return undefined;

  const figures = points.flatMap(({ differential, indexAfter }) => [
    differential,
    indexAfter ?? differential,
  ]);
  const step =
    [10, 20, 50, 100].find((tenths) => Math.max(...figures) - Math.min(...figures) <= tenths * 6) ?? 200;
  const low = Math.ceil(Math.min(...figures) / step) - 1;
  const high = Math.floor(Math.max(...figures) / step) + 1;
  const x = (n: number): number => PLOT.left + 8 + (n / (points.length - 1)) * (PLOT.right - PLOT.left - 16);
  const y = (tenths: number): number =>
    PLOT.bottom - ((tenths / step - low) / (high - low)) * (PLOT.bottom - PLOT.top);
  const small = { size: 12, colour: COLOURS.faint };

  function paint(pen: Pen): void {
    banner(pen, WIDTH, player.name, subtitle);
    for (const line of range(low, high + 1)) {
      pen.box(PLOT.left, y(line * step), PLOT.right - PLOT.left, 0.6, COLOURS.rule);
      pen.text(String((line * step) / 10), PLOT.left - 6, y(line * step), { ...small, align: "right" });
    }
    pen.line(
      points.flatMap(({ indexAfter }, n): Point[] => (indexAfter === null ? [] : [[x(n), y(indexAfter)]])),
      COLOURS.ink,
      2,
    );
    for (const [n, { differential, counts }] of points.entries())
      pen.dot(x(n), y(differential), counts ? 5 : 3.5, counts ? COLOURS.green : NOT_COUNTING_COLOUR);
    pen.text(showDate(at(points, 0).date, true), PLOT.left, PLOT.bottom + 14, small);
    pen.text(showDate(at(points, points.length - 1).date, true), PLOT.right, PLOT.bottom + 14, {
      ...small,
      align: "right",
    });

    const key = HEIGHT - 16;
    pen.dot(42, key, 5, COLOURS.green);
    pen.text("Differential that counts", 52, key, small);
    pen.dot(222, key, 3.5, NOT_COUNTING_COLOUR);
    pen.text("Other", 232, key, small);
    pen.box(296, key - 1, 20, 2, COLOURS.ink);
    pen.text("Index", 322, key, small);
  }
  const subtitle = `Index ${showIndex(playing.index)}, spread ${form.spread.toFixed(1)}. The latest ${points.length} differentials.`;
  return {
    name: "stats.png",
    alt: `Chart for ${player.name}. ${subtitle}`,
    bytes: await png({ width: WIDTH, height: HEIGHT, paint }),
  };
}
