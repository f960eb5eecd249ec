// From a season's weeks to a table, for players and teams alike.

import { groupBy, mean, sum } from "../base/lists.js";
import type { Play } from "./play.js";
import type { Placing } from "./ranking.js";
import { rank } from "./ranking.js";

/** One week of one player or team. */
export interface Outing {
  points: number;
  /** Of a complete round, for each hole, so that nines and eighteens compare. */
  net: { strokes: number; toPar: number } | null;
  /** Stableford points, or points over the quota. */
  score: number | null;
  /** In a fixture: whom it met, and what they won. */
  against?: { id: number; points: number };
}

export interface Tally {
  weeks: number;
  won: number;
  halved: number;
  lost: number;
  /** Of the weeks that count. */
  points: number;
  score: number | null;
  /** Over the weeks that count in a table by net, and otherwise over all. */
  netAverage: number | null;
  netToPar: number | null;
  /** Whether it has the weeks needed for a place. */
  qualified: boolean;
}

export interface TableRules extends Pick<Play, "table" | "needed"> {
  best: number | null;
  /** What averages are scaled to. */
  holes: number;
}

function tally(outings: readonly Outing[], { table, needed, best, holes }: TableRules): Tally {
  const [points, scores, complete]: [number[], number[], NonNullable<Outing["net"]>[]] = [[], [], []];
  const results = { won: 0, halved: 0, lost: 0 };
  for (const { points: own, score, net, against } of outings) {
    points.push(own);
    if (score !== null) scores.push(score);
    if (net) complete.push(net);
    // Where neither side turned up, both lost.
    if (against)
      results[own === 0 || own < against.points ? "lost" : own > against.points ? "won" : "halved"]++;
  }
  const highest = (figures: number[]): number[] =>
    best === null ? figures : figures.sort((a, b) => b - a).slice(0, best);
  const nets =
    table === "net" && best !== null ? complete.sort((a, b) => a.toPar - b.toPar).slice(0, best) : complete;
  const average = (figure: "strokes" | "toPar"): number | null =>
    nets.length > 0 ? (nets.reduce((total, net) => total + net[figure], 0) / nets.length) * holes : null;
  return {
    weeks: outings.length,
    points: sum(highest(points)),
    score: scores.length === 0 ? null : (table === "average" ? mean : sum)(highest(scores)),
    netAverage: average("strokes"),
    netToPar: average("toPar"),
    qualified: (table === "net" ? complete : outings).length >= (needed ?? (table === "net" ? 1 : 0)),
    ...results,
  };
}

/** What a table goes by. Lower is better. */
export function tableFigure({ points, netToPar, score }: Tally, table: Play["table"]): number | null {
  return table === "points" ? -points : table === "net" ? netToPar : score === null ? null : -score;
}

/** Thirds and ninths of a point must not split a tie by rounding. Nothing comes after everything. */
function exact(figure: number | null): number {
  return figure === null ? Number.MAX_SAFE_INTEGER : Math.round(figure * 1e6);
}

/**
 * Leaders first, and those short of the weeks needed last. With `splitsTies`, those who are level go by the
 * points of their meetings with each other, and then by net average.
 */
export function rankSeason<T extends { id: number; outings: readonly Outing[] }>(
  entrants: readonly T[],
  rules: TableRules,
  splitsTies: boolean,
): (T & Tally & Placing)[] {
  const tallied = entrants.map((entrant) => Object.assign(tally(entrant.outings, rules), entrant));
  const keyOf = (row: Tally): number[] => [Number(!row.qualified), exact(tableFigure(row, rules.table))];
  const level = groupBy(tallied, (row) => keyOf(row).join());
  return rank(tallied, (row) => {
    if (!splitsTies) return keyOf(row);
    const rivals = new Set(level.get(keyOf(row).join())?.map(({ id }) => id));
    const lead = sum(
      row.outings.map(({ points, against }) =>
        against && rivals.has(against.id) ? points - against.points : 0,
      ),
    );
    return [...keyOf(row), exact(-lead), exact(row.netToPar)];
  });
}
