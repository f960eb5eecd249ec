// Decides who plays each place of a line-up, or what stands in for a player who is absent.

import { at, mean, minBy, range } from "../base/lists.js";
import { type Absence, followsNight, type STAND_INS } from "./absence-rules.js";
import { hasScores, type ScoredGolfer } from "./ball.js";
import { type Card, EMPTY_CARD, withMarks } from "./card.js";
import type { Layout } from "./course.js";
import type { Play } from "./play.js";
import { strokesOnHole } from "./strokes.js";

export interface Seat<P> {
  /** The place's position in its team's own order, counting from 0. */
  place: number;
  /** The player whose card fills the place, or null when the place is forfeited. */
  player: P | null;
  /** What stands in for an absent player, or null when a regular or a sub is playing. */
  absent: (typeof STAND_INS)[number] | null;
  /** Whether the absent player was in the line-up, and so gave no notice. */
  noShow?: boolean;
  /** Whether a sub is playing the place. */
  sub?: boolean;
  /**
   * The handicap by which this place is ordered within its team. A ghost or a forfeit takes the absent
   * player's, so that the other players keep the same opponents.
   */
  handicap: number;
}

type GolferInPlace = ScoredGolfer & { place: number; sub?: boolean };

export interface Attendance<P> {
  members: readonly P[];
  places: readonly { handicap: number; flight?: string; average?: number }[];
  /** The opposing side's position in the list of sides, if this side has a fixture. */
  rival?: number;
}

export interface AbsenceRules<P> {
  play: Play;
  /** Whether a side plays one ball, as in a scramble, so that a card from any of its players is enough. */
  oneBall: boolean;
  /** Whether the week has closed, after which a player with no scores counts as absent. */
  final: boolean;
  handicapOf(player: P): number;
  /** How many net strokes or points a player's round is worse than par, or null until it is complete. */
  overPar(player: P): number | null;
  /** Makes a ghost: a player with no handicap who has this card, and plays from the same tee as `like`. */
  ghost(like: P, card: Card): P;
}

/**
 * The handicap, in tenths, of a ghost that stands for a player's own average. It gives no stroke on any hole
 * but wins a tied total, since an average has to be beaten.
 */
const WINS_TIES = 1;

/** A ghost's card is par, plus any strokes that the rule adds, which fall on the hardest holes. */
function ghostCard({ holes }: Layout, over: number): Card {
  return withMarks(
    EMPTY_CARD,
    holes.map((hole) => ({
      hole: hole.number,
      score: Math.max(1, hole.par + strokesOnHole(over, hole, holes.length)),
    })),
  );
}

/** The rule that fills an empty place, which may be harsher for a player who gave no notice. */
export function absenceRule({ absent, noshow }: Play, { noShow }: Pick<Seat<unknown>, "noShow">): Absence {
  return (noShow && noshow) || absent;
}

/**
 * Says who or what plays each place of each side. A side has as many places as its opponent or, against the field, as
 * the largest side.
 */
export function fillPlaces<P extends GolferInPlace>(
  sides: readonly Attendance<P>[],
  rules: AbsenceRules<P>,
): Seat<P>[][] {
  const { play, final, handicapOf } = rules;
  const present = sides.map(({ members }) => members.filter((player) => !final || hasScores(player)));
  const largest = Math.max(0, ...sides.map(({ places }) => places.length));
  const borrowed = new Set<P>();

  /** Returns how many strokes over net par an absent player's ghost card shoots. */
  function ghostStrokes(rule: Absence, usualScore: number, flight: string | undefined): number {
    if (!followsNight(rule)) {
      const over = Number.parseInt(rule.slice("ghost+".length), 10) || 0;
      return rule.endsWith("%") ? Math.round((usualScore * over) / 100) : over;
    }
    const rounds = present.flatMap((players, side) =>
      players
        .filter(({ place }) => rule !== "flight-worst" || at(sides, side).places[place]?.flight === flight)
        .flatMap((player) => rules.overPar(player) ?? []),
    );
    return rounds.length === 0 ? 0 : Math.round(rule === "average" ? mean(rounds) : Math.max(...rounds));
  }

  function standIn(side: number, place: number, handicap: number, rule: Absence): Seat<P> {
    const { rival, places } = at(sides, side);
    const own = at(present, side);
    const nearest = (among: readonly P[]) =>
      minBy(among, (player) => Math.abs(handicapOf(player) - handicap));
    // A team with nobody present forfeits, except that its opponents play against ghost cards in individual
    // matches and in a league that has `unopposed` contests.
    const givesGame = rival !== undefined && (play.teams === "none" || play.unopposed.length > 0);
    const like = own[0] ?? (givesGame ? at(present, rival)[0] : undefined);
    const forfeit: Seat<P> = { place, player: null, absent: "forfeit", handicap };
    if (rule === "forfeit" || (rules.oneBall && own.length > 0)) return forfeit;
    if (rule !== "partner" && rule !== "blind") {
      if (!like) return forfeit;
      const average =
        rule === "own" && rival !== undefined && !like.sub && at(sides, rival).places[0]?.average;
      if (average) {
        const card = ghostCard(
          like.layout,
          Math.ceil(average) - like.layout.par - Math.round(handicapOf(like)),
        );
        return {
          place,
          handicap,
          absent: "ghost",
          player: { ...rules.ghost(like, card), handicap: WINS_TIES },
        };
      }
      const over = ghostStrokes(rule, like.layout.par + handicap, places[place]?.flight);
      return { place, handicap, absent: "ghost", player: rules.ghost(like, ghostCard(like.layout, over)) };
    }
    if (own.length === 0) return forfeit;
    const others =
      rule === "partner" ? own : present.flatMap((players, n) => (n === side || n === rival ? [] : players));
    const player = nearest(others.filter((one) => !borrowed.has(one))) ?? nearest(others);
    if (!player) return forfeit;
    borrowed.add(player);
    return { place, player, absent: rule, handicap: handicapOf(player) };
  }

  return sides.map(({ members, places, rival }, side) => {
    const size = rival === undefined ? largest : Math.max(places.length, at(sides, rival).places.length);
    return range(0, size).map((place) => {
      const entered = members.find((player) => player.place === place);
      const handicap = entered ? handicapOf(entered) : (places[place] ?? places.at(-1))?.handicap;
      const plays =
        entered && (at(present, side).includes(entered) || (rules.oneBall && at(present, side).length > 0));
      if (plays) return { place, player: entered, absent: null, handicap: handicap ?? 0, sub: entered.sub };
      const noShow = entered !== undefined;
      return { noShow, ...standIn(side, place, handicap ?? 0, absenceRule(play, { noShow })) };
    });
  });
}

/**
 * Orders a side's places from the lowest handicap up. Equal handicaps keep the team's order, with a borrowed card
 * after its owner.
 */
export function inRankOrder<P>(seats: readonly Seat<P>[]): Seat<P>[] {
  const isBorrowed = ({ absent }: Seat<P>): number => Number(absent === "partner" || absent === "blind");
  return seats.toSorted(
    (a, b) => a.handicap - b.handicap || isBorrowed(a) - isBorrowed(b) || a.place - b.place,
  );
}
