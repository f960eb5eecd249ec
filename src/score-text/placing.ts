// Decides which holes a run of scores belongs to.
import { at, range } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import { type Card, scoreOn, showHoles } from "../golf/card.js";
import { inOrderOfPlay } from "../golf/tee-sheet.js";
import type { Holes, Score } from "./pieces.js";

/** A player's card as it stands, and the holes that they are playing, in the card's order. */
export interface Sheet {
  card: Card;
  holes: readonly { number: number; par: number | null }[];
  /** The hole on which they teed off, if not the first. Scores that name no holes are in the order played. */
  teeOff?: number | null;
  /** Where scores that name no holes go, if it is empty: where an edited message had them, or a likely nine. */
  startHole?: number;
}

export interface Placed {
  holes: number[];
  /** Whether the holes were worked out rather than said, so that the player should be told. */
  assumed: boolean;
  /** Set when it is only a guess. */
  doubt?: string;
}

/** How many scores the holes call for, if they say. */
export function countOf(holes: Holes | null, sheet: Sheet): number | undefined {
  if (holes?.kind === "list") return holes.numbers.length;
  if (holes?.kind === "range") return between(holes.first, holes.last, sheet).length;
  return holes && "count" in holes ? holes.count : undefined;
}

const playOrder = ({ holes, teeOff }: Sheet): number[] =>
  inOrderOfPlay(holes, teeOff).map(({ number }) => number);

/** So many holes from this one on, going round from the last to the first. */
function from(hole: number, count: number, sheet: Sheet): number[] {
  return inOrderOfPlay(sheet.holes, hole)
    .slice(0, count)
    .map(({ number }) => number);
}

function between(first: number, last: number, sheet: Sheet): number[] {
  if (first <= last) return range(first, last + 1);
  const all = from(first, sheet.holes.length, sheet);
  return all.slice(0, all.indexOf(last) + 1);
}

/** The first empty hole after one that is played, or else the first to be played. Undefined on a full card. */
export function nextHole(sheet: Sheet): number | undefined {
  const order = playOrder(sheet);
  const isEmpty = (hole: number | undefined): boolean =>
    hole !== undefined && order.includes(hole) && scoreOn(sheet.card, hole) === null;
  if (isEmpty(sheet.startHole)) return sheet.startHole;
  if (isEmpty(sheet.teeOff ?? undefined)) return order[0];
  // A hole that was missed out is not where the player has got to.
  const afterLast = order[order.findLastIndex((hole) => !isEmpty(hole)) + 1];
  return afterLast ?? order.find(isEmpty);
}

export function place(holes: Holes | null, scores: readonly (Score | null)[], sheet: Sheet): Placed {
  const { length } = scores;
  if (length > sheet.holes.length)
    throw new Refusal(`That is ${length} scores, and there are ${sheet.holes.length} holes.`);
  const said = holes && !(holes.kind === "nine" && holes.onlyOfTwo && sheet.holes.length < 18);
  return said ? checked(stated(holes, scores, sheet), length, sheet) : unstated(scores, sheet);
}

function checked(placed: Placed, count: number, sheet: Sheet): Placed {
  const numbers = sheet.holes.map(({ number }) => number);
  const absent = placed.holes.find((hole) => !numbers.includes(hole));
  if (absent !== undefined) {
    const cause = `There is no hole ${absent}: the holes are ${showHoles(numbers)}.`;
    // On the back nine, some count their holes from 1.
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

function stated(holes: Holes, scores: readonly (Score | null)[], sheet: Sheet): Placed {
  const { length } = scores;
  const order = playOrder(sheet);
  const sure = (numbers: number[]): Placed => ({ holes: numbers, assumed: false });
  const onwards = (hole: number): number[] =>
    order.includes(hole) && length === order.length ? from(hole, length, sheet) : range(hole, hole + length);
  const next = nextHole(sheet);
  switch (holes.kind) {
    case "range":
      return sure(between(holes.first, holes.last, sheet));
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
      if (goesOn) return unstated(scores, sheet);
      const doubt = length < 3 ? "Which holes?" : undefined;
      return {
        holes:
          length === 18
            ? from(holes.first, 18, sheet)
            : range(holes.first, holes.first + Math.min(length, 9)),
        assumed: length < 9,
        doubt,
      };
    }
    case "thru": {
      // It is a number of holes where that fits, and otherwise the hole that they have reached.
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
    case "next":
      return { ...fromNext(holes.count ?? length, sheet), assumed: true };
    default:
      return closing(holes.kind, holes.count ?? length, scores, sheet);
  }
}

/** "The last three" are those just played, which at the end of a round are its last as well. */
function closing(
  kind: "last" | "finishing",
  count: number,
  scores: readonly (Score | null)[],
  sheet: Sheet,
): Placed {
  const final = playOrder(sheet).slice(-count);
  const next = nextHole(sheet);
  if (count % 9 === 0 && kind === "finishing") return unstated(scores, sheet);
  if (next === undefined || next === final[0]) return { holes: final, assumed: false };
  if (kind === "finishing" || scoreOn(sheet.card, at(final, 0)) !== null || next === playOrder(sheet)[0])
    return { holes: final, assumed: true, doubt: "Which holes?" };
  return { ...fromNext(count, sheet), doubt: count === 1 ? "Which hole?" : undefined };
}

function fromNext(count: number, sheet: Sheet): Placed {
  const first = at(sheet.holes, 0).number;
  const next = nextHole(sheet);
  if (next === undefined) {
    const sample =
      count === 9
        ? "front or back"
        : count === 1
          ? `the hole, like ${first + 6}: 5`
          : `the holes, like ${first}-${first + 2}: 4 5 3`;
    throw new Refusal(`That card is full. To correct it, start with ${sample}.`);
  }
  const holes = from(next, count, sheet);
  if (holes.every((hole) => scoreOn(sheet.card, hole) === null)) return { holes, assumed: true };
  throw new Refusal(
    `${count} scores do not fit from hole ${next}. Put the holes first, like ${first}-${first + 2}: 4 5 3`,
  );
}

function unstated(scores: readonly (Score | null)[], sheet: Sheet): Placed {
  const { length } = scores;
  const order = playOrder(sheet);
  const startsElsewhere = at(order, 0) !== at(sheet.holes, 0).number;
  if (length === order.length) return { holes: order, assumed: startsElsewhere };

  // Some players send their whole card so far each time, and nine scores are a whole nine that may have been begun.
  const filled = order.filter((hole) => scoreOn(sheet.card, hole) !== null);
  const again = order.slice(0, length);
  const repeats = filled.every((hole) => scores[again.indexOf(hole)]?.strokes === scoreOn(sheet.card, hole));
  if (repeats && filled.length >= 3 && filled.length < length) return { holes: again, assumed: true };
  const next = nextHole(sheet);
  if (length === 9 && next !== undefined)
    return { holes: order.indexOf(next) < 9 ? order.slice(0, 9) : order.slice(9), assumed: startsElsewhere };

  return fromNext(length, sheet);
}
