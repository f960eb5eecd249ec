// Fills each place on a week's tee sheet, with its player or with whatever stands in for an absent one.

import { at, range } from "../../base/lists.js";
import { fillPlaces, type Seat } from "../../golf/absences.js";
import { applyStrokes, isComplete, type ScoredGolfer } from "../../golf/ball.js";
import type { Team } from "../../golf/blinds.js";
import type { Card } from "../../golf/card.js";
import type { Competitor } from "../../golf/competition.js";
import { FORMATS } from "../../golf/formats/index.js";
import { playOf } from "../../golf/play.js";
import { strokeRules, weeklySideSize } from "../../golf/rules.js";
import { exactHandicap, type Golfer, playingHandicap } from "../../golf/strokes.js";
import { roundScore } from "../../golf/whole-rounds.js";
import type { PairedWeek } from "./finding.js";

/** A player's own handicap for the week, before a match takes the difference from their opponent's. */
export function handicapIn({ terms }: PairedWeek, golfer: Golfer): number {
  return exactHandicap(strokeRules(terms.settings), golfer, terms.datum);
}

/**
 * Returns the week's sides with their empty places filled. A fixed side follows the week's rule for absences,
 * and a drawn side uses the blinds that were drawn for it.
 */
export function withPlacesFilled<G extends ScoredGolfer & { place: number }>(
  week: PairedWeek,
  teams: readonly Team<G>[],
  ghost: (like: G, card: Card) => G,
): Competitor<G>[] {
  const { lineups, fixtures = [], settings } = week.terms;
  const rivals = new Map<number, number>();
  for (const { home, away } of fixtures) rivals.set(home - 1, away - 1).set(away - 1, home - 1);
  const handicapOf = (golfer: G): number => handicapIn(week, golfer);
  const byRule = fillPlaces(
    lineups.map(({ places }, n) => ({ places, members: at(teams, n).members, rival: rivals.get(n) })),
    {
      play: playOf(settings),
      oneBall: FORMATS[settings.format].oneBall === true,
      final: week.state === "closed",
      handicapOf,
      overPar(golfer) {
        const strokes = playingHandicap(strokeRules(settings), golfer, week.terms.datum);
        const ball = applyStrokes(golfer, strokes, settings.max, week.counted, handicapOf(golfer));
        const pars = ball.holes.map(({ par }) => par);
        return isComplete(ball) ? roundScore(FORMATS[settings.format], ball, pars, true).toPar : null;
      },
      ghost,
    },
  );
  const asDrawn = ({ members, blinds }: Team<G>): Seat<G>[] =>
    range(0, weeklySideSize(settings)).map((place) => {
      const player = [...members, ...blinds][place] ?? null;
      const absent = place < members.length ? null : player ? "blind" : "forfeit";
      return { place, player, absent, handicap: player ? handicapOf(player) : 0 };
    });
  return lineups.map(({ sideId, division }, n) => {
    const seats = sideId === null ? asDrawn(at(teams, n)) : at(byRule, n);
    const playing = seats.flatMap(({ player, absent }) => (player && !absent ? player : []));
    return {
      // A side that posted nothing keeps its players, to be shown without scores.
      members: playing.length > 0 ? playing : at(teams, n).members,
      blinds: seats.flatMap(({ player, absent }) => (player && absent ? player : [])),
      seats,
      division,
    };
  });
}
