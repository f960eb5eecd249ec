// Scores a week's competition in any format, from cards to finishing positions. This generalises equations 1
// to 3 of Wu, Chow-White and Swartz.

import { at, groupBy, minBy, sum } from "../base/lists.js";
import type { Seat } from "./absences.js";
import { applyStrokes, type Ball, isComplete, type ScoredGolfer } from "./ball.js";
import type { Team } from "./blinds.js";
import { type Both, both } from "./duel.js";
import { withEarnings } from "./earnings.js";
import { type FixtureResult, playFixture } from "./fixture.js";
import type { WeekFormat } from "./formats/format.js";
import { FORMATS } from "./formats/index.js";
import { scrambleStrokes } from "./formats/scramble.js";
import { type MatchState, opponentOf, playMatch } from "./match-play.js";
import { playOf } from "./play.js";
import { type Placing, rank, tiebreakKey } from "./ranking.js";
import { addsRounds, type Rules, strokeRules } from "./rules.js";
import { type Baseline, exactHandicap, matchStrokes, playingHandicap } from "./strokes.js";
import { teamHoles } from "./team-card.js";
import type { TeamHole } from "./team-hole.js";
import { inOrderOfPlay } from "./tee-sheet.js";
import { toTenth } from "./tenths.js";
import { holeFilter, TWISTS } from "./twists.js";
import { bestRounds, type Scored } from "./whole-rounds.js";

/** A team or a lone player in a competition. Its `blinds` are whatever stands in for its absent players. */
export interface Competitor<P> extends Team<P> {
  /** Each of the side's places, with its player or with whatever stands in for an absent one. */
  seats?: Seat<P>[];
  /** Against the field, a side is placed only among the sides of its own division. */
  division?: string | null;
}

export interface Competition<P> {
  teams: readonly Competitor<P>[];
  /** Who meets whom, by team number. Without fixtures, the teams play against the field. */
  fixtures?: readonly { home: number; away: number }[];
  /** Each team's team strokes, in team order. They come off a total of strokes, or are added to a total of points. */
  teamStrokes?: readonly number[];
  rules: Rules;
  baseline: Baseline;
  /** The numbers of the holes that count if play was cut short, or null if all of them do. */
  counted: readonly number[] | null;
  /** Whether the week has closed, after which a hole without a score is no longer waited for. */
  final: boolean;
  /** The seed for anything in the week that is drawn by lot, such as hidden holes. */
  seed?: number;
}

export interface TeamResult<P> extends Competitor<P> {
  /** The team's number on the tee sheet, counting from 1. */
  number: number;
  /** The rounds of the team's members, followed by those of its blinds. */
  balls: Ball<P>[];
  holes: TeamHole[];
  /** The team's score: net strokes, or points in a format that counts them. */
  total: number;
  toPar: number;
  /** The team strokes that the team received, which `total` and `toPar` already include. */
  teamStrokes?: number;
  match: (MatchState & { opponent: number }) | null;
  /** The team's fixture, and whether it is the home side (0) or the away side (1). `total` is then its match points. */
  fixture?: { result: FixtureResult<P>; side: 0 | 1 };
  /** Why the team has no finishing position, or null if it has one. */
  unranked: "no scores" | "disqualified" | null;
  placing: Placing | null;
}

/**
 * Scores a week. Results are in the order of the fixtures or, against the field, division by division with the leaders
 * first.
 */
export function scoreCompetition<P extends ScoredGolfer>(competition: Competition<P>): TeamResult<P>[] {
  const { fixtures, rules, final } = competition;
  if (fixtures) {
    const matches = fixtures.map((fixture) => matchOf(competition, fixture));
    return withEarnings(matches, playOf(rules), final).flatMap((match) => resultsOfMatch(competition, match));
  }
  const pars = fieldPars(competition);
  const results = competition.teams.map((_, team) => resultOf(competition, pars, team));
  return [...groupBy(results, ({ division }) => division).values()].flatMap((own) =>
    withPlacings(competition, own),
  );
}

