// A chart from a player's average score to the strokes that they get.

import { z } from "zod";
import { at } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { listItems, type Setting } from "../setting.js";

const storedChart = z
  .array(z.object({ average: z.int().min(18).max(200), strokes: z.int().min(0).max(54) }))
  .max(60)
  .refine((rows) =>
    rows.slice(1).every((row, n) => row.average > at(rows, n).average && row.strokes >= at(rows, n).strokes),
  );

/** The rows run from the lowest average up. Each holds from its own average until the next row's. */
export type Chart = z.infer<typeof storedChart>;

export const strokeChart: Setting<Chart> = {
  description: 'Strokes by average score: "41 5, 43 6, 45 7", or none',
  usual: () => [],
  stored: storedChart,
  read(typed) {
    const rows = listItems(typed).map((row) => {
      const [, average, strokes] = /^(\d+)\s*[\s=→]\s*(\d+)$/.exec(row) ?? [];
      return { average: Number(average), strokes: Number(strokes) };
    });
    const chart = storedChart.safeParse(rows).data;
    if (chart) return chart;
    throw new Refusal(
      `A chart lists average scores from the lowest up, each with its strokes, as in "41 5, 43 6"; not ${quote(typed)}.`,
    );
  },
  show: (rows) => rows.map(({ average, strokes }) => `${average} ${strokes}`).join(", ") || "none",
};

export function strokesByChart(chart: Chart, average: number): number {
  return (chart.findLast((row) => row.average <= average) ?? at(chart, 0)).strokes;
}

/** The lowest average in a chart that gives at least so many strokes. */
export function averageByChart(chart: Chart, strokes: number): number {
  return (chart.find((row) => row.strokes >= strokes) ?? at(chart, chart.length - 1)).average;
}
