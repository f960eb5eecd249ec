// Works out a player's handicap under the league's own formula. The WHS record underneath still gives their
// typical score (μ̂) and spread (σ̂).

import { at, mean, range, sum } from "../../base/lists.js";
import { maxHoleScore } from "../ball.js";
import { type Card, likelyScore, scoreOn } from "../card.js";
import { type Layout, layoutOf, type Rating, STANDARD_SLOPE, type Stretch } from "../course.js";
import { QUOTA_A_HOLE, quotaPoints } from "../formats/quota.js";
import { formulaStrokes, strokesOnHole } from "../strokes.js";
import { divideRounding, type Tenths } from "../tenths.js";
import { averageByChart } from "./chart.js";
import { type CardResult, changeFor } from "./cuts.js";
import {
  countingCards,
  type Formula,
  type FormulaCard,
  type FormulaWorking,
  roundFigure,
} from "./formula.js";
import { firstIndex, type GivenIndexes, type HandicapRecord, type Line } from "./record.js";
import { type Round, stretchPosted } from "./round.js";
import { whs } from "./whs.js";

/** Which rounds the formula looks at. */
export interface FormulaScope<R> {
  formula: Formula;
  /** Which holes of a round count towards the handicap, or undefined if the round does not count. */
  counted(round: R): Stretch | undefined;
  /** The day from which cards count afresh, such as the start of the season, or null if all cards count. */
  since: string | null;
  /** The first day whose cards count on a date, or with no date now, where the formula looks at a number of weeks. */
  windowStart?(date?: string): string;
  /** How a round did in its league week, where the formula has cuts. Any other round leaves the handicap alone. */
  resultOf?(round: R): CardResult | undefined;
}

/** The most over par that a hole counts for a player who has no handicap yet, and so no net double bogey. */
const NEWCOMER_CAP = 5;

/**
 * The most that a hole counts under the bands of the old Equitable Stroke Control: a double bogey for the first band of
 * handicaps, and then 7, 8, 9 and 10. A band is ten strokes over eighteen holes, and five over nine.
 */
function bandedCap(par: number, strokes: number | null, holeCount: number): number {
  const band = Math.floor(((strokes ?? Infinity) * 18) / holeCount / 10);
  return band < 1 ? par + 2 : Math.min(10, 6 + band);
}

/**
 * A card's hole scores under the formula's cap. A hole that was not played is a net par, and a pick-up is a net
 * double bogey.
 */
function holeScores({ cap }: Formula, card: Card, { holes }: Layout, strokes: number | null): number[] {
  return holes.map((hole) => {
    const received = strokesOnHole(strokes ?? 0, hole, holes.length);
    const netDouble = hole.par + (strokes === null ? NEWCOMER_CAP : 2 + received);
    const most =
      cap === "bands"
        ? bandedCap(hole.par, strokes, holes.length)
        : cap === "net-double"
          ? netDouble
          : maxHoleScore(cap, hole.par, 0);
    const score = scoreOn(card, hole.number);
    return Math.min(most, score === null ? hole.par + received : (likelyScore(score) ?? netDouble));
  });
}

/**
 * Measures one round under the formula. On a course that is not the league's, `played` has no layout, and its
 * rating then stands in for par.
 */
function measureRound(
  formula: Formula,
  played: Rating & { holeCount: number; layout: Layout | null; card: Card | null; total: number },
  handicap: Tenths | null,
): Omit<FormulaCard, "position"> {
  const { layout, card, rating, slope, holeCount } = played;
  const strokes = layout && handicap !== null ? formulaStrokes(formula, { index: handicap, layout }) : null;
  const scores = layout && card && holeScores(formula, card, layout, strokes);
  const adjusted = scores ? sum(scores) : played.total;
  const over = (): Tenths => {
    if (formula.chart.length > 0) return adjusted * 10;
    if (formula.against === "rating") return divideRounding((adjusted * 10 - rating) * STANDARD_SLOPE, slope);
    if (formula.against === "quota" && layout && scores)
      return 10 * sum(scores.map((gross, n) => QUOTA_A_HOLE - quotaPoints(gross - at(layout.holes, n).par)));
    return adjusted * 10 - (layout ? layout.par * 10 : rating);
  };
  return { adjusted, figure: (over() * formula.holes) / holeCount };
}

/** The handicap that a single card gives, for a player who has no handicap yet. */
export function handicapOfCard(formula: Formula, layout: Layout, card: Card | null, total: number): Tenths {
  const { figure } = measureRound(
    formula,
    { ...layout, holeCount: layout.holes.length, layout, card, total },
    null,
  );
  return roundFigure(formula, figure * formula.percent, 100);
}

function measureLine(
  formula: Formula,
  { round, posting }: Line<Round>,
  stretch: Stretch,
  handicap: Tenths | null,
) {
  if (!posting) return null;
  const { tee, card } = round;
  if (tee && card && stretch !== round.stretch) {
    const layout = layoutOf(tee, stretch);
    return measureRound(
      formula,
      { ...layout, holeCount: layout.holes.length, layout, card, total: 0 },
      handicap,
    );
  }
  const layout = tee && layoutOf(tee, (card && stretchPosted(whs, card)) ?? round.stretch);
  return measureRound(
    formula,
    { ...posting, holeCount: posting.holes, layout, card, total: posting.adjusted },
    handicap,
  );
}

