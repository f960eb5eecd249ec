// The parts of the grammar that have no fixed length. Each gives a piece, and how many tokens it takes.
import { at } from "../base/lists.js";
import { is, pattern } from "./patterns.js";
import { after, before, beside, type Piece } from "./pieces.js";
import type { Token } from "./tokens.js";

/** Holes listed one by one: "holes 4, 5, 6", "5s on 4 and 5", "birdied 4 and 6", "4, 5, 6:". */
export function holeList(tokens: readonly Token[], start: number): [Piece, count: number] | undefined {
  const [first, previous] = [tokens[start], tokens[start - 1]];
  const lead = pattern("on|for? the? hole|holes? #?")(tokens, start) ?? [];
  const numbers: number[] = [];
  const ends: number[] = [];
  for (let place = start + lead.length; ; ) {
    const step = pattern(numbers.length === 0 ? "n" : ",? and? the? #? n !on|unit|otherCount")(tokens, place);
    const number = step?.at(-1)?.value;
    if (!step || number === undefined || number <= (numbers.at(-1) ?? 0)) break;
    if (step.some(({ text }) => /then|followed/i.test(text))) break;
    place += step.length;
    numbers.push(number);
    ends.push(place);
    // In "holes 4 and 5, 6 and 5" the list ends with its "and".
    if (step.some(({ kind }) => kind === "and") && tokens[place]?.kind !== "and") break;
  }
  const next = tokens[ends.at(-1) ?? start];
  const isSeries = numbers.every((number, n) => number - n === numbers[0]);
  const hasAnd = tokens.slice(start, ends.at(-1)).some(({ kind }) => kind === "and");
  const take = (count: number, piece = beside): [Piece, number] => [
    piece({ kind: "list", numbers: numbers.slice(0, count) }),
    at(ends, count - 1) - start,
  ];

  // In "14 was a 5 and 13 was a 7", the 5 is a score.
  if (numbers.length === 0 || (lead.length === 0 && is(previous, "a|was"))) return undefined;
  if (previous?.kind === "verb" && !is(next, "unit")) return take(numbers.length, after);
  if (numbers.length === 1) return undefined;
  if (first?.kind === "on" && hasAnd && !is(previous, "score|who")) return take(numbers.length, after);
  if (first?.kind === "for" && isSeries && numbers.length > 2 && is(previous, "score") && !is(next, "score"))
    return take(numbers.length, after);
  if (first?.kind === "on" && is(previous, "score|who"))
    return hasAnd || numbers.length > 2 || previous?.plural || is(tokens[start - 2], "score|and|,")
      ? take(numbers.length, after)
      : undefined;
  if (lead.some(({ kind }) => kind === "holes")) {
    // Without a colon, "holes 4 5 6 7 4 5" is as many scores as holes.
    const run = tokens.slice(start + lead.length).filter((token) => is(token, "score")).length;
    return take(
      is(next, "score") || (next === undefined && !isSeries)
        ? Math.max(1, Math.min(numbers.length, Math.floor(run / 2)))
        : numbers.length,
    );
  }
  const headsScores = is(next, ":|was|scored") && !is(previous, "score|,") && (isSeries || hasAnd);
  const isHeading =
    isSeries && !is(next, "score") && !is(previous, "score") && numbers.length >= (lead.length > 0 ? 3 : 9);
  return headsScores || isHeading ? take(numbers.length, before) : undefined;
}

/** "Sam", "for Sam and me", "Ann, Sam, Pat". */
export function people(tokens: readonly Token[], start: number): [Piece, count: number] | undefined {
  const lead = pattern("for? who")(tokens, start);
  if (!lead) return undefined;
  const more: Token[] = [];
  for (
    let step: Token[] | undefined = [];
    step;
    step = pattern(",|/? and? who")(tokens, start + lead.length + more.length)
  )
    more.push(...step);
  const named = more.filter((token) => is(token, "who"));
  // "Sam, I had a 5" is said to Sam, and "5 for me, Sam 6" is two statements.
  const isList = named.length > 1 || is(more[0], "and|/");
  const taken = [...lead, ...(isList ? more : [])];
  return [
    {
      kind: "who",
      people: taken.filter((token) => is(token, "who")),
      leans: lead.length > 1 ? "left" : undefined,
    },
    taken.length,
  ];
}

/** In "I put a 6 on 5, but it was a 7", all that counts is the hole and the last score. */
export function misreported(tokens: readonly Token[], start: number): [Piece[], count: number] | undefined {
  if (!/^(put|wrote|said|i said|typed|entered|posted|marked|had|gave)$/i.test(at(tokens, start).text))
    return undefined;
  const wrong = pattern("who|unit? for? a? score on|for the? hole|#? n hole?")(tokens, start + 1);
  const joint =
    wrong &&
    pattern(",|-|.? unsure? aside? aside? was|retract aside? >a|score")(tokens, start + 1 + wrong.length);
  const hole = wrong?.findLast((token) => is(token, "n"))?.value;
  if (!wrong || !joint || hole === undefined) return undefined;
  const whose = wrong.filter((token) => is(token, "name|partner"));
  const pieces: Piece[] = [before({ kind: "list", numbers: [hole] })];
  return [
    whose.length > 0 ? [{ kind: "who", people: whose }, ...pieces] : pieces,
    1 + wrong.length + joint.length,
  ];
}
