// The grammar, which finds the holes, players and totals among a message's tokens, and the numbers that are not
// scores. The notation of its rules is explained in patterns.ts.
import { at } from "../base/lists.js";
import { holeList, holesWithScores, type Made, oneHole, people, type Side, where } from "./lists.js";
import { pattern } from "./patterns.js";
import { has, is, type Token } from "./token.js";
import type { Role } from "./vocabulary.js";

/**
 * Makes new tokens of those that a rule took, or turns them down by giving undefined.
 * @param n The values of the numbers among them.
 */
type Make = (n: number[], taken: Token[]) => Token | Token[] | undefined;

const textOf = (taken: readonly Token[]): string => taken.map(({ text }) => text).join(" ");
const as =
  (...roles: Role[]): Make =>
  (n, taken) => ({ roles, text: textOf(taken), value: n[0], score: taken.find(({ score }) => score)?.score });
const when =
  (test: (n: number[], taken: Token[]) => boolean, make: Make): Make =>
  (n, taken) =>
    test(n, taken) ? make(n, taken) : undefined;
const lastToken: Make = (_, taken) => taken.at(-1);
const hole =
  (side?: Side): Make =>
  (n) =>
    oneHole(at(n, n.length - 1), side);
const firstOfNine = (taken: Token[]): 1 | 10 => (has(taken, "back", "in") ? 10 : 1);
const nine: Make = (_, taken) =>
  where({ kind: "nine", first: firstOfNine(taken), onlyOfTwo: !has(taken, "front", "back") });
const isNine = (n: number[]): boolean => (n[0] ?? 9) === 9;
/** "4-6" is a range of holes, while "4 - 6" is likelier a hole and its score, unless a word says that it is holes. */
const range = (side?: Side): Make =>
  when(
    ([first = 0, last = 0], taken) =>
      first < last && taken.every((token) => !is(token, "-") || is(token, "tight") || has(taken, "holes")),
    (n) => where({ kind: "range", first: at(n, 0), last: at(n, 1) }, side),
  );
const counted: Make = ([count = 1], taken) =>
  where(
    { kind: has(taken, "first") ? "first" : has(taken, "last") ? "last" : "next", count },
    is(taken[0], "on", "at", "for") ? "trails" : undefined,
  );
const teeOff: Make = ([value], taken) => ({
  roles: has(taken, "past") ? ["teeOff", "past"] : ["teeOff"],
  text: "",
  value: has(taken, "front", "back") ? firstOfNine(taken) : (value ?? 1),
});
const thePar: Make = ([, par]) => where({ kind: "next", count: 1, par }, "trails");
const isHolePar = ([toPar, par = 0]: number[], taken: Token[]): boolean =>
  toPar === 0 && !has(taken, "verb") && par >= 3 && par <= 5;

/** Rules that decide which words are names. They run before the others. */
const NAME_RULES: [string, Make][] = [
  // "Lee Park" is a stranger, even in a league that has an Ann Lee.
  ["name|stranger stranger stranger?", as("stranger")],
  ["stranger name", as("stranger")],
  ["my person", as("stranger", "person")],
  ["<edge unknown|person > :|-? score|scored", as("stranger")],
  ["<for|( unknown|person > edge", as("stranger")],
  ["<score unknown > score&listed", as("stranger")],
];

