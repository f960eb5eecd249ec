// The grammar: from a line's tokens to the pieces of a statement, which are scores, holes and players.
// What no rule takes stays as a word. The notation is explained in patterns.ts.
import { at } from "../../base/lists.js";
import type { HoleScore } from "../card.js";
import { is, type Pattern, pattern } from "./patterns.js";
import type { Kind, Token } from "./tokens.js";

export type Holes =
  | { kind: "list"; numbers: number[] }
  | { kind: "range"; first: number; last: number }
  /** "Out" and "in" mean a nine only where there are two. */
  | { kind: "nine"; first: 1 | 10; onlyOfTwo?: true }
  | { kind: "from" | "thru"; hole: number }
  | { kind: "first" | "last" | "next" | "finishing"; count?: number };

export type Score =
  /** `toPar` beside `strokes` says the same twice, as "birdie 3" does. */
  | { strokes: HoleScore; toPar?: number; plural?: true }
  | { strokes?: undefined; toPar: number; plural?: true };

export type Piece =
  | { kind: "score"; token: Token }
  /** `leans` is the side on which its scores most likely are. */
  | { kind: "holes"; holes: Holes; leans?: "left" | "right" }
  | { kind: "who"; people: Token[]; leans?: "left" }
  | { kind: "total" | "netTotal"; total: number }
  /** The hole on which the group teed off. */
  | { kind: "teeOff"; hole: number }
  /** `vague` is about scores, but gives no hole's: "8 over", "three pars". */
  | { kind: "word"; role: Kind | "vague"; text: string; possessive?: true };

interface Match {
  /** The values of the numbers taken. */
  n: number[];
  taken: Token[];
}

/** A rule may still turn a match down, by giving undefined. */
type Build = (match: Match) => Piece | Piece[] | undefined;

const hole = (number: number): Holes => ({ kind: "list", numbers: [number] });
const before = (holes: Holes): Piece => ({ kind: "holes", holes, leans: "right" });
const after = (holes: Holes): Piece => ({ kind: "holes", holes, leans: "left" });
const beside = (holes: Holes): Piece => ({ kind: "holes", holes });
const word =
  (role: Kind | "vague"): Build =>
  ({ taken }) => ({ kind: "word", role, text: taken.map(({ text }) => text).join(" ") });
const lastScore = ({ taken }: Match): Piece => ({ kind: "score", token: at(taken, taken.length - 1) });
const rangeOf = ({ n }: Match): Holes => ({ kind: "range", first: at(n, 0), last: at(n, 1) });
const rising =
  (build: Build): Build =>
  (match) =>
    at(match.n, 0) < at(match.n, 1) ? build(match) : undefined;
const nineOf = ({ taken }: Match): 1 | 10 => (taken.some((token) => is(token, "back|in")) ? 10 : 1);
const ifNine =
  (build: Build): Build =>
  (match) =>
    match.n[0] === 9 ? build(match) : undefined;
const nine: Build = (match) => beside({ kind: "nine", first: nineOf(match) });
const total: Build = ({ n }) => ({ kind: "total", total: at(n, 0) });

function counted({ n, taken }: Match): Piece {
  const kind = taken.find((token) => is(token, "first|last|next"))?.kind;
  const holes: Holes = { kind: kind === "first" || kind === "last" ? kind : "next", count: n[0] ?? 1 };
  return is(taken[0], "on|at|for") ? after(holes) : beside(holes);
}

