// What the `fair` method makes equal across teams: each team's expected score, and how widely that score varies.
// A "bar" here is a net score on a hole (birdie, par and so on), which a ball misses by scoring more.
import { at, mean, range } from "../base/lists.js";
import type { Format, TeamSize } from "../golf/formats/format.js";
import type { Seats } from "./field.js";
import { type Ball, chanceOver, type Outlook } from "./outlook.js";
import { costOf, countingPlaces } from "./tournament.js";

/** What a difference in standard deviation between teams costs, against the same difference in mean. */
const WIDTH_WEIGHT = 1.25;

/**
 * The model may misjudge streaky players, or weak ones, as a kind. Teams that also have like shares of both
 * are level whichever way it errs, so these count a little.
 */
const SPREAD_WEIGHT = 0.2;
const LEVEL_WEIGHT = 0.04;

/**
 * SPREAD_WEIGHT and LEVEL_WEIGHT are multiplied by up to this much as records get shorter, which brings the
 * teams near to those of `wcs`.
 */
const MOST_CAUTION = 15;

/** A net score on a hole is ignored when no two teams' expected cost of missing it can differ by this much. */
const NEGLIGIBLE = 0.002;

/**
 * Returns a function that gives a team's traits: its expected total, less a constant; then, weighted, its
 * standard deviation, spread and level. A hole's expected score is a sum over bars (net birdie, net par, and so
 * on) of the counting balls that miss them.
 */
export function teamStrengthFor(
  outlooks: readonly Outlook[],
  format: Format,
  size: TeamSize,
): (seats: Seats) => number[] {
  const places = countingPlaces(format, size);
  const missing = missingShare(places, size);
  const holeCount = at(outlooks, 0).holes.length;
  const bars = range(0, holeCount)
    .flatMap((hole) =>
      barsOn(
        outlooks.map(({ holes }) => at(holes, hole)),
        format,
      ),
    )
    .filter(({ step, misses }) => {
      const alike = (miss: number): number =>
        size === 2 ? missing(miss, miss, 0, 0) : missing(miss, miss, miss, miss);
      return step * (alike(Math.max(...misses)) - alike(Math.min(...misses))) > NEGLIGIBLE;
    });
  const steps = Float64Array.from(bars, ({ step }) => step * places.length);
  const rows = outlooks.map((_, player) => Float64Array.from(bars, ({ misses }) => at(misses, player)));
  const nobody = new Float64Array(bars.length);
  // For a normally distributed score, Σ p(1 − p) over the chances of exceeding each value is its standard
  // deviation over √π.
  const luckScale = Math.PI / holeCount;
  const holesEach = (holeCount * places.length) / size;
  // A team's standard deviation decides whether it finishes first or last rather than in the middle, and two
  // teams have no middle.
  const rivals = format.headToHead ? 2 : Math.max(2, Math.ceil(outlooks.length / size));
  const widthWeight = WIDTH_WEIGHT * Math.sqrt((rivals - 2) / (rivals + 2));
  const caution = Math.max(1, MOST_CAUTION * mean(outlooks.map(({ assumed }) => assumed)) ** 2);

  return (seats) => {
    const row = (seat: number): Float64Array => (seat < seats.length ? at(rows, at(seats, seat)) : nobody);
    const [a, b, c, d] = [row(0), row(1), row(2), row(3)];
    let total = 0;
    let width = 0;
    for (let bar = 0; bar < steps.length; bar++) {
      const share = missing(a[bar] ?? 0, b[bar] ?? 0, c[bar] ?? 0, d[bar] ?? 0);
      const cost = (steps[bar] ?? 0) * share;
      total += cost;
      width += cost * (1 - share);
    }
    let variance = luckScale * width * width;
    let spreads = 0;
    let levels = 0;
    for (const player of seats) {
      const { swing, spread, level } = at(outlooks, player);
      variance += (swing * holesEach) ** 2;
      spreads += spread * holesEach;
      levels += level * holesEach;
    }
    return [
      total,
      widthWeight * Math.sqrt(variance),
      caution * SPREAD_WEIGHT * spreads,
      caution * LEVEL_WEIGHT * levels,
    ];
  };
}

/** For each net score that can be made: what missing it costs, and each player's chance of missing it. */
function barsOn(balls: readonly Ball[], format: Format): { step: number; misses: number[] }[] {
  const lowest = Math.min(...balls.map(({ best }) => best));
  const highest = Math.max(...balls.map(({ worst }) => worst));
  return range(lowest, highest).map((net) => ({
    step: costOf(format, net + 1) - costOf(format, net),
    misses: balls.map((ball) => chanceOver(ball, net)),
  }));
}

/**
 * The expected share of the counting balls that miss a bar, from each ball's chance of missing it (zero for
 * the last two in twos). By inclusion and exclusion it is linear in the chances' symmetric sums.
 */
function missingShare(
  places: readonly number[],
  size: TeamSize,
): (a: number, b: number, c: number, d: number) => number {
  const share = (misses: number): number =>
    places.filter((place) => place >= size - misses).length / places.length;
  const one = share(1);
  const two = share(2) - 2 * one;
  const three = share(3) - 3 * two - 3 * one;
  const four = share(4) - 4 * three - 6 * two - 4 * one;
  return (a, b, c, d) => {
    const first = a + b;
    const second = c + d;
    const ab = a * b;
    const cd = c * d;
    return (
      one * (first + second) +
      two * (ab + cd + first * second) +
      three * (ab * second + cd * first) +
      four * ab * cd
    );
  };
}
