// Cuts a line into numbers, names, known words, unknown words and marks. Nothing is left out.

import { at } from "../base/lists.js";
import { fold, nearest } from "../base/names.js";
import { type HoleScore, MAX_HOLE_SCORE } from "../golf/card.js";
import { isEnglish } from "./english.js";
import { EMOJI, isGolfWord, type Meaning, SOUNDS_LIKE, WORDS } from "./vocabulary.js";

type Mark = "," | "." | ":" | "?" | "-" | "/" | "=" | "→" | "(" | ")";

export type Kind =
  | Meaning["kind"]
  | Mark
  /** Too large for a hole. */
  | "big"
  /** Scores run together, as in "453". */
  | "digits"
  /** "+1". */
  | "signed"
  /** A time, date, price or other number that is no score. */
  | "figure"
  | "emoji"
  /** A hole left blank. */
  | "blank"
  | "name"
  /** An everyday word that the vocabulary lacks. */
  | "english"
  | "unknown";

export interface Token {
  kind: Kind;
  text: string;
  /** A number, or strokes to par. */
  value?: number;
  /** Of a pick-up. */
  score?: HoleScore;
  /** For an emoji, the score that it may stand for. */
  standsFor?: Token;
  plural?: true;
  /** Of a name, or of an unknown word: "Sam's". */
  possessive?: true;
  /** No space comes before it. */
  tight?: boolean;
}

