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

/** A rule is a pattern, with either a function that makes new tokens or the roles of the one token that it makes. */
type RuleSource = [pattern: string, made: Make | Role[]];

function joined(roles: Role[], taken: readonly Token[]): Token {
  const [text, value] = [taken.map(({ text }) => text).join(" "), taken.find(({ value }) => value)?.value];
  return { roles, text, value, score: taken.find(({ score }) => score)?.score };
}

const hole =
  (side?: Side): Make =>
  (n) =>
    oneHole(at(n, n.length - 1), side);
const firstOfNine = (taken: Token[]): 1 | 10 => (has(taken, "back", "in") ? 10 : 1);
const nine: Make = (_, taken) =>
  where({ kind: "nine", first: firstOfNine(taken), onlyOfTwo: !has(taken, "front", "back") });
const range =
  (side?: Side): Make =>
  ([first = 0, last = 0], taken) => {
    // "4-6" is a range of holes, while "4 - 6" is likelier a hole and its score, unless a word says that it is holes.
    const isSpaced = !has(taken, "holes") && taken.some((token) => is(token, "-") && !is(token, "tight"));
    return first < last && !isSpaced ? where({ kind: "range", first, last }, side) : undefined;
  };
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
const overPar: Make = ([n = 0], taken) => ({
  roles: ["score", "toPar"],
  text: "",
  score: { toPar: has(taken, "under") ? -n : n },
});

/** Rules that decide which words are names, and which are only dates. These rules run before the others. */
const NAME_RULES: RuleSource[] = [
  ["month ordinal|number&lone", ["figure"]],
  ["ordinal of? month", ["figure"]],
  // "Lee Park" is a stranger, even in a league that has an Ann Lee.
  ["name|stranger stranger stranger?", ["stranger"]],
  ["stranger name", ["stranger"]],
  ["my person", ["stranger", "person"]],
  ["<edge unknown|person > :|-? score|scored", ["stranger"]],
  ["<for|( unknown|person > edge", ["stranger"]],
  ["<score unknown > score&listed", ["stranger"]],
];

