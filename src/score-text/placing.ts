// Decides which holes a row of scores belongs to.
import { at, range } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import { type Card, scoreOn, showHoles } from "../golf/card.js";
import { inOrderOfPlay } from "../golf/tee-sheet.js";
import { type Holes, holeCount, type Score } from "./token.js";

/** A player's card as it stands, and the holes that they are playing, in the card's order. */
export interface CardInPlay {
  card: Card;
  holes: readonly { number: number; par: number | null }[];
  /** The hole on which the player teed off, if not the first. Scores that name no holes are in the order played. */
  teeOff?: number | null;
  /** The hole from which scores that name no holes go, if it is empty: where an edited message had them, or a likely nine. */
  startHole?: number;
}

/** A hole that was left blank has no score. */
type Scores = readonly (Score | undefined)[];

export interface Placed {
  holes: number[];
  /** Whether the holes were worked out rather than said, so that the player should be told. */
  assumed: boolean;
  /** The question to ask, when the holes are only a guess. */
  doubt?: string;
}

/** How many scores the holes call for, if they say. */
export function countOf(holes: Holes | undefined, play: CardInPlay): number | undefined {
  return holes?.kind === "range" ? holesBetween(holes.first, holes.last, play).length : holeCount(holes);
}

const playOrder = ({ holes, teeOff }: CardInPlay): number[] =>
  inOrderOfPlay(holes, teeOff).map(({ number }) => number);

/** Gives `count` holes from `hole` on, going round from the last hole to the first. */
function holesFrom(hole: number, count: number, play: CardInPlay): number[] {
  return inOrderOfPlay(play.holes, hole)
    .slice(0, count)
    .map(({ number }) => number);
}

function holesBetween(first: number, last: number, play: CardInPlay): number[] {
  if (first <= last) return range(first, last + 1);
  const all = holesFrom(first, play.holes.length, play);
  return all.slice(0, all.indexOf(last) + 1);
}

/** The hole that the player has reached: the first empty one after the last that has a score. A full card has none. */
export function nextHole(play: CardInPlay): number | undefined {
  const order = playOrder(play);
  const isEmpty = (hole: number | undefined): boolean =>
    hole !== undefined && order.includes(hole) && scoreOn(play.card, hole) === null;
  if (isEmpty(play.startHole)) return play.startHole;
  if (isEmpty(play.teeOff ?? undefined)) return order[0];
  // A hole that was missed out is not where the player has got to.
  const afterLast = order[order.findLastIndex((hole) => !isEmpty(hole)) + 1];
  return afterLast ?? order.find(isEmpty);
}

export function place(holes: Holes | undefined, scores: Scores, play: CardInPlay): Placed {
  const { length } = scores;
  if (length > play.holes.length)
    throw new Refusal(`That is ${length} scores, and there are ${play.holes.length} holes.`);
  const said = holes && !(holes.kind === "nine" && holes.onlyOfTwo && play.holes.length < 18);
  return said ? requireHoles(placeNamed(holes, scores, play), length, play) : placeUnnamed(scores, play);
}

function requireHoles(placed: Placed, count: number, play: CardInPlay): Placed {
  const numbers = play.holes.map(({ number }) => number);
  const absent = placed.holes.find((hole) => !numbers.includes(hole));
  if (absent !== undefined) {
    const cause = `There is no hole ${absent}: the holes are ${showHoles(numbers)}.`;
    // On the back nine, some players count their holes from 1.
    const shifted = placed.holes.map((hole) => hole + 9);
    if (absent === 0 || shifted.length !== count || !shifted.every((hole) => numbers.includes(hole)))
      throw new Refusal(cause);
    return { holes: shifted, assumed: true, doubt: cause };
  }
  if (placed.holes.length !== count)
    throw new Refusal(
      `That is ${count} score${count === 1 ? "" : "s"} for holes ${showHoles(placed.holes)}.`,
    );
  return placed;
}

