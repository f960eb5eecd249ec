// The parts of the grammar that have no fixed length: lists of holes, of holes with their scores, and of players.
import { at } from "../base/lists.js";
import { pattern } from "./patterns.js";
import { type Holes, has, is, type Token } from "./token.js";

/** What a rule makes of the tokens at one place, and how many of them it takes. */
export type Made = [made: Token[], count: number];

/** Whether a token that names holes or players is known to come before its scores, or after them. */
export type Side = "leads" | "trails" | undefined;

export const where = (holes: Holes, side?: Side): Token => ({
  roles: side ? ["where", side] : ["where"],
  text: "",
  holes,
});
export const oneHole = (number: number, side?: Side): Token =>
  where({ kind: "list", numbers: [number] }, side);

const countsUp = (numbers: readonly number[]): boolean =>
  numbers.every((number, n) => number - n === numbers[0]);

const LIST_START = pattern("on|for? the? hole|holes? #? n");
const LIST_ITEM = pattern(",? and? the? #? n !on|unit|count");
const HEADING = pattern("<edge hole|holes ,|: n");

/** Holes listed one by one: "holes 4, 5, 6", "5s on 4 and 5", "birdied 4 and 6", "4, 5, 6:". */
export function holeList(tokens: readonly Token[], start: number): Made | undefined {
  const [first, previous] = [tokens[start], tokens[start - 1]];
  const steps: Token[][] = [];
  const numbers: number[] = [];
  let end = start;
  for (
    let step = LIST_START(tokens, end) ?? HEADING(tokens, end);
    step && !has(step, "andThen", "except");
    step = LIST_ITEM(tokens, end)
  ) {
    const number = step.at(-1)?.value ?? 0;
    // In "holes 4 and 5, 6 and 5", the list ends with the number after its "and".
    if (number <= (numbers.at(-1) ?? 0) || (has(steps.flat(), "and") && !has(step, "and"))) break;
    // In "5 on 4 and 5 was a 6", the second 5 begins another statement.
    if (steps[0] && is(tokens[end + step.length], "was", "shouldBe") && is(previous, "score")) break;
    steps.push(step);
    numbers.push(number);
    end += step.length;
  }
  const [lead, next] = [steps[0]?.slice(0, -1), tokens[end]];
  const take = (side: Side, count = numbers.length): Made => [
    [where({ kind: "list", numbers: numbers.slice(0, count) }, side)],
    steps.slice(0, count).flat().length,
  ];
  if (!lead || (lead.length === 0 && is(previous, "a", "was", ":", "where"))) return undefined;
  if (
    is(previous, "verb") &&
    !is(tokens[start - 2], "number", "pickup") &&
    !is(next, "unit", "count", "-", "to", "thru")
  )
    return take("trails");
  if (numbers.length < 2) return undefined;
  const hasAnd = has(steps.flat(), "and");
  if (has(lead, "holes") && !has(lead, ",", ":")) {
    // Without a colon, "holes 4 5 6 7 4 5" has as many scores as holes.
    const all = tokens.slice(start).filter((token) => is(token, "score")).length;
    const runsOn = is(next, "score") || (!next && !countsUp(numbers));
    return take(undefined, runsOn ? Math.max(1, Math.min(numbers.length, Math.floor(all / 2))) : undefined);
  }
  if (is(first, "on", "for") && !is(next, "score")) {
    const hasSeveralScores = is(previous, "plural", "listed") || is(tokens[start - 2], "and", "each");
    if (
      hasSeveralScores
        ? is(first, "on") || countsUp(numbers)
        : is(first, "on") && (hasAnd || numbers.length > 2)
    )
      return take("trails");
  }
  if (steps.every((step) => has(step, "ordinal")) && is(next, "-", "=", "score")) return take("leads");
  if (is(previous, "score") || is(next, "score")) return undefined;
  const headsScores =
    (is(next, ":", "was", "scored", "each") || (is(next, "me") && is(tokens[end + 1], "scored"))) &&
    !is(previous, ",") &&
    (countsUp(numbers) || hasAnd);
  return headsScores || (countsUp(numbers) && numbers.length >= (lead.length > 0 ? 3 : 9))
    ? take("leads")
    : undefined;
}

const HOLE_THEN_SCORE = pattern(",|newline* number -|/|=|.|)? score");
const SCORE_THEN_HOLE = pattern(",|and|newline* toPar number !on");

/** Holes that count up, each beside its score: "1) 4 2) 5", "13 6 14 5", "13 par 14 bogey", "par 10, bogey 11". */
export function holesWithScores(tokens: readonly Token[], start: number): Made | undefined {
  if (!is(tokens[start], "score") || is(tokens[start - 1], "score", ":", "where")) return undefined;
  const isHoleFirst = is(tokens[start], "number");
  const steps: Token[][] = [];
  const holes: number[] = [];
  let end = start;
  for (let step: Token[] | undefined; ; end += step.length) {
    step = (isHoleFirst ? HOLE_THEN_SCORE : SCORE_THEN_HOLE)(tokens, end);
    const hole = step?.find((token) => is(token, "number"))?.value ?? 0;
    if (!step || !countsUp([...holes, hole])) break;
    steps.push(step);
    holes.push(hole);
  }
  if (holes.length < 2 || is(tokens[is(tokens[end], ",") ? end + 1 : end], "score", "-", ":"))
    return undefined;
  // "4 5 5 4 6 3" could be three holes and their scores, but is far likelier six scores.
  const arePairs =
    steps.every((step) => has(step, "-", "/", "=", ".", ")", "toPar")) ||
    steps.slice(1).every((step) => is(step[0], ",", "newline")) ||
    at(holes, holes.length - 1) > 9 ||
    (at(holes, 0) <= 2 && holes.length > 2);
  if (!arePairs) return undefined;
  const made = steps.flatMap((step, n): Token[] => [
    oneHole(at(holes, n), "leads"),
    at(step, step.length - (isHoleFirst ? 1 : 2)),
    { roles: [","], text: "," },
  ]);
  return [made, end - start];
}

const PERSON = "name|stranger|me|partner|them|bothOfUs|everyone|others|someone";
const FIRST_PERSON = pattern(`for? ${PERSON}`);
const NEXT_PERSON = pattern(`,|/? and? ${PERSON}`);

/** One player or several: "Sam", "for Sam and me", "Ann, Sam, Pat". */
export function people(tokens: readonly Token[], start: number): Made | undefined {
  const first = FIRST_PERSON(tokens, start);
  if (!first) return undefined;
  const steps = [first];
  for (let step: Token[] | undefined; ; steps.push(step)) {
    step = NEXT_PERSON(tokens, start + steps.flat().length);
    if (!step || has(step, "my", "andThen", "except")) break;
  }
  // "Sam, I had a 5" is said to Sam, and in "5 for me and Sam 6" each name has its own score.
  const after = tokens[start + steps.flat().length];
  const hasOwnScore =
    first.length > 1 && is(tokens[start - 1], "score", "where") && is(after, "score", "scored");
  const isList = !hasOwnScore && (steps.length > 2 || has(steps[1], "and", "/"));
  const taken = isList ? steps : [first];
  const named = taken.map((step) => at(step, step.length - 1));
  const roles = named.flatMap((one) => one.roles.filter((role) => role === "whereabouts"));
  return [
    [{ roles: first.length > 1 ? ["who", "trails"] : ["who", ...roles], text: "", people: named }],
    taken.flat().length,
  ];
}
