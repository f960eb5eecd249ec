// The finishing matrix, computed exactly rather than simulated.
import { at, range, sum } from "../base/lists.js";
import type { Format } from "../golf/formats/format.js";
import { costOf, type Matrix } from "./tournament.js";

/** The chances of `lowest`, of one more, and so on. */
export interface Distribution {
  lowest: number;
  chances: readonly number[];
}

/** A player's net score to par on each hole. Holes and players are independent. */
export type Holes = readonly Distribution[];

/** A row for each place and a column for each team, with ties broken at random. */
export function finishingMatrix(teams: readonly (readonly Holes[])[], format: Format): Matrix {
  const totals = teams.map((players) =>
    at(players, 0)
      .map((_, hole) =>
        teamHole(
          players.map((holes) => at(holes, hole)),
          format,
        ),
      )
      .reduce(added),
  );
  return placesOf(totals);
}

/** Goes through every combination of the balls. */
function teamHole(balls: readonly Distribution[], format: Format): Distribution {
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

/** The sum of two independent scores. */
export function added(first: Distribution, second: Distribution): Distribution {
  const chances = new Array<number>(first.chances.length + second.chances.length - 1).fill(0);
  for (let a = 0; a < first.chances.length; a++) {
    for (let b = 0; b < second.chances.length; b++) {
      chances[a + b] = (chances[a + b] ?? 0) + (first.chances[a] ?? 0) * (second.chances[b] ?? 0);
    }
  }
  return { lowest: first.lowest + second.lowest, chances };
}

/**
 * A random tie-break is a uniform fraction added to each total. At a given total and fraction, each other
 * team is ahead independently, and the chance that so many are is a polynomial in the fraction, which
 * Gauss-Legendre quadrature integrates without error.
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
    // Anything less is lost in rounding when it is added to the matrix.
    for (const { fraction, weight } of Math.max(...level) > 1e-17 ? nodes : []) {
      for (let team = 0; team < count; team++)
        ahead[team] = (below[team] ?? 0) + fraction * (level[team] ?? 0);
      countOf(ahead, everyone);
      for (let team = 0; team < count; team++) {
        addWithout(at(columns, team), everyone, ahead[team] ?? 0, weight * (level[team] ?? 0));
      }
    }
    for (let team = 0; team < count; team++) below[team] = (below[team] ?? 0) + (level[team] ?? 0);
  }
  return range(0, count).map((place) => columns.map((column) => Math.max(0, at(column, place))));
}

/** Fills `counts` with the chances that none of some independent events happens, that one does, and so on. */
export function countOf(events: ArrayLike<number>, counts: Float64Array): void {
  counts.fill(0);
  counts[0] = 1;
  for (let event = 0; event < events.length; event++) {
    const chance = events[event] ?? 0;
    for (let n = event + 1; n > 0; n--)
      counts[n] = (counts[n] ?? 0) * (1 - chance) + (counts[n - 1] ?? 0) * chance;
    counts[0] = (counts[0] ?? 0) * (1 - chance);
  }
}

/** Divides one team out of `counts`, from whichever end keeps errors from growing, and adds what is left. */
function addWithout(column: Float64Array, counts: Float64Array, chance: number, weight: number): void {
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

/** Nodes on 0 to 1 that integrate any polynomial of degree below twice their number. */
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