function placeNamed(holes: Holes, scores: Scores, play: CardInPlay): Placed {
  const { length } = scores;
  const order = playOrder(play);
  const sure = (numbers: number[]): Placed => ({ holes: numbers, assumed: false });
  const onwards = (hole: number): number[] =>
    order.includes(hole) && length === order.length
      ? holesFrom(hole, length, play)
      : range(hole, hole + length);
  const next = nextHole(play);
  switch (holes.kind) {
    case "range":
      return sure(holesBetween(holes.first, holes.last, play));
    case "list": {
      const first = at(holes.numbers, 0);
      if (holes.numbers.length > 1 || length === 1) return sure(holes.numbers);
      const doubt =
        length <= 4
          ? `That is ${length} scores for one hole. For a group, put a name before each.`
          : undefined;
      return { holes: onwards(first), assumed: true, doubt };
    }
    case "from":
      return sure(onwards(holes.hole));
    case "nine": {
      const goesOn =
        length < 9 && next !== undefined && next > holes.first && next + length <= holes.first + 9;
      if (goesOn) return placeUnnamed(scores, play);
      const doubt = length < 3 && next !== holes.first ? "Which holes?" : undefined;
      return {
        holes:
          length === 18
            ? holesFrom(holes.first, 18, play)
            : range(holes.first, holes.first + Math.min(length, 9)),
        assumed: length < 9,
        doubt,
      };
    }
    case "thru": {
      // The 6 of "thru 6" is a number of holes where that fits, and otherwise the hole that the player has reached.
      const end =
        holes.hole === length || !order.includes(holes.hole) ? holes.hole : order.indexOf(holes.hole) + 1;
      const numbers = order.slice(Math.max(0, end - length), end);
      return {
        holes: numbers,
        assumed: end > length,
        doubt: end > length && numbers[0] !== next ? "Which holes?" : undefined,
      };
    }
    case "first":
      return sure(order.slice(0, holes.count ?? length));
    case "next": {
      const hasOtherPar = holes.par && holes.par !== play.holes.find(({ number }) => number === next)?.par;
      return { ...placeNext(holes.count ?? length, play), doubt: hasOtherPar ? "Which hole?" : undefined };
    }
    default:
      return placeLast(holes.kind, holes.count ?? length, scores, play);
  }
}

/** "The last three" may be the holes just played or the last of the round, so they are sure only when those are the same. */
function placeLast(kind: "last" | "finishing", count: number, scores: Scores, play: CardInPlay): Placed {
  const final = playOrder(play).slice(-count);
  const next = nextHole(play);
  if (count % 9 === 0 && kind === "finishing") return placeUnnamed(scores, play);
  if (next === undefined || next === final[0]) return { holes: final, assumed: false };
  if (kind === "finishing" || scoreOn(play.card, at(final, 0)) !== null || next === playOrder(play)[0])
    return { holes: final, assumed: true, doubt: "Which holes?" };
  return { ...placeNext(count, play), doubt: count === 1 ? "Which hole?" : "Which holes?" };
}

function placeNext(count: number, play: CardInPlay): Placed {
  const first = at(play.holes, 0).number;
  const next = nextHole(play);
  if (next === undefined) {
    const sample =
      count === 9
        ? "front or back"
        : count === 1
          ? `the hole, like ${first + 6}: 5`
          : `the holes, like ${first}-${first + 2}: 4 5 3`;
    throw new Refusal(`That card is full. To correct it, start with ${sample}.`);
  }
  const holes = holesFrom(next, count, play);
  if (holes.every((hole) => scoreOn(play.card, hole) === null)) return { holes, assumed: true };
  throw new Refusal(
    `${count} scores do not fit from hole ${next}. Put the holes first, like ${first}-${first + 2}: 4 5 3`,
  );
}

function placeUnnamed(scores: Scores, play: CardInPlay): Placed {
  const { length } = scores;
  const order = playOrder(play);
  const startsElsewhere = at(order, 0) !== at(play.holes, 0).number;
  if (length === order.length) return { holes: order, assumed: startsElsewhere };

  // Some players send their whole card so far each time, and nine scores are a whole nine that may have been begun.
  const filled = order.filter((hole) => scoreOn(play.card, hole) !== null);
  const again = order.slice(0, length);
  const repeats = filled.every((hole) => scores[again.indexOf(hole)]?.strokes === scoreOn(play.card, hole));
  if (repeats && filled.length >= 3 && filled.length < length) return { holes: again, assumed: true };
  const next = nextHole(play);
  if (length === 9 && next !== undefined)
    return { holes: order.indexOf(next) < 9 ? order.slice(0, 9) : order.slice(9), assumed: startsElsewhere };

  return placeNext(length, play);
}