/** The first rule that fits is taken. */
const RULES: [string, Build][] = [
  // Where the group teed off: "started on 3", "we went off the back".
  ["start on|from the? hole? #? n !unit", ({ n }) => ({ kind: "teeOff", hole: at(n, 0) })],
  ["start at? hole #? n", ({ n }) => ({ kind: "teeOff", hole: at(n, 0) })],
  ["start|off at? the? ordinal", ({ n }) => ({ kind: "teeOff", hole: at(n, 0) })],
  ["start|off on|from? the? front|back number", ifNine((match) => ({ kind: "teeOff", hole: nineOf(match) }))],
  ["start|off on|from? the? front|back", (match) => ({ kind: "teeOff", hole: nineOf(match) })],

  // Corrections: "change 7 from 5 to 6", "make 7 a 6", "6 on 7, not 5", "7 was a 6".
  ["from a? score to|→ a? score", lastScore],
  ["<: score → a? score", lastScore],
  ["not a? score !on", word("aside")],
  ["not on? the? hole? #? n", word("unsure")],
  ["change me? the? hole? #? n >to|a|from", ({ n }) => before(hole(at(n, 0)))],
  ["<!score|a the? n aside? >was|→", ({ n }) => before(hole(at(n, 0)))],
  ["^ n = >score|a", ({ n }) => before(hole(at(n, 0)))],

  // Stretches of holes: "holes 4 to 6", "4-6:", "thru 6", "last 3", "to finish", "back nine".
  ["on|for? holes|# #? n -|to|thru #? n", rising((match) => beside(rangeOf(match)))],
  ["on|for? hole n -|to|thru n >:|score", rising((match) => beside(rangeOf(match)))],
  ["holes? n -|to|thru n : >score|who|a", (match) => before(rangeOf(match))],
  [
    "<!score ^ n -|to|thru n >score|was|who",
    rising((match) =>
      match.taken[1]?.kind !== "-" || match.taken[1].tight ? before(rangeOf(match)) : undefined,
    ),
  ],
  [
    "<score|verb on|for|( the? n -|to|thru n !score",
    rising((match) =>
      match.taken.some(({ kind, tight }) => kind === "-" && !tight) ? undefined : after(rangeOf(match)),
    ),
  ],
  ["from the? hole? #? n on?", ({ n }) => before({ kind: "from", hole: at(n, 0) })],
  ["thru the? hole? #? n holes?", ({ n }) => beside({ kind: "thru", hole: at(n, 0) })],
  ["after n holes? !word", ({ n }) => beside({ kind: "thru", hole: at(n, 0) })],
  ["n holes in|aside? >:|score", ({ n }) => before({ kind: "thru", hole: at(n, 0) })],
  ["on|at|for|thru? the? first|last|next number holes", counted],
  [
    "on|at|for|thru? the? first|last|next number !word",
    (match) => (at(match.n, 0) > 1 ? counted(match) : counted({ ...match, n: [] })),
  ],
  ["on|at|for? the? first|last|next hole", counted],
  ["on|at the? first|last|next !word", counted],
  ["on|for? the? front|back number >:|-|=|was|,|.", ifNine(nine)],
  ["on|for? the? front|back number !score", ifNine(nine)],
  ["on|for? the? front|back !word|in|on|to|at", nine],
  [
    "<!score|big ^ out|in :? >score",
    (match) => before({ kind: "nine", first: nineOf(match), onlyOfTwo: true }),
  ],
  ["<score start !word", () => after({ kind: "first" })],
  ["start scored|off? >score|a", () => before({ kind: "first" })],
  ["<score finish !word|scored|big", () => after({ kind: "finishing" })],
  ["finish scored? :? >score|a", () => before({ kind: "finishing" })],

  // One hole: "hole 4", "#4", "on the 4th", "4:", "4)".
  ["on|at|for? the? hole|# #? n :|= !big", ({ n }) => before(hole(at(n, 0)))],
  ["on|at|for the? hole|# #? n", ({ n }) => after(hole(at(n, 0)))],
  ["hole|# #? n", ({ n }) => beside(hole(at(n, 0)))],
  ["on|at the toPar number ordinal", ({ n }) => after(hole(at(n, 2)))],
  ["<verb the first|last hole?", (match) => counted({ ...match, n: [] })],
  ["on the? n hole? !unit", ({ n }) => after(hole(at(n, 0)))],
  ["at|for the? ordinal hole? !word", ({ n }) => after(hole(at(n, 0)))],
  ["<toPar at number !word", ({ n }) => after(hole(at(n, 0)))],
  ["the? ordinal hole? !word", ({ n }) => beside(hole(at(n, 0)))],
  [
    "<verb|pickup the? number !word|score",
    ({ n, taken }) => (taken.length > 1 ? after(hole(at(n, 0))) : undefined),
  ],
  ["n : >score|who|a|scored|emoji|big|verb", ({ n }) => before(hole(at(n, 0)))],
  ["<!score|( ^ n ) >score|who", ({ n }) => before(hole(at(n, 0)))],

  // Totals: "= 44", "out 44", "44 gross", "net 40", "8 over".
  ["net scored|was|:|=? a? big", ({ n }) => ({ kind: "netTotal", total: at(n, 0) })],
  ["big net !big", ({ n }) => ({ kind: "netTotal", total: at(n, 0) })],
  ["for? a? net number|toPar !score", word("aside")],
  ["total unit|:|=|was? a? number|big", total],
  ["<score = number|big", total],
  ["<score number total", total],
  ["for? a? out|in|=? big total|out|in? !word", total],
  ["number|big over", word("vague")],

  // Numbers that are no scores: "Ann (hcp 14)", "a par 3", "two birdies".
  ["<who ( otherCount? :? number|big|figure|signed ) :|-? >digits|score", () => []],
  [
    "<!score|, on? the|a? toPar number !score|on",
    ({ n, taken }) =>
      n[0] === 0 && at(n, 1) >= 3 && at(n, 1) <= 5 ? word("aside")({ n, taken }) : undefined,
  ],
  [
    "<!score number unit? toPar|number !on",
    (match) => (match.taken.at(-1)?.plural ? word("vague")(match) : undefined),
  ],
  ["number toPar|number >on", (match) => (match.taken[1]?.plural ? lastScore(match) : undefined)],

  ["score|verb", lastScore],
];

