// Cuts a message into tokens, and looks each word up. No later step of the reader looks at how a word is spelt.

import { at } from "../base/lists.js";
import { fold, nearest } from "../base/names.js";
import { MAX_HOLE_SCORE } from "../golf/card.js";
import { isEnglish } from "./english.js";
import { is, type Token } from "./token.js";
import {
  isGolfWord,
  isPastTense,
  isRole,
  type Meaning,
  OFTEN_MISTYPED,
  type Role,
  VOCABULARY,
} from "./vocabulary.js";

/** The names that a message may use. */
export interface Names {
  /** Whether the words are a player's name, even one that this writer may not post for. A mention is `<@id>`. */
  isName(typed: string): boolean;
  /** Whether the words name the course. */
  isPlace?(typed: string): boolean;
}

/** The shapes that a piece of text can have. The first that matches is taken. */
const SHAPE = new RegExp(
  Object.entries({
    mention: /<@[^>]*>(?:'s)?/,
    figure:
      /https?:\S+|[$£€] ?\d[\d.,]*|\d+%|(?:19|20)\d\d(?!\d)|\(?\d{3}\)?[ -]\d{3}[ -]\d{4}(?! ?\d)|\d{3}-\d{4}|\d\d?:\d\d(?!\d)|\d+[./-]\d+[./-]\d+|\d+\.\d+|(?<![\d/])\d\d?\/(?:1[3-9]|2\d|3[01])(?![\d/])/,
    emoji: /:[a-z][\w+-]*:|:8ball:|:[+-]1:|\p{Extended_Pictographic}|[:;]-?[()DP](?![\p{L}\d])/u,
    pickup: /(?:1?\dx|x1?\d)(?![\p{L}\d])/u,
    ordinal: /\d\d?(?:st|nd|rd|th)(?!\p{L})/u,
    plural: /\d\d?'?s(?!\p{L})/u,
    digits: /(?!1[0-5]\d(?!\d))(?=x*\d)[\dx]{3,}(?![\p{L}\d])/u,
    number: /\d+/,
    signed: /(?<![\p{L}\d])[+-]\d\d?(?![\d:])/u,
    word: /[pnsh]\/[urbc](?!\p{L})|n[or]\.(?= ?\d)|(?!h\d)@?\p{L}[\p{L}\p{M}'\d]*/u,
    blank: /[_*]+|(?<=[\d,] )\?+(?=,? \d)/,
    mark: /[.!]+|\?[?!]*|\S|\n\s*/u,
  })
    .map(([name, { source }]) => `(?<${name}>${source})`)
    .join("|"),
  "giu",
);

/** Marks that mean the same as another mark or a word. Any other mark is its own role, or else mere decoration. */
// biome-ignore format: The table is short enough for two lines.
const MARKS: Record<string, Role> = {
  ";": ",", "|": ",", "!": ".", "?": "question", "[": "(", "]": ")", "&": "and", "+": "and", "@": "at", h: "#", "\n": "newline",
};
/** An everyday word with one of these endings describes something, and is no nickname. */
const ADJECTIVE = /..(ous|ful|ing|less|ive|[ai]ble|ally|tly|ely|ish|ic|est)$/;
const LONGEST_PHRASE = 5;

interface Piece {
  shape: string;
  text: string;
  from: number;
  to: number;
}

function tokenByShape({ shape, text }: Piece): Token {
  const value = Number(/[+-]?\d+/.exec(text)?.[0]);
  const size = value > MAX_HOLE_SCORE ? "big" : "number";
  if (shape === "mention") return { roles: ["name"], text: text.replace(/'s$/i, "") };
  if (shape === "pickup") return { roles: ["pickup"], text, score: { strokes: `${value}x` } };
  if (shape === "number") return { roles: [size], text, value };
  if (shape === "plural") return { roles: [size, "plural"], text, value };
  if (shape === "ordinal" || shape === "signed") return { roles: [shape], text, value };
  const role = shape === "mark" ? (MARKS[text.charAt(0).toLowerCase()] ?? text.charAt(0)) : shape;
  const standsFor = VOCABULARY.get(text)?.standsFor;
  return {
    roles: [isRole(role) ? role : "emoji"],
    text,
    score: standsFor ? scoreNamed(standsFor) : undefined,
  };
}

const isKnown = (text: string): boolean => VOCABULARY.has(fold(text));
const scoreNamed = (word: string): Token["score"] => tokensOf(word, { isName: () => false })[0]?.score;

/** A word that the vocabulary lacks may be a slip of the thumb, everyday English, or the name of somebody unknown. */
function guessMeaning(text: string, isInSentence: boolean): Meaning {
  const word = fold(text);
  // A drawn-out word, such as "ughhh", is only an exclamation.
  if (/(\p{L})\1\1/u.test(word)) return { roles: ["aside"] };
  const kind: Role[] = isPastTense(word) ? ["past"] : ADJECTIVE.test(word) ? [] : ["unlisted"];
  if (word.length > 1 && isEnglish(word)) return { roles: ["english", ...kind] };
  const slip = /^\p{Ll}{4,}$/u.test(text) && VOCABULARY.get(nearest(text, OFTEN_MISTYPED) ?? "");
  const isName = /^\p{Lu}\p{Ll}|^@/u.test(text) || (/'s$/.test(text) && !isInSentence);
  return slip || { roles: [isName ? "stranger" : "unknown"] };
}

/** Puts a space in "Sam5", unless that is itself a name or a known word. */
function withNumbersApart(text: string, { isName }: Names): string {
  return text.replace(
    /(?<![\p{L}<@:_/]|\p{L}\d+)([^\P{L}hx]|\p{L}{2,})(\d\d?)(?![\p{L}\d])/giu,
    (whole, word, number) => (isName(whole) || isKnown(whole) ? whole : `${word} ${number}`),
  );
}

export function tokensOf(typed: string, names: Names): Token[] {
  const source = withNumbersApart(typed, names);
  const pieces = [...source.matchAll(SHAPE)].map(({ 0: text, index: from, groups = {} }): Piece => {
    const shape = Object.keys(groups).find((name) => groups[name] !== undefined) ?? "mark";
    return { shape, text, from, to: from + text.length };
  });
  const textOf = (first: number, count: number): string =>
    source.slice(at(pieces, first).from, at(pieces, first + count - 1).to);
  /** The greatest number of pieces from `first` on, within one line, whose text passes the test. */
  const longest = (first: number, test: (text: string) => boolean): number => {
    let count = Math.min(LONGEST_PHRASE, pieces.length - first);
    while (count > 0 && (textOf(first, count).includes("\n") || !test(textOf(first, count)))) count--;
    return count;
  };
  const hasRole = (place: number, ...roles: Role[]): boolean =>
    VOCABULARY.get(fold(pieces[place]?.text ?? ""))?.roles.some((role) => roles.includes(role)) ?? false;
  const isProse = (place: number): boolean =>
    pieces[place]?.shape === "word" && !hasRole(place, "for", "and", "me", "scored", "was", "aside", "toPar");
  const asName = (text: string): string => (names.isName(text) ? text : text.replace(/^@|'?s$|'$/gi, ""));

  function wordAt(place: number): [Token, count: number] {
    const known = longest(place, isKnown);
    const text = textOf(place, known || 1);
    const isInSentence = pieces[place - 1]?.shape === "word";
    const meaning = VOCABULARY.get(fold(text)) ?? guessMeaning(text, isInSentence);
    // An everyday word, such as Will or Green, is a name where it has a capital in mid-sentence or stands by itself.
    const hasCapital = /^\p{Lu}\p{Ll}/u.test(text) && isInSentence;
    const standsOut = hasCapital || (!isProse(place - 1) && !isProse(place + 1));
    // A golf word, such as Birdie, is a name only where it cannot be a score: in front of a whole nine.
    const headsNine =
      place === 0 && pieces.length % 9 === 1 && pieces.slice(1).every(({ shape }) => shape === "number");
    const isOnlyName = !known || meaning.roles.join() === "nameLike";
    const mayBeName = isOnlyName
      ? standsOut || !isEnglish(fold(text)) || (text.length > 2 && !hasRole(place - 1, "the", "a"))
      : known === 1 && text.length > 2 && (isGolfWord(meaning) ? headsNine && pieces.length > 1 : standsOut);
    const course = mayBeName && names.isPlace ? longest(place, names.isPlace) : 0;
    const named =
      mayBeName || (known === 1 && isProse(place + 1))
        ? longest(place, (one) => names.isName(asName(one)))
        : 0;
    if (named >= Math.max(course, mayBeName ? 1 : 2))
      return [{ roles: ["name"], text: asName(textOf(place, named)) }, named];
    if (course > 0) return [{ roles: ["aside"], text }, course];
    // Everyday words are a name too when they have capitals side by side, or follow a name or "for": "Lee Park".
    const isPartOfName = (other: number): boolean =>
      /^\p{Lu}\p{Ll}/u.test(pieces[other]?.text ?? "") && !isKnown(at(pieces, other).text);
    const isStranger = known
      ? mayBeName && hasRole(place, "nameLike")
      : isPartOfName(place) &&
        (isPartOfName(place + 1) || hasRole(place - 1, "for") || is(tokens.at(-1), "name", "stranger"));
    return [isStranger ? { roles: ["stranger"], text } : { text, ...meaning }, known || 1];
  }

  const tokens: Token[] = [];
  for (let place = 0; place < pieces.length; ) {
    const piece = at(pieces, place);
    const isWord = piece.shape === "word" || (piece.shape === "ordinal" && longest(place, isKnown) > 0);
    const [token, count] = isWord ? wordAt(place) : [tokenByShape(piece), 1];
    const before = tokens.at(-1);
    if (pieces[place - 1]?.to === piece.from) token.roles = [...token.roles, "tight"];
    place += count;
    // "Forty four" is one number, and a dictated message that ends with "hole for" means hole 4.
    if (before && is(before, "tens") && is(token, "number"))
      before.value = (before.value ?? 0) + (token.value ?? 0);
    else if (token.soundsLike && is(before, "hole") && place === pieces.length)
      tokens.push({ roles: ["number"], text: token.text, value: token.soundsLike });
    else tokens.push(token);
  }
  return tokens.map((token, place) => withScore(token, tokens, place));
}

const SCORES: Role[] = ["number", "pickup", "toPar", "signed", "digits"];
/** Roles that a number, or a score to par, has when its value is one of these. */
const BY_VALUE: [role: Role, kind: Role, values: number[]][] = [
  ["low", "number", [1, 2, 3]],
  ["holePar", "number", [3, 4, 5]],
  ["nine", "number", [9]],
  ["eagle", "toPar", [-2, -3]],
];

/** Gives a token the score that it would be, and the roles that follow from that. */
function withScore(token: Token, all: readonly Token[], place: number): Token {
  const roles = [...token.roles];
  if (is(token, "number", "ordinal") && !is(token, "plural")) roles.push("n");
  for (const [role, kind, values] of BY_VALUE)
    if (is(token, kind) && values.includes(token.value ?? 0)) roles.push(role);
  if (!is(token, ...SCORES)) return { ...token, roles };
  const neighbour = (step: number): Token | undefined =>
    all[place + (is(all[place + step], ",") ? 2 : 1) * step];
  roles.push("score", is(neighbour(-1), ...SCORES) || is(neighbour(1), ...SCORES) ? "listed" : "lone");
  const score = is(token, "toPar", "signed")
    ? { toPar: token.value }
    : { strokes: token.value ?? ("x" as const) };
  return { ...token, roles, score: token.score ?? score };
}
