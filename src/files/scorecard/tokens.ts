// Cuts a pasted scorecard into words and numbers. Line breaks are only hints, since a paste may have lost them.
import { fold } from "../../base/names.js";
import { type Meaning, meaningOf } from "./words.js";

interface Position {
  line: number;
  /** The number of the token's cell, which goes up at every line break, tab or pipe. */
  cell: number;
}

export interface Word extends Position {
  kind: "word";
  text: string;
  key: string;
  /** What the word means on a scorecard, or undefined if it may be a name. */
  meaning: Meaning | undefined;
  bracketed: boolean;
}

export interface WholeNumber extends Position {
  kind: "whole";
  value: number;
  /** The second number of a pair, such as the 5 of "4/5". */
  second?: number;
}

export interface RatingFigure extends Position {
  kind: "rating";
  tenths: number;
  slope?: number;
}

export type Token = Word | WholeNumber | RatingFigure;

export type Sex = "men" | "women";

const FIGURE = String.raw`\d+(?:\.\d+)?`;
const LETTERS = String.raw`\p{L}[\p{L}\p{M}'’]*`;
const TOKEN = new RegExp(
  String.raw`(?<first>${FIGURE})(?: ?/ ?(?<second>${FIGURE}))?(?:st|nd|rd|th|m\b|y\b|yds?\b)?|(?<word>${LETTERS}(?: ?[/-] ?${LETTERS})*)|(?<gap>[\t|;])`,
  "giu",
);

export function isSlope(value: number): boolean {
  return Number.isInteger(value) && value >= 55 && value <= 155;
}

function isRating(value: number): boolean {
  return value >= 23 && value <= 90;
}

const COMMA_SEPARATED = /(?:,[^, ]*){4}|^[^\t ]*,[^\t ]*,|\p{L},\d/u;

/** The replacements that are made, in this order, before a line is cut into tokens. */
const REWRITES: Record<string, [pattern: RegExp, replacement: string]> = {
  tagsAndFootnotes: [/<[^<>]*>|\[\d+\]/g, " "],
  wikiAttributes: [/\b(?:style|align|bgcolor|colspan|rowspan|width|class|scope)=(?:"[^"]*"|[^\s|]+)/gi, " "],
  scannedZero: [/(?<=\b\d\d)O\b/g, "0"],
  scannedOne: [/(?<=\b\d\d)l\b/g, "1"],
  thousands: [/\b(\d)[,.](\d{3})\b/g, "$1$2"],
  decimalComma: [/\b(\d\d),(\d)\b/g, "$1.$2"],
  dottedInitials: [/\b(\p{L})\.(\p{L})\.(?:(\p{L})\b\.?)?/gu, "$1$2$3 "],
  splitAbbreviation: [/\b(?:s[./ ]i|h\/cp?)\b/gi, "SI"],
  nineAsFigure: [/\b(front|back|first|second|last)[ -]?9\b(?! +\d\d? )/gi, "$1 nine"],
  countOfHoles: [/\b(?:9|18|27)(?: holes|-holes?)\b/gi, " "],
};

function tidyLine(line: string): string {
  const cells = COMMA_SEPARATED.test(line) ? line.replaceAll(",", "\t") : line;
  return Object.values(REWRITES).reduce(
    (text, [pattern, replacement]) => text.replace(pattern, replacement),
    cells,
  );
}

/** Makes tokens of words that are joined by slashes. "Blue/White" stays one name, but "Rating/Slope" is two words. */
function wordsOf(text: string, place: Position, bracketed: boolean): Word[] {
  const parts = text.split(/ ?[/-] ?/);
  const apart = parts.some((part) => meaningOf(fold(part))) || / -|- /.test(text);
  return (apart ? parts : [text.replaceAll(" ", "")]).map((word) => {
    const key = fold(word).replaceAll("-", "/");
    return { kind: "word", text: word, key, meaning: meaningOf(key), bracketed, ...place };
  });
}

function figuresOf(
  first: string,
  second: string | undefined,
  place: Position,
  before: Token | undefined,
): Token[] {
  const [value, other] = [Number(first), second === undefined ? undefined : Number(second)];
  const rating = (figure: number, slope?: number): Token => ({
    kind: "rating",
    tenths: Math.round(figure * 10),
    slope,
    ...place,
  });
  if (other !== undefined && isRating(value) && isSlope(other) && (first.includes(".") || other > 85))
    return [rating(value, other)];
  if (other !== undefined && isSlope(value) && isRating(other) && (second?.includes(".") || value > 85))
    return [rating(other, value)];
  if (!first.includes(".")) {
    const announced =
      before?.kind === "rating"
        ? before.slope === undefined && value < 80 && before.tenths % 10 === 0
        : means(before, "rating");
    if (announced && other === undefined && isRating(value)) return [rating(value)];
    return [{ kind: "whole", value, second: other, ...place }];
  }
  // A spreadsheet may show a par as 4.0.
  if (!isRating(value) && Number.isInteger(value)) return [{ kind: "whole", value, ...place }];
  return [value, other ?? 0].filter(isRating).map((figure) => rating(figure));
}

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let cell = 0;
  for (const [line, written] of text
    .normalize("NFKC")
    .split(/\r\n?|\n/)
    .entries()) {
    const source = tidyLine(written);
    cell++;
    for (const { groups = {}, index } of source.matchAll(TOKEN)) {
      const { first, second, word } = groups;
      if (first) tokens.push(...figuresOf(first, second, { line, cell }, tokens.at(-1)));
      else if (word) tokens.push(...wordsOf(word, { line, cell }, source[index - 1] === "("));
      else cell++;
    }
  }
  return tokens;
}

export function means(token: Token | undefined, ...meanings: Meaning[]): boolean {
  return token?.kind === "word" && token.meaning !== undefined && meanings.includes(token.meaning);
}

export function isWholeNumber(token: Token | undefined): token is WholeNumber {
  return token?.kind === "whole";
}

export function isName(token: Token | undefined): token is Word {
  return token?.kind === "word" && token.meaning === undefined;
}

/** Says whether words name men or women. Returns undefined if they name both, or neither. */
export function sexOf(tokens: readonly Token[]): Sex | undefined {
  const [men, women] = [tokens.some((one) => means(one, "men")), tokens.some((one) => means(one, "women"))];
  return men === women ? undefined : men ? "men" : "women";
}