/** At each place in a message, the first rule that fits is taken. */
const RULES: RuleSource[] = [
  // Numbers that are not scores: "three putt", "week 3", "Thu 5/7", "putts: 17", "Ann (hcp 14)", "no birdies".
  ["<!score number -? putts&past > the? hole? n", ["english", "past", "verb"]],
  ["number&lone -? putts", ["english", "past", "putts"]],
  ["numbered #? number&lone", ["figure"]],
  ["<!score number - number > unit", ["figure"]],
  ["in figure", ["otherScore"]],
  ["on pronoun of the toPar? plural|holes", ["aside"]],
  ["number&lone inARow > edge", ["figure"]],
  [
    "<a soundsLike > on",
    (_, [word]) => ({ roles: ["score", "number"], text: "", score: { strokes: word?.soundsLike } }),
  ],
  ["<!score double par > number", ["aside"]],
  ["<!score plus > number !on", ["caveat"]],
  ["<,|where number putts > toPar|for", ["english", "past", "putts"]],
  ["finish on > big", ["scored"]],
  ["last weekday", ["otherScore"]],
  ["<was a par holePar", ["english"]],
  ["number otherScore", ["otherScore"]],
  ["<edge par&plural > on the front|back was", ["count"]],
  ["weekday ,? number / number", ["figure"]],
  ["count :? number&lone|big /? number&tight?", ["count", "figure"]],
  ["<who ( count? :? number|big|figure|signed ) :|-? > score", () => []],
  ["no|not toPar&plural|number&plural|net|count", ["english"]],
  ["no toPar", ["english"]],
  ["<holed the|a|my? english|aside? number|big? -? unit? toPar&lone putts", (_, taken) => taken.at(-2)],
  ["holed the|a|my? english|aside? number|big -? unit putts? for|to", ["scored", "past"]],
  ["holed the|a|my? english|aside? putts for|to", ["scored", "past"]],
  ["count|unit for > toPar", ["missed", "unit"]],
  ["give > name|them|partner a|number&lone", ["scored", "give"]],
  ["except > name|me|partner", [",", "except"]],
  ["<who in > edge", () => []],
  ["name|partner banter", ["english"]],
  ["<english|praise|aside pronoun > edge", ["aside"]],
  ["<sum (? signed )? !signed|toPar", () => []],
  ["<edge the? par was|:? > number number number number", ["count"]],
  ["<edge the? par was|: > number number number", ["count"]],

  // Where the group teed off: "started on 3", "we went off the back".
  ["we? start on|from the? hole? #? n|first !unit|count", teeOff],
  ["we? start at hole n", teeOff],
  ["we? start|off at? the? ordinal", teeOff],
  ["we? start|off on|from the? front|back nine&lone?", teeOff],
  ["we? off the? front|back nine&lone?", teeOff],

  // Corrections: "change 7 from 5 to 6", "make 7 a 6", "6 on 7, not 5", "7 was a 6". "My 4" may be a hole or a score.
  ["from a? score > to|→ a? score", ["oldScore"]],
  ["not a? score|big !listed", ["oldScore"]],
  ["not on? the? hole? #? n", ["caveat"]],
  [
    "change? my number > to|was|shouldBe a? score",
    (n) => [oneHole(at(n, 0), "leads"), { roles: ["unsure", "correction", "caveat"], text: "" }],
  ],
  ["change my? the? hole? #? n > to|a|from", (n, taken) => [at(taken, 0), oneHole(at(n, 0), "leads")]],
  ["<!score|a|:|where the? n > aside? was|shouldBe|→ aside|correction* a? aside? score", hole("leads")],
  ["<edge n&lone > was", hole("leads")],
  ["<edge n&lone > a score", hole("leads")],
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
  ["on|at|for|thru? the|my? first|last|next number holes? !word", counted],
  ["on|at|for? the? first|last|next hole", counted],
  ["on|at the? first|last|next !word", counted],
  ["<toPar along the last", counted],
  ["<verb|pickup the first|last", counted],
  ["on|for? the? front|back nine !score", nine],
  ["on|for? the? front|back !word|in|on|to|at|with", nine],
  ["<edge out|in > :? score&listed", nine],
  ["<score start !word", () => where({ kind: "first" }, "trails")],
  ["start on? > with|scored|:? a? aside? score", () => where({ kind: "first" }, "leads")],
  ["<score finish !word|scored|with|big", () => where({ kind: "finishing" }, "trails")],
  ["finish on? > with|scored|:? a? aside? score", () => where({ kind: "finishing" }, "leads")],

  // One hole: "hole 4", "#4", "on the 4th", "4:", "4)", "on the par 3".
  ["on|at|for? the? hole|# #|no? n > :|= !big", hole("leads")],
  ["on|at|for the? hole|# #|no? n", hole("trails")],
  ["<edge n > ( par holePar )", hole("leads")],
  ["<edge no n > edge|was|score", hole("leads")],
  ["hole|# #|no? n - > score", hole("leads")],
  ["hole|# #|no? n", hole()],
  ["on|at the? english|aside? par holePar ordinal", hole("trails")],
  ["on|at the|praise english|aside? par holePar", thePar],
  ["<verb the par holePar", thePar],
  ["on the? english|aside? ordinal hole?", hole("trails")],
  ["on no? n !unit", hole("trails")],
  ["<toPar along the ordinal", hole("trails")],
  ["<toPar at number !word", hole("trails")],
  // "5 at 10" may be a head count and a time, so the hole keeps the role `at`.
  ["<score at number > edge", (n) => ({ ...oneHole(at(n, 0)), roles: ["where", "trails", "at"] })],
  ["at|for the? ordinal hole? !word", hole("trails")],
  ["the? ordinal hole? !word|toPar&listed", hole()],
  ["<pickup the number !word|score", hole("trails")],
  ["n > : !edge", hole("leads")],
  ["n&lone > : newline", hole("leads")],
  ["<edge <!( n ) > score|name|me", hole("leads")],
  ["<edge n&lone > -|. name|me|everyone score", hole("leads")],

  // The par of a hole: "a par 3", "hole 4 (par 4)". In "hole 7 par 3" the words may be a score, said twice.
  ["<!score|,|where the|a? par holePar !score|on", ["aside"]],
  ["<where|, par holePar > ,|-|:? scored|a|me|name|score", ["aside"]],

  // Totals: "= 44", "out 44", "44 gross", "net 40", "8 over".
  ["net scored|was|:|=? a? big", ["netSum"]],
  ["big net !big|:", ["netSum"]],
  ["for? a? net number|toPar !score", ["aside", "points"]],
  ["total of|:|=|was? a? number|big", ["sum"]],
  ["<listed = number|big", ["sum"]],
  ["<score number total !big|number|:|=|was", ["sum"]],
  ["for? a? out|in|=? big total|out|in? !word", ["sum"]],
  ["number over|under > on", overPar],
  ["number|big over|under", ["vague"]],
  // "6 shots" is a score, and "2 shots" is what somebody is given.
  ["number strokes", ([n = 0], taken) => (n > 3 ? taken[0] : joined(["unit"], taken))],
  ["strokes > :|aside|was", ["count"]],

  // A score that is repeated: "two pars on 4 and 5", "three bogeys in a row". With no holes, "three pars" is vague.
  ["number? inARow? plural > on", (_, taken) => taken.at(-1)],
  ["number inARow plural", ([count], taken) => Array(count).fill(taken[2])],
  ["number plural inARow", ([count], taken) => Array(count).fill(taken[1])],
  ["number plural", ["vague", "plural"]],
];

type Rule = (tokens: readonly Token[], start: number) => Made | undefined;

function compile([source, make]: RuleSource): Rule {
  const fits = pattern(source);
  return (tokens, start) => {
    const taken = fits(tokens, start);
    if (!taken) return undefined;
    const numbers = taken.flatMap(({ value }) => value ?? []);
    const made = Array.isArray(make) ? joined(make, taken) : make(numbers, taken);
    return made && [[made].flat(), taken.length];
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