/** At each place in a message, the first rule that fits is taken. */
const RULES: [string, Make][] = [
  // Numbers that are not scores: "three putt", "week 3", "Thu 5/7", "putts: 17", "Ann (hcp 14)", "no birdies".
  ["<!score number -? putts&past > the? hole? n", as("aside", "past", "verb")],
  ["number&lone -? putts", as("aside", "past")],
  ["numbered #? number&lone", as("figure")],
  ["<!score number - number > unit", as("figure")],
  ["in figure", as("otherScore")],
  ["number otherScore", as("otherScore")],
  ["<edge toPar&plural > on the front|back was", as("count")],
  ["weekday ,? number / number", as("figure")],
  ["count :? number&lone|big /? number&tight?", as("count", "figure")],
  ["<who ( count? :? number|big|figure|signed ) :|-? > score", () => []],
  ["no|not toPar&plural|number&plural|net|count", as("english")],
  ["no toPar", as("english")],
  ["<holed the|a|my? english|aside? number? -? unit? toPar&lone putts", (_, taken) => taken.at(-2)],
  ["holed the|a|my? english|aside? number -? unit putts? for|to", as("scored", "past")],
  ["holed the|a|my? english|aside? putts for|to", as("scored", "past")],
  ["count|unit for > toPar", as("missed", "unit")],
  ["give > name|them|partner a score", as("scored")],
  ["<english|praise|aside pronoun > edge", as("aside")],
  ["<sum (? signed )? !signed|toPar", () => []],
  ["<edge the? toPar was|:? > number number number number", when(([toPar]) => toPar === 0, as("count"))],
  ["<edge the? toPar was|: > number number number", when(([toPar]) => toPar === 0, as("count"))],

  // Where the group teed off: "started on 3", "we went off the back".
  [
    "we? start on|from|at the? hole? #? n|first !unit|count",
    when((_, taken) => !has(taken, "at") || has(taken, "hole", "ordinal"), teeOff),
  ],
  ["start|off the? ordinal", teeOff],
  [
    "we? start|off on|from? the? front|back number&lone?",
    when((n, taken) => isNine(n) && has(taken, "on", "from", "off"), teeOff),
  ],

  // Corrections: "change 7 from 5 to 6", "make 7 a 6", "6 on 7, not 5", "7 was a 6". "My 4" may be a hole or a score.
  ["from a? score > to|→ a? score", as("oldScore")],
  ["not a? score !listed", as("oldScore")],
  ["not on? the? hole? #? n", as("caveat")],
  [
    "change? my number > to|was|shouldBe a? score",
    (n) => [oneHole(at(n, 0), "leads"), { roles: ["unsure", "correction", "caveat"], text: "" }],
  ],
  ["change my? the? hole? #? n > to|a|from", (n, taken) => [at(taken, 0), oneHole(at(n, 0), "leads")]],
  ["<!score|a|:|where the? n > aside? was|shouldBe|→ aside|correction* a? aside? score", hole("leads")],
  ["<edge n&lone > was", hole("leads")],
  ["<edge n = > a? score", hole("leads")],

  // Several holes: "holes 4 to 6", "4-6:", "thru 6", "last 3", "to finish", "back nine".
  ["on|for? holes #? n -|to|thru #? n", range()],
  ["on|for? hole|# n -|to|thru #? n > :|score|name|me|was", range()],
  ["n -|to|thru n > :", (n) => where({ kind: "range", first: at(n, 0), last: at(n, 1) }, "leads")],
  ["<!score|where n -|to|thru n > ,|-? score|was|name|me|scored", range("leads")],
  ["<listed|plural|verb on|for|( the? n -|to|thru n !score", range("trails")],
  ["<verb|plural n -|to|thru n", range("trails")],
  ["on|for|from n thru n", range()],
  ["<!score n thru n", range()],
  ["from hole? n to n", range()],
  ["from the? hole? #? n on? !unit", (n) => where({ kind: "from", hole: at(n, 0) }, "leads")],
  ["thru the? hole? #? n holes?", (n) => where({ kind: "thru", hole: at(n, 0) })],
  ["after n holes? !word|past", (n) => where({ kind: "thru", hole: at(n, 0) })],
  ["n holes in|aside? > :|,|-? score", (n) => where({ kind: "thru", hole: at(n, 0) }, "leads")],
  [
    "on|at|for|thru? the|my? first|last|next number holes? !word",
    when(([count = 0], taken) => count > 1 || has(taken, "holes"), counted),
  ],
  ["on|at|for? the? first|last|next hole|number", when(([count = 1]) => count === 1, counted)],
  ["on|at the? first|last|next !word", counted],
  ["<toPar along the last", counted],
  ["<verb|pickup the first|last", counted],
  ["on|for? the? front|back number !score", when(isNine, nine)],
  ["on|for? the? front|back !word|in|on|to|at|with", nine],
  ["<edge out|in > :? score&listed", nine],
  ["<score start !word", () => where({ kind: "first" }, "trails")],
  ["start on? > with|scored|:? a? aside? score", () => where({ kind: "first" }, "leads")],
  ["<score finish !word|scored|with|big", () => where({ kind: "finishing" }, "trails")],
  ["finish on? > with|scored|:? a? aside? score", () => where({ kind: "finishing" }, "leads")],

  // One hole: "hole 4", "#4", "on the 4th", "4:", "4)", "on the par 3".
  ["on|at|for? the? hole|# #|no? n > :|= !big", hole("leads")],
  ["on|at|for the? hole|# #|no? n", hole("trails")],
  ["<edge n > ( toPar number )", hole("leads")],
  ["hole|# #|no? n - > score", hole("leads")],
  ["hole|# #|no? n", hole()],
  ["on|at the? english|aside? toPar number ordinal", hole("trails")],
  ["on|at the|praise english|aside? toPar number", when(isHolePar, thePar)],
  ["<verb the toPar number", when(isHolePar, thePar)],
  ["on the? english|aside? ordinal hole?", hole("trails")],
  ["on no? n !unit", hole("trails")],
  ["on n > unit !edge", when((_, taken) => is(taken[1], "ordinal"), hole("trails"))],
  ["<toPar along the ordinal", hole("trails")],
  ["<toPar at number !word", hole("trails")],
  ["at|for the? ordinal hole? !word", hole("trails")],
  ["the? ordinal hole? !word|toPar&listed", hole()],
  ["<pickup the number !word|score", hole("trails")],
  ["n > : !edge", hole("leads")],
  ["n&lone > : newline", hole("leads")],
  ["<edge <!( n ) > score|name|me", hole("leads")],
  ["<edge n&lone > -|. name|me|everyone score", hole("leads")],

  // The par of a hole: "a par 3", "hole 4 (par 4)". In "hole 7 par 3" the words may be a score, said twice.
  ["<!score|,|where the|a? toPar number !score|on", when(isHolePar, as("aside"))],
  ["<where|, toPar number > ,|-|:? scored|a|me|name|score", when(isHolePar, as("aside"))],

  // Totals: "= 44", "out 44", "44 gross", "net 40", "8 over".
  ["net scored|was|:|=? a? big", as("netSum")],
  ["big net !big|:", as("netSum")],
  ["for? a? net number|toPar !score", as("aside", "points")],
  ["total of|:|=|was? a? number|big", as("sum")],
  ["<listed = number|big", as("sum")],
  ["<score number total !big|number|:|=|was", as("sum")],
  ["for? a? out|in|=? big total|out|in? !word", as("sum")],
  [
    "number over|under > on",
    ([n = 0], taken) => ({
      roles: ["score", "toPar"],
      text: textOf(taken),
      score: { toPar: has(taken, "under") ? -n : n },
    }),
  ],
  ["number|big over|under", as("vague")],
  // "6 shots" is a score, and "2 shots" is what somebody is given.
  ["number strokes", ([n = 0], taken) => (n > 3 ? taken[0] : { roles: ["unit"], text: textOf(taken) })],
  ["strokes > :|aside|was", as("count")],

  // A score that is repeated: "two pars on 4 and 5", "three bogeys in a row". With no holes, "three pars" is vague.
  ["number? inARow? plural > on", lastToken],
  [
    "number inARow? plural inARow?",
    ([count = 0], taken) =>
      has(taken, "inARow")
        ? Array(count).fill(taken.find((token) => is(token, "plural")))
        : as("vague", "plural")([], taken),
  ],
];

type Rule = (tokens: readonly Token[], start: number) => Made | undefined;

function compile([source, make]: [string, Make]): Rule {
  const fits = pattern(source);
  return (tokens, start) => {
    const taken = fits(tokens, start);
    const made =
      taken &&
      make(
        taken.flatMap(({ value }) => value ?? []),
        taken,
      );
    return taken && made && [[made].flat(), taken.length];
  };
}

const PASSES = [NAME_RULES.map(compile), [holesWithScores, holeList, ...RULES.map(compile), people]];

/** Goes through the tokens from left to right, so a rule that looks back sees what earlier rules have made. */
export function applyGrammar(given: readonly Token[]): Token[] {
  const tokens = [...given];
  for (const rules of PASSES) {
    for (let place = 0; place < tokens.length; ) {
      let found: Made | undefined;
      for (const rule of rules) found ??= rule(tokens, place);
      if (found) tokens.splice(place, found[1], ...found[0]);
      place += found ? found[0].length : 1;
    }
  }
  return tokens;
}