function withPlacings<P>(competition: Competition<P>, results: readonly TeamResult<P>[]): TeamResult<P>[] {
  const contending = results.filter(({ unranked }) => unranked === null);
  const finished = (result: TeamResult<P>): boolean =>
    result.holes.length === at(result.balls, 0).holes.length;
  const undecided = new Set(contending.filter((result) => !finished(result)).map(({ toPar }) => toPar));

  const ranked = rank(contending, ({ match, toPar, holes }) => {
    if (match) return [-Math.sign(match.up)];
    const scores = holes.map((hole) => hole.toPar);
    return [toPar, ...(undecided.has(toPar) ? [] : tiebreakKey(competition.rules.tiebreak, scores))];
  });
  return [
    ...ranked.map(({ position, sharedBy, ...result }) => ({ ...result, placing: { position, sharedBy } })),
    ...results.filter(({ unranked }) => unranked !== null),
  ];
}

/** Returns a function that scores a player's card with their full playing handicap, or in a scramble their team's. */
export function fullHandicapScorer<P extends ScoredGolfer>({
  teams,
  rules,
  baseline,
  counted,
}: Competition<P>): (player: P) => Ball<P> {
  const terms = strokeRules(rules);
  if (FORMATS[rules.format].oneBall && rules.allowance > 0)
    return (player) => {
      const team = teams.find(({ members }) => members.includes(player))?.members ?? [];
      const handicaps = team.map((member) => exactHandicap(terms, member, { ...baseline, offset: 0 }));
      return applyStrokes(player, scrambleStrokes(handicaps), rules.max, counted);
    };
  return (player) =>
    applyStrokes(
      player,
      playingHandicap(terms, player, baseline),
      rules.max,
      counted,
      exactHandicap(terms, player, baseline),
    );
}

function matchOf<P extends ScoredGolfer>(
  competition: Competition<P>,
  { home, away }: { home: number; away: number },
): FixtureResult<P> {
  const { teams, rules, counted, final } = competition;
  const numbers: Both<number> = [home, away];
  const entrants = both((side) => {
    const { members, seats = [] } = at(teams, numbers[side] - 1);
    return { number: numbers[side], seats, entered: members.length > 0 };
  });
  const all =
    teams.find(({ members }) => members.length > 0)?.members[0]?.layout.holes.map(({ number }) => number) ??
    [];
  return playFixture(entrants, fullHandicapScorer(competition), {
    rules,
    all,
    counted: counted ?? all,
    final,
  });
}

function resultsOfMatch<P extends ScoredGolfer>(
  competition: Competition<P>,
  result: FixtureResult<P>,
): TeamResult<P>[] {
  const [{ teams }, numbers, ballOf] = [competition, result.teams, fullHandicapScorer(competition)];
  return both((side): TeamResult<P> => {
    const team = at(teams, numbers[side] - 1);
    const lead = result.points[side] - at(result.points, 1 - side);
    const seated = (player: P): Ball<P> =>
      result.seats[side].find((seat) => seat.player === player)?.ball ?? ballOf(player);
    return {
      number: numbers[side],
      balls: [...team.members, ...team.blinds].map(seated),
      holes: [],
      total: result.points[side],
      toPar: 0,
      match: null,
      fixture: { result, side },
      unranked: null,
      placing: { position: lead < 0 ? 2 : 1, sharedBy: lead === 0 ? 2 : 1 },
      ...team,
    };
  });
}

