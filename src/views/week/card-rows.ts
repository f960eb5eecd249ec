// Lays out nine holes of a scorecard as fixed-width text.
import type { Column } from "../../chat/table.js";
import type { Ball } from "../../golf/ball.js";
import type { ScoredEntry } from "../../league/week/entries.js";

function strokeMarks(strokes: number): string {
  if (Math.abs(strokes) > 2) return `${strokes}•`;
  return strokes < 0 ? "+".repeat(-strokes) : "•".repeat(strokes);
}

/**
 * Returns the columns of a text scorecard, headed by hole numbers. `places` are the indexes in the ball's
 * holes to show.
 */
export function holeColumns({ holes }: Ball<ScoredEntry>, places: readonly number[]): Column[] {
  return [
    { title: "Hole", align: "left" },
    ...places.map((place) => ({ title: String(holes[place]?.number).padStart(2) })),
  ];
}

export function parRow({ holes }: Ball<ScoredEntry>, places: readonly number[]): string[] {
  return ["Par", ...places.map((place) => String(holes[place]?.par))];
}

/**
 * Returns one player's rows of a text scorecard: their name, their pars if those differ from `first`'s, their
 * stroke dots, and their scores.
 */
export function ballRows(
  ball: Ball<ScoredEntry>,
  first: Ball<ScoredEntry>,
  places: readonly number[],
): (string | string[])[] {
  const pars = parRow(ball, places);
  const dots = places.map((place) => strokeMarks(ball.holes[place]?.strokes ?? 0));
  return [
    ball.player.player.name,
    ...(pars.join() === parRow(first, places).join() ? [] : [pars]),
    ...(dots.some(Boolean) ? [["", ...dots]] : []),
    ["", ...places.map((place) => String(ball.holes[place]?.entry ?? "-"))],
  ];
}
