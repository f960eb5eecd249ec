// The grammar: from a line's tokens to the pieces of a statement, which are scores, holes and players.
// What no rule takes stays as a word. The notation is explained in patterns.ts.
import { at } from "../base/lists.js";
import { is, type Pattern, pattern } from "./patterns.js";
import { holeList, misreported, people } from "./phrases.js";
import { after, before, beside, type Holes, type Piece } from "./pieces.js";
import type { Kind, Token } from "./tokens.js";

interface Match {
  /** The values of the numbers taken. */
  n: number[];
  taken: Token[];
}

/** A rule may still turn a match down, by giving undefined. */
type Build = (match: Match) => Piece | Piece[] | undefined;

const hole = (number: number): Holes => ({ kind: "list", numbers: [number] });
const word =
  (role: Kind | "vague"): Build =>
  ({ taken }) => ({ kind: "word", role, text: taken.map(({ text }) => text).join(" ") });
const lastScore = ({ taken }: Match): Piece => ({ kind: "score", token: at(taken, taken.length - 1) });
const toPar = (value: number): Piece => ({
  kind: "score",
  token: { kind: "toPar", text: String(value), value },
});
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
  // How a hole was played: "three putt", "3 putted 4".
  [
    "number otherCount the? hole? n >for|to",
    ({ n, taken }) => (/^putted$/i.test(at(taken, 1).text) ? before(hole(at(n, 1))) : undefined),
  ],
  [
    "<!score number -? otherCount >for|toPar",
    (match) => (/^putt(s|ed)?$/i.test(match.taken.at(-1)?.text ?? "") ? word("aside")(match) : undefined),
  ],

  ["otherCount|unit for >toPar", word("unreal")],

  // Where the group teed off: "started on 3", "we went off the back".
  ["start on|from the? hole? #? n !unit|otherCount", ({ n }) => ({ kind: "teeOff", hole: at(n, 0) })],
  ["start at? hole #? n", ({ n }) => ({ kind: "teeOff", hole: at(n, 0) })],
  ["start|off at? the? ordinal", ({ n }) => ({ kind: "teeOff", hole: at(n, 0) })],
  ["start|off on|from? the? front|back number", ifNine((match) => ({ kind: "teeOff", hole: nineOf(match) }))],
  ["start|off on|from? the? front|back", (match) => ({ kind: "teeOff", hole: nineOf(match) })],

  // Corrections: "change 7 from 5 to 6", "make 7 a 6", "6 on 7, not 5", "7 was a 6".
  ["from a? score to|→ a? score", lastScore],
  ["<: score → a? score", lastScore],
  ["not a? score !on", word("aside")],
  ["<score not a? score", word("aside")],
  ["not on? the? hole? #? n", word("unsure")],
  // "My 4" may be the hole or the score.
  [
    "change me n >to|a|from",
    (match) => [before(hole(at(match.n, 0))), { kind: "word", role: "unsure", text: "my" }],
  ],
  ["change me? the? hole? #? n >to|a|from", ({ n }) => before(hole(at(n, 0)))],
  ["<!score|a the? n aside? >was|→", ({ n }) => before(hole(at(n, 0)))],
  ["^ n = >score|a", ({ n }) => before(hole(at(n, 0)))],

  // Stretches of holes: "holes 4 to 6", "4-6:", "thru 6", "last 3", "to finish", "back nine".
  ["on|for? holes #? n -|to|thru #? n", rising((match) => beside(rangeOf(match)))],
  ["on|for? # n -|to|thru #? n >:|score|who|was", rising((match) => beside(rangeOf(match)))],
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
  ["<!score from? n thru n", rising((match) => beside(rangeOf(match)))],
  ["from hole? n to n", rising((match) => beside(rangeOf(match)))],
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
  ["^ hole|#? n ( toPar number ) :|-? >score", ({ n }) => (n[1] === 0 ? before(hole(at(n, 0))) : undefined)],
  ["hole|# #? n", ({ n }) => beside(hole(at(n, 0)))],
  ["on|at the toPar number ordinal", ({ n }) => after(hole(at(n, 2)))],
  ["<toPar unit the last", (match) => counted({ ...match, n: [] })],
  ["<verb|pickup the first|last hole?", (match) => counted({ ...match, n: [] })],
  ["on the? n hole? !unit", ({ n }) => after(hole(at(n, 0)))],
  ["at|for the? ordinal hole? !word", ({ n }) => after(hole(at(n, 0)))],
  [
    "<toPar unit the ordinal",
    (match) => (/^(up|down)$/i.test(at(match.taken, 0).text) ? after(hole(at(match.n, 0))) : undefined),
  ],
  ["<toPar at number !word", ({ n }) => after(hole(at(n, 0)))],
  ["the? ordinal hole? !word", ({ n }) => beside(hole(at(n, 0)))],
  [
    "<verb|pickup the? number !word|score",
    ({ n, taken }) => (taken.length > 1 ? after(hole(at(n, 0))) : undefined),
  ],
  ["n : >score|who|a|scored|emoji|big|verb|aside", ({ n }) => before(hole(at(n, 0)))],
  ["<!score|( ^ n ) >score|who", ({ n }) => before(hole(at(n, 0)))],

  // Totals: "= 44", "out 44", "44 gross", "net 40", "8 over".
  ["net scored|was|:|=? a? big", ({ n }) => ({ kind: "netTotal", total: at(n, 0) })],
  ["big net !big", ({ n }) => ({ kind: "netTotal", total: at(n, 0) })],
  ["for? a? net number|toPar !score", word("aside")],
  ["total unit|:|=|was? a? number|big", total],
  ["<score = number|big", total],
  ["<score number total !big|number|:|=|was", total],
  ["for? a? out|in|=? big total|out|in? !word", total],
  ["number over >on", ({ n, taken }) => toPar(/^u/i.test(at(taken, 1).text) ? -at(n, 0) : at(n, 0))],
  ["number|big over", word("vague")],
  // "6 shots" is a score, and "2 shots" is what somebody gets.
  [
    "number strokes",
    (match) =>
      at(match.n, 0) > 3 ? lastScore({ ...match, taken: match.taken.slice(0, 1) }) : word("unit")(match),
  ],
  ["strokes", word("unsure")],

  // Numbers that are no scores: "the pars are", "Ann (hcp 14)", "a par 3", "two birdies".
  ["<!score the? toPar was >number", (match) => (match.n[0] === 0 ? word("otherCount")(match) : undefined)],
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
    const [taken, count] =
      holeList(tokens, place) ?? people(tokens, place) ?? misreported(tokens, place) ?? ruleAt(tokens, place);
    pieces.push(...[taken].flat());
    place += count;
  }
  return pieces;
}