/** Scores a side against the field: hole by hole or, where the rules say so, by adding up whole rounds. */
function scoreOf<P>(
  { teams, rules, final, seed = 0 }: Competition<P>,
  balls: readonly Ball<P>[],
  pars: readonly number[],
): Scored {
  const twist = TWISTS[playOf(rules).twist];
  const format: WeekFormat = twist
    ? {
        ...FORMATS[rules.format],
        takesTurns: twist.takesTurns,
        twisted: holeFilter(twist, { holeCount: pars.length, final, seed }),
      }
    : FORMATS[rules.format];
  if (format.oneBall && balls.some(({ byTotal }) => byTotal))
    return bestRounds(format, balls.filter(isComplete), 1, pars, final);
  if (addsRounds(rules)) {
    const size = teams[0]?.seats?.length ?? rules.size;
    return bestRounds(format, balls, Math.min(size, playOf(rules).counting ?? size), pars, final);
  }
  const holes = balls.length > 0 ? teamHoles(format, balls, pars, final) : [];
  return { holes, total: sum(holes.map(({ score }) => score)), toPar: sum(holes.map(({ toPar }) => toPar)) };
}

function resultOf<P extends ScoredGolfer>(
  competition: Competition<P>,
  pars: readonly number[],
  team: number,
): TeamResult<P> {
  const { teams, rules, counted, final } = competition;
  const format = FORMATS[rules.format];
  const playersOf = (n: number): P[] => [...at(teams, n).members, ...at(teams, n).blinds];
  const own = playersOf(team);
  const opponent = format.headToHead && teams.length > 1 ? opponentOf(team, teams.length) : null;
  const players = opponent === null ? own : [...own, ...playersOf(opponent)];

  const strokes = opponent === null ? null : matchStrokes(strokeRules(rules), players);
  const allBalls = players.map(
    strokes
      ? (player, n) => applyStrokes(player, at(strokes, n), rules.max, counted)
      : fullHandicapScorer(competition),
  );
  const balls = allBalls.slice(0, own.length);
  const { holes, total, toPar } = scoreOf(competition, balls, pars);
  const theirs = allBalls.slice(own.length);
  const posted = (some: readonly Ball<P>[], n: number): boolean =>
    some
      .slice(0, at(teams, n).members.length)
      .some((ball) => ball.byTotal || ball.holes.some(({ entry }) => entry !== null));
  const against = (rival: number): TeamResult<P>["match"] => {
    if (final && !posted(theirs, rival))
      return { up: pars.length, played: 0, left: 0, over: true, walkover: true, opponent: rival + 1 };
    return {
      ...playMatch(
        inOrderOfPlay(holes, own[0]?.startHole),
        teamHoles(format, theirs, pars, final),
        pars.length,
      ),
      opponent: rival + 1,
    };
  };
  const match = opponent === null ? null : against(opponent);

  const { members, blinds, seats, division } = at(teams, team);
  const hasScore = holes.length > 0 || addsRounds(rules) || balls.some(({ byTotal }) => byTotal);
  // If play was cut short, a team gets only the share of its team strokes for the holes that count, to the
  // nearest half stroke.
  const share = pars.length / (own[0]?.layout.holes.length ?? 1);
  const given = Math.round(2 * share * (competition.teamStrokes?.[team] ?? 0)) / 2;
  const started = posted(balls, team);
  const disqualified = rules.pickup === "dq" && !match && holes.some(({ filled }) => filled);
  return {
    number: team + 1,
    members,
    blinds,
    balls,
    holes,
    seats,
    division,
    total: toTenth(format.points || format.quota ? total + given : total - given),
    toPar: toTenth(toPar - given),
    teamStrokes: given,
    match,
    unranked: !started || !hasScore ? "no scores" : disqualified ? "disqualified" : null,
    placing: null,
  };
}

/** The pars that the whole field is measured against, which are those of the tee with the lowest par. */
function fieldPars({ teams, counted }: Competition<ScoredGolfer>): number[] {
  const layouts = teams.flatMap(({ members }) => members.map(({ layout }) => layout));
  const holes = minBy(layouts, ({ par }) => par)?.holes ?? [];
  return holes.filter(({ number }) => counted?.includes(number) ?? true).map(({ par }) => par);
}