const COMPILED = RULES.map(([source, build]): [Pattern, Build] => [pattern(source), build]);

/** Holes listed one by one: "holes 4, 5, 6", "5s on 4 and 5", "birdied 4 and 6", "4, 5, 6:". */
function holeList(tokens: readonly Token[], start: number): [Piece, count: number] | undefined {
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
  }
  const next = tokens[ends.at(-1) ?? start];
  const isSeries = numbers.every((number, n) => number - n === numbers[0]);
  const hasAnd = tokens.slice(start, ends.at(-1)).some(({ kind }) => kind === "and");
  const take = (count: number, piece = beside): [Piece, number] => [
    piece({ kind: "list", numbers: numbers.slice(0, count) }),
    at(ends, count - 1) - start,
  ];

  if (numbers.length === 0) return undefined;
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
  const headsScores = is(next, ":|was") && !is(previous, "score|,") && (isSeries || hasAnd);
  const isHeading =
    isSeries && !is(next, "score") && !is(previous, "score") && numbers.length >= (lead.length > 0 ? 3 : 9);
  return headsScores || isHeading ? take(numbers.length, before) : undefined;
}

/** "Sam", "for Sam and me", "Ann, Sam, Pat". */
function people(tokens: readonly Token[], start: number): [Piece, count: number] | undefined {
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

function ruleAt(tokens: readonly Token[], start: number): [Piece | Piece[], count: number] {
  for (const [fits, build] of COMPILED) {
    const taken = fits(tokens, start);
    const pieces = taken && build({ taken, n: taken.flatMap(({ value }) => value ?? []) });
    if (taken && pieces) return [pieces, taken.length];
  }
  const { kind, text, possessive } = at(tokens, start);
  return [
    kind === "emoji" || kind === "blank"
      ? { kind: "score", token: at(tokens, start) }
      : { kind: "word", role: kind, text, possessive },
    1,
  ];
}

export function piecesOf(tokens: readonly Token[]): Piece[] {
  const pieces: Piece[] = [];
  for (let place = 0; place < tokens.length; ) {
    const [taken, count] = holeList(tokens, place) ?? people(tokens, place) ?? ruleAt(tokens, place);
    pieces.push(...[taken].flat());
    place += count;
  }
  return pieces;
}
