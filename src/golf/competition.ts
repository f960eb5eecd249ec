// A team competition from cards to positions: equations 1 to 3 of the paper, for every format.

import { at, minBy, sum } from "../base/lists.js";
import { type Ball, playBall, type ScoredGolfer } from "./ball.js";
import type { Team } from "./blinds.js";
import { FORMATS } from "./formats/index.js";
import { type MatchState, opponentOf, playMatch } from "./match-play.js";
import { type Placing, rank, tiebreakKey } from "./ranking.js";
import { type Rules, strokeRules } from "./rules.js";
import { type Baseline, matchStrokes, playingHandicap } from "./strokes.js";
import { type TeamHole, teamHoles } from "./team-card.js";
import { inOrderOfPlay } from "./tee-sheet.js";

export interface Competition<P> {
  teams: readonly Team<P>[];
  rules: Rules;
  baseline: Baseline;
  /** The holes that count, when play was cut short. */
  counted: readonly number[] | null;
  /** Once final, a hole without a ball is no longer waited for. */
  final: boolean;
}

export interface TeamResult<P> extends Team<P> {
  /** From 1. */
  number: number;
  /** Members first, then blinds. */
  balls: Ball<P>[];
  holes: TeamHole[];
  /** Net strokes, or points. */
  total: number;
  toPar: number;
  match: (MatchState & { opponent: number }) | null;
  /** Why the team has no place. */
  unranked: "no scores" | "disqualified" | null;
  placing: Placing | null;
}

/** Leaders first, and the unranked last. */
export function playOut<P extends ScoredGolfer>(competition: Competition<P>): TeamResult<P>[] {
  const pars = fieldPars(competition);
  const results = competition.teams.map((_, team) => resultOf(competition, pars, team));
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

function resultOf<P extends ScoredGolfer>(
  competition: Competition<P>,
  pars: readonly number[],
  team: number,
): TeamResult<P> {
  const { teams, rules, baseline, counted, final } = competition;
  const format = FORMATS[rules.format];
  const playersOf = (n: number): P[] => [...at(teams, n).members, ...at(teams, n).blinds];
  const own = playersOf(team);
  const opponent = format.headToHead && teams.length > 1 ? opponentOf(team, teams.length) : null;
  const players = opponent === null ? own : [...own, ...playersOf(opponent)];

  const strokes =
    opponent === null
      ? players.map((player) => playingHandicap(strokeRules(rules), player, baseline))
      : matchStrokes(strokeRules(rules), players);
  const allBalls = players.map((player, n) => playBall(player, at(strokes, n), rules.max, counted));
  const balls = allBalls.slice(0, own.length);
  const holes = teamHoles(format, balls, pars, final);
  const theirs = allBalls.slice(own.length);
  const posted = (some: readonly Ball<P>[], n: number): boolean =>
    some.slice(0, at(teams, n).members.length).some((ball) => ball.holes.some(({ entry }) => entry !== null));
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

  const { members, blinds } = at(teams, team);
  const started = posted(balls, team);
  const disqualified = rules.pickup === "dq" && !match && holes.some(({ filled }) => filled);
  return {
    number: team + 1,
    members,
    blinds,
    balls,
    holes,
    total: sum(holes.map(({ score }) => score)),
    toPar: sum(holes.map(({ toPar }) => toPar)),
    match,
    unranked: !started || holes.length === 0 ? "no scores" : disqualified ? "disqualified" : null,
    placing: null,
  };
}

/** One par for the whole field: that of the lowest-par tee. */
function fieldPars({ teams, counted }: Competition<ScoredGolfer>): number[] {
  const layouts = teams.flatMap(({ members }) => members.map(({ layout }) => layout));
  const holes = minBy(layouts, ({ par }) => par)?.holes ?? [];
  return holes.filter(({ number }) => counted?.includes(number) ?? true).map(({ par }) => par);
}
