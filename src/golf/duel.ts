// A duel is one comparison within a fixture: of two players, two best balls, or two teams' added scores. It decides
// every contest between those two.

import { at, chunk, range, sum } from "../base/lists.js";
import { type Ball, type BallHole, isComplete, maxHoleScore, type ScoredGolfer } from "./ball.js";
import { likelyScore } from "./card.js";
import type { MatchContest } from "./contests.js";
import { FORMATS } from "./formats/index.js";
import { playOf } from "./play.js";
import type { Rules } from "./rules.js";
import { strokesOnHole } from "./strokes.js";
import { FILL_OVER_PAR } from "./team-card.js";
import { toTenth } from "./tenths.js";

export type Both<T> = [home: T, away: T];

export function both<T>(of: (side: 0 | 1) => T): Both<T> {
  return [of(0), of(1)];
}

export interface DuelHole {
  number: number;
  /** Each side's net score on the hole. A side with no score has null, and loses the hole to any score. */
  scores: Both<number | null>;
  /**
   * The hole's result: 1 if the home side won it, −1 if the away side did, 0 if halved, and null until both have
   * played it.
   */
  result: number | null;
}

/**
 * The points that one contest awarded over one span of holes: a single hole, three holes, or the whole round.
 */
export interface PointsWon {
  contest: MatchContest;
  /** The holes that these points were played over. */
  holes: number[];
  /** The figures that were compared: net strokes, or holes won. A side that had nothing to compare has null. */
  figures: Both<number | null>;
  points: Both<number>;
}

export interface Duel<P> {
  sides: MatchContest["sides"];
  /** Each side's rounds, with the strokes that they receive in this duel. */
  balls: Both<Ball<P>[]>;
  holes: DuelHole[];
  /** The points that have been won so far. */
  decided: PointsWon[];
  points: Both<number>;
  /** Whether the duel went unplayed because one side, or both, lacked players. */
  forfeited: boolean;
}

export interface DuelTerms {
  rules: Rules;
  /**
   * The numbers of the holes that count. These are fewer than `all`, the week's holes, if play was cut short.
   */
  counted: readonly number[];
  all: readonly number[];
  final: boolean;
}

function withStrokes<P extends ScoredGolfer>(ball: Ball<P>, strokes: number): Ball<P> {
  if (strokes === ball.strokes) return ball;
  const all = ball.player.layout.holes;
  const holes = ball.holes.map((hole): BallHole => {
    const { number, par, entry, gross } = hole;
    const received = strokesOnHole(strokes, at(all, number - at(all, 0).number), all.length);
    return { number, par, strokes: received, entry, gross, net: gross === null ? null : gross - received };
  });
  return { ...ball, strokes, holes };
}

/**
 * Returns a hole's net score for use in a total. If the player did not hole out, it takes their likely score,
 * the league's maximum, or else net par + 4.
 */
function netOrFill({ net, entry, par, strokes }: BallHole, full: BallHole, { max, pickup }: Rules): number {
  if (net !== null) return net;
  if (pickup === "dq") return Infinity;
  const gross = Math.min((entry && likelyScore(entry)) ?? Infinity, maxHoleScore(max, par, full.strokes));
  return (Number.isFinite(gross) ? gross : par + FILL_OVER_PAR + full.strokes) - strokes;
}

function wholeNet(ball: Ball<unknown>, rules: Rules): number {
  return ball.net ?? sum(ball.holes.map((hole) => netOrFill(hole, hole, rules)));
}

/**
 * Gives a contest's points to the side with the better figure. Equal figures split the points, as do two missing ones.
 */
function sharePoints(
  contest: MatchContest,
  holes: number[],
  figures: Both<number>,
  lowerWins = true,
): PointsWon {
  const [home, away] = figures;
  const share = home === away ? 0.5 : Number(home < away === lowerWins);
  return {
    contest,
    holes,
    figures: both((side) => (Number.isFinite(figures[side]) ? figures[side] : null)),
    points: [contest.points * share, contest.points * (1 - share)],
  };
}

/** Gives a contest's points to one side without play, or to nobody. */
function givenTo(winner: 0 | 1 | null, contest: MatchContest, holes: number[]): PointsWon {
  return {
    contest,
    holes,
    figures: [null, null],
    points: both((side) => (side === winner ? contest.points : 0)),
  };
}

/** The stretches of holes that a contest gives its points for: each hole, each three, or all of them. */
function stretchesOf({ span }: MatchContest, { counted, all }: DuelTerms): number[][] {
  if (span === "hole") return counted.map((hole) => [hole]);
  const parts = span === "threes" ? chunk(all, 3) : [all];
  return parts
    .map((part) => part.filter((hole) => counted.includes(hole)))
    .filter(({ length }) => length > 0);
}

function withPointsAdded<P>(duel: Omit<Duel<P>, "points">): Duel<P> {
  return { points: both((side) => sum(duel.decided.map(({ points }) => points[side]))), ...duel };
}

/** A duel that was not played. Every point goes to `winner`, or to nobody if that is null. */
export function forfeitedDuel<P>(
  contests: readonly MatchContest[],
  balls: Both<Ball<P>[]>,
  winner: 0 | 1 | null,
  terms: DuelTerms,
): Duel<P> {
  const decided = contests.flatMap((contest) =>
    stretchesOf(contest, terms).map((holes) => givenTo(winner, contest, holes)),
  );
  return withPointsAdded({ sides: at(contests, 0).sides, balls, holes: [], decided, forfeited: true });
}

