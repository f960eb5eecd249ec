// Decides which holes a run of scores belongs to.
import { at, range } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { type Card, scoreOn, showHoles } from "../card.js";
import type { Where } from "./grammar.js";
import type { Scored } from "./run.js";

/** A player's card as it stands, and the holes that they are playing, in the card's order. */
export interface Sheet {
  card: Card;
  holes: readonly { number: number; par: number | null }[];
  /** Where scores without a hole go if it is empty: a shotgun start, or where an edited message had them. */
  startHole?: number;
}

export interface Placed {
  holes: number[];
  /** Whether the holes were worked out rather than said, so that the player should be told. */
  assumed: boolean;
}

export function place(where: Where | null, scores: readonly Scored[], sheet: Sheet): Placed {
  const numbers = sheet.holes.map(({ number }) => number);
  const { length } = scores;
  if (length > numbers.length) {
    throw new Refusal(`That is ${length} scores, and there are ${numbers.length} holes.`);
  }
  if (where) return { holes: stated(where, length, numbers), assumed: false };
  if (length === numbers.length) return { holes: numbers, assumed: false };
  if (length === 1) throw new Refusal(`Which hole? Put it first, like this: ${at(numbers, 6)}: 5`);
  if (length === 2) {
    const [first, second] = numbers;
    throw new Refusal(`Which holes? Write ${first}: 5 for one hole, or ${first}-${second}: 4 5 for two.`);
  }
  return nextHoles(scores, sheet, numbers);
}

function stated(where: Where, length: number, numbers: readonly number[]): number[] {
  const { first } = where;
  const last =
    where.kind === "nine" ? Math.min(first + 8, first + length - 1) : (where.last ?? first + length - 1);
  const absent = [first, last].find((hole) => !numbers.includes(hole));
  if (absent !== undefined)
    throw new Refusal(`There is no hole ${absent}: the holes are ${showHoles(numbers)}.`);
  if (last - first + 1 !== length) throw new Refusal(`That is ${length} scores for holes ${first}-${last}.`);
  return range(first, last + 1);
}

function nextHoles(
  scores: readonly Scored[],
  { card, startHole }: Sheet,
  numbers: readonly number[],
): Placed {
  const isEmpty = (hole: number): boolean => scoreOn(card, hole) === null;
  const from = (hole: number, length: number): number[] =>
    range(0, length).map((step) => at(numbers, (numbers.indexOf(hole) + step) % numbers.length));
  const follows = (hole: number): boolean => !isEmpty(at(from(hole, numbers.length), numbers.length - 1));
  const filled = numbers.filter((hole) => !isEmpty(hole));
  const next =
    startHole !== undefined && numbers.includes(startHole) && isEmpty(startHole)
      ? startHole
      : (numbers.find((hole) => isEmpty(hole) && follows(hole)) ?? numbers.find(isEmpty));
  if (next === undefined) {
    const sample =
      scores.length === 9 ? "front or back" : `holes, like ${at(numbers, 0)}-${at(numbers, 2)}: 4 5 3`;
    throw new Refusal(`That card is full. To correct it, start with ${sample}.`);
  }

  // Nine scores are a whole nine, which may have been begun hole by hole.
  if (scores.length === 9)
    return { holes: from(next <= 9 ? 1 : 10, 9), assumed: filled.length > 0 || next > 1 };

  // Some players send their whole card so far each time.
  const again = from(at(numbers, 0), scores.length);
  const repeats = filled.every((hole) => {
    const item = scores[again.indexOf(hole)];
    return item?.kind === "score" && item.score === scoreOn(card, hole);
  });
  if (repeats && filled.length >= 3 && filled.length < scores.length) return { holes: again, assumed: true };

  const holes = from(next, scores.length);
  if (!holes.every(isEmpty)) {
    throw new Refusal(
      `${scores.length} scores do not fit from hole ${next}. Put the holes first, like ${at(numbers, 0)}-${at(numbers, 2)}: 4 5 3`,
    );
  }
  return { holes, assumed: true };
}
