// Adds up a season's weeks into ranked standings, for players and teams alike.

import { groupBy, sum } from "../base/lists.js";
import type { Play } from "./play.js";
import { type Placing, rank } from "./ranking.js";

/** What one player or team did in one week. */
export interface Outing {
  points: number;
  /** The net score of a complete round divided by its holes, so that nines and eighteens can be compared. */
  net: { strokes: number; toPar: number } | null;
  /** The week's Stableford points, or its points over quota. */
  score: number | null;
  /** Bonus points for the week, which are added to whichever figure the standings are ranked by. */
  bonus: number;
  /**
   * The name of the segment that this week counts in. It is set only if the league requires a minimum number
   * of weeks in each segment.
   */
  segment?: string;
  /** The opponent in a fixture, and the points that the opponent won. */
  against?: { id: number; points: number };
}

export interface Tally {
  weeks: number;
  won: number;
  halved: number;
  lost: number;
  /** The points of the weeks that count, added up. */
  points: number;
  score: number | null;
  /**
   * The points that organisers have given by hand. These are already included in the figure that the
   * standings are ranked by.
   */
  byHand: number;
  /**
   * The average net score. In standings ranked by net score it covers only the weeks that count, and
   * otherwise it covers every week.
   */
  netAverage: number | null;
  netToPar: number | null;
  /** Whether the player or team has played the weeks needed for a place in the table. */
  qualified: boolean;
}

export interface TableRules extends Pick<Play, "table" | "needed" | "each" | "ties"> {
  /**
   * The names of the segments that have begun. To be ranked, a player or team must have played `each` weeks
   * in every one of them.
   */
  segments: readonly string[];
  best: number | null;
  /** The number of holes that net averages are given for. */
  holes: number;
}

interface Entrant {
  id: number;
  outings: readonly Outing[];
  byHand: number;
}

function tally({ outings, byHand }: Entrant, rules: TableRules): Tally {
  const { table, needed, each, segments, best, holes } = rules;
  const [points, scores, complete]: [number[], number[], NonNullable<Outing["net"]>[]] = [[], [], []];
  const results = { won: 0, halved: 0, lost: 0 };
  for (const { points: own, score, net, bonus, against } of outings) {
    points.push(table === "points" ? own + bonus : own);
    if (score !== null) scores.push(table === "points" ? score : score + bonus);
    if (net) complete.push(net);
    // If neither side of a match turned up, both have lost it.
    if (against)
      results[own === 0 || own < against.points ? "lost" : own > against.points ? "won" : "halved"]++;
  }
  const highest = (figures: number[]): number[] =>
    best === null ? figures : figures.sort((a, b) => b - a).slice(0, best);
  const nets =
    table === "net" && best !== null ? complete.sort((a, b) => a.toPar - b.toPar).slice(0, best) : complete;
  const average = (figure: "strokes" | "toPar"): number | null =>
    nets.length > 0 ? (nets.reduce((total, net) => total + net[figure], 0) / nets.length) * holes : null;
  const counted = highest(scores);
  const scoreByHand = table === "score" || table === "average" ? byHand : 0;
  const score = (sum(counted) + scoreByHand) / (table === "average" ? Math.max(1, counted.length) : 1);
  return {
    weeks: outings.length,
    points: sum(highest(points)) + (table === "points" ? byHand : 0),
    score: counted.length === 0 && scoreByHand === 0 ? null : score,
    byHand,
    netAverage: average("strokes"),
    netToPar: average("toPar"),
    qualified:
      (table === "net" ? complete : outings).length >= (needed ?? (table === "net" ? 1 : 0)) &&
      segments.every((name) => outings.filter(({ segment }) => segment === name).length >= (each ?? 0)),
    ...results,
  };
}

/** The figure that a table ranks by, signed so that lower is better. */
export function tableFigure({ points, netToPar, score }: Tally, table: Play["table"]): number | null {
  return table === "points" ? -points : table === "net" ? netToPar : score === null ? null : -score;
}

/** Makes a figure a whole number, so that rounding errors cannot split a tie. A missing figure ranks last. */
function sortable(figure: number | null): number {
  return figure === null ? Number.MAX_SAFE_INTEGER : Math.round(figure * 1e6);
}

/**
 * Ranks a table, with those who lack the weeks needed last. With `splitsTies`, entrants who are level go by the points
 * of their meetings with each other, and then by net average.
 */
export function rankSeason<T extends Entrant>(
  entrants: readonly T[],
  rules: TableRules,
  splitsTies: boolean,
): (T & Tally & Placing)[] {
  const tallied = entrants.map((entrant) => Object.assign(tally(entrant, rules), entrant));
  const keyOf = (row: Tally): number[] => [Number(!row.qualified), sortable(tableFigure(row, rules.table))];
  const level = groupBy(tallied, (row) => keyOf(row).join());
  return rank(tallied, (row) => {
    if (!splitsTies) return keyOf(row);
    const rivals = new Set(level.get(keyOf(row).join())?.map(({ id }) => id));
    const margins = row.outings.map(({ points, against }) =>
      against && rivals.has(against.id) ? points - against.points : 0,
    );
    const byMeetings =
      rules.ties === "wins"
        ? [sum(margins.map(Math.sign)), sum(margins), row.won - row.lost]
        : [sum(margins)];
    return [...keyOf(row), ...byMeetings.map((lead) => sortable(-lead)), sortable(row.netToPar)];
  });
}