/** Tried in this order. The first group that matches says what the text is. */
const LEXEME = new RegExp(
  Object.entries({
    mention: /<@[^>]*>(?:'s)?/,
    figure:
      /https?:\S+|[$£€] ?\d[\d.,]*|\d+%|(?:19|20)\d\d(?!\d)|\(?\d{3}\)?[ -]\d{3}[ -]\d{4}(?! ?\d)|\d{3}-\d{4}|\d\d?:\d\d(?!\d)|\d+[./-]\d+[./-]\d+|\d+\.\d+|(?<![\d/])\d\d?\/(?:1[3-9]|2\d|3[01])(?![\d/])|(?<=(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )\d\d?\/\d\d?|(?:week|wk|group|flight) ?#?\d\d?(?=:| ?[^\d ]|$)/,
    emoji: /:[a-z][\w+-]*:|:8ball:|:[+-]1:|\p{Extended_Pictographic}|[:;]-?[()DP](?![\p{L}\d])/u,
    likely: /(?:1?\dx|x1?\d)(?![\p{L}\d])/u,
    ordinal: /\d\d?(?:st|nd|rd|th)(?!\p{L})/u,
    plural: /\d\d?'?s(?!\p{L})/u,
    digits: /(?=x*\d)[\dx]{3,}(?![\p{L}\d])/u,
    number: /\d+/,
    signed: /(?<![\p{L}\d])[+-]\d\d?(?![\d:])/u,
    hash: /#|h(?=\d)/,
    word: /[pnsh]\/[urbc](?!\p{L})|n[or]\.(?= ?\d)|@?\p{L}[\p{L}\p{M}'\d]*/u,
    blank: /[_*]+|(?<=[\d,] )\?+(?=,? \d)/,
    mark: /[.!]+|\?[?!]*|\S/u,
  })
    .map(([name, { source }]) => `(?<${name}>${source})`)
    .join("|"),
  "giu",
);

const MARKS: Record<string, Kind> = {
  ",": ",",
  ";": ",",
  "|": ",",
  ".": ".",
  "!": ".",
  ":": ":",
  "?": "?",
  "-": "-",
  "/": "/",
  "=": "=",
  "→": "→",
  "(": "(",
  "[": "(",
  ")": ")",
  "]": ")",
  "&": "and",
  "+": "and",
  "@": "at",
};

/** Words that are still known with one slip of the thumb. */
const MISTYPED = ["hole", "birdie", "bogey", "double", "triple"];
const LONGEST_PHRASE = 4;
const LARGEST_TOTAL = 159;

interface Lexeme {
  type: string;
  text: string;
  from: number;
  to: number;
}

function lexemesOf(line: string): Lexeme[] {
  return [...line.matchAll(LEXEME)].map(({ 0: text, index, groups = {} }) => ({
    type: Object.keys(groups).find((name) => groups[name] !== undefined) ?? "mark",
    text,
    from: index,
    to: index + text.length,
  }));
}

function numberToken(text: string, value: number): Token {
  return { kind: value > MAX_HOLE_SCORE ? "big" : "number", text, value };
}

function plainToken({ type, text }: Lexeme): Token {
  const value = Number(/[+-]?\d+/.exec(text)?.[0]);
  switch (type) {
    case "mention":
      return { kind: "name", text: text.replace(/'s$/i, "") };
    case "emoji": {
      const meant = EMOJI[text.replaceAll(":", "")];
      return {
        kind: "emoji",
        text,
        standsFor: meant === undefined ? undefined : tokensOf(meant, () => false)[0],
      };
    }
    case "likely":
      return { kind: "pickup", text, score: `${value}x` };
    case "plural":
      return { plural: true, ...numberToken(text, value) };
    case "digits":
      return /^1\d\d$/.test(text) && value <= LARGEST_TOTAL
        ? numberToken(text, value)
        : { kind: "digits", text };
    case "number":
      return text.length > 2 ? { kind: "figure", text } : numberToken(text, value);
    case "ordinal":
    case "signed":
      return { kind: type, text, value };
    case "figure":
    case "blank":
      return { kind: type, text };
    case "hash":
      return { kind: "#", text };
    default:
      return { kind: MARKS[text.charAt(0)] ?? "emoji", text };
  }
}

/** "Ughhh" is as harmless as "ugh". */
function meaningOf(word: string): Meaning | undefined {
  return WORDS.get(word) ?? (/(\p{L})\1\1/u.test(word) ? { kind: "aside" } : undefined);
}

/** "Sam5" is a word and a number, unless it is somebody's name. */
function withNumbersApart(line: string, isName: (typed: string) => boolean): string {
  return line.replace(
    /(?<![\p{L}<@:_/]|\p{L}\d+)([^\P{L}hx]|\p{L}{2,})(\d\d?)(?![\p{L}\d])/giu,
    (whole, word, number) => (isName(whole) || WORDS.has(fold(whole)) ? whole : `${word} ${number}`),
  );
}

export function tokensOf(typed: string, isName: (typed: string) => boolean): Token[] {
  const line = withNumbersApart(typed, isName);
  const lexemes = lexemesOf(line);
  const textOf = (first: number, count: number): string =>
    line.slice(at(lexemes, first).from, at(lexemes, first + count - 1).to);
  /** The most lexemes from `first` on whose text passes the test. */
  const longest = (first: number, test: (text: string) => boolean): number => {
    let count = Math.min(LONGEST_PHRASE, lexemes.length - first);
    while (count > 0 && !test(textOf(first, count))) count--;
    return count;
  };
  const isProse = (place: number): boolean =>
    lexemes[place]?.type === "word" &&
    !/^(for|and|me|scored|card|was|aside)$/.test(WORDS.get(fold(at(lexemes, place).text))?.kind ?? "");

  function wordAt(place: number): [Token, count: number] {
    const known = longest(place, (text) => WORDS.has(fold(text)));
    const text = textOf(place, known || 1);
    const meaning = meaningOf(fold(text));
    const bare = (typed: string): string => (isName(typed) ? typed : typed.replace(/^@|'?s$|'$/gi, ""));
    // A name may be an everyday word, such as Will or Green. It is one where it stands by itself, or has a capital.
    const hasCapital = /^\p{Lu}\p{Ll}/u.test(text) && lexemes[place - 1]?.type === "word";
    const standsOut = hasCapital || (!isProse(place - 1) && !isProse(place + 1));
    // Birdie is a name only where it cannot be a score: in front of a whole nine.
    const numbers = lexemes.slice(place + 1).filter(({ type }) => type === "number").length;
    const headsNine = place === 0 && numbers > 0 && numbers % 9 === 0 && numbers === lexemes.length - 1;
    const hasArticle = /^(the|a|an)$/i.test(lexemes[place - 1]?.text ?? "");
    const mayBeName = meaning
      ? known <= 1 &&
        text.length > 2 &&
        (isGolfWord(meaning) ? headsNine && meaning.kind === "toPar" : standsOut)
      : standsOut || !isEnglish(fold(text)) || (text.length > 2 && !hasArticle);
    const mayBeginName =
      mayBeName ||
      !meaning ||
      (known === 1 && lexemes[place + 1]?.type === "word" && !WORDS.has(fold(at(lexemes, place + 1).text)));
    const named = mayBeginName ? longest(place, (typed) => isName(bare(typed))) : 0;
    if (named > 1 || (named === 1 && mayBeName))
      return [{ kind: "name", text: bare(textOf(place, named)) }, named];
    if (meaning) return [{ text, ...meaning }, known || 1];
    const slip =
      /^\p{Ll}{4,}$/u.test(text) && !isEnglish(text) ? WORDS.get(nearest(text, MISTYPED) ?? "") : undefined;
    if (slip) return [{ text, ...slip }, 1];
    const kind = !hasCapital && text.length > 1 && isEnglish(fold(text)) ? "english" : "unknown";
    return [{ kind, text, ...(/'s$/i.test(text) && { possessive: true }) }, 1];
  }

  const tokens: Token[] = [];
  for (let place = 0; place < lexemes.length; ) {
    const lexeme = at(lexemes, place);
    const [token, count] = lexeme.type === "word" ? wordAt(place) : [plainToken(lexeme), 1];
    token.tight = lexemes[place - 1]?.to === lexeme.from;
    const before = tokens.at(-1);
    const heard = before?.kind === "hole" ? SOUNDS_LIKE[fold(token.text)] : undefined;
    // "On hole for", at the end of what was dictated.
    if (heard !== undefined && place + count === lexemes.length)
      tokens.push({ kind: "number", text: token.text, value: heard });
    // "Forty four".
    else if (before?.kind === "tens" && token.kind === "number")
      before.value = (before.value ?? 0) + (token.value ?? 0);
    else tokens.push(token);
    place += count;
  }
  return tokens.map((token) => (token.kind === "tens" ? { ...token, kind: "big" } : token));
}