/** Each side's rounds with the strokes that they receive hole by hole. */
function withMatchStrokes<P extends ScoredGolfer>(
  entered: Both<Ball<P>[]>,
  sides: MatchContest["sides"],
  { rules, all }: DuelTerms,
): Both<Ball<P>[]> {
  const { strokes, perhole } = playOf(rules);
  const most = (perhole ?? Infinity) * all.length;
  const give = (ball: Ball<P>, wanted: number): Ball<P> => withStrokes(ball, Math.min(wanted, most));
  if (strokes === "team" && sides === "sum") {
    // The gap between the teams' added handicaps is all put on one card, which gives the same sum on every hole.
    const added = both((side) => sum(entered[side].map((ball) => ball.strokes)));
    return both((side) =>
      entered[side].map((ball, n) => give(ball, n === 0 ? added[side] - Math.min(...added) : 0)),
    );
  }
  const off = strokes === "full" ? 0 : Math.min(...entered.flat().map((ball) => ball.strokes));
  return both((side) => entered[side].map((ball) => give(ball, ball.strokes - off)));
}

/**
 * Plays out `contests`, which must all compare the same kind of sides. `entered` holds each side's rounds at full
 * handicap, and `favoured` is the side that takes any free points.
 */
export function playDuel<P extends ScoredGolfer>(
  contests: readonly MatchContest[],
  entered: Both<Ball<P>[]>,
  favoured: 0 | 1 | null,
  terms: DuelTerms,
): Duel<P> {
  const { rules, counted, final } = terms;
  const { sides } = at(contests, 0);
  const { counting } = playOf(rules);
  const balls = withMatchStrokes(entered, sides, terms);
  const isDone = (side: 0 | 1): boolean =>
    final ||
    (FORMATS[rules.format].oneBall ? entered[side].some(isComplete) : entered[side].every(isComplete));

  // Where only a side's best rounds count, those are not known until all of its cards are in.
  const countsBestRounds = sides === "sum" && counting !== null;
  const playing = both((side) => {
    const all = range(0, entered[side].length);
    if (!countsBestRounds || all.length <= counting) return all;
    const netOf = (n: number): number => wholeNet(at(entered[side], n), rules);
    return isDone(side) ? all.sort((a, b) => netOf(a) - netOf(b)).slice(0, counting) : [];
  });
  const combine = (nets: number[]): number => (sides === "sum" ? sum(nets) : Math.min(...nets));
  const holesOf = (side: 0 | 1, place: number): BallHole[] =>
    playing[side].map((n) => at(at(balls[side], n).holes, place));
  const isKnown = (side: 0 | 1, place: number): boolean => {
    const own = holesOf(side, place);
    const hasBall = sides === "bestball" && own.some(({ net }) => net !== null);
    return final || hasBall || (own.length > 0 && own.every(({ entry }) => entry !== null));
  };
  const holeScore = (side: 0 | 1, place: number): number =>
    combine(holesOf(side, place).map(({ net }) => net ?? Infinity));
  /** A side's net score on a hole, for adding up. A best ball uses a filled-in score only if nobody holed out. */
  const filledScore = (from: Both<Ball<P>[]>, side: 0 | 1, place: number): number => {
    const own = playing[side].map((n) => ({
      hole: at(at(from[side], n).holes, place),
      full: at(at(entered[side], n).holes, place),
    }));
    const held = sides === "bestball" ? own.filter(({ hole }) => hole.net !== null) : own;
    return combine((held.length > 0 ? held : own).map(({ hole, full }) => netOrFill(hole, full, rules)));
  };
  const totalOf = (side: 0 | 1): number => {
    const own = playing[side].map((n) => at(entered[side], n));
    if (sides !== "bestball") return toTenth(sum(own.map((ball) => wholeNet(ball, rules))));
    const whole = own.flatMap((ball) => (ball.byTotal || own.length === 1 ? wholeNet(ball, rules) : []));
    return whole.length > 0
      ? Math.min(...whole)
      : sum(counted.map((_, place) => filledScore(entered, side, place)));
  };

  const holes = counted.map((number, place): DuelHole => {
    const known = both((side) => isKnown(side, place));
    const [home, away] = both((side) => (known[side] ? holeScore(side, place) : Infinity));
    return {
      number,
      scores: [Number.isFinite(home) ? home : null, Number.isFinite(away) ? away : null],
      result: known[0] && known[1] ? Number(home < away) - Number(away < home) : null,
    };
  });
  const won = both((side) => holes.filter(({ result }) => result === (side === 0 ? 1 : -1)).length);
  const left = holes.filter(({ result }) => result === null).length;

  function pointsWonOn(contest: MatchContest, part: number[]): PointsWon | [] {
    if (contest.span === "free") return givenTo(favoured, contest, part);
    if (contest.span === "total")
      return isDone(0) && isDone(1) ? sharePoints(contest, part, both(totalOf)) : [];
    if (contest.span === "match")
      return left === 0 || Math.abs(won[0] - won[1]) > left ? sharePoints(contest, part, won, false) : [];
    const places = part.map((hole) => counted.indexOf(hole));
    if (places.some((place) => at(holes, place).result === null)) return [];
    if (contest.span === "hole")
      return sharePoints(
        contest,
        part,
        both((side) => at(holes, at(places, 0)).scores[side] ?? Infinity),
      );
    return sharePoints(
      contest,
      part,
      both((side) => sum(places.map((place) => filledScore(balls, side, place)))),
    );
  }
  const decided = contests.flatMap((contest) =>
    stretchesOf(contest, terms).flatMap((part) => pointsWonOn(contest, part)),
  );
  return withPointsAdded({ sides, balls, holes, decided, forfeited: false });
}
