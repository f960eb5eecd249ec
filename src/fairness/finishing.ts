// Computes the finishing matrix (each team's chance of each place) exactly, rather than by simulation.
import { at, range, sum } from "../base/lists.js";
import type { Format } from "../golf/formats/format.js";
import { costOf, type Matrix } from "./tournament.js";

/** The distribution of a score: `chances` has the chance of scoring `lowest`, then of one more, and so on. */
export interface Distribution {
  lowest: number;
  chances: readonly number[];
}

/** A player's net score to par on each hole. Holes and players are independent. */
export type Holes = readonly Distribution[];

/**
 * Each team's chance of each place, with a row for each place and a column for each team. Ties are broken at
 * random.
 */
export function finishingMatrix(teams: readonly (readonly Holes[])[], format: Format): Matrix {
  const totals = teams.map((players) =>
    at(players, 0)
      .map((_, hole) =>
        teamScoreOnHole(
          players.map((holes) => at(holes, hole)),
          format,
        ),
      )
      .reduce(sumOfScores),
  );
  return placesOf(totals);
}

/** The distribution of a team's score on one hole, found by going through every combination of its players' scores. */
function teamScoreOnHole(balls: readonly Distribution[], format: Format): Distribution {
  const byCost = new Map<number, number>();
  const visit = (nets: number[], chance: number): void => {
    const ball = balls[nets.length];
    if (!ball) {
      const cost = sum(format.counting(nets).map((net) => costOf(format, net)));
      byCost.set(cost, (byCost.get(cost) ?? 0) + chance);
      return;
    }
    for (const [step, own] of ball.chances.entries()) {
      const net = ball.lowest + step;
      if (own > 0)
        visit(nets.toSpliced(nets.findLastIndex((other) => other < net) + 1, 0, net), chance * own);
    }
  };
  visit([], 1);
  const lowest = Math.min(...byCost.keys());
  return {
    lowest,
    chances: range(lowest, Math.max(...byCost.keys()) + 1).map((cost) => byCost.get(cost) ?? 0),
  };
}

/** The distribution of the sum of two independent scores. */
export function sumOfScores(first: Distribution, second: Distribution): Distribution {
  const chances = new Array<number>(first.chances.length + second.chances.length - 1).fill(0);
  for (let a = 0; a < first.chances.length; a++) {
    for (let b = 0; b < second.chances.length; b++) {
      chances[a + b] = (chances[a + b] ?? 0) + (first.chances[a] ?? 0) * (second.chances[b] ?? 0);
    }
  }
  return { lowest: first.lowest + second.lowest, chances };
}

/**
 * Turns the distributions of the teams' totals into each team's chance of each place. A random tie-break is a
 * uniform fraction added to each total. At a given total and fraction, each other team is ahead independently,
 * and the chance that so many are is a polynomial in the fraction, which Gauss-Legendre quadrature integrates
 * without error.
 */
function placesOf(totals: readonly Distribution[]): Matrix {
  const count = totals.length;
  const columns = totals.map(() => new Float64Array(count));
  const nodes = gaussLegendre(Math.ceil(count / 2));
  const below = new Float64Array(count);
  const ahead = new Float64Array(count);
  const everyone = new Float64Array(count + 1);
  const last = Math.max(...totals.map(({ lowest, chances }) => lowest + chances.length));

  for (const total of range(Math.min(...totals.map(({ lowest }) => lowest)), last)) {
    const level = Float64Array.from(totals, ({ lowest, chances }) => chances[total - lowest] ?? 0);
    // A total that is less likely than 1e-17 is skipped, since its part of the matrix would be lost in rounding.
    for (const { fraction, weight } of Math.max(...level) > 1e-17 ? nodes : []) {
      for (let team = 0; team < count; team++)
        ahead[team] = (below[team] ?? 0) + fraction * (level[team] ?? 0);
      fillCountChances(ahead, everyone);
      for (let team = 0; team < count; team++) {
        addPlacesOfTeam(at(columns, team), everyone, ahead[team] ?? 0, weight * (level[team] ?? 0));
      }
    }
    for (let team = 0; team < count; team++) below[team] = (below[team] ?? 0) + (level[team] ?? 0);
  }
  return range(0, count).map((place) => columns.map((column) => Math.max(0, at(column, place))));
}

/** Fills `counts` with the chances that none of some independent events happens, that one does, and so on. */
export function fillCountChances(events: ArrayLike<number>, counts: Float64Array): void {
  counts.fill(0);
  counts[0] = 1;
  for (let event = 0; event < events.length; event++) {
    const chance = events[event] ?? 0;
    for (let n = event + 1; n > 0; n--)
      counts[n] = (counts[n] ?? 0) * (1 - chance) + (counts[n - 1] ?? 0) * chance;
    counts[0] = (counts[0] ?? 0) * (1 - chance);
  }
}

/**
 * Removes one team, whose chance of being ahead is `chance`, from the distribution of how many teams are ahead,
 * and adds the result to that team's column. The division starts from whichever end keeps errors from growing.
 */
function addPlacesOfTeam(column: Float64Array, counts: Float64Array, chance: number, weight: number): void {
  const upwards = chance < 0.5;
  const scale = 1 / (upwards ? 1 - chance : chance);
  const carried = upwards ? chance : 1 - chance;
  let others = 0;
  for (let step = 0; step < column.length; step++) {
    const place = upwards ? step : column.length - 1 - step;
    others = ((counts[upwards ? place : place + 1] ?? 0) - others * carried) * scale;
    column[place] = (column[place] ?? 0) + weight * others;
  }
}

/** Gauss-Legendre nodes on 0 to 1, which exactly integrate any polynomial of degree below twice their number. */
function gaussLegendre(count: number): { fraction: number; weight: number }[] {
  return range(0, count).map((node) => {
    let x = Math.cos((Math.PI * (node + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let pass = 0; pass < 8; pass++) {
      let previous = 1;
      let value = x;
      for (let degree = 2; degree <= count; degree++) {
        const next = ((2 * degree - 1) * x * value - (degree - 1) * previous) / degree;
        previous = value;
        value = next;
      }
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return { fraction: (1 + x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
  });
}