/** The starting figure as cards, enough of them to fill the window. Where all cards count, it is one more. */
function startingCards(
  { short, last, chart, percent }: Formula,
  starting: Tenths | null,
  held: number,
): FormulaCard[] {
  if (short !== "start" || starting === null) return [];
  const figure = chart.length > 0 ? 10 * averageByChart(chart, starting / 10) : (starting * 100) / percent;
  return range(0, last === null ? 1 : last - held).map(() => ({ position: null, adjusted: 0, figure }));
}

/**
 * Works out a handicap from `cards`, which are oldest first. `before` is the handicap before the last card, and
 * `starting` the player's starting figure.
 */
export function workingOf(
  formula: Formula,
  cards: readonly FormulaCard[],
  before: Tenths | null,
  starting: Tenths | null = null,
): FormulaWorking {
  const { last, move, percent, cuts, step } = formula;
  const latest = cards.slice(-1);
  const { figure, result } = at(latest, 0);
  if (before !== null && (move !== null || result)) {
    const limit = 10 * (step ?? Infinity);
    const change = result ? Math.max(-limit, Math.min(limit, changeFor(cuts, result, before))) : 0;
    const moved =
      move === null
        ? Math.round((before + change) * 100 * 100)
        : before * (100 - move) * 100 + figure * percent * move;
    return {
      handicap: roundFigure(formula, moved, 100 * 100, before),
      window: latest,
      used: latest,
      from: before,
    };
  }
  const own = cards.slice(last === null ? 0 : -last);
  const window = [...startingCards(formula, starting, own.length), ...own];
  const used = countingCards(
    formula,
    window.toSorted((a, b) => a.figure - b.figure),
  );
  const total = sum(used.map(({ figure }) => figure));
  return {
    handicap: roundFigure(formula, Math.round(total * percent), used.length * 100),
    window,
    used,
    from: null,
  };
}

/** Returns the record with the league formula's handicap in place of each index. */
export function underFormula<R extends Round>(
  record: HandicapRecord<R>,
  { formula, counted, since, windowStart, resultOf }: FormulaScope<R>,
  { startingIndex, pinnedIndex }: GivenIndexes,
): HandicapRecord<R> {
  const lines: Line<R>[] = [];
  const figures = new Map<number, Tenths>();
  const replay = (some: readonly Line<R>[]): FormulaWorking | null => {
    const cards: FormulaCard[] = [];
    let working: FormulaWorking | null = null;
    // A player with no card in the latest weeks keeps the handicap that their last card gave them.
    const rework = (date: string | undefined, before: Tenths | null): FormulaWorking | null => {
      const first = windowStart?.(date);
      const recent = first
        ? cards.filter((card) => at(record.lines, card.position ?? 0).round.date >= first)
        : cards;
      return recent.length > 0 ? workingOf(formula, recent, before, startingIndex) : working;
    };
    for (const line of some) {
      const before: Tenths | null = working?.handicap ?? startingIndex;
      const result = resultOf?.(line.round);
      const stretch = resultOf && !result ? undefined : counted(line.round);
      const card = stretch && measureLine(formula, line, stretch, before);
      if (card) {
        figures.set(lines.length, card.figure);
        cards.push({ position: lines.length, result, ...card });
        working = rework(line.round.date, before);
      }
      lines.push({ ...line, indexAfter: working?.handicap ?? null });
    }
    return windowStart ? rework(undefined, null) : working;
  };
  const isEarlier = ({ round }: Line<R>): boolean => round.date < (since ?? "");
  replay(record.lines.filter(isEarlier));
  const working = replay(record.lines.filter((line) => !isEarlier(line)));

  const isEstablished = figures.size >= (formula.establish ?? 0);
  const own = firstIndex([
    ["calculated", isEstablished ? (working?.handicap ?? null) : null],
    ["starting", startingIndex],
    ["provisional", working?.handicap ?? null],
  ]);
  const pinned =
    pinnedIndex !== null && formula.official
      ? roundFigure({ ...formula, chart: [] }, pinnedIndex * formula.holes, 18)
      : pinnedIndex;
  const isPinned = pinned !== null && (!formula.official || !own || pinned < own.index);
  const playing = isPinned ? firstIndex([["pinned", pinned]]) : own;
  const scaled = playing && (playing.index * 18) / formula.holes;
  return {
    lines,
    playing,
    form: record.form,
    working: working && {
      index: working.handicap,
      used: working.used.map(({ position, figure }) => ({
        rounds: position === null ? [] : [position],
        differential: figure,
        reduction: 0,
      })),
      outOf: working.window.length,
      adjustment: 0,
      cappedFrom: null,
    },
    league: {
      formula,
      working,
      figures,
      index: record.working?.index ?? scaled ?? record.playing?.index ?? null,
    },
  };
}

/** The average score on these holes that a player's league handicap stands for, or undefined if it rests on none. */
export function averageScore({ league, playing }: HandicapRecord, layout: Layout): number | undefined {
  if (!league || !playing || league.formula.against !== "par") return undefined;
  const { chart, holes, move, cuts } = league.formula;
  const used = move === null && cuts.length === 0 ? league.working?.used : undefined;
  const scale = layout.holes.length / holes;
  const average = used && mean(used.map(({ figure }) => figure)) / 10;
  if (chart.length > 0) return scale * (average ?? averageByChart(chart, playing.index / 10));
  return average === undefined ? undefined : layout.par + scale * average;
}
